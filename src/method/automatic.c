#include "method/automatic.h"

#include "data/units.h"
#include "method/methods.h"

struct facts {
    struct values_seen own, reference;
    int sample_count; /* of the reference */
    bool has_baseline, cpm;
};

static void choose(struct choice *choice, int value, const char *reason)
{
    if (!choice->is_fixed)
        *choice = (struct choice){value, false, reason};
}

static void choose_log(const struct facts *facts, struct choices *choices)
{
    struct choice *log = &choices->log;
    if (facts->own.units == UNITS_SIGNED || facts->reference.units == UNITS_SIGNED)
        choose(log, false, "some values are negative, like z-scores or log ratios");
    else if (choices->scale.is_fixed && choices->scale.value == SCALE_NONE)
        choose(log, false, "the values are taken as they are");
    else if (facts->cpm)
        choose(log, true, "counts per million are not logarithms");
    else if (facts->reference.units == UNITS_LINEAR)
        choose(log, true, "the values look like counts, TPM or intensities");
    else if (facts->reference.units == UNITS_FRACTION)
        choose(log, false, "the values lie from 0 to 1");
    else
        choose(log, false, "the values look like logarithms already");
}

static void choose_scale(const struct facts *facts, struct choices *choices)
{
    struct choice *scale = &choices->scale;
    bool are_chances = facts->own.units == UNITS_FRACTION && facts->own.most > 0.5 && !facts->cpm;
    if (facts->has_baseline)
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

void choose_automatically(const struct expression *expression, const struct expression *baseline,
                          const struct model *model, bool cpm, struct choices *choices)
{
    struct facts facts = {.own = units_of_expression(expression),
                          .sample_count = (baseline ? baseline : expression)->samples.count,
                          .has_baseline = baseline != NULL,
                          .cpm = cpm};
    facts.reference = baseline ? units_of_expression(baseline) : facts.own;
    choose_log(&facts, choices);
    choose_scale(&facts, choices);
    choose(&choices->method, METHOD_BELIEF,
           model_has_rules(model) ? "it weighs the measurements against the rules"
                                  : "it weighs the measurements against the signs");
}
