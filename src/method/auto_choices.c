#include "method/auto_choices.h"

#include "base/memory.h"
#include "data/libraries.h"
#include "data/pooling.h"
#include "data/units.h"
#include "method/methods.h"

#define NAMED_SHARE 0.9 /* of the rows */
#define FEWEST_POOLS 5  /* so that pooling cannot blur all the cells into one */

struct data_summary {
    const struct expression *expression, *baseline;
    struct values_seen own, reference;
    int sample_count; /* of the reference */
    bool cpm;
};

static void choose(struct auto_choice *choice, int value, const char *reason)
{
    if (!choice->is_fixed)
        *choice = (struct auto_choice){value, false, reason};
}

static bool takes_values_as_they_are(const struct auto_choices *choices)
{
    return choices->scale.is_fixed && choices->scale.value == SCALE_NONE;
}

static void choose_depth(const struct data_summary *facts, struct auto_choices *choices)
{
    bool compares = facts->sample_count > 1 && !facts->cpm && !takes_values_as_they_are(choices);
    if (compares && has_library_sizes(facts->expression) &&
        (!facts->baseline || has_library_sizes(facts->baseline)))
        choose(&choices->depth, true, "a sample with more reads would have more nodes on");
    else
        choose(&choices->depth, false, NULL);
}

static void choose_pool(const struct data_summary *facts, struct auto_choices *choices)
{
    if (is_sparse(facts->expression) && (!facts->baseline || is_sparse(facts->baseline)))
        choose(&choices->pool, MIN(USUAL_POOL, facts->expression->samples.count / FEWEST_POOLS),
               "most values are 0, as in single cells, where a 0 is often chance");
    else
        choose(&choices->pool, 0, NULL);
}

static void choose_log(const struct data_summary *facts, struct auto_choices *choices)
{
    struct auto_choice *log = &choices->log;
    if (facts->own.units == UNITS_SIGNED || facts->reference.units == UNITS_SIGNED)
        choose(log, false, "some values are negative, like z-scores or log ratios");
    else if (takes_values_as_they_are(choices))
        choose(log, false, "the values are taken as they are");
    else if (facts->cpm)
        choose(log, true, "counts per million are not logarithms");
    else if (facts->reference.units == UNITS_LINEAR || choices->depth.value)
        choose(log, true, "the values look like counts, TPM or intensities");
    else if (facts->reference.units == UNITS_FRACTION)
        choose(log, false, "the values lie from 0 to 1");
    else
        choose(log, false, "the values look like logarithms already");
}

static void choose_scale(const struct data_summary *facts, struct auto_choices *choices)
{
    struct auto_choice *scale = &choices->scale;
    bool are_chances = facts->own.units == UNITS_FRACTION && facts->own.most > 0.5 && !facts->cpm;
    if (facts->baseline)
        choose(scale, SCALE_SPLIT, "each gene is judged against the baseline");
    else if (are_chances && facts->own.are_whole)
        choose(scale, SCALE_NONE, "the values are 0 and 1 already");
    else if (facts->sample_count >= FEWEST_FOR_COHORT)
        choose(scale, SCALE_SPLIT, "each gene is judged across the samples");
    else if (are_chances)
        choose(scale, SCALE_NONE, "values from 0 to 1 are taken as chances");
    else
        choose(scale, SCALE_SPLIT,
               "no cohort, so genes are judged against each other; a --baseline does better");
}

/* Few of a model's nodes are called as their genes are, so such a table was written for it. */
static bool is_of_nodes(const struct expression *expression)
{
    int named = 0;
    for (int node = 0; node < expression->node_count; node++)
        named += expression->matches[node].kind == MATCH_EXACT;
    return 2 * named > expression->node_count &&
           named >= NAMED_SHARE * (double)expression->gene_count;
}

static void choose_switched(const struct data_summary *facts, struct auto_choices *choices)
{
    bool has_any = false;
    for (int node = 0; node < facts->expression->node_count; node++)
        has_any |= facts->expression->matches[node].switching == SWITCHED_BY_LEXICON;
    struct auto_choice *switched = &choices->switched;
    if (!has_any || !methods[choices->method.value]->reads_graph)
        choose(switched, false, NULL);
    else if (facts->expression->is_of_proteins)
        choose(switched, false, "the table seems to measure proteins");
    else if (is_of_nodes(facts->expression))
        choose(switched, false,
               "the rows are the model's own nodes; if they are mRNA, give --switched");
    else if (facts->own.units == UNITS_FRACTION)
        choose(switched, false,
               "values from 0 to 1 may be activities; if they are mRNA, give --switched");
    else
        choose(switched, true, "their mRNA says little of their activity");
}

void choose_automatically(const struct expression *expression, const struct expression *baseline,
                          const struct model *model, bool cpm, struct auto_choices *choices)
{
    struct data_summary facts = {expression, baseline, .own = units_of_expression(expression),
                                 .sample_count = (baseline ? baseline : expression)->samples.count,
                                 .cpm = cpm};
    facts.reference = baseline ? units_of_expression(baseline) : facts.own;
    choose_depth(&facts, choices);
    choose_pool(&facts, choices);
    choose_log(&facts, choices);
    choose_scale(&facts, choices);
    choose(&choices->method, METHOD_BELIEF,
           model_has_rules(model) ? "it weighs the measurements against the rules"
                                  : "it weighs the measurements against the signs");
    choose_switched(&facts, choices);
    bool has_chances = choices->method.value == METHOD_BELIEF;
    choose(&choices->calibrate, has_chances,
           has_chances ? "shared genes, loops and a poor fit would make calls too sure" : NULL);
}
