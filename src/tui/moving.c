#include "tui/moving.h"

#include <string.h>

#include "base/memory.h"
#include "tui/predict.h"
#include "tui/saving.h"

static void after_stepping(struct app *app)
{
    app_pop_all(app);
    app->next_beat = 0;
    app->selection_held &= app->screens[0].view != &focus_view;
    predict_forget(app);
    app_moved(app);
}

void move_by_step(struct app *app, int direction)
{
    if (direction > 0 && app->prediction && !cursor_at_end(&app->cursor)) {
        predict_reveal(app);
        return;
    }
    cursor_move_by_step(&app->cursor, direction);
    after_stepping(app);
}

void move_by_event(struct app *app, int direction)
{
    cursor_move_by_event(&app->cursor, direction);
    after_stepping(app);
}

void move_by_round(struct app *app, int direction)
{
    cursor_move_by_round(&app->cursor, direction);
    after_stepping(app);
}

void move_to_end(struct app *app, int direction)
{
    cursor_go_to_step(&app->cursor, direction > 0 ? app->cursor.steps.count : 0);
    after_stepping(app);
}

void show_event(struct app *app, int event, int node)
{
    cursor_go_to_event(&app->cursor, event);
    after_stepping(app);
    app_select(app, node);
}

void show_confusion(struct app *app, int position)
{
    const struct confusion *confusion = &app->solution.trace.confusions[position];
    if (confusion->event_count > 0)
        cursor_go_to_event(&app->cursor, confusion->first_event + confusion->event_count - 1);
    else
        cursor_go_to_step(&app->cursor, steps_find_confusion(&app->cursor.steps, confusion));
    after_stepping(app);
    app_select(app, confusion->target);
}

void run_until_change(struct app *app, int unused)
{
    (void)unused;
    const struct trace *trace = &app->solution.trace;
    for (int event = app->cursor.position; event < trace->event_count; event++)
        if (trace->events[event].node == app->selected) {
            show_event(app, event, app->selected);
            return;
        }
    app_say(app, "%s does not change again; g goes back to the start",
            app_name(app, app->selected));
}

void run_until_confusion(struct app *app, int unused)
{
    (void)unused;
    const struct trace *trace = &app->solution.trace;
    for (int i = 0; i < trace->confusion_count; i++) {
        const struct confusion *confusion = &trace->confusions[i];
        if (confusion->event_count > 0
                ? confusion->first_event + confusion->event_count > app->cursor.position
                : confusion->round >= cursor_step(&app->cursor)->round &&
                      steps_find_confusion(&app->cursor.steps, confusion) > app->cursor.step) {
            show_confusion(app, i);
            return;
        }
    }
    app_say(app, "there is no further confusion; ! lists them all");
}

void toggle_autoplay(struct app *app, int unused)
{
    (void)unused;
    if (app->next_beat > 0) {
        app->next_beat = 0;
        return;
    }
    if (cursor_at_end(&app->cursor))
        cursor_go_to_step(&app->cursor, 0);
    after_stepping(app);
    app->next_beat = clock_seconds() + app->pace;
}

void change_pace(struct app *app, int direction)
{
    app->pace = CLAMP(direction > 0 ? app->pace / 2 : app->pace * 2, 0.0625, 8);
    if (app->next_beat > 0)
        app->next_beat = clock_seconds() + app->pace;
    else
        app_say(app, "autoplay takes a step every %g s; a starts it", app->pace);
}

void show_sample(struct app *app, int sample)
{
    free(app->profile_before);
    app->profile_before = NULL;
    predict_forget(app);
    app_solve(app, sample);
}

void move_to_sample(struct app *app, int direction)
{
    int sample = app->solution.sample + direction;
    if (sample < 0 || sample >= app->study.expression->samples.count)
        app_say(app, "this is the %s sample", direction > 0 ? "last" : "first");
    else
        show_sample(app, sample);
}

const struct view *const base_views[BASE_VIEWS] = {&graph_view, &focus_view, &table_view};

