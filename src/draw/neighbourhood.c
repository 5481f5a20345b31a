#include "draw/neighbourhood.h"

#include <limits.h>

#include "base/memory.h"

#define MOST_CANDIDATES 256
#define CENTRE_CANDIDATES 48 /* of each kind; a hub may have a hundred thousand */
#define OTHER_CANDIDATES 5

enum neighbour_kind { REGULATOR, TARGET };

struct neighbour {
    int node;
    int distance; /* from the centre */
    enum neighbour_kind side;
    bool is_used, is_taken;
    int edges; /* that it would bring in */
};

struct neighbour_choice {
    const struct scene *scene;
    struct neighbourhood_limits reach;
    struct subgraph part;
    int edges, taken[2];
    struct neighbour candidates[MOST_CANDIDATES];
    int count;
};

int part_find(const struct subgraph *part, int node)
{
    for (int i = 0; i < part->count; i++)
        if (part->nodes[i] == node)
            return i;
    return -1;
}

static int edges_between(const struct graph *graph, int a, int b)
{
    return (graph_edge(graph, a, b) != NULL) + (a != b && graph_edge(graph, b, a));
}

static void consider(struct neighbour_choice *choice, struct neighbour added)
{
    const struct graph *graph = choice->scene->graph;
    for (int i = 0; i < choice->count; i++)
        if (choice->candidates[i].node == added.node)
            return;
    added.edges = edges_between(graph, added.node, added.node);
    for (int i = 0; i < choice->part.count; i++)
        added.edges += edges_between(graph, added.node, choice->part.nodes[i]);
    if (choice->count < MOST_CANDIDATES)
        choice->candidates[choice->count++] = added;
}

static void consider_neighbours(struct neighbour_choice *choice, struct neighbour of,
                                bool only_used)
{
    const struct scene *scene = choice->scene;
    int most = of.distance == 0 ? CENTRE_CANDIDATES : OTHER_CANDIDATES, room = most;
    FOR_REGULATORS (edge, scene->graph, of.node)
        if ((!only_used || scene_used(scene, edge->source, of.node)) && room-- > 0)
            consider(choice, (struct neighbour){edge->source, of.distance + 1, REGULATOR,
                                                .is_used = only_used});
    room = most;
    FOR_TARGETS (edge, scene->graph, of.node)
        if ((!only_used || scene_used(scene, of.node, edge->target)) && room-- > 0)
            consider(choice, (struct neighbour){edge->target, of.distance + 1, TARGET,
                                                .is_used = only_used});
}

static void take(struct neighbour_choice *choice, struct neighbour *taken)
{
    taken->is_taken = true;
    choice->part.nodes[choice->part.count++] = taken->node;
    choice->edges += taken->edges;
    choice->taken[taken->side] += taken->distance > 0;
    for (struct neighbour *other = choice->candidates; other < choice->candidates + choice->count;
         other++)
        other->edges += edges_between(choice->scene->graph, other->node, taken->node);
    if (taken->distance == 0 && choice->reach.prefers_used)
        consider_neighbours(choice, *taken, true);
    if (taken->distance == 0 || choice->reach.goes_further)
        consider_neighbours(choice, *taken, false);
}

/* The least goes first. The sides take turns, with more for the regulators, which explain the
 * centre. Those that bring few edges leave room for more. */
static int reluctance(const struct neighbour_choice *choice, const struct neighbour *candidate)
{
    int turn = choice->taken[candidate->side] * (candidate->side == REGULATOR ? 2 : 3);
    return (candidate->is_used ? 0 : 1000) + turn + candidate->edges;
}

/* NULL if none of the nearest that are left has room. */
static struct neighbour *best_candidate(struct neighbour_choice *choice)
{
    struct neighbour *best = NULL, *end = choice->candidates + choice->count;
    int nearest = INT_MAX;
    for (const struct neighbour *other = choice->candidates; other < end; other++)
        if (!other->is_taken)
            nearest = MIN(nearest, other->distance);
    /* Further nodes are only context, and not worth a tangle. */
    int room = choice->reach.edges * (nearest > 1 ? 2 : 3) / 3 - choice->edges;
    for (struct neighbour *other = choice->candidates; other < end; other++)
        if (!other->is_taken && other->distance == nearest && other->edges <= room &&
            (!best || reluctance(choice, other) < reluctance(choice, best)))
            best = other;
    return best;
}

struct subgraph neighbourhood(const struct scene *scene, int centre,
                              struct neighbourhood_limits reach)
{
    struct neighbour_choice choice = {.scene = scene, .reach = reach};
    consider(&choice, (struct neighbour){.node = centre});
    for (struct neighbour *next = choice.candidates; next; next = best_candidate(&choice)) {
        take(&choice, next);
        if (choice.part.count >= MIN(reach.nodes, MOST_SHOWN))
            break;
    }
    return choice.part;
}

bool part_holds_step(const struct subgraph *part, const struct scene *scene)
{
    int centre = part->nodes[0];
    FOR_REGULATORS (edge, scene->graph, centre)
        if (scene_used(scene, edge->source, centre) && part_find(part, edge->source) < 0)
            return false;
    FOR_TARGETS (edge, scene->graph, centre)
        if (scene_used(scene, centre, edge->target) && part_find(part, edge->target) < 0)
            return false;
    return true;
}
