#include "tui/teach/lesson.h"

#include <string.h>

#include "base/bounds.h"
#include "base/input.h"
#include "base/memory.h"
#include "base/path.h"
#include "base/utf8.h"
#include "session/file.h"
#include "session/patch.h"

static char *next_word(char **rest)
{
    char *word = *rest, *end = word + strcspn(word, " \t");
    *rest = *end ? trim(end + 1) : end;
    *end = '\0';
    return word;
}

/* Splits "NODE=VALUE" in place, and returns the value; NULL if it is not of that form. */
static char *split_assignment(char *text, const char *values)
{
    char *sign = strrchr(text, '=');
    if (!sign || sign == text || !is_one_of(trim(sign + 1), values))
        return NULL;
    *sign = '\0';
    return trim(sign + 1);
}

/* A wanted setting is kept as the settings would print it, so that "0.20" matches 0.2. */
static bool read_setting_goal(struct page *page, const char *name, const char *value,
                              struct error *error)
{
    const struct option_spec *spec = option_find(setting_specs, name);
    if (!spec)
        return failure(error, "@until takes a phase, step NUMBER, NODE=VALUE, pin NODE=VALUE, "
                              "decision WORDS, screen TITLE, or a setting and its value");
    struct settings settings = {0};
    struct text wanted = {0};
    bool ok = option_set(spec, &settings, value, error);
    option_format(spec, &settings, &wanted);
    page->goal = GOAL_SETTING;
    replace_string(&page->subject, name);
    replace_string(&page->wanted, text_string(&wanted));
    text_free(&wanted);
    options_free(setting_specs, &settings);
    return ok;
}

static bool read_goal(struct page *page, char *rest, struct error *error)
{
    page->goal = GOAL_PHASE;
    for (page->phase = PHASE_INIT; page->phase <= PHASE_END; page->phase++)
        if (is_one_of(rest, phase_name((enum phase)page->phase)))
            return true;
    if (starts_with(rest, "step ") && parse_count(trim(rest + strlen("step ")), &page->phase)) {
        page->goal = GOAL_STEP;
        return true;
    }
    if (starts_with(rest, "decision ") || starts_with(rest, "screen ")) {
        page->goal = strcmp(next_word(&rest), "screen") == 0 ? GOAL_SCREEN : GOAL_DECISION;
        replace_string(&page->subject, rest);
        return true;
    }
    bool is_pin = starts_with(rest, "pin ");
    const char *value = split_assignment(rest, "0|1|NA");
    if (!value) {
        const char *name = next_word(&rest);
        return read_setting_goal(page, name, rest, error);
    }
    page->goal = is_pin ? GOAL_PIN : GOAL_VALUE;
    replace_string(&page->subject, trim(rest + (is_pin ? strlen("pin ") : 0)));
    replace_string(&page->wanted, value);
    return true;
}

static bool read_choice(struct page *page, bool is_right, char *rest, struct error *error)
{
    char *reason = strstr(rest, " -- ");
    if (!reason)
        return failure(error, "an answer needs its reason; write ANSWER -- REASON");
    if (page->choice_count == MOST_CHOICES)
        return failure(error, "a page takes at most %d answers; remove one", MOST_CHOICES);
    *reason = '\0';
    page->choices[page->choice_count++] =
        (struct quiz_answer){xstrdup(trim(rest)), xstrdup(trim(reason + strlen(" -- "))), is_right};
    return true;
}

static bool read_page_directive(struct page *page, const char *name, char *rest,
                                struct error *error)
{
    if (strcmp(name, "@until") == 0)
        return read_goal(page, rest, error);
    if (is_one_of(name, "@right|@wrong"))
        return read_choice(page, is_one_of(name, "@right"), rest, error);
    if (strcmp(name, "@step") == 0 && parse_count(rest, &page->step))
        return true;
    if (strcmp(name, "@select") == 0 && *rest)
        replace_string(&page->select, rest);
    else if (strcmp(name, "@view") == 0 && choice_find(LESSON_VIEWS, rest) >= 0)
        page->view = choice_find(LESSON_VIEWS, rest);
    else if (strcmp(name, "@predict") == 0)
        page->predicts = true;
    else
        return failure(
            error,
            "cannot read '%.30s' here; a page takes @select NODE, @view %s, @step NUMBER, "
            "@predict, @right, @wrong and @until",
            name, LESSON_VIEWS);
    return true;
}

