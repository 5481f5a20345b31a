/* What one pass over the input tells the next. Most tables need a single pass; one that shows its
 * nature only far down is read again, which is simpler than undoing what was read. */
#ifndef BINSTEP_DATA_TABLES_PLAN_H
#define BINSTEP_DATA_TABLES_PLAN_H

#include "data/expression.h"
#include "data/tables/layout.h"

struct plan {
    struct table_options options;
    struct sample_columns sample_columns;
    int only_sample;      /* its position among all, or EVERY_SAMPLE */
    bool is_counted;      /* the samples were counted, and they fit */
    bool keeps_unmatched; /* no file of a folder names a node, so none is left out for that */
    bool is_revised;      /* this pass changed the plan: its result and its error are void */
};

#endif
