/* What the views draw with. */
#ifndef BINSTEP_TUI_WIDGETS_H
#define BINSTEP_TUI_WIDGETS_H

#include "tui/view.h"

#define KEY_STYLE (ROLE_ACCENT | STYLE_BOLD)

typedef void row_painter(const struct screen *screen, const struct workbench *bench,
                         struct pane line, int row);

/* Draws the rows in view, with the cursor's marked. `heading` may be NULL. */
void list_draw(struct screen *screen, const struct workbench *bench, struct pane pane,
               const char *heading, row_painter *paint);
/* An `enter` for a page that starts at its top. */
void list_rewind(struct screen *screen);
/* A `node_at` for a screen whose items are node numbers. */
int item_as_node(const struct screen *screen, int row);
/* Puts the cursor on the first row about a node. False if there is none. */
bool list_go_to_node(struct screen *screen, int node);

/* Draws the name of a key, and returns the column after a space. */
int draw_key(struct pane line, int x, int key);
/* Draws "0", "1" or "NA" in its colour, four columns wide. Returns the next column. */
int draw_value(struct pane pane, int x, int y, int value);
/* The width for a column of node names: the longest, up to a share of the pane. */
int name_column(const struct workbench *bench, struct pane pane);
/* '#' for a force in the open sample, '*' for a pin, and else a space. */
char pin_mark(const struct workbench *bench, int node);
const char *arrow_of(enum sign sign);

#endif
