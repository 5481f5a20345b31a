/* The open study, and the user's place in it. It knows nothing of screens: they read it, and see
 * by its counters when to read it again. */
#ifndef BINSTEP_TUI_WORKBENCH_H
#define BINSTEP_TUI_WORKBENCH_H

#include "export/looks.h"
#include "session/advice.h"
#include "session/groups.h"
#include "session/history.h"
#include "session/save_state.h"
#include "session/solution.h"
#include "tui/cursor.h"
#include "tui/jobs.h"

#define NO_GUESS (-1)

/* One sample at one step. */
struct place {
    struct cursor cursor;
    value_t *profile;   /* at the cursor */
    struct look *looks; /* likewise */
    int selected;
    bool selection_held;  /* the user chose it, so it does not follow the steps */
    bool follows_targets; /* it follows the target that a step is about, not the node it sets */
    double next_beat;     /* when autoplay steps next; 0 while it is off */
};

/* Predict mode. */
struct quiz {
    int *guesses; /* by node: a value or NO_GUESS. NULL outside the mode. */
    int right, asked;
};

/* Zero-initialize. Without a study, `study.model` is NULL. */
struct workbench {
    struct study study;
    struct strings notices; /* what came up while opening it */
    struct strings choices; /* what --auto chose then */
    struct expression *reference;
    struct groups groups;
    int last_export;  /* the key of what was written last, or 0 */
    int longest_name; /* in columns */

    struct solution solution;
    bool is_solved;          /* its method has given an answer, and is no longer at work */
    value_t *profile_before; /* its final profile before the last change, or NULL */
    struct strings doubts;   /* what looks wrong */
    struct advice advice;    /* once the run has been seen to its end */
    bool is_advised;
    struct place place;
    struct quiz quiz;

    struct history history;
    struct patch preview; /* swapped in, but not yet in the history */
    struct save_state saved;

    struct jobs jobs;
    struct text trouble;  /* why a job failed, until the user has been told */
    unsigned runs, moves; /* count the changes of the results, and of them or the place */
};

/* Takes over a loaded study. */
void workbench_open(struct workbench *bench, struct study *study, int sample);
void workbench_close(struct workbench *bench);

/* Runs a sample, keeping the step. A finished one is shown at its end. */
void workbench_show_sample(struct workbench *bench, int sample);
/* study_apply(), and then whatever must be run again. */
bool workbench_apply(struct workbench *bench, struct patch *patch, struct error *error);

/* After any move of the cursor. */
void workbench_moved(struct workbench *bench);
void workbench_select(struct workbench *bench, int node);
void workbench_forget_guesses(struct workbench *bench);

/* Gives the sample's job a slice or, if nothing else is running, the advice. */
void workbench_work(struct workbench *bench);
bool workbench_is_busy(const struct workbench *bench);
/* Stops all jobs, keeping what they have so far. */
void workbench_stop_work(struct workbench *bench);

static inline const char *node_name(const struct workbench *bench, int node)
{
    return bench->study.model->nodes[node].name;
}

static inline int node_count(const struct workbench *bench)
{
    return bench->study.model->node_count;
}

static inline const char *open_sample_name(const struct workbench *bench)
{
    return study_sample_name(&bench->study, bench->solution.sample);
}

/* The run at the cursor, and by node how it looks there. */
struct stage_of_run workbench_stage(const struct workbench *bench);
const struct look *workbench_looks(const struct workbench *bench);
/* Did the last decision change the node's final value? */
bool workbench_has_changed(const struct workbench *bench, int node);
/* With the symbols for the screen. */
struct traced_run workbench_traced_run(const struct workbench *bench);
struct moment workbench_moment(const struct workbench *bench);

#endif
