/* What was read, what was guessed, and what to beware of. */
#include "tui/views/views.h"
#include "tui/widgets.h"

/* A line that does not start with a space is a heading. */
static void add_section(struct strings *lines, const char *heading, struct strings *items)
{
    if (items->count > 0)
        strings_add(lines, heading);
    for (int i = 0; i < items->count; i++)
        strings_addf(lines, " %s", items->items[i]);
    strings_free(items);
}

static void build(struct screen *screen, struct workbench *bench)
{
    const struct study *study = &bench->study;
    struct strings *lines = screen->state, items = {0};
    strings_extend(&items, &bench->notices);
    struct text advice = {0};
    if (solution_diagnose(&bench->solution, study, &advice))
        strings_add(&items, advice.data);
    text_free(&advice);
    study_warnings(study, &items);
    add_section(lines, "Remarks", &items);

    for (int i = 0; i < study->session.inputs.count; i++)
        strings_add(&items, study->session.inputs.files[i].path);
    strings_addf(&items, "%d nodes, %d edges, %d sample%s", node_count(bench),
                 study->model->graph->edge_count, study->expression->samples.count,
                 plural(study->expression->samples.count));
    add_section(lines, "Files", &items);
    strings_extend(&items, &study->expression->guesses);
    add_section(lines, "Guesses about the table (o overrides them)", &items);

    for (int i = 0; i < study->model->contradiction_count; i++) {
        const struct contradiction *edge = &study->model->contradictions[i];
        strings_addf(&items, "%s %s %s, though declared %s", node_name(bench, edge->source),
                     arrow_of(edge->derived), node_name(bench, edge->target),
                     sign_name(edge->declared));
    }
    add_section(lines, "Declared signs that the rules contradict", &items);
    screen->list.count = lines->count;
}

static void release(struct screen *screen)
{
    strings_free(screen->state);
}

/* The lines wrap, so the cursor is simply the first one shown. */
static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    (void)bench;
    const struct strings *lines = screen->state;
    int y = 0, row = screen->list.cursor;
    for (; row < lines->count && y < pane.height; row++) {
        const char *line = lines->items[row];
        y = *line == ' ' ? draw_wrapped(pane, 3, y, ROLE_PLAIN, line + 1)
                         : draw_wrapped(pane, 1, y, ROLE_PLAIN | STYLE_BOLD, line);
    }
    if (row < lines->count || y > pane.height)
        draw_char(pane, 0, pane.height - 1, ROLE_ACCENT, U'↓');
    screen->list.rows = pane;
}

const struct view inputs_view = {
    .title = "Inputs",
    .state_size = sizeof(struct strings),
    .opener_section = "Curating",
    .opener = {{'I'}, .help = "inputs: warnings, guesses and contradicted signs"},
    .build = build,
    .release = release,
    .draw = draw};