void next_view(struct app *app, int direction)
{
    int at = 0;
    while (at < BASE_VIEWS - 1 && base_views[at] != app->screens[0].view)
        at++;
    double next_beat = app->next_beat;
    app_set_base(app, base_views[(at + direction + BASE_VIEWS) % BASE_VIEWS]);
    app->next_beat = next_beat;
}

/* 0 for the very name, then for names that start with the text or hold it; 3 for no match. */
static int match_rank(const struct node *node, const char *text)
{
    const char *found = find_folded(node->name, text);
    if (compare_folded(node->name, text) == 0 || strcmp(node->id, text) == 0)
        return 0;
    return found == node->name ? 1 : found ? 2 : 3;
}

/* Selects the best match, or with a direction the next one in name order. */
static void select_match(struct app *app, const char *text, int direction)
{
    const struct graph *graph = app->study.graph;
    int nodes = graph->node_count, best = -1, best_rank = 3, matches = 0;
    for (int i = 1; i <= nodes; i++) {
        int place =
            direction ? (graph->rank[app->selected] + direction * i + nodes) % nodes : i - 1;
        int node = graph->order[place], rank = match_rank(&app->study.model->nodes[node], text);
        matches += rank < 3;
        if (rank < best_rank && (!direction || best < 0)) {
            best = node;
            best_rank = rank;
        }
    }
    if (best < 0) {
        app_warn(app, "no node has '%s' in its name", text);
        return;
    }
    app_select(app, best);
    struct screen *screen = app_screen(app);
    for (int row = 0; screen->view->node_of && row < screen->count; row++)
        if (screen->view->node_of(screen, row) == best)
            screen->cursor = row;
    if (matches > 1 && app->prompt.question)
        app_say(app, "%d nodes match; the arrows go through them", matches);
}

static void find_as_typed(struct app *app, const char *text)
{
    if (*text)
        select_match(app, text, 0);
}

static void find_next(struct app *app, int direction)
{
    select_match(app, text_string(&app->prompt.text), -direction);
}

static void keep_found(struct app *app, const char *text)
{
    if (match_rank(&app->study.model->nodes[app->selected], text) == 3)
        select_match(app, text, 0);
}

static void cancel_find(struct app *app)
{
    app_select(app, app->prompt.number);
}

void find_node(struct app *app, int unused)
{
    (void)unused;
    static const struct question question = {
        .answer = keep_found, .cancel = cancel_find, .changed = find_as_typed, .nudge = find_next};
    app->prompt.number = app->selected;
    prompt_ask(&app->prompt, &question, NULL, "Find node:");
}

static void stop_fit(struct app *app)
{
    fit_cancel(app->solution.fit);
    app_tick(app);
    app_say(app, "the fit was stopped, and shows its best so far");
}

void go_back(struct app *app, int unused)
{
    (void)unused;
    if (app->fitting) {
        stop_fit(app);
    } else if (app->screen_count > 1) {
        app_pop(app);
    } else if (app->study.model) {
        app->next_beat = 0;
        app->selection_held = false;
        app_moved(app);
    }
}

void close_or_quit(struct app *app, int unused)
{
    (void)unused;
    if (app->screen_count > 1)
        app_pop(app);
    else
        depart(app, QUIT);
}

void list_move(struct app *app, int rows)
{
    struct screen *screen = app_screen(app);
    screen->cursor = CLAMP(screen->cursor + rows, 0, screen->count - 1);
    int node =
        screen->view->node_of && screen->count ? screen->view->node_of(screen, screen->cursor) : -1;
    if (node >= 0)
        app_select(app, node);
}

void list_page(struct app *app, int direction)
{
    list_move(app, direction * MAX(app_screen(app)->rows.height - 1, 1));
}

void list_jump(struct app *app, int direction)
{
    list_move(app, direction * app_screen(app)->count);
}

void list_choose(struct app *app, int unused)
{
    (void)unused;
    struct screen *screen = app_screen(app);
    if (screen->view->choose && screen->count > 0)
        screen->view->choose(app, screen);
}
