/* One self-contained page that steps through a run: data/page/page.html with its slots filled. */
#include <stdint.h>
#include <string.h>

#include "base/bounds.h"
#include "base/input.h"
#include "base/memory.h"
#include "base/resource.h"
#include "export/html_digest.h"
#include "export/svg_caption.h"
#include "export/svg_graph.h"
#include "export/writer.h"

#define LEGEND_WIDTH 720.0

/* The page knows a look without a chance by its number, which is below this. */
#define LOOK_NUMBERS 30

/* Nodes times steps. In a longer run, a node is explained only when it changes. */
#define MOST_EXPLANATIONS 100000

struct run_json {
    const struct solution *solution;
    struct traced_run traced;
    struct text *json;
    bool explains_all;

    /* By node, as the steps so far have left them. */
    value_t *profile;
    int *looks;
    char **whys;
    uint32_t *looks_taken;
};

static int look_number(struct look look)
{
    return ((int)look.provenance * 3 + look.value) * 2 + look.is_confused;
}

static struct look look_numbered(int number)
{
    return (struct look){(value_t)(number / 2 % 3), (enum provenance)(number / 6), NAN, number % 2};
}

static void add_string(struct text *json, const char *string)
{
    text_add(json, "\"");
    for (; *string; string++)
        if ((unsigned char)*string < ' ' || strchr("\"\\<>&", *string))
            text_addf(json, "\\u%04x", (unsigned)*string);
        else
            text_add_bytes(json, string, 1);
    text_add(json, "\"");
}

/* Empties the text. */
static void add_taken(struct text *json, struct text *text)
{
    add_string(json, text_string(text));
    text_free(text);
}

static void begin_item(struct text *json)
{
    text_add(json, json->data[json->length - 1] == '[' ? "" : ",");
}

static void add_nodes(const struct run_json *recital)
{
    const struct traced_run *traced = &recital->traced;
    struct text *json = recital->json;
    text_add(json, "\"nodes\":[");
    for (int node = 0; node < traced->graph->node_count; node++) {
        begin_item(json);
        text_add(json, "{\"name\":");
        add_string(json, traced->model->nodes[node].name);
        if (!isnan(traced->kappa[node]))
            text_addf(json, ",\"kappa\":\"%.3f\"", traced->kappa[node]);
        if (traced->pins[node] != NA)
            text_addf(json, ",\"held\":\"%s to %d\"", pin_word(traced->forced, node),
                      traced->pins[node]);
        text_add(json, "}");
    }
    text_add(json, "],\n\"order\":[");
    for (int i = 0; i < traced->graph->node_count; i++)
        text_addf(json, "%s%d", i > 0 ? "," : "", traced->graph->order[i]);
    text_add(json, "],\n\"edges\":[");
    for (int i = 0; i < traced->graph->edge_count; i++) {
        const struct edge *edge = &traced->graph->edges[i];
        text_addf(json, "%s[%d,%d,\"%s\"]", i > 0 ? "," : "", edge->source, edge->target,
                  sign_name(edge->sign));
    }
    text_add(json, "]");
}

/* Also brings the profile to the end of the step. */
static void add_events(struct run_json *recital, const struct step *step)
{
    const struct graph *graph = recital->traced.graph;
    struct text *json = recital->json, reason = {0};
    bool *used = NEW(bool, graph->edge_count);
    text_add(json, ",\"events\":[");
    for (int i = step->first; i < step->end; i++) {
        const struct event *event = &recital->traced.trace->events[i];
        recital->profile[event->node] = event->to;
        mark_edges_used(graph, event, used);
        explain_event(&recital->traced, event, &reason);
        begin_item(json);
        text_addf(json, "{\"node\":%d,\"from\":\"%s\",\"to\":\"%s\",\"reason\":", event->node,
                  value_name(event->from), value_name(event->to));
        add_taken(json, &reason);
        text_add(json, "}");
    }
    text_add(json, "],\"used\":[");
    for (int i = 0; i < graph->edge_count; i++)
        if (used[i]) {
            begin_item(json);
            text_addf(json, "%d", i);
        }
    text_add(json, "]");
    free(used);
}

