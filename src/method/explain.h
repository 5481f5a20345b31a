/* A trace in plain words, with the actual numbers. Every function appends to `out`. */
#ifndef BINSTEP_METHOD_EXPLAIN_H
#define BINSTEP_METHOD_EXPLAIN_H

#include "method/evidence.h"
#include "method/steps.h"

/* A run with all that went into it, borrowed. */
struct traced_run {
    const struct model *model;
    const struct graph *graph;
    const double *kappa;
    const value_t *pins;
    const struct parameters *parameters;
    const struct trace *trace;
    bool greek; /* writes the symbols for the screen, rather than their names for a file */
    const value_t *forced; /* which of the pins are forces; may be NULL */
};

struct traced_run traced_run_of(const struct evidence *evidence);
/* "forced" or "pinned". */
const char *pin_word(const value_t *forced, int node);

/* One line. */
void explain_event(const struct traced_run *traced, const struct event *event, struct text *out);
void explain_confusion(const struct traced_run *traced, int target, value_t value,
                       struct text *out);
void explain_ending(const struct traced_run *traced, struct text *out);
/* What a step changed up to event `position`, or why it changed nothing. */
void explain_step(const struct traced_run *traced, const struct step *step, int position,
                  struct text *out);

/* Why a node has its value in `profile`, which the first `position` events made. With `at_end`,
 * the run is over. `in_full` adds further lines, such as each candidate's tau. */
struct moment {
    const value_t *profile;
    int position;
    bool at_end;
};
void explain_node(const struct traced_run *traced, const struct moment *moment, int node,
                  bool in_full, struct text *out);

#endif
