/* The fit's search, which runs in a worker and sends a report at every advance. */
#ifndef BINSTEP_METHOD_FIT_SEARCH_H
#define BINSTEP_METHOD_FIT_SEARCH_H

#include "base/worker.h"
#include "method/cost.h"

struct fit_report {
    double cost;
    bool proved;
    struct {
        double margin;
        value_t value;
        bool broken;
    } nodes[];
};

struct fit_search {
    struct costs costs;
    int *levels; /* the search's best so far */
    /* Belief's guess, or NULL. It is reported while it costs less. The search does not start from
     * it, so it has no say in which of several optima is found. */
    int *seed;
    struct fit_report *report;
    size_t report_size;
    struct worker *worker;
};

/* Starts from each measurement's own side, and fills the first report. */
void fit_search_init(struct fit_search *search, const struct evidence *evidence);
void fit_search_run(struct worker *worker, void *context);
void fit_search_free(struct fit_search *search);

#endif
