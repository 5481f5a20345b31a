#include "session/pins.h"

#include <string.h>

#include "base/memory.h"
#include "data/biomarkers.h"
#include "data/genes/pin_file.h"
#include "session/records.h"

bool assignment_split(const char *assignment, size_t *name_length, value_t *value)
{
    const char *sign = strrchr(assignment, '=');
    if (!sign || sign == assignment || !is_one_of(sign + 1, "0|1"))
        return false;
    *name_length = (size_t)(sign - assignment);
    *value = sign[1] == '1';
    return true;
}

/* The node of an assignment, or -1. */
static int assignment_node(const struct model *model, const char *assignment, value_t *value,
                           struct error *error)
{
    size_t length;
    if (!assignment_split(assignment, &length, value)) {
        error_set(error, NULL, 0, "'%s' is not of the form NODE=0 or NODE=1", assignment);
        return -1;
    }
    char *name = xstrndup(assignment, length);
    int node = model_find(model, trim(name), error);
    free(name);
    return node;
}

bool pins_add_assignments(struct patch *patch, const struct session *session,
                          const struct model *model, enum decision_kind kind,
                          const struct strings *assignments, struct error *error)
{
    static const char *const options[DECISION_KINDS] = {
        [DECISION_COHORT_PIN] = "pin", [DECISION_COHORT_FORCE] = "force", [DECISION_MRNA] = "mrna"};
    for (int i = 0; i < assignments->count; i++) {
        value_t value;
        int node = assignment_node(model, assignments->items[i], &value, error);
        if (node < 0)
            return failure(error, "--%s: %s", options[kind], error->message);
        patch_decide(patch, session,
                     (struct decision){kind, .node = model->nodes[node].name, .value = value});
    }
    return true;
}

static bool pin_records(struct patch *patch, const struct study *study, const char *path,
                        struct strings *warnings, struct error *error)
{
    struct clinical *clinical =
        clinical_read(path, &study->expression->samples, study->reading.progress, error);
    if (!clinical)
        return false;
    strings_extend(warnings, &clinical->warnings);
    const struct clinical_column **columns =
        pair_biomarkers(clinical, path, study->model, study->measurements.map,
                        study->expression->matches, NULL, warnings, error);
    int before = patch->count;
    for (int node = 0; columns && node < study->model->node_count; node++)
        for (int sample = 0; columns[node] && sample < study_sample_count(study); sample++)
            records_pin(patch, study, columns[node], sample, node);
    bool ok = columns && (patch->count > before ||
                          failure_at(error, path, 0,
                                     "has a row for each sample, but no column of 0 and 1 that is "
                                     "named after a node; head one so"));
    free((void *)columns);
    clinical_free(clinical);
    return ok;
}

bool pins_add_file(struct patch *patch, const struct study *study, const char *path,
                   struct strings *warnings, struct error *error)
{
    struct pin_list pins = {0};
    bool ok =
        pin_file_read(path, study->model, &study->expression->samples, &pins, warnings, error) &&
        (!pins.is_clinical || pin_records(patch, study, path, warnings, error));
    for (int i = 0; ok && i < pins.count; i++) {
        const struct listed_pin *pin = &pins.items[i];
        struct decision decision = study_key(
            study, pin->sample < 0 ? DECISION_COHORT_PIN : DECISION_PIN, pin->sample, pin->node);
        decision.value = pin->value;
        decision.note = pin->note;
        patch_decide(patch, &study->session, decision);
    }
    pin_list_free(&pins);
    return ok;
}
