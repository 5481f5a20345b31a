/* All that went wrong in the run. */
#include "base/memory.h"
#include "tui/stepping.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

struct problem {
    enum { CYCLING, LEFT, MET, BROKEN } kind;
    int node;
    int confusion; /* its position in the trace, if it was met on the way */
};

static void add(struct screen *screen, struct problem problem)
{
    ((struct problem *)screen->items)[screen->list.count++] = problem;
}

static void build(struct screen *screen, struct workbench *bench)
{
    const struct trace *trace = bench->place.cursor.trace;
    screen->items = NEW(struct problem, 3 * node_count(bench) + trace->confusion_count);
}

/* Rows are only ever appended, so the cursor keeps its own while the rules are checked. */
static void work(struct screen *screen, struct workbench *bench, struct progress *progress)
{
    const struct solution *solution = &bench->solution;
    const struct trace *trace = bench->place.cursor.trace;
    const int *order = solution->graph->order;
    int nodes = node_count(bench);
    for (int i = 0; solution->method == METHOD_PROPAGATE && i < nodes; i++)
        if (trace->cycling[order[i]])
            add(screen, (struct problem){CYCLING, order[i], -1});
    for (int i = 0; i < nodes; i++)
        if (is_confused(solution->graph, solution->answer.profile, order[i]))
            add(screen, (struct problem){LEFT, order[i], -1});
    for (int i = 0; i < nodes && progress_report(progress, "checking rules", (double)i / nodes);
         i++)
        if (solution_breaks_rule(solution, &bench->study, order[i]))
            add(screen, (struct problem){BROKEN, order[i], -1});
    for (int i = 0; i < trace->confusion_count; i++)
        add(screen, (struct problem){MET, trace->confusions[i].target, i});
}

static const struct problem *problem_at(const struct screen *screen, int row)
{
    return &((const struct problem *)screen->items)[row];
}

static int node_at(const struct screen *screen, int row)
{
    return problem_at(screen, row)->node;
}

static void describe(const struct workbench *bench, const struct problem *problem, struct text *out)
{
    struct traced_run traced = workbench_traced_run(bench);
    const struct trace *trace = traced.trace;
    value_t value = bench->solution.answer.profile[problem->node];
    if (problem->kind == CYCLING) {
        explain_node(&traced, &(struct moment){trace->profile, trace->event_count, true},
                     problem->node, false, out);
    } else if (problem->kind == BROKEN) {
        text_addf(out, "it ends %d, but its rule gives %d: ", value, ON - value);
        model_describe_rule(bench->study.model, problem->node, 300, out);
    } else {
        explain_confusion(
            &traced, problem->node,
            problem->kind == MET ? trace->confusions[problem->confusion].value : value, out);
    }
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int row)
{
    static const char *const kinds[] = {"cycling", "confusion left", "confusion, round",
                                        "rule broken"};
    const struct problem *problem = problem_at(screen, row);
    int x = draw_text(line, 0, 0, problem->kind == MET ? ROLE_PLAIN : ROLE_WARNING,
                      kinds[problem->kind]);
    if (problem->kind == MET)
        draw_textf(line, x + 1, 0, ROLE_PLAIN, "%d",
                   bench->solution.trace.confusions[problem->confusion].round);
    int width = name_column(bench, screen->list.rows);
    draw_fitted(line, 21, 0, width, ROLE_PLAIN | STYLE_BOLD, node_name(bench, problem->node));
    struct text text = {0};
    describe(bench, problem, &text);
    draw_paragraph(line, 22 + width, 0, ROLE_FAINT, text.data);
    text_free(&text);
}

static void explain(const struct screen *screen, const struct workbench *bench,
                    struct side_pane *side)
{
    struct text text = {0};
    if (screen->list.count > 0)
        describe(bench, problem_at(screen, screen->list.cursor), &text);
    else if (!bench->jobs.tasks[JOB_SCREEN])
        text_add(&text, "None: no confusion was met, nothing cycles, and no rule is broken.");
    side_text(side, ROLE_PLAIN, "%s", text_string(&text));
    text_free(&text);
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    text_add(&screen->caption, "in this sample");
    list_draw(screen, bench, pane, NULL, paint);
}

static void go_to(struct ui *ui, struct problem problem)
{
    if (problem.confusion >= 0)
        show_confusion(ui, problem.confusion);
    else
        show_end(ui, problem.node);
}

static void choose(const struct action_call *call)
{
    struct problem problem = *problem_at(call->screen, call->screen->list.cursor);
    if (problem.kind == CYCLING)
        problem.confusion = trace_last_confusion(call->bench->place.cursor.trace, problem.node);
    go_to(call->ui, problem);
    ui_say(call->ui, "y shows the causes, and R suggests repairs");
}

/* Going to the step leaves this list, which is shown again for Esc to return to. */
static void show_causes(const struct action_call *call)
{
    int row = call->screen->list.cursor;
    go_to(call->ui, *problem_at(call->screen, row));
    ui_open(call->ui, &problems_view, 0)->list.cursor = row;
    ui_open(call->ui, &why_view, call->node);
}

static const struct action actions[] = {
    {{'y'}, "why", "go to its step, and show its causes", show_causes, .needs = NEEDS_NODE},
    {.help = NULL},
};

const struct view problems_view = {
    .title = "Problems",
    .tab = TAB_MODEL,
    .label = "problems",
    .pane_rows = 3,
    .hinted = "R",
    .opener_section = "Debugging",
    .opener = {{'!'}, .help = "problems: confusions, cycling nodes, broken rules"},
    .section = "Among the problems",
    .actions = actions,
    .enter_hint = "go to the step",
    .enter = list_rewind,
    .build = build,
    .work = work,
    .draw = draw,
    .explain = explain,
    .choose = choose,
    .node_at = node_at};
