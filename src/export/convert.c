#include "export/convert.h"

#include "base/memory.h"
#include "base/output.h"
#include "model/edit.h"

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

bool convert_model(const struct study *study, int writer, bool with_forces, const char *path,
                   struct strings *notes, struct error *error)
{
    note_changed_file(study, notes);
    struct model *model = model_forced(study->model, with_forces ? study->forced : NULL);
    struct output output;
    bool ok = output_open(&output, path, error) &&
              output_close(&output, model_write(model, writer, output.stream, notes, error), error);
    model_free(model);
    return ok;
}
