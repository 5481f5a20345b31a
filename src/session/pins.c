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

void pins_add(struct session *session, const struct model *model, int node, value_t value,
              const char *note)
{
    session_decide(session, (struct decision){DECISION_COHORT_PIN, .node = model->nodes[node].name,
                                              .value = value_name(value), .note = note});
}

bool pins_read(struct session *session, const struct model *model, const char *path,
               struct strings *warnings, struct error *error)
{
    struct pin_list pins = {0};
    bool ok = pin_file_read(path, model, &pins, warnings, error);
    for (int i = 0; ok && i < pins.count; i++)
        pins_add(session, model, pins.items[i].node, pins.items[i].value, pins.items[i].note);
    pin_list_free(&pins);
    return ok;
}
