#include "eye.h"

#include <stdint.h>

#include "base/memory.h"
#include "support.h"

enum { UP, RIGHT, DOWN, LEFT, NOWHERE = -1 };
static const int steps[][2] = {{0, -1}, {1, 0}, {0, 1}, {-1, 0}};

struct point {
    int x, y;
};

struct eye {
    struct pane pane;
    const struct graph *graph;
    int *owners;  /* by cell: the node whose label covers it, plus one */
    bool *walked; /* by cell */
    bool *found;  /* by edge */
    int found_count;
    int target; /* with the sign, that of the arrowhead being followed */
    enum sign sign;
};

#define SEE(condition) ((condition) ? (void)0 : fail_with_picture(eye, __LINE__, #condition))

static _Noreturn void fail_with_picture(const struct eye *eye, int line, const char *condition)
{
    struct text picture = {0};
    canvas_dump(eye->pane.canvas, &picture);
    fputs(picture.data, stderr);
    fail_test(__FILE__, line, "%s", condition);
}

static struct point beside(struct point at, int direction)
{
    return (struct point){at.x + steps[direction][0], at.y + steps[direction][1]};
}

static int cell_of(const struct eye *eye, struct point at)
{
    bool inside = at.x >= 0 && at.y >= 0 && at.x < eye->pane.width && at.y < eye->pane.height;
    return inside ? at.y * eye->pane.width + at.x : NOWHERE;
}

static uint32_t code_at(const struct eye *eye, struct point at)
{
    struct pane pane = eye->pane;
    if (cell_of(eye, at) == NOWHERE)
        return ' ';
    return pane.canvas->cells[(pane.y + at.y) * pane.canvas->width + pane.x + at.x].code;
}

static int node_at(const struct eye *eye, struct point at)
{
    return cell_of(eye, at) == NOWHERE ? NOWHERE : eye->owners[cell_of(eye, at)] - 1;
}

/* Outside the labels. */
static int symbol_at(const struct eye *eye, struct point at, const uint_least32_t *symbols)
{
    for (int i = 0; symbols[i] && node_at(eye, at) == NOWHERE; i++)
        if (symbols[i] == code_at(eye, at))
            return i;
    return NOWHERE;
}

static bool has_arm(const struct eye *eye, struct point at, int direction)
{
    static const uint_least32_t *const with_arm[] = {U"│╎└┘", U"─╌└┌", U"│╎┌┐", U"─╌┐┘"};
    return symbol_at(eye, at, with_arm[direction]) != NOWHERE;
}

static void arrive(struct eye *eye, int source)
{
    const struct edge *edge = graph_edge(eye->graph, source, eye->target);
    SEE(edge && edge->sign == eye->sign && !eye->found[edge - eye->graph->edges]);
    eye->found[edge - eye->graph->edges] = true;
    eye->found_count++;
}

/* Where an arrowhead points. One of either sign has no shape to tell, and points at its node. */
static int head_direction(const struct eye *eye, struct point at)
{
    int head = symbol_at(eye, at, U"▲▶▼◀┬┤┴├?");
    if (head < 8)
        return head == NOWHERE ? NOWHERE : head % 4;
    int direction = UP;
    while (direction < LEFT && node_at(eye, beside(at, direction)) == NOWHERE)
        direction++;
    return direction;
}

/* Follows a line away from an arrowhead, down every branch, to the nodes at which it starts. */
static void follow(struct eye *eye, struct point at, int direction) /* NOLINT(misc-no-recursion) */
{
    at = beside(at, direction);
    if (node_at(eye, at) != NOWHERE) {
        arrive(eye, node_at(eye, at));
        return;
    }
    if (head_direction(eye, at) == direction) /* another target of the same source */
        return;
    int back = (direction + 2) % 4, straight = symbol_at(eye, at, U"│─╎╌");
    bool is_dot = code_at(eye, at) == U'•';
    if (!is_dot && !has_arm(eye, at, back)) {
        SEE(straight % 2 == 0); /* Only a level line may pass under another. */
        follow(eye, at, direction);
        return;
    }
    SEE(straight == NOWHERE || (straight >= 2) == (eye->sign == SIGN_MINUS));
    eye->walked[cell_of(eye, at)] = true;
    int ways = 0;
    for (int way = UP; way <= LEFT; way++) {
        struct point next = beside(at, way);
        bool is_joined = has_arm(eye, next, (way + 2) % 4) || head_direction(eye, next) == way;
        SEE(!is_dot || node_at(eye, next) == NOWHERE);
        if (way != back && (is_dot ? is_joined : has_arm(eye, at, way))) {
            follow(eye, at, way);
            ways++;
        }
    }
    SEE(is_dot ? ways > 1 : ways == 1);
}