/* Lists the nodes whose look or explanation the step has changed. */
static void add_updates(struct run_json *recital, const struct step *step)
{
    struct text *json = recital->json, why = {0};
    struct moment moment = {recital->profile, step->end, step->phase == PHASE_END};
    struct look *looks =
        looks_at(recital->solution, &(struct stage_of_run){.trace = recital->traced.trace,
                                                           .position = step->end,
                                                           .profile = recital->profile});
    text_add(json, ",\"updates\":[");
    for (int node = 0; node < recital->traced.graph->node_count; node++) {
        int look = look_number(looks[node]);
        bool looks_same = recital->whys[node] && look == recital->looks[node];
        if (looks_same && !recital->explains_all && !moment.at_end)
            continue;
        text_truncate(&why, 0);
        if (recital->explains_all || moment.at_end || recital->whys[node])
            explain_node(&recital->traced, &moment, node, true, &why);
        else
            text_add(&why, "not reached yet");
        if (looks_same && strcmp(text_string(&why), recital->whys[node]) == 0)
            continue;
        replace_string(&recital->whys[node], text_string(&why));
        recital->looks[node] = look;
        recital->looks_taken[node] |= 1U << look;
        begin_item(json);
        text_addf(json, "{\"node\":%d,\"value\":\"%s\",\"look\":%d,\"why\":", node,
                  value_name(recital->profile[node]), look);
        add_taken(json, &why);
        text_add(json, "}");
    }
    text_add(json, "]");
    text_free(&why);
    free(looks);
}

static void add_step(struct run_json *recital, const struct step *step, bool is_start)
{
    struct text *json = recital->json, summary = {0};
    if (!is_start)
        explain_step(&recital->traced, step, step->end, &summary);
    begin_item(json);
    text_addf(json, "\n{\"round\":%d,\"phase\":\"%s\",\"summary\":", step->round,
              is_start ? "start" : phase_name(step->phase));
    add_taken(json, &summary);
    add_events(recital, step);
    add_updates(recital, step);
    text_add(json, "}");
}

static bool add_steps(struct export *export, struct run_json *recital, const struct steps *steps)
{
    if (steps->count > LIMIT_PAGE_STEPS || recital->traced.trace->event_count > LIMIT_PAGE_EVENTS)
        return failure(export->error,
                       "this run has %d steps and %d assignments, and a page holds at most %d and "
                       "%d; read it with `binstep trace`",
                       steps->count, recital->traced.trace->event_count, LIMIT_PAGE_STEPS,
                       LIMIT_PAGE_EVENTS);
    text_add(recital->json, "\"steps\":[");
    for (int i = 0; i < steps->count; i++) {
        add_step(recital, &steps->items[i], i == 0);
        if (!progress_report(export->progress, "writing the page", (double)i / steps->count))
            return failure(export->error, "writing the page was cancelled");
    }
    text_add(recital->json, "]");
    return true;
}

/* Appends JSON that can stand inside a <script>, and sets a bit in looks_taken[node] for each look
 * that the node takes. Fails if the run is too long, or the work is cancelled. */
static bool html_add_run(struct export *export, const struct solution *solution, struct text *json,
                         uint32_t *looks_taken)
{
    int nodes = solution->graph->node_count;
    struct steps steps = {0};
    steps_build(&steps, &solution->trace);
    struct run_json recital = {.solution = solution,
                               .traced = solution_traced_run(solution, export->study),
                               .json = json,
                               .explains_all = (long)nodes * steps.count <= MOST_EXPLANATIONS,
                               .profile = memset(NEW(value_t, nodes), NA, (size_t)nodes),
                               .looks = NEW(int, nodes),
                               .whys = NEW(char *, nodes),
                               .looks_taken = looks_taken};
    recital.traced.greek = true;
    text_add(json, "{");
    add_nodes(&recital);
    text_add(json, ",\n");
    bool ok = add_steps(export, &recital, &steps);
    text_add(json, "}");

    for (int node = 0; node < nodes; node++)
        free(recital.whys[node]);
    free(recital.whys);
    free(recital.looks);
    free(recital.profile);
    free(steps.items);
    return ok;
}

enum page_slot { SAMPLE, MODEL, POLICY, STYLE, SCRIPT, RUN, GRAPH, LEGEND, NOTICE, CAPTION, SLOTS };

static const char *const slot_names[SLOTS] = {
    "{{sample}}", "{{model}}", "{{policy}}", "{{style}}",  "{{script}}",
    "{{run}}",    "{{graph}}", "{{legend}}", "{{notice}}", "{{caption}}"};

static bool read_asset(const char *name, struct text *out, struct error *error)
{
    char *path = resource_path(name);
    struct input *input = input_open(path, NULL, error);
    struct line line;
    int status = -1;
    while (input && (status = input_line(input, &line, error)) > 0)
        text_addf(out, "%s\n", line.text);
    if (input)
        input_close(input);
    free(path);
    return status == 0 ||
           failure(error, "%s; install binstep again, or set BINSTEP_DATA to its folder of data",
                   error->message);
}

static bool fill_code(struct text slots[SLOTS], struct error *error)
{
    static const char *const scripts[] = {"page/replay.js", "page/quiz.js", "page/worksheet.js",
                                          "page/page.js"};
    for (int i = 0; i < COUNT_OF(scripts); i++)
        if (!read_asset(scripts[i], &slots[SCRIPT], error))
            return false;
    if (!read_asset("page/page.css", &slots[STYLE], error))
        return false;
    text_add(&slots[POLICY], "default-src 'none'; base-uri 'none'; form-action 'none'; ");
    text_add(&slots[POLICY], "require-trusted-types-for 'script'; script-src ");
    html_add_digest(&slots[POLICY], text_string(&slots[SCRIPT]));
    text_add(&slots[POLICY], "; style-src ");
    html_add_digest(&slots[POLICY], text_string(&slots[STYLE]));
    return true;
}

