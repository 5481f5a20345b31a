/* Regulators, the selected node, and its targets. The rows are the model's edges, so that one
 * which a what-if edit has switched off can be switched on again. */
#include "base/memory.h"
#include "tui/change.h"

static int regulator_count(const struct app *app)
{
    return in_degree(app->study.model->graph, app->selected);
}

/* The node itself has the row between its regulators and its targets, which gives NULL. */
static const struct edge *edge_of(const struct app *app, int row)
{
    const struct graph *graph = app->study.model->graph;
    int past = row - regulator_count(app);
    return past < 0   ? &graph->edges[graph->first_in[app->selected] + row]
           : past > 0 ? &graph->out[graph->first_out[app->selected] + past - 1]
                      : NULL;
}

static void build(struct app *app, struct screen *screen)
{
    if (screen->count == 0 || screen->subject != app->selected)
        screen->cursor = regulator_count(app);
    screen->subject = app->selected;
    screen->count = regulator_count(app) + 1 + out_degree(app->study.model->graph, app->selected);
}

/* At a confusion the reset has wiped the values that matter, so those from before it are shown. */
static const struct event *confusion_shown(const struct app *app)
{
    if (app->cursor.position <= cursor_step(&app->cursor)->first)
        return NULL;
    const struct event *event = &app->solution.trace.events[app->cursor.position - 1];
    return event->cause == CAUSE_CONFUSION && event->target == app->selected ? event : NULL;
}

static int name_width(const struct app *app, struct pane pane)
{
    return CLAMP(pane.width - 58, 6, name_column(app, pane));
}

static void draw_verdict(const struct app *app, struct pane line, int x, const struct edge *edge,
                         bool is_regulator)
{
    const struct event *confusion = is_regulator ? confusion_shown(app) : NULL;
    value_t target = confusion ? confusion->target_value : app->profile[edge->target];
    value_t needed = needed_value(edge->sign, target);
    if (target == NA || edge->sign == SIGN_DUAL) {
        draw_text(line, x + 14, 0, ROLE_FAINT, edge->sign == SIGN_DUAL ? "no sign" : "");
        return;
    }
    draw_textf(line, x, 0, ROLE_PLAIN, "%3d    %.3f", needed,
               tau(needed, app->solution.kappa[edge->source]));
    if (confusion)
        draw_textf(line, x + 14, 0, ROLE_WARNING, "inconsistent, was %d", ON - needed);
    else if (is_inconsistent(edge, app->profile))
        draw_text(line, x + 14, 0, ROLE_WARNING, "inconsistent");
    else
        draw_text(line, x + 14, 0, ROLE_PLAIN,
                  app->profile[edge->source] == NA ? "candidate" : "consistent");
}

static void paint(struct app *app, struct screen *screen, struct pane line, int row)
{
    const struct edge *original = edge_of(app, row);
    const struct edge *edge =
        original ? graph_edge(app->study.graph, original->source, original->target) : NULL;
    bool is_regulator = row < regulator_count(app);
    int node = !original ? app->selected : is_regulator ? original->source : original->target;
    int width = name_width(app, screen->rows), x = !original ? 4 : is_regulator ? 0 : 8;
    const char *arrow = arrow_of(edge ? edge->sign : SIGN_NONE);
    x = draw_fitted(line, x, 0, width, ROLE_PLAIN | (original ? 0 : STYLE_REVERSE),
                    app_name(app, node));
    if (original)
        draw_text(line, is_regulator ? x + 1 : 4, 0,
                  edge && edge->sign == original->sign ? ROLE_PLAIN : ROLE_ACCENT, arrow);
    x = draw_value(line, width + 9, 0, app->profile[node]);
    draw_char(line, x - 1, 0, ROLE_PLAIN, (uint32_t)MAX(node_mark(app, node), ' '));
    if (isnan(app->solution.kappa[node]))
        draw_text(line, x + 1, 0, ROLE_FAINT, "  -");
    else
        draw_textf(line, x + 1, 0, ROLE_PLAIN, "%.3f", app->solution.kappa[node]);
    if (edge)
        draw_verdict(app, line, x + 8, edge, is_regulator);
    else if (original)
        draw_text(line, x + 22, 0, ROLE_ACCENT, "switched off");
}

static void draw(struct app *app, struct screen *screen, struct pane pane)
{
    int node = app->selected, width = name_width(app, pane);
    struct text text = {0};
    text_addf(&text, "%s is %s: ", app_name(app, node), value_name(app->profile[node]));
    describe_why(app, node, false, &text);
    if (app->study.model->nodes[node].rule) {
        text_add(&text, "\nRule: ");
        model_describe_rule(app->study.model, node, 600, &text);
    }
    pane = draw_footnote(
        pane, CLAMP(wrapped_height(pane.canvas, pane.width - 2, text.data), 3, pane.height / 3),
        text.data);
    text_free(&text);
    int bold = ROLE_PLAIN | STYLE_BOLD;
    draw_text(pane, 2, 0, bold, width >= 16 ? "regulator → node → target" : "in → node → out");
    draw_text(pane, width + 16, 0, bold, "κ");
    draw_text(pane, width + 23, 0, bold, "needs  τ");
    screen->rows = pane;
    list_draw(app, screen, pane, "", paint);
}

static void choose(struct app *app, struct screen *screen)
{
    const struct edge *edge = edge_of(app, screen->cursor);
    if (edge)
        app_select(app, screen->cursor < regulator_count(app) ? edge->source : edge->target);
}

void focus_follow_edge(struct app *app, int direction)
{
    struct screen *screen = app_screen(app);
    int own_row = regulator_count(app);
    if ((screen->cursor - own_row) * direction <= 0)
        screen->cursor = CLAMP(own_row + direction, 0, screen->count - 1);
    choose(app, screen);
}

static void edit_row(struct app *app, bool flips)
{
    const struct edge *original = edge_of(app, app_screen(app)->cursor);
    if (!original) {
        app_say(app, "first choose a regulator or a target, with Up and Down");
        return;
    }
    const struct edge *present = graph_edge(app->study.graph, original->source, original->target);
    struct edge edited = *original;
    if (present)
        edited.sign = !flips ? SIGN_NONE : present->sign == SIGN_PLUS ? SIGN_MINUS : SIGN_PLUS;
    app_select(app, app->selected);
    change_begin(app);
    edit_edge(app, edited, NULL);
    change_commit(app, "%s %s %s%s", app_name(app, edited.source), arrow_of(edited.sign),
                  app_name(app, edited.target),
                  edited.sign == original->sign ? ", as in the model" : ", in this session only");
}

void focus_switch_edge(struct app *app, int unused)
{
    (void)unused;
    edit_row(app, false);
}

void focus_flip_edge(struct app *app, int unused)
{
    (void)unused;
    edit_row(app, true);
}

void focus_open(struct app *app, int unused)
{
    (void)unused;
    app_select(app, app->selected);
    app_set_base(app, &focus_view);
    app_screen(app)->cursor = 0;
    app_say(app, "Up and Down choose an edge; X switches it off, and T flips its sign");
}

const struct view focus_view = {"Focus", .build = build, .draw = draw, .choose = choose};
