#include "model/bdd.h"

#include <stdint.h>

#include "base/memory.h"

#define IMPLIES (GATE_XOR + 1)

struct memo {
    int operation, a, b, result;
};

static unsigned hash(const struct bdd *bdd, int a, int b, int c)
{
    uint64_t mixed = ((uint64_t)a * 0x9e3779b1U + (uint64_t)b) * 0x85ebca77U + (uint64_t)c;
    return (unsigned)(mixed * 0x9e3779b97f4a7c15U >> 32) & bdd->mask;
}

static int *unique_slot(const struct bdd *bdd, struct branch wanted)
{
    unsigned at = hash(bdd, wanted.variable, wanted.low, wanted.high);
    for (; bdd->unique[at]; at = (at + 1) & bdd->mask) {
        struct branch known = bdd->branches[bdd->unique[at]];
        if (known.variable == wanted.variable && known.low == wanted.low &&
            known.high == wanted.high)
            break;
    }
    return &bdd->unique[at];
}

static void grow_tables(struct bdd *bdd)
{
    while (bdd->count <= ALWAYS)
        PUSH(bdd->branches, bdd->count, bdd->capacity, (struct branch){-1, NEVER, NEVER});
    free(bdd->unique);
    free(bdd->memos);
    bdd->mask = bdd->mask ? bdd->mask * 2 + 1 : 63;
    bdd->unique = NEW(int, bdd->mask + 1);
    bdd->memos = NEW(struct memo, bdd->mask + 1);
    for (int i = ALWAYS + 1; i < bdd->count; i++)
        *unique_slot(bdd, bdd->branches[i]) = i;
}

static int make_branch(struct bdd *bdd, int variable, int low, int high)
{
    if (low == high)
        return low;
    if (!bdd->unique || (unsigned)bdd->count * 2 > bdd->mask)
        grow_tables(bdd);
    struct branch branch = {variable, low, high};
    int *slot = unique_slot(bdd, branch);
    if (!*slot) {
        *slot = bdd->count;
        PUSH(bdd->branches, bdd->count, bdd->capacity, branch);
    }
    return *slot;
}

int bdd_variable(struct bdd *bdd, int variable)
{
    return make_branch(bdd, variable, NEVER, ALWAYS);
}

/* For AND and OR: one constant decides the result, and the other leaves it to the rest. */
static int obvious_join(int deciding, int a, int b)
{
    int neutral = ALWAYS - deciding;
    if (a == deciding || b == neutral || a == b)
        return a;
    return b == deciding || a == neutral ? b : -1;
}

/* The result where it shows without looking inside the operands, else -1. */
static int obvious(int operation, int a, int b)
{
    switch (operation) {
    case GATE_AND:
        return obvious_join(NEVER, a, b);
    case GATE_OR:
        return obvious_join(ALWAYS, a, b);
    case GATE_XOR:
        if (a == b)
            return NEVER;
        return MIN(a, b) == NEVER ? MAX(a, b) : -1;
    default:
        if (a == NEVER || b == ALWAYS || a == b)
            return ALWAYS;
        return a == ALWAYS || b == NEVER ? NEVER : -1;
    }
}

int bdd_top(const struct bdd *bdd, int a, int b)
{
    return MAX(bdd->branches[a].variable, bdd->branches[b].variable);
}

struct branch bdd_split(const struct bdd *bdd, int function, int variable)
{
    struct branch top = bdd->branches[function];
    return top.variable == variable ? top : (struct branch){variable, function, function};
}

// NOLINTNEXTLINE(misc-no-recursion): one level for each variable, and those are limited.
static int combine(struct bdd *bdd, int operation, int a, int b)
{
    int result = obvious(operation, a, b);
    if (result >= 0)
        return result;
    struct memo memo = bdd->memos[hash(bdd, operation, a, b)];
    if (memo.operation == operation && memo.a == a && memo.b == b)
        return memo.result;
    if (--bdd->steps_left < 0)
        return NEVER;

    int variable = bdd_top(bdd, a, b);
    struct branch first = bdd_split(bdd, a, variable), second = bdd_split(bdd, b, variable);
    int low = combine(bdd, operation, first.low, second.low);
    if (operation == IMPLIES)
        result = low == NEVER ? NEVER : combine(bdd, operation, first.high, second.high);
    else
        result = make_branch(bdd, variable, low, combine(bdd, operation, first.high, second.high));
    bdd->memos[hash(bdd, operation, a, b)] = (struct memo){operation, a, b, result};
    return result;
}

int bdd_apply(struct bdd *bdd, enum gate_kind kind, int a, int b)
{
    return combine(bdd, (int)kind, a, b);
}

bool bdd_implies(struct bdd *bdd, int a, int b)
{
    return combine(bdd, IMPLIES, a, b) == ALWAYS;
}

void bdd_free(struct bdd *bdd)
{
    free(bdd->branches);
    free(bdd->unique);
    free(bdd->memos);
}
