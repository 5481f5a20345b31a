/* What was read, matched, assumed and left out, what looks wrong, and what to measure. */
#include "base/memory.h"
#include "session/advice.h"
#include "session/automatic.h"
#include "tui/change.h"
#include "tui/loading.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

#define MOST_FILES 8
#define MOST_NAMED 12
#define MOST_ADVISED 3
#define MOST_DECIDED 4

/* The state is the lines. One that does not start with a space is a heading. */
static void add_section(struct strings *lines, const char *heading, struct strings *items)
{
    if (items->count > 0)
        strings_add(lines, heading);
    for (int i = 0; i < items->count; i++)
        strings_addf(lines, " %s", items->items[i]);
    strings_free(items);
}

/* Adds "count what: a, b, c" if there are any, and frees the names. */
static void add_names(struct strings *items, const char *what, struct strings *names)
{
    struct text text = {0};
    strings_join(names, MOST_NAMED, &text);
    if (names->count > 0)
        strings_addf(items, "%d %s: %s", names->count, what, text.data);
    text_free(&text);
    strings_free(names);
}

static void list_read(const struct study *study, struct strings *items)
{
    const struct inputs *inputs = &study->session.inputs;
    for (int i = 0; i < inputs->count; i++)
        if (i < MOST_FILES || inputs->files[i].kind != INPUT_EXPRESSION)
            strings_addf(items, "%s: %s", input_option(inputs->files[i].kind),
                         inputs->files[i].path);
    strings_addf(items, "%d nodes, %d edges", study->model->node_count, study->graph->edge_count);
    struct strings samples = {0};
    strings_extend(&samples, &study->expression->samples);
    add_names(items, samples.count == 1 ? "sample" : "samples", &samples);
    if (study->measurements.baseline)
        strings_addf(items, "%d samples in the baseline",
                     study->measurements.baseline->samples.count);
}

static void list_matched(const struct study *study, struct strings *items)
{
    for (int kind = MATCH_MAP; kind <= MATCH_SCORE + 1; kind++) {
        enum match_kind wanted = kind > MATCH_SCORE ? MATCH_NONE : (enum match_kind)kind;
        struct strings names = {0};
        for (int node = 0; node < study->model->node_count; node++)
            if (study->expression->matches[node].kind == wanted)
                strings_add(&names, study->model->nodes[node].name);
        char *what = wanted == MATCH_NONE ? xstrdup("left unmeasured")
                                          : string_format("by %s", match_kind_name(wanted));
        add_names(items, what, &names);
        free(what);
    }
}

static void list_assumed(const struct workbench *bench, struct strings *items)
{
    const struct study *study = &bench->study;
    struct strings forced = {0};
    for (int node = 0; node < study->model->node_count; node++)
        if (bench->solution.forced[node] != NA)
            strings_addf(&forced, "%s=%d", node_name(bench, node), bench->solution.forced[node]);
    add_names(items, "forced in this sample", &forced);
    struct strings switched = {0};
    for (int node = 0; node < study->model->node_count; node++)
        if (cohort_basis(study->cohort, node) == BASIS_SWITCHED)
            strings_add(&switched, node_name(bench, node));
    add_names(items, "whose mRNA is left out (R under M overrules that)", &switched);
    strings_extend(items, &study->expression->guesses);
    for (int i = 0; i < study->model->contradiction_count; i++) {
        const struct contradiction *edge = &study->model->contradictions[i];
        strings_addf(items, "%s %s %s, though declared %s", node_name(bench, edge->source),
                     arrow_of(edge->derived), node_name(bench, edge->target),
                     sign_name(edge->declared));
    }
}

static void list_variants(const struct workbench *bench, struct strings *items)
{
    const struct study *study = &bench->study;
    struct span span = study_decisions_of(study, bench->solution.sample);
    for (int i = span.first; i < span.end; i++) {
        const struct decision *decision = &study->session.decisions[i];
        if (decision->kind == DECISION_VARIANT && study->bindings[i].applies &&
            bench->solution.forced[study->bindings[i].node] == NA)
            strings_addf(items, "%s: %s", decision->node,
                         decision->note ? decision->note : "a variant");
    }
}

static void describe_answer(const struct biomarker *biomarker, value_t value, struct text *out)
{
    if (biomarker->decides[value].count == 0)
        return;
    text_addf(out, "; a %s there gives ", value_name(value));
    strings_join(&biomarker->decides[value], MOST_DECIDED, out);
}

/* It waits for the sample's own answer, whose job may still be learning from the cohort. */
static void list_advice(struct workbench *bench, struct progress *progress, struct strings *items)
{
    struct advice advice = {0};
    struct error cancelled;
    bool ok =
        bench->is_solved && advise(&advice, &bench->solution, &bench->study, progress, &cancelled);
    for (int i = 0; ok && i < MIN(advice.count, MOST_ADVISED) && advice.biomarkers[i].gain > 0;
         i++) {
        const struct biomarker *biomarker = &advice.biomarkers[i];
        struct text line = {0};
        text_add(&line, node_name(bench, biomarker->node));
        if (advice.method == METHOD_BELIEF)
            text_addf(&line, ", now %.0f%% likely on", 100 * biomarker->chance);
        else
            text_add(&line, ", which the paper's method leaves NA");
        describe_answer(biomarker, ON, &line);
        describe_answer(biomarker, OFF, &line);
        strings_add(items, line.data);
        text_free(&line);
    }
    advice_free(&advice);
}

