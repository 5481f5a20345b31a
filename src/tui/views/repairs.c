/* Single changes that would mend the confusion or the broken rule at the screen's subject. */
#include "base/memory.h"
#include "method/repair.h"
#include "session/edits.h"
#include "tui/change.h"
#include "tui/editing.h"
#include "tui/stepping.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

#define MOST_CHANGES 40

static void work(struct screen *screen, struct workbench *bench, struct progress *progress)
{
    struct repairs *repairs = screen->state;
    struct evidence evidence = solution_evidence(&bench->solution, &bench->study, METHOD_PROPAGATE);
    *repairs = repairs_find(&evidence, screen->subject, progress);
    screen->list.count = repairs->count;
}

static void release(struct screen *screen)
{
    repairs_free(screen->state);
}

static char *describe(const struct workbench *bench, const struct repair *repair)
{
    const char *name = node_name(bench, repair->node);
    if (repair->kind == REPAIR_IGNORE)
        return string_format("ignore the measurement of %s", name);
    if (repair->kind == REPAIR_FORCE)
        return string_format("force %s to %d, as a mutation or a drug would", name, repair->pin);
    if (repair->kind == REPAIR_PIN)
        return repair->pin == NA ? string_format("unpin %s", name)
                                 : string_format("pin %s to %d", name, repair->pin);
    const struct edge *edge = &repair->edge;
    bool removes = edge->sign == SIGN_NONE;
    return string_format(
        "%s %s %s %s", removes ? "switch off" : "flip to", name,
        arrow_of(removes ? graph_edge(bench->study.graph, edge->source, edge->target)->sign
                         : edge->sign),
        node_name(bench, edge->target));
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int row)
{
    const struct repair *repair = &((const struct repairs *)screen->state)->items[row];
    char *text = describe(bench, repair);
    int x = draw_textf(line, 0, 0, ROLE_PLAIN, "%-6s %7d %9d %7d  ",
                       repair->resolves ? "mended" : "stays", repair->removed, repair->disturbed,
                       repair->cycling);
    draw_fitted(line, x, 0, line.width - x, ROLE_PLAIN, text);
    free(text);
}

static void explain(const struct screen *screen, const struct workbench *bench,
                    struct side_pane *side)
{
    const struct repairs *repairs = screen->state;
    struct text text = {0};
    if (repairs->tried == 0)
        text_addf(&text, "Trying each change near %s.", node_name(bench, screen->subject));
    else
        text_addf(&text, "%d of %d changes near %s help.", repairs->count, repairs->tried,
                  node_name(bench, screen->subject));
    int changes = 0;
    for (int node = 0; repairs->count > 0 && node < node_count(bench); node++) {
        value_t before = bench->solution.trace.profile[node],
                after = repairs->items[screen->list.cursor].profile[node];
        if (before != after && (changes++ < MOST_CHANGES || side->is_whole))
            text_addf(&text, "%s%s %s→%s", changes == 1 ? " This one gives: " : ", ",
                      node_name(bench, node), value_name(before), value_name(after));
    }
    text_add(&text, repairs->count > 0 && changes == 0 ? " This one changes no final value." : "");
    if (repairs->count > 0) {
        char *change = describe(bench, &repairs->items[screen->list.cursor]);
        text_addf(&text, "\nIt would %s.", change);
        free(change);
    }
    side_text(side, ROLE_PLAIN, "%s", text.data);
    text_free(&text);
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    draw_text(pane, 2, 0, ROLE_PLAIN | STYLE_BOLD, "this   confusions  values   nodes");
    list_draw(screen, bench, pane_part(pane, 0, 1, pane.width, pane.height),
              "one    removed disturbed cycling  change", paint);
}

struct proposal {
    int target;
    char label[512];
};

static void decline(struct ui *ui, void *context)
{
    change_abandon(ui);
    ui_open(ui, &repairs_view, ((const struct proposal *)context)->target);
}

static void conclude(struct ui *ui, void *context, const char *key)
{
    if (*key == 'y')
        change_keep(ui, ((const struct proposal *)context)->label);
    else
        decline(ui, context);
}

