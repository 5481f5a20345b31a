/* "Why?" asked again and again, from a value back to the measurements and pins behind it. */
#ifndef BINSTEP_METHOD_CAUSES_H
#define BINSTEP_METHOD_CAUSES_H

#include "method/explain.h"

struct cause_line {
    int depth;
    int node;
    int event;   /* -1 for a node that was never reached */
    bool repeat; /* its causes already stand further up */
};

/* The tree of causes in reading order; the first link is the node asked about. The caller frees
 * the result. */
struct cause_line *cause_tree(const struct traced_run *traced, const struct moment *moment,
                              int node, int *count);

#endif
