#include "tui/views/details.h"

#include <string.h>

#include "base/memory.h"
#include "data/activity.h"
#include "draw/look_text.h"
#include "session/records.h"
#include "tui/widgets.h"

char node_mark(const struct workbench *bench, int node)
{
    if (bench->quiz.guesses && bench->quiz.guesses[node] != NO_GUESS)
        return '^';
    if (is_confused(bench->solution.graph, bench->place.profile, node))
        return '!';
    if (bench->solution.pins[node] != NA)
        return pin_mark(bench, node);
    return workbench_has_changed(bench, node) ? '~' : 0;
}

int draw_look(const struct workbench *bench, struct pane pane, int x, int y, int node)
{
    struct look look = workbench_looks(bench)[node];
    struct look_text text = look_text(look);
    char mark = node_mark(bench, node);
    x = draw_textf(pane, x, y, look_style(look), *text.text == '(' ? "%s" : " %-2s", text.text);
    if (mark && mark != pin_mark(bench, node))
        draw_char(pane, x++, y, ROLE_PLAIN, (uint32_t)mark);
    return x;
}

static void describe_sweep(const struct workbench *bench, int node, bool in_full, struct text *out)
{
    const struct solution *solution = &bench->solution;
    struct evidence evidence = solution_evidence(solution, &bench->study, solution->method);
    if (bench->place.cursor.step == 0)
        text_add(out, "not weighed yet");
    else if (solution->pins[node] != NA)
        solution_explain(solution, &bench->study, node, in_full, out);
    else
        methods[solution->method]->explain_sweep(&evidence, &solution->answer,
                                                 cursor_step(&bench->place.cursor)->round, node,
                                                 in_full, out);
}

void describe_why(const struct workbench *bench, int node, bool in_full, struct text *out)
{
    struct account account = workbench_account(bench);
    struct moment moment = workbench_moment(bench);
    if (account.trace->is_of_sweeps && !moment.at_end)
        describe_sweep(bench, node, in_full, out);
    else if (!moment.at_end || bench->solution.method == METHOD_PROPAGATE)
        explain_node(&account, &moment, node, in_full, out);
    else if (bench->is_solved)
        solution_explain(&bench->solution, &bench->study, node, in_full, out);
    else
        text_addf(out, "%s has not finished", method_name(bench->solution.method));
}

void describe_measurement(const struct workbench *bench, int node, struct text *out)
{
    const struct cohort *cohort = bench->study.cohort;
    double measured = cohort->measured[cohort_cell(cohort, bench->solution.sample, node)];
    if (isnan(measured))
        text_add(out, "unmeasured");
    else if (bench->solution.ignored[node])
        text_addf(out, "%.4g, ignored", measured);
    else if (cohort_basis(cohort, node) == BASIS_SWITCHED && isnan(bench->solution.kappa[node]))
        text_addf(out, "mRNA %.4g, left out", measured);
    else
        text_addf(out, "κ %.3f from %.4g", bench->solution.kappa[node], measured);
}

static int draw_identity(const struct workbench *bench, struct pane pane, int node)
{
    const struct trace *trace = &bench->solution.trace;
    const char *name = node_name(bench, node);
    int change = trace_last_change(trace, bench->place.cursor.position, node), y = 0, x = 0;
    if (cursor_at_end(&bench->place.cursor) && bench->solution.method != METHOD_PROPAGATE)
        change = -1;
    if (text_width(pane.canvas, name) + (bench->solution.answer.probabilities ? 16 : 11) <=
        pane.width)
        x = draw_text(pane, 0, 0, ROLE_PLAIN | STYLE_BOLD, name) + 2;
    else
        y = draw_wrapped(pane, 0, 0, ROLE_PLAIN | STYLE_BOLD, name);
    if (change >= cursor_step(&bench->place.cursor)->first)
        x = draw_textf(pane, x, y, ROLE_PLAIN, "%s →", value_name(trace->events[change].from)) +
            (workbench_looks(bench)[node].ground == GROUND_INFERRED);
    x = draw_look(bench, pane, x, y, node);
    if (!isnan(workbench_looks(bench)[node].chance))
        draw_textf(pane, x, y, ROLE_PLAIN, "%s on",
                   chance_text(workbench_looks(bench)[node].chance).text);
    y++;
    if (change >= 0)
        draw_textf(pane, 0, y++, ROLE_FAINT, "step %d, %s",
                   steps_find_event(&bench->place.cursor.steps, change),
                   phase_name(trace->events[change].phase));
    struct text text = {0};
    describe_measurement(bench, node, &text);
    const struct clinical_column *record = bench->study.records[node];
    int sample = bench->solution.sample;
    if (record && *clinical_cell(record, sample))
        text_addf(&text, "\n%s: %s%s", record->heading, clinical_cell(record, sample),
                  record_conflicts(&bench->study, sample, node, bench->place.profile[node])
                      ? ", in conflict"
                      : "");
    if (workbench_has_changed(bench, node))
        text_addf(&text, "\nends %s, was %s", value_name(bench->solution.answer.profile[node]),
                  value_name(bench->profile_before[node]));
    y = draw_wrapped(pane, 0, y, ROLE_FAINT, text.data);
    text_free(&text);
    return y;
}

