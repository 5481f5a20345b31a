/* The command that audits a model against a cohort. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "base/output.h"
#include "cli/command.h"
#include "data/units.h"
#include "model/edit.h"
#include "session/study_audit.h"

#define MOST_CAUTIONED 10 /* of the best edits */

/* The id, less the "v_" that the tables and the screen leave out too. */
static const char *short_id(const struct model *model, int node)
{
    const char *id = model->nodes[node].id, *name = model->nodes[node].name;
    return starts_with(id, "v_") && strcmp(id + 2, name) == 0 ? name : id;
}

static void write_suggestions(const struct study *study, const struct audit *audit, FILE *stream)
{
    const struct model *model = study->model;
    bool with_cautions = study->session.settings.fit.calibrate;
    fprintf(stream, "source\ttarget\tedit\tgain\tsamples\tagainst\texample\tdescription%s\n",
            with_cautions ? "\tcaution" : "");
    for (int i = 0; i < audit->suggestion_count; i++) {
        const struct suggestion *suggestion = &audit->suggestions[i];
        const struct model_edit *edit = &suggestion->edit;
        struct text description = {0};
        model_describe_edit(model, edit, &description);
        write_cell(stream, edit->source < 0 ? "NA" : short_id(model, edit->source), '\t');
        fputc('\t', stream);
        write_cell(stream, short_id(model, edit->target), '\t');
        fprintf(stream, "\t%s\t%.1f\t%d\t%d\t", suggestion->word, suggestion->gain,
                suggestion->samples_for, suggestion->samples_against);
        write_cell(stream, study_sample_name(study, suggestion->best_sample), '\t');
        fputc('\t', stream);
        write_cell(stream, description.data, '\t');
        if (with_cautions)
            fprintf(stream, "\t%s",
                    suggestion->caution ? caution_words(suggestion->caution) : "NA");
        fputc('\n', stream);
        text_free(&description);
    }
}

static void write_trust(const struct study *study, const struct audit *audit, FILE *stream)
{
    fputs("node\tsamples\tpredicted\tbaseline\tbroken\n", stream);
    for (int node = 0; node < audit->node_count; node++) {
        const struct trust *trust = &audit->trust[node];
        if (trust->samples == 0)
            continue;
        write_cell(stream, study->model->nodes[node].name, '\t');
        fprintf(stream, "\t%d\t%.2f\t%.2f", trust->samples,
                (double)trust->predicted / trust->samples, (double)trust->guessed / trust->samples);
        if (isnan(trust->broken))
            fputs("\tNA\n", stream);
        else
            fprintf(stream, "\t%.2f\n", trust->broken);
    }
}

static void write_outliers(const struct study *study, const struct audit *audit, FILE *stream)
{
    fputs("sample\tnode\tforce\tchance\n", stream);
    for (int i = 0; i < audit->outlier_count; i++) {
        const struct outlier *outlier = &audit->outliers[i];
        write_cell(stream, study_sample_name(study, outlier->sample), '\t');
        fputc('\t', stream);
        write_cell(stream, study->model->nodes[outlier->node].name, '\t');
        fprintf(stream, "\t%s\t%.2f\n", value_name(outlier->value), outlier->chance);
    }
}

static void write_audit(const struct options *options, const struct study *study,
                        const struct audit *audit, FILE *stream)
{
    if (options->trust)
        write_trust(study, audit, stream);
    else if (options->outliers)
        write_outliers(study, audit, stream);
    else
        write_suggestions(study, audit, stream);
}

static void remark_on_cautions(const struct audit *audit, const struct model *model,
                               struct strings *remarks)
{
    for (int i = 0; i < MIN(audit->suggestion_count, MOST_CAUTIONED); i++) {
        const struct suggestion *suggestion = &audit->suggestions[i];
        struct text edit = {0};
        model_describe_edit(model, &suggestion->edit, &edit);
        if (suggestion->caution)
            strings_addf(remarks, "caution before you %s: %s", edit.data,
                         caution_words(suggestion->caution));
        text_free(&edit);
    }
}

/* Without edits to look for, the header alone would pass for a clean bill. */
static bool conclude(struct invocation *call, const struct study *study, const struct audit *audit)
{
    const struct options *options = call->options;
    const struct cohort *cohort = study->cohort;
    if (units_of_values(cohort->level, cohort_cell(cohort, cohort->sample_count, 0)) ==
        UNITS_LINEAR)
        strings_add(&call->remarks, "these values look linear, and split badly; add --log");
    struct text summary = {0};
    audit_summarize(audit, study->model, &summary);
    bool ok = audit->examined >= FEWEST_TO_AUDIT || options->trust || options->outliers;
    if (ok)
        strings_add(&call->remarks, summary.data);
    else
        error_set(call->error, NULL, 0, "%s; --outliers lists the rules that each sample breaks",
                  summary.data);
    text_free(&summary);
    if (!options->trust && !options->outliers)
        remark_on_cautions(audit, study->model, &call->remarks);
    return ok;
}

static bool check_options(struct invocation *call)
{
    const struct options *options = call->options;
    call->misused = options->sample || (options->trust && options->outliers);
    if (options->sample)
        return failure(call->error, "--sample does not apply to audit, which needs them all");
    return !call->misused || failure(call->error, "give --trust or --outliers, not both");
}

bool command_audit(struct invocation *call)
{
    const struct options *options = call->options;
    struct study study = {0};
    struct audit audit = {0};
    struct output output;
    bool ok = check_options(call) && open_study(call, &study) &&
              study_audit(&study, &audit, &call->progress, call->error) &&
              conclude(call, &study, &audit) && output_open(&output, options->output, call->error);
    if (ok) {
        progress_clear(&call->progress);
        write_audit(options, &study, &audit, output.stream);
        ok = output_close(&output, true, call->error);
    }
    audit_free(&audit);
    study_free(&study);
    return ok;
}
