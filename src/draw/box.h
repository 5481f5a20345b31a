/* The place of a node's label, which is one row high. */
#ifndef BINSTEP_DRAW_BOX_H
#define BINSTEP_DRAW_BOX_H

/* A label grows and shrinks with its value, so that no step moves anything. */
struct label_box {
    int x, y;
    int width; /* kept free for it */
    int solid; /* the columns that it always fills */
};

static inline int box_middle(struct label_box box)
{
    return box.x + box.solid / 2;
}

#endif
