/* One self-contained page that steps through a run: data/page/page.html with its slots filled. */
#include <string.h>

#include "base/input.h"
#include "base/memory.h"
#include "base/resource.h"
#include "export/html_digest.h"
#include "export/html_run.h"
#include "export/svg_caption.h"
#include "export/svg_graph.h"

#define LEGEND_WIDTH 720.0

enum slot { SAMPLE, MODEL, POLICY, STYLE, SCRIPT, RUN, GRAPH, LEGEND, NOTICE, CAPTION, SLOTS };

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
