/* The table of methods. The command line, sessions and every screen follow it. */
#ifndef BINSTEP_METHOD_METHODS_H
#define BINSTEP_METHOD_METHODS_H

#include "method/method.h"

/* A row names a `const struct method NAME_method`. The first is the default. */
#define METHODS(ROW)                                                                               \
    ROW(PROPAGATE, propagate)                                                                      \
    ROW(FIT, fit)                                                                                  \
    ROW(KMEANS, kmeans)                                                                            \
    ROW(MIDRANGE, midrange)                                                                        \
    ROW(TOP, top)                                                                                  \
    ROW(MIXTURE, mixture)                                                                          \
    ROW(BELIEF, belief)                                                                            \
    ROW(EDGE, edge)                                                                                \
    ROW(BASC, basc)                                                                                \
    ROW(STEPS, steps)

#define METHOD_ID(ID, name) METHOD_##ID,
enum method_id { METHODS(METHOD_ID) METHOD_COUNT };

extern const struct method *const methods[METHOD_COUNT];

/* NULL past the last. */
const char *method_name(int method);

#endif
