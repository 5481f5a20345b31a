#include "export/export.h"

#include "base/output.h"
#include "export/remarks.h"

/* The paper's method is run again even where its result is known: that costs little, and the
 * remarks read its trace. */
static bool needs_solving(const struct export *export, int sample)
{
    return writers[export->request->writer]->write_sample || export->request->margins ||
           !results_get(export->study, sample) ||
           study_method(export->study, sample) == METHOD_PROPAGATE;
}

static bool write_samples(struct export *export)
{
    const struct export_request *request = export->request;
    const struct writer *writer = writers[request->writer];
    struct batch batch = {export->study, export->progress, .solution.margins = request->margins};
    struct remarks remarks = {
        .study = export->study, .notes = export->notes, .sample_count = request->sample_count};
    bool ok = true;
    for (int i = 0; ok && i < request->sample_count; i++) {
        int sample = request->samples[i];
        bool solves = needs_solving(export, sample);
        batch.fraction = (double)i / request->sample_count;
        ok = (!solves || results_solve(&batch, sample, export->error)) &&
             (!writer->write_sample || writer->write_sample(export, &batch.solution));
        if (ok)
            remarks_take(&remarks, sample, solves ? &batch.solution : NULL);
    }
    remarks_close(&remarks);
    solution_free(&batch.solution);
    return ok;
}

bool export_samples(struct study *study, const struct export_request *request,
                    struct progress *progress, struct strings *notes, struct error *error)
{
    const struct writer *writer = writers[request->writer];
    struct output output = {0};
    if (writer->is_folder ? !output_folder_is_free(request->path, error)
                          : !output_open(&output, request->path, error))
        return false;
    struct export export = {study, request, output.stream, notes, progress, error};
    bool ok = (!writer->begin || writer->begin(&export)) && write_samples(&export);
    progress_clear(progress);
    ok = ok && (!writer->finish || writer->finish(&export));
    if (!writer->is_folder)
        ok = output_close(&output, ok, error);
    const char *folder = ok ? inputs_folder_around(&study->session.inputs, request->path) : NULL;
    if (folder)
        strings_addf(notes, "%s is inside %s, whose files are read as samples; move it out",
                     request->path, folder);
    return ok;
}
