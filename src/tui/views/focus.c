/* Regulators, the selected node, and its targets. The rows are the restated model's edges, so that
 * one which has been switched off can be switched on again. */
#include "base/memory.h"
#include "draw/look_text.h"
#include "session/edits.h"
#include "tui/change.h"
#include "tui/editing.h"
#include "tui/views/details.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

/* The screen's subject is the node at the centre. */
static int regulator_count(const struct screen *screen)
{
    return in_degree(screen->bench->study.restated->graph, screen->subject);
}

/* The node itself has the row between its regulators and its targets, which gives NULL. */
static const struct edge *edge_at(const struct screen *screen, int row)
{
    const struct graph *graph = screen->bench->study.restated->graph;
    int past = row - regulator_count(screen);
    if (past < 0)
        return &graph->edges[graph->first_in[screen->subject] + row];
    return past > 0 ? &graph->out[graph->first_out[screen->subject] + past - 1] : NULL;
}

static int node_at(const struct screen *screen, int row)
{
    const struct edge *edge = edge_at(screen, row);
    if (!edge)
        return screen->subject;
    return row < regulator_count(screen) ? edge->source : edge->target;
}

static void build(struct screen *screen, struct workbench *bench)
{
    bool *is_placed = screen->state;
    bool has_moved = !*is_placed || screen->subject != bench->place.selected;
    screen->subject = bench->place.selected;
    if (has_moved)
        screen->list.cursor = regulator_count(screen);
    screen->list.count =
        regulator_count(screen) + 1 + out_degree(bench->study.restated->graph, screen->subject);
    *is_placed = true;
}

/* At a confusion the reset has wiped the values that matter, so those from before it are shown. */
static const struct event *confusion_shown(const struct workbench *bench)
{
    if (bench->place.cursor.position <= cursor_step(&bench->place.cursor)->first)
        return NULL;
    const struct event *event = &bench->solution.trace.events[bench->place.cursor.position - 1];
    return event->cause == CAUSE_CONFUSION && event->target == bench->place.selected ? event : NULL;
}

static int name_width(const struct workbench *bench, struct pane pane)
{
    return CLAMP(pane.width - 58, 6, name_column(bench, pane));
}

static void draw_verdict(const struct workbench *bench, struct pane line, int x,
                         const struct edge *edge, bool is_regulator)
{
    const struct event *confusion = is_regulator ? confusion_shown(bench) : NULL;
    value_t target = confusion ? confusion->target_value : bench->place.profile[edge->target];
    value_t needed = needed_value(edge->sign, target);
    if (target == NA || edge->sign == SIGN_DUAL) {
        draw_text(line, x + 14, 0, ROLE_FAINT, edge->sign == SIGN_DUAL ? "no sign" : "");
        return;
    }
    draw_textf(line, x, 0, ROLE_PLAIN, "%3d    %.3f", needed,
               tau(needed, bench->solution.kappa[edge->source]));
    if (confusion)
        draw_textf(line, x + 14, 0, ROLE_WARNING, "inconsistent, was %d", ON - needed);
    else if (is_inconsistent(edge, bench->place.profile))
        draw_text(line, x + 14, 0, ROLE_WARNING, "inconsistent");
    else
        draw_text(line, x + 14, 0, ROLE_PLAIN,
                  bench->place.profile[edge->source] == NA ? "candidate" : "consistent");
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int row)
{
    const struct edge *original = edge_at(screen, row);
    const struct edge *edge =
        original ? graph_edge(bench->solution.graph, original->source, original->target) : NULL;
    bool is_regulator = row < regulator_count(screen);
    int node = node_at(screen, row);
    int width = name_width(bench, screen->list.rows), x = !original ? 4 : is_regulator ? 0 : 8;
    const char *arrow = arrow_of(edge ? edge->sign : SIGN_NONE);
    x = draw_fitted(line, x, 0, width, ROLE_PLAIN | (original ? 0 : STYLE_REVERSE),
                    node_name(bench, node));
    if (original)
        draw_text(line, is_regulator ? x + 1 : 4, 0,
                  edge && edge->sign == original->sign ? ROLE_PLAIN : ROLE_ACCENT, arrow);
    x = width + 9 + LOOK_COLUMNS;
    draw_look(bench, line, width + 9, 0, node);
    if (isnan(bench->solution.kappa[node]))
        draw_text(line, x + 1, 0, ROLE_FAINT, "  -");
    else
        draw_textf(line, x + 1, 0, ROLE_PLAIN, "%.3f", bench->solution.kappa[node]);
    if (edge)
        draw_verdict(bench, line, x + 8, edge, is_regulator);
    else if (original)
        draw_text(line, x + 22, 0, ROLE_ACCENT,
                  bench->solution.forced[original->target] != NA ? "cut by a force"
                                                                 : "switched off");
}

