/* The commands that work on a model alone. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "base/output.h"
#include "base/resource.h"
#include "cli/command.h"
#include "method/profile.h"
#include "session/pins.h"
#include "sim/steady.h"
#include "sim/validate.h"

/* `forced` has the values of --force. */
typedef bool model_writer(struct invocation *call, const struct model *model, const value_t *forced,
                          FILE *stream);

static bool read_forced(struct invocation *call, const struct model *model, value_t *forced)
{
    for (int i = 0; i < call->options->force.count; i++) {
        value_t value;
        int node = assignment_node(model, call->options->force.items[i], &value, call->error);
        if (node < 0)
            return failure(call->error, "--force: %s", call->error->message);
        forced[node] = value;
    }
    return true;
}

static bool write_model(struct invocation *call, model_writer *write)
{
    struct model *model = model_read(call->operands[0], &call->progress, call->error);
    if (!model)
        return false;
    progress_clear(&call->progress);
    strings_extend(&call->remarks, &model->warnings);
    value_t *forced = profile_create(model->node_count);
    struct output output;
    bool ok = read_forced(call, model, forced) &&
              output_open(&output, call->options->output, call->error) &&
              output_close(&output, write(call, model, forced, output.stream), call->error);
    free(forced);
    model_free(model);
    return ok;
}

static int by_ids(const void *a, const void *b)
{
    const char *const *first = a, *const *second = b;
    int order = strcmp(first[0], second[0]);
    return order ? order : strcmp(first[1], second[1]);
}

static bool write_edges(struct invocation *call, const struct model *model, const value_t *forced,
                        FILE *stream)
{
    (void)call, (void)forced;
    const struct graph *graph = model->graph;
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

static bool write_steady(struct invocation *call, const struct model *model, const value_t *forced,
                         FILE *stream)
{
    const struct options *options = call->options;
    struct steady_states states;
    if (!steady_list(model, forced, options->limit, options->settings.fit.deadline, &call->progress,
                     &states, call->error))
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

static bool write_simulation(struct invocation *call, const struct model *model,
                             const value_t *forced, FILE *stream)
{
    const struct options *options = call->options;
    struct output truth = {0};
    if (options->truth && !output_open(&truth, options->truth, call->error))
        return false;
    bool ok = simulate(model, forced, &options->simulation, &call->progress, stream, truth.stream,
                       &call->remarks, call->error);
    if (!options->truth)
        strings_add(&call->remarks, "--truth FILE writes the true profiles too");
    return options->truth ? output_close(&truth, ok, call->error) : ok;
}

bool command_simulate(struct invocation *call)
{
    return write_model(call, write_simulation);
}

/* `model` is NULL for the paper's own experiments. */
static bool write_validation(struct invocation *call, const struct model *model,
                             const value_t *forced, FILE *stream)
{
    (void)forced;
    const struct options *options = call->options;
    struct validation_options validation = {options->simulation.seed,
                                            options->trials,
                                            options->threads,
                                            options->limit,
                                            options->settings.fit.deadline,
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
           output_close(&output, write_validation(call, NULL, NULL, output.stream), call->error);
}
