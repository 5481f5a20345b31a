#include "export/export.h"

#include "base/memory.h"
#include "base/output.h"
#include "draw/look.h"
#include "method/profile.h"
#include "session/records.h"
#include "session/results.h"

enum concern { BADLY_SCALED, UNSETTLED, LEFT_CONFUSED, IN_CONFLICT, CONCERN_COUNT };

/* Zero-initialize all but the first three. What may be said of many samples is said once, with the
 * first as its example. */
struct remarks {
    const struct study *study;
    struct strings *notes;
    int sample_count;
    int counts[CONCERN_COUNT];
    long calls, unsure, withheld; /* by a method with chances, without the pins and forces */
    struct text examples[CONCERN_COUNT];
};

static void raise_concern(struct remarks *remarks, enum concern concern, int sample,
                          const char *example)
{
    if (remarks->counts[concern]++ == 0)
        text_addf(&remarks->examples[concern], "%s: %s", study_sample_name(remarks->study, sample),
                  example);
}

static void remark_on_trace(struct remarks *remarks, const struct solution *solution)
{
    struct traced_run traced = solution_traced_run(solution, remarks->study);
    struct text text = {0};
    if (solution_diagnose(solution, remarks->study, &text))
        raise_concern(remarks, BADLY_SCALED, solution->sample, text.data);
    bool settles = solution->trace.ending == ENDING_FIXED_POINT;
    enum concern concern = settles ? LEFT_CONFUSED : UNSETTLED;
    if (!settles || profile_confusions(solution->graph, solution->answer.profile)) {
        text_truncate(&text, 0);
        if (remarks->counts[concern] == 0)
            explain_ending(&traced, &text);
        raise_concern(remarks, concern, solution->sample, text_string(&text));
    }
    text_free(&text);
}

static void remark_on_margins(struct remarks *remarks, const struct solution *solution)
{
    const struct model *model = remarks->study->model;
    const struct answer *answer = &solution->answer;
    const char *sample = study_sample_name(remarks->study, solution->sample);
    for (int node = 0; node < model->node_count; node++) {
        if (!solution->margins[node])
            continue;
        if (isnan(answer->margins[node]))
            strings_addf(remarks->notes, "%s: the margin of %s is not known: %s", sample,
                         model->nodes[node].name,
                         answer->shortfall ? answer->shortfall : "the solver failed");
        else
            strings_addf(remarks->notes, "%s: the margin of %s is %.3f", sample,
                         model->nodes[node].name, answer->margins[node]);
    }
}

static void count_calls(struct remarks *remarks, const struct sample_result *result)
{
    for (int node = 0; node < remarks->study->model->node_count; node++) {
        struct look look = {likelier_value(result->probabilities[node]),
                            .chance = result->probabilities[node]};
        if (look.value == NA || look.chance == 0 || look.chance == 1)
            continue;
        remarks->calls++;
        remarks->withheld += result->profile[node] == NA;
        remarks->unsure += result->profile[node] != NA && look_is_unsure(look);
    }
}

static void remark_on_calls(const struct remarks *remarks)
{
    const struct settings *settings = &remarks->study->session.settings;
    if (remarks->withheld)
        strings_addf(remarks->notes, "%ld of %ld calls are less likely than %g, and so are NA",
                     remarks->withheld, remarks->calls, settings->fit.sure);
    if (remarks->unsure)
        strings_addf(remarks->notes,
                     "%ld of %ld calls (%.0f%%) are unsure; --sure %g writes NA for those",
                     remarks->unsure, remarks->calls,
                     100.0 * (double)remarks->unsure / (double)remarks->calls, SURE_CHANCE);
    if (settings->method != METHOD_BELIEF && (settings->fit.sure > 0.5 || settings->fit.calibrate))
        strings_addf(
            remarks->notes, "%s gives no chances, so --%s does nothing; add --method belief",
            method_name(settings->method), settings->fit.sure > 0.5 ? "sure" : "calibrate");
}

static void remark_on_record(struct remarks *remarks, int sample, const value_t *profile)
{
    const struct study *study = remarks->study;
    for (int node = 0; study->measurements.clinical && node < study->model->node_count; node++)
        if (record_conflicts(study, sample, node, profile[node])) {
            char *example =
                string_format("%s is called %d against the record; the report lists all",
                              study->model->nodes[node].name, profile[node]);
            raise_concern(remarks, IN_CONFLICT, sample, example);
            free(example);
            return;
        }
}

/* The sample's result is known. `solution` is NULL if that came from the cache. */
static void remarks_take(struct remarks *remarks, int sample, const struct solution *solution)
{
    const struct sample_result *result = results_get(remarks->study, sample);
    bool is_said_of_each =
        remarks->sample_count == 1 || methods[study_method(remarks->study, sample)]->takes_long;
    if (result->summary && !is_said_of_each && result->is_unsettled)
        raise_concern(remarks, UNSETTLED, sample, result->summary);
    if (result->summary && is_said_of_each)
        strings_addf(remarks->notes, "%s: %s", study_sample_name(remarks->study, sample),
                     result->summary);
    remark_on_record(remarks, sample, result->profile);
    if (result->probabilities)
        count_calls(remarks, result);
    if (solution && solution->margins && solution->answer.margins)
        remark_on_margins(remarks, solution);
    if (solution && solution->method == METHOD_PROPAGATE)
        remark_on_trace(remarks, solution);
}

static void remarks_close(struct remarks *remarks)
{
    static const char *const concerns[CONCERN_COUNT] = {"are badly scaled", "do not settle",
                                                        "end with a confusion",
                                                        "conflict with the clinical record"};
    remark_on_calls(remarks);
    study_caution(remarks->study, remarks->study->session.settings.method, remarks->notes);
    for (int i = 0; i < CONCERN_COUNT; i++) {
        const char *example = text_string(&remarks->examples[i]);
        if (remarks->counts[i] == 1)
            strings_addf(remarks->notes, "%s", example);
        else if (remarks->counts[i] > 1)
            strings_addf(remarks->notes, "%d of %d samples %s, such as %s", remarks->counts[i],
                         remarks->sample_count, concerns[i], example);
        text_free(&remarks->examples[i]);
    }
}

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
    struct sample_batch batch = {export->study, export->progress,
                                 .solution.margins = request->margins};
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
