#include "model/rewrite.h"

#include "base/bounds.h"
#include "base/memory.h"
#include "model/meaning.h"

enum { GONE = -1 }; /* in place of a gate that was taken out */

static bool is_leaf_of(struct gate gate, int node)
{
    return gate.kind == GATE_AT_LEAST && gate.a == node;
}

static bool is_and_or(struct gate gate)
{
    return gate.kind == GATE_AND || gate.kind == GATE_OR;
}

static int negate(struct rule *rule, int gate)
{
    return gate == GONE ? GONE : rule_not(rule, gate);
}

static int join(struct rule *rule, enum gate_kind kind, int a, int b)
{
    return a == GONE || b == GONE ? MAX(a, b) : rule_join(rule, kind, a, b);
}

/* A new rule in the making, and for each gate of the old one what stands for it. */
struct copy {
    const struct rule *old;
    struct rule *rule;
    int *gates;
};

static struct copy start_copy(const struct rule *old)
{
    struct copy copy = {old, rule_create(old->max_level, old->line), NEW(int, old->gate_count)};
    copy.gates[ALWAYS] = ALWAYS;
    return copy;
}

static int copy_gate(const struct copy *copy, struct gate gate)
{
    if (gate.kind == GATE_AT_LEAST)
        return rule_leaf(copy->rule, gate.a, gate.b);
    if (gate.kind == GATE_NOT)
        return negate(copy->rule, copy->gates[gate.a]);
    return join(copy->rule, gate.kind, copy->gates[gate.a], copy->gates[gate.b]);
}

static struct rule *finish_copy(struct copy *copy)
{
    for (int level = 0; level < copy->old->max_level; level++) {
        int gate = copy->gates[copy->old->at_least[level]];
        copy->rule->at_least[level] = gate == GONE ? NEVER : gate;
    }
    free(copy->gates);
    return copy->rule;
}

struct rule *rule_copy(const struct rule *rule)
{
    bool *is_used = NEW(bool, rule->gate_count);
    for (int level = 0; level < rule->max_level; level++)
        is_used[rule->at_least[level]] = true;
    for (int i = rule->gate_count - 1; i > ALWAYS; i--)
        if (is_used[i] && rule->gates[i].kind >= GATE_NOT)
            is_used[rule->gates[i].a] = is_used[rule->gates[i].b] = true;

    struct copy copy = start_copy(rule);
    for (int i = ALWAYS + 1; i < rule->gate_count; i++)
        if (is_used[i])
            copy.gates[i] = copy_gate(&copy, rule->gates[i]);
    free(is_used);
    return finish_copy(&copy);
}

static bool implies(struct rule *rule, int a, int b)
{
    int exception = rule_join(rule, GATE_AND, a, rule_not(rule, b));
    struct rule question = *rule;
    question.at_least = &exception;
    return !rule_can_give(&question, NULL, ON);
}

struct rule *rule_settled(struct rule *rule)
{
    int *at_least = rule->at_least;
    for (int i = rule->max_level - 1; i > 0; i--)
        if (at_least[i] != NEVER && !implies(rule, at_least[i], at_least[i - 1]))
            at_least[i - 1] = rule_join(rule, GATE_OR, at_least[i - 1], at_least[i]);
    struct rule *settled = rule_copy(rule);
    rule_free(rule);
    return settled;
}

/* The lowest threshold for the highest, and so on. Merely negating each would ask about states
 * that cannot be, such as level 2 without level 1. */
static void mirror_thresholds(const struct rule *rule, int node, int *mirrored)
{
    for (int i = 0; i < rule->gate_count; i++)
        if (is_leaf_of(rule->gates[i], node))
            mirrored[rule->gates[i].b] = rule->gates[i].b;
    for (int low = 1, high = LIMIT_LEVEL; low < high;) {
        if (!mirrored[low]) {
            low++;
        } else if (!mirrored[high]) {
            high--;
        } else {
            SWAP(int, mirrored[low], mirrored[high]);
            low++;
            high--;
        }
    }
}

struct rule *rule_flipped(const struct rule *rule, int node)
{
    struct rule *used = rule_copy(rule);
    int mirrored[LIMIT_LEVEL + 1] = {0};
    mirror_thresholds(used, node, mirrored);
    struct copy copy = start_copy(used);
    for (int i = ALWAYS + 1; i < used->gate_count; i++) {
        struct gate gate = used->gates[i];
        if (is_leaf_of(gate, node))
            copy.gates[i] = rule_not(copy.rule, rule_leaf(copy.rule, node, mirrored[gate.b]));
        else
            copy.gates[i] = copy_gate(&copy, gate);
    }
    struct rule *flipped = rule_settled(finish_copy(&copy));
    rule_free(used);
    return flipped;
}

