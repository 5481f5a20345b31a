/* The commands that work on a model and its samples. */
#include "base/memory.h"
#include "base/output.h"
#include "cli/command.h"
#include "method/profile.h"
#include "method/sensitivity.h"
#include "session/export.h"
#include "session/reference.h"

static bool choose_margins(struct invocation *call, const struct model *model, bool *margins)
{
    const struct strings *names = &call->options->margin;
    for (int i = 0; i < names->count; i++) {
        int node = model_find(model, names->items[i], call->error);
        if (node < 0 && !is_one_of(names->items[i], "all"))
            return failure(call->error, "--margin: %s", call->error->message);
        for (int other = 0; other < model->node_count; other++)
            margins[other] |= node < 0 || other == node;
    }
    return true;
}

bool command_run(struct invocation *call)
{
    const struct options *options = call->options;
    struct study study = {0};
    bool ok = open_study(call, &study), *margins = NULL;
    if (ok) {
        margins = NEW(bool, study.model->node_count);
        struct export_request request = {(enum format)options->format, 0,
                                         study.expression->samples.count, options->output, margins};
        if (options->sample || format_holds_one_sample(request.format)) {
            request.first_sample = choose_sample(call, &study);
            request.sample_count = 1;
        }
        if (options->margin.count &&
            study_method(&study, MAX(request.first_sample, 0)) != METHOD_FIT)
            strings_add(&call->remarks, "only the fit has margins; add --method fit");
        ok = request.first_sample >= 0 && choose_margins(call, study.model, margins) &&
             export_samples(&study, &request, &call->remarks, call->error);
    }
    free(margins);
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
    bool ok = sample >= 0 &&
              export_check_path(&study.session, call->options->output, call->error) &&
              output_open(&output, call->options->output, call->error);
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
    struct account account = solution_account(solution, study);
    struct text reason = {0};
    fputs("round\tphase\tnode\tfrom\tto\treason\n", stream);
    for (int i = 0; i < solution->trace.event_count; i++) {
        const struct event *event = &solution->trace.events[i];
        explain_event(&account, event, &reason);
        fprintf(stream, "%d\t%s\t", event->round, phase_name(event->phase));
        write_cell(stream, study->model->nodes[event->node].name, '\t');
        fprintf(stream, "\t%s\t%s\t", value_name(event->from), value_name(event->to));
        write_cell(stream, reason.data, '\t');
        fputc('\n', stream);
        text_truncate(&reason, 0);
    }
    explain_ending(&account, &reason);
    strings_addf(&call->remarks, "the run ends with %s", reason.data);
    if (solution->method != METHOD_PROPAGATE)
        strings_addf(&call->remarks, "this is the trace of the paper's method; %s has none",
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

static void write_sensitivity(struct invocation *call, const struct study *study,
                              const struct solution *solution, FILE *stream)
{
    (void)call;
    struct account account = solution_account(solution, study);
    fputs("parameter\tsetting\tchanges", stream);
    for (int node = 0; node < study->model->node_count; node++) {
        fputc('\t', stream);
        write_cell(stream, study->model->nodes[node].name, '\t');
    }
    for (int swept = SWEEP_EPSILON; swept <= SWEEP_DELTA; swept++) {
        struct sweep sweep = sweep_run(&account, (enum swept)swept);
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

/* A sample meets the reference of its own name or, if there is none, each in turn. */
static void write_distances(const struct study *study, const struct solution *solution,
                            const struct expression *reference, FILE *stream)
{
    const char *name = study_sample_name(study, solution->sample);
    int nodes = study->model->node_count, own = strings_find(&reference->samples, name);
    value_t *other = profile_create(nodes);
    for (int column = 0; column < reference->samples.count; column++) {
        if (own >= 0 && column != own)
            continue;
        reference_profile(reference, column, other);
        int differing = profile_mismatches(solution->profile, other, nodes);
        write_cell(stream, name, '\t');
        fputc('\t', stream);
        write_cell(stream, reference->samples.items[column], '\t');
        fprintf(stream, "\t%d\t%d\t%.4f\n", differing, nodes, (double)differing / nodes);
    }
    free(other);
}

static bool write_comparison(struct invocation *call, struct study *study,
                             const struct expression *reference, FILE *stream)
{
    int first = call->options->sample ? choose_sample(call, study) : 0;
    int end = call->options->sample ? first + 1 : study->expression->samples.count;
    struct solution solution = {0};
    bool ok = first >= 0;
    fputs(ok ? "sample\treference\tdiffering\tnodes\td\n" : "", stream);
    for (int sample = first; ok && sample < end; sample++) {
        solution_propagate(&solution, study, sample);
        if ((ok = solution_finish(&solution, study, NULL, call->error)))
            write_distances(study, &solution, reference, stream);
    }
    solution_free(&solution);
    return ok;
}

bool command_compare(struct invocation *call)
{
    const struct options *options = call->options;
    struct study study = {0};
    struct output output;
    struct expression *reference =
        open_study(call, &study) ? reference_read(options->reference, study.model, call->error)
                                 : NULL;
    bool ok = reference && export_check_path(&study.session, options->output, call->error) &&
              output_open(&output, options->output, call->error) &&
              output_close(&output, write_comparison(call, &study, reference, output.stream),
                           call->error);
    expression_free(reference);
    study_free(&study);
    return ok;
}
