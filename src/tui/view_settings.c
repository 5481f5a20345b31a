/* The table of settings, and editing any one of them live. */
#include <string.h>

#include "base/memory.h"
#include "tui/change.h"

static void build(struct app *app, struct screen *screen)
{
    (void)app;
    for (screen->count = 0; setting_specs[screen->count].name;)
        screen->count++;
}

static char *value_of(const struct app *app, const struct option_spec *spec)
{
    struct text value = {0};
    option_format(spec, &app->study.session.settings, &value);
    return text_take(&value);
}

static void paint(struct app *app, struct screen *screen, struct pane line, int row)
{
    (void)screen;
    const struct option_spec *spec = &setting_specs[row];
    char *value = value_of(app, spec);
    bool is_usual = spec->initial ? strcmp(value, spec->initial) == 0 : is_one_of(value, "|no");
    draw_text(line, 0, 0, ROLE_PLAIN, spec->name);
    draw_fitted(line, 11, 0, 10, is_usual ? ROLE_PLAIN : ROLE_ACCENT | STYLE_BOLD,
                *value ? value : "auto");
    draw_text(line, 22, 0, ROLE_FAINT, spec->help);
    free(value);
}

static void draw(struct app *app, struct screen *screen, struct pane pane)
{
    const struct option_spec *spec = &setting_specs[screen->cursor];
    struct text text = {0};
    if (!solution_diagnose(&app->solution, &app->study, &text))
        text_addf(&text, "On the command line: --%s %s", spec->name,
                  spec->argument ? spec->argument : "");
    list_draw(app, screen, draw_footnote(pane, 2, text.data), NULL, paint);
    text_free(&text);
}

static const struct option_spec *spec_in_edit(const struct app *app)
{
    return &setting_specs[app->prompt.number];
}

/* Half-typed numbers are passed over in silence. */
static void show_as_typed(struct app *app, const char *text)
{
    struct error error;
    if (spec_in_edit(app)->kind == OPTION_NUMBER &&
        option_set(spec_in_edit(app), &app->study.session.settings, text, &error))
        change_preview(app);
}

static void nudge(struct app *app, int direction)
{
    const struct option_spec *spec = spec_in_edit(app);
    if (spec->kind != OPTION_NUMBER)
        return;
    char *value = value_of(app, spec);
    char *next = string_format("%.10g", (round(strtod(value, NULL) * 100) + direction) / 100);
    show_as_typed(app, next);
    free(value);
    free(next);
    value = value_of(app, spec);
    prompt_set_text(&app->prompt, value);
    free(value);
}

static void accept(struct app *app, const char *text)
{
    const struct option_spec *spec = spec_in_edit(app);
    struct error error;
    if (option_set(spec, &app->study.session.settings, text, &error)) {
        change_commit(app, "%s %s", spec->name, *text ? text : "auto");
    } else {
        change_abandon(app);
        app_warn(app, "%s", error.message);
    }
}

/* A choice that the data refuse is passed over, so that it cannot block those after it. */
static void take_next_choice(struct app *app, const struct option_spec *spec, const char *value)
{
    const char *choices = spec->kind == OPTION_FLAG ? "no|yes" : spec->argument;
    int count = choice_count(choices), present = choice_find(choices, value);
    char *refusal = NULL;
    bool changed = false;
    for (int i = 1; i < count && !changed; i++) {
        struct text next = {0};
        choice_format(choices, (present + i) % count, &next);
        changed = change_setting(app, spec->name, next.data);
        if (!changed && !refusal)
            refusal = xstrdup(text_string(&app->message));
        text_free(&next);
    }
    if (refusal)
        app_warn(app, "%s", refusal);
    free(refusal);
}

static void edit(struct app *app, const struct option_spec *spec)
{
    static const struct question question = {
        .answer = accept, .cancel = change_abandon, .changed = show_as_typed, .nudge = nudge};
    char *value = value_of(app, spec);
    if (spec->kind == OPTION_FLAG || spec->kind == OPTION_CHOICE) {
        take_next_choice(app, spec, value);
    } else {
        change_begin(app);
        app->prompt.number = (int)(spec - setting_specs);
        prompt_ask(&app->prompt, &question, value, "%s (%s; Enter keeps, Esc cancels):", spec->name,
                   spec->kind == OPTION_NUMBER ? "type, or arrows" : "empty for auto");
    }
    free(value);
}

static void choose(struct app *app, struct screen *screen)
{
    edit(app, &setting_specs[screen->cursor]);
}

void settings_edit_epsilon(struct app *app, int unused)
{
    (void)unused;
    edit(app, option_find(setting_specs, "epsilon"));
}

void settings_edit_delta(struct app *app, int unused)
{
    (void)unused;
    edit(app, option_find(setting_specs, "delta"));
}

const struct view settings_view = {"Settings",      0, "change", .build = build, .draw = draw,
                                   .choose = choose};
