/* Orders a heatmap, so that like rows lie side by side, and like columns too. */
#ifndef BINSTEP_DRAW_PICTURE_SERIATION_H
#define BINSTEP_DRAW_PICTURE_SERIATION_H

#include "base/progress.h"

/* `cells` come row by row, from 0 to 1, with 0.5 for unknown. row_order[i] becomes the row that is
 * shown at place i, and column_order likewise. Equal lines end up together, in the order that they
 * came. False if cancelled: the orders are then whole, but rough. `progress` may be NULL. */
bool order_by_likeness(const float *cells, int rows, int columns, int *row_order, int *column_order,
                       struct progress *progress);

#endif
