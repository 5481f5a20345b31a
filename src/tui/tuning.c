#include "tui/tuning.h"

#include "base/memory.h"
#include "tui/change.h"

struct edited {
    const struct option_spec *spec;
};

static char *value_of(const struct ui *ui, const struct option_spec *spec)
{
    struct text value = {0};
    option_format(spec, &ui->bench->study.session.settings, &value);
    return text_take(&value);
}

/* Half-typed numbers are passed over in silence. */
static void show_as_typed(struct ui *ui, void *context, const char *text)
{
    const struct option_spec *spec = ((const struct edited *)context)->spec;
    struct patch patch = {0};
    struct error error;
    if (spec->kind == OPTION_NUMBER &&
        patch_set(&patch, &ui->bench->study.session, spec->name, text, &error))
        change_preview(ui, &patch);
    patch_free(&patch);
}

static void nudge(struct ui *ui, void *context, int direction)
{
    const struct option_spec *spec = ((const struct edited *)context)->spec;
    if (spec->kind != OPTION_NUMBER)
        return;
    char *before = value_of(ui, spec);
    char *next = string_format("%.10g", (round(strtod(before, NULL) * 100) + direction) / 100);
    show_as_typed(ui, context, next);
    char *after = value_of(ui, spec);
    prompt_set_text(&ui->prompt, after);
    free(before);
    free(next);
    free(after);
}

static void accept(struct ui *ui, void *context, const char *text)
{
    change_setting(ui, ((const struct edited *)context)->spec->name, text);
}

static void cancel(struct ui *ui, void *context)
{
    (void)context;
    change_abandon(ui);
}

/* A choice that the data refuse is passed over, so that it cannot block those after it. */
static void take_next_choice(struct ui *ui, const struct option_spec *spec, const char *value)
{
    struct text choices = {0};
    option_describe_argument(spec, &choices);
    int count = choice_count(choices.data), present = choice_find(choices.data, value);
    char *refusal = NULL;
    bool changed = false;
    for (int i = 1; i < count && !changed; i++) {
        struct text next = {0};
        choice_format(choices.data, (present + i) % count, &next);
        changed = change_setting(ui, spec->name, next.data);
        if (!changed && !refusal)
            refusal = xstrdup(text_string(&ui->message));
        text_free(&next);
    }
    if (refusal)
        ui_warn(ui, "%s%s", changed ? "skipped a choice: " : "", refusal);
    free(refusal);
    text_free(&choices);
}

void edit_setting(struct ui *ui, const struct option_spec *spec)
{
    static const struct question question = {.context_size = sizeof(struct edited),
                                             .answer = accept,
                                             .cancel = cancel,
                                             .changed = show_as_typed,
                                             .nudge = nudge};
    char *value = value_of(ui, spec);
    if (spec->kind == OPTION_FLAG || spec->kind == OPTION_CHOICE)
        take_next_choice(ui, spec, value);
    else
        prompt_ask(&ui->prompt, &question, &(struct edited){spec}, value, "%s (%s):", spec->name,
                   spec->kind == OPTION_NUMBER ? "type, or arrows" : "empty for auto");
    free(value);
}

void edit_epsilon(const struct action_call *call)
{
    edit_setting(call->ui, option_find(setting_specs, "epsilon"));
}

void edit_delta(const struct action_call *call)
{
    edit_setting(call->ui, option_find(setting_specs, "delta"));
}
