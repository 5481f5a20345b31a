#include "tui/app.h"

#include <string.h>

#include "base/memory.h"
#include "method/profile.h"
#include "session/file.h"
#include "tui/predict.h"
#include "tui/tutorial.h"
#include "tui/views.h"

void app_init(struct app *app, bool ascii)
{
    *app = (struct app){.canvas.ascii = ascii, .pace = 1};
    app_set_base(app, &start_view);
}

static void close_study(struct app *app)
{
    app_set_base(app, &start_view);
    predict_stop(app);
    solution_free(&app->solution);
    study_free(&app->study);
    strings_free(&app->notices);
    expression_free(app->reference);
    app->reference = NULL;
    free(app->cursor.steps.items);
    app->cursor = (struct cursor){0};
    free(app->profile);
    free(app->profile_before);
    app->profile = app->profile_before = NULL;
    diagram_free(&app->diagram);
    history_free(&app->history);
    session_free(&app->before);
    recovery_free(&app->recovery);
    replace_string(&app->session_path, NULL);
    replace_string(&app->session_checksum, NULL);
    replace_string(&app->saved_choices, NULL);
    app->fitting = app->selection_held = false;
    app->next_beat = 0;
}

void app_close(struct app *app)
{
    tutorial_stop(app);
    close_study(app);
}

void app_free(struct app *app)
{
    app_close(app);
    app_pop(app);
    prompt_free(&app->prompt);
    text_free(&app->message);
    canvas_free(&app->canvas);
}

void app_open(struct app *app, struct study *study, int sample)
{
    close_study(app);
    app->study = *study;
    *study = (struct study){0};
    app->study.progress = &app->progress;
    app->saved_choices = session_choices(&app->study.session);
    app->profile = profile_create(app_node_count(app));
    app->longest_name = 0;
    for (int node = 0; node < app_node_count(app); node++) {
        int width = text_width(&app->canvas, app_name(app, node));
        app->longest_name = MAX(app->longest_name, width);
    }
    app_set_base(app, &graph_view);
    app_solve(app, sample);
    if (app->study.expression->matched_count == 0)
        app_push(app, &matching_view, 0);
}

bool app_load(struct app *app, struct session *session, struct error *error)
{
    struct study study = {*session, true, .progress = &app->progress};
    *session = (struct session){0};
    if (!study_refresh(&study, error)) {
        study_free(&study);
        return false;
    }
    const char *view = study.session.view;
    app_open(app, &study, view ? MAX(strings_pick(&study.expression->samples, view), 0) : 0);
    study_accept_inputs(&app->study, &app->notices);
    return true;
}

static void set_message(struct app *app, int style, const char *format, va_list arguments)
    __attribute__((format(printf, 3, 0)));

static void set_message(struct app *app, int style, const char *format, va_list arguments)
{
    text_truncate(&app->message, 0);
    text_addv(&app->message, format, arguments);
    app->message_style = style;
}

void app_say(struct app *app, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    set_message(app, ROLE_ACTIVE, format, arguments);
    va_end(arguments);
}

void app_warn(struct app *app, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    set_message(app, ROLE_WARNING, format, arguments);
    va_end(arguments);
}

static void release_screen(struct screen *screen)
{
    if (screen->view->release)
        screen->view->release(screen);
    free(screen->items);
    screen->items = NULL;
}

struct screen *app_screen(struct app *app)
{
    struct screen *screen = &app->screens[app->screen_count - 1];
    if (screen->stale && screen->view->build) {
        release_screen(screen);
        screen->view->build(app, screen);
    }
    screen->stale = false;
    screen->cursor = CLAMP(screen->cursor, 0, screen->count - 1);
    return screen;
}

/* A screen that is open already is closed first, with those above it. */
struct screen *app_push(struct app *app, const struct view *view, int subject)
{
    for (int i = 1; i < app->screen_count; i++)
        while (i < app->screen_count &&
               (app->screens[i].view == view || app->screen_count == MOST_SCREENS))
            app_pop(app);
    struct screen *screen = &app->screens[app->screen_count++];
    *screen = (struct screen){view, xcalloc(1, view->state_size), true, .subject = subject};
    app->next_beat = 0;
    return screen;
}

