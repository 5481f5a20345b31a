/* Every decision of the session, with its note. Many that were made at once share a row, such as
 * the forces on drugs. The state is a flag that gives each its own. */
#include "base/memory.h"
#include "tui/change.h"
#include "tui/deciding.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

#define MOST_NAMED_IN_ROW 2

static void fold_again(struct screen *screen)
{
    *(bool *)screen->state = false;
}

static void build(struct screen *screen, struct workbench *bench)
{
    const struct session *session = &bench->study.session;
    struct decision_range *rows = screen->items =
        NEW(struct decision_range, session->decision_count);
    for (int first = 0, count; first < session->decision_count; first += count) {
        count = *(const bool *)screen->state
                    ? 1
                    : decisions_alike(&session->decisions[first], session->decision_count - first);
        rows[screen->list.count++] = (struct decision_range){first, first + count};
    }
}

static struct decision_range span_at(const struct screen *screen, int row)
{
    return ((const struct decision_range *)screen->items)[row];
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int row)
{
    struct decision_range span = span_at(screen, row);
    const struct decision *decision = &bench->study.session.decisions[span.first];
    bool applies = true;
    for (int i = span.first; i < span.end; i++)
        applies &= bench->study.bindings[i].applies;
    struct text text = {0};
    decisions_describe(decision, span.end - span.first, MOST_NAMED_IN_ROW, &text);
    draw_fitted(line, 0, 0, line.width / 4, ROLE_PLAIN,
                decision->sample ? decision->sample : "all samples");
    int x = draw_textf(line, line.width / 4 + 2, 0, applies ? ROLE_PLAIN : ROLE_WARNING, "%s%s",
                       text.data, applies ? "" : " (not in the inputs)");
    draw_paragraph(line, MIN(x + 2, line.width - 1), 0, ROLE_FAINT,
                   decision->note ? decision->note : "");
    text_free(&text);
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    list_draw(screen, bench, pane, NULL, paint);
}

static void explain(const struct screen *screen, const struct workbench *bench,
                    struct side_pane *side)
{
    if (screen->list.count == 0) {
        side_text(side, ROLE_PLAIN,
                  "Nothing has been decided yet: p pins a node, and i ignores a measurement.");
        return;
    }
    struct decision_range span = span_at(screen, screen->list.cursor);
    const struct decision *decision = &bench->study.session.decisions[span.first];
    struct text text = {0};
    decisions_describe(decision, span.end - span.first, span.end - span.first, &text);
    side_text(side, ROLE_PLAIN, "%s%s%s", decision->sample ? decision->sample : "",
              decision->sample ? ": " : "", text.data);
    if (decision->note)
        side_text(side, ROLE_PLAIN, "Note: %s", decision->note);
    text_free(&text);
}

/* Gives each decision a row, if the cursor's has several. */
static bool unfolds(struct screen *screen)
{
    struct decision_range span = span_at(screen, screen->list.cursor);
    if (span.end - span.first == 1)
        return false;
    screen_outdate(screen);
    *(bool *)screen->state = true;
    screen->list.cursor = span.first;
    return true;
}

static void choose(const struct action_call *call)
{
    struct resolved_decision binding =
        call->bench->study.bindings[span_at(call->screen, call->screen->list.cursor).first];
    if (unfolds(call->screen))
        return;
    ui_show_tab(call->ui, TAB_SAMPLE);
    if (binding.sample >= 0)
        workbench_show_sample(call->bench, binding.sample);
    if (binding.node >= 0)
        workbench_select(call->bench, binding.node);
}

static void write_note(const struct action_call *call)
{
    int first = span_at(call->screen, call->screen->list.cursor).first;
    unfolds(call->screen);
    ask_note(call->ui, &call->bench->study.session.decisions[first]);
}

static void revoke_row(const struct action_call *call)
{
    struct decision_range span = span_at(call->screen, call->screen->list.cursor);
    const struct decision *decisions = call->bench->study.session.decisions;
    struct patch patch = {0};
    struct text label = {0};
    for (int i = span.first; i < span.end; i++)
        patch_revoke(&patch, decisions[i]);
    decisions_describe(&decisions[span.first], span.end - span.first, MOST_NAMED_IN_ROW, &label);
    change_commit(call->ui, &patch, "no longer %s", label.data);
    text_free(&label);
}

static const struct action actions[] = {
    {{'m'}, "note", "write a note on the decision", write_note, .needs = NEEDS_ROW},
    {{'X', PRESS_DELETE}, "remove", "take the decision back", revoke_row, .needs = NEEDS_ROW},
    {.help = NULL},
};

const struct view decisions_view = {
    .title = "Decisions",
    .tab = TAB_LOG,
    .state_size = sizeof(bool),
    .pane_rows = 3,
    .opener_section = "Curating",
    .opener = {{'D'}, .help = "Log: every decision so far, with its note"},
    .section = "In the log",
    .actions = actions,
    .enter_hint = "open",
    .hinted = "uw",
    .enter = fold_again,
    .build = build,
    .draw = draw,
    .explain = explain,
    .choose = choose};
