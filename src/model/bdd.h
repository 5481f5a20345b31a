/* Reduced ordered binary decision diagrams (Bryant, 1986), just enough to read a rule by its
 * meaning. Two formulas that mean the same get the same diagram. */
#ifndef BINSTEP_MODEL_BDD_H
#define BINSTEP_MODEL_BDD_H

#include "model/rule.h"

/* A function is the position of its top branch, and NEVER and ALWAYS are the constants.
 * Higher variables come first, and a branch's children have lower positions than itself. */
struct branch {
    int variable, low, high;
};

/* Zero-initialize, and set `steps_left`. Once that is negative all results are meaningless. */
struct bdd {
    long steps_left;
    struct branch *branches;
    int count, capacity;
    int *unique;
    struct memo *memos;
    unsigned mask; /* the size of both tables, less one */
};

int bdd_variable(struct bdd *bdd, int variable);
/* The highest variable of two functions, which are not both constant. */
int bdd_top(const struct bdd *bdd, int a, int b);
/* The function with a variable off and on. No higher variable may be in it. */
struct branch bdd_split(const struct bdd *bdd, int function, int variable);
/* `kind` is GATE_AND, GATE_OR or GATE_XOR. */
int bdd_apply(struct bdd *bdd, enum gate_kind kind, int a, int b);
/* Does `b` hold wherever `a` does? */
bool bdd_implies(struct bdd *bdd, int a, int b);
void bdd_free(struct bdd *bdd);

#endif
