#include "session/automatic.h"

#include <string.h>

#include "base/memory.h"
#include "data/genes/node_genes.h"
#include "method/auto_choices.h"

#define NAMED_FORCES 4

static bool is_fixed(const struct strings *fixed, const char *name)
{
    return fixed && strings_find(fixed, name) >= 0;
}

void automatic_matching(const struct study *study, const struct strings *fixed, struct patch *patch,
                        struct strings *choices)
{
    if (is_fixed(fixed, "lexicon"))
        return;
    patch_settings(patch, &study->session)->lexicon = true;
    strings_add(choices, study->reading.interactive
                             ? "Modellers' names, such as p53, are matched to genes (--lexicon)."
                             : "--lexicon (modellers' names, such as p53, are matched too)");
}

bool *find_free_drugs(const struct study *study, struct error *error)
{
    const struct node_genes *genes = study->measurements.genes;
    struct node_genes *own =
        genes ? NULL : node_genes_create(study->model, study->measurements.map, NULL, error);
    genes = genes ? genes : own;
    if (!genes)
        return NULL;
    bool *is_free = NEW(bool, study->model->node_count);
    for (int node = 0; node < study->model->node_count; node++)
        is_free[node] = genes->classes[node] == NODE_DRUG && graph_is_input(study->graph, node) &&
                        study->expression->matches[node].row_count == 0 &&
                        study->pins[node] == NA && study->forced[node] == NA;
    node_genes_free(own);
    return is_free;
}

/* A sample's own pin on a drug must stay in effect, so there the force is lifted. */
static void spare_pinned_samples(const struct study *study, const bool *drugs, struct patch *patch)
{
    for (int i = 0; i < study->session.decision_count; i++) {
        struct resolved_decision binding = study->bindings[i];
        if (study->session.decisions[i].kind != DECISION_PIN || !binding.applies ||
            !drugs[binding.node] ||
            study_decision(study, DECISION_FORCE, binding.sample, binding.node))
            continue;
        struct decision lift = study_key(study, DECISION_FORCE, binding.sample, binding.node);
        lift.value = NA;
        patch_decide(patch, &study->session, lift);
    }
}

static void turn_off_drugs(const struct study *study, const bool *drugs, struct patch *patch,
                           struct strings *choices)
{
    struct text options = {0};
    struct strings names = {0};
    for (int node = 0; node < study->model->node_count; node++) {
        if (!drugs[node])
            continue;
        struct decision off = study_key(study, DECISION_COHORT_FORCE, -1, node);
        off.value = OFF;
        off.note = NOTE_DRUG ", which the sample has not had";
        patch_decide(patch, &study->session, off);
        const char *quote = off.node[strcspn(off.node, " \"$&()*;<>?[\\]`|~!#")] ? "'" : "";
        text_addf(&options, "--force %s%s=0%s ", quote, off.node, quote);
        strings_add(&names, off.node);
    }
    if (names.count && study->reading.interactive) {
        text_truncate(&options, 0);
        strings_join(&names, NAMED_FORCES, &options);
        strings_addf(choices, "No sample has had a drug, so these are forced to 0: %s.",
                     options.data);
    } else if (names.count) {
        strings_addf(choices, "%s(drugs are off unless you say otherwise)", options.data);
    }
    strings_free(&names);
    text_free(&options);
    spare_pinned_samples(study, drugs, patch);
}

#define AT(field) offsetof(struct auto_choices, field)

/* In the order in which they act. The sentences are for a value of 0, and for any other. */
static const struct automatic_setting {
    const char *name;
    size_t offset;
    const char *sentences[2];
} automatic_settings[] = {
    {"depth", AT(depth), {NULL, "Each sample's counts are brought to the same total"}},
    {"pool", AT(pool), {NULL, "Each cell borrows from the cells most like it"}},
    {"log", AT(log), {"No logarithm is taken", "Logarithms are taken"}},
    {"scale", AT(scale), {NULL, "Each value is read as a chance of being on"}},
    {"switched",
     AT(switched),
     {"Kinases and other switches are read like any gene",
      "Kinases and other switches are inferred from their neighbours"}},
    {"method", AT(method), {NULL, "The method is belief"}},
    {"calibrate", AT(calibrate), {NULL, "Chances are calibrated"}},
};

static struct auto_choice *choice_for(struct auto_choices *choices,
                                      const struct automatic_setting *setting)
{
    return (struct auto_choice *)((char *)choices + setting->offset);
}

static void report(const struct study *study, const struct automatic_setting *setting,
                   const struct settings *settings, const struct auto_choice *choice,
                   struct strings *choices)
{
    const struct option_spec *spec = option_find(setting_specs, setting->name);
    struct text option = {0};
    text_addf(&option, "--%s%s", choice->value ? "" : "no-", setting->name);
    if (spec->kind != OPTION_FLAG) {
        text_add(&option, " ");
        option_format(spec, settings, &option);
    }
    if (study->reading.interactive)
        strings_addf(choices, "%s: %s (%s).", setting->sentences[choice->value != 0],
                     choice->reason, option.data);
    else
        strings_addf(choices, "%s (%s)", option.data, choice->reason);
    text_free(&option);
}

bool automatic_analysis(const struct study *study, const struct strings *fixed, struct patch *patch,
                        struct strings *choices, struct error *error)
{
    bool *drugs = find_free_drugs(study, error);
    if (!drugs)
        return false;
    struct settings *settings = patch_settings(patch, &study->session);
    struct scaling *scaling = &settings->scaling;
    struct auto_choices chosen = {.depth.value = scaling->depth,
                                  .pool.value = scaling->pool,
                                  .log.value = scaling->log,
                                  .scale.value = scaling->scale,
                                  .switched.value = scaling->switched,
                                  .method.value = settings->method,
                                  .calibrate.value = settings->fit.calibrate};
    const struct automatic_setting *first = automatic_settings,
                                   *end = first + COUNT_OF(automatic_settings);
    for (const struct automatic_setting *setting = first; setting < end; setting++)
        choice_for(&chosen, setting)->is_fixed = is_fixed(fixed, setting->name);
    choose_automatically(study->expression, study->measurements.baseline, study->model,
                         scaling->cpm, &chosen);
    scaling->depth = chosen.depth.value;
    scaling->pool = chosen.pool.value;
    scaling->log = chosen.log.value;
    scaling->scale = chosen.scale.value;
    scaling->switched = chosen.switched.value;
    settings->fit.calibrate = chosen.calibrate.value;
    settings->method = chosen.method.value;
    for (const struct automatic_setting *setting = first; setting < end; setting++)
        if (choice_for(&chosen, setting)->reason)
            report(study, setting, settings, choice_for(&chosen, setting), choices);
    turn_off_drugs(study, drugs, patch, choices);
    free(drugs);
    return true;
}
