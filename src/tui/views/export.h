/* Choosing what to write. */
#ifndef BINSTEP_TUI_VIEWS_EXPORT_H
#define BINSTEP_TUI_VIEWS_EXPORT_H

#include "tui/ui.h"

/* Some samples and nodes of the cohort. `nodes` is NULL for all of them. */
struct excerpt {
    int *samples, *nodes;
    int sample_count, node_count;
};

/* Offers the formats that hold many samples, for an excerpt, which it takes over. */
void export_excerpt(struct ui *ui, struct excerpt excerpt);

#endif