static bool read_heading_directive(struct lesson *lesson, struct patch *pins, const char *name,
                                   char *rest, struct error *error)
{
    struct session *session = &lesson->session;
    int input = choice_find("@model|@expression|@map|@genes|@baseline", name);
    char *value;
    if (input >= 0 && *rest && strcmp(rest, "-") != 0) {
        char *path = path_resolve(rest, lesson->path);
        inputs_replace(&session->inputs, (enum input_kind)input, path);
        free(path);
    } else if (strcmp(name, "@title") == 0) {
        replace_string(&lesson->title, rest);
    } else if (strcmp(name, "@sample") == 0) {
        replace_string(&session->view, rest);
    } else if (strcmp(name, "@pin") == 0 && (value = split_assignment(rest, "0|1"))) {
        patch_decide(pins, session,
                     (struct decision){DECISION_COHORT_PIN, .node = rest, .value = *value == '1',
                                       .note = ""});
    } else if (strcmp(name, "@set") == 0) {
        const char *setting = next_word(&rest);
        const struct option_spec *spec = option_find(setting_specs, setting);
        return spec ? option_set(spec, &session->settings, rest, error)
                    : failure(error,
                              "there is no setting '%.30s'; use an option's name, such as epsilon",
                              setting);
    } else {
        return failure(error, "cannot read this line; before the first @page come @title, @model, "
                              "@expression, @sample, @set, @pin and @session");
    }
    return true;
}

static bool read_line(struct lesson *lesson, struct patch *pins, const struct line *line,
                      struct error *error)
{
    int last = lesson->page_count - 1;
    if (last < 0 && starts_with(line->text, "@session "))
        return session_read_line(&lesson->session, lesson->path,
                                 trim(line->text + strlen("@session ")), error);
    char *rest = trim(utf8_make_printable(line->text));
    if (!*rest || *rest == '#')
        return true;
    if (last >= 0 && *rest != '@') {
        text_separate(&lesson->pages[last].text, " ");
        text_add(&lesson->pages[last].text, rest);
        return true;
    }
    const char *name = next_word(&rest);
    if (strcmp(name, "@page") != 0)
        return last >= 0 ? read_page_directive(&lesson->pages[last], name, rest, error)
                         : read_heading_directive(lesson, pins, name, rest, error);
    PUSH(lesson->pages, lesson->page_count, lesson->page_capacity,
         (struct page){.line = line->number, .view = -1, .step = -1});
    return true;
}

/* A page with answers has them as its task. */
static bool settle_questions(struct lesson *lesson, struct error *error)
{
    for (int number = 0; number < lesson->page_count; number++) {
        struct page *page = &lesson->pages[number];
        bool can_be_passed = false;
        for (int i = 0; i < page->choice_count; i++) {
            can_be_passed |= page->choices[i].is_right;
            text_addf(&page->text, "%s[%d] %s", i ? "   " : "\n", i + 1, page->choices[i].words);
        }
        if (page->choice_count > 0 && (!can_be_passed || page->goal != GOAL_NONE || page->predicts))
            return failure_at(error, lesson->path, page->line,
                              "a page with answers needs a @right one, and no @until or @predict");
        page->goal = page->choice_count > 0 ? GOAL_ANSWER : page->goal;
    }
    return true;
}

bool lesson_read(struct lesson *lesson, const char *path, struct error *error)
{
    *lesson = (struct lesson){xstrdup(path), .title = path_stem(path)};
    session_init(&lesson->session);
    struct input *input = input_open(path, NULL, error);
    if (!input)
        return false;
    input_limit(input, LIMIT_LESSON_BYTES);
    struct line line;
    struct patch pins = {0};
    int status;
    while ((status = input_line(input, &line, error)) > 0 && read_line(lesson, &pins, &line, error))
        continue;
    input_close(input);
    bool repeats = session_sort(&lesson->session) < lesson->session.decision_count;
    if (!repeats)
        patch_swap(&pins, &lesson->session);
    patch_free(&pins);
    if (status > 0)
        return failure_at(error, path, line.number, "%s", error->message);
    if (repeats)
        return failure_at(error, path, 0, "two @session lines decide the same thing; remove one");
    const struct inputs *inputs = &lesson->session.inputs;
    return status == 0 && settle_questions(lesson, error) &&
           ((inputs_path(inputs, INPUT_MODEL) && inputs_path(inputs, INPUT_EXPRESSION) &&
             lesson->page_count > 0) ||
            failure_at(error, path, 0, "a lesson needs @model, @expression and a @page; add them"));
}

void lesson_free(struct lesson *lesson)
{
    for (int i = 0; i < lesson->page_count; i++) {
        text_free(&lesson->pages[i].text);
        free(lesson->pages[i].select);
        free(lesson->pages[i].subject);
        free(lesson->pages[i].wanted);
        for (int j = 0; j < lesson->pages[i].choice_count; j++) {
            free(lesson->pages[i].choices[j].words);
            free(lesson->pages[i].choices[j].reason);
        }
    }
    free(lesson->pages);
    free(lesson->path);
    free(lesson->title);
    session_free(&lesson->session);
}
