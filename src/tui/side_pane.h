/* The one pane that explains what is selected. A view writes it from the top down, and the frame
 * decides where it stands. */
#ifndef BINSTEP_TUI_SIDE_PANE_H
#define BINSTEP_TUI_SIDE_PANE_H

#include "draw/canvas.h"

#define ROOMY_HEIGHT 26 /* from here on, a blank row stands before a heading */

struct side_pane {
    struct pane pane;
    int y; /* the next row; past the bottom, nothing is drawn */
    int indent;
    bool is_below;    /* and so of a few rows only */
    bool is_whole;    /* it will get all the rows that it takes */
    bool is_abridged; /* the view has left something out for want of room */
};

void side_heading(struct side_pane *side, const char *heading);
/* Wraps the text. Under a heading, it is indented. */
void side_text(struct side_pane *side, int style, const char *format, ...) PRINTF_LIKE(3);
/* A heading and a paragraph for each item, if there are any. Frees the items. */
void side_section(struct side_pane *side, const char *heading, struct strings *items);
/* The rows that are left. */
int side_room(const struct side_pane *side);

#endif
