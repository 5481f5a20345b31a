#include "tui/views/graph.h"

#include "base/memory.h"
#include "tui/views/details.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

#define MOST_USED 256

struct graph_state {
    struct diagram diagram;
    int pan;
};

const struct diagram *graph_diagram(const struct screen *screen)
{
    return &((const struct graph_state *)screen->state)->diagram;
}

/* The screen's subject is the selected node, as its one row. */
static void build(struct screen *screen, struct workbench *bench)
{
    ((struct graph_state *)screen->state)->pan = 0;
    screen->subject = bench->place.selected;
    screen->list.count = 1;
}

static void close_graph(struct screen *screen)
{
    diagram_free(&((struct graph_state *)screen->state)->diagram);
}

static int node_at(const struct screen *screen, int row)
{
    (void)row;
    return screen->subject;
}

/* Returns how many edges this step used, and flags the nodes that it changed. */
static int read_step(const struct workbench *bench, struct edge *used, bool *stepped)
{
    const struct graph *graph = bench->solution.graph;
    int count = 0;
    for (int i = cursor_step(&bench->place.cursor)->first; i < bench->place.cursor.position; i++) {
        const struct event *event = &bench->solution.trace.events[i];
        bool all = event->cause == CAUSE_CONSENSUS || event->cause == CAUSE_CONFUSION;
        stepped[event->node] = true;
        if (event->phase == PHASE_INIT || event->phase == PHASE_END ||
            (event->cause == CAUSE_CONFUSION && i > event->decided))
            continue;
        FOR_REGULATORS (edge, graph, event->target)
            if (count < MOST_USED && (all || edge->source == event->node))
                used[count++] = *edge;
    }
    return count;
}

static void describe_omissions(const struct omissions *omissions, struct text *out)
{
    if (omissions->nodes_above || omissions->nodes_below)
        text_addf(out, "↑%d ↓%d nodes; ", omissions->nodes_above, omissions->nodes_below);
    text_add(out, out->length ? "its edges" : "edges of selection and step");
    if (omissions->edges)
        text_addf(out, ", %d not drawn", omissions->edges);
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane whole)
{
    struct graph_state *view = screen->state;
    int nodes = node_count(bench);
    struct edge used[MOST_USED];
    bool *stepped = NEW(bool, nodes);
    char *marks = NEW(char, nodes);
    for (int node = 0; node < nodes; node++)
        marks[node] = node_mark(bench, node);
    struct scene scene = {bench->solution.graph,
                          bench->place.profile,
                          marks,
                          stepped,
                          bench->place.selected,
                          used,
                          read_step(bench, used, stepped),
                          &view->pan};
    screen->list.rows = draw_details(bench, screen->subject, whole);
    struct omissions omissions =
        diagram_draw(&view->diagram, bench->study.model, screen->list.rows, &scene);
    if (omissions.dense)
        describe_omissions(&omissions, &screen->caption);
    free(stepped);
    free(marks);
}

static void click(struct screen *screen, struct workbench *bench, int x, int y)
{
    int node = diagram_node_at(graph_diagram(screen), x, y);
    if (node >= 0)
        workbench_select(bench, node);
}

static void move_across(const struct action_call *call)
{
    const struct graph_state *view = call->screen->state;
    workbench_select(call->bench, diagram_neighbour(&view->diagram, call->node, call->argument, 0));
}

static void move_down(const struct action_call *call)
{
    const struct graph_state *view = call->screen->state;
    workbench_select(call->bench, diagram_neighbour(&view->diagram, call->node, 0, call->argument));
}

static void pan(const struct action_call *call)
{
    struct graph_state *view = call->screen->state;
    view->pan += call->argument * MAX(view->diagram.height / 2 * 2 - 2, 2);
}

static const struct action actions[] = {
    {{PRESS_LEFT, 'h'}, NULL, "select the previous node", move_across, .argument = -1},
    {{PRESS_RIGHT, 'l'}, NULL, "select the next node", move_across, .argument = 1},
    {{PRESS_UP, 'k'}, NULL, "select the node above", move_down, .argument = -1},
    {{PRESS_DOWN, 'j'}, NULL, "select the node below", move_down, .argument = 1},
    {{PRESS_PAGE_UP, 'K'}, NULL, "pan up", pan, .argument = -1},
    {{PRESS_PAGE_DOWN, 'J'}, NULL, "pan down", pan, .argument = 1},
    {.help = NULL},
};

const struct view graph_view = {.title = "Graph",
                                .state_size = sizeof(struct graph_state),
                                .section = "In the graph",
                                .actions = actions,
                                .follows_steps = true,
                                .shows_any_node = true,
                                .build = build,
                                .close = close_graph,
                                .draw = draw,
                                .click = click,
                                .node_at = node_at};
