/* Reads a drawn graph back from the canvas as an eye would, and compares it with the graph. */
#ifndef BINSTEP_TESTS_EYE_H
#define BINSTEP_TESTS_EYE_H

#include "draw/diagram.h"

/* Fails unless the lines and arrowheads spell out exactly the edges among the nodes shown, with
 * their signs, and each node's count is that of its other edges. Returns how many are drawn. */
int check_picture(const struct diagram *diagram, struct pane pane, const struct model *model,
                  const struct graph *graph);

#endif