static void follow_every_arrowhead(struct eye *eye)
{
    int cells = eye->pane.width * eye->pane.height;
    for (int cell = 0; cell < cells; cell++) {
        struct point at = {cell % eye->pane.width, cell / eye->pane.width};
        int direction = head_direction(eye, at);
        if (direction == NOWHERE)
            continue;
        eye->sign = symbol_at(eye, at, U"▲▶▼◀") == NOWHERE ? SIGN_MINUS : SIGN_PLUS;
        eye->sign = code_at(eye, at) == '?' ? SIGN_DUAL : eye->sign;
        eye->target = node_at(eye, beside(at, direction));
        SEE(eye->target != NOWHERE);
        follow(eye, at, (direction + 2) % 4);
    }
    for (int cell = 0; cell < cells; cell++) {
        struct point at = {cell % eye->pane.width, cell / eye->pane.width};
        SEE(eye->walked[cell] || symbol_at(eye, at, U"│─╎╌└┘┌┐•") == NOWHERE);
    }
}

/* Takes in a label, and returns the count of hidden edges after it. */
static int read_label(struct eye *eye, struct label_box box, const char *name, int node)
{
    struct point at = {box.x, box.y};
    SEE(symbol_at(eye, at, U"[(") != NOWHERE);
    for (at.x++; code_at(eye, at) == ' ';)
        at.x++;
    for (; *name > ' ' && *name <= '~' && code_at(eye, at) != U'…'; at.x++, name++)
        SEE(code_at(eye, at) == (uint32_t)*name);
    for (at.x = box.x + box.solid - 1; symbol_at(eye, at, U"])") == NOWHERE; at.x++)
        SEE(at.x < box.x + box.width);
    int hidden = 0;
    if (code_at(eye, beside(at, RIGHT)) == '+')
        for (at.x++; symbol_at(eye, beside(at, RIGHT), U"0123456789") != NOWHERE; at.x++)
            hidden = 10 * hidden + (int)(code_at(eye, beside(at, RIGHT)) - '0');
    for (; at.x >= box.x; at.x--) {
        SEE(node_at(eye, at) == NOWHERE);
        eye->owners[cell_of(eye, at)] = node + 1;
    }
    return hidden;
}

static void check_edges_of(const struct eye *eye, const struct subgraph *shown, int node,
                           int hidden)
{
    const struct graph *graph = eye->graph;
    FOR_REGULATORS (edge, graph, node) {
        SEE(eye->found[edge - graph->edges] == (part_find(shown, edge->source) >= 0));
        hidden -= !eye->found[edge - graph->edges];
    }
    FOR_TARGETS (edge, graph, node)
        hidden -= part_find(shown, edge->target) < 0;
    SEE(hidden == 0);
}

int check_picture(const struct diagram *diagram, struct pane pane, const struct model *model,
                  const struct graph *graph)
{
    const struct figure *figure = diagram->figure;
    require(figure);
    int cells = pane.width * pane.height, hidden[MOST_SHOWN] = {0};
    struct eye eye = {pane, graph, NEW(int, cells), NEW(bool, cells),
                      .found = NEW(bool, graph->edge_count)};
    struct subgraph shown = figure_shown(figure);
    for (int i = 0; i < shown.count; i++) {
        int node = shown.nodes[i];
        hidden[i] = read_label(&eye, figure->boxes[part_find(&figure->part, node)],
                               model->nodes[node].name, node);
    }
    follow_every_arrowhead(&eye);
    for (int i = 0; i < shown.count; i++)
        check_edges_of(&eye, &shown, shown.nodes[i], hidden[i]);
    free(eye.owners);
    free(eye.walked);
    free(eye.found);
    return eye.found_count;
}
