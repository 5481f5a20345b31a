#include "session/pins.h"

#include <string.h>

#include "base/memory.h"
#include "data/genes/pin_file.h"

bool assignment_split(const char *assignment, size_t *name_length, value_t *value)
{
    const char *sign = strrchr(assignment, '=');
    if (!sign || sign == assignment || !is_one_of(sign + 1, "0|1"))
        return false;
    *name_length = (size_t)(sign - assignment);
    *value = sign[1] == '1';
    return true;
}

int assignment_node(const struct model *model, const char *assignment, value_t *value,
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

static void add(struct patch *patch, const struct session *session, enum decision_kind kind,
                const char *node, value_t value, const char *note)
{
    patch_decide(patch, session,
                 (struct decision){.kind = kind, .node = node, .value = value, .note = note});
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
        add(patch, session, kind, model->nodes[node].name, value, NULL);
    }
    return true;
}

bool pins_add_file(struct patch *patch, const struct session *session, const struct model *model,
                   const char *path, struct strings *warnings, struct error *error)
{
    struct pin_list pins = {0};
    bool ok = pin_file_read(path, model, &pins, warnings, error);
    for (int i = 0; ok && i < pins.count; i++) {
        const struct listed_pin *pin = &pins.items[i];
        add(patch, session, DECISION_COHORT_PIN, model->nodes[pin->node].name, pin->value,
            pin->note);
    }
    pin_list_free(&pins);
    return ok;
}
