#include "export/convert.h"

#include "base/memory.h"
#include "base/output.h"
#include "model/edit.h"

/* No start values go with the file, so only a rule can hold a node at its value. */
static struct model *with_forces(const struct study *study, struct error *error)
{
    const struct model *model = study->model;
    struct model_edit *forces = NEW(struct model_edit, model->node_count);
    int count = 0;
    for (int node = 0; node < model->node_count; node++)
        if (study->forced[node] != NA)
            forces[count++] = (struct model_edit){EDIT_RULE, .target = node,
                                                  .rule = value_name(study->forced[node])};
    struct model *forced = model_edited(model, forces, count, error);
    for (int i = 0; forced && i < count; i++) {
        char **line = &forced->edits.items[model->edits.count + i];
        free(*line);
        *line =
            string_format("force %s to %s", model->nodes[forces[i].target].name, forces[i].rule);
    }
    free(forces);
    return forced;
}

/* SBML is written from the file as it is now. */
static void note_changed_file(const struct study *study, struct strings *notes)
{
    const struct input_file *file = &study->session.inputs.files[0];
    struct inputs model = {0};
    replace_string(&inputs_add(&model, file->kind, file->path)->checksum, file->checksum);
    if (file->checksum)
        inputs_check(&model, NULL, notes);
    inputs_free(&model);
}

bool convert_model(const struct study *study, int writer, const char *path, struct strings *notes,
                   struct error *error)
{
    note_changed_file(study, notes);
    struct model *model = with_forces(study, error);
    struct output output;
    bool ok = model && output_open(&output, path, error) &&
              output_close(&output, model_write(model, writer, output.stream, notes, error), error);
    model_free(model);
    return ok;
}
