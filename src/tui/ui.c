#include "tui/ui.h"

#include "base/memory.h"

static struct screen new_screen(struct ui *ui, const struct view *view, int subject)
{
    return (struct screen){view, xcalloc(1, view->state_size), subject, .bench = ui->bench};
}

void screen_outdate(struct screen *screen)
{
    if (screen->view->work)
        jobs_stop(&screen->bench->jobs, JOB_SCREEN);
    screen->is_built = false;
}

static void release(struct screen *screen)
{
    screen_outdate(screen);
    if (screen->view->release)
        screen->view->release(screen);
    free(screen->items);
    screen->items = NULL;
    screen->list.count = 0;
}

static void close_screen(struct screen *screen)
{
    release(screen);
    if (screen->view->close)
        screen->view->close(screen);
    free(screen->state);
    screen->state = NULL;
    text_free(&screen->caption);
}

void ui_init(struct ui *ui, struct workbench *bench, const struct keymap *keymap,
             const struct view *home, const struct view *const bases[BASE_COUNT])
{
    *ui = (struct ui){.bench = bench, .keymap = keymap, .pace = 1};
    ui->home = new_screen(ui, home, 0);
    for (int base = 0; base < BASE_COUNT; base++)
        ui->bases[base] = new_screen(ui, bases[base], 0);
}

void ui_close_study(struct ui *ui)
{
    ui_show_base(ui, BASE_GRAPH);
    for (int base = 0; base < BASE_COUNT; base++) {
        close_screen(&ui->bases[base]);
        ui->bases[base] = new_screen(ui, ui->bases[base].view, 0);
    }
    ui->home.list.cursor = 0;
    ui->bookmark = (struct bookmark){0};
    workbench_close(ui->bench);
}

void ui_free(struct ui *ui)
{
    ui_close_study(ui);
    close_screen(&ui->home);
    for (int base = 0; base < BASE_COUNT; base++)
        close_screen(&ui->bases[base]);
    prompt_free(&ui->prompt);
    text_free(&ui->message);
    canvas_free(&ui->canvas);
}

void ui_open_study(struct ui *ui, struct study *study, int sample)
{
    struct workbench *bench = ui->bench;
    ui_close_study(ui);
    study->reading.progress = &ui->progress;
    workbench_open(bench, study, sample);
    for (int node = 0; node < node_count(bench); node++) {
        int width = text_width(&ui->canvas, node_name(bench, node));
        bench->longest_name = MAX(bench->longest_name, width);
    }
}

static void set_message(struct ui *ui, int style, const char *format, va_list arguments)
    __attribute__((format(printf, 3, 0)));

static void set_message(struct ui *ui, int style, const char *format, va_list arguments)
{
    text_truncate(&ui->message, 0);
    text_addv(&ui->message, format, arguments);
    ui->message_style = style;
}

void ui_say(struct ui *ui, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    set_message(ui, ROLE_ACTIVE, format, arguments);
    va_end(arguments);
}

void ui_warn(struct ui *ui, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    set_message(ui, ROLE_WARNING, format, arguments);
    va_end(arguments);
}

static struct screen *top(struct ui *ui)
{
    if (ui->overlay_count > 0)
        return &ui->overlays[ui->overlay_count - 1];
    return ui->bench->study.model ? &ui->bases[ui->base] : &ui->home;
}

static void do_work(void *context, struct progress *progress)
{
    struct screen *screen = context;
    screen->view->work(screen, screen->bench, progress);
}

struct screen *ui_top(struct ui *ui)
{
    struct screen *screen = top(ui);
    const struct view *view = screen->view;
    struct workbench *bench = ui->bench;
    unsigned now = view->follows_steps ? bench->moves : bench->runs;
    if ((view->build || view->work) && (!screen->is_built || screen->built_at != now)) {
        release(screen);
        if (view->build)
            view->build(screen, bench);
        screen->is_built = true;
        screen->built_at = now;
        if (view->work) {
            jobs_stop(&bench->jobs, JOB_COHORT);
            jobs_start(&bench->jobs, JOB_SCREEN, do_work, screen);
        }
    }
    if (screen->list.count > 0)
        screen->list.cursor = CLAMP(screen->list.cursor, 0, screen->list.count - 1);
    return screen;
}

