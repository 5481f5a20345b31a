#include "session/export.h"

#include <string.h>

#include "base/memory.h"
#include "base/output.h"
#include "base/path.h"
#include "method/profile.h"

/* Something that may be said of many samples is said once, with the first as its example. */
struct remark {
    const char *summary;
    int count;
    struct text first;
};

struct export
{
    struct study *study;
    const struct export_request *request;
    FILE *stream;
    value_t *profiles; /* [sample * node_count + node] */
    struct remark defeated, unsettled, confused;
    struct strings *notes;
};

bool format_holds_one_sample(enum format format)
{
    return format == FORMAT_SBML || format == FORMAT_MABOSS || format == FORMAT_DOT;
}

bool export_check_path(const struct session *session, const char *path, struct error *error)
{
    for (int i = 0; i < INPUT_KINDS; i++)
        if (path_same_file(path, session->paths[i]))
            return failure_at(error, path, 0, "is one of the inputs; choose another name");
    return true;
}

static void write_table(const struct export *export, char separator, bool samples_in_rows)
{
    const struct study *study = export->study;
    int nodes = study->model->node_count, samples = export->request->sample_count;
    /* Row and column -1 hold the names. */
    for (int row = -1; row < (samples_in_rows ? samples : nodes); row++) {
        for (int column = -1; column < (samples_in_rows ? nodes : samples); column++) {
            int sample = samples_in_rows ? row : column, node = samples_in_rows ? column : row;
            if (column >= 0)
                fputc(separator, export->stream);
            if (sample >= 0 && node >= 0)
                fputs(value_name(export->profiles[(ptrdiff_t)sample * nodes + node]),
                      export->stream);
            else if (sample >= 0)
                write_cell(export->stream,
                           study_sample_name(study, export->request->first_sample + sample),
                           separator);
            else if (node >= 0)
                write_cell(export->stream, study->model->nodes[node].name, separator);
            else
                fputs(samples_in_rows ? "sample" : "node", export->stream);
        }
        fputc('\n', export->stream);
    }
}

static void write_maboss(const struct model *model, const value_t *profile, FILE *stream)
{
    struct strings names = {0};
    model_identifiers(model, false, &names);
    for (int node = 0; node < model->node_count; node++) {
        double on = profile[node] == NA ? 0.5 : profile[node];
        fprintf(stream, "[%s].istate = %g [0], %g [1];\n", names.items[node], 1 - on, on);
    }
    strings_free(&names);
}

static void write_dot_text(const char *text, FILE *stream)
{
    for (; *text; text++)
        if (*text == '&') /* Graphviz reads entities even in plain labels. */
            fputs("&amp;", stream);
        else
            fprintf(stream, "%s%c", *text == '"' || *text == '\\' ? "\\" : "", *text);
}

static void write_dot(const struct study *study, const struct solution *solution, FILE *stream)
{
    /* Okabe and Ito's sky blue and orange, which colour-blind readers tell apart. */
    static const char *const fills[] = {[OFF] = "#56B4E9", [ON] = "#E69F00", [NA] = "#EEEEEE"};
    static const char *const heads[] = {
        [SIGN_PLUS] = "normal", [SIGN_MINUS] = "tee", [SIGN_DUAL] = "odot"};
    fputs("digraph binstep {\n    label=\"", stream);
    write_dot_text(study_sample_name(study, solution->sample), stream);
    fputs("\";\n    node [shape=box, style=\"rounded,filled\", fontname=Helvetica];\n", stream);
    for (int node = 0; node < study->model->node_count; node++) {
        value_t value = solution->profile[node];
        fprintf(stream, "    n%d [label=\"", node);
        write_dot_text(study->model->nodes[node].name, stream);
        fprintf(stream, "\\n%s\", fillcolor=\"%s\"%s];\n", value_name(value), fills[value],
                solution->pins[node] != NA ? ", peripheries=2" : "");
    }
    for (int i = 0; i < study->graph->edge_count; i++) {
        const struct edge *edge = &study->graph->edges[i];
        fprintf(stream, "    n%d -> n%d [arrowhead=%s];\n", edge->source, edge->target,
                heads[edge->sign]);
    }
    fputs("}\n", stream);
}

/* Returns where the example goes, or NULL if there is one already. */
static struct text *remark_on(struct remark *remark, const char *sample)
{
    if (remark->count++ > 0)
        return NULL;
    text_addf(&remark->first, "%s: ", sample);
    return &remark->first;
}

