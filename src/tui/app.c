#include "tui/app.h"

#include "base/memory.h"
#include "tui/actions.h"
#include "tui/frame.h"
#include "tui/key.h"
#include "tui/moving.h"
#include "tui/stepping.h"
#include "tui/teach/tutorial.h"
#include "tui/views/views.h"

void app_init(struct app *app, bool ascii)
{
    static const struct view *const pages[] = {PAGES(VIEW_ADDRESS)};
    *app = (struct app){.keymap = keymap_create()};
    ui_init(&app->ui, &app->bench, &app->keymap, &start_view, pages, COUNT_OF(pages));
    app->ui.canvas.ascii = ascii;
}

void app_free(struct app *app)
{
    tutorial_stop(&app->ui);
    ui_free(&app->ui);
    free(app->keymap.entries);
}

static void after_event(struct app *app)
{
    struct text *trouble = &app->bench.trouble;
    tutorial_watch(&app->ui);
    ui_top(&app->ui);
    progress_clear(&app->ui.progress);
    if (trouble->length)
        ui_warn(&app->ui, "%s", trouble->data);
    text_truncate(trouble, 0);
}

/* A key acts only on what is shown, and nothing is shown on a terminal that is too small. */
static bool is_blind(const struct app *app, int key)
{
    bool leaves_safely = key == 'q' && !app->bench.saved.is_due && !app->ui.prompt.question;
    return app->ui.canvas.cells && !frame_fits(&app->ui.canvas) && !leaves_safely;
}

static void dispatch(struct ui *ui, int key)
{
    if (ui->prompt.question) {
        prompt_key(&ui->prompt, ui, key);
        return;
    }
    struct action_call call = ui_selection(ui);
    const struct view *view = call.screen->view;
    const struct keymap_entry *entry = keymap_find(ui->keymap, view, ui->bench->study.model, key);
    bool may_be_typed = !(entry && entry->only_in) && (key_is_text(key) || key == PRESS_BACKSPACE);
    if (!(view->type && may_be_typed && view->type(&call, key)) && !tutorial_takes(ui, key) &&
        entry)
        ui_run(ui, entry);
}

void app_key(struct app *app, int key)
{
    if (is_blind(app, key))
        return;
    text_truncate(&app->ui.message, 0);
    app->bench.jobs.key_pressed = clock_seconds();
    dispatch(&app->ui, key);
    after_event(app);
    app->bench.jobs.key_pressed = 0;
}

void app_paste(struct app *app, int character)
{
    const struct question *question = app->ui.prompt.question;
    if (question ? !question->keys : ui_top(&app->ui)->view == &picker_view)
        app_key(app, character);
}

void app_click(struct app *app, int x, int y)
{
    struct ui *ui = &app->ui;
    struct action_call call = ui_selection(ui);
    const struct list *list = &call.screen->list;
    x -= list->rows.x;
    y -= list->rows.y;
    if (ui->prompt.question || is_blind(app, 0) || x < 0 || x >= list->rows.width || y < 0 ||
        y >= list->rows.height)
        return;
    text_truncate(&ui->message, 0);
    int row = list->top + y;
    if (call.screen->view->click)
        call.screen->view->click(call.screen, call.bench, x, y);
    else if (row == list->cursor)
        list_choose(&call);
    else if (row < list->count)
        ui_move_cursor(ui, row - list->cursor);
    after_event(app);
}

double app_idle_seconds(const struct app *app)
{
    double next_beat = app->bench.place.next_beat;
    if (workbench_is_busy(&app->bench))
        return 0;
    return next_beat > 0 ? fmax(next_beat - clock_seconds(), 0) : INFINITY;
}

void app_tick(struct app *app)
{
    jobs_advance(&app->bench.jobs, JOB_SCREEN);
    workbench_work(&app->bench);
    autoplay_tick(&app->ui);
    after_event(app);
}

void app_draw(struct app *app, int width, int height)
{
    app->caret = frame_draw(&app->ui, width, height);
}