/* Nothing, if the choices are taken already. */
static void list_choices(const struct study *study, struct strings *items)
{
    struct patch patch = {0};
    struct error error;
    automatic_matching(study, NULL, &patch, items);
    if (!automatic_analysis(study, NULL, &patch, items, &error))
        strings_add(items, error.message);
    else if (patch.count == 0 &&
             settings_equal(patch.settings, &study->session.settings, ALL_GROUPS))
        strings_free(items);
    patch_free(&patch);
}

static void work(struct screen *screen, struct workbench *bench, struct progress *progress)
{
    const struct study *study = &bench->study;
    struct strings *lines = screen->state, items = {0};
    strings_extend(&items, &bench->notices);
    strings_extend(&items, &bench->doubts);
    add_section(lines, "Looks wrong", &items);
    if (progress_report(progress, "checking", 0.2))
        list_choices(study, &items);
    add_section(lines, "What --auto would choose (A takes it, u undoes it)", &items);
    strings_extend(&items, &bench->choices);
    add_section(lines, "What --auto chose", &items);
    list_variants(bench, &items);
    add_section(lines, "Variants of unknown effect (# forces a node)", &items);
    study_warnings(study, &items);
    add_section(lines, "Remarks", &items);
    list_read(study, &items);
    add_section(lines, "Read", &items);
    list_matched(study, &items);
    add_section(lines, "Matched (M corrects it)", &items);
    list_assumed(bench, &items);
    add_section(lines, "Assumed and left out (o overrides a guess)", &items);
    screen->list.count = lines->count;
    list_advice(bench, progress, &items);
    add_section(lines, "What to measure next (on the graph, p pins the answer)", &items);
    screen->list.count = lines->count;
}

static void release(struct screen *screen)
{
    strings_free(screen->state);
}

/* The first line of the last page. */
static int last_top(const struct strings *lines, struct pane pane)
{
    int top = lines->count;
    for (int rows = 0; top > 0; top--)
        if ((rows += wrapped_height(pane.canvas, pane.width - 3, lines->items[top - 1] + 1)) >
            pane.height)
            return MIN(top, lines->count - 1);
    return 0;
}

/* The lines wrap, so the cursor is simply the first one shown. */
static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    (void)bench;
    const struct strings *lines = screen->state;
    screen->list.cursor = MIN(screen->list.cursor, last_top(lines, pane));
    int y = 0, row = screen->list.cursor;
    for (; row < lines->count && y < pane.height; row++) {
        const char *line = lines->items[row];
        y = *line == ' ' ? draw_wrapped(pane, 3, y, ROLE_PLAIN, line + 1)
                         : draw_wrapped(pane, 1, y, ROLE_PLAIN | STYLE_BOLD, line);
    }
    if (row < lines->count || y > pane.height)
        draw_char(pane, 0, pane.height - 1, ROLE_ACCENT, U'↓');
    screen->list.rows = pane_part(pane, 0, 0, pane.width, pane.height / 2); /* a page of lines */
}

static void take_choices(const struct action_call *call)
{
    const struct study *study = &call->bench->study;
    struct patch patch = {0};
    struct strings choices = {0};
    struct error error;
    automatic_matching(study, NULL, &patch, &choices);
    bool ok = change_preview(call->ui, &patch);
    if (ok && !(ok = automatic_analysis(study, NULL, &patch, &choices, &error)))
        ui_warn(call->ui, "%s", error.message);
    if (ok && change_extend(call->ui, &patch)) {
        ui_say(call->ui, "the choices of --auto are taken already");
        change_keep(call->ui, "take the choices of --auto");
        SWAP(struct strings, call->bench->choices, choices);
    } else {
        change_abandon(call->ui);
    }
    patch_free(&patch);
    strings_free(&choices);
}

static void load_baseline(const struct action_call *call)
{
    pick_input(call->ui, INPUT_BASELINE);
}

static void load_mutations(const struct action_call *call)
{
    pick_mutations(call->ui);
}

static const struct action actions[] = {
    {{'A'}, "take auto", "take the choices of --auto", .run = take_choices},
    {{'L'}, "baseline", "load a baseline: a cohort to scale against", .run = load_baseline},
    {{'#'}, "mutations", "load mutations, as forces", .run = load_mutations},
    {.help = NULL},
};

const struct view check_view = {
    .title = "Check",
    .state_size = sizeof(struct strings),
    .opener_section = "Curating",
    .opener = {{'I'}, .help = "check: what was read, matched and assumed, and what looks wrong"},
    .section = "In the check",
    .actions = actions,
    .work = work,
    .release = release,
    .draw = draw};
