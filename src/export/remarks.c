#include "export/remarks.h"

#include "method/profile.h"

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
    if (solution && solution->margins && solution->answer.margins)
        remark_on_margins(remarks, solution);
    if (solution && solution->method == METHOD_PROPAGATE)
        remark_on_trace(remarks, solution);
}

void remarks_close(struct remarks *remarks)
{
    static const char *const concerns[CONCERN_COUNT] = {"are badly scaled", "do not settle",
                                                        "end with a confusion"};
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
