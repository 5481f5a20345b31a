/* The interface's background work. Jobs read the study, so all are stopped before it changes. */
#ifndef BINSTEP_TUI_JOBS_H
#define BINSTEP_TUI_JOBS_H

#include "base/task.h"

enum job {
    JOB_SAMPLE, /* the open sample's own method */
    JOB_SCREEN, /* whatever the screen on top needs */
    JOB_ADVICE, /* what to measure next; nobody waits for it, so it shows no progress */
    JOB_COUNT
};

/* Zero-initialize. */
struct jobs {
    struct task *tasks[JOB_COUNT];
    double key_pressed; /* when, while a key is being served; else 0 */
};

/* Replaces the job, and gives it a first slice, in which quick work ends. After a key that has
 * been slow already, only the open sample's job has that slice before the screen is painted. */
void jobs_start(struct jobs *jobs, enum job job, task_function *work, void *context);
/* Gives a running job a slice. Returns whether that ended it. */
bool jobs_advance(struct jobs *jobs, enum job job);
void jobs_stop(struct jobs *jobs, enum job job);
void jobs_stop_all(struct jobs *jobs);
/* The first that is running and shows progress, or NULL. */
const struct task *jobs_foremost(const struct jobs *jobs);

#endif
