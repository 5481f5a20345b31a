#include "model/model.h"

#include <string.h>

#include "base/memory.h"
#include "base/similar.h"
#include "model/meaning.h"

/* What an edited model borrows. */
static void free_as_read(struct model *model)
{
    for (int node = 0; node < model->node_count; node++) {
        free(model->nodes[node].id);
        free(model->nodes[node].label);
        free(model->nodes[node].name);
        rule_free(model->nodes[node].rule);
        strings_free(&model->nodes[node].genes);
    }
    free(model->path);
    free(model->title);
    strings_free(&model->warnings);
    index_free(&model->by_id);
    index_free(&model->by_name);
    index_free(&model->by_any_case);
}

void model_free(struct model *model)
{
    if (!model)
        return;
    if (!model->original)
        free_as_read(model);
    for (int node = 0; node < model->node_count; node++)
        if (model->nodes[node].is_edited)
            rule_free(model->nodes[node].rule);
    free(model->nodes);
    free(model->contradictions);
    graph_free(model->graph);
    strings_free(&model->edits);
    free(model);
}

static void suggest_node(const struct model *model, const char *name, struct error *error)
{
    int nearest = -1, least = NOT_SIMILAR;
    for (int node = 0; node < model->node_count; node++) {
        int distance = name_distance(model->nodes[node].name, name);
        if (distance < least) {
            least = distance;
            nearest = node;
        }
    }
    if (nearest >= 0)
        error_set(error, NULL, 0, "the model has no node '%s'; did you mean %s?", name,
                  model->nodes[nearest].name);
    else
        error_set(error, NULL, 0, "the model has no node '%s'; its names look like %s", name,
                  model->nodes[0].name);
}

static int find_ignoring_case(const struct model *model, const char *name, struct error *error)
{
    const struct index_entry *first = index_first(&model->by_any_case, name);
    if (!first) {
        if (error)
            suggest_node(model, name, error);
        return -1;
    }
    const struct index_entry *second = index_next(&model->by_any_case, first);
    if (second && error)
        error_set(error, NULL, 0, "'%s' could be %s or %s; match the letter case", name,
                  model->nodes[first->value].name, model->nodes[second->value].name);
    return second ? -1 : first->value;
}

int model_find_exact(const struct model *model, const char *name)
{
    int node = index_get(&model->by_name, name);
    return node >= 0 ? node : index_get(&model->by_id, name);
}

int model_find(const struct model *model, const char *name, struct error *error)
{
    int node = model_find_exact(model, name);
    return node >= 0 ? node : find_ignoring_case(model, name, error);
}

void model_identifiers(const struct model *model, bool from_ids, struct strings *out)
{
    static const char allowed[] = "0123456789_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    const struct index *originals = from_ids ? &model->by_id : &model->by_name;
    struct index taken = {0};
    for (int node = 0; node < model->node_count; node++) {
        const char *original = from_ids ? model->nodes[node].id : model->nodes[node].name;
        struct text name = {0};
        text_add(&name, strspn(original, "0123456789") ? "_" : "");
        for (const char *at = original; *at; at++)
            text_add_bytes(&name, strchr(allowed, *at) ? at : "_", 1);
        while (strcmp(name.data, original) != 0 &&
               (index_get(originals, name.data) >= 0 || index_get(&taken, name.data) >= 0))
            text_addf(&name, "_%d", node + 1);
        index_add(&taken, name.data, node);
        strings_add(out, name.data);
        text_free(&name);
    }
    index_free(&taken);
}

bool model_has_rules(const struct model *model)
{
    for (int node = 0; node < model->node_count; node++)
        if (model->nodes[node].rule)
            return true;
    return false;
}

bool model_breaks_rule(const struct model *model, const value_t *profile, int node)
{
    const struct rule *rule = model->nodes[node].rule;
    return rule && profile[node] != NA && !rule_can_give(rule, profile, profile[node]);
}
