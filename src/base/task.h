/* Long work done a slice at a time, so that the interface answers between slices.
 *
 * The work is an ordinary function that reports progress, and those reports are where it is put
 * aside. It has a thread for its stack, but never runs at the same time as its owner. So nothing
 * needs a lock, and between slices the owner may read what the work has made so far. */
#ifndef BINSTEP_BASE_TASK_H
#define BINSTEP_BASE_TASK_H

#include "base/progress.h"

typedef void task_function(void *context, struct progress *progress);

struct task;

/* The work has not begun when this returns. */
struct task *task_create(task_function *work, void *context);
/* Lets it work for about `seconds`. True once it has ended. */
bool task_resume(struct task *task, double seconds);
/* Cancels the work if it has begun and not ended, waits for it to return, and frees the task. */
void task_free(struct task *task);

/* What it last reported. */
const char *task_label(const struct task *task);
double task_fraction(const struct task *task);

#endif
