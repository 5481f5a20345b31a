/* A run as a lesson, which asks the student to predict its steps. */
#include <string.h>

#include "base/memory.h"
#include "export/writer.h"
#include "method/steps.h"
#include "session/file.h"

#define MOST_STEPS_ASKED 12
#define LONGEST_ACCOUNT 150 /* bytes on one step, so that a page fits under the graph */

/* Other samples' decisions and notes are no business of the class. */
static bool write_heading(struct export *export, int sample)
{
    const struct study *study = export->study;
    struct decision_range spans[] = {study_decisions_of(study, -1),
                                     study_decisions_of(study, sample)};
    struct session session = {.inputs = study->session.inputs, .settings = study->session.settings};
    for (int span = 0; span < COUNT_OF(spans); span++)
        for (int i = spans[span].first; i < spans[span].end; i++)
            if (study->session.decisions[i].kind != DECISION_MARK)
                PUSH(session.decisions, session.decision_count, session.decision_capacity,
                     study->session.decisions[i]);
    const char *path = export->request->path, *name = study_sample_name(study, sample);
    struct text lines = {0};
    bool ok = session_spell(&session, path ? path : "lesson", &lines, export->error);
    if (ok)
        fprintf(export->stream, "@title %s on %s\n@sample %s\n", name, study->model->title, name);
    for (char *rest = lines.data, *line; ok && (line = strsep(&rest, "\n")) && *line;)
        fprintf(export->stream, "@session %s\n", line);
    text_free(&lines);
    free(session.decisions);
    return ok;
}

static void write_account(const struct traced_run *traced, const struct step *step, FILE *stream)
{
    struct text text = {0};
    explain_step(traced, step, step->end, &text);
    size_t length = MIN(text.length, LONGEST_ACCOUNT);
    while (length < text.length && length > 0 && text.data[length] != ' ')
        length--;
    fprintf(stream, "That was %s: %.*s%s.\n", phase_name(step->phase), (int)length,
            text_string(&text), length < text.length ? " and more" : "");
    text_free(&text);
}

static void write_pages(const struct study *study, const struct solution *solution, FILE *stream)
{
    struct traced_run traced = solution_traced_run(solution, study);
    struct steps steps = {0};
    const struct step *last = NULL;
    traced.greek = true;
    steps_build(&steps, &solution->trace);
    for (int i = 1, asked = 0; i < steps.count - 1 && asked < MOST_STEPS_ASKED; i++) {
        const struct step *step = &steps.items[i];
        if (step->first == step->end)
            continue;
        fprintf(stream, "\n@page\n@step %d\n@predict\n", i - 1);
        if (last)
            write_account(&traced, last, stream);
        fprintf(stream, "Predict %s: select nodes, press 0, 1 or . for NA, and then n.\n",
                phase_name(step->phase));
        fprintf(stream, "@until step %d\n", i);
        last = step;
        asked++;
    }
    fputs("\n@page\n", stream);
    if (last)
        write_account(&traced, last, stream);
    fputs("Press r to run to the end.\n@until end\n\n@page\n"
          "That is the result. Select any node to see why it has its value.\n",
          stream);
    free(steps.items);
}

/* The run is repeated as the interface has it, where belief keeps its sweeps. */
static bool write_sample(struct export *export, const struct solution *given)
{
    struct solution solution = {.keeps_steps = true};
    solution_propagate(&solution, export->study, given->sample);
    bool ok = solution_finish(&solution, export->study, export->progress, export->error) &&
              write_heading(export, solution.sample);
    if (ok)
        write_pages(export->study, &solution, export->stream);
    solution_free(&solution);
    return ok;
}

const struct writer lesson_writer = {
    .name = "lesson",
    .holds_one_sample = true,
    .write_sample = write_sample,
    .offers = {{'l', OF_SAMPLE, "lesson", "this run as a lesson, for 'binstep tutorial'"}}};
