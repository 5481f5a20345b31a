/* The cells that boxes and lines have taken. Lines may cross, but only those of one net touch. */
#ifndef BINSTEP_DRAW_BOARD_H
#define BINSTEP_DRAW_BOARD_H

#include <stdbool.h>

#include "draw/box.h"

enum direction { UP, RIGHT, DOWN, LEFT, DIRECTIONS };
#define OPPOSITE(direction) (((direction) + 2) % DIRECTIONS)
#define IS_UPRIGHT(direction) ((direction) % 2 == 0)
#define ARM(direction) (1U << (direction))
#define UPRIGHT_ARMS (ARM(UP) | ARM(DOWN))
#define LEVEL_ARMS (ARM(LEFT) | ARM(RIGHT))

/* One cell of a line, and the directions in which the line leaves it. */
struct wire_cell {
    int cell;
    int to_hub, to_far;
};

/* An edge as a line. Those of a net have one sign and one end in common, the hub, and may share a
 * trunk. So every source on a tree of lines acts on every arrowhead of it. */
struct wire {
    int net;
    struct label_box hub, far;
    bool into_hub;
    struct wire_cell *legs; /* from the far box all the way to the hub */
    int length;             /* 0 while it has no route */
};

struct board_cell {
    unsigned char arms; /* of the first line here */
    bool is_crossed, is_head;
    bool is_box, is_border;
    bool flanks_box; /* a line here seems to end at the box beside it */
    short net, crossing_net;
};

/* The spots have a border, so that their neighbours need no check. */
struct board {
    int width, height, cell_count;
    int steps[DIRECTIONS];
    struct board_cell *spots;
    int crossings;
};

struct board board_create(int width, int height);
void board_set_box(struct board *board, struct label_box box, bool is_there);
void board_lay(struct board *board, const struct wire *wire);
/* Also clears the trunk, so the other wires of its net must be laid again. */
void board_lift(struct board *board, const struct wire *wire);

static inline int board_cell(const struct board *board, int x, int y)
{
    return (y + 1) * board->steps[DOWN] + x + 1;
}

static inline int board_x(const struct board *board, int cell)
{
    return cell % board->steps[DOWN] - 1;
}

static inline int board_y(const struct board *board, int cell)
{
    return cell / board->steps[DOWN] - 1;
}

static inline unsigned leg_arms(struct wire_cell leg)
{
    return ARM(leg.to_hub) | ARM(leg.to_far);
}

/* Has it three arms or four? */
static inline bool is_branch(unsigned arms)
{
    arms &= arms - 1;
    return (arms & (arms - 1)) != 0;
}

/* The leg that bears the arrowhead. */
static inline int wire_head(const struct wire *wire)
{
    return wire->into_hub ? wire->length - 1 : 0;
}

#endif
