#include "model/model.h"

#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "base/path.h"
#include "base/similar.h"
#include "base/utf8.h"
#include "model/formats/builder.h"

static int score_lines(const char *head, int (*score)(char *line))
{
    int count = 0;
    for (int lines = 0; *head && lines < 200; lines++) {
        size_t length = strcspn(head, "\n");
        char *line = xstrndup(head, length);
        count += score(line);
        free(line);
        head += length + (head[length] == '\n');
    }
    return count;
}

static bool read_by_content(struct builder *builder)
{
    const char *head = input_head(builder->input);
    if (input_member(builder->input, ".ginml") || strstr(head, "<gxl"))
        return builder_failure(builder, 0,
                               "is a GINsim file (.zginml or .ginml); in GINsim, export it as "
                               "SBML-qual");
    struct model *model = builder->model;
    model->is_sbml = head[strspn(head, " \t\n")] == '<';
    if (model->is_sbml)
        return sbml_read(builder);
    int bnet_lines = score_lines(head, bnet_line_score),
        sif_lines = score_lines(head, sif_line_score);
    if (*head && bnet_lines <= 0 && sif_lines <= 0)
        return builder_failure(builder, 1,
                               "is not a model in SBML-qual, bnet or SIF, or is cut off; the model "
                               "comes before the expression table");
    return sif_lines > 0 && sif_lines >= bnet_lines ? sif_read(builder) : bnet_read(builder);
}

struct model *model_read(const char *path, struct progress *progress, struct error *error)
{
    struct builder builder = {.input = input_open(path, progress, error), .error = error};
    if (!builder.input)
        return NULL;
    input_limit(builder.input, LIMIT_MODEL_BYTES);
    struct model *model = builder.model = NEW(struct model, 1);
    model->path = xstrdup(path);
    model->title = utf8_make_printable(path_stem(path));
    bool ok = read_by_content(&builder) && builder_finish(&builder);
    input_close(builder.input);
    free(builder.declared.items);
    if (ok)
        return model;
    model_free(model);
    return NULL;
}

bool model_is_in(const char *path)
{
    struct error error;
    struct input *input = input_open(path, NULL, &error);
    const char *head = input ? input_head(input) : "";
    bool is_model = strstr(head, "<sbml") ||
                    (!strstr(head, "binstep-session") && (score_lines(head, bnet_line_score) > 1 ||
                                                          score_lines(head, sif_line_score) > 1));
    input_close(input);
    return is_model;
}

void model_free(struct model *model)
{
    if (!model)
        return;
    for (int node = 0; node < model->node_count; node++) {
        free(model->nodes[node].id);
        free(model->nodes[node].label);
        free(model->nodes[node].name);
        rule_free(model->nodes[node].rule);
        strings_free(&model->nodes[node].genes);
    }
    free(model->nodes);
    free(model->path);
    free(model->title);
    free(model->contradictions);
    graph_free(model->graph);
    strings_free(&model->warnings);
    index_free(&model->by_id);
    index_free(&model->by_name);
    free(model);
}

static int find_ignoring_case(const struct model *model, const char *name, struct error *error)
{
    int found = -1, nearest = -1, least = NOT_SIMILAR;
    for (int i = 0; i < model->node_count; i++) {
        const struct node *node = &model->nodes[i];
        if (compare_folded(node->name, name) == 0 || compare_folded(node->id, name) == 0) {
            if (found >= 0) {
                error_set(error, NULL, 0, "'%s' could be %s or %s; match the letter case", name,
                          model->nodes[found].name, node->name);
                return -1;
            }
            found = i;
        }
        int distance = name_distance(node->name, name);
        if (distance < least) {
            least = distance;
            nearest = i;
        }
    }
    if (found < 0 && nearest >= 0)
        error_set(error, NULL, 0, "the model has no node '%s'; did you mean %s?", name,
                  model->nodes[nearest].name);
    else if (found < 0)
        error_set(error, NULL, 0, "the model has no node '%s'; its names look like %s", name,
                  model->nodes[0].name);
    return found;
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
