#include "draw/wiring.h"

#include <limits.h>
#include <uchar.h>

#include "base/memory.h"

/* A cell is about twice as high as it is wide. */
enum {
    ACROSS_COST = 2,
    DOWN_COST = 4,
    BEND_COST = 7,
    CROSSING_COST = 30,
    BESIDE_COST = 2,
    CLUTTER_COST = 8,
    DETOUR_COST = 60,
    CROWDED_SEARCH = 120000
};

enum direction { UP, RIGHT, DOWN, LEFT, DIRECTIONS };
#define OPPOSITE(direction) (((direction) + 2) % DIRECTIONS)
#define ARM(direction) (1U << (direction))
#define IS_UPRIGHT(direction) ((direction) % 2 == 0)

struct track {
    int net;
    unsigned arms; /* none in an empty track */
    int head;      /* the direction of an arrowhead here, plus one */
};

struct spot {
    bool blocked;
    bool flanks_box;        /* a line here seems to end at the box beside it */
    struct track tracks[2]; /* the second crosses the first */
};

/* A state of the search is a cell and the direction in which the line entered it. */
struct state {
    int search; /* the rest is stale unless this is the present search */
    int cost, previous;
};

struct candidate {
    int estimate, state;
};

/* The spots have a blocked border, so that neighbours need no check. */
struct wiring {
    int width, height;
    int steps[DIRECTIONS];
    bool crowded;
    int search, visits_left;
    struct spot *spots;
    struct state *states;
    struct candidate *heap;
    int heap_count, heap_capacity;
};

static int cell_of(const struct wiring *wiring, int x, int y)
{
    return (y + 1) * wiring->steps[DOWN] + x + 1;
}

struct wiring *wiring_create(int width, int height, bool crowded)
{
    struct wiring *wiring = NEW(struct wiring, 1);
    int stride = width + 2, cells = stride * (height + 2);
    *wiring = (struct wiring){width,
                              height,
                              {-stride, 1, stride, -1},
                              crowded,
                              .visits_left = crowded ? CROWDED_SEARCH : INT_MAX,
                              .spots = NEW(struct spot, cells),
                              .states = NEW(struct state, cells * DIRECTIONS)};
    for (int cell = 0; cell < cells; cell++)
        wiring->spots[cell].blocked =
            cell < stride || cell >= cells - stride || (cell + 1) % stride < 2;
    return wiring;
}

void wiring_free(struct wiring *wiring)
{
    if (!wiring)
        return;
    free(wiring->spots);
    free(wiring->states);
    free(wiring->heap);
    free(wiring);
}

void wiring_block(struct wiring *wiring, struct box box)
{
    for (int x = MAX(box.x, 0); x < MIN(box.x + box.width, wiring->width); x++)
        wiring->spots[cell_of(wiring, x, box.y)].blocked = true;
    wiring->spots[cell_of(wiring, CLAMP(box.x - 1, -1, wiring->width), box.y)].flanks_box = true;
    wiring->spots[cell_of(wiring, CLAMP(box.x + box.width, -1, wiring->width), box.y)].flanks_box =
        true;
}

static void heap_push(struct wiring *wiring, struct candidate added)
{
    RESERVE(wiring->heap, wiring->heap_capacity, wiring->heap_count + 1);
    int at = wiring->heap_count++;
    for (; at > 0 && wiring->heap[(at - 1) / 2].estimate > added.estimate; at = (at - 1) / 2)
        wiring->heap[at] = wiring->heap[(at - 1) / 2];
    wiring->heap[at] = added;
}

static struct candidate heap_pop(struct wiring *wiring)
{
    struct candidate *heap = wiring->heap, top = heap[0], last = heap[--wiring->heap_count];
    int at = 0;
    for (int child = 1; child < wiring->heap_count; at = child, child = 2 * child + 1) {
        child += child + 1 < wiring->heap_count && heap[child + 1].estimate < heap[child].estimate;
        if (last.estimate <= heap[child].estimate)
            break;
        heap[at] = heap[child];
    }
    heap[at] = last;
    return top;
}

/* The direction from a cell into the box, if a line may end there; else -1. A box's last column
 * is often blank, and its brackets would make poor ends. */
static int port_of(const struct wiring *wiring, struct box box, int cell)
{
    int x = cell % wiring->steps[DOWN] - 1 - box.x, y = cell / wiring->steps[DOWN] - 1 - box.y;
    if (y == 0)
        return x == -1 ? RIGHT : x == box.width ? LEFT : -1;
    return abs(y) > 1 || x < 1 || x > box.width - 3 ? -1 : y < 0 ? DOWN : UP;
}

