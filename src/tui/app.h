/* The interface's state. It knows nothing of the terminal: keys go in, and a canvas comes out. */
#ifndef BINSTEP_TUI_APP_H
#define BINSTEP_TUI_APP_H

#include "draw/diagram.h"
#include "session/history.h"
#include "session/recovery.h"
#include "session/solution.h"
#include "tui/cursor.h"
#include "tui/prompt.h"
#include "tui/screen.h"

#define MOST_SCREENS 8

struct app {
    struct canvas canvas;
    int caret; /* its column on the last row, or -1 */
    struct progress progress;
    struct screen screens[MOST_SCREENS];
    int screen_count;
    struct prompt prompt;
    struct text message; /* shown until the next key */
    int message_style;
    bool quit;

    /* All that follows is reset when another study opens. Without one, `study.model` is NULL. */
    struct study study;
    struct strings notices; /* what came up while opening it */
    struct expression *reference;
    int longest_name;

    struct solution solution;
    bool fitting;
    struct cursor cursor;
    value_t *profile; /* at the cursor */
    int selected;
    bool selection_held; /* the user chose it, so it does not follow the steps */
    struct diagram diagram;
    int pan;

    struct history history;
    struct session before;   /* during a change: the session as it was */
    value_t *profile_before; /* the final profile before the last change, or NULL */
    struct recovery recovery;
    char *session_path, *session_checksum, *saved_choices;

    double pace, next_beat; /* seconds; autoplay is off while next_beat is 0 */
    struct prediction *prediction;
    struct tutorial *tutorial;
};

/* Starts on the start screen. */
void app_init(struct app *app, bool ascii);
void app_free(struct app *app);
/* Takes over a loaded study, and shows its sample on the graph. */
void app_open(struct app *app, struct study *study, int sample);
/* Loads a session, which it takes over, and opens it. */
bool app_load(struct app *app, struct session *session, struct error *error);
/* Back to the start screen. */
void app_close(struct app *app);

void app_key(struct app *app, int key);
void app_click(struct app *app, int x, int y);
/* How long until app_tick() has work: an autoplay step or news from the fit. */
double app_idle_seconds(const struct app *app);
void app_tick(struct app *app);
void app_draw(struct app *app, int width, int height);

/* For the screens and actions. */

void app_say(struct app *app, const char *format, ...) PRINTF_LIKE(2);
void app_warn(struct app *app, const char *format, ...) PRINTF_LIKE(2);

/* The screen on top, built. */
struct screen *app_screen(struct app *app);
struct screen *app_push(struct app *app, const struct view *view, int subject);
void app_pop(struct app *app);
void app_pop_all(struct app *app);
void app_set_base(struct app *app, const struct view *view);

/* Runs the method on a sample again, keeping the user's place. */
void app_solve(struct app *app, int sample);
/* Starts the fit in the background; `margin_node` may be -1. */
void app_start_fit(struct app *app, int margin_node);
/* After any move of the cursor. */
void app_moved(struct app *app);
void app_select(struct app *app, int node);

static inline const char *app_name(const struct app *app, int node)
{
    return app->study.model->nodes[node].name;
}

static inline int app_node_count(const struct app *app)
{
    return app->study.model->node_count;
}

/* With the symbols for the screen. */
struct account app_account(const struct app *app);
struct moment app_moment(const struct app *app);

#endif
