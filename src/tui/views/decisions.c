/* Every decision of the session, with its note. */
#include "tui/change.h"
#include "tui/deciding.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

static void build(struct screen *screen, struct workbench *bench)
{
    screen->list.count = bench->study.session.decision_count;
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int row)
{
    (void)screen;
    const struct decision *decision = &bench->study.session.decisions[row];
    bool applies = bench->study.bindings[row].applies;
    struct text text = {0};
    decision_describe(decision, &text);
    draw_fitted(line, 0, 0, line.width / 4, ROLE_PLAIN,
                decision->sample ? decision->sample : "all samples");
    int x = draw_textf(line, line.width / 4 + 2, 0, applies ? ROLE_PLAIN : ROLE_WARNING, "%s%s",
                       text.data, applies ? "" : " (not in the inputs)");
    draw_text(line, x + 2, 0, ROLE_FAINT, decision->note ? decision->note : "");
    text_free(&text);
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    const char *note =
        screen->list.count
            ? bench->study.session.decisions[screen->list.cursor].note
            : "Nothing has been decided yet: p pins a node, and i ignores a measurement.";
    list_draw(screen, bench, draw_footnote(pane, 2, note ? note : ""), NULL, paint);
}

static void choose(const struct action_call *call)
{
    struct binding binding = call->bench->study.bindings[call->screen->list.cursor];
    ui_pop_all(call->ui);
    if (binding.sample >= 0)
        workbench_show_sample(call->bench, binding.sample);
    if (binding.node >= 0)
        workbench_select(call->bench, binding.node);
}

static const struct decision *decision_shown(const struct action_call *call)
{
    return &call->bench->study.session.decisions[call->screen->list.cursor];
}

static void write_note(const struct action_call *call)
{
    ask_note(call->ui, decision_shown(call));
}

static void revoke_row(const struct action_call *call)
{
    change_decision(call->ui, *decision_shown(call), false);
}

static const struct action actions[] = {
    {{'m'}, "note", "decisions: write a note", write_note, .needs = NEEDS_ROW},
    {{'X', PRESS_DELETE}, "remove", "decisions: remove one", revoke_row, .needs = NEEDS_ROW},
    {.help = NULL},
};

const struct view decisions_view = {
    .title = "Decisions",
    .opener_section = "Curating",
    .opener = {{'D'}, .help = "every decision so far, with its note"},
    .section = "In the decisions and the problems",
    .actions = actions,
    .enter_hint = "go there",
    .build = build,
    .draw = draw,
    .choose = choose};