/* What it costs to enter a cell, or NO_ROUTE. Another line can only be crossed squarely. */
static int entry_cost(const struct wiring *wiring, int cell, int direction)
{
    const struct spot *spot = &wiring->spots[cell];
    int side = (direction + 1) % DIRECTIONS;
    if (spot->blocked || spot->tracks[1].arms || spot->tracks[0].head ||
        (spot->tracks[0].arms && spot->tracks[0].arms != (ARM(side) | ARM(OPPOSITE(side)))))
        return NO_ROUTE;
    int cost = (IS_UPRIGHT(direction) ? DOWN_COST : ACROSS_COST) +
               (spot->tracks[0].arms ? CROSSING_COST : 0);
    if (spot->flanks_box && (IS_UPRIGHT(direction) || spot->tracks[0].arms))
        return NO_ROUTE;
    for (int sign = -1; sign <= 1; sign += 2) {
        const struct spot *beside = spot + (ptrdiff_t)sign * wiring->steps[side];
        cost += beside->blocked                                   ? 1
                : beside->tracks[0].arms && IS_UPRIGHT(direction) ? BESIDE_COST
                                                                  : 0;
    }
    return cost;
}

/* What is left at the least, which makes the search A*. */
static int remaining(const struct wiring *wiring, int cell, struct box far)
{
    int x = cell % wiring->steps[DOWN] - 1, y = cell / wiring->steps[DOWN] - 1;
    int across = MAX(far.x - 1 - x, x - far.x - far.width), down = abs(y - far.y) - 1;
    return MAX(across, 0) * ACROSS_COST + MAX(down, 0) * DOWN_COST;
}

static void reach(struct wiring *wiring, struct box far, int cell, int direction, int cost,
                  int previous)
{
    int entry = entry_cost(wiring, cell, direction), position = cell * DIRECTIONS + direction;
    struct state *state = &wiring->states[position];
    if (entry == NO_ROUTE || (state->search == wiring->search && state->cost <= cost + entry))
        return;
    *state = (struct state){wiring->search, cost + entry, previous};
    heap_push(wiring, (struct candidate){state->cost + remaining(wiring, cell, far), position});
}

enum { FROM_HUB = -1, FROM_TRUNK = -2 };

static void start_search(struct wiring *wiring, const struct net *net, struct box far)
{
    wiring->search++;
    wiring->heap_count = 0;
    struct box hub = net->hub;
    for (int y = MAX(hub.y - 1, 0); y <= MIN(hub.y + 1, wiring->height - 1); y++)
        for (int x = MAX(hub.x - 1, 0); x <= MIN(hub.x + hub.width, wiring->width - 1); x++) {
            int cell = cell_of(wiring, x, y), port = port_of(wiring, hub, cell);
            int off_centre = y == hub.y ? 0 : abs(2 * (x - hub.x) + 2 - hub.width) / 3;
            if (port >= 0 && !wiring->spots[cell].tracks[0].arms)
                reach(wiring, far, cell, OPPOSITE(port), off_centre, FROM_HUB);
        }
    for (int cell = 0;
         wiring->crowded && cell <= cell_of(wiring, wiring->width, wiring->height - 1); cell++) {
        const struct track *tracks = wiring->spots[cell].tracks;
        if (!tracks[0].arms || tracks[0].net != net->id || tracks[0].head || tracks[1].arms ||
            wiring->spots[cell].flanks_box)
            continue;
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            const struct spot *next = &wiring->spots[cell + wiring->steps[direction]];
            if (!next->flanks_box && !next->tracks[0].arms)
                reach(wiring, far, cell + wiring->steps[direction], direction, 0, FROM_TRUNK);
        }
    }
}

/* The cost of leaving a state in a direction, or NO_ROUTE. */
static int turn_cost(const struct wiring *wiring, int position, int direction, bool is_head)
{
    int entered = position % DIRECTIONS;
    if (direction == entered)
        return 0;
    const struct spot *spot = &wiring->spots[position / DIRECTIONS];
    if (is_head || direction == OPPOSITE(entered) || spot->tracks[0].arms || spot->flanks_box)
        return NO_ROUTE;
    /* A bend right beside another line reads as a junction. */
    int cost = BEND_COST;
    for (int side = 0; side < DIRECTIONS; side++)
        cost += spot[wiring->steps[side]].tracks[0].arms ? CLUTTER_COST : 0;
    return cost;
}

