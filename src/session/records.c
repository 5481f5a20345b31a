#include "session/records.h"

#include "base/memory.h"
#include "data/biomarkers.h"

#define NAMED_STATUSES 8

static void add_pair(struct patch *patch, const struct study *study, int node, const char *heading)
{
    struct decision decision = study_key(study, DECISION_RECORD, -1, node);
    decision.text = heading;
    patch_decide(patch, &study->session, decision);
}

static int node_of_column(const struct study *study, const struct clinical_column *column)
{
    for (int node = 0; node < study->model->node_count; node++)
        if (study->records[node] == column)
            return node;
    return -1;
}

bool records_pair(struct patch *patch, const struct study *study, struct strings *remarks,
                  struct error *error)
{
    const struct measurements *measurements = &study->measurements;
    const struct clinical_column **columns = pair_biomarkers(
        measurements->clinical, inputs_path(&study->session.inputs, INPUT_CLINICAL), study->model,
        measurements->map, study->expression->matches, study->records, remarks, error);
    for (int node = 0; columns && node < study->model->node_count; node++)
        if (columns[node])
            add_pair(patch, study, node, columns[node]->heading);
    free((void *)columns);
    return columns != NULL;
}

static bool refuse_heading(const struct study *study, const char *heading, struct error *error)
{
    const struct clinical *clinical = study->measurements.clinical;
    struct strings statuses = {0};
    struct text list = {0};
    for (int i = 0; i < clinical->count; i++)
        if (clinical->columns[i].is_status)
            strings_add(&statuses, clinical->columns[i].heading);
    strings_join(&statuses, NAMED_STATUSES, &list);
    error_set(error, inputs_path(&study->session.inputs, INPUT_CLINICAL), 0,
              "has no column '%s' of 0 and 1, or positive and negative; give %s%s" NO_COLUMN,
              heading, text_string(&list), list.length ? " or " : "");
    strings_free(&statuses);
    text_free(&list);
    return false;
}

bool records_pair_node(struct patch *patch, const struct study *study, int node,
                       const char *heading, struct error *error)
{
    if (!study->measurements.clinical)
        return failure(error, "there is no clinical table to pair; give --clinical FILE");
    const struct clinical_column *column = clinical_find(study->measurements.clinical, heading);
    if (!column && is_one_of(heading, NO_COLUMN)) {
        patch_revoke(patch, study_key(study, DECISION_RECORD, -1, node));
        return true;
    }
    if (!column || !column->is_status)
        return refuse_heading(study, heading, error);
    int former = node_of_column(study, column);
    if (former >= 0)
        patch_revoke(patch, study_key(study, DECISION_RECORD, -1, former));
    add_pair(patch, study, node, column->heading);
    return true;
}

void records_pin(struct patch *patch, const struct study *study,
                 const struct clinical_column *column, int sample, int node)
{
    struct decision pin = study_key(study, DECISION_PIN, sample, node);
    char *note = string_format(NOTE_RECORD "%s", column->heading);
    pin.value = clinical_status(column, sample);
    pin.note = note;
    if (pin.value != NA)
        patch_decide(patch, &study->session, pin);
    free(note);
}

value_t record_of(const struct study *study, int sample, int node)
{
    return study->records[node] ? clinical_status(study->records[node], sample) : NA;
}

bool record_conflicts(const struct study *study, int sample, int node, value_t call)
{
    value_t record = record_of(study, sample, node);
    return record != NA && call != NA && record != call;
}

int count_conflicts(const struct study *study, int sample, const value_t *profile)
{
    int count = 0;
    for (int node = 0; study->measurements.clinical && node < study->model->node_count; node++)
        count += record_conflicts(study, sample, node, profile[node]);
    return count;
}
