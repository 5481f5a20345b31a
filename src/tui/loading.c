#include "tui/loading.h"

#include "base/checksum.h"
#include "base/memory.h"
#include "tui/change.h"
#include "tui/views/picker.h"

static void load_input(struct ui *ui, void *context, const char *path)
{
    struct patch patch = {0};
    struct inputs *inputs = patch_inputs(&patch, &ui->bench->study.session);
    struct input_file *file = inputs_replace(inputs, *(const enum input_kind *)context, path);
    file->checksum = file_checksum(path, &ui->progress);
    if (change_commit(ui, &patch, "load %s", path))
        ui_pop(ui);
}

void pick_input(struct ui *ui, enum input_kind kind)
{
    static const char *const wanted[INPUT_KINDS] = {[INPUT_MAP] = "a map",
                                                    [INPUT_GENES] = "an HGNC or probe table",
                                                    [INPUT_BASELINE] = "a cohort to scale against"};
    picker_open(ui, COPY(enum input_kind, &kind, 1), free);
    picker_ask(ui, wanted[kind], load_input, kind == INPUT_BASELINE);
}