static void explain(const struct screen *screen, const struct workbench *bench,
                    struct side_pane *side)
{
    (void)screen;
    int node = bench->place.selected;
    struct text text = {0};
    describe_why(bench, node, false, &text);
    side_text(side, ROLE_PLAIN, "%s is %s: %s", node_name(bench, node),
              value_name(bench->place.profile[node]), text.data);
    text_free(&text);
    explain_rule(bench, node, side);
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    int width = name_width(bench, pane);
    int bold = ROLE_PLAIN | STYLE_BOLD;
    draw_text(pane, 2, 0, bold, width >= 16 ? "regulator → node → target" : "in → node → out");
    draw_text(pane, width + 16, 0, bold, "κ");
    draw_text(pane, width + 23, 0, bold, "needs  τ");
    screen->list.rows = pane;
    list_draw(screen, bench, pane, "", paint);
}

static void choose(const struct action_call *call)
{
    workbench_select(call->bench, call->node);
}

static void follow_edge(const struct action_call *call)
{
    struct list *list = &call->screen->list;
    int own_row = regulator_count(call->screen);
    if ((list->cursor - own_row) * call->argument <= 0)
        list->cursor = CLAMP(own_row + call->argument, 0, list->count - 1);
    workbench_select(call->bench, node_at(call->screen, list->cursor));
}

enum { SWITCH_OFF, FLIP };

/* An edge that is off comes back as the model has it. */
static void edit_row(const struct action_call *call)
{
    const struct workbench *bench = call->bench;
    const struct edge *original = edge_at(call->screen, call->screen->list.cursor);
    if (!original) {
        ui_say(call->ui, "first choose a regulator or a target, with Up and Down");
        return;
    }
    const struct edge *present = graph_edge(bench->study.graph, original->source, original->target);
    struct edge edited = *original;
    if (present && call->argument == SWITCH_OFF)
        edited.sign = SIGN_NONE;
    else if (present)
        edited.sign = present->sign == SIGN_PLUS ? SIGN_MINUS : SIGN_PLUS;
    struct patch patch = {0};
    edit_edge(&patch, &bench->study, edited, NULL);
    change_commit(call->ui, &patch, "%s %s %s%s", node_name(bench, edited.source),
                  arrow_of(edited.sign), node_name(bench, edited.target),
                  edited.sign == original->sign ? ", as in the model" : "; w writes the model");
}

static void open_for_editing(const struct action_call *call)
{
    workbench_select(call->bench, call->node);
    ui_open(call->ui, &focus_view, 0);
    ui_top(call->ui)->list.cursor = 0;
    ui_say(call->ui, "Up and Down choose an edge: X switches it off, and T flips its sign. "
                     "Y adds a regulator, and L types the rule.");
}

static const struct action actions[] = {
    {{PRESS_LEFT, 'h'}, NULL, "go to a regulator", follow_edge, .argument = -1},
    {{PRESS_RIGHT, 'l'}, NULL, "go to a target", follow_edge, .argument = 1},
    {{'X'},
     "remove",
     "switch the row's edge off, or on again",
     edit_row,
     SWITCH_OFF,
     .needs = NEEDS_NODE},
    {{'T'}, "flip", "flip the sign of the row's edge", edit_row, FLIP, .needs = NEEDS_NODE},
    {{'Y'}, "add", "add a regulator to the node at the centre", ask_regulator, .needs = NEEDS_NODE},
    {.help = NULL},
};

const struct view focus_view = {
    .title = "Focus",
    .tab = TAB_SAMPLE,
    .label = "focus",
    .pane_rows = 4,
    .state_size = sizeof(bool),
    .opener_section = "Debugging",
    .opener = {{'E'},
               .help = "what if? edit the selected node's edges, in the focus view",
               .run = open_for_editing,
               .needs = NEEDS_NODE},
    .section = "In the focus view",
    .actions = actions,
    .hinted = "nbp@;fLw",
    .follows_steps = true,
    .shows_any_node = true,
    .has_centre = true,
    .build = build,
    .draw = draw,
    .explain = explain,
    .choose = choose,
    .node_at = node_at};
