/* The commands that work on a model and its samples. */
#include <string.h>

#include "base/memory.h"
#include "base/output.h"
#include "base/path.h"
#include "cli/command.h"
#include "export/export.h"
#include "method/profile.h"
#include "method/sensitivity.h"
#include "session/advice.h"
#include "session/reference.h"

/* A whole name comes before a list, since a name may hold a comma. */
static bool flag_nodes(struct invocation *call, const struct model *model, const char *option,
                       const struct strings *names, bool *flags)
{
    bool ok = true;
    for (int i = 0; ok && i < names->count; i++) {
        char *list = xstrdup(names->items[i]);
        const char *separators = model_find(model, list, call->error) < 0 ? "," : "";
        for (char *rest = list; ok && rest;) {
            const char *name = trim(strsep(&rest, separators));
            int node = model_find(model, name, call->error);
            ok = node >= 0 || is_one_of(name, "all") ||
                 failure(call->error, "--%s: %s", option, call->error->message);
            for (int other = 0; other < model->node_count; other++)
                flags[other] |= node < 0 || other == node;
        }
        free(list);
    }
    return ok;
}

/* All of them, unless --sample or `only_one` says otherwise. NULL on an error. */
static int *choose_samples(struct invocation *call, const struct study *study, bool only_one,
                           int *count)
{
    only_one |= call->options->sample != NULL;
    int first = only_one ? choose_sample(call, study) : 0;
    if (first < 0)
        return NULL;
    *count = only_one ? 1 : study_sample_count(study);
    int *samples = NEW(int, *count);
    for (int i = 0; i < *count; i++)
        samples[i] = first + i;
    return samples;
}

/* The ending of -o has never chosen the format here, and scripts rely on that. */
static void remark_on_ending(struct invocation *call)
{
    const struct options *options = call->options;
    const char *dot = options->output ? strrchr(path_name(options->output), '.') : NULL;
    if (!dot || options_has(options, "format") || is_one_of(dot + 1, "tsv|txt"))
        return;
    for (int writer = 0; writer < WRITER_COUNT; writer++) {
        const char *suffix = writers[writer]->offers[0].suffix,
                   *own = suffix ? strrchr(suffix, '.') : NULL;
        if (suffix && compare_folded(dot + 1, own ? own + 1 : suffix) == 0) {
            strings_addf(&call->remarks,
                         "%s is written as TSV, whatever its ending; add --format %s",
                         options->output, writer_name(writer));
            return;
        }
    }
    if (is_one_of(dot + 1, "xlsx|xls|png|pdf|xml|json|gz|bnet|htm"))
        strings_addf(&call->remarks,
                     "%s is written as TSV, whatever its ending; --format chooses another",
                     options->output);
}

/* Lists those of --nodes and --around, in model order. */
static bool choose_nodes(struct invocation *call, const struct study *study, int *nodes, int *count)
{
    const struct model *model = study->model;
    bool *chosen = NEW(bool, model->node_count), *centres = NEW(bool, model->node_count);
    bool ok = flag_nodes(call, model, "nodes", &call->options->nodes, chosen) &&
              flag_nodes(call, model, "around", &call->options->around, centres);
    for (int node = 0; node < model->node_count; node++)
        if (centres[node])
            graph_flag_neighbourhood(model->graph, node, chosen);
    for (int node = 0; node < model->node_count; node++)
        if (chosen[node])
            nodes[(*count)++] = node;
    free(chosen);
    free(centres);
    return ok;
}

/* Narrows the request to the nodes and groups asked for, where its writer can follow that. */
static bool export_part(struct invocation *call, struct study *study, struct export_request request)
{
    const char *column = call->options->group;
    struct groups groups = {0};
    int *nodes = NEW(int, study->model->node_count);
    bool ok = choose_nodes(call, study, nodes, &request.node_count) &&
              (!column || groups_by_column(&groups, study, column, call->error));
    request.nodes = request.node_count && writers[request.writer]->takes_nodes ? nodes : NULL;
    request.groups = groups.title ? &groups : NULL;
    if (request.node_count && !request.nodes)
        strings_add(&call->remarks, "--nodes and --around act only on tables and --format svg");
    if (column && (request.writer != WRITER_SVG || request.sample_count == 1))
        strings_add(&call->remarks, "--group acts only on --format svg, of several samples");
    ok = ok && export_samples(study, &request, &call->progress, &call->remarks, call->error);
    groups_free(&groups);
    free(nodes);
    return ok;
}

