/* What fills the middle of the terminal. The graph, focus and table are the base, and the other
 * screens open on top of it until Esc. Most are lists, and share the scrolling here. */
#ifndef BINSTEP_TUI_SCREEN_H
#define BINSTEP_TUI_SCREEN_H

#include "draw/canvas.h"

struct app;

struct screen {
    const struct view *view;
    void *state; /* the view's own, zeroed at first */
    bool stale;  /* the run has changed since `build` */
    int subject; /* what it was opened on, such as a node */

    void *items;            /* the rows that `build` allocates, which are freed for it */
    char search[64];        /* for a list that can be narrowed */
    int count, cursor, top; /* of the list */
    struct pane rows;       /* where that was last drawn */
};

/* Only `title` and `draw` are required. */
struct view {
    const char *title;
    size_t state_size;
    const char *enter_hint; /* what Enter does */
    /* Works out the rows, before the first drawing and after each new run. */
    void (*build)(struct app *app, struct screen *screen);
    /* Frees whatever else `build` made; also called before building again. */
    void (*release)(struct screen *screen);
    void (*draw)(struct app *app, struct screen *screen, struct pane pane);
    /* Enter, on a row that exists. */
    void (*choose)(struct app *app, struct screen *screen);
    /* The node of a row, or -1. It becomes the selection, so that keys such as p apply to it. */
    int (*node_of)(const struct screen *screen, int row);
};

typedef void row_painter(struct app *app, struct screen *screen, struct pane line, int row);

/* Draws the rows in view, with the cursor's marked. `heading` may be NULL. */
void list_draw(struct app *app, struct screen *screen, struct pane pane, const char *heading,
               row_painter *paint);
/* Asks for the screen's search text, and rebuilds the list as it is typed. */
void list_search(struct app *app, const char *label);
/* A `node_of` for a screen whose items are node numbers. */
int item_as_node(const struct screen *screen, int row);

/* Draws `text` under a rule at the bottom of the pane, and returns the rest. */
struct pane draw_footnote(struct pane pane, int rows, const char *text);

/* Draws "0", "1" or "NA" in its colour, four columns wide. Returns the next column. */
int draw_value(struct pane pane, int x, int y, int value);
/* The width for a column of node names: the longest, up to a share of the pane. */
int name_column(const struct app *app, struct pane pane);

#endif
