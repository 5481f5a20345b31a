#include "tui/tutorial.h"

#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "base/resource.h"
#include "tui/lesson.h"
#include "tui/predict.h"

struct tutorial {
    struct lesson *lessons;
    int lesson_count, lesson_capacity;
    int lesson, page;
    int scroll;     /* rows of a long page that have been read */
    int rows_below; /* and those still hidden, at the last drawing */
    int start_step; /* where the cursor was as the page opened */
};

static const struct page *present_page(const struct tutorial *tutorial)
{
    return &tutorial->lessons[tutorial->lesson].pages[tutorial->page];
}

static void open_page(struct app *app, int number)
{
    struct tutorial *tutorial = app->tutorial;
    struct error error;
    tutorial->page = number;
    tutorial->scroll = tutorial->rows_below = 0;
    tutorial->start_step = app->cursor.step;
    const struct page *page = present_page(tutorial);
    if (page->view >= 0)
        app_set_base(app, base_views[page->view]);
    if (page->select)
        app_select(app, model_find(app->study.model, page->select, &error));
    predict_stop(app);
    if (page->predicts)
        predict_toggle(app, 0);
}

static bool check_names(const struct lesson *lesson, struct error *error)
{
    struct model *model = model_read(lesson->session.paths[INPUT_MODEL], NULL, error);
    bool ok = model != NULL;
    for (const struct page *page = lesson->pages; ok && page < lesson->pages + lesson->page_count;
         page++) {
        bool names_node = page->goal == GOAL_VALUE || page->goal == GOAL_PIN;
        if ((page->select && model_find(model, page->select, error) < 0) ||
            (names_node && model_find(model, page->subject, error) < 0))
            ok = failure_at(error, lesson->path, page->line, "%s", error->message);
    }
    model_free(model);
    return ok;
}

static bool open_lesson(struct app *app, int number, struct error *error)
{
    const struct lesson *lesson = &app->tutorial->lessons[number];
    if (!check_names(lesson, error))
        return false;
    struct session session = session_copy(&lesson->session);
    if (!app_load(app, &session, error))
        return false;
    app->tutorial->lesson = number;
    open_page(app, 0);
    return true;
}

static bool add_lesson(struct tutorial *tutorial, const char *path, struct error *error)
{
    RESERVE(tutorial->lessons, tutorial->lesson_capacity, tutorial->lesson_count + 1);
    return lesson_read(&tutorial->lessons[tutorial->lesson_count++], path, error);
}

static bool add_lessons(struct tutorial *tutorial, const char *path, struct error *error)
{
    struct strings names = {0};
    if (!path_list(path, &names))
        return add_lesson(tutorial, path, error);
    int before = tutorial->lesson_count;
    bool ok = true;
    for (int i = 0; ok && i < names.count; i++) {
        char *file = string_format("%s/%s", path, names.items[i]);
        ok = !ends_with(file, ".lesson") || add_lesson(tutorial, file, error);
        free(file);
    }
    strings_free(&names);
    return ok && (tutorial->lesson_count > before ||
                  failure_at(error, path, 0, "has no file that ends in .lesson; name one"));
}

bool tutorial_start(struct app *app, char *const *paths, int count, struct error *error)
{
    struct tutorial *tutorial = app->tutorial = NEW(struct tutorial, 1);
    int first = 1;
    bool ok = true;
    if (count == 0 || (count == 1 && !path_exists(paths[0]) && parse_count(paths[0], &first))) {
        char *shipped = resource_path("lessons");
        ok = add_lessons(tutorial, shipped, error);
        free(shipped);
        count = 0;
    }
    for (int i = 0; ok && i < count; i++)
        ok = add_lessons(tutorial, paths[i], error);
    if (ok && (first < 1 || first > tutorial->lesson_count))
        ok = failure(error, "there is no lesson %d; give a number from 1 to %d", first,
                     tutorial->lesson_count);
    ok = ok && open_lesson(app, first - 1, error);
    if (!ok)
        tutorial_stop(app);
    return ok;
}