static bool run_study(struct invocation *call, struct study *study)
{
    const struct options *options = call->options;
    struct export_request request = {options->format, .path = options->output};
    int *samples = choose_samples(call, study, writers[request.writer]->holds_one_sample,
                                  &request.sample_count);
    if (!samples)
        return false;
    bool *margins = NEW(bool, study->model->node_count);
    request.samples = samples;
    request.margins = options->margin.count ? margins : NULL;
    if (request.margins && study_method(study, samples[0]) != METHOD_FIT)
        strings_add(&call->remarks, "only the fit has margins; add --method fit");
    bool *outputs = NEW(bool, study->model->node_count);
    request.outputs = options->outputs.count ? outputs : NULL;
    if (request.outputs && request.writer != WRITER_MABOSS &&
        request.writer != WRITER_MABOSS_COHORT)
        strings_add(&call->remarks, "--outputs acts only on --format maboss and maboss-cohort");
    bool ok = flag_nodes(call, study->model, "margin", &options->margin, margins) &&
              flag_nodes(call, study->model, "outputs", &options->outputs, outputs) &&
              export_part(call, study, request);
    if (ok)
        remark_on_ending(call);
    free(outputs);
    free(margins);
    free(samples);
    return ok;
}

bool command_run(struct invocation *call)
{
    struct study study = {0};
    bool ok = open_study(call, &study) && run_study(call, &study);
    study_free(&study);
    return ok;
}

typedef void sample_writer(struct invocation *call, const struct study *study,
                           const struct solution *solution, FILE *stream);

static bool write_one_sample(struct invocation *call, sample_writer *write)
{
    struct study study = {0};
    struct solution solution = {0};
    struct output output;
    int sample = open_study(call, &study) ? choose_sample(call, &study) : -1;
    bool ok = sample >= 0 && output_open(&output, call->options->output, call->error);
    if (ok) {
        solution_propagate(&solution, &study, sample);
        struct text advice = {0};
        if (solution_diagnose(&solution, &study, &advice))
            strings_add(&call->remarks, advice.data);
        text_free(&advice);
        write(call, &study, &solution, output.stream);
        ok = output_close(&output, true, call->error);
    }
    solution_free(&solution);
    study_free(&study);
    return ok;
}

static void write_trace(struct invocation *call, const struct study *study,
                        const struct solution *solution, FILE *stream)
{
    struct traced_run traced = solution_traced_run(solution, study);
    struct text reason = {0};
    fputs("round\tphase\tnode\tfrom\tto\treason\n", stream);
    for (int i = 0; i < solution->trace.event_count; i++) {
        const struct event *event = &solution->trace.events[i];
        explain_event(&traced, event, &reason);
        fprintf(stream, "%d\t%s\t", event->round, phase_name(event->phase));
        write_cell(stream, study->model->nodes[event->node].name, '\t');
        fprintf(stream, "\t%s\t%s\t", value_name(event->from), value_name(event->to));
        write_cell(stream, reason.data, '\t');
        fputc('\n', stream);
        text_truncate(&reason, 0);
    }
    explain_ending(&traced, &reason);
    strings_addf(&call->remarks, "the run ends with %s", reason.data);
    if (solution->method != METHOD_PROPAGATE)
        strings_addf(&call->remarks, "this is the trace of the paper's method, not of %s",
                     method_name(solution->method));
    text_free(&reason);
}

bool command_trace(struct invocation *call)
{
    return write_one_sample(call, write_trace);
}

static void write_number(double number, int digits, FILE *stream)
{
    if (isnan(number))
        fputs("\tNA", stream);
    else
        fprintf(stream, "\t%.*g", digits, number);
}

static void write_values(struct invocation *call, const struct study *study,
                         const struct solution *solution, FILE *stream)
{
    (void)call;
    fputs("node\trows\tvalue\tscaled\n", stream);
    for (int node = 0; node < study->model->node_count; node++) {
        struct text rows = {0};
        expression_list_rows(study->expression, node, ",", &rows);
        write_cell(stream, study->model->nodes[node].name, '\t');
        fputc('\t', stream);
        write_cell(stream, rows.length ? rows.data : "NA", '\t');
        write_number(study->cohort->measured[cohort_cell(study->cohort, solution->sample, node)],
                     15, stream);
        write_number(solution->kappa[node], 9, stream);
        fputc('\n', stream);
        text_free(&rows);
    }
}

bool command_values(struct invocation *call)
{
    return write_one_sample(call, write_values);
}

bool command_match(struct invocation *call)
{
    struct study study = {0};
    struct output output;
    bool is_astray, ok = describe_session(call, &study.session, &is_astray);
    study.session.settings.lexicon |= !options_has(call->options, "lexicon");
    ok = ok && load_study(call, &study) && output_open(&output, call->options->output, call->error);
    if (ok) {
        gene_map_write_draft(study.expression->matches, study.model, output.stream);
        ok = output_close(&output, true, call->error);
    }
    study_free(&study);
    return ok;
}

static void write_sensitivity(struct invocation *call, const struct study *study,
                              const struct solution *solution, FILE *stream)
{
    if (solution->method != METHOD_PROPAGATE)
        strings_addf(&call->remarks, "these are the profiles of the paper's method, not of %s",
                     method_name(solution->method));
    struct traced_run traced = solution_traced_run(solution, study);
    fputs("parameter\tsetting\tchanges", stream);
    for (int node = 0; node < study->model->node_count; node++) {
        fputc('\t', stream);
        write_cell(stream, study->model->nodes[node].name, '\t');
    }
    for (int swept = SWEEP_EPSILON; swept <= SWEEP_DELTA; swept++) {
        struct sweep sweep = sweep_run(&traced, (enum swept)swept, &call->progress);
        for (int i = 0; i < sweep.count; i++) {
            fprintf(stream, "\n%s\t%.2f\t%d", sweep_name(&sweep), sweep_setting(i),
                    sweep_changes(&sweep, i));
            for (int node = 0; node < sweep.node_count; node++)
                fprintf(stream, "\t%s", value_name(sweep_profile(&sweep, i)[node]));
        }
        sweep_free(&sweep);
    }
    fputc('\n', stream);
}

