/* StepMiner (Sahoo and others, 2007), which is --method steps. The samples are a time course. Each
 * node gets the two-level function, with one step or two, that has the least squared error. */
#include <math.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "method/method.h"

/* The samples from `first` up to `end` have this value, and the others its opposite. */
struct pulse {
    int first, end;
    value_t value; /* NA if the node never changes */
};

/* The least error within the two levels is the greatest sum of squares between them. */
static struct pulse best_pulse(const double *deviations, const int *samples, int count)
{
    struct pulse best = {0, 0, NA};
    double greatest = 0;
    for (int first = 1; first < count; first++) {
        double sum = 0;
        for (int last = first; last < count; last++) {
            int inside = last - first + 1;
            sum += deviations[last];
            double between = sum * sum / ((double)inside * (count - inside));
            if (between > greatest) {
                greatest = between;
                best = (struct pulse){samples[first], samples[last] + 1, sum > 0 ? ON : OFF};
            }
        }
    }
    return best;
}

static struct pulse pulse_of_node(const struct cohort *cohort, int node)
{
    double *values = NEW(double, cohort->sample_count), mean = 0;
    int *samples = NEW(int, cohort->sample_count), count = 0;
    bool varies = false;
    for (int sample = 0; sample < cohort->sample_count; sample++) {
        double level = cohort->level[cohort_cell(cohort, sample, node)];
        if (isnan(level))
            continue;
        values[count] = level;
        samples[count++] = sample;
        varies |= level != values[0];
        mean += (level - mean) / count;
    }
    for (int i = 0; i < count; i++)
        values[i] -= mean;
    struct pulse pulse = best_pulse(values, samples, varies ? count : 0);
    free(values);
    free(samples);
    return pulse;
}

static bool is_time_course(const struct cohort *cohort, struct error *error)
{
    int samples = cohort->sample_count;
    if (cohort->baseline)
        return failure(error, "--method steps follows the time course of one file; leave out "
                              "--baseline");
    if (samples < FEWEST_FOR_COHORT || samples > LIMIT_COURSE_SAMPLES)
        return failure(error,
                       "--method steps needs a time course of %d to %d samples, not %d; use "
                       "--method kmeans",
                       FEWEST_FOR_COHORT, LIMIT_COURSE_SAMPLES, samples);
    return true;
}

static void *learn(const struct evidence *evidence, struct progress *progress, struct error *error)
{
    const struct cohort *cohort = evidence->cohort;
    if (!is_time_course(cohort, error))
        return NULL;
    struct pulse *pulses = NEW(struct pulse, cohort->node_count);
    for (int node = 0; node < cohort->node_count; node++) {
        if (!progress_report(progress, "finding steps", (double)node / cohort->node_count)) {
            error_set(error, NULL, 0, "finding steps was cancelled");
            free(pulses);
            return NULL;
        }
        pulses[node] = pulse_of_node(cohort, node);
    }
    return pulses;
}

static bool solve(const struct evidence *evidence, struct answer *answer, struct progress *progress,
                  struct error *error)
{
    (void)progress, (void)error;
    const struct pulse *pulses = evidence->learned;
    for (int node = 0; node < evidence->cohort->node_count; node++) {
        struct pulse pulse = pulses[node];
        bool is_inside = evidence->sample >= pulse.first && evidence->sample < pulse.end;
        if (evidence->pins[node] != NA)
            answer->profile[node] = evidence->pins[node];
        else if (!isnan(evidence->kappa[node]) && pulse.value != NA)
            answer->profile[node] = is_inside ? pulse.value : !pulse.value;
    }
    return true;
}

static void explain(const struct evidence *evidence, const struct answer *answer, int node,
                    bool in_full, struct text *out)
{
    (void)in_full;
    struct pulse pulse = ((const struct pulse *)evidence->learned)[node];
    if (isnan(evidence->kappa[node]))
        text_add(out, "unmeasured, so on no step");
    else if (answer->profile[node] == NA)
        text_add(out, "it never changes");
    else
        text_addf(out, "on the %s step; it is %s only in samples %d to %d",
                  answer->profile[node] == ON ? "upper" : "lower", value_name(pulse.value),
                  pulse.first + 1, pulse.end);
}

const struct method steps_method = {.name = "steps",
                                    .since = 2,
                                    .learn = learn,
                                    .forget = free,
                                    .solve = solve,
                                    .explain = explain};
