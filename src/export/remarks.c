#include "export/remarks.h"

#include "base/memory.h"
#include "draw/look.h"
#include "method/profile.h"
#include "session/records.h"

static void raise_concern(struct remarks *remarks, enum concern concern, int sample,
                          const char *example)
{
    if (remarks->counts[concern]++ == 0)
        text_addf(&remarks->examples[concern], "%s: %s", study_sample_name(remarks->study, sample),
                  example);
}

static void remark_on_trace(struct remarks *remarks, const struct solution *solution)
{
    struct account account = solution_account(solution, remarks->study);
    struct text text = {0};
    if (solution_diagnose(solution, remarks->study, &text))
        raise_concern(remarks, BADLY_SCALED, solution->sample, text.data);
    bool settles = solution->trace.ending == ENDING_FIXED_POINT;
    enum concern concern = settles ? LEFT_CONFUSED : UNSETTLED;
    if (!settles || profile_confusions(solution->graph, solution->answer.profile)) {
        text_truncate(&text, 0);
        if (remarks->counts[concern] == 0)
            explain_ending(&account, &text);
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

void remarks_take(struct remarks *remarks, int sample, const struct solution *solution)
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

void remarks_close(struct remarks *remarks)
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