bool command_sensitivity(struct invocation *call)
{
    return write_one_sample(call, write_sensitivity);
}

static void write_biomarker(const struct study *study, int sample,
                            const struct biomarker *biomarker, FILE *stream)
{
    write_cell(stream, study_sample_name(study, sample), '\t');
    fputc('\t', stream);
    write_cell(stream, study->model->nodes[biomarker->node].name, '\t');
    fprintf(stream, "\t%.3f\t%.2f", biomarker->chance, biomarker->gain);
    for (int value = ON; value >= OFF; value--) {
        struct text list = {0};
        strings_join(&biomarker->decides[value], biomarker->decides[value].count, &list);
        fputc('\t', stream);
        write_cell(stream, text_string(&list), '\t');
        text_free(&list);
    }
    fputc('\n', stream);
}

static bool write_advice(struct invocation *call, struct study *study, int sample, FILE *stream)
{
    struct solution solution = {0};
    struct advice advice;
    solution_propagate(&solution, study, sample);
    bool ok = advise(&advice, &solution, study, &call->progress, call->error);
    if (ok) {
        fputs("sample\tnode\tchance\tgain\tif_on\tif_off\n", stream);
        for (int i = 0; i < advice.count; i++)
            write_biomarker(study, sample, &advice.biomarkers[i], stream);
        if (advice.count == 0)
            strings_add(&call->remarks, "no node that could be measured is in doubt");
        if (advice.method != solution.method)
            strings_addf(&call->remarks, "this is advice for the paper's method, not for %s",
                         method_name(solution.method));
    }
    advice_free(&advice);
    solution_free(&solution);
    return ok;
}

bool command_advise(struct invocation *call)
{
    struct study study = {0};
    struct output output;
    int sample = open_study(call, &study) ? choose_sample(call, &study) : -1;
    bool ok = sample >= 0 && output_open(&output, call->options->output, call->error) &&
              output_close(&output, write_advice(call, &study, sample, output.stream), call->error);
    study_free(&study);
    return ok;
}

static void write_distance(const struct study *study, int sample,
                           const struct expression *reference, int column, FILE *stream)
{
    int nodes = study->model->node_count;
    value_t *other = profile_create(nodes);
    reference_profile(reference, column, other);
    struct agreement agreement =
        profile_agreement(results_get(study, sample)->profile, other, nodes);
    int differing = nodes - agreement.right;
    write_cell(stream, study_sample_name(study, sample), '\t');
    fputc('\t', stream);
    write_cell(stream, reference->samples.items[column], '\t');
    fprintf(stream, "\t%d\t%d\t%.4f\t%d\t%d\t%d\t%d\t", differing, nodes, (double)differing / nodes,
            agreement.given, agreement.right, agreement.wrong,
            agreement.given - agreement.right - agreement.wrong);
    if (agreement.given > 0)
        fprintf(stream, "%.4f\n", 1 - (double)agreement.right / agreement.given);
    else
        fputs("NA\n", stream);
    free(other);
}

/* A sample meets the reference of its own name or, if there is none, each in turn. */
static bool write_comparison(struct invocation *call, struct study *study,
                             const struct expression *reference, FILE *stream)
{
    int count, *samples = choose_samples(call, study, false, &count);
    if (!samples)
        return false;
    struct index columns = {0};
    for (int column = 0; column < reference->samples.count; column++)
        index_add(&columns, reference->samples.items[column], column);
    fputs("sample\treference\tdiffering\tnodes\td\tgiven\tright\twrong\tundecided\td_given\n",
          stream);
    bool ok = results_solve_all(study, samples, count, &(struct sample_visitor){0}, &call->progress,
                                call->error);
    for (int i = 0; ok && i < count; i++) {
        int own = index_get(&columns, study_sample_name(study, samples[i]));
        int end = own >= 0 ? own + 1 : reference->samples.count;
        for (int column = MAX(own, 0); column < end; column++)
            write_distance(study, samples[i], reference, column, stream);
    }
    index_free(&columns);
    free(samples);
    return ok;
}

bool command_compare(struct invocation *call)
{
    const struct options *options = call->options;
    struct study study = {0};
    struct output output;
    struct expression *reference =
        open_study(call, &study)
            ? reference_read(options->reference, study.model, &call->progress, call->error)
            : NULL;
    bool ok = reference && output_open(&output, options->output, call->error) &&
              output_close(&output, write_comparison(call, &study, reference, output.stream),
                           call->error);
    expression_free(reference);
    study_free(&study);
    return ok;
}
