#include "session/import_mutations.h"

#include "data/genes/mutations.h"

static void add_force(struct patch *patch, const struct study *study, const struct mutation *force)
{
    enum decision_kind kind =
        force->sample == EVERY_SAMPLE ? DECISION_COHORT_FORCE : DECISION_FORCE;
    struct decision decision = study_key(study, kind, force->sample, force->node);
    decision.value = force->value;
    decision.note = force->note;
    if (!session_find(&study->session, decision))
        patch_decide(patch, &study->session, decision);
}

static void add_variant(struct patch *patch, const struct study *study,
                        const struct mutation *offer)
{
    bool is_everywhere = offer->sample == EVERY_SAMPLE;
    int end = is_everywhere ? study_sample_count(study) : offer->sample + 1;
    for (int sample = is_everywhere ? 0 : offer->sample; sample < end; sample++) {
        struct decision decision = study_key(study, DECISION_VARIANT, sample, offer->node);
        decision.note = offer->note;
        patch_decide(patch, &study->session, decision);
    }
}

bool import_mutations(struct patch *patch, const struct study *study, const struct strings *paths,
                      struct strings *warnings, struct error *error)
{
    const char *genes_path = inputs_path(&study->session.inputs, INPUT_GENES);
    struct progress *progress = study->reading.progress;
    struct gene_table *genes = genes_path ? gene_table_read(genes_path, progress, error) : NULL;
    struct strings more = {paths->items + 1, .count = paths->count - 1};
    struct mutation_request request = {paths->items[0],
                                       study->model,
                                       study->measurements.map,
                                       &study->expression->samples,
                                       progress,
                                       genes,
                                       &more};
    struct mutations mutations = {0};
    bool ok = (genes || !genes_path) && mutations_read(&request, &mutations, warnings, error);
    gene_table_free(genes);
    for (int i = 0; ok && i < mutations.forces.count; i++)
        add_force(patch, study, &mutations.forces.items[i]);
    for (int i = 0; ok && i < mutations.offers.count; i++)
        add_variant(patch, study, &mutations.offers.items[i]);
    mutations_free(&mutations);
    return ok;
}
