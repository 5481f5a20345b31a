/* What the heatmap's drawing and its keys share. */
#ifndef BINSTEP_TUI_VIEWS_HEATMAP_STATE_H
#define BINSTEP_TUI_VIEWS_HEATMAP_STATE_H

#include "tui/view.h"

/* The samples or the nodes. */
struct heatmap_axis {
    int count;    /* of the places; constant nodes have none */
    int *order;   /* from a place on the screen to the sample or node */
    bool *chosen; /* by sample or node */
    int chosen_count;
    int last_chosen; /* a place */
};

/* The list's rows are the nodes' places. */
struct heatmap {
    struct heatmap_axis samples, nodes;
    int column, first_column, columns_shown;
    int left; /* where the cells start */
    bool in_file_order, is_ordered;
    struct error failure; /* empty unless a result could not be had */
};

void heatmap_draw(struct screen *screen, const struct workbench *bench, struct pane pane);
void heatmap_explain(const struct screen *screen, const struct workbench *bench,
                     struct side_pane *side);

#endif
