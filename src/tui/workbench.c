#include "tui/workbench.h"

#include <string.h>

#include "base/memory.h"
#include "method/profile.h"
#include "session/doubts.h"
#include "session/results.h"

void workbench_open(struct workbench *bench, struct study *study, int sample)
{
    workbench_close(bench);
    bench->study = *study;
    *study = (struct study){0};
    bench->place.profile = profile_create(node_count(bench));
    bench->solution.keeps_steps = true;
    workbench_show_sample(bench, sample);
}

void workbench_close(struct workbench *bench)
{
    jobs_stop_all(&bench->jobs);
    solution_free(&bench->solution);
    study_free(&bench->study);
    strings_free(&bench->notices);
    strings_free(&bench->choices);
    expression_free(bench->reference);
    groups_free(&bench->groups);
    advice_free(&bench->advice);
    free(bench->profile_before);
    free(bench->place.cursor.steps.items);
    free(bench->place.profile);
    free(bench->place.looks);
    strings_free(&bench->doubts);
    free(bench->quiz.guesses);
    history_free(&bench->history);
    patch_free(&bench->preview);
    save_state_free(&bench->saved);
    text_free(&bench->trouble);
    *bench = (struct workbench){0};
}

/* Where the sample's method cannot be used, the paper's stands in, but is not recorded as it. */
static void solve_sample(void *context, struct progress *progress)
{
    struct workbench *bench = context;
    struct solution *solution = &bench->solution;
    struct error error;
    bool ok = solution_finish(solution, &bench->study, progress, &error);
    bool is_cancelled = progress && progress->cancelled;
    if (ok && !is_cancelled)
        results_record(&bench->study, solution);
    if (!ok && !is_cancelled) {
        text_add(&bench->trouble, error.message);
        solution->method = METHOD_PROPAGATE;
        ok = solution_finish(solution, &bench->study, progress, &error);
    }
    bench->is_solved = ok;
}

static void find_advice(void *context, struct progress *progress)
{
    struct workbench *bench = context;
    struct advice advice;
    struct error unused;
    if (advise(&advice, &bench->solution, &bench->study, progress, &unused))
        SWAP(struct advice, bench->advice, advice);
    bench->is_advised = !(progress && progress->cancelled);
    advice_free(&advice);
}

static void results_changed(struct workbench *bench)
{
    bench->runs++;
    jobs_stop(&bench->jobs, JOB_ADVICE);
    advice_free(&bench->advice);
    bench->is_advised = false;
    strings_free(&bench->doubts);
    find_doubts(&bench->study, &bench->solution, &bench->doubts);
    cursor_attach(&bench->place.cursor, &bench->solution.trace);
    workbench_moved(bench);
}

/* Runs a sample again, keeping the user's step. */
static void workbench_solve(struct workbench *bench, int sample)
{
    jobs_stop_all(&bench->jobs);
    bench->is_solved = false;
    solution_propagate(&bench->solution, &bench->study,
                       MIN(sample, study_sample_count(&bench->study) - 1));
    /* On a large model, the bar of a slow change would stand still from here to the next screen. */
    progress_report(bench->study.reading.progress, "binarizing", 1);
    jobs_start(&bench->jobs, JOB_SAMPLE, solve_sample, bench);
    results_changed(bench);
}

void workbench_show_sample(struct workbench *bench, int sample)
{
    free(bench->profile_before);
    bench->profile_before = NULL;
    workbench_forget_guesses(bench);
    workbench_solve(bench, sample);
    if (study_mark(&bench->study, bench->solution.sample) == MARK_DONE) {
        cursor_go_to_end(&bench->place.cursor);
        workbench_moved(bench);
    }
}

/* Groups that were made by hand cannot follow other samples. */
static void renew_groups(struct workbench *bench)
{
    struct error unused;
    char *title = xstrdup(bench->groups.title);
    if (!groups_by_column(&bench->groups, &bench->study, title, &unused))
        groups_free(&bench->groups);
    free(title);
}

