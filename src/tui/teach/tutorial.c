#include "tui/teach/tutorial.h"

#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "base/resource.h"
#include "tui/teach/lesson.h"
#include "tui/teach/predict.h"

struct tutorial {
    struct lesson *lessons;
    int lesson_count, lesson_capacity;
    int lesson, page;
    int scroll;       /* rows of a long page that have been read */
    int rows_below;   /* and those still hidden, at the last drawing */
    int start_step;   /* where the cursor was as the page opened */
    bool has_visited; /* the screen that the page asks for */
    bool may_pass;    /* the last key was Enter, on a task that is not done */
};

static const struct page *present_page(const struct tutorial *tutorial)
{
    return &tutorial->lessons[tutorial->lesson].pages[tutorial->page];
}

/* The student may have stepped ahead on an earlier page, past the phase that this one asks for. */
static void rewind_before(struct workbench *bench, int phase)
{
    struct cursor *cursor = &bench->place.cursor;
    int last = cursor->steps.count - 1;
    while (last > 0 && (int)cursor->steps.items[last].phase != phase)
        last--;
    if (last > 0 && last <= cursor->step) {
        cursor_go_to_step(cursor, last - 1);
        workbench_moved(bench);
    }
}

static void open_page(struct ui *ui, int number)
{
    struct tutorial *tutorial = ui->tutorial;
    struct error error;
    tutorial->page = number;
    tutorial->scroll = tutorial->rows_below = 0;
    tutorial->has_visited = tutorial->may_pass = false;
    const struct page *page = present_page(tutorial);
    if (page->step >= 0) {
        cursor_go_to_step(&ui->bench->place.cursor, page->step);
        workbench_moved(ui->bench);
    }
    if (page->goal == GOAL_PHASE && page->phase != PHASE_END)
        rewind_before(ui->bench, page->phase);
    tutorial->start_step = ui->bench->place.cursor.step;
    if (page->view >= 0)
        ui_open(ui, ui->pages[page->view].view, 0);
    if (page->select)
        workbench_select(ui->bench, model_find(ui->bench->study.model, page->select, &error));
    predict_stop(ui->bench);
    if (page->predicts)
        predict_start(ui->bench);
}

static bool check_names(const struct lesson *lesson, const struct model *model, struct error *error)
{
    bool ok = true;
    for (const struct page *page = lesson->pages; ok && page < lesson->pages + lesson->page_count;
         page++) {
        bool names_node = page->goal == GOAL_VALUE || page->goal == GOAL_PIN;
        if ((page->select && model_find(model, page->select, error) < 0) ||
            (names_node && model_find(model, page->subject, error) < 0))
            ok = failure_at(error, lesson->path, page->line, "%s", error->message);
    }
    return ok;
}

static bool open_lesson(struct ui *ui, int number, struct error *error)
{
    const struct lesson *lesson = &ui->tutorial->lessons[number];
    struct study study = {session_copy(&lesson->session),
                          .reading = {.interactive = true, .progress = &ui->progress}};
    if (!study_load(&study, error) || !check_names(lesson, study.model, error)) {
        study_free(&study);
        return false;
    }
    const char *sample = lesson->session.view;
    ui_open_study(ui, &study,
                  sample ? MAX(strings_pick(&study.expression->samples, sample), 0) : 0);
    ui->tutorial->lesson = number;
    open_page(ui, 0);
    return true;
}

static bool add_lesson(struct tutorial *tutorial, const char *path, struct error *error)
{
    RESERVE(tutorial->lessons, tutorial->lesson_capacity, tutorial->lesson_count + 1);
    return lesson_read(&tutorial->lessons[tutorial->lesson_count++], path, error);
}

/* So that lesson 10 follows lesson 9. */
static int by_number_and_name(const void *a, const void *b)
{
    const char *first = *(char *const *)a, *second = *(char *const *)b;
    size_t first_digits = strspn(first, "0123456789"), second_digits = strspn(second, "0123456789");
    if (first_digits != second_digits && first_digits > 0 && second_digits > 0)
        return first_digits < second_digits ? -1 : 1;
    return strcmp(first, second);
}

