/* The table of settings. */
#include "base/memory.h"
#include "tui/tuning.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

/* The model's format was settled as it was opened. */
static void build(struct screen *screen, struct workbench *bench)
{
    (void)bench;
    while (setting_specs[screen->list.count].group != GROUP_MODEL)
        screen->list.count++;
}

static char *value_of(const struct workbench *bench, const struct option_spec *spec)
{
    struct text value = {0};
    option_format(spec, &bench->study.session.settings, &value);
    return text_take(&value);
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int row)
{
    (void)screen;
    const struct option_spec *spec = &setting_specs[row];
    char *value = value_of(bench, spec);
    bool is_usual = option_is_initial(spec, &bench->study.session.settings);
    draw_text(line, 0, 0, ROLE_PLAIN, spec->name);
    draw_fitted(line, 14, 0, 9, is_usual ? ROLE_PLAIN : ROLE_ACCENT | STYLE_BOLD,
                *value ? value : "auto");
    draw_fitted(line, 24, 0, line.width - 24, ROLE_FAINT, spec->help);
    free(value);
}

static void explain(const struct screen *screen, const struct workbench *bench,
                    struct side_pane *side)
{
    const struct option_spec *spec = &setting_specs[screen->list.cursor];
    struct text text = {0};
    if (solution_diagnose(&bench->solution, &bench->study, &text))
        side_text(side, ROLE_WARNING, "%s", text.data);
    text_truncate(&text, 0);
    if (spec->kind != OPTION_FLAG)
        option_describe_argument(spec, &text);
    side_text(side, ROLE_PLAIN, "--%s %s: %s", spec->name, text_string(&text), spec->help);
    text_free(&text);
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    list_draw(screen, bench, pane, NULL, paint);
}

static void choose(const struct action_call *call)
{
    edit_setting(call->ui, &setting_specs[call->screen->list.cursor]);
}

const struct view settings_view = {
    .title = "Settings",
    .tab = TAB_DATA,
    .label = "settings",
    .pane_rows = 2,
    .hinted = "u",
    .opener_section = "Deciding",
    .opener = {{'o'}, .help = "settings: schedule, reset, scaling, method, table"},
    .enter_hint = "change",
    .enter = list_rewind,
    .build = build,
    .draw = draw,
    .explain = explain,
    .choose = choose};
