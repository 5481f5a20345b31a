/* A node as text: "[TP53 1]" if the value is measured, pinned or forced, and else "(TP53 1)". */
#ifndef BINSTEP_DRAW_LABEL_H
#define BINSTEP_DRAW_LABEL_H

#include "draw/box.h"
#include "draw/canvas.h"
#include "draw/scene.h"

/* The size of the box for a name of so many columns. */
struct label_box label_box(int name_width);
/* Returns the columns drawn. */
int draw_label(struct pane pane, struct label_box box, const struct scene *scene, int node);

#endif