static void lay(struct wiring *wiring, const struct net *net, int position, int leaving)
{
    int head = net->into_hub ? 0 : leaving + 1;
    for (;; head = 0) {
        int cell = position / DIRECTIONS, entered = position % DIRECTIONS;
        int previous = wiring->states[position].previous;
        if (previous == FROM_HUB && net->into_hub)
            head = OPPOSITE(entered) + 1;
        struct track *tracks = wiring->spots[cell].tracks;
        tracks[tracks[0].arms != 0] =
            (struct track){net->id, ARM(leaving) | ARM(OPPOSITE(entered)), head};
        if (previous == FROM_TRUNK)
            wiring->spots[cell - wiring->steps[entered]].tracks[0].arms |= ARM(entered);
        if (previous < 0)
            return;
        position = previous;
        leaving = entered;
    }
}

/* A loop must leave its box far enough to be seen. */
static bool is_too_short(const struct wiring *wiring, const struct net *net, struct box far,
                         int position)
{
    int length = 0;
    for (; position >= 0 && length < 5; position = wiring->states[position].previous)
        length++;
    return net->hub.x == far.x && net->hub.y == far.y && length < 5;
}

int wiring_connect(struct wiring *wiring, const struct net *net, struct box far)
{
    /* In a crowd, a line that winds about is harder to read than none. */
    int direct =
        remaining(wiring, cell_of(wiring, net->hub.x + net->hub.width / 2, net->hub.y), far);
    int best = wiring->crowded ? direct * 3 / 2 + DETOUR_COST : INT_MAX;
    int best_position = -1, best_port = -1;
    start_search(wiring, net, far);
    while (wiring->heap_count > 0 && wiring->visits_left-- > 0) {
        struct candidate next = heap_pop(wiring);
        struct state state = wiring->states[next.state];
        int cell = next.state / DIRECTIONS, port = port_of(wiring, far, cell);
        if (next.estimate >= best)
            break;
        if (next.estimate > state.cost + remaining(wiring, cell, far))
            continue;
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            bool arrives = direction == port;
            int turn = turn_cost(wiring, next.state, direction,
                                 net->into_hub ? state.previous == FROM_HUB : arrives);
            if (turn == NO_ROUTE)
                continue;
            if (!arrives) {
                reach(wiring, far, cell + wiring->steps[direction], direction, state.cost + turn,
                      next.state);
            } else if (state.cost + turn < best && !wiring->spots[cell].tracks[0].arms &&
                       !is_too_short(wiring, net, far, next.state)) {
                best = state.cost + turn;
                best_position = next.state;
                best_port = port;
            }
        }
    }
    if (best_position < 0)
        return NO_ROUTE;
    lay(wiring, net, best_position, best_port);
    return best;
}

void wiring_remove(struct wiring *wiring, int net)
{
    for (int cell = 0; cell <= cell_of(wiring, wiring->width, wiring->height - 1); cell++) {
        struct track *tracks = wiring->spots[cell].tracks;
        for (int i = 1; i >= 0; i--)
            if (tracks[i].arms && tracks[i].net == net) {
                tracks[i] = tracks[1];
                tracks[1] = (struct track){0};
            }
    }
}

int wiring_crossings(const struct wiring *wiring)
{
    int count = 0;
    for (int cell = 0; cell <= cell_of(wiring, wiring->width, wiring->height - 1); cell++)
        count += wiring->spots[cell].tracks[1].arms != 0;
    return count;
}

/* A branch is a dot, since the T shapes mean inhibition. */
static uint32_t glyph(struct track track, enum sign sign)
{
    if (track.head)
        return sign == SIGN_DUAL ? '?' : (sign == SIGN_PLUS ? U"▲▶▼◀" : U"┬┤┴├")[track.head - 1];
    return (sign == SIGN_MINUS ? U"•••└•╎┌••┘╌•┐•••" : U"•••└•│┌••┘─•┐•••")[track.arms];
}

void wiring_draw(const struct wiring *wiring, struct pane pane, const struct stroke *strokes)
{
    for (int y = 0; y < wiring->height; y++)
        for (int x = 0; x < wiring->width; x++) {
            const struct track *tracks = wiring->spots[cell_of(wiring, x, y)].tracks;
            /* At a crossing the upright line is drawn last, and so passes over. */
            for (int i = 0, first = (tracks[0].arms & ARM(UP)) != 0; i < 2; i++) {
                struct track track = tracks[first ^ i];
                if (track.arms && strokes[track.net].sign != SIGN_NONE)
                    draw_char(pane, x, y, strokes[track.net].style,
                              glyph(track, strokes[track.net].sign));
            }
        }
}
