/* A node's rule as a flat circuit, so that nothing recurses however deeply the file nests. */
#ifndef BINSTEP_MODEL_RULE_H
#define BINSTEP_MODEL_RULE_H

#include <stdbool.h>

enum gate_kind { GATE_FALSE, GATE_TRUE, GATE_AT_LEAST, GATE_NOT, GATE_AND, GATE_OR, GATE_XOR };

/* Every rule's first two gates. No other gate reads them: constants are folded away. */
enum { NEVER = 0, ALWAYS = 1 };

/* GATE_AT_LEAST holds if node `a` has level `b` or more, where 1 <= b <= its max_level.
 * In the other gates `a` and `b` are earlier gates; in GATE_NOT they are the same one. */
struct gate {
    enum gate_kind kind;
    int a, b;
};

/* The gates keep the shape in which the rule was written, which the ODEs depend on. */
struct rule {
    struct gate *gates;
    int gate_count, gate_capacity;
    int *at_least; /* at_least[k - 1] is the gate for "the node goes to level k or more" */
    int max_level;
    long line;
};

/* A rule that always gives 0. Release with rule_free(). */
struct rule *rule_create(int max_level, long line) __attribute__((returns_nonnull));
void rule_free(struct rule *rule);

/* Each returns the gate for its result. */
int rule_leaf(struct rule *rule, int node, int level);
int rule_not(struct rule *rule, int gate);
int rule_join(struct rule *rule, enum gate_kind kind, int a, int b);
/* "test ? yes : no" */
int rule_choose(struct rule *rule, int test, int yes, int no);

/* The level that the rule gives when the nodes have `levels`. */
int rule_level(const struct rule *rule, const int *levels);

#endif
