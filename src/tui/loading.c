#include "tui/loading.h"

#include "base/checksum.h"
#include "base/memory.h"
#include "session/mutating.h"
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
                                                    [INPUT_BASELINE] = "a cohort to scale against",
                                                    [INPUT_ACTIVITIES] =
                                                        "scores from decoupleR or PROGENy"};
    picker_open(ui, COPY(enum input_kind, &kind, 1), free);
    picker_ask(ui, wanted[kind], load_input, kind == INPUT_BASELINE);
}

static void load_mutations(struct ui *ui, void *context, const char *path)
{
    (void)context;
    struct patch patch = {0};
    struct strings warnings = {0};
    struct error error;
    if (!mutations_add(&patch, &ui->bench->study,
                       &(struct strings){(char *[]){(char *)path}, .count = 1}, &warnings,
                       &error)) {
        ui_warn(ui, "%s", error.message);
    } else if (change_commit(ui, &patch, "load the mutations of %s", path)) {
        ui_pop(ui);
        struct text said = {0};
        for (int i = 0; i < warnings.count; i++)
            text_addf(&said, "%s%s", i ? "; " : "", warnings.items[i]);
        ui_say(ui, "%s", text_string(&said));
        text_free(&said);
    }
    patch_free(&patch);
    strings_free(&warnings);
}

void pick_mutations(struct ui *ui)
{
    picker_open(ui, NULL, NULL);
    picker_ask(ui, "a MAF, a VCF or a table of mutations, or a folder", load_mutations, true);
}