static struct patch patch_for(const struct workbench *bench, const struct repair *repair,
                              int target, bool is_about_rule)
{
    const struct study *study = &bench->study;
    struct patch patch = {0};
    char *note = string_format("%s%s", is_about_rule ? NOTE_RULE_REPAIR : NOTE_REPAIR,
                               node_name(bench, target));
    struct decision ignoring =
        study_key(study, DECISION_IGNORE, bench->solution.sample, repair->node);
    ignoring.note = note;
    if (repair->kind == REPAIR_PIN || repair->kind == REPAIR_FORCE)
        edit_fixed(&patch, study, repair->kind == REPAIR_PIN ? DECISION_PIN : DECISION_FORCE,
                   bench->solution.sample, repair->node, repair->pin, note);
    else if (repair->kind == REPAIR_EDGE)
        edit_edge(&patch, study, repair->edge, note);
    else
        patch_decide(&patch, &study->session, ignoring);
    free(note);
    return patch;
}

/* Makes the change and shows its outcome on the graph, but leaves it to be confirmed. */
static void choose(const struct action_call *call)
{
    static const struct question question = {"yn", sizeof(struct proposal), .answer = conclude,
                                             .cancel = decline};
    const struct repair *repair =
        &((struct repairs *)call->screen->state)->items[call->screen->list.cursor];
    struct proposal proposal = {.target = call->screen->subject};
    char *label = describe(call->bench, repair);
    snprintf(proposal.label, sizeof proposal.label, "%s", label);
    free(label);
    const char *reach = repair->kind == REPAIR_EDGE ? ", in every sample" : "";
    struct patch patch = patch_for(call->bench, repair, proposal.target,
                                   ((struct repairs *)call->screen->state)->is_about_rule);
    show_end(call->ui, proposal.target);
    if (change_preview(call->ui, &patch))
        prompt_ask(&call->ui->prompt, &question, &proposal, NULL,
                   "Preview: %s%s. Apply it? y yes, n no", proposal.label, reach);
}

static void take_way_out(struct ui *ui, void *context, const char *key)
{
    const struct action_call *call = context;
    const struct solution *solution = &call->bench->solution;
    struct decision force =
        study_key(&call->bench->study, DECISION_FORCE, solution->sample, call->node);
    force.value = solution->answer.profile[call->node];
    if (*key == 'Z')
        ui_open(ui, &audit_view, call->node);
    else if (*key == 'L')
        ask_rule(call);
    else
        change_decision(ui, force, true);
}

/* Repairs are tried with the paper's method, which need not break the same rule. */
static void offer_ways_out(const struct action_call *call)
{
    static const struct question question = {"ZL#", sizeof *call, .answer = take_way_out};
    prompt_ask(&call->ui->prompt, &question, call, NULL,
               "%s breaks its rule. Z audits the cohort, L types another rule, # forces it to %d",
               node_name(call->bench, call->node),
               call->bench->solution.answer.profile[call->node]);
}

/* For a node that a confusion resets, the place to mend is that confusion's target. */
static void open_repairs(const struct action_call *call)
{
    const struct solution *solution = &call->bench->solution;
    bool *confused = NEW(bool, node_count(call->bench));
    find_confused(solution->graph, &solution->trace, confused);
    int last = trace_last_confusion(&solution->trace, call->node);
    bool is_broken = solution_breaks_rule(solution, &call->bench->study, call->node);
    if (is_broken && solution->method != METHOD_PROPAGATE)
        offer_ways_out(call);
    else if (confused[call->node] || is_broken)
        ui_open(call->ui, &repairs_view, call->node);
    else if (last >= 0)
        ui_open(call->ui, &repairs_view, solution->trace.confusions[last].target);
    else
        ui_say(call->ui, "%s is in no confusion and keeps its rule; ! lists the problems",
               node_name(call->bench, call->node));
    free(confused);
}

const struct view repairs_view = {
    .title = "Repairs",
    .tab = TAB_MODEL,
    .label = "repairs",
    .pane_rows = 3,
    .state_size = sizeof(struct repairs),
    .opener_section = "Debugging",
    .opener = {{'R'},
               "repair",
               "suggest repairs for the selected node's confusion or broken rule",
               .run = open_repairs,
               .needs = NEEDS_NODE},
    .enter_hint = "preview",
    .work = work,
    .release = release,
    .draw = draw,
    .explain = explain,
    .choose = choose};
