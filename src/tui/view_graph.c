#include "base/memory.h"
#include "tui/views.h"

#define MOST_USED 256

/* Returns how many edges this step used, and flags the nodes that it changed. */
static int read_step(const struct app *app, struct edge *used, bool *stepped)
{
    const struct graph *graph = app->study.graph;
    int count = 0;
    for (int i = cursor_step(&app->cursor)->first; i < app->cursor.position; i++) {
        const struct event *event = &app->solution.trace.events[i];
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

/* On the title's rule, just above the pane. */
static void draw_omissions(struct pane pane, const struct omissions *omissions)
{
    struct pane rule = {pane.canvas, pane.x + 8, pane.y - 1, pane.width - 8, 1};
    struct text text = {0};
    if (omissions->nodes_above || omissions->nodes_below)
        text_addf(&text, "↑%d ↓%d nodes; ", omissions->nodes_above, omissions->nodes_below);
    text_add(&text, text.length ? "its edges" : "edges of selection and step");
    if (omissions->edges)
        text_addf(&text, ", %d not drawn", omissions->edges);
    draw_textf(rule, 0, 0, ROLE_FAINT, "─ %s ", text.data);
    text_free(&text);
}

static void draw(struct app *app, struct screen *screen, struct pane whole)
{
    int nodes = app_node_count(app);
    struct edge used[MOST_USED];
    bool *stepped = NEW(bool, nodes);
    char *marks = NEW(char, nodes);
    for (int node = 0; node < nodes; node++)
        marks[node] = node_mark(app, node);
    struct scene scene = {app->study.graph,
                          app->profile,
                          marks,
                          stepped,
                          app->selected,
                          used,
                          read_step(app, used, stepped),
                          &app->pan};
    screen->rows = draw_details(app, whole);
    struct omissions omissions =
        diagram_draw(&app->diagram, app->study.model, screen->rows, &scene);
    if (omissions.dense)
        draw_omissions(screen->rows, &omissions);
    free(stepped);
    free(marks);
}

void graph_move_across(struct app *app, int direction)
{
    app_select(app, diagram_neighbour(&app->diagram, app->selected, direction, 0));
}

void graph_move_down(struct app *app, int direction)
{
    app_select(app, diagram_neighbour(&app->diagram, app->selected, 0, direction));
}

void graph_pan(struct app *app, int direction)
{
    app->pan += direction * MAX(app->diagram.height / 2 * 2 - 2, 2);
}

const struct view graph_view = {"Graph", .draw = draw};
