/* Belief: the chance that each node is on, given every measurement and every rule. */
#include "base/memory.h"
#include "method/belief/contributions.h"
#include "method/belief/learn.h"
#include "method/sweeps.h"

#define MOST_SWEEPS 300
#define AVERAGED 150 /* the last of them, since messages that never settle go round in a cycle */
#define MOST_KEPT 30
#define NAMED_BROKEN_RULES 5

static void *learn(const struct evidence *evidence, struct progress *progress, struct error *error)
{
    struct belief_parameters *learned = belief_learn(evidence, progress);
    if (!learned)
        error_set(error, NULL, 0, "belief was cancelled");
    return learned;
}

static void forget(void *learned)
{
    belief_parameters_free(learned);
}

struct inference {
    const struct evidence *evidence;
    struct network network;
    struct beliefs beliefs, mean;
    struct correction *corrections; /* NULL without --calibrate */
    int sweeps;
};

static void record(const struct inference *inference, bool has_started, struct answer *answer)
{
    contributions_record(inference->evidence, &inference->network, &inference->beliefs,
                         inference->corrections, has_started, answer);
}

static bool has_moved_visibly(const struct inference *inference, const struct answer *answer)
{
    int nodes = inference->evidence->graph->node_count;
    const double *before = answer_sweep(answer, answer->sweep_count - 1, nodes);
    for (int node = 0; node < nodes; node++) {
        const struct beliefs *beliefs = &inference->beliefs;
        double incoming = corrected(inference->corrections, node, beliefs->incoming[node]);
        if (fabs(chance_of(beliefs->local[node] + incoming) - before[node]) >= VISIBLE_CHANGE)
            return true;
    }
    return false;
}

/* The last call makes the mean the beliefs. */
static void average(struct inference *inference)
{
    struct beliefs *beliefs = &inference->beliefs, *mean = &inference->mean;
    int nodes = inference->evidence->graph->node_count;
    for (int node = 0; node < nodes; node++) {
        mean->local[node] = beliefs->local[node];
        mean->incoming[node] += beliefs->incoming[node] / AVERAGED;
    }
    for (int i = 0; i < inference->network.first_message[nodes]; i++)
        mean->messages[i] += beliefs->messages[i] / AVERAGED;
    if (inference->sweeps == MOST_SWEEPS) {
        struct beliefs last = *beliefs;
        *beliefs = *mean;
        *mean = last;
    }
}

/* The early sweeps are kept as steps, until one shows nothing new. Returns the shortfall. */
static const char *converge(struct inference *inference, struct answer *answer,
                            struct progress *progress)
{
    bool keeps = inference->evidence->keeps_steps;
    if (keeps)
        record(inference, false, answer);
    while (inference->sweeps < MOST_SWEEPS) {
        if (!progress_report(progress, "passing beliefs", (double)inference->sweeps / MOST_SWEEPS))
            return "it was stopped";
        inference->sweeps++;
        if (network_sweep(&inference->network, &inference->beliefs) < SETTLED)
            return NULL;
        if (inference->sweeps > MOST_SWEEPS - AVERAGED)
            average(inference);
        keeps =
            keeps && answer->sweep_count < MOST_KEPT - 1 && has_moved_visibly(inference, answer);
        if (keeps)
            record(inference, true, answer);
    }
    return "belief did not converge, so this is the mean of its last sweeps; a pin may settle it";
}

static void conclude(struct inference *inference, struct answer *answer)
{
    const struct graph *graph = inference->evidence->graph;
    int nodes = graph->node_count;
    record(inference, true, answer);
    answer->probabilities =
        COPY(double, answer_sweep(answer, answer->sweep_count - 1, nodes), nodes);
    answer->overruled = NEW(bool, nodes);
    for (int node = 0; node < nodes; node++) {
        answer->profile[node] = likelier_value(answer->probabilities[node]);
        answer->overruled[node] =
            answer->profile[node] != likelier_value(chance_of(inference->beliefs.local[node]));
    }
    answer->broken = NEW(bool, nodes);
    for (int node = 0; node < nodes; node++) {
        const struct factor *factor = inference->network.factors[node];
        if (factor && factor->signs)
            answer->broken[node] = is_confused(graph, answer->profile, node);
        else if (factor)
            answer->broken[node] =
                network_chance_broken(&inference->network, &inference->beliefs, node) > 0.5;
    }
}

static void withhold_unsure(const struct evidence *evidence, struct answer *answer)
{
    for (int node = 0; node < evidence->graph->node_count; node++) {
        double chance = answer->probabilities[node];
        if (fmax(chance, 1 - chance) < evidence->fit->sure)
            answer->profile[node] = NA;
    }
}

static void summarize(const struct inference *inference, struct answer *answer)
{
    const struct evidence *evidence = inference->evidence;
    const struct belief_parameters *learned = evidence->learned;
    struct strings broken = answer_broken_names(answer, evidence);
    struct text *out = &answer->summary;
    text_addf(out, "%s %d sweep%s", answer->shortfall ? "did not converge in" : "converged in",
              inference->sweeps, plural(inference->sweeps));
    if (broken.count)
        text_add(out, "; probably breaks the rule of ");
    strings_join(&broken, NAMED_BROKEN_RULES, out);
    int too_large = learned->rules.too_large;
    if (too_large)
        text_addf(out, "; signs stand in for %d rule%s too large", too_large, plural(too_large));
    strings_free(&broken);
}

static bool solve(const struct evidence *evidence, struct answer *answer, struct progress *progress,
                  struct error *error)
{
    (void)error;
    const struct belief_parameters *learned = evidence->learned;
    struct inference inference = {
        evidence, .network = network_create(&learned->rules, evidence->graph, learned->rho)};
    inference.beliefs = beliefs_create(&inference.network);
    inference.mean = beliefs_create(&inference.network);
    belief_start(learned, evidence, &inference.network, &inference.beliefs);
    if (evidence->fit->calibrate)
        inference.corrections =
            calibration_corrections(&learned->calibration, evidence, &inference.network);
    answer->shortfall = converge(&inference, answer, progress);
    conclude(&inference, answer);
    withhold_unsure(evidence, answer);
    summarize(&inference, answer);
    free(inference.corrections);
    beliefs_free(&inference.beliefs);
    beliefs_free(&inference.mean);
    network_free(&inference.network);
    return true;
}

static void explain(const struct evidence *evidence, const struct answer *answer, int node,
                    bool in_full, struct text *out)
{
    contributions_explain(evidence, answer, answer->sweep_count - 1, node, in_full, out);
}

static void caution(const void *learned, struct text *out)
{
    calibration_caution(&((const struct belief_parameters *)learned)->calibration, out);
}

const struct method belief_method = {.name = "belief",
                                     .since = 2,
                                     .reads_graph = true,
                                     .learn = learn,
                                     .forget = forget,
                                     .caution = caution,
                                     .solve = solve,
                                     .explain = explain,
                                     .explain_sweep = contributions_explain};
