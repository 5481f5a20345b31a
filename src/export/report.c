/* The report: all that a curator needs in order to defend a profile later. */
#include "base/checksum.h"
#include "base/memory.h"
#include "data/activity.h"
#include "export/writer.h"
#include "method/profile.h"
#include "method/sensitivity.h"
#include "session/records.h"

static void write_decisions(const struct study *study, int sample, FILE *stream)
{
    bool any = false;
    struct decision_range span = study_decisions_of(study, sample);
    for (int i = span.first; i < span.end; i++) {
        const struct decision *decision = &study->session.decisions[i];
        if (!study->bindings[i].applies)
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

static bool write_heading(struct export *export)
{
    const struct study *study = export->study;
    FILE *stream = export->stream;
    const struct session *session = &study->session;
    struct strings lines = {0};
    fputs("binstep " PACKAGE_VERSION " report. For research and teaching, not for diagnosis.\n",
          stream);
    for (int i = 0; i < session->inputs.count; i++) {
        const struct input_file *file = &session->inputs.files[i];
        char *checksum =
            file->checksum ? xstrdup(file->checksum) : file_checksum(file->path, export->progress);
        strings_addf(&lines, "%-11s %s (cksum %s)", input_option(file->kind), file->path,
                     checksum ? checksum : "unknown");
        free(checksum);
    }
    write_list("Inputs", &lines, stream);

    for (const struct option_spec *spec = setting_specs; spec->name; spec++) {
        struct text value = {0};
        option_format(spec, &session->settings, &value);
        bool is_unused = spec->since > 1 && option_is_initial(spec, &session->settings);
        if (!is_unused && !is_one_of(text_string(&value), "|auto"))
            strings_addf(&lines, "%-11s %s", spec->name, value.data);
        text_free(&value);
    }
    write_list("Settings", &lines, stream);
    study_warnings(study, &lines);
    write_list("Remarks", &lines, stream);
    write_decisions(study, -1, stream);
    return true;
}

static void describe_stability(const struct sweep *sweep, const struct traced_run *traced, int node,
                               struct text *out)
{
    int position = sweep_nearest(sweep, traced->parameters), first, last;
    sweep_span(sweep, node, position, &first, &last);
    text_separate(out, ", ");
    if (sweep_profile(sweep, position)[node] != traced->trace->profile[node])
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
    struct traced_run traced = solution_traced_run(solution, study);
    struct text text = {0};
    fprintf(stream, "\n  node %s = %s\n", study->model->nodes[node].name,
            value_name(solution->answer.profile[node]));
    if (solution->answer.probabilities)
        fprintf(stream, "    chance    %.3f of being on\n", solution->answer.probabilities[node]);
    double measured = study->cohort->measured[cohort_cell(study->cohort, solution->sample, node)];
    expression_list_rows(study->expression, node, ", ", &text);
    if (isnan(measured))
        fputs("    measured  no\n", stream);
    else if (solution->ignored[node])
        fprintf(stream, "    measured  %g in %s, but ignored\n", measured, text.data);
    else if (isnan(solution->kappa[node]))
        fprintf(stream, "    measured  %g in %s, but left out\n", measured, text.data);
    else
        fprintf(stream, "    measured  %g in %s, kappa %.3f\n", measured, text.data,
                solution->kappa[node]);
    const char *basis = describe_basis(study->cohort, solution->sample, node);
    if (basis)
        fprintf(stream, "    basis     %s\n", basis);
    const struct clinical_column *record = study->records[node];
    if (record && *clinical_cell(record, solution->sample))
        fprintf(stream, "    record    %s is %s%s\n", record->heading,
                clinical_cell(record, solution->sample),
                record_conflicts(study, solution->sample, node, solution->answer.profile[node])
                    ? ", in conflict"
                    : "");

    text_truncate(&text, 0);
    solution_explain(solution, study, node, false, &text);
    fprintf(stream, "    cause     %s\n", text.data);
    text_truncate(&text, 0);
    for (int i = 0; i < 2 && solution->method == METHOD_PROPAGATE; i++)
        describe_stability(&sweeps[i], &traced, node, &text);
    if (text.length)
        fprintf(stream, "    stable    for %s\n", text.data);
    if (solution_breaks_rule(solution, study, node))
        fputs("    warning   this value breaks the node's rule\n", stream);
    text_free(&text);
}

static bool write_sample(struct export *export, const struct solution *solution)
{
    const struct study *study = export->study;
    FILE *stream = export->stream;
    struct traced_run traced = solution_traced_run(solution, study);
    int nodes = study->model->node_count;
    struct sweep sweeps[2] = {{0}};
    struct text ending = {0};
    text_add(&ending, text_string(&solution->answer.summary));
    if (solution->method == METHOD_PROPAGATE) {
        explain_ending(&traced, &ending);
        sweeps[0] = sweep_run(&traced, SWEEP_EPSILON, export->progress);
        sweeps[1] = sweep_run(&traced, SWEEP_DELTA, export->progress);
    }
    fprintf(stream, "\n\nSample %s\n  method    %s\n  values    %d at 1, %d at 0, %d NA\n",
            study_sample_name(study, solution->sample), method_name(solution->method),
            profile_count(solution->answer.profile, nodes, ON),
            profile_count(solution->answer.profile, nodes, OFF),
            profile_count(solution->answer.profile, nodes, NA));
    if (ending.length)
        fprintf(stream, "  ending    %s\n", ending.data);
    write_decisions(study, solution->sample, stream);
    bool ok = progress_report(export->progress, "writing the report", 1) ||
              failure(export->error, "the report was cancelled");
    for (int node = 0; ok && node < nodes; node++)
        write_node(study, solution, sweeps, node, stream);
    sweep_free(&sweeps[0]);
    sweep_free(&sweeps[1]);
    text_free(&ending);
    return ok;
}

static void describe_conflict(const struct study *study, int sample, int node,
                              struct strings *lines)
{
    const struct sample_result *result = results_get(study, sample);
    const struct clinical_column *record = study->records[node];
    struct text chance = {0};
    if (result->probabilities)
        text_addf(&chance, " (%.0f%% on)", 100 * result->probabilities[node]);
    strings_addf(lines, "%s: %s is called %s%s, but %s is %s", study_sample_name(study, sample),
                 study->model->nodes[node].name, value_name(result->profile[node]),
                 text_string(&chance), record->heading, clinical_cell(record, sample));
    text_free(&chance);
}

static bool write_conflicts(struct export *export)
{
    const struct study *study = export->study;
    struct strings lines = {0};
    for (int i = 0; study->measurements.clinical && i < export->request->sample_count; i++) {
        int sample = export->request->samples[i];
        for (int node = 0; node < study->model->node_count; node++)
            if (record_conflicts(study, sample, node, results_get(study, sample)->profile[node]))
                describe_conflict(study, sample, node, &lines);
    }
    if (study->measurements.clinical && lines.count == 0)
        strings_add(&lines, "none");
    if (lines.count)
        write_list("\nConflicts with the clinical record", &lines, export->stream);
    return true;
}

const struct writer report_writer = {
    .name = "report",
    .reads_inputs = true,
    .begin = write_heading,
    .write_sample = write_sample,
    .finish = write_conflicts,
    .offers = {{'r', OF_SAMPLE, "report.txt", "values, causes, stability, settings and notes"},
               {'R', OF_COHORT, "report.txt", "the same for every sample"}}};
