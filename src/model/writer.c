#include "model/writer.h"

#include <string.h>

#include "base/memory.h"
#include "model/formats/format.h"
#include "model/formats/writers.h"

static const struct model_writer {
    const char *name, *description;
    bool (*write)(const struct model *model, FILE *stream, struct strings *notes,
                  struct error *error);
} writers[] = {
    {"sbml", "SBML-qual, for GINsim and bioLQM", write_as_sbml},
    {"bnet", "Boolean rules, for BoolNet and PyBoolNet", write_as_bnet},
    {"bnd", "a network for MaBoSS", write_as_bnd},
    {"sif", "signed edges alone, for Cytoscape", write_as_sif},
};

const char *model_writer_name(int position)
{
    return position < COUNT_OF(writers) ? writers[position].name : NULL;
}

const char *model_writer_description(int position)
{
    return writers[position].description;
}

int model_writer_for(const char *path)
{
    const char *dot = path ? strrchr(path, '.') : NULL;
    for (int i = 0; dot && i < COUNT_OF(writers); i++)
        if (compare_folded(dot + 1, writers[i].name) == 0)
            return i;
    return 0;
}

/* Only SBML that is written from SBML has more than the nodes, edges and rules. */
static void note_what_stays_behind(const struct model *model, struct strings *notes)
{
    bool has_genes = false, has_layout = false;
    for (int node = 0; node < model->node_count; node++) {
        has_genes |= model->nodes[node].genes.count > 0;
        has_layout |= model->nodes[node].is_placed;
    }
    if (has_genes)
        strings_add(notes, "the annotations are not written, so their genes no longer match nodes");
    if (has_layout)
        strings_add(notes, "the layout is not written");
    if (strcmp(model->format->name, "bnd") == 0)
        strings_add(notes, "the rates and parameters are not written, only the logic they come to");
}

bool model_write(const struct model *model, int writer, FILE *stream, struct strings *notes,
                 struct error *error)
{
    struct strings losses = {0};
    bool ok = writers[writer].write(model, stream, &losses, error);
    if (!model->is_sbml || writers[writer].write != write_as_sbml)
        note_what_stays_behind(model, &losses);
    for (int i = 0; ok && i < model->edits.count; i++)
        strings_addf(notes, "edit %d: %s", i + 1, model->edits.items[i]);
    if (ok)
        strings_extend(notes, &losses);
    strings_free(&losses);
    return ok;
}
