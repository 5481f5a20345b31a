/* Nodes by samples. A cell is a bar: its colour is the value, its height the confidence, and dots
 * or lines along it tell what the value rests on. They run on from cell to cell, so they can be
 * read however narrow the columns are. */
#ifndef BINSTEP_EXPORT_SVG_HEATMAP_H
#define BINSTEP_EXPORT_SVG_HEATMAP_H

#include "base/bounds.h"
#include "export/svg_cohort.h"
#include "export/svg_sheet.h"

double svg_heatmap_width(const struct study *study, const struct tiling *tiling);
/* With its labels and its legend. */
void svg_add_heatmap(struct svg_sheet *sheet, const struct export *export,
                     const struct tiling *tiling);

#endif
