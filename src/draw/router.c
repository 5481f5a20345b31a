#include "draw/router.h"

#include <string.h>

#include "base/memory.h"

/* A cell is about twice as high as it is wide. */
enum {
    ACROSS_COST = 2,
    DOWN_COST = 4,
    BEND_COST = 7,
    CROSSING_COST = 30,
    BRANCH_COST = 12,
    BESIDE_COST = 5,
    HUGGING_COST = 2, /* along a box, where other lines must end */
    CLUTTER_COST = 8,
    DETOUR_COST = 220,
    MOST_COST = 1024,
    BLOCKED = -1,
};

enum { FROM_HUB = -1, FROM_TRUNK = -2 };

/* A state of the search is a cell and the direction in which the line entered it. */
struct state {
    int search; /* the rest is stale unless this is the present search */
    int previous;
    short cost;
    bool is_settled;
};

struct queue_entry {
    int state, next;
    short x, y;
};

/* The search is A*. Costs are small whole numbers, so its queue is a list for each. */
struct router {
    const struct board *board;
    const struct wire *wire;
    int search, effort;
    struct state *states;
    struct queue_entry *candidates; /* from 1 */
    int candidate_count, candidate_capacity;
    int queues[MOST_COST];
    int lowest, limit;
};

struct router *router_create(const struct board *board, int effort)
{
    struct router *router = NEW(struct router, 1);
    router->board = board;
    router->effort = effort;
    router->states = NEW(struct state, board->cell_count * DIRECTIONS);
    return router;
}

void router_free(struct router *router)
{
    free(router->states);
    free(router->candidates);
    free(router);
}

/* The direction from a cell into the box, if a line may end there; else -1. Brackets would make
 * poor ends. */
static int port_of(struct label_box box, int x, int y)
{
    x -= box.x;
    y -= box.y;
    if (y == 0 && (x == -1 || x == box.width))
        return x < 0 ? RIGHT : LEFT;
    if (abs(y) != 1 || x < 1 || x > box.solid - 2)
        return -1;
    return y < 0 ? DOWN : UP;
}

/* A loop leaves the right half of its box and enters the left, so that it is wide enough to see. */
static int port_at_end(const struct wire *wire, bool at_hub, int x, int y)
{
    bool is_loop = wire->hub.x == wire->far.x && wire->hub.y == wire->far.y;
    if (is_loop && (at_hub ? x <= box_middle(wire->hub) : x >= box_middle(wire->hub)))
        return -1;
    return port_of(at_hub ? wire->hub : wire->far, x, y);
}

/* About what is left to pay. A little too much makes the search far quicker. */
static int remaining(struct label_box far, int x, int y)
{
    int across = MAX(MAX(far.x - 1 - x, x - far.x - far.width), 0);
    int down = MAX(abs(y - far.y) - 1, 0);
    return (across * ACROSS_COST + down * DOWN_COST) * 5 / 4 + (across && down ? BEND_COST : 0);
}

/* Another net can only be crossed squarely, and nothing may pass right beside a branch. */
static int entry_cost(const struct router *router, int cell, int direction)
{
    const struct board_cell *spot = &router->board->spots[cell];
    bool is_upright = IS_UPRIGHT(direction);
    if (spot->is_box || spot->is_border || (spot->flanks_box && (is_upright || spot->arms)))
        return BLOCKED;
    if (spot->arms && (spot->arms != (is_upright ? LEVEL_ARMS : UPRIGHT_ARMS) || spot->is_crossed ||
                       spot->is_head || spot->net == router->wire->net))
        return BLOCKED;
    if (is_branch(spot[-1].arms) || is_branch(spot[1].arms))
        return BLOCKED;
    int cost = spot->arms ? CROSSING_COST : 0, below = router->board->steps[DOWN];
    if (is_upright)
        return cost + DOWN_COST + BESIDE_COST * ((spot[-1].arms != 0) + (spot[1].arms != 0));
    return cost + ACROSS_COST + (spot[-below].is_box || spot[below].is_box ? HUGGING_COST : 0);
}

