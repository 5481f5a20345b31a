/* The network simplex method. The weights flow along a tree of gaps that are at their least. While
 * some other gap is too small, it joins the tree, and one that the flow then leaves drops out. */
#include "draw/picture/spacing.h"

#include <limits.h>
#include <math.h>

#include "base/memory.h"
#include "draw/picture/drawing.h"

#define NONE (-1)

/* A thing, with the gap that ties it to its parent in the tree. */
struct tree_item {
    int parent, depth;
    int first_child, next, previous;
    bool is_low; /* end of that gap, so the flow goes towards the root */
    long flow;
};

struct tree {
    struct tree_item *things;
    long *places;
};

void spacing_add(struct spacing *spacing, struct gap gap)
{
    PUSH(spacing->gaps, spacing->gap_count, spacing->gap_capacity, gap);
}

/* A new thing, below both, is drawn up to whichever is lower. */
void spacing_attract(struct spacing *spacing, int a, int b, long wanted, long weight)
{
    int below = spacing->count++;
    spacing_add(spacing, (struct gap){below, a, 0, weight});
    spacing_add(spacing, (struct gap){below, b, wanted, weight});
}

static void attach(struct tree_item *things, int child, int parent)
{
    int next = things[parent].first_child;
    things[child].parent = parent;
    things[child].next = next;
    things[child].previous = NONE;
    if (next != NONE)
        things[next].previous = child;
    things[parent].first_child = child;
}

static void detach(struct tree_item *things, int child)
{
    const struct tree_item *thing = &things[child];
    if (thing->previous != NONE)
        things[thing->previous].next = thing->next;
    else
        things[thing->parent].first_child = thing->next;
    if (thing->next != NONE)
        things[thing->next].previous = thing->previous;
}

/* At first all hang from an extra root, by gaps so slack that the flow will leave them all. */
static struct tree plant(const struct spacing *spacing)
{
    int root = spacing->count;
    struct tree tree = {NEW(struct tree_item, root + 1), NEW(long, root + 1)};
    long far = 1;
    for (int i = 0; i < spacing->gap_count; i++) {
        const struct gap *gap = &spacing->gaps[i];
        tree.things[gap->low].flow += gap->weight;
        tree.things[gap->high].flow -= gap->weight;
        far += labs(gap->least);
    }
    tree.things[root].parent = tree.things[root].first_child = NONE;
    for (int i = 0; i < root; i++) {
        struct tree_item *thing = &tree.things[i];
        *thing = (struct tree_item){
            .depth = 1, .first_child = NONE, .is_low = thing->flow >= 0, .flow = labs(thing->flow)};
        tree.places[i] = thing->is_low ? far : -far;
        attach(tree.things, i, root);
    }
    return tree;
}

static long slack(const struct tree *tree, const struct gap *gap)
{
    return tree->places[gap->high] - tree->places[gap->low] - gap->least;
}

/* The worst among the next few gaps that hold one too small, or NULL if none is. */
static const struct gap *find_too_small(const struct spacing *spacing, const struct tree *tree,
                                        int *cursor)
{
    int few = 1 + (int)sqrt(spacing->gap_count);
    const struct gap *worst = NULL;
    long least = 0;
    for (int seen = 0; seen < spacing->gap_count && (!worst || seen < few); seen++) {
        const struct gap *gap = &spacing->gaps[*cursor];
        *cursor = *cursor + 1 < spacing->gap_count ? *cursor + 1 : 0;
        if (slack(tree, gap) < least) {
            least = slack(tree, gap);
            worst = gap;
        }
    }
    return worst;
}

static int common_ancestor(const struct tree_item *things, int a, int b)
{
    while (a != b)
        if (things[a].depth > things[b].depth)
            a = things[a].parent;
        else
            b = things[b].parent;
    return a;
}

static void shift_branch(struct tree *tree, int top, long distance)
{
    struct tree_item *things = tree->things;
    for (int at = top;;) {
        tree->places[at] += distance;
        things[at].depth = things[things[at].parent].depth + 1;
        if (things[at].first_child != NONE) {
            at = things[at].first_child;
            continue;
        }
        while (at != top && things[at].next == NONE)
            at = things[at].parent;
        if (at == top)
            return;
        at = things[at].next;
    }
}

/* Cuts the branch off above `cut`, and hangs it from `parent` by its member `child`. */
static void regraft(struct tree_item *things, int cut, int child, int parent, bool is_low,
                    long flow)
{
    while (parent != cut) {
        struct tree_item before = things[child];
        detach(things, child);
        attach(things, child, parent);
        things[child].is_low = is_low;
        things[child].flow = flow;
        is_low = !before.is_low;
        flow = before.flow;
        parent = child;
        child = before.parent;
    }
}

/* Sends flow round the cycle that the gap closes. Of the gaps that run dry together the last
 * leaves, which is Cunningham's rule against going round for ever. */
static void exchange(struct tree *tree, const struct gap *gap)
{
    struct tree_item *things = tree->things;
    int apex = common_ancestor(things, gap->low, gap->high), cut = NONE;
    long flow = LONG_MAX, lack = -slack(tree, gap);
    bool low_moves = false;
    for (int at = gap->low; at != apex; at = things[at].parent)
        if (things[at].is_low && things[at].flow < flow) {
            flow = things[cut = at].flow;
            low_moves = true;
        }
    for (int at = gap->high; at != apex; at = things[at].parent)
        if (!things[at].is_low && things[at].flow <= flow) {
            flow = things[cut = at].flow;
            low_moves = false;
        }
    for (int at = gap->low; at != apex; at = things[at].parent)
        things[at].flow += things[at].is_low ? -flow : flow;
    for (int at = gap->high; at != apex; at = things[at].parent)
        things[at].flow += things[at].is_low ? flow : -flow;

    int moved = low_moves ? gap->low : gap->high, fixed = low_moves ? gap->high : gap->low;
    regraft(things, cut, moved, fixed, low_moves, flow);
    shift_branch(tree, moved, low_moves ? -lack : lack);
}

long *spacing_solve(struct spacing *spacing, struct progress *progress, double fraction)
{
    struct tree tree = plant(spacing);
    const struct gap *gap;
    for (int cursor = 0, turn = 0; (gap = find_too_small(spacing, &tree, &cursor)); turn++) {
        if (turn % 64 == 0 && !progress_report(progress, LAYING_OUT, fraction)) {
            free(tree.places);
            tree.places = NULL;
            break;
        }
        exchange(&tree, gap);
    }
    free(tree.things);
    free(spacing->gaps);
    *spacing = (struct spacing){0};
    return tree.places;
}
