/* The report: all that a curator needs in order to defend a profile later. */
#include "base/checksum.h"
#include "base/memory.h"
#include "method/profile.h"
#include "method/sensitivity.h"
#include "session/export.h"

static void write_decisions(const struct study *study, int sample, FILE *stream)
{
    bool any = false;
    for (int i = 0; i < study->session.decision_count; i++) {
        const struct decision *decision = &study->session.decisions[i];
        if (!study->bindings[i].applies || study->bindings[i].sample != sample)
            continue;
        struct text text = {0};
        decision_describe(decision, &text);
        fprintf(stream, "%s  %s%s%s\n", any ? "" : "\nDecisions\n", text.data,
                decision->note ? ": " : "", decision->note ? decision->note : "");
        text_free(&text);
        any = true;
    }
}

static void write_list(const char *title, struct strings *lines, FILE *stream)
{
    fprintf(stream, "\n%s\n", title);
    for (int i = 0; i < lines->count; i++)
        fprintf(stream, "  %s\n", lines->items[i]);
    strings_free(lines);
}

void report_heading(const struct study *study, FILE *stream)
{
    static const char *const inputs[] = {"model", "expression", "map", "genes"};
    const struct session *session = &study->session;
    struct strings lines = {0};
    fputs("binstep " PACKAGE_VERSION " report. For research and teaching, not for diagnosis.\n",
          stream);
    for (int i = 0; i < INPUT_KINDS; i++) {
        if (!session->paths[i])
            continue;
        char *checksum = session->checksums[i] ? xstrdup(session->checksums[i])
                                               : file_checksum(session->paths[i], study->progress);
        strings_addf(&lines, "%-11s %s (cksum %s)", inputs[i], session->paths[i],
                     checksum ? checksum : "unknown");
        free(checksum);
    }
    write_list("Inputs", &lines, stream);

    for (const struct option_spec *spec = setting_specs; spec->name; spec++) {
        struct text value = {0};
        option_format(spec, &session->settings, &value);
        if (!is_one_of(text_string(&value), "|auto"))
            strings_addf(&lines, "%-11s %s", spec->name, value.data);
        text_free(&value);
    }
    write_list("Settings", &lines, stream);
    study_warnings(study, &lines);
    write_list("Remarks", &lines, stream);
    write_decisions(study, -1, stream);
}

static void describe_stability(const struct sweep *sweep, const struct account *account, int node,
                               struct text *out)
{
    int position = sweep_nearest(sweep, account->parameters), first, last;
    sweep_span(sweep, node, position, &first, &last);
    text_separate(out, ", ");
    if (sweep_profile(sweep, position)[node] != account->trace->profile[node])
        text_addf(out, "not even %s %.2f", sweep_name(sweep), sweep_setting(position));
    else if (last - first + 1 == sweep->count)
        text_addf(out, "any %s", sweep_name(sweep));
    else
        text_addf(out, "%s %.2f to %.2f", sweep_name(sweep), sweep_setting(first),
                  sweep_setting(last));
}

static void write_node(const struct study *study, const struct solution *solution,
                       const struct sweep sweeps[2], int node, FILE *stream)
{
    struct account account = solution_account(solution, study);
    struct text text = {0};
    fprintf(stream, "\n  node %s = %s\n", study->model->nodes[node].name,
            value_name(solution->profile[node]));
    double measured = study->cohort->measured[cohort_cell(study->cohort, solution->sample, node)];
    expression_list_rows(study->expression, node, ", ", &text);
    if (isnan(measured))
        fputs("    measured  no\n", stream);
    else if (solution->ignored[node])
        fprintf(stream, "    measured  %g in %s, but ignored\n", measured, text.data);
    else
        fprintf(stream, "    measured  %g in %s, kappa %.3f\n", measured, text.data,
                solution->kappa[node]);

    text_truncate(&text, 0);
    solution_explain(solution, study, &account, node, &text);
    fprintf(stream, "    cause     %s\n", text.data);
    text_truncate(&text, 0);
    for (int i = 0; i < 2 && solution->method == METHOD_PROPAGATE; i++)
        describe_stability(&sweeps[i], &account, node, &text);
    if (text.length)
        fprintf(stream, "    stable    for %s\n", text.data);
    if (!study->graph->rewired[node] && model_breaks_rule(study->model, solution->profile, node))
        fputs("    warning   this value breaks the node's rule\n", stream);
    text_free(&text);
}

void report_sample(const struct study *study, const struct solution *solution, FILE *stream)
{
    struct account account = solution_account(solution, study);
    int nodes = study->model->node_count;
    struct sweep sweeps[2] = {{0}};
    struct text ending = {0};
    if (solution->fit)
        solution_describe_fit(solution, study, &ending);
    if (solution->method == METHOD_PROPAGATE) {
        explain_ending(&account, &ending);
        sweeps[0] = sweep_run(&account, SWEEP_EPSILON);
        sweeps[1] = sweep_run(&account, SWEEP_DELTA);
    }
    fprintf(stream, "\n\nSample %s\n  method    %s\n  values    %d at 1, %d at 0, %d NA\n",
            study_sample_name(study, solution->sample), method_name(solution->method),
            profile_count(solution->profile, nodes, ON),
            profile_count(solution->profile, nodes, OFF),
            profile_count(solution->profile, nodes, NA));
    if (ending.length)
        fprintf(stream, "  ending    %s\n", ending.data);
    write_decisions(study, solution->sample, stream);
    for (int node = 0; node < nodes; node++)
        write_node(study, solution, sweeps, node, stream);
    sweep_free(&sweeps[0]);
    sweep_free(&sweeps[1]);
    text_free(&ending);
}
