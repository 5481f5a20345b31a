/* Finds the way for a wire across a board: short, with few bends and fewer crossings.
 * It is an A* search over the cells and the directions in which they are entered. */
#ifndef BINSTEP_DRAW_ROUTER_H
#define BINSTEP_DRAW_ROUTER_H

#include "draw/board.h"

struct router;

/* All its searches together take at most `effort` steps, which bounds their time. */
struct router *router_create(const struct board *board, int effort);
void router_free(struct router *router);

/* Gives the wire new legs, which the caller frees. It may branch off any of the `others` that are
 * of its net. False, with the wire as it was, if every way is blocked or too winding to follow. */
bool router_find(struct router *router, struct wire *wire, const struct wire *others, int count);

#endif
