#include "tui/jobs.h"

#include <stddef.h>

/* A key may wait for a slice of each job, and then start two. All that must fit in 100 ms. */
#define SLICE_SECONDS 0.008
#define SLOW_KEY_SECONDS 0.02

void jobs_start(struct jobs *jobs, enum job job, task_function *work, void *context)
{
    jobs_stop(jobs, job);
    jobs->tasks[job] = task_create(work, context);
    bool is_late = jobs->key_pressed > 0 && clock_seconds() - jobs->key_pressed >= SLOW_KEY_SECONDS;
    if (job == JOB_SAMPLE || !is_late)
        jobs_advance(jobs, job);
}

bool jobs_advance(struct jobs *jobs, enum job job)
{
    if (!jobs->tasks[job] || !task_resume(jobs->tasks[job], SLICE_SECONDS))
        return false;
    jobs_stop(jobs, job);
    return true;
}

void jobs_stop(struct jobs *jobs, enum job job)
{
    task_free(jobs->tasks[job]);
    jobs->tasks[job] = NULL;
}

void jobs_stop_all(struct jobs *jobs)
{
    for (enum job job = 0; job < JOB_COUNT; job++)
        jobs_stop(jobs, job);
}

const struct task *jobs_foremost(const struct jobs *jobs)
{
    for (enum job job = 0; job < JOB_ADVICE; job++)
        if (jobs->tasks[job])
            return jobs->tasks[job];
    return NULL;
}
