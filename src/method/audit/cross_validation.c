/* Round a loop, the messages into a node carry its own measurement back to it, and would flatter
 * the network. So measurements are really hidden, a fold of nodes that lie apart at a time. */
#include "method/audit/cross_validation.h"

#include "base/memory.h"

#define FOLDS 12
#define NEAR_ENOUGH 0.05 /* Only the sign of a prediction counts. */
#define MOST_SWEEPS 20
#define LEAST_LOG_ODDS 1e-6
#define FEWEST_SAMPLES 20
#define MOST_WORK 400000 /* samples times the size of one */

/* Of one node: how often each prediction, which may be NA, met each measured value. */
struct contingency_table {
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
    if (fabs(log_odds) < LEAST_LOG_ODDS)
        return NA;
    return log_odds > 0 ? ON : OFF;
}

/* By fold and node: is its measurement hidden with that fold? Nodes on its row would give it away.
 */
static bool *find_hidden(const struct auditor *auditor, const int *folds)
{
    const struct cohort *cohort = &auditor->cohort;
    int nodes = cohort->node_count;
    bool *hidden = NEW(bool, FOLDS *nodes);
    int *readers = cohort_count_readers(cohort);
    for (int node = 0; node < nodes; node++) {
        bool shares = false;
        for (int i = 0; i < cohort->matches[node].row_count; i++)
            shares |= readers[cohort->matches[node].rows[i]] > 1;
        hidden[folds[node] * nodes + node] = true;
        for (int other = 0; shares && other < nodes; other++)
            hidden[folds[node] * nodes + other] |= read_one_row(auditor, node, other);
    }
    free(readers);
    return hidden;
}

struct cross_validation {
    int *folds;   /* by node */
    bool *hidden; /* by fold and node */
    /* By sample and node: what the measurement says alone, and the network without it. The first
     * is NA for a node that is unmeasured, pinned or forced. */
    value_t *measured, *predicted;
};

static bool predict_fold(struct sample_inference *inference, const struct cross_validation *work,
                         int fold, const value_t *measured, value_t *predicted)
{
    int nodes = inference->network.graph->node_count, hidden = 0;
    double *kappa = COPY(double, inference->evidence.kappa, nodes);
    for (int node = 0; node < nodes; node++)
        if (work->hidden[fold * nodes + node] && measured[node] != NA) {
            kappa[node] = NAN;
            hidden++;
        }
    if (hidden)
        inference_start(inference, kappa);
    free(kappa);
    const struct beliefs *beliefs = &inference->beliefs;
    bool ok = !hidden || network_settle(&inference->network, &inference->beliefs, NEAR_ENOUGH,
                                        MOST_SWEEPS, inference->progress);
    for (int node = 0; node < nodes; node++)
        if (work->folds[node] == fold)
            predicted[node] = call_of(beliefs->local[node] + beliefs->incoming[node]);
    return ok;
}

static bool predict_sample(struct sample_inference *inference, int position, void *context)
{
    const struct cross_validation *work = context;
    const struct evidence *evidence = &inference->evidence;
    int nodes = evidence->graph->node_count;
    value_t *measured = work->measured + (ptrdiff_t)position * nodes;
    for (int node = 0; node < nodes; node++) {
        bool counts = evidence->pins[node] == NA && !isnan(evidence->kappa[node]);
        measured[node] = counts ? call_of(inference->beliefs.local[node]) : NA;
    }
    bool ok = true;
    for (int fold = 0; ok && fold < FOLDS; fold++)
        ok = predict_fold(inference, work, fold, measured,
                          work->predicted + (ptrdiff_t)position * nodes);
    return ok;
}

/* Where the network says nothing, it is left with the guess. */
static void conclude(const struct contingency_table *table, struct trust *trust)
{
    int totals[ON + 1] = {0};
    for (int predicted = OFF; predicted <= NA; predicted++)
        for (int value = OFF; value <= ON; value++)
            totals[value] += table->counts[predicted][value];
    int commoner = totals[ON] > totals[OFF] ? ON : OFF;
    trust->samples = totals[OFF] + totals[ON];
    trust->guessed = totals[commoner];
    trust->predicted =
        table->counts[OFF][OFF] + table->counts[ON][ON] + table->counts[NA][commoner];
}

bool cross_validate(struct auditor *auditor, struct trust *trust)
{
    int nodes = auditor->cohort.node_count, samples = auditor->cohort.sample_count;
    int affordable =
        CLAMP(MOST_WORK / auditor_sample_size(auditor), FEWEST_SAMPLES, LIMIT_TRUST_SAMPLES);
    int count = MIN(samples, affordable);
    ptrdiff_t cells = (ptrdiff_t)count * nodes;
    struct cross_validation work = {assign_folds(auditor->input->graph),
                                    .measured = NEW(value_t, cells),
                                    .predicted = NEW(value_t, cells)};
    work.hidden = find_hidden(auditor, work.folds);
    bool ok =
        infer_samples(auditor, "predicting hidden measurements", count, predict_sample, &work);
    for (int node = 0; ok && node < nodes; node++) {
        struct contingency_table table = {{{0}}};
        for (ptrdiff_t cell = node; cell < cells; cell += nodes)
            if (work.measured[cell] != NA)
                table.counts[work.predicted[cell]][work.measured[cell]]++;
        conclude(&table, &trust[node]);
    }
    free(work.folds);
    free(work.hidden);
    free(work.measured);
    free(work.predicted);
    return ok;
}