void app_pop(struct app *app)
{
    struct screen *screen = &app->screens[--app->screen_count];
    release_screen(screen);
    free(screen->state);
    screen->state = NULL;
}

void app_pop_all(struct app *app)
{
    while (app->screen_count > 1)
        app_pop(app);
}

void app_set_base(struct app *app, const struct view *view)
{
    while (app->screen_count > 0)
        app_pop(app);
    app_push(app, view, 0);
}

static void mark_stale(struct app *app)
{
    for (int i = 0; i < app->screen_count; i++)
        app->screens[i].stale = true;
}

void app_start_fit(struct app *app, int margin_node)
{
    struct evidence evidence = solution_evidence(&app->solution, &app->study);
    bool *margins = NEW(bool, app_node_count(app));
    if (margin_node >= 0)
        margins[margin_node] = true;
    struct error error;
    fit_free(app->solution.fit);
    app->solution.fit = fit_start(&evidence, &app->study.session.settings.fit, margins, &error);
    app->fitting = app->solution.fit != NULL;
    if (!app->fitting)
        app_warn(app, "%s", error.message);
    free(margins);
}

void app_solve(struct app *app, int sample)
{
    struct solution *solution = &app->solution;
    struct error error;
    solution_propagate(solution, &app->study,
                       MIN(sample, app->study.expression->samples.count - 1));
    app->fitting = false;
    if (solution->method == METHOD_FIT) {
        app_start_fit(app, -1);
        solution->method = app->fitting ? METHOD_FIT : METHOD_PROPAGATE;
    } else if (!solution_finish(solution, &app->study, NULL, &error)) {
        app_warn(app, "%s", error.message);
        solution->method = METHOD_PROPAGATE;
    }
    cursor_attach(&app->cursor, &solution->trace);
    mark_stale(app);
    app_moved(app);
}

/* The focus view centres on the target that an event was about. */
static int subject_of_step(const struct app *app)
{
    if (app->cursor.position == 0)
        return app->study.graph->order[0];
    const struct event *event = &app->solution.trace.events[app->cursor.position - 1];
    return app->screens[0].view == &focus_view || event->phase == PHASE_TEST ? event->target
                                                                             : event->node;
}

void app_moved(struct app *app)
{
    struct solution *solution = &app->solution;
    size_t size = (size_t)app_node_count(app);
    if (solution->method == METHOD_FIT && solution->fit)
        memcpy(solution->profile, fit_result(solution->fit)->profile, size);
    if (cursor_at_end(&app->cursor))
        memcpy(app->profile, solution->profile, size);
    else
        trace_replay(&solution->trace, app->cursor.position, app->profile);
    if (!app->selection_held)
        app->selected = subject_of_step(app);
    app->pan = 0;
    app->screens[0].stale = true;
}

void app_select(struct app *app, int node)
{
    app->selected = node;
    app->selection_held = true;
    app->pan = 0;
    app->screens[0].stale = true;
}

struct account app_account(const struct app *app)
{
    struct account account = solution_account(&app->solution, &app->study);
    account.greek = true;
    return account;
}

struct moment app_moment(const struct app *app)
{
    bool at_end = cursor_at_end(&app->cursor);
    return (struct moment){at_end ? app->solution.trace.profile : app->profile,
                           app->cursor.position, at_end};
}

double app_idle_seconds(const struct app *app)
{
    double until_beat = app->next_beat > 0 ? MAX(app->next_beat - clock_seconds(), 0) : INFINITY;
    return app->fitting ? MIN(until_beat, 0.1) : until_beat;
}

void app_tick(struct app *app)
{
    if (app->fitting) {
        app->fitting = !fit_wait(app->solution.fit, 0);
        if (app->solution.method == METHOD_FIT)
            app_moved(app);
        for (int i = 0; i < app->screen_count; i++)
            app->screens[i].stale |= app->screens[i].view == &methods_view || !app->fitting;
    }
    if (app->next_beat > 0 && clock_seconds() >= app->next_beat) {
        cursor_move_by_step(&app->cursor, 1);
        app_moved(app);
        app->next_beat = cursor_at_end(&app->cursor) ? 0 : clock_seconds() + app->pace;
        tutorial_watch(app);
    }
}
