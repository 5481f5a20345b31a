#include "export/export.h"

#include "base/memory.h"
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

struct export_pass {
    struct export *export;
    struct remarks *remarks;
    int taken; /* of the request's samples */
};

static bool write_sample(void *context, const struct solution *solution, FILE *stream,
                         struct progress *progress, struct error *error)
{
    struct export own = *((const struct export_pass *)context)->export;
    own.stream = stream;
    own.progress = progress;
    own.error = error;
    return writers[own.request->writer]->write_sample(&own, solution);
}

/* Those before it needed no solving, and their remarks keep their place. -1 is past the last. */
static void remark_up_to(struct export_pass *pass, int sample)
{
    const struct export_request *request = pass->export->request;
    while (pass->taken < request->sample_count && request->samples[pass->taken++] != sample)
        remarks_take(pass->remarks, request->samples[pass->taken - 1], NULL);
}

static void take_sample(void *context, const struct solution *solution, const char *written)
{
    struct export_pass *pass = context;
    remark_up_to(pass, solution->sample);
    remarks_take(pass->remarks, solution->sample, solution);
    if (written)
        fputs(written, pass->export->stream);
}

static bool write_only_sample(struct export *export, struct remarks *remarks)
{
    const struct export_request *request = export->request;
    struct batch batch = {export->study, export->progress, .solution.margins = request->margins};
    bool ok = results_solve(&batch, request->samples[0], export->error) &&
              writers[request->writer]->write_sample(export, &batch.solution);
    if (ok)
        remarks_take(remarks, request->samples[0], &batch.solution);
    solution_free(&batch.solution);
    return ok;
}

static bool write_samples(struct export *export, struct remarks *remarks)
{
    const struct export_request *request = export->request;
    if (writers[request->writer]->holds_one_sample && writers[request->writer]->write_sample)
        return write_only_sample(export, remarks);
    struct export_pass pass = {export, remarks, 0};
    struct sample_visitor visitor = {writers[request->writer]->write_sample ? write_sample : NULL,
                                     take_sample, &pass, request->margins};
    int count = 0, *samples = NEW(int, request->sample_count);
    for (int i = 0; i < request->sample_count; i++)
        if (needs_solving(export, request->samples[i]))
            samples[count++] = request->samples[i];
    bool ok =
        results_solve_all(export->study, samples, count, &visitor, export->progress, export->error);
    if (ok)
        remark_up_to(&pass, -1);
    free(samples);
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
    struct remarks remarks = {
        .study = study, .notes = notes, .sample_count = request->sample_count};
    bool ok = (!writer->begin || writer->begin(&export)) && write_samples(&export, &remarks);
    remarks_close(&remarks);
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
