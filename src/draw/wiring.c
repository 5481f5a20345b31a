#include "draw/wiring.h"

#include <stdint.h>

#include "base/memory.h"
#include "draw/router.h"

#define FEW_EDGES 10
#define BEND_STRAIN 4
#define CROSSING_STRAIN 40

struct wiring {
    struct board board;
    struct router *router;
    struct wire *wires;
    int count;
};

/* An edge joins the net of whichever end has more to share it with. A loop has its own. */
static struct wire plan_wire(const struct graph *graph, const struct label_box *boxes,
                             const struct edge *edge)
{
    enum { LOOP_NET, NETS_PER_NODE = 2 * (SIGN_DUAL + 1) };
    int leaving = 0, arriving = 0;
    FOR_TARGETS (other, graph, edge->source)
        leaving += other->sign == edge->sign;
    FOR_REGULATORS (other, graph, edge->target)
        arriving += other->sign == edge->sign;
    bool is_loop = edge->source == edge->target, into_hub = !is_loop && arriving > leaving;
    int hub = into_hub ? edge->target : edge->source, far = into_hub ? edge->source : edge->target;
    int kind = is_loop ? LOOP_NET : 2 * (int)edge->sign + into_hub;
    return (struct wire){hub * NETS_PER_NODE + kind, boxes[hub], boxes[far], into_hub, NULL, 0};
}

struct wiring *wiring_create(const struct graph *graph, const struct label_box *boxes, int width,
                             int height, int effort)
{
    struct wiring *wiring = NEW(struct wiring, 1);
    wiring->board = board_create(width, height);
    wiring->router = router_create(&wiring->board, effort);
    wiring->wires = NEW(struct wire, graph->edge_count);
    wiring->count = graph->edge_count;
    for (int node = 0; node < graph->node_count; node++)
        board_set_box(&wiring->board, boxes[node], true);
    for (int i = 0; i < graph->edge_count; i++)
        wiring->wires[i] = plan_wire(graph, boxes, &graph->edges[i]);
    /* Where there are few, an arrow each is plainer than a shared trunk. */
    for (int i = 0; graph->edge_count <= FEW_EDGES && i < graph->edge_count; i++)
        wiring->wires[i].net = i;
    return wiring;
}

void wiring_free(struct wiring *wiring)
{
    if (!wiring)
        return;
    for (int i = 0; i < wiring->count; i++)
        free(wiring->wires[i].legs);
    free(wiring->wires);
    router_free(wiring->router);
    free(wiring->board.spots);
    free(wiring);
}

void wiring_remove_box(struct wiring *wiring, struct label_box box)
{
    board_set_box(&wiring->board, box, false);
}

bool wiring_connect(struct wiring *wiring, int edge)
{
    struct wire *wire = &wiring->wires[edge];
    if (!router_find(wiring->router, wire, wiring->wires, wiring->count))
        return false;
    board_lay(&wiring->board, wire);
    return true;
}

/* Returns the wire as it was, with its legs. */
static struct wire take_up(struct wiring *wiring, int edge)
{
    struct wire taken = wiring->wires[edge];
    wiring->wires[edge].legs = NULL;
    wiring->wires[edge].length = 0;
    board_lift(&wiring->board, &taken);
    for (int i = 0; i < wiring->count; i++)
        if (wiring->wires[i].net == taken.net)
            board_lay(&wiring->board, &wiring->wires[i]);
    return taken;
}

void wiring_disconnect(struct wiring *wiring, int edge)
{
    free(take_up(wiring, edge).legs);
}

static bool passes_near(const struct board *board, const struct wire *wire, struct label_box box)
{
    for (int i = 0; i < wire->length; i++) {
        int x = board_x(board, wire->legs[i].cell), y = board_y(board, wire->legs[i].cell);
        if (abs(y - box.y) <= 1 && x >= box.x - 2 && x <= box.x + box.width + 1)
            return true;
    }
    return false;
}

bool wiring_force(struct wiring *wiring, int edge)
{
    const struct wire *wire = &wiring->wires[edge];
    const struct label_box ends[] = {wire->far, wire->hub};
    for (int end = 0; end < COUNT_OF(ends); end++) {
        for (int i = 0; i < wiring->count; i++)
            if (passes_near(&wiring->board, &wiring->wires[i], ends[end]))
                wiring_disconnect(wiring, i);
        if (wiring_connect(wiring, edge))
            return true;
    }
    return false;
}