static bool add_lessons(struct tutorial *tutorial, const char *path, struct error *error)
{
    struct strings names = {0};
    if (!path_list(path, &names))
        return add_lesson(tutorial, path, error);
    if (names.count > 0)
        qsort(names.items, (size_t)names.count, sizeof *names.items, by_number_and_name);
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

bool tutorial_start(struct ui *ui, char *const *paths, int count, struct error *error)
{
    struct tutorial *tutorial = ui->tutorial = NEW(struct tutorial, 1);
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
    ok = ok && open_lesson(ui, first - 1, error);
    if (!ok)
        tutorial_stop(ui);
    return ok;
}

void tutorial_stop(struct ui *ui)
{
    for (int i = 0; ui->tutorial && i < ui->tutorial->lesson_count; i++)
        lesson_free(&ui->tutorial->lessons[i]);
    if (ui->tutorial)
        free(ui->tutorial->lessons);
    free(ui->tutorial);
    ui->tutorial = NULL;
}

static void skip(struct ui *ui, int direction)
{
    struct error error;
    if (!ui->tutorial) {
        ui_say(ui, "no lesson is open; O offers the tutorial");
    } else if (ui->tutorial->lesson + direction == ui->tutorial->lesson_count) {
        tutorial_stop(ui);
        ui_close_study(ui);
        ui_say(ui, "You have finished the tutorial. Try an example, or open your own files.");
    } else if (!open_lesson(ui, MAX(ui->tutorial->lesson + direction, 0), &error)) {
        ui_warn(ui, "%s", error.message);
    }
}

void tutorial_skip(const struct action_call *call)
{
    skip(call->ui, call->argument);
}

static void turn_page(struct ui *ui)
{
    const struct tutorial *tutorial = ui->tutorial;
    if (tutorial->page + 1 < tutorial->lessons[tutorial->lesson].page_count)
        open_page(ui, tutorial->page + 1);
    else
        skip(ui, 1);
}

static bool is_decided(const struct session *session, const char *words)
{
    bool is_found = false;
    for (int i = 0; !is_found && i < session->decision_count; i++) {
        struct text text = {0};
        decision_describe(&session->decisions[i], &text);
        is_found = find_folded(text.data, words) != NULL;
        text_free(&text);
    }
    return is_found;
}

static bool is_reached(const struct ui *ui, const struct page *page)
{
    struct error error;
    if (page->goal == GOAL_NONE || page->goal == GOAL_ANSWER)
        return false;
    if (page->goal == GOAL_SCREEN)
        return ui->tutorial->has_visited;
    if (page->goal == GOAL_DECISION)
        return is_decided(&ui->bench->study.session, page->subject);
    if (page->goal == GOAL_STEP)
        return ui->bench->place.cursor.step >= page->phase ||
               cursor_at_end(&ui->bench->place.cursor);
    if (page->goal == GOAL_PHASE)
        return (int)cursor_step(&ui->bench->place.cursor)->phase == page->phase &&
               ui->bench->place.cursor.step > 0 &&
               (ui->bench->place.cursor.step != ui->tutorial->start_step ||
                page->phase == PHASE_END);
    if (page->goal != GOAL_SETTING) {
        const value_t *values =
            page->goal == GOAL_PIN ? ui->bench->solution.pins : ui->bench->place.profile;
        return is_one_of(
            page->wanted,
            value_name(values[model_find(ui->bench->study.model, page->subject, &error)]));
    }
    struct text value = {0};
    option_format(option_find(setting_specs, page->subject), &ui->bench->study.session.settings,
                  &value);
    bool is_set = strcmp(text_string(&value), page->wanted) == 0;
    text_free(&value);
    return is_set;
}

/* It waits for screens and questions to close, so that the next page is seen as it opens. */
void tutorial_watch(struct ui *ui)
{
    if (!ui->bench->study.model)
        tutorial_stop(ui);
    if (!ui->tutorial)
        return;
    const struct page *page = present_page(ui->tutorial);
    if (page->goal == GOAL_SCREEN && compare_folded(ui_top(ui)->view->title, page->subject) == 0)
        ui->tutorial->has_visited = true;
    if (ui_shows_steps(ui) && !ui->prompt.question && is_reached(ui, page)) {
        text_truncate(&ui->message, 0);
        turn_page(ui);
    }
}

static void go_on(struct ui *ui)
{
    struct tutorial *tutorial = ui->tutorial;
    if (tutorial->rows_below > 0) {
        tutorial->scroll += TUTORIAL_ROWS;
        tutorial->rows_below -= TUTORIAL_ROWS;
    } else if (present_page(tutorial)->goal == GOAL_NONE || tutorial->may_pass) {
        turn_page(ui);
    } else if (present_page(tutorial)->goal == GOAL_ANSWER) {
        tutorial->scroll = 0;
        ui_say(ui, "Press the number of your answer.");
    } else { /* An earlier decision may have put the task out of reach. */
        tutorial->may_pass = true;
        ui_say(ui, "Do the task first: b steps back and u undoes. Or Enter again passes it by.");
    }
}

static void answer(struct ui *ui, const struct quiz_answer *choice)
{
    if (!choice->is_right) {
        ui_warn(ui, "Not quite. %s Try again.", choice->reason);
        return;
    }
    char *reason = xstrdup(choice->reason); /* The last page takes its lesson with it. */
    turn_page(ui);
    if (ui->tutorial)
        ui_say(ui, "Right. %s", reason);
    free(reason);
}

bool tutorial_takes(struct ui *ui, int key)
{
    if (!ui->tutorial || !ui_shows_steps(ui))
        return false;
    const struct page *page = present_page(ui->tutorial);
    bool is_answer = key >= '1' && key < '1' + page->choice_count;
    if (key != PRESS_ENTER && ui->tutorial->may_pass) {
        ui->tutorial->may_pass = false;
        ui->tutorial->scroll = 0;
    }
    if (is_answer)
        answer(ui, &page->choices[key - '1']);
    else if (key == PRESS_ENTER)
        go_on(ui);
    return is_answer || key == PRESS_ENTER;
}

void tutorial_draw(struct tutorial *tutorial, struct pane rule, struct pane pane)
{
    const struct lesson *lesson = &tutorial->lessons[tutorial->lesson];
    const struct page *page = present_page(tutorial);
    struct pane text = pane_part(pane, 1, 0, pane.width - 2, pane.height);
    int end = draw_wrapped(text, 0, -tutorial->scroll, ROLE_PLAIN, text_string(&page->text));
    tutorial->rows_below = end - pane.height;

    const char *next = tutorial->rows_below > 0    ? " Enter for more "
                       : page->goal == GOAL_NONE   ? " Enter continues "
                       : page->goal == GOAL_ANSWER ? " press a number "
                                                   : " your turn ";
    pane_fill(rule, ROLE_ACCENT, U'─');
    draw_textf(rule, 1, 0, ROLE_ACCENT | STYLE_BOLD, " Lesson %d of %d: %s (%d/%d) ",
               tutorial->lesson + 1, tutorial->lesson_count, lesson->title, tutorial->page + 1,
               lesson->page_count);
    draw_text(rule, rule.width - (int)strlen(next) - 1, 0, ROLE_ACCENT | STYLE_REVERSE, next);
}