static void reach(struct router *router, int x, int y, int direction, int cost, int previous)
{
    int cell = board_cell(router->board, x, y), position = cell * DIRECTIONS + direction;
    struct state *state = &router->states[position];
    bool is_known = state->search == router->search;
    if (is_known && (state->is_settled || state->cost <= cost + ACROSS_COST))
        return;
    int entry = entry_cost(router, cell, direction);
    if (entry == BLOCKED || (is_known && state->cost <= cost + entry))
        return;
    int estimate = MAX(cost + entry + remaining(router->wire->far, x, y), router->lowest);
    if (estimate >= router->limit)
        return;
    *state = (struct state){router->search, previous, (short)(cost + entry), false};
    PUSH(router->candidates, router->candidate_count, router->candidate_capacity,
         (struct queue_entry){position, router->queues[estimate], (short)x, (short)y});
    router->queues[estimate] = router->candidate_count - 1;
}

static void go_on(struct router *router, int x, int y, int direction, int cost, int previous)
{
    static const int across[] = {0, 1, 0, -1}, down[] = {-1, 0, 1, 0};
    reach(router, x + across[direction], y + down[direction], direction, cost, previous);
}

/* Ends that stand side by side run together. */
static int end_cost(const struct board_cell *spot, int port)
{
    return IS_UPRIGHT(port) && (spot[-1].arms || spot[1].arms) ? CLUTTER_COST : 0;
}

static void start_at_hub(struct router *router)
{
    const struct board *board = router->board;
    struct label_box hub = router->wire->hub;
    for (int y = hub.y - 1; y <= hub.y + 1; y++)
        for (int x = hub.x - 1; x <= hub.x + hub.width; x++) {
            int port = port_at_end(router->wire, true, x, y);
            int off_centre = y == hub.y ? 0 : abs(x - box_middle(hub)) * 2 / 3;
            const struct board_cell *spot = &board->spots[board_cell(board, x, y)];
            if (port >= 0 && !spot->is_border && !spot->arms)
                reach(router, x, y, OPPOSITE(port), off_centre + end_cost(spot, port), FROM_HUB);
        }
}

/* A dot has no arms to show what it joins, so all that is next to it must be plain. */
static bool may_branch(const struct board *board, int cell)
{
    const struct board_cell *spot = &board->spots[cell];
    if (spot->is_head || spot->is_crossed)
        return false;
    for (int side = 0; side < DIRECTIONS; side++) {
        const struct board_cell *next = spot + board->steps[side];
        bool is_foreign = next->is_crossed || (next->arms && !(spot->arms & ARM(side)));
        if (next->is_box || is_branch(next->arms) || (is_foreign && !IS_UPRIGHT(side)))
            return false;
    }
    return true;
}

static void start_at_trunk(struct router *router, const struct wire *trunk)
{
    const struct board *board = router->board;
    for (int i = 0; i < trunk->length; i++) {
        int cell = trunk->legs[i].cell;
        if (!may_branch(board, cell))
            continue;
        for (int side = 0; side < DIRECTIONS; side++)
            if (!board->spots[cell + board->steps[side]].arms)
                go_on(router, board_x(board, cell), board_y(board, cell), side, BRANCH_COST,
                      FROM_TRUNK);
    }
}

/* A bend right beside another line reads as a junction. */
static int bend_cost(const struct board *board, const struct board_cell *spot)
{
    if (spot->arms || spot->flanks_box)
        return BLOCKED;
    int cost = BEND_COST;
    for (int side = 0; side < DIRECTIONS; side++)
        cost += spot[board->steps[side]].arms ? CLUTTER_COST : 0;
    return cost;
}