bool workbench_apply(struct workbench *bench, struct patch *patch, struct error *error)
{
    int sample = bench->solution.sample, sample_count = study_sample_count(&bench->study);
    bool was_solved = bench->is_solved;
    jobs_stop_all(&bench->jobs);
    bench->place.next_beat = 0;
    bool ok = study_apply(&bench->study, patch, error);
    if (ok && patch->inputs) /* They were chosen for other files, and may ask for this one. */
        strings_free(&bench->choices);
    if (bench->groups.title && (patch->inputs || sample_count != study_sample_count(&bench->study)))
        renew_groups(bench);
    if (was_solved && sample < study_sample_count(&bench->study) &&
        results_get(&bench->study, sample))
        results_changed(bench); /* A note or another sample's pin: this result stands. */
    else
        workbench_solve(bench, sample);
    return ok;
}

static int subject_of_step(const struct workbench *bench)
{
    const struct place *place = &bench->place;
    if (place->cursor.position == 0)
        return bench->study.graph->order[0];
    const struct event *event = &place->cursor.trace->events[place->cursor.position - 1];
    return place->follows_targets || event->phase == PHASE_TEST ? event->target : event->node;
}

struct stage_of_run workbench_stage(const struct workbench *bench)
{
    const struct cursor *cursor = &bench->place.cursor;
    const struct answer *answer = &bench->solution.answer;
    struct stage_of_run stage = {cursor->trace, cursor->position, cursor_at_end(cursor),
                                 .profile = bench->place.profile, .overruled = answer->overruled};
    if (cursor->trace->is_of_sweeps && cursor->step > 0)
        stage.chances = answer_sweep(answer, cursor_step(cursor)->round, node_count(bench));
    return stage;
}

const struct look *workbench_looks(const struct workbench *bench)
{
    return bench->place.looks;
}

static void replay(struct workbench *bench)
{
    struct place *place = &bench->place;
    if (cursor_at_end(&place->cursor))
        memcpy(place->profile, bench->solution.answer.profile, (size_t)node_count(bench));
    else
        trace_replay(place->cursor.trace, place->cursor.position, place->profile);
    struct stage_of_run stage = workbench_stage(bench);
    free(place->looks);
    place->looks = looks_at(&bench->solution, &stage);
}

void workbench_moved(struct workbench *bench)
{
    replay(bench);
    if (!bench->place.selection_held)
        bench->place.selected = subject_of_step(bench);
    bench->moves++;
}

void workbench_select(struct workbench *bench, int node)
{
    bench->place.selected = node;
    bench->place.selection_held = true;
    bench->moves++;
}

void workbench_forget_guesses(struct workbench *bench)
{
    for (int node = 0; bench->quiz.guesses && node < node_count(bench); node++)
        bench->quiz.guesses[node] = NO_GUESS;
}

static bool lacks_advice(const struct workbench *bench)
{
    return bench->is_solved && !bench->is_advised && cursor_at_end(&bench->place.cursor);
}

void workbench_work(struct workbench *bench)
{
    struct jobs *jobs = &bench->jobs;
    if (jobs->tasks[JOB_SAMPLE]) {
        if (jobs_advance(jobs, JOB_SAMPLE)) {
            jobs_stop(jobs, JOB_SCREEN);
            results_changed(bench);
        }
        replay(bench);
    } else if (!jobs->tasks[JOB_SCREEN] && lacks_advice(bench)) {
        if (jobs->tasks[JOB_ADVICE])
            jobs_advance(jobs, JOB_ADVICE);
        else
            jobs_start(jobs, JOB_ADVICE, find_advice, bench);
    }
}

bool workbench_is_busy(const struct workbench *bench)
{
    return jobs_foremost(&bench->jobs) || lacks_advice(bench);
}

void workbench_stop_work(struct workbench *bench)
{
    jobs_stop_all(&bench->jobs);
    cursor_attach(&bench->place.cursor, &bench->solution.trace);
    workbench_moved(bench);
}

bool workbench_has_changed(const struct workbench *bench, int node)
{
    return bench->is_solved && bench->profile_before &&
           bench->profile_before[node] != bench->solution.answer.profile[node];
}

struct traced_run workbench_traced_run(const struct workbench *bench)
{
    struct traced_run traced = solution_traced_run(&bench->solution, &bench->study);
    traced.greek = true;
    return traced;
}

struct moment workbench_moment(const struct workbench *bench)
{
    const struct place *place = &bench->place;
    bool at_end = cursor_at_end(&place->cursor);
    return (struct moment){at_end ? bench->solution.trace.profile : place->profile,
                           place->cursor.position, at_end};
}
