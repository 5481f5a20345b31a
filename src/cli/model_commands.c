/* The commands that work on a model alone. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "base/output.h"
#include "base/path.h"
#include "base/resource.h"
#include "cli/command.h"
#include "export/convert.h"
#include "sim/steady.h"
#include "sim/validate.h"

typedef bool model_writer(struct invocation *call, const struct study *study, FILE *stream);

static bool write_model(struct invocation *call, model_writer *write)
{
    struct study study = {0};
    struct output output;
    bool ok = open_model(call, &study) &&
              output_open(&output, call->options->output, call->error) &&
              output_close(&output, write(call, &study, output.stream), call->error);
    study_free(&study);
    return ok;
}

static int by_ids(const void *a, const void *b)
{
    const char *const *first = a, *const *second = b;
    int order = strcmp(first[0], second[0]);
    return order ? order : strcmp(first[1], second[1]);
}

static bool write_edges(struct invocation *call, const struct study *study, FILE *stream)
{
    const struct model *model = study->model;
    (void)call;
    const struct graph *graph = study->graph;
    const char *(*rows)[3] = xcalloc((size_t)graph->edge_count, sizeof *rows);
    for (int i = 0; i < graph->edge_count; i++) {
        rows[i][0] = model->nodes[graph->edges[i].source].id;
        rows[i][1] = model->nodes[graph->edges[i].target].id;
        rows[i][2] = sign_name(graph->edges[i].sign);
    }
    qsort(rows, (size_t)graph->edge_count, sizeof *rows, by_ids);
    fputs("source\ttarget\tsign\n", stream);
    for (int i = 0; i < graph->edge_count; i++) {
        write_cell(stream, rows[i][0], '\t');
        fputc('\t', stream);
        write_cell(stream, rows[i][1], '\t');
        fprintf(stream, "\t%s\n", rows[i][2]);
    }
    free(rows);
    return true;
}

bool command_edges(struct invocation *call)
{
    return write_model(call, write_edges);
}

static bool write_steady(struct invocation *call, const struct study *study, FILE *stream)
{
    const struct model *model = study->model;
    const struct options *options = call->options;
    struct steady_states states;
    if (!steady_list(model, study->forced, options->limit, options->settings.fit.deadline,
                     &call->progress, &states, call->error))
        return false;
    progress_clear(&call->progress);
    fputs("node", stream);
    for (int state = 0; state < states.count; state++)
        fprintf(stream, "\tstate%d", state + 1);
    for (int node = 0; node < model->node_count; node++) {
        fputc('\n', stream);
        write_cell(stream, model->nodes[node].name, '\t');
        for (int state = 0; state < states.count; state++) {
            int level = steady_state(&states, model, state)[node];
            fprintf(stream, "\t%d", options->levels ? level : level > 0);
        }
    }
    fputc('\n', stream);
    if (states.complete && states.count > 0)
        strings_addf(&call->remarks, "%d steady state%s", states.count, plural(states.count));
    steady_warn(&states, options->limit, &call->remarks);
    steady_states_free(&states);
    return true;
}

bool command_steady(struct invocation *call)
{
    return write_model(call, write_steady);
}

static bool write_simulation(struct invocation *call, const struct study *study, FILE *stream)
{
    const struct model *model = study->model;
    const struct options *options = call->options;
    struct output truth = {0};
    if (options->truth && !output_open(&truth, options->truth, call->error))
        return false;
    bool ok = simulate(model, study->forced, &options->simulation, &call->progress, stream,
                       truth.stream, &call->remarks, call->error);
    if (!options->truth)
        strings_add(&call->remarks, "--truth FILE writes the true profiles too");
    return options->truth ? output_close(&truth, ok, call->error) : ok;
}

bool command_simulate(struct invocation *call)
{
    return write_model(call, write_simulation);
}

/* `study` is NULL for the paper's own experiments. */
static bool write_validation(struct invocation *call, const struct study *study, FILE *stream)
{
    const struct model *model = study ? study->model : NULL;
    const struct options *options = call->options;
    struct validation_options validation = {options->simulation.seed, options->trials,
                                            options->limit, options->settings.fit.deadline,
                                            options->settings.parameters};
    if (!options_has(options, "epsilon"))
        validation.parameters.epsilon = NAN;
    char *examples = resource_path("examples");
    struct text table = {0};
    bool ok = model ? validate_model(model, &validation, &call->progress, &table, &call->remarks,
                                     call->error)
                    : validate_paper(examples, &validation, &call->progress, &table, call->error);
    progress_clear(&call->progress);
    fputs(ok ? text_string(&table) : "", stream);
    text_free(&table);
    free(examples);
    return ok;
}

bool command_validate(struct invocation *call)
{
    if (call->operand_count > 0)
        return write_model(call, write_validation);
    struct output output;
    return output_open(&output, call->options->output, call->error) &&
           output_close(&output, write_validation(call, NULL, output.stream), call->error);
}

bool command_convert(struct invocation *call)
{
    const struct options *options = call->options;
    int writer =
        options_has(options, "format") ? options->model_writer : model_writer_for(options->output);
    struct study study = {0};
    bool ok = open_model(call, &study);
    if (ok)
        strings_extend(&call->remarks, &study.warnings);
    ok = ok && convert_model(&study, writer, true, options->output, &call->remarks, call->error);
    const char *dot = options->output ? strrchr(path_name(options->output), '.') : NULL;
    if (ok && dot && writer == 0 && !options_has(options, "format") &&
        !is_one_of(dot + 1, "sbml|xml"))
        strings_addf(
            &call->remarks,
            "%s is written as SBML, whatever its ending; --format chooses bnet, bnd or sif",
            options->output);
    study_free(&study);
    return ok;
}
