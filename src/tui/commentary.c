#include "tui/commentary.h"

#include "base/memory.h"
#include "method/sweeps.h"

/* What to do first. Returns the style for it. */
static int describe_start(const struct workbench *bench, struct text *out)
{
    const struct study *study = &bench->study;
    int matched = study->expression->matched_count,
        doubts = bench->notices.count + bench->doubts.count;
    if (doubts > 0) {
        text_addf(out, "Press I first: %s",
                  (bench->notices.count ? &bench->notices : &bench->doubts)->items[0]);
        return ROLE_WARNING;
    }
    struct strings warnings = {0};
    study_warnings(study, &warnings);
    text_addf(out, "%d of %d nodes matched; n takes the first step", matched, node_count(bench));
    if (matched < node_count(bench))
        text_add(out, ", M matches more");
    if (bench->choices.count > 0)
        text_add(out, ", I says what --auto chose");
    else if (warnings.count > 1)
        text_addf(out, ", I lists %d remark%s", warnings.count - 1, plural(warnings.count - 1));
    if (study_sample_count(study) > 1)
        text_add(out, ", H shows the cohort");
    strings_free(&warnings);
    return ROLE_PLAIN;
}

int describe_step(const struct workbench *bench, int position, struct text *out)
{
    const struct step *step = &bench->place.cursor.steps.items[position];
    const struct solution *solution = &bench->solution;
    struct traced_run traced = workbench_traced_run(bench);
    if (position == 0)
        return describe_start(bench, out);
    if (step->phase == PHASE_END && solution->method != METHOD_PROPAGATE) {
        const struct text *summary = &solution->answer.summary;
        text_addf(out, "%s of %s, this sample's method%s%s",
                  bench->is_solved ? "the result" : "awaiting the result",
                  method_name(solution->method), summary->length ? ": " : "", text_string(summary));
        return ROLE_PLAIN;
    }
    if (solution->trace.is_of_sweeps) {
        sweeps_describe(bench->study.model, &solution->answer, step->round, out);
        return ROLE_PLAIN;
    }
    explain_step(&traced, step, bench->place.cursor.position, out);
    if (step->phase == PHASE_END)
        text_addf(out, ". %sy why, v sensitivity, w writes",
                  solution->trace.confusion_count ? "! problems, " : "");
    return step->phase == PHASE_TEST && step->end > step->first ? ROLE_WARNING : ROLE_PLAIN;
}

bool draw_log(const struct workbench *bench, struct pane pane)
{
    enum { TEXT_COLUMN = 16 };
    int y = pane.height;
    bool is_whole = true;
    for (int position = bench->place.cursor.step; position >= 0 && y > 0; position--) {
        struct text text = {0};
        int style = describe_step(bench, position, &text);
        bool is_present = position == bench->place.cursor.step;
        int left = position ? TEXT_COLUMN : 1;
        int rows =
            is_present ? MIN(wrapped_height(pane.canvas, pane.width - left, text.data), y) : 1;
        y -= rows;
        struct pane entry = pane_part(pane, 0, y, pane.width, rows);
        if (position > 0)
            draw_textf(entry, 0, 0, is_present ? ROLE_ACTIVE | STYLE_BOLD : ROLE_FAINT, "%4d %s",
                       position, phase_name(bench->place.cursor.steps.items[position].phase));
        int end = draw_paragraph(entry, left, 0, is_present ? style : ROLE_FAINT, text.data);
        is_whole &= !is_present || end <= rows;
        text_free(&text);
    }
    return is_whole;
}
