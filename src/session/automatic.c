#include "session/automatic.h"

#include <string.h>

#include "base/memory.h"
#include "data/genes/node_genes.h"
#include "method/automatic.h"

void automatic_matching(const struct study *study, struct fixed_choices fixed, struct patch *patch,
                        struct strings *choices)
{
    if (fixed.lexicon)
        return;
    patch_settings(patch, &study->session)->lexicon = true;
    strings_add(choices, "--lexicon (modellers' names, such as p53, are matched too)");
}

static bool is_input(const struct graph *graph, int node)
{
    return in_degree(graph, node) == (graph_edge(graph, node, node) != NULL);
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
        is_free[node] = genes->classes[node] == NODE_DRUG && is_input(study->graph, node) &&
                        study->expression->matches[node].row_count == 0 &&
                        study->pins[node] == NA && study->forced[node] == NA;
    node_genes_free(own);
    return is_free;
}

/* A sample's own pin on a drug must stay in effect, so there the force is lifted. */
static void spare_pinned_samples(const struct study *study, const bool *drugs, struct patch *patch)
{
    for (int i = 0; i < study->session.decision_count; i++) {
        struct binding binding = study->bindings[i];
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
    for (int node = 0; node < study->model->node_count; node++) {
        if (!drugs[node])
            continue;
        struct decision off = study_key(study, DECISION_COHORT_FORCE, -1, node);
        off.value = OFF;
        off.note = NOTE_DRUG ", which the sample has not had";
        patch_decide(patch, &study->session, off);
        const char *quote = off.node[strcspn(off.node, " \"$&()*;<>?[\\]`|~!#")] ? "'" : "";
        text_addf(&options, "--force %s%s=0%s ", quote, off.node, quote);
    }
    if (options.length)
        strings_addf(choices, "%s(drugs are off unless you say otherwise)", options.data);
    text_free(&options);
    spare_pinned_samples(study, drugs, patch);
}

static void report(const char *name, const struct settings *settings, const struct choice *choice,
                   struct strings *choices)
{
    const struct option_spec *spec = option_find(setting_specs, name);
    if (choice->is_fixed)
        return;
    struct text value = {0};
    option_format(spec, settings, &value);
    if (spec->kind == OPTION_FLAG)
        strings_addf(choices, "--%s%s (%s)", choice->value ? "" : "no-", name, choice->reason);
    else
        strings_addf(choices, "--%s %s (%s)", name, value.data, choice->reason);
    text_free(&value);
}

bool automatic_analysis(const struct study *study, struct fixed_choices fixed, struct patch *patch,
                        struct strings *choices, struct error *error)
{
    bool *drugs = find_free_drugs(study, error);
    if (!drugs)
        return false;
    struct settings *settings = patch_settings(patch, &study->session);
    struct choices chosen = {.log = {settings->scaling.log, .is_fixed = fixed.log},
                             .scale = {settings->scaling.scale, .is_fixed = fixed.scale},
                             .method = {settings->method, .is_fixed = fixed.method}};
    choose_automatically(study->expression, study->measurements.baseline, study->model,
                         settings->scaling.cpm, &chosen);
    settings->scaling.log = chosen.log.value;
    settings->scaling.scale = chosen.scale.value;
    settings->method = chosen.method.value;
    report("log", settings, &chosen.log, choices);
    report("scale", settings, &chosen.scale, choices);
    report("method", settings, &chosen.method, choices);
    turn_off_drugs(study, drugs, patch, choices);
    free(drugs);
    return true;
}
