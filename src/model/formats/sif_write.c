/* Writes the signed edges for Cytoscape, which would take a comment for a node. */
#include <string.h>

#include "base/memory.h"
#include "model/formats/writers.h"
#include "model/formats/written_rules.h"

static bool is_lone(const struct graph *graph, int node)
{
    return in_degree(graph, node) == 0 && out_degree(graph, node) == 0;
}

/* As CellNOpt names its AND gates. */
static bool is_gate_name(const char *name)
{
    int number;
    return find_folded(name, "and") == name && parse_count(name + 3, &number);
}

/* SIF has no quotes. A name must not be read as a comment, a rule, a spreadsheet's formula or a
 * score; nor, on a line without tabs, as several words. */
static bool can_hold(const char *name, bool stands_alone)
{
    return !strchr("#!$=+-@'", *name) && !strchr(name, '"') && !is_gate_name(name) &&
           name[strspn(name, "0123456789.,-")] && !(stands_alone && strpbrk(name, " ,;"));
}

static void choose_names(const struct model *model, struct strings *names, struct strings *notes)
{
    struct strings renamed = {0};
    struct index taken = {0};
    model_identifiers(model, false, names);
    for (int node = 0; node < model->node_count; node++)
        index_add(&taken, names->items[node], node);
    for (int node = 0; node < model->node_count; node++) {
        const char *own = model->nodes[node].name;
        if (can_hold(own, is_lone(model->graph, node))) {
            replace_string(&names->items[node], own);
            continue;
        }
        struct text name = {0};
        text_add(&name, names->items[node]);
        while (is_gate_name(name.data) ||
               (index_first(&taken, name.data) && index_get(&taken, name.data) != node))
            text_add(&name, "_");
        index_add(&taken, name.data, node);
        replace_string(&names->items[node], name.data);
        strings_addf(&renamed, "%s as %s", own, name.data);
        text_free(&name);
    }
    note_cases(notes, &renamed, "SIF cannot hold some names");
    index_free(&taken);
}

static void note_losses(const struct model *model, struct strings *notes)
{
    struct strings levelled = {0}, constant = {0};
    for (int node = 0; node < model->node_count; node++) {
        if (model->nodes[node].max_level > 1)
            strings_add(&levelled, model->nodes[node].name);
        if (model->nodes[node].rule && in_degree(model->graph, node) == 0)
            strings_add(&constant, model->nodes[node].name);
    }
    if (model_has_rules(model))
        strings_add(notes, "SIF holds no rules, only the signs that follow from them");
    note_cases(notes, &levelled, "SIF has no levels, so these are Boolean");
    note_cases(notes, &constant, "SIF holds no values, so these forced or constant nodes are free");
    if (model->edits.count > 0)
        strings_add(notes, "SIF has no comments, so the file does not list its edits");
}

bool write_as_sif(const struct model *model, FILE *stream, struct strings *notes,
                  struct error *error)
{
    static const char *const relations[] = {
        [SIGN_PLUS] = "activates", [SIGN_MINUS] = "inhibits", [SIGN_DUAL] = "dual"};
    const struct graph *graph = model->graph;
    if (graph->edge_count == 0)
        return failure(error, "the model has no edges, and SIF holds nothing else; choose another "
                              "format");
    note_losses(model, notes);
    struct strings names = {0};
    choose_names(model, &names, notes);
    for (const struct edge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++)
        fprintf(stream, "%s\t%s\t%s\n", names.items[edge->source], relations[edge->sign],
                names.items[edge->target]);
    for (int node = 0; node < model->node_count; node++)
        if (is_lone(graph, node))
            fprintf(stream, "%s\n", names.items[node]);
    strings_free(&names);
    return true;
}
