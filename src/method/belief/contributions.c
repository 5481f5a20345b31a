/* An answer's detail is a frame of log odds for each sweep: by node the measurement's, by node that
 * of its own rule or prevalence, by node what calibration adds, and by edge what the target's rule
 * says of the regulator. */
#include "method/belief/contributions.h"

#include <string.h>

#include "base/memory.h"
#include "data/split.h"

#define FAINTEST 0.05 /* which would be written as 0.0 */
#define MOST_LINES 8
#define MOST_IN_A_LINE 3

struct frame {
    double *measurement, *own_rule, *calibration, *target;
};

static size_t frame_size(const struct graph *graph)
{
    return 3 * (size_t)graph->node_count + (size_t)graph->edge_count;
}

static struct frame frame_at(const struct answer *answer, const struct graph *graph, int sweep)
{
    double *start = (double *)answer->detail + (size_t)sweep * frame_size(graph);
    size_t nodes = (size_t)graph->node_count;
    return (struct frame){start, start + nodes, start + 2 * nodes, start + 3 * nodes};
}

static void record_messages(const struct network *network, const struct beliefs *beliefs,
                            struct frame frame)
{
    const struct graph *graph = network->graph;
    double *by_member = NEW(double, graph->node_count);
    for (int node = 0; node < graph->node_count; node++) {
        const struct factor *factor = network->factors[node];
        if (!factor)
            continue;
        const double *messages = &beliefs->messages[network->first_message[node]];
        frame.own_rule[node] = messages[0];
        for (int i = 1; i < factor->member_count; i++)
            by_member[factor->members[i]] = messages[i];
        FOR_REGULATORS (edge, graph, node)
            frame.target[edge - graph->edges] = by_member[edge->source];
        for (int i = 1; i < factor->member_count; i++)
            by_member[factor->members[i]] = 0;
    }
    free(by_member);
}

void contributions_record(const struct evidence *evidence, const struct network *network,
                          const struct beliefs *beliefs, const struct correction *corrections,
                          bool has_started, struct answer *answer)
{
    const struct graph *graph = network->graph;
    size_t nodes = (size_t)graph->node_count, sweeps = (size_t)++answer->sweep_count;
    answer->sweeps = xrealloc(answer->sweeps, sweeps * nodes, sizeof(double));
    answer->detail = xrealloc(answer->detail, sweeps * frame_size(graph), sizeof(double));
    struct frame frame = frame_at(answer, graph, answer->sweep_count - 1);
    double *chances = answer->sweeps + (sweeps - 1) * nodes;
    memset(frame.measurement, 0, frame_size(graph) * sizeof(double));
    record_messages(network, beliefs, frame);
    for (int node = 0; node < graph->node_count; node++) {
        double incoming = has_started ? corrected(corrections, node, beliefs->incoming[node]) : 0;
        double log_odds = beliefs->local[node] + incoming;
        frame.calibration[node] = incoming - beliefs->incoming[node];
        if (evidence->pins[node] != NA || !isnan(evidence->kappa[node]))
            frame.measurement[node] = beliefs->local[node];
        else if (has_started)
            frame.own_rule[node] += beliefs->local[node];
        else
            log_odds = 0;
        chances[node] = chance_of(log_odds);
    }
}

struct contribution {
    double log_odds;
    const char *words, *name;
    int place; /* settles ties */
};

struct contributions {
    struct contribution *items;
    int count;
};

static void add_contribution(struct contributions *contributions, double log_odds,
                             const char *words, const char *name)
{
    contributions->items[contributions->count] =
        (struct contribution){log_odds, words, name, contributions->count};
    contributions->count++;
}

static int strongest_first(const void *a, const void *b)
{
    const struct contribution *first = a, *second = b;
    double lead = fabs(second->log_odds) - fabs(first->log_odds);
    if (lead == 0)
        return first->place - second->place;
    return lead > 0 ? 1 : -1;
}

