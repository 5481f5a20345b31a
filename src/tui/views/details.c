#include "tui/views/details.h"

#include <string.h>

#include "base/memory.h"
#include "data/activity.h"
#include "draw/look_text.h"
#include "session/edits.h"
#include "session/records.h"
#include "tui/widgets.h"

#define MOST_ADVISED 3
#define MOST_DECIDED 4
#define RULE_SHOWN 600 /* bytes */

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
    struct traced_run traced = workbench_traced_run(bench);
    struct moment moment = workbench_moment(bench);
    if (traced.trace->is_of_sweeps && !moment.at_end)
        describe_sweep(bench, node, in_full, out);
    else if (!moment.at_end || bench->solution.method == METHOD_PROPAGATE)
        explain_node(&traced, &moment, node, in_full, out);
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

static void explain_identity(const struct workbench *bench, int node, struct side_pane *side)
{
    struct pane pane = side->pane;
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
            (workbench_looks(bench)[node].provenance == FROM_NETWORK);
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
    if (workbench_has_changed(bench, node))
        text_addf(&text, "\nends %s, was %s", value_name(bench->solution.answer.profile[node]),
                  value_name(bench->profile_before[node]));
    side->y = draw_wrapped(pane, 0, y, ROLE_FAINT, text.data);
    text_free(&text);
}

static void explain_record(const struct workbench *bench, int node, struct side_pane *side)
{
    const struct clinical_column *record = bench->study.records[node];
    int sample = bench->solution.sample;
    bool conflicts = record_conflicts(&bench->study, sample, node, bench->place.profile[node]);
    if (record && *clinical_cell(record, sample))
        side_text(side, conflicts ? ROLE_WARNING : ROLE_PLAIN, "record: %s is %s%s",
                  record->heading, clinical_cell(record, sample), conflicts ? ", in conflict" : "");
}

enum neighbours { REGULATORS, TARGETS };

/* Within `room` rows, the heading among them. */
static void list_neighbours(const struct workbench *bench, int node, enum neighbours kind, int room,
                            struct side_pane *side)
{
    const struct graph *graph = bench->solution.graph;
    int count = (kind == TARGETS ? out_degree : in_degree)(graph, node);
    const struct edge *edges = kind == TARGETS ? graph->out + graph->first_out[node]
                                               : graph->edges + graph->first_in[node];
    side->is_abridged |= count > 0 && count >= room;
    if (count == 0 || room < 2)
        return;
    struct pane pane = side->pane;
    int end = side->y + room, width = MIN(bench->longest_name, pane.width - 10);
    side_heading(side, kind == TARGETS ? "Targets" : "Regulators");
    int shown = side->y + count <= end ? count : MAX(end - side->y - 1, 0);
    for (int i = 0; i < shown; i++, side->y++) {
        int other = kind == TARGETS ? edges[i].target : edges[i].source;
        draw_fitted(pane, 1, side->y, width, ROLE_PLAIN, node_name(bench, other));
        draw_text(pane, width + 2, side->y,
                  is_inconsistent(&edges[i], bench->place.profile) ? ROLE_WARNING : ROLE_PLAIN,
                  arrow_of(edges[i].sign));
        int x = draw_value(pane, width + 6, side->y, bench->place.profile[other]);
        draw_char(pane, x - 1, side->y, ROLE_PLAIN, (uint32_t)pin_mark(bench, other));
    }
    side->is_abridged |= shown < count;
    if (shown < count)
        side_text(side, ROLE_FAINT, "%d%s", count - shown, shown ? " more" : " of them");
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

void explain_rule(const struct workbench *bench, int node, struct side_pane *side)
{
    const struct node *target = &bench->study.model->nodes[node];
    struct text text = {0};
    side->is_abridged |= target->rule && side_room(side) < 2 - side->is_below;
    if (target->rule && side_room(side) >= 2 - side->is_below) {
        model_describe_rule(bench->study.model, node, side->is_whole ? LONGEST_RULE : RULE_SHOWN,
                            &text);
        side->is_abridged |= text.length > RULE_SHOWN;
        const char *heading = target->is_edited ? "Edited rule" : "Rule";
        bool is_low = side->is_below;
        if (!is_low)
            side_heading(side, heading);
        side_text(side, ROLE_PLAIN, "%s%s%s", is_low ? heading : "", is_low ? ": " : "", text.data);
    }
    text_free(&text);
}

/* Where the pane is low, only the best, and without what each answer would decide. */
static void explain_advice(const struct workbench *bench, struct side_pane *side)
{
    const struct advice *advice = &bench->advice;
    bool is_roomy = side->is_whole || side->pane.height >= ROOMY_HEIGHT;
    for (int i = 0;
         i < MIN(advice->count, is_roomy ? MOST_ADVISED : 1) && advice->biomarkers[i].gain > 0;
         i++) {
        const struct biomarker *biomarker = &advice->biomarkers[i];
        struct text text = {0};
        text_add(&text, node_name(bench, biomarker->node));
        for (int value = ON; is_roomy && value >= OFF; value--) {
            if (biomarker->decides[value].count > 0)
                text_addf(&text, "; %d there gives ", value);
            strings_join(&biomarker->decides[value], MOST_DECIDED, &text);
        }
        if (i == 0)
            side_heading(side, "Measure next");
        side_text(side, ROLE_PLAIN, "%s", text.data);
        side->is_abridged |= !is_roomy;
        text_free(&text);
    }
}

void explain_details(const struct screen *screen, const struct workbench *bench,
                     struct side_pane *side)
{
    if (screen->list.count == 0)
        return;
    int node = screen->view->node_at(screen, screen->list.cursor);
    explain_identity(bench, node, side);
    explain_record(bench, node, side);
    struct text text = {0};
    describe_why(bench, node, true, &text);
    add_context(bench, node, &text);
    side_heading(side, "Why");
    side_text(side, ROLE_PLAIN, "%s", text.data);
    text_free(&text);
    if (cursor_at_end(&bench->place.cursor))
        explain_advice(bench, side);

    int targets = out_degree(bench->solution.graph, node), room = side_room(side);
    list_neighbours(bench, node, REGULATORS, room - MIN(targets ? targets + 2 : 0, room / 3), side);
    list_neighbours(bench, node, TARGETS, side_room(side), side);
    if (bench->solution.forced[node] == NA)
        explain_rule(bench, node, side);
}
