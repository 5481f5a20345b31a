#include "tui/views/graph.h"

#include "base/memory.h"
#include "tui/ui.h"
#include "tui/views/details.h"
#include "tui/views/views.h"

struct graph_state {
    struct diagram diagram;
    enum zoom zoom;
    /* The centre is the selection, unless that has only strolled among the nodes shown. */
    int centre, strolled_to;
};

const struct diagram *graph_diagram(const struct screen *screen)
{
    return &((const struct graph_state *)screen->state)->diagram;
}

bool graph_hides_edges(const struct screen *screen)
{
    return screen->view == &graph_view && diagram_centre(graph_diagram(screen)) >= 0;
}

/* The screen's subject is the selected node, as its one row. */
static void build(struct screen *screen, struct workbench *bench)
{
    struct graph_state *view = screen->state;
    int selected = bench->place.selected;
    if (!bench->place.selection_held || selected != view->strolled_to ||
        view->centre >= node_count(bench))
        view->centre = view->strolled_to = selected;
    screen->subject = selected;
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

/* Flags the edges that this step used, and the nodes that it changed. */
static void read_step(const struct workbench *bench, bool *used, bool *stepped)
{
    const struct graph *graph = bench->solution.graph;
    const struct cursor *cursor = &bench->place.cursor;
    for (int i = cursor_step(cursor)->first; i < cursor->position; i++) {
        const struct event *event = &cursor->trace->events[i];
        stepped[event->node] = true;
        if (event->phase == PHASE_INIT || event->phase == PHASE_END ||
            event->phase == PHASE_SWEEP || (event->cause == CAUSE_CONFUSION && i > event->decided))
            continue;
        const struct edge *one = graph_edge(graph, event->node, event->target);
        if (event->cause == CAUSE_CONSENSUS || event->cause == CAUSE_CONFUSION) {
            FOR_REGULATORS (edge, graph, event->target)
                used[edge - graph->edges] = true;
        } else if (one) {
            used[one - graph->edges] = true;
        }
    }
}

/* The details give way to an overview that needs their room for its names. */
static struct pane room_for(const struct scene *scene, struct pane rest)
{
    struct pane whole = rest;
    whole.width = rest.canvas->width;
    if (scene->zoom != ZOOM_OVERVIEW || overview_has_room_for_names(scene, rest) ||
        !overview_has_room_for_names(scene, whole))
        return rest;
    pane_fill(whole, ROLE_PLAIN, ' ');
    return whole;
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    struct graph_state *view = screen->state;
    const struct graph *graph = bench->solution.graph;
    bool *used = NEW(bool, graph->edge_count), *stepped = NEW(bool, graph->node_count);
    char *marks = NEW(char, graph->node_count);
    read_step(bench, used, stepped);
    for (int node = 0; node < graph->node_count; node++)
        marks[node] = node_mark(bench, node);
    struct scene scene = {.model = bench->study.model,
                          .graph = graph,
                          .looks = workbench_looks(bench),
                          .marks = marks,
                          .stepped = stepped,
                          .used = used,
                          .selected = screen->subject,
                          .centre = view->centre,
                          .zoom = view->zoom};
    screen->list.rows = room_for(&scene, pane);
    diagram_draw(&view->diagram, screen->list.rows, &scene, &screen->caption);
    free(used);
    free(stepped);
    free(marks);
}

static void centre_on(struct screen *screen, struct workbench *bench, int node)
{
    struct graph_state *view = screen->state;
    view->centre = view->strolled_to = node;
    workbench_select(bench, node);
}

/* Selects a node, and leaves the picture as it is if that shows it. */
static void stroll_to(struct screen *screen, struct workbench *bench, int node)
{
    struct graph_state *view = screen->state;
    centre_on(screen, bench, node);
    if (diagram_centre(&view->diagram) >= 0 && diagram_shows(&view->diagram, node))
        view->centre = diagram_centre(&view->diagram);
}

static void click(struct screen *screen, struct workbench *bench, int x, int y)
{
    int node = diagram_node_at(graph_diagram(screen), x, y);
    if (node == screen->subject)
        centre_on(screen, bench, node);
    else if (node >= 0)
        stroll_to(screen, bench, node);
}

static void choose(const struct action_call *call)
{
    centre_on(call->screen, call->bench, call->node);
}

/* To push against the edge of the picture brings what lies beyond into it. */
static void move(const struct action_call *call, int dx, int dy)
{
    int node = diagram_neighbour(graph_diagram(call->screen), call->node, dx, dy);
    if (node >= 0)
        stroll_to(call->screen, call->bench, node);
    else
        choose(call);
}

static void move_across(const struct action_call *call)
{
    move(call, call->argument, 0);
}

static void move_down(const struct action_call *call)
{
    move(call, 0, call->argument);
}

static void walk(const struct action_call *call)
{
    int node = diagram_along_edge(graph_diagram(call->screen), call->bench->solution.graph,
                                  call->node, call->argument);
    if (node >= 0)
        centre_on(call->screen, call->bench, node);
    else
        ui_say(call->ui, "%s has no %s to walk to", node_name(call->bench, call->node),
               call->argument < 0 ? "regulator" : "target");
}

static void zoom(const struct action_call *call)
{
    struct graph_state *view = call->screen->state;
    enum zoom present = view->zoom == ZOOM_FITTING ? view->diagram.zoom : view->zoom;
    int wanted = (int)present + call->argument;
    if (wanted < ZOOM_CLOSE || wanted > ZOOM_OVERVIEW) {
        ui_say(call->ui, "this is the %s view", call->argument > 0 ? "widest" : "closest");
        return;
    }
    view->zoom = (enum zoom)wanted;
    view->centre = call->node;
}

static const struct action actions[] = {
    {{PRESS_LEFT, 'h'}, NULL, "select the previous node", move_across, .argument = -1},
    {{PRESS_RIGHT, 'l'}, NULL, "select the next node", move_across, .argument = 1},
    {{PRESS_UP, 'k'}, NULL, "select the node above", move_down, .argument = -1},
    {{PRESS_DOWN, 'j'}, NULL, "select the node below", move_down, .argument = 1},
    {{PRESS_PAGE_UP, 'K'}, NULL, "walk up to a regulator", walk, .argument = -1},
    {{PRESS_PAGE_DOWN, 'J'}, NULL, "walk down to a target", walk, .argument = 1},
    {{')'}, NULL, "widen, as far as an overview of all nodes", zoom, .argument = 1},
    {{'('}, NULL, "narrow, as far as the nearest neighbours", zoom, .argument = -1},
    {.help = NULL},
};

const struct view graph_view = {.title = "Graph",
                                .tab = TAB_SAMPLE,
                                .label = "graph",
                                .pane_place = PANE_QUARTER,
                                .state_size = sizeof(struct graph_state),
                                .section = "In the graph",
                                .actions = actions,
                                .hinted = SAMPLE_HINTS,
                                .follows_steps = true,
                                .shows_any_node = true,
                                .build = build,
                                .close = close_graph,
                                .draw = draw,
                                .explain = explain_details,
                                .choose = choose,
                                .click = click,
                                .node_at = node_at};
