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

/* Each tab starts at the first of its pages. */
static void reset_tabs(struct ui *ui)
{
    for (ui->page = ui->page_count - 1; ui->page > 0; ui->page--)
        ui->last_pages[ui->pages[ui->page].view->tab] = ui->page;
    ui->last_pages[ui->pages[0].view->tab] = 0;
}

void ui_init(struct ui *ui, struct workbench *bench, const struct keymap *keymap,
             const struct view *home, const struct view *const *pages, int page_count)
{
    *ui = (struct ui){.bench = bench, .keymap = keymap, .page_count = page_count, .pace = 1};
    ui->home = new_screen(ui, home, 0);
    ui->pages = NEW(struct screen, page_count);
    for (int page = 0; page < page_count; page++)
        ui->pages[page] = new_screen(ui, pages[page], 0);
    reset_tabs(ui);
}

void ui_pop(struct ui *ui)
{
    close_screen(&ui->overlays[--ui->overlay_count]);
}

static void close_overlays(struct ui *ui)
{
    while (ui->overlay_count > 0)
        ui_pop(ui);
}

void ui_close_study(struct ui *ui)
{
    close_overlays(ui);
    for (int page = 0; page < ui->page_count; page++) {
        close_screen(&ui->pages[page]);
        ui->pages[page] = new_screen(ui, ui->pages[page].view, 0);
    }
    reset_tabs(ui);
    screen_outdate(&ui->home);
    ui->home.list.cursor = 0;
    workbench_close(ui->bench);
}

void ui_free(struct ui *ui)
{
    ui_close_study(ui);
    close_screen(&ui->home);
    for (int page = 0; page < ui->page_count; page++)
        close_screen(&ui->pages[page]);
    free(ui->pages);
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
    return ui->bench->study.model ? &ui->pages[ui->page] : &ui->home;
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
        if (view->work)
            jobs_start(&bench->jobs, JOB_SCREEN, do_work, screen);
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

/* The work of a screen starts afresh when that is on top again. */
static void leave_top(struct ui *ui)
{
    if (ui->bench->jobs.tasks[JOB_SCREEN])
        screen_outdate(top(ui));
    ui->bench->place.next_beat = 0;
}

static struct screen *show_page(struct ui *ui, int page)
{
    struct screen *screen = &ui->pages[page];
    close_overlays(ui);
    if (screen->view->tab != TAB_SAMPLE || ui->pages[ui->page].view->tab != TAB_SAMPLE) {
        leave_top(ui);
        screen_outdate(screen);
    }
    ui->page = ui->last_pages[screen->view->tab] = page;
    if (screen->view->tab == TAB_SAMPLE)
        ui->bench->place.follows_targets = screen->view->has_centre;
    if (screen->view->enter)
        screen->view->enter(screen);
    return screen;
}

struct screen *ui_open(struct ui *ui, const struct view *view, int subject)
{
    for (int page = 0; page < ui->page_count; page++)
        if (ui->pages[page].view == view)
            return show_page(ui, page);
    while (is_open(ui, view) || ui->overlay_count == MOST_OVERLAYS)
        ui_pop(ui);
    leave_top(ui);
    ui->overlays[ui->overlay_count] = new_screen(ui, view, subject);
    return &ui->overlays[ui->overlay_count++];
}

void ui_reenter(struct ui *ui)
{
    show_page(ui, ui->page);
}

void ui_show_tab(struct ui *ui, enum tab tab)
{
    show_page(ui, ui->last_pages[tab]);
}

void ui_turn_page(struct ui *ui, int direction)
{
    enum tab tab = top(ui)->view->tab;
    int page = ui->last_pages[tab];
    do
        page = (page + ui->page_count + direction) % ui->page_count;
    while (ui->pages[page].view->tab != tab);
    show_page(ui, page);
}

bool ui_shows_steps(const struct ui *ui)
{
    return ui->bench->study.model && ui->overlay_count == 0 &&
           ui->pages[ui->page].view->tab == TAB_SAMPLE;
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
        ui_open(ui, entry->opens, call.node);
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

struct continuation {
    void (*then)(struct ui *ui);
};

static void end_search(struct ui *ui, void *context, const char *text)
{
    (void)text;
    const struct continuation *sequel = context;
    if (sequel->then)
        sequel->then(ui);
}

void ui_search(struct ui *ui, const char *label, void (*then)(struct ui *ui))
{
    static const struct question question = {.context_size = sizeof(struct continuation),
                                             .answer = end_search,
                                             .cancel = clear_search,
                                             .changed = set_search,
                                             .nudge = move_while_searching};
    prompt_ask(&ui->prompt, &question, &(struct continuation){then}, ui_top(ui)->list.search, "%s",
               label);
}
