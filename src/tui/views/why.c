/* The causes of the subject's value at the cursor, as a tree down to measurements and pins. */
#include "base/memory.h"
#include "method/causes.h"
#include "tui/stepping.h"
#include "tui/views/details.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

#define DEEPEST_INDENT 12

/* Only the paper's method has chains of causes. */
static bool has_chain(const struct workbench *bench)
{
    return !bench->solution.trace.is_of_sweeps &&
           (bench->solution.method == METHOD_PROPAGATE || !cursor_at_end(&bench->place.cursor));
}

/* For the others, the node's neighbours stand under it, each with its own reasons. */
static struct cause_line *list_neighbours(const struct graph *graph, int node, int *count)
{
    struct cause_line *links =
        NEW(struct cause_line, 1 + in_degree(graph, node) + out_degree(graph, node));
    links[(*count)++] = (struct cause_line){.node = node, .event = -1};
    FOR_REGULATORS (edge, graph, node)
        links[(*count)++] = (struct cause_line){1, edge->source, .event = -1};
    FOR_TARGETS (edge, graph, node)
        links[(*count)++] = (struct cause_line){1, edge->target, .event = -1};
    return links;
}

static void build(struct screen *screen, struct workbench *bench)
{
    struct traced_run traced = workbench_traced_run(bench);
    struct moment moment = workbench_moment(bench);
    screen->items =
        has_chain(bench)
            ? cause_tree(&traced, &moment, screen->subject, &screen->list.count)
            : list_neighbours(bench->solution.graph, screen->subject, &screen->list.count);
}

static const struct cause_line *link_at(const struct screen *screen, int row)
{
    return &((const struct cause_line *)screen->items)[row];
}

static int node_at(const struct screen *screen, int row)
{
    return link_at(screen, row)->node;
}

static void describe(const struct workbench *bench, const struct cause_line *link, struct text *out)
{
    struct traced_run traced = workbench_traced_run(bench);
    if (link->event < 0 || link->depth == 0) {
        describe_why(bench, link->node, false, out);
        return;
    }
    const struct event *event = &traced.trace->events[link->event];
    text_add(out, event->cause == CAUSE_EXTREME ? "measured: " : "");
    explain_event(&traced, event, out);
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int row)
{
    const struct cause_line *link = link_at(screen, row);
    const struct event *event = link->event < 0 ? NULL : &bench->solution.trace.events[link->event];
    int x = 2 * MIN(link->depth, DEEPEST_INDENT);
    if (link->depth > 0)
        draw_text(line, x - 2, 0, ROLE_FAINT, "└");
    x = draw_fitted(line, x, 0, name_column(bench, screen->list.rows), ROLE_PLAIN | STYLE_BOLD,
                    node_name(bench, link->node));
    x = draw_value(line, x + 1, 0, event ? event->to : bench->place.profile[link->node]);
    if (event)
        x = draw_textf(line, x, 0, ROLE_FAINT, "step %d ",
                       steps_find_event(&bench->place.cursor.steps, link->event));
    struct text text = {0};
    describe(bench, link, &text);
    draw_paragraph(line, x, 0,
                   link->repeat                          ? ROLE_FAINT
                   : event && event->phase == PHASE_INIT ? ROLE_ACTIVE
                                                         : ROLE_PLAIN,
                   link->repeat ? "as above" : text.data);
    text_free(&text);
}

static void explain(const struct screen *screen, const struct workbench *bench,
                    struct side_pane *side)
{
    const struct cause_line *link = link_at(screen, screen->list.cursor);
    struct text text = {0};
    text_addf(&text, "%s (", node_name(bench, link->node));
    describe_measurement(bench, link->node, &text);
    text_add(&text, "): ");
    describe(bench, link, &text);
    side_text(side, ROLE_PLAIN, "%s", text.data);
    text_free(&text);
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    list_draw(screen, bench, pane, NULL, paint);
}

static void choose(const struct action_call *call)
{
    struct cause_line link = *link_at(call->screen, call->screen->list.cursor);
    if (link.event >= 0) {
        show_event(call->ui, link.event, link.node);
    } else {
        ui_show_tab(call->ui, TAB_SAMPLE);
        workbench_select(call->bench, link.node);
    }
}

const struct view why_view = {.title = "Why",
                              .tab = TAB_SAMPLE,
                              .label = "why",
                              .pane_rows = 3,
                              .hinted = "pR",
                              .opener_section = "Debugging",
                              .opener = {{'y'},
                                         "why",
                                         "why? the causes of the selected node's value, or NA",
                                         .needs = NEEDS_NODE},
                              .enter_hint = "go to the step",
                              .build = build,
                              .draw = draw,
                              .explain = explain,
                              .choose = choose,
                              .node_at = node_at};