static const char *own_words(const struct evidence *evidence, int node)
{
    const struct graph *graph = evidence->graph;
    const struct rule *rule = evidence->model->nodes[node].rule;
    bool has_rule = rule && !graph->rewired[node] && !evidence->fit->signs_only;
    FOR_REGULATORS (edge, graph, node) {
        if (edge->source != node && has_rule)
            return "its own rule";
        if (edge->source != node && edge->sign != SIGN_DUAL)
            return "its regulators";
    }
    bool is_constant = has_rule && in_degree(graph, node) == 0;
    return is_constant ? "its own rule" : "usual for input";
}

static struct contributions gather(const struct evidence *evidence, struct frame frame, int node)
{
    const struct graph *graph = evidence->graph;
    struct contributions contributions = {NEW(struct contribution, out_degree(graph, node) + 3), 0};
    if (!isnan(evidence->kappa[node]))
        add_contribution(&contributions, frame.measurement[node], "measurement", "");
    if (fabs(frame.own_rule[node]) >= FAINTEST)
        add_contribution(&contributions, frame.own_rule[node], own_words(evidence, node), "");
    FOR_TARGETS (edge, graph, node) {
        double log_odds = frame.target[graph_edge(graph, node, edge->target) - graph->edges];
        if (fabs(log_odds) >= FAINTEST)
            add_contribution(&contributions, log_odds, "rule of ",
                             evidence->model->nodes[edge->target].name);
    }
    if (fabs(frame.calibration[node]) >= FAINTEST)
        add_contribution(&contributions, frame.calibration[node], "calibration", "");
    qsort(contributions.items, (size_t)contributions.count, sizeof *contributions.items,
          strongest_first);
    return contributions;
}

static void write_lines(struct contributions contributions, struct text *out)
{
    text_add(out, "\nlog odds for 1:");
    for (int i = 0; i < MIN(contributions.count, MOST_LINES); i++) {
        const struct contribution *contribution = &contributions.items[i];
        text_addf(out, "\n%+.1f %s%s", contribution->log_odds, contribution->words,
                  contribution->name);
    }
    double rest = 0;
    for (int i = MOST_LINES; i < contributions.count; i++)
        rest += contributions.items[i].log_odds;
    if (contributions.count > MOST_LINES)
        text_addf(out, "\n%+.1f from %d more", rest, contributions.count - MOST_LINES);
}

static void write_briefly(struct contributions contributions, struct text *out)
{
    for (int i = 0; i < MIN(contributions.count, MOST_IN_A_LINE); i++)
        text_addf(out, "%s%s%s %+.1f",
                  i ? ", " : "; log odds for 1: ", contributions.items[i].words,
                  contributions.items[i].name, contributions.items[i].log_odds);
    if (contributions.count > MOST_IN_A_LINE)
        text_addf(out, " and %d more", contributions.count - MOST_IN_A_LINE);
}

static void write_chance(double chance, bool has_contributions, struct text *out)
{
    value_t value = likelier_value(chance);
    long percent = lround(100 * fmax(chance, 1 - chance));
    if (value == NA)
        text_add(out, has_contributions ? "as likely 0 as 1" : "nothing bears on it");
    else if (percent > 99)
        text_addf(out, "over 99%% likely %s", value_name(value));
    else
        text_addf(out, "%ld%% likely %s", percent, value_name(value));
}

void contributions_explain(const struct evidence *evidence, const struct answer *answer, int sweep,
                           int node, bool in_full, struct text *out)
{
    const struct graph *graph = evidence->graph;
    struct contributions contributions = gather(evidence, frame_at(answer, graph, sweep), node);
    double chance = answer_sweep(answer, sweep, graph->node_count)[node];
    bool is_last = sweep == answer->sweep_count - 1;
    write_chance(chance, contributions.count > 0, out);
    if (is_last && answer->profile[node] != likelier_value(chance))
        text_add(out, in_full ? "\nNA under --sure" : ", so NA under --sure");
    if (is_last && answer->broken[node])
        text_add(out, in_full ? "\nprobably breaks rule" : ", and probably breaks its rule");
    if (contributions.count && in_full)
        write_lines(contributions, out);
    else
        write_briefly(contributions, out);
    free(contributions.items);
}
