/* The expected value of information, one measurement ahead: pin a node to 1 and to 0, and weigh the
 * doubt that each leaves by its chance. */
#include "session/advice.h"

#include <math.h>

#include "base/memory.h"
#include "method/profile.h"
#include "session/automatic.h"

/* Each costs two runs, so only the most unsure are tried. The paper's method runs far faster. */
#define TRIED_BY_BELIEF 12
#define TRIED_BY_PAPER 200
#define LEAST_DOUBT 0.1 /* bits: a chance of about 0.99 */

static double chance_in(const struct answer *answer, int node)
{
    if (answer->probabilities)
        return answer->probabilities[node];
    return answer->profile[node] == NA ? 0.5 : answer->profile[node];
}

static double entropy(double chance)
{
    return chance <= 0 || chance >= 1 ? 0
                                      : -chance * log2(chance) - (1 - chance) * log2(1 - chance);
}

/* Without chances, an NA node comes to one bit, and a confusion counts as much. */
static double doubt_in(const struct answer *answer, const struct trace *trace, int node_count)
{
    double doubt = 0;
    for (int node = 0; node < node_count; node++)
        doubt += entropy(chance_in(answer, node));
    bool *confused = NEW(bool, node_count);
    for (int i = 0; !answer->probabilities && i < trace->event_count; i++)
        if (trace->events[i].phase == PHASE_TEST && !confused[trace->events[i].target]) {
            confused[trace->events[i].target] = true;
            doubt++;
        }
    free(confused);
    return doubt;
}

static value_t sure_value(const struct answer *answer, int node)
{
    double chance = chance_in(answer, node);
    return chance >= SURE_CHANCE ? ON : 1 - chance >= SURE_CHANCE ? OFF : NA;
}

/* `trial` borrows all but its pins, its trace and its answer. */
static bool solve(struct solution *trial, struct study *study, struct progress *progress,
                  struct error *error)
{
    propagate(trial->graph, trial->kappa, trial->pins, &study->session.settings.parameters,
              &trial->trace);
    return solution_answer(trial, study, trial->method, &trial->answer, progress, error);
}

static bool weigh(struct biomarker *biomarker, struct solution *trial, const struct answer *now,
                  struct study *study, struct progress *progress, struct error *error)
{
    const struct model *model = study->model;
    bool ok = true;
    for (value_t value = OFF; ok && value <= ON; value++) {
        trial->pins[biomarker->node] = value;
        ok = solve(trial, study, progress, error);
        double weight = value == ON ? biomarker->chance : 1 - biomarker->chance;
        biomarker->gain -= weight * doubt_in(&trial->answer, &trial->trace, model->node_count);
        for (int i = 0; ok && i < model->node_count; i++) {
            int node = model->graph->order[i];
            value_t decided = sure_value(&trial->answer, node);
            if (node != biomarker->node && decided != NA && decided != sure_value(now, node))
                strings_addf(&biomarker->decides[value], "%s=%s", model->nodes[node].name,
                             value_name(decided));
        }
    }
    trial->pins[biomarker->node] = NA;
    return ok;
}

static int by_gain(const void *a, const void *b)
{
    const struct biomarker *first = a, *second = b;
    return first->gain != second->gain ? (first->gain < second->gain ? 1 : -1)
                                       : first->node - second->node;
}

/* For now, a candidate's gain is its own doubt. */
static void list_candidates(struct advice *advice, const struct solution *solution,
                            const struct answer *now, const struct study *study)
{
    struct error unused;
    bool *drugs = find_free_drugs(study, &unused);
    advice->biomarkers = NEW(struct biomarker, study->model->node_count);
    for (int node = 0; node < study->model->node_count; node++) {
        double chance = chance_in(now, node);
        if (solution->pins[node] == NA && !(drugs && drugs[node]) && entropy(chance) >= LEAST_DOUBT)
            advice->biomarkers[advice->count++] =
                (struct biomarker){.node = node, .chance = chance, .gain = entropy(chance)};
    }
    qsort(advice->biomarkers, (size_t)advice->count, sizeof *advice->biomarkers, by_gain);
    advice->count =
        MIN(advice->count, advice->method == METHOD_BELIEF ? TRIED_BY_BELIEF : TRIED_BY_PAPER);
    free(drugs);
}

bool advise(struct advice *advice, const struct solution *solution, struct study *study,
            struct progress *progress, struct error *error)
{
    int nodes = study->model->node_count;
    *advice = (struct advice){.method = solution->method == METHOD_BELIEF ? METHOD_BELIEF
                                                                          : METHOD_PROPAGATE};
    struct solution trial = {.sample = solution->sample,
                             .kappa = solution->kappa,
                             .pins = COPY(value_t, solution->pins, nodes),
                             .forced = solution->forced,
                             .ignored = solution->ignored,
                             .graph = solution->graph,
                             .method = advice->method};
    struct answer now = {0};
    bool ok = solve(&trial, study, progress, error);
    SWAP(struct answer, now, trial.answer);
    double doubt = doubt_in(&now, &trial.trace, nodes);
    if (ok)
        list_candidates(advice, solution, &now, study);
    for (int i = 0; ok && i < advice->count; i++) {
        advice->biomarkers[i].gain = doubt;
        ok = (progress_report(progress, "weighing biomarkers", (double)i / advice->count) ||
              failure(error, "cancelled")) &&
             weigh(&advice->biomarkers[i], &trial, &now, study, progress, error);
    }
    if (ok)
        qsort(advice->biomarkers, (size_t)advice->count, sizeof *advice->biomarkers, by_gain);
    answer_free(&now);
    answer_free(&trial.answer);
    trace_free(&trial.trace);
    free(trial.pins);
    return ok;
}

void advice_free(struct advice *advice)
{
    for (int i = 0; i < advice->count; i++) {
        strings_free(&advice->biomarkers[i].decides[OFF]);
        strings_free(&advice->biomarkers[i].decides[ON]);
    }
    free(advice->biomarkers);
    *advice = (struct advice){0};
}
