/* A view is a page of a tab, or a dialog. It owns its state, draws from the workbench that it is
 * handed, and brings its own keys. Each is in views/, with one row in views/views.h. */
#ifndef BINSTEP_TUI_VIEW_H
#define BINSTEP_TUI_VIEW_H

#include "draw/canvas.h"
#include "tui/key.h"
#include "tui/side_pane.h"
#include "tui/workbench.h"

#define LONGEST_SEARCH 64

struct ui;

/* The rows of a screen, most of which are lists. */
struct list {
    int count, cursor, top;
    struct pane rows;            /* where it was last drawn */
    char search[LONGEST_SEARCH]; /* for one that can be narrowed */
};

struct screen {
    const struct view *view;
    void *state; /* the view's own, zeroed at first */
    int subject; /* what it was opened on, such as a node */
    void *items; /* the rows that `build` allocates, which are freed for it */
    struct list list;
    struct text caption; /* for the title's rule; a drawing may add to it */
    bool is_pane_cut;    /* at the last drawing */

    bool is_built;
    unsigned built_at; /* the workbench's counter then */
    struct workbench *bench;
};

/* What an action is handed. The node and the sample are those shown as selected, or -1. */
struct action_call {
    struct ui *ui;
    struct workbench *bench;
    struct screen *screen;
    int node, sample;
    int argument;
};

typedef void action_function(const struct action_call *call);

enum need { NEEDS_STUDY, NEEDS_NOTHING, NEEDS_SAMPLE, NEEDS_NODE, NEEDS_ROW };

/* A table of actions ends with an entry that has no help. */
struct action {
    int keys[2];
    const char *hint; /* for the bottom line, or NULL */
    const char *help;
    action_function *run; /* NULL in an opener, which then just opens its view */
    int argument;
    enum need needs;
    bool (*is_apt)(const struct action_call *call); /* its hint is shown only then; or NULL */
};

enum tab { NO_TAB, TAB_DATA, TAB_SAMPLE, TAB_COHORT, TAB_MODEL, TAB_LOG, TAB_COUNT };

/* Where the side pane stands. A page that needs the width has it below, unless there is plenty. */
enum pane_place { PANE_BELOW, PANE_QUARTER, PANE_HALF };

/* Only `title` and `draw` are required. */
struct view {
    const char *title; /* by which a lesson knows it */
    enum tab tab;      /* NO_TAB for a dialog */
    const char *label; /* among its tab's pages */
    size_t state_size;
    enum pane_place pane_place;
    int pane_rows; /* where that is below */

    const char *opener_section; /* where the help lists the key that opens it */
    struct action opener;
    const struct action *other_openers;
    const char *section; /* the heading of its own keys */
    const struct action *actions;
    const char *enter_hint; /* what Enter does */
    const char *hinted;     /* the general keys for the bottom line, the most useful first */

    bool follows_steps;  /* it is built again at each step and selection, not only at each run */
    bool shows_any_node; /* selecting a node brings it into view, though it has no row yet */
    bool has_centre;     /* the selection stays where it is while the cursor moves around it */
    bool is_dialog;      /* only its own keys, and those for moving in a list, act in it */

    /* A page keeps its state while others are shown. This runs as the user comes back to it. */
    void (*enter)(struct screen *screen);
    /* Works out the rows, before the first drawing and whenever they are outdated. It is quick. */
    void (*build)(struct screen *screen, struct workbench *bench);
    /* Then does what may take long, in the background. */
    void (*work)(struct screen *screen, struct workbench *bench, struct progress *progress);
    /* Frees what those two made, apart from the items. */
    void (*release)(struct screen *screen);
    /* Frees what outlives a build. */
    void (*close)(struct screen *screen);
    void (*draw)(struct screen *screen, const struct workbench *bench, struct pane pane);
    void (*explain)(const struct screen *screen, const struct workbench *bench,
                    struct side_pane *side);

    /* Enter, on a row that exists. */
    action_function *choose;
    /* Is offered every character and Backspace before any general action. True if it takes it. */
    bool (*type)(const struct action_call *call, int key);
    /* In place of a click on a row. */
    void (*click)(struct screen *screen, struct workbench *bench, int x, int y);

    /* What a row is about, or -1. Keys that decide act on these alone. A view with nodes shows the
     * open sample, unless it has `sample_at` too. */
    int (*node_at)(const struct screen *screen, int row);
    int (*sample_at)(const struct screen *screen, int row);
};

#endif
