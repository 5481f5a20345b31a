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

static void explain(const struct screen *screen, const struct workbench *bench,
                    struct side_pane *side)
{
    if (screen->list.count == 0) {
        side_text(side, ROLE_PLAIN,
                  "Nothing has been decided yet: p pins a node, and i ignores a measurement.");
        return;
    }
    const struct decision *decision = &bench->study.session.decisions[screen->list.cursor];
    struct text text = {0};
    decision_describe(decision, &text);
    side_text(side, ROLE_PLAIN, "%s%s%s", decision->sample ? decision->sample : "",
              decision->sample ? ": " : "", text.data);
    if (decision->note)
        side_text(side, ROLE_PLAIN, "Note: %s", decision->note);
    text_free(&text);
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    list_draw(screen, bench, pane, NULL, paint);
}

static void choose(const struct action_call *call)
{
    struct binding binding = call->bench->study.bindings[call->screen->list.cursor];
    ui_show_tab(call->ui, TAB_SAMPLE);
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
    {{'m'}, "note", "write a note on the decision", write_note, .needs = NEEDS_ROW},
    {{'X', PRESS_DELETE}, "remove", "take the decision back", revoke_row, .needs = NEEDS_ROW},
    {.help = NULL},
};

const struct view decisions_view = {
    .title = "Decisions",
    .tab = TAB_LOG,
    .pane_rows = 3,
    .hinted = "uw",
    .opener_section = "Curating",
    .opener = {{'D'}, .help = "Log: every decision so far, with its note"},
    .section = "In the log",
    .actions = actions,
    .enter_hint = "go there",
    .build = build,
    .draw = draw,
    .explain = explain,
    .choose = choose};