static void take_notes(struct export *export, const struct solution *solution)
{
    const struct study *study = export->study;
    const char *name = study_sample_name(study, solution->sample);
    struct account account = solution_account(solution, study);
    struct text text = {0}, *example;
    if (solution->fit) {
        solution_describe_fit(solution, study, &text);
        strings_addf(export->notes, "%s: %s", name, text.data);
        const bool *wanted = export->request->margins;
        for (int node = 0; wanted && node < study->model->node_count; node++) {
            double margin = fit_result(solution->fit)->margins[node];
            if (wanted[node] && isnan(margin))
                strings_addf(export->notes,
                             "%s: no time was left for the margin of %s; raise --deadline", name,
                             study->model->nodes[node].name);
            else if (wanted[node])
                strings_addf(export->notes, "%s: the margin of %s is %.3f", name,
                             study->model->nodes[node].name, margin);
        }
    } else if (solution->method == METHOD_PROPAGATE) {
        if (solution_diagnose(solution, study, &text) &&
            (example = remark_on(&export->defeated, name)))
            text_add(example, text.data);
        struct remark *remark = solution->trace.ending != ENDING_FIXED_POINT ? &export->unsettled
                                : profile_confusions(study->graph, solution->profile)
                                    ? &export->confused
                                    : NULL;
        if (remark && (example = remark_on(remark, name)))
            explain_ending(&account, example);
    }
    text_free(&text);
}

static void close_remark(struct export *export, struct remark *remark)
{
    if (remark->count == 1)
        strings_addf(export->notes, "%s", remark->first.data);
    else if (remark->count > 1)
        strings_addf(export->notes, "%d of %d samples %s, such as %s", remark->count,
                     export->request->sample_count, remark->summary, remark->first.data);
    text_free(&remark->first);
}

static bool write_sample(struct export *export, const struct solution *solution,
                         struct error *error)
{
    const struct study *study = export->study;
    ptrdiff_t nodes = study->model->node_count;
    switch (export->request->format) {
    case FORMAT_SBML:
        if (!study->model->is_sbml && !model_has_rules(study->model))
            strings_add(export->notes, "SBML needs rules, so they are assumed from the signs");
        return model_write_sbml(study->model, solution->profile, export->stream, error);
    case FORMAT_MABOSS:
        write_maboss(study->model, solution->profile, export->stream);
        break;
    case FORMAT_DOT:
        write_dot(study, solution, export->stream);
        break;
    case FORMAT_REPORT:
        report_sample(study, solution, export->stream);
        break;
    default:
        memcpy(export->profiles + (solution->sample - export->request->first_sample) * nodes,
               solution->profile, (size_t)nodes);
    }
    return true;
}

static bool write_samples(struct export *export, struct error *error)
{
    struct study *study = export->study;
    const struct export_request *request = export->request;
    struct solution solution = {0};
    bool ok = true;
    if (request->format == FORMAT_REPORT)
        report_heading(study, export->stream);
    for (int i = 0; ok && i < request->sample_count; i++) {
        solution_propagate(&solution, study, request->first_sample + i);
        ok = solution_finish(&solution, study, request->margins, error) &&
             write_sample(export, &solution, error) &&
             (progress_report(study->progress, "binarizing", (double)i / request->sample_count) ||
              failure(error, "the export was cancelled"));
        if (ok)
            take_notes(export, &solution);
    }
    solution_free(&solution);
    progress_clear(study->progress);
    if (ok && request->format <= FORMAT_CSV)
        write_table(export, request->format == FORMAT_CSV ? ',' : '\t',
                    request->format == FORMAT_CSV);
    return ok;
}

bool export_samples(struct study *study, const struct export_request *request,
                    struct strings *notes, struct error *error)
{
    struct output output;
    if (!export_check_path(&study->session, request->path, error) ||
        !output_open(&output, request->path, error))
        return false;
    struct export export = {
        study,
        request,
        output.stream,
        NEW(value_t, (ptrdiff_t)request->sample_count * study->model->node_count),
        {.summary = "are badly scaled"},
        {.summary = "do not settle"},
        {.summary = "end with a confusion"},
        notes};
    bool ok = write_samples(&export, error);
    close_remark(&export, &export.defeated);
    close_remark(&export, &export.unsettled);
    close_remark(&export, &export.confused);
    free(export.profiles);
    return output_close(&output, ok, error);
}
