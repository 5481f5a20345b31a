/* A model's logic as weighted clauses, for the fit and for steady states. */
#ifndef BINSTEP_METHOD_CLAUSES_H
#define BINSTEP_METHOD_CLAUSES_H

#include "model/model.h"

/* Variables count from 1, and a literal is a variable or its negative. */
struct clauses {
    const struct model *model;
    int *first_variable; /* by node; its k-th variable means "level k or more" */
    int node_variables;  /* these come first, and decide all the others */

    double *costs; /* by variable: paid if it is true */
    int variable_count, variable_capacity;
    int *literals; /* each clause ends in 0 */
    int literal_count, literal_capacity;
};

/* Starts with the nodes' variables. Release with clauses_free(). */
struct clauses clauses_create(const struct model *model);
void clauses_free(struct clauses *clauses);

int clauses_variable(struct clauses *clauses, double cost);
/* Adds a literal to the open clause; 0 closes it. */
void clauses_push(struct clauses *clauses, int literal);
/* The literal for "the node has this value". */
int clauses_value(const struct clauses *clauses, int node, value_t value);
void clauses_fix(struct clauses *clauses, int node, value_t value);

/* The node follows its rule, or is not confused, unless the variable `excuse` holds; 0 for none. */
void clauses_follow_rule(struct clauses *clauses, int node, int excuse);
void clauses_follow_signs(struct clauses *clauses, const struct graph *graph, int node, int excuse);
/* Rules out exactly this state. */
void clauses_exclude(struct clauses *clauses, const int *levels);

#endif