void tutorial_stop(struct app *app)
{
    for (int i = 0; app->tutorial && i < app->tutorial->lesson_count; i++)
        lesson_free(&app->tutorial->lessons[i]);
    if (app->tutorial)
        free(app->tutorial->lessons);
    free(app->tutorial);
    app->tutorial = NULL;
}

void tutorial_skip(struct app *app, int direction)
{
    struct error error;
    if (!app->tutorial) {
        app_say(app, "no lesson is open; O offers the tutorial");
    } else if (app->tutorial->lesson + direction == app->tutorial->lesson_count) {
        app_close(app);
        app_say(app, "You have finished the tutorial. Try an example, or open your own files.");
    } else if (!open_lesson(app, MAX(app->tutorial->lesson + direction, 0), &error)) {
        app_warn(app, "%s", error.message);
    }
}

static void turn_page(struct app *app)
{
    const struct tutorial *tutorial = app->tutorial;
    if (tutorial->page + 1 < tutorial->lessons[tutorial->lesson].page_count)
        open_page(app, tutorial->page + 1);
    else
        tutorial_skip(app, 1);
}

static bool is_reached(const struct app *app, const struct page *page)
{
    struct error error;
    if (page->goal == GOAL_PHASE)
        return (int)cursor_step(&app->cursor)->phase == page->phase && app->cursor.step > 0 &&
               (app->cursor.step != app->tutorial->start_step || page->phase == PHASE_END);
    if (page->goal != GOAL_SETTING) {
        const value_t *values = page->goal == GOAL_PIN ? app->solution.pins : app->profile;
        return is_one_of(page->wanted,
                         value_name(values[model_find(app->study.model, page->subject, &error)]));
    }
    struct text value = {0};
    option_format(option_find(setting_specs, page->subject), &app->study.session.settings, &value);
    bool is_set = strcmp(text_string(&value), page->wanted) == 0;
    text_free(&value);
    return is_set;
}

/* It waits for screens and questions to close, so that the next page is seen as it opens. */
void tutorial_watch(struct app *app)
{
    if (!app->tutorial || app->screen_count > 1 || app->prompt.question)
        return;
    const struct page *page = present_page(app->tutorial);
    if (page->goal != GOAL_NONE && is_reached(app, page)) {
        text_truncate(&app->message, 0);
        turn_page(app);
    }
}

void tutorial_continue(struct app *app)
{
    struct tutorial *tutorial = app->tutorial;
    if (tutorial->rows_below > 0) {
        tutorial->scroll += TUTORIAL_ROWS;
        tutorial->rows_below -= TUTORIAL_ROWS;
    } else if (present_page(tutorial)->goal == GOAL_NONE) {
        turn_page(app);
    } else {
        tutorial->scroll = 0;
        app_say(app,
                "Do the task first. b steps back, < restarts from the lesson before, > skips.");
    }
}

void tutorial_draw(const struct app *app, struct pane rule, struct pane pane)
{
    struct tutorial *tutorial = app->tutorial;
    const struct lesson *lesson = &tutorial->lessons[tutorial->lesson];
    const struct page *page = present_page(tutorial);
    struct pane text = pane_part(pane, 1, 0, pane.width - 2, pane.height);
    int end = draw_wrapped(text, 0, -tutorial->scroll, ROLE_PLAIN, text_string(&page->text));
    tutorial->rows_below = end - pane.height;

    const char *next = tutorial->rows_below > 0  ? " Enter for more "
                       : page->goal == GOAL_NONE ? " Enter continues "
                                                 : " your turn ";
    pane_fill(rule, ROLE_ACCENT, U'─');
    draw_textf(rule, 1, 0, ROLE_ACCENT | STYLE_BOLD, " Lesson %d of %d: %s (%d/%d) ",
               tutorial->lesson + 1, tutorial->lesson_count, lesson->title, tutorial->page + 1,
               lesson->page_count);
    draw_text(rule, rule.width - (int)strlen(next) - 1, 0, ROLE_ACCENT | STYLE_REVERSE, next);
}