enum side { REGULATORS, TARGETS };

static int draw_neighbours(const struct workbench *bench, int node, struct pane pane, int y,
                           enum side side, int room)
{
    const struct graph *graph = bench->solution.graph;
    int count = (side == TARGETS ? out_degree : in_degree)(graph, node);
    const struct edge *edges = side == TARGETS ? graph->out + graph->first_out[node]
                                               : graph->edges + graph->first_in[node];
    if (count == 0 || room < 2)
        return y;
    int shown = count < room ? count : room - 2, width = MIN(bench->longest_name, pane.width - 10);
    draw_text(pane, 0, y++, ROLE_PLAIN | STYLE_BOLD, side == TARGETS ? "Targets" : "Regulators");
    for (int i = 0; i < shown; i++, y++) {
        int other = side == TARGETS ? edges[i].target : edges[i].source;
        draw_fitted(pane, 1, y, width, ROLE_PLAIN, node_name(bench, other));
        draw_text(pane, width + 2, y,
                  is_inconsistent(&edges[i], bench->place.profile) ? ROLE_WARNING : ROLE_PLAIN,
                  arrow_of(edges[i].sign));
        int x = draw_value(pane, width + 6, y, bench->place.profile[other]);
        draw_char(pane, x - 1, y, ROLE_PLAIN, (uint32_t)pin_mark(bench, other));
    }
    if (shown < count)
        draw_textf(pane, 1, y++, ROLE_FAINT, "%d%s, under Tab", count - shown,
                   shown ? " more" : "");
    return y;
}

static void add_context(const struct workbench *bench, int node, struct text *out)
{
    const struct study *study = &bench->study;
    int sample = bench->solution.sample;
    const struct decision *fixing = study_fixing(study, sample, node);
    const struct decision *variant = study_decision(study, DECISION_VARIANT, sample, node);
    const char *basis = describe_basis(study->cohort, sample, node);
    if (basis)
        text_addf(out, "\n%s", basis);
    if (fixing && fixing->note)
        text_addf(out, "\nNote: %s", fixing->note);
    if (variant && variant->note && bench->solution.forced[node] == NA)
        text_addf(out, "\n%s; # forces it", variant->note);
    for (int i = 0; i < study->model->contradiction_count; i++) {
        const struct contradiction *edge = &study->model->contradictions[i];
        if (edge->target == node)
            text_addf(out, "\n%s is declared %s, but its sign in the rule is %s",
                      node_name(bench, edge->source), sign_name(edge->declared),
                      sign_name(edge->derived));
    }
}

struct pane draw_details(const struct workbench *bench, int node, struct pane whole)
{
    const struct graph *graph = bench->solution.graph;
    int width = CLAMP(whole.width / 4, 24, 56), left = whole.width - width;
    pane_fill(pane_part(whole, left, 0, 1, whole.height), ROLE_FAINT, U'│');
    struct pane pane = pane_part(whole, left + 2, 0, width - 2, whole.height);
    if (node < 0)
        return pane_part(whole, 0, 0, left, whole.height);
    int gap = whole.height >= 26, y = draw_identity(bench, pane, node) + gap;

    struct text text = {0};
    describe_why(bench, node, true, &text);
    add_context(bench, node, &text);
    draw_text(pane, 0, y++, ROLE_PLAIN | STYLE_BOLD, "Why");
    y = draw_paragraph(pane, 1, y, ROLE_PLAIN, text.data) + gap;

    int targets = out_degree(graph, node), room = pane.height - y;
    int kept_for_targets = MIN(targets ? targets + 1 + gap : 0, room / 3);
    y = draw_neighbours(bench, node, pane, y, REGULATORS, room - kept_for_targets);
    y += in_degree(graph, node) ? gap : 0;
    y = draw_neighbours(bench, node, pane, y, TARGETS, pane.height - y) + gap;
    if (bench->study.model->nodes[node].rule && bench->solution.forced[node] == NA &&
        y + 1 < pane.height) {
        text_truncate(&text, 0);
        model_describe_rule(bench->study.model, node, 400, &text);
        draw_text(pane, 0, y++, ROLE_PLAIN | STYLE_BOLD, "Rule");
        draw_paragraph(pane, 1, y, ROLE_FAINT, text.data);
    }
    text_free(&text);
    return pane_part(whole, 0, 0, left, whole.height);
}