bool wiring_has_line(const struct wiring *wiring, int edge)
{
    return wiring->wires[edge].length > 0;
}

void wiring_tidy(struct wiring *wiring)
{
    for (int edge = 0; edge < wiring->count; edge++) {
        if (!wiring_has_line(wiring, edge))
            continue;
        struct wire before = take_up(wiring, edge);
        if (wiring_connect(wiring, edge)) {
            free(before.legs);
        } else {
            wiring->wires[edge] = before;
            board_lay(&wiring->board, &before);
        }
    }
}

int wiring_crossings(const struct wiring *wiring)
{
    return wiring->board.crossings;
}

int wiring_strain(const struct wiring *wiring)
{
    int strain = CROSSING_STRAIN * wiring->board.crossings;
    for (const struct wire *wire = wiring->wires; wire < wiring->wires + wiring->count; wire++)
        for (const struct wire_cell *leg = wire->legs; leg && leg < wire->legs + wire->length;
             leg++) {
            strain += IS_UPRIGHT(leg->to_hub) ? 2 : 1;
            strain += leg->to_hub == OPPOSITE(leg->to_far) ? 0 : BEND_STRAIN;
        }
    return strain;
}

/* A branch is a dot, since the T shapes mean inhibition. */
static uint32_t line_glyph(unsigned arms, enum sign sign)
{
    return (sign == SIGN_MINUS ? U"•••└•╎┌••┘╌•┐•••" : U"•••└•│┌••┘─•┐•••")[arms];
}

static uint32_t head_glyph(int direction, enum sign sign)
{
    if (sign == SIGN_DUAL)
        return '?';
    return (sign == SIGN_PLUS ? U"▲▶▼◀" : U"┬┤┴├")[direction];
}

/* Draws a wire's end, which goes on to the label where that falls short of its box. */
static void draw_end(const struct board *board, struct pane pane, const struct wire *wire,
                     bool at_hub, struct stroke stroke)
{
    struct wire_cell leg = wire->legs[at_hub ? wire->length - 1 : 0];
    int direction = at_hub ? leg.to_hub : leg.to_far;
    int x = board_x(board, leg.cell), y = board_y(board, leg.cell);
    bool is_head = at_hub == wire->into_hub;
    int label_end =
        (at_hub ? wire->hub : wire->far).x + (is_head ? stroke.target_width : stroke.source_width);
    while (direction == LEFT && x > label_end)
        draw_char(pane, --x, y, stroke.style, line_glyph(LEVEL_ARMS, stroke.sign));
    if (is_head)
        draw_char(pane, x, y, stroke.style, head_glyph(direction, stroke.sign));
}

static void draw_wire(const struct board *board, struct pane pane, const struct wire *wire,
                      struct stroke stroke, unsigned *drawn_arms)
{
    for (const struct wire_cell *leg = wire->legs; leg < wire->legs + wire->length; leg++) {
        unsigned *arms = &drawn_arms[leg->cell];
        if (!board->spots[leg->cell].is_crossed)
            *arms |= leg_arms(*leg);
        else if (*arms != UPRIGHT_ARMS || IS_UPRIGHT(leg->to_hub))
            *arms = leg_arms(*leg);
        else
            continue; /* The upright line passes over. */
        draw_char(pane, board_x(board, leg->cell), board_y(board, leg->cell), stroke.style,
                  line_glyph(*arms, stroke.sign));
    }
    draw_end(board, pane, wire, false, stroke);
    draw_end(board, pane, wire, true, stroke);
}

void wiring_draw(const struct wiring *wiring, struct pane pane, const struct stroke *strokes)
{
    unsigned *drawn_arms = NEW(unsigned, wiring->board.cell_count);
    for (int role = 0; role < ROLE_COUNT; role++)
        for (int i = 0; i < wiring->count; i++)
            if (wiring_has_line(wiring, i) && strokes[i].sign != SIGN_NONE &&
                (strokes[i].style & ROLE_MASK) == role)
                draw_wire(&wiring->board, pane, &wiring->wires[i], strokes[i], drawn_arms);
    free(drawn_arms);
}
