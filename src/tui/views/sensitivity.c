/* A row for each node and a column for each setting, in which the final value is written. */
#include "method/sensitivity.h"
#include "base/memory.h"
#include "tui/change.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

struct sensitivity {
    struct sweep sweep;
    enum swept swept;
    bool *flips;             /* by setting: the profile differs from that before */
    int flipping;            /* those nodes come first */
    int position;            /* the column under the cursor, plus one; 0 until it is placed */
    int first, shown, scale; /* the columns in view, and the cells for each */
};

static void work(struct screen *screen, struct workbench *bench, struct progress *progress)
{
    struct sensitivity *view = screen->state;
    struct traced_run traced = workbench_traced_run(bench);
    view->sweep = sweep_run(&traced, view->swept, progress);
    if (!view->sweep.profiles)
        return;
    view->flips = NEW(bool, view->sweep.count);
    for (int i = 0; i < view->sweep.count; i++)
        view->flips[i] = sweep_changes(&view->sweep, i) > 0;
    if (view->position == 0)
        view->position = 1 + sweep_nearest(&view->sweep, traced.parameters);
    int *rows = screen->items = NEW(int, node_count(bench));
    for (int stable = 0; stable < 2; stable++) {
        view->flipping = screen->list.count;
        for (int node = 0; node < node_count(bench); node++) {
            int first, last;
            sweep_span(&view->sweep, node, 0, &first, &last);
            if ((last == view->sweep.count - 1) == stable)
                rows[screen->list.count++] = node;
        }
    }
}

static void release(struct screen *screen)
{
    struct sensitivity *view = screen->state;
    sweep_free(&view->sweep);
    free(view->flips);
    view->flips = NULL;
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int row)
{
    const struct sensitivity *view = screen->state;
    int node = item_as_node(screen, row), left = name_column(bench, screen->list.rows) + 1;
    draw_fitted(line, 0, 0, left - 1, row < view->flipping ? ROLE_PLAIN : ROLE_FAINT,
                node_name(bench, node));
    for (int i = 0; i < view->shown; i++) {
        value_t value = sweep_profile(&view->sweep, view->first + i)[node];
        int style = value | (view->first + i == view->position - 1 ? STYLE_REVERSE : 0);
        pane_fill(pane_part(line, left + i * view->scale, 0, view->scale, 1), style, ' ');
        draw_char(line, left + i * view->scale, 0, style, U"01·"[value]);
    }
}

static void draw_axis(const struct sensitivity *view, struct pane pane, int left)
{
    draw_text(pane, 2, 0, ROLE_PLAIN | STYLE_BOLD, view->swept == SWEEP_EPSILON ? "ε" : "δ");
    draw_text(pane, 2, 1, ROLE_FAINT, "flips");
    for (int i = 0; i < view->shown; i++) {
        int position = view->first + i, x = left + i * view->scale;
        if (position % 5 == 0 && (view->scale > 1 || position % 10 == 0))
            draw_textf(pane, x, 0, ROLE_PLAIN, "%g", sweep_setting(position));
        if (view->flips[position])
            draw_char(pane, x, 1, ROLE_WARNING, '|');
        if (position == view->position - 1)
            draw_char(pane, x, 1, ROLE_ACCENT | STYLE_BOLD, U'▼');
    }
}

/* Lists the settings at which a node changes or, for -1, at which any does. */
static void list_flips(const struct sensitivity *view, int node, struct text *out)
{
    const struct sweep *sweep = &view->sweep;
    const bool *flips = view->flips;
    int found = 0;
    for (int i = 1; i < sweep->count; i++)
        if (node < 0 ? flips[i]
                     : sweep_profile(sweep, i)[node] != sweep_profile(sweep, i - 1)[node])
            if (found++ < 6)
                text_addf(out, "%s%.2f|%.2f", found > 1 ? ", " : "", sweep_setting(i - 1),
                          sweep_setting(i));
    text_add(out, found > 6 ? " and more" : found ? "" : "no setting");
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    struct sensitivity *view = screen->state;
    const struct sweep *sweep = &view->sweep;
    if (screen->list.count == 0)
        return;
    int left = name_column(bench, pane) + 3, room = pane.width - left - 1,
        position = view->position - 1;
    view->scale = CLAMP(room / sweep->count, 1, 2);
    view->shown = MIN(room / view->scale, sweep->count);
    view->first = CLAMP(position - view->shown / 2, 0, sweep->count - view->shown);
    draw_axis(view, pane, left);
    list_draw(screen, bench, pane_part(pane, 0, 2, pane.width, pane.height), NULL, paint);
}

static void explain(const struct screen *screen, const struct workbench *bench,
                    struct side_pane *side)
{
    const struct sensitivity *view = screen->state;
    const struct sweep *sweep = &view->sweep;
    if (screen->list.count == 0)
        return;
    int node = item_as_node(screen, screen->list.cursor), position = view->position - 1;
    struct text text = {0};
    if (bench->solution.method != METHOD_PROPAGATE)
        text_addf(&text, "This is the paper's method, not %s. ",
                  method_name(bench->solution.method));
    text_addf(&text, "At %s %.2f, %s is %s (· is NA); it flips at ",
              view->swept == SWEEP_EPSILON ? "ε" : "δ", sweep_setting(position),
              node_name(bench, node), value_name(sweep_profile(sweep, position)[node]));
    list_flips(view, node, &text);
    text_add(&text, "\nThe profile changes at ");
    list_flips(view, -1, &text);
    text_add(&text, view->swept == SWEEP_EPSILON ? "; v shows δ" : "; v shows ε");
    side_text(side, ROLE_PLAIN, "%s", text.data);
    text_free(&text);
}

static void choose(const struct action_call *call)
{
    const struct sensitivity *view = call->screen->state;
    const char *name = sweep_name(&view->sweep);
    char *value = string_format("%g", sweep_setting(view->position - 1));
    ui_show_tab(call->ui, TAB_SAMPLE);
    cursor_go_to_end(&call->bench->place.cursor);
    change_setting(call->ui, name, value);
    free(value);
}

static void move_across(const struct action_call *call)
{
    struct sensitivity *view = call->screen->state;
    view->position = CLAMP(view->position + call->argument, 1, view->sweep.count);
}

static void switch_setting(const struct action_call *call)
{
    struct sensitivity *view = call->screen->state;
    screen_outdate(call->screen);
    view->swept = view->swept == SWEEP_EPSILON ? SWEEP_DELTA : SWEEP_EPSILON;
    view->position = 0;
}

static const struct action actions[] = {
    {{PRESS_LEFT, 'h'}, NULL, "a lower setting", move_across, -1, .needs = NEEDS_ROW},
    {{PRESS_RIGHT, 'l'}, "setting", "a higher setting", move_across, 1, .needs = NEEDS_ROW},
    {{'v'}, NULL, "switch between epsilon and delta", .run = switch_setting},
    {.help = NULL},
};

const struct view sensitivity_view = {
    .title = "Sensitivity",
    .tab = TAB_SAMPLE,
    .label = "sensitivity",
    .pane_rows = 3,
    .state_size = sizeof(struct sensitivity),
    .opener_section = "Curating",
    .opener = {{'v'}, .help = "sensitivity: the final profile across epsilon and delta"},
    .section = "In the sensitivity view",
    .actions = actions,
    .enter_hint = "use this setting",
    .work = work,
    .release = release,
    .draw = draw,
    .explain = explain,
    .choose = choose,
    .node_at = item_as_node};
