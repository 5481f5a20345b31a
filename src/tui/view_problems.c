/* All that went wrong in the run. */
#include "base/memory.h"
#include "tui/moving.h"

struct problem {
    enum { CYCLING, LEFT, MET, BROKEN } kind;
    int node;
    int confusion; /* the one behind it, or -1 */
};

static void add(struct screen *screen, struct problem problem)
{
    ((struct problem *)screen->items)[screen->count++] = problem;
}

static void build(struct app *app, struct screen *screen)
{
    const struct trace *trace = &app->solution.trace;
    const struct graph *graph = app->study.graph;
    screen->items = NEW(struct problem, 3 * graph->node_count + trace->confusion_count);
    screen->count = 0;
    for (int i = 0; i < graph->node_count; i++)
        if (trace->cycling[graph->order[i]])
            add(screen, (struct problem){CYCLING, graph->order[i],
                                         trace_last_confusion(trace, graph->order[i])});
    for (int i = 0; i < graph->node_count; i++)
        if (is_confused(graph, app->solution.profile, graph->order[i]))
            add(screen, (struct problem){LEFT, graph->order[i], -1});
    for (int i = 0; i < graph->node_count; i++)
        if (!graph->rewired[graph->order[i]] &&
            model_breaks_rule(app->study.model, app->solution.profile, graph->order[i]))
            add(screen, (struct problem){BROKEN, graph->order[i], -1});
    for (int i = 0; i < trace->confusion_count; i++)
        add(screen, (struct problem){MET, trace->confusions[i].target, i});
}

static const struct problem *problem_at(const struct screen *screen, int row)
{
    return &((const struct problem *)screen->items)[row];
}

static int node_of(const struct screen *screen, int row)
{
    return problem_at(screen, row)->node;
}

static void describe(const struct app *app, const struct problem *problem, struct text *out)
{
    struct account account = app_account(app);
    const struct trace *trace = account.trace;
    value_t value = app->solution.profile[problem->node];
    if (problem->kind == CYCLING) {
        explain_node(&account, &(struct moment){trace->profile, trace->event_count, true},
                     problem->node, false, out);
    } else if (problem->kind == BROKEN) {
        text_addf(out, "it ends %d, but its rule gives %d: ", value, ON - value);
        model_describe_rule(app->study.model, problem->node, 300, out);
    } else {
        explain_confusion(
            &account, problem->node,
            problem->kind == MET ? trace->confusions[problem->confusion].value : value, out);
    }
}

static void paint(struct app *app, struct screen *screen, struct pane line, int row)
{
    static const char *const kinds[] = {"cycling", "confusion left", "confusion, round",
                                        "rule broken"};
    const struct problem *problem = problem_at(screen, row);
    int x = draw_text(line, 0, 0, problem->kind == MET ? ROLE_PLAIN : ROLE_WARNING,
                      kinds[problem->kind]);
    if (problem->kind == MET)
        draw_textf(line, x + 1, 0, ROLE_PLAIN, "%d",
                   app->solution.trace.confusions[problem->confusion].round);
    int width = name_column(app, screen->rows);
    draw_fitted(line, 21, 0, width, ROLE_PLAIN | STYLE_BOLD, app_name(app, problem->node));
    struct text text = {0};
    describe(app, problem, &text);
    draw_paragraph(line, 22 + width, 0, ROLE_FAINT, text.data);
    text_free(&text);
}

static void draw(struct app *app, struct screen *screen, struct pane pane)
{
    struct text text = {0};
    if (screen->count > 0)
        describe(app, problem_at(screen, screen->cursor), &text);
    else
        text_add(&text, "None: no confusion was met, nothing cycles, and no rule is broken.");
    list_draw(app, screen, draw_footnote(pane, 3, text.data), NULL, paint);
    text_free(&text);
}

static void go_to(struct app *app, struct problem problem)
{
    if (problem.confusion >= 0) {
        show_confusion(app, problem.confusion);
    } else {
        move_to_end(app, 1);
        app_select(app, problem.node);
    }
}

static void choose(struct app *app, struct screen *screen)
{
    go_to(app, *problem_at(screen, screen->cursor));
    app_say(app, "y shows the causes, and R suggests repairs");
}

void problems_why(struct app *app, int unused)
{
    (void)unused;
    const struct screen *screen = app_screen(app);
    if (screen->count == 0)
        return;
    int row = screen->cursor;
    struct problem problem = *problem_at(screen, row);
    go_to(app, (struct problem){problem.kind, problem.node,
                                problem.kind == MET ? problem.confusion : -1});
    app_push(app, &problems_view, 0)->cursor = row;
    app_push(app, &why_view, problem.node);
}

const struct view problems_view = {
    "Problems",        0, "go to the step", .build = build, .draw = draw, .choose = choose,
    .node_of = node_of};
