#include "tui/loading.h"

#include "base/checksum.h"
#include "base/memory.h"
#include "session/import_mutations.h"
#include "session/pins.h"
#include "session/records.h"
#include "session/reference.h"
#include "tui/change.h"
#include "tui/views/compare.h"
#include "tui/views/picker.h"

const char *file_purpose(int kind)
{
    static const char *const purposes[FILE_KINDS] = {
        [INPUT_MODEL] = "a model",
        [INPUT_EXPRESSION] = "the expression table",
        [INPUT_MAP] = "a map, with the genes of each node",
        [INPUT_GENES] = "an HGNC table, a probe table or a GTF, for rows that go by id",
        [INPUT_BASELINE] = "a cohort in the same units, to scale each sample against",
        [INPUT_ACTIVITIES] = "pathway or factor scores from decoupleR or PROGENy",
        [INPUT_CLINICAL] = "a clinical table, with a row for each sample or patient",
        [FILE_MUTATIONS] = "a MAF, a VCF or a table of mutations, or a folder of them",
        [FILE_PINS] = "a list or a table of biomarkers to pin",
        [FILE_REFERENCE] = "a table of 0, 1 and NA to compare with"};
    return purposes[kind];
}

/* The decisions that a file brings, if any. */
static bool read_decisions(const struct study *study, int kind, const char *path,
                           struct patch *patch, struct strings *remarks, struct error *error)
{
    if (kind == FILE_MUTATIONS)
        return import_mutations(
            patch, study, &(struct strings){(char *[]){(char *)path}, .count = 1}, remarks, error);
    if (kind == FILE_PINS)
        return pins_add_file(patch, study, path, remarks, error);
    return kind != INPUT_CLINICAL || records_pair(patch, study, remarks, error);
}

static void load(struct ui *ui, void *context, const char *path)
{
    int kind = *(const int *)context;
    struct patch patch = {0};
    struct strings remarks = {0};
    struct error error;
    if (kind < INPUT_KINDS)
        inputs_replace(patch_inputs(&patch, &ui->bench->study.session), (enum input_kind)kind, path)
            ->checksum = file_checksum(path, &ui->progress);
    bool ok = change_preview(ui, &patch);
    if (ok && !(ok = read_decisions(&ui->bench->study, kind, path, &patch, &remarks, &error)))
        ui_warn(ui, "%s", error.message);
    if (ok && (patch_is_empty(&patch) || change_extend(ui, &patch))) {
        char *label = string_format("load %s", path);
        ui_say(ui, "%s changes nothing", path);
        change_keep(ui, label);
        for (int i = 0; i < remarks.count; i++)
            text_addf(&ui->message, "; %s", remarks.items[i]);
        free(label);
        ui_pop(ui);
    } else {
        change_abandon(ui);
    }
    patch_free(&patch);
    strings_free(&remarks);
}

static void load_reference(struct ui *ui, void *context, const char *path)
{
    (void)context;
    struct error error;
    struct expression *reference =
        reference_read(path, ui->bench->study.model, &ui->progress, &error);
    if (!reference) {
        ui_warn(ui, "%s", error.message);
        return;
    }
    ui_show_tab(ui, TAB_SAMPLE);
    expression_free(ui->bench->reference);
    ui->bench->reference = reference;
    compare_with(ui, OF_REFERENCE, -1);
}

void pick_file(struct ui *ui, int kind)
{
    picker_open(ui, COPY(int, &kind, 1), free);
    picker_ask(ui, file_purpose(kind), kind == FILE_REFERENCE ? load_reference : load,
               kind == INPUT_EXPRESSION || kind == INPUT_BASELINE || kind == FILE_MUTATIONS);
}
