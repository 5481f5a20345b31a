#include "sim/simulate.h"

#include <math.h>

#include "base/memory.h"
#include "base/output.h"
#include "sim/experiment.h"

/* An input is fully on or off. The others start within reach of their threshold. */
static void draw_start(struct ode *ode, struct random *random)
{
    for (int node = 0; node < ode->model->node_count; node++) {
        const struct node *species = &ode->model->nodes[node];
        int input_level = (int)random_uniform(random, 0, species->max_level + 1);
        for (int level = 1; level <= species->max_level; level++) {
            int i = ode_variable(ode, node, level);
            ode->x[i] = species->rule ? random_uniform(random, 0, 2 * ode->theta[i])
                                      : (level <= input_level) * ode->k[i] / ode->gamma[i];
        }
    }
    ode_restart(ode);
}

static void write_table(const struct model *model, const double *cells, int samples, FILE *stream)
{
    fputs("node", stream);
    for (int sample = 0; sample < samples; sample++)
        fprintf(stream, "\tsample%d", sample + 1);
    for (int node = 0; node < model->node_count; node++) {
        fputc('\n', stream);
        write_cell(stream, model->nodes[node].name, '\t');
        for (int sample = 0; sample < samples; sample++, cells++)
            if (isnan(*cells))
                fputs("\tNA", stream);
            else
                fprintf(stream, "\t%.6g", *cells);
    }
    fputc('\n', stream);
}

bool simulate(const struct model *model, const value_t *forced,
              const struct simulation_options *options, struct progress *progress, FILE *expression,
              FILE *truth, struct strings *warnings, struct error *error)
{
    struct ode *ode = ode_create(model, error);
    if (!ode)
        return false;
    ode->forced = forced;
    draw_thresholds(ode, options->seed);
    int samples = options->samples, unsettled = 0, *levels = NEW(int, model->node_count);
    ptrdiff_t cells = (ptrdiff_t)model->node_count * samples;
    double *values = NEW(double, cells), *truths = NEW(double, cells);
    bool ok = true;
    for (int sample = 0; ok && sample < samples; sample++) {
        struct random *random = random_create(options->seed, sample + 1);
        draw_start(ode, random);
        progress_report(progress, "simulating", (double)sample / samples);
        ok = ode_advance(ode, options->time, error);
        ode_levels(ode, ode->x, levels);
        unsettled += !ode_is_steady(ode, levels);
        for (int node = 0; node < model->node_count; node++) {
            ptrdiff_t at = (ptrdiff_t)node * samples + sample;
            double noisy = fmax(ode->x[node], 0) * random_lognormal(random, options->noise);
            values[at] = random_uniform(random, 0, 1) < options->missing ? NAN : noisy;
            truths[at] = levels[node] > 0;
        }
        random_free(random);
    }
    progress_clear(progress);
    if (ok)
        write_table(model, values, samples, expression);
    if (ok && truth)
        write_table(model, truths, samples, truth);
    if (ok && unsettled)
        strings_addf(warnings, "%d of %d samples are not at a steady state at t = %g (--time)",
                     unsettled, samples, options->time);
    free(values);
    free(truths);
    free(levels);
    ode_free(ode);
    return ok;
}
