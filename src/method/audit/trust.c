/* Round a loop, the messages into a node carry its own measurement back to it, and would flatter
 * the network. So measurements are really hidden, a fold of nodes that lie apart at a time. */
#include "method/audit/trust.h"

#include "base/memory.h"

#define FOLDS 12
#define NEAR_ENOUGH 0.05 /* Only the sign of a prediction counts. */
#define MOST_SWEEPS 20
#define NO_SAY 1e-6
#define FEWEST_SAMPLES 20
#define MOST_WORK 400000 /* samples times the size of one */

/* By node: how often each prediction, which may be NA, met each measured value. */
struct tally {
    int counts[NA + 1][ON + 1];
};

/* Adds `node`'s fold to the clashes, if it has one yet. */
static void count_clash(const int *folds, int node, int weight, long *clashes)
{
    if (folds[node] >= 0)
        clashes[folds[node]] += weight;
}

/* Each node joins the fold with the fewest of its neighbours, and then the smallest. */
static int *assign_folds(const struct graph *graph)
{
    int nodes = graph->node_count, *folds = NEW(int, nodes), sizes[FOLDS] = {0};
    for (int node = 0; node < nodes; node++)
        folds[node] = -1;
    for (int i = 0; i < nodes; i++) {
        int node = graph->order[i], best = 0;
        long clashes[FOLDS] = {0};
        FOR_REGULATORS (edge, graph, node)
            count_clash(folds, edge->source, FOLDS, clashes);
        FOR_TARGETS (edge, graph, node) {
            count_clash(folds, edge->target, FOLDS, clashes);
            if (in_degree(graph, edge->target) <= FOLDS)
                FOR_REGULATORS (fellow, graph, edge->target)
                    count_clash(folds, fellow->source, 1, clashes);
        }
        for (int fold = 1; fold < FOLDS; fold++)
            if (clashes[fold] < clashes[best] ||
                (clashes[fold] == clashes[best] && sizes[fold] < sizes[best]))
                best = fold;
        folds[node] = best;
        sizes[best]++;
    }
    return folds;
}

static value_t call_of(double log_odds)
{
    if (fabs(log_odds) < NO_SAY)
        return NA;
    return log_odds > 0 ? ON : OFF;
}

/* What each measurement says alone. A pinned or forced node is not predicted. */
static value_t *measured_values(struct hearing *hearing)
{
    const struct evidence *evidence = &hearing->evidence;
    value_t *values = NEW(value_t, hearing->cohort.node_count);
    hearing_start(hearing, evidence->kappa);
    for (int node = 0; node < hearing->cohort.node_count; node++) {
        bool counts = evidence->pins[node] == NA && !isnan(evidence->kappa[node]);
        values[node] = counts ? call_of(hearing->beliefs.own[node]) : NA;
    }
    return values;
}

/* By fold and node: is its measurement hidden with that fold? A node's twins would give it away. */
static bool *find_hidden(const struct hearing *hearing, const int *folds)
{
    const struct cohort *cohort = &hearing->cohort;
    int nodes = cohort->node_count;
    bool *hidden = NEW(bool, FOLDS *nodes);
    int *readers = cohort_count_readers(cohort);
    for (int node = 0; node < nodes; node++) {
        bool shares = false;
        for (int i = 0; i < cohort->matches[node].row_count; i++)
            shares |= readers[cohort->matches[node].rows[i]] > 1;
        hidden[folds[node] * nodes + node] = true;
        for (int other = 0; shares && other < nodes; other++)
            hidden[folds[node] * nodes + other] |= hearing_are_twins(hearing, node, other);
    }
    free(readers);
    return hidden;
}

static bool predict_fold(struct hearing *hearing, const int *folds, int fold, const bool *is_hidden,
                         const value_t *measured, struct tally *tallies)
{
    int nodes = hearing->cohort.node_count, hidden = 0;
    double *kappa = COPY(double, hearing->evidence.kappa, nodes);
    for (int node = 0; node < nodes; node++)
        if (is_hidden[fold * nodes + node] && measured[node] != NA) {
            kappa[node] = NAN;
            hidden++;
        }
    if (hidden)
        hearing_start(hearing, kappa);
    free(kappa);
    if (hidden && !hearing_settle(hearing, NEAR_ENOUGH, MOST_SWEEPS))
        return false;
    const struct beliefs *beliefs = &hearing->beliefs;
    for (int node = 0; node < nodes; node++)
        if (folds[node] == fold && measured[node] != NA)
            tallies[node]
                .counts[call_of(beliefs->own[node] + beliefs->heard[node])][measured[node]]++;
    return true;
}

/* Where the network says nothing, it is left with the guess. */
static void conclude(const struct tally *tally, struct trust *trust)
{
    int totals[ON + 1] = {0};
    for (int predicted = OFF; predicted <= NA; predicted++)
        for (int value = OFF; value <= ON; value++)
            totals[value] += tally->counts[predicted][value];
    int commoner = totals[ON] > totals[OFF] ? ON : OFF;
    trust->samples = totals[OFF] + totals[ON];
    trust->guessed = totals[commoner];
    trust->predicted =
        tally->counts[OFF][OFF] + tally->counts[ON][ON] + tally->counts[NA][commoner];
}

bool trust_measure(struct hearing *hearing, struct trust *trust)
{
    int nodes = hearing->cohort.node_count, samples = hearing->cohort.sample_count;
    int affordable = CLAMP(MOST_WORK / hearing_size(hearing), FEWEST_SAMPLES, LIMIT_TRUST_SAMPLES);
    int count = MIN(samples, affordable), *folds = assign_folds(hearing->docket->graph);
    struct tally *tallies = NEW(struct tally, nodes);
    bool *hidden = find_hidden(hearing, folds), ok = true;
    for (int i = 0; ok && i < count; i++) {
        hearing_call(hearing, spread_sample(i, count, samples), "predicting hidden measurements",
                     (double)i / count);
        value_t *measured = measured_values(hearing);
        for (int fold = 0; ok && fold < FOLDS; fold++)
            ok = predict_fold(hearing, folds, fold, hidden, measured, tallies);
        free(measured);
        hearing_dismiss(hearing);
    }
    for (int node = 0; node < nodes; node++)
        conclude(&tallies[node], &trust[node]);
    free(tallies);
    free(hidden);
    free(folds);
    return ok;
}