static bool is_open(const struct ui *ui, const struct view *view)
{
    for (int i = 0; i < ui->overlay_count; i++)
        if (ui->overlays[i].view == view)
            return true;
    return false;
}

struct screen *ui_push(struct ui *ui, const struct view *view, int subject)
{
    while (is_open(ui, view) || ui->overlay_count == MOST_OVERLAYS)
        ui_pop(ui);
    if (ui->bench->jobs.tasks[JOB_SCREEN]) /* It starts afresh when it is on top again. */
        screen_outdate(top(ui));
    ui->bench->place.next_beat = 0;
    ui->overlays[ui->overlay_count] = new_screen(ui, view, subject);
    return &ui->overlays[ui->overlay_count++];
}

void ui_pop(struct ui *ui)
{
    close_screen(&ui->overlays[--ui->overlay_count]);
}

void ui_pop_all(struct ui *ui)
{
    while (ui->overlay_count > 0)
        ui_pop(ui);
}

void ui_show_base(struct ui *ui, enum base base)
{
    ui_pop_all(ui);
    ui->base = base;
    ui->bench->place.follows_targets = ui->bases[base].view->has_centre;
}

struct action_call ui_selection(struct ui *ui)
{
    struct screen *screen = ui_top(ui);
    const struct view *view = screen->view;
    struct action_call call = {ui, ui->bench, screen, .node = -1, .sample = -1};
    bool has_row = screen->list.count > 0;
    if (view->node_at && has_row)
        call.node = view->node_at(screen, screen->list.cursor);
    if (view->sample_at && has_row)
        call.sample = view->sample_at(screen, screen->list.cursor);
    else if (view->node_at && !view->sample_at)
        call.sample = ui->bench->solution.sample;
    return call;
}

void ui_run(struct ui *ui, const struct keymap_entry *entry)
{
    const struct action *action = entry->action;
    struct action_call call = ui_selection(ui);
    call.argument = action->argument;
    if (action->needs == NEEDS_ROW && call.screen->list.count == 0)
        return;
    if ((action->needs == NEEDS_NODE && call.node < 0) ||
        (action->needs == NEEDS_SAMPLE && call.sample < 0)) {
        ui_say(ui, "no %s is selected on this screen",
               action->needs == NEEDS_NODE ? "node" : "sample");
        return;
    }
    if (action->needs == NEEDS_NODE) /* The selection must not wander off after the change. */
        ui_move_cursor(ui, 0);
    if (action->run)
        action->run(&call);
    else if (entry->opens)
        ui_push(ui, entry->opens, call.node);
}

void ui_move_cursor(struct ui *ui, int rows)
{
    struct list *list = &ui_top(ui)->list;
    list->cursor = CLAMP(list->cursor + rows, 0, list->count - 1);
    struct action_call shown = ui_selection(ui);
    if (shown.node < 0)
        return;
    if (shown.screen->view->has_centre)
        ui->bench->place.selection_held = true;
    else
        workbench_select(ui->bench, shown.node);
}

static void set_search(struct ui *ui, void *context, const char *text)
{
    (void)context;
    struct screen *screen = ui_top(ui);
    screen_outdate(screen);
    snprintf(screen->list.search, sizeof screen->list.search, "%s", text);
    screen->list.cursor = 0;
    ui_move_cursor(ui, 0);
}

static void clear_search(struct ui *ui, void *context)
{
    set_search(ui, context, "");
}

static void move_while_searching(struct ui *ui, void *context, int direction)
{
    (void)context;
    ui_move_cursor(ui, -direction);
}

struct sequel {
    void (*then)(struct ui *ui);
};

static void end_search(struct ui *ui, void *context, const char *text)
{
    (void)text;
    const struct sequel *sequel = context;
    if (sequel->then)
        sequel->then(ui);
}

void ui_search(struct ui *ui, const char *label, void (*then)(struct ui *ui))
{
    static const struct question question = {.context_size = sizeof(struct sequel),
                                             .answer = end_search,
                                             .cancel = clear_search,
                                             .changed = set_search,
                                             .nudge = move_while_searching};
    prompt_ask(&ui->prompt, &question, &(struct sequel){then}, ui_top(ui)->list.search, "%s",
               label);
}