/* What stands for a gate on one side of the negations, whose other side is `opposite`. */
static int copy_signed_gate(const struct copy *side, const int *opposite, struct gate gate)
{
    const int *same = side->gates;
    struct rule *rule = side->rule;
    if (gate.kind == GATE_NOT)
        return negate(rule, opposite[gate.a]);
    if (gate.kind != GATE_XOR)
        return copy_gate(side, gate);
    int only_a = join(rule, GATE_AND, same[gate.a], negate(rule, opposite[gate.b]));
    int only_b = join(rule, GATE_AND, negate(rule, opposite[gate.a]), same[gate.b]);
    return join(rule, GATE_OR, only_a, only_b);
}

/* A gate may be read under an even number of negations and an odd one, so it is copied for both. */
struct rule *rule_without(const struct rule *rule, int node, enum sign kept)
{
    struct copy even = start_copy(rule), odd = even;
    odd.gates = COPY(int, even.gates, rule->gate_count);
    for (int i = ALWAYS + 1; i < rule->gate_count; i++) {
        struct gate gate = rule->gates[i];
        if (is_leaf_of(gate, node)) {
            even.gates[i] = kept == SIGN_PLUS ? copy_gate(&even, gate) : GONE;
            odd.gates[i] = kept == SIGN_MINUS ? copy_gate(&odd, gate) : GONE;
        } else if (gate.kind == GATE_AT_LEAST || (even.gates[gate.a] == odd.gates[gate.a] &&
                                                  even.gates[gate.b] == odd.gates[gate.b])) {
            even.gates[i] = odd.gates[i] = copy_gate(&even, gate);
        } else {
            even.gates[i] = copy_signed_gate(&even, odd.gates, gate);
            odd.gates[i] = copy_signed_gate(&odd, even.gates, gate);
        }
    }
    free(odd.gates);
    return rule_settled(finish_copy(&even));
}

struct rule *rule_given(const struct rule *rule, int node, int level)
{
    struct copy copy = start_copy(rule);
    for (int i = ALWAYS + 1; i < rule->gate_count; i++) {
        struct gate gate = rule->gates[i];
        if (is_leaf_of(gate, node))
            copy.gates[i] = level >= gate.b ? ALWAYS : NEVER;
        else
            copy.gates[i] = copy_gate(&copy, gate);
    }
    return rule_settled(finish_copy(&copy));
}

struct rule *rule_joined(const struct rule *rule, enum gate_kind kind, int node, enum sign sign)
{
    struct rule *joined = rule_copy(rule);
    int term = rule_leaf(joined, node, 1);
    if (sign == SIGN_MINUS)
        term = rule_not(joined, term);
    for (int level = 0; level < joined->max_level; level++)
        joined->at_least[level] = rule_join(joined, kind, joined->at_least[level], term);
    return joined;
}

static bool is_term_of(const struct rule *rule, int gate, int node)
{
    if (rule->gates[gate].kind == GATE_NOT)
        gate = rule->gates[gate].a;
    return is_leaf_of(rule->gates[gate], node);
}

/* A bracket is a tree of gates of one kind: the marks rise to its top, and then spread down. */
static bool mark_brackets(const struct rule *rule, int node, bool *is_marked)
{
    bool any = false;
    for (int i = 0; i < rule->gate_count; i++) {
        struct gate gate = rule->gates[i];
        for (int side = 0; is_and_or(gate) && side < 2; side++) {
            int operand = side ? gate.b : gate.a;
            is_marked[i] |= node < 0 || is_term_of(rule, operand, node) ||
                            (is_marked[operand] && rule->gates[operand].kind == gate.kind);
        }
        any |= is_marked[i];
    }
    for (int i = rule->gate_count - 1; i > ALWAYS; i--) {
        struct gate gate = rule->gates[i];
        if (is_marked[i]) {
            is_marked[gate.a] |= rule->gates[gate.a].kind == gate.kind;
            is_marked[gate.b] |= rule->gates[gate.b].kind == gate.kind;
        }
    }
    return any;
}

struct rule *rule_exchanged(const struct rule *rule, int node)
{
    struct rule *exchanged = rule_copy(rule);
    bool *is_marked = NEW(bool, exchanged->gate_count);
    bool any = mark_brackets(exchanged, node, is_marked);
    for (int i = 0; i < exchanged->gate_count; i++)
        if (is_marked[i])
            exchanged->gates[i].kind = exchanged->gates[i].kind == GATE_AND ? GATE_OR : GATE_AND;
    free(is_marked);
    if (any)
        return rule_settled(exchanged);
    rule_free(exchanged);
    return NULL;
}