/* Tries each way on from a state. True if one enters the far box, more cheaply than any before. */
static bool expand(struct router *router, struct queue_entry at)
{
    struct state state = router->states[at.state];
    const struct board_cell *spot = &router->board->spots[at.state / DIRECTIONS];
    int entered = at.state % DIRECTIONS, port = port_at_end(router->wire, false, at.x, at.y);
    bool is_head = router->wire->into_hub && state.previous == FROM_HUB, arrives = false;
    int bend = is_head ? BLOCKED : bend_cost(router->board, spot);
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        bool turns = direction != entered;
        if (direction == OPPOSITE(entered) || (turns && bend == BLOCKED))
            continue;
        int cost = state.cost + (turns ? bend : 0);
        if (direction != port) {
            go_on(router, at.x, at.y, direction, cost, at.state);
            continue;
        }
        cost += end_cost(spot, direction);
        if (cost < router->limit && !spot->arms && (!turns || router->wire->into_hub)) {
            router->limit = cost;
            arrives = true;
        }
    }
    return arrives;
}

/* Returns the last step of the best way; its state is -1 if there is none. */
static struct queue_entry search(struct router *router)
{
    struct queue_entry best = {.state = -1};
    while (router->lowest < router->limit && router->effort > 0) {
        int *queue = &router->queues[router->lowest];
        if (*queue == 0) {
            router->lowest++;
            continue;
        }
        struct queue_entry next = router->candidates[*queue];
        *queue = next.next;
        if (router->states[next.state].is_settled)
            continue;
        router->states[next.state].is_settled = true;
        router->effort--;
        if (expand(router, next))
            best = next;
    }
    return best;
}

struct path {
    struct wire_cell *legs;
    int length, capacity;
};

/* Continues a path from where it branched off, as far as the hub. */
static void follow_trunk(const struct router *router, struct path *path, const struct wire *others,
                         int count)
{
    struct wire_cell last = path->legs[path->length - 1];
    int fork = last.cell + router->board->steps[last.to_hub];
    for (const struct wire *trunk = others; trunk < others + count; trunk++)
        for (int i = 0; trunk->net == router->wire->net && i < trunk->length; i++) {
            if (trunk->legs[i].cell != fork)
                continue;
            PUSH(path->legs, path->length, path->capacity,
                 (struct wire_cell){fork, trunk->legs[i].to_hub, OPPOSITE(last.to_hub)});
            while (++i < trunk->length)
                PUSH(path->legs, path->length, path->capacity, trunk->legs[i]);
            return;
        }
}

/* The search cannot see the line that it is making, which may meet itself or pass its own fork. */
static bool is_tangled(const struct path *path, bool branches, const struct board *board)
{
    struct wire_cell last = path->legs[path->length - 1];
    int fork = last.cell + board->steps[last.to_hub];
    for (int i = 0; i < path->length - 1; i++) {
        if (branches && abs(path->legs[i].cell - fork) == 1)
            return true;
        for (int j = i + 1; j < path->length; j++)
            if (path->legs[i].cell == path->legs[j].cell)
                return true;
    }
    return false;
}

bool router_find(struct router *router, struct wire *wire, const struct wire *others, int count)
{
    int direct = remaining(wire->far, box_middle(wire->hub), wire->hub.y);
    router->wire = wire;
    router->search++;
    router->candidate_count = 1;
    router->lowest = 0;
    router->limit = MIN(direct * 3 / 2 + DETOUR_COST, MOST_COST);
    memset(router->queues, 0, sizeof router->queues);
    start_at_hub(router);
    for (const struct wire *other = others; other < others + count; other++)
        if (other->net == wire->net)
            start_at_trunk(router, other);
    struct queue_entry end = search(router);
    if (end.state < 0)
        return false;

    struct path path = {0};
    int position = end.state, to_far = port_of(wire->far, end.x, end.y);
    do {
        int entered = position % DIRECTIONS;
        PUSH(path.legs, path.length, path.capacity,
             (struct wire_cell){position / DIRECTIONS, OPPOSITE(entered), to_far});
        to_far = entered;
        position = router->states[position].previous;
    } while (position >= 0);
    if (is_tangled(&path, position == FROM_TRUNK, router->board)) {
        free(path.legs);
        return false;
    }
    if (position == FROM_TRUNK)
        follow_trunk(router, &path, others, count);
    wire->legs = path.legs;
    wire->length = path.length;
    return true;
}