/* Every look that the node takes is drawn here, and the script only chooses which to show. */
static void add_node(struct svg_sheet *sheet, const struct box *box, const char *name,
                     uint32_t looks_taken, struct looks_used *used)
{
    text_add(&sheet->markup, "<g class=\"node\">\n");
    svg_add_halo(sheet, box);
    for (int number = 0; number < LOOK_NUMBERS; number++) {
        if (!(looks_taken >> number & 1))
            continue;
        text_addf(&sheet->markup, "<g data-look=\"%d\">\n", number);
        svg_add_node(sheet, box, name, look_numbered(number));
        sheet_close_group(sheet);
        looks_used_add(used, look_numbered(number));
    }
    sheet_close_group(sheet);
}

static void fill_pictures(const struct model *model, const struct drawing *drawing,
                          const uint32_t *looks_taken, struct text slots[SLOTS])
{
    struct svg_sheet graph = {.width = drawing->width, .top = drawing->height};
    struct svg_sheet legend = {.width = LEGEND_WIDTH};
    struct looks_used used = {0};
    for (int node = 0; node < model->node_count; node++)
        add_node(&graph, &drawing->boxes[node], model->nodes[node].name, looks_taken[node], &used);
    svg_add_edges(&graph, drawing, NULL); /* last, or a halo would hide their heads */
    sheet_finish(&graph, "The regulatory graph", &slots[GRAPH]);
    svg_add_graph_legend(&legend, drawing, &used, true);
    sheet_finish(&legend, "Legend", &slots[LEGEND]);
    if (drawing->arrangement == ARRANGED_IN_ROWS)
        text_add(&slots[NOTICE], "Nodes in name order: " EDGES_LEFT_OUT ". ");
}

static void fill_words(struct export *export, const struct solution *solution,
                       struct text slots[SLOTS])
{
    markup_add_text(&slots[SAMPLE], study_sample_name(export->study, solution->sample));
    markup_add_text(&slots[MODEL], caption_model(export->study));
    if (solution->method != METHOD_PROPAGATE) {
        const char *own = method_name(solution->method);
        strings_addf(export->notes, "the page steps through the paper's method, not %s", own);
        text_addf(&slots[NOTICE],
                  "This is the trace of the paper's method. The sample's own method, %s, may give "
                  "other values.",
                  own);
    }
    struct strings caption = {0};
    caption_write(export, METHOD_PROPAGATE, &caption);
    for (int i = 0; i < caption.count; i++) {
        text_add(&slots[CAPTION], "<p>");
        markup_add_text(&slots[CAPTION], caption.items[i]);
        text_add(&slots[CAPTION], "</p>");
    }
    strings_free(&caption);
}

/* In one pass, so that a name which looks like a slot stays a name. */
static void write_filled(const char *frame, const struct text slots[SLOTS], FILE *stream)
{
    while (*frame) {
        int slot = 0;
        while (slot < SLOTS && !starts_with(frame, slot_names[slot]))
            slot++;
        if (slot == SLOTS) {
            fputc(*frame++, stream);
        } else {
            fputs(text_string(&slots[slot]), stream);
            frame += strlen(slot_names[slot]);
        }
    }
}

static bool write_page(struct export *export)
{
    const struct model *model = export->study->model;
    struct text frame = {0}, slots[SLOTS] = {0};
    struct solution solution = {0};
    struct drawing drawing = {0};
    uint32_t *looks_taken = NEW(uint32_t, model->node_count);
    solution_propagate(&solution, export->study, export->request->samples[0]);
    bool ok = read_asset("page/page.html", &frame, export->error) &&
              fill_code(slots, export->error) &&
              html_add_run(export, &solution, &slots[RUN], looks_taken) &&
              svg_lay_out(export, solution.graph, false, &drawing);
    if (ok) {
        fill_pictures(model, &drawing, looks_taken, slots);
        fill_words(export, &solution, slots);
        write_filled(text_string(&frame), slots, export->stream);
    }
    for (int slot = 0; slot < SLOTS; slot++)
        text_free(&slots[slot]);
    text_free(&frame);
    drawing_free(&drawing);
    solution_free(&solution);
    free(looks_taken);
    return ok;
}

const struct writer html_writer = {
    .name = "html",
    .holds_one_sample = true,
    .finish = write_page,
    .offers = {{'w', OF_SAMPLE, "run.html", "a page to step through, with quiz and worksheet"}}};
