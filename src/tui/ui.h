/* What actions work with: the tabs' pages, the screens over them, the message and the question. It
 * knows no view by name, and nothing of the terminal. */
#ifndef BINSTEP_TUI_UI_H
#define BINSTEP_TUI_UI_H

#include "tui/keymap.h"
#include "tui/prompt.h"

#define MOST_OVERLAYS 8
/* Work that holds the keys shows its bar this soon, and then this often. */
#define BAR_QUIET_SECONDS 0.03
#define BAR_PAUSE_SECONDS 0.03

struct ui {
    struct workbench *bench;
    const struct keymap *keymap;
    struct canvas canvas;
    struct progress progress; /* for work that must end before the next key, such as reading */

    struct screen home;   /* at the bottom without a study */
    struct screen *pages; /* one is at the bottom with a study; all keep their state */
    int page_count, page;
    int last_pages[TAB_COUNT];
    struct screen overlays[MOST_OVERLAYS]; /* dialogs, and pages that are opened on a subject */
    int overlay_count;

    struct prompt prompt;
    struct text message; /* shown until the next key */
    int message_style;

    double pace;               /* of autoplay, in seconds */
    struct tutorial *tutorial; /* NULL outside one */
    bool quit;
};

/* A study opens on the first of the pages. */
void ui_init(struct ui *ui, struct workbench *bench, const struct keymap *keymap,
             const struct view *home, const struct view *const *pages, int page_count);
void ui_free(struct ui *ui);
/* Takes over a loaded study, and shows its sample on the graph. */
void ui_open_study(struct ui *ui, struct study *study, int sample);
void ui_close_study(struct ui *ui);

void ui_say(struct ui *ui, const char *format, ...) PRINTF_LIKE(2);
void ui_warn(struct ui *ui, const char *format, ...) PRINTF_LIKE(2);

/* The screen on top, built. */
struct screen *ui_top(struct ui *ui);
/* Turns to a page, or else opens the view over it; one that is open already is closed first. */
struct screen *ui_open(struct ui *ui, const struct view *view, int subject);
void ui_pop(struct ui *ui);
/* Starts the page on top afresh. Call it before changing what its rows were ordered by. */
void ui_reenter(struct ui *ui);
/* At the page where it was left. */
void ui_show_tab(struct ui *ui, enum tab tab);
/* To the next page of the tab, or with -1 the previous. */
void ui_turn_page(struct ui *ui, int direction);
/* Is the graph, the focus or the table on top? The steps and a lesson are told under those. */
bool ui_shows_steps(const struct ui *ui);
/* Has a screen built again before it is next used. Call it before changing what its job reads. */
void screen_outdate(struct screen *screen);

/* The screen on top and what it shows as selected. */
struct action_call ui_selection(struct ui *ui);
/* Runs an action on that, or says why it cannot. */
void ui_run(struct ui *ui, const struct keymap_entry *entry);
/* Moves the cursor of the screen on top, and the selection with it. */
void ui_move_cursor(struct ui *ui, int rows);
/* Asks for its search text, and builds it again as that is typed. `then` follows Enter,
 * unless it is NULL. */
void ui_search(struct ui *ui, const char *label, void (*then)(struct ui *ui));

#endif
