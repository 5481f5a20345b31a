/* Many items of work on all the processor's cores, with results that do not depend on how many. */
#ifndef BINSTEP_BASE_THREADS_H
#define BINSTEP_BASE_THREADS_H

#include <pthread.h>

#include "base/error.h"
#include "base/progress.h"

/* For the whole program, before any work. The default, 0, is one for each core. */
void threads_allow(int count);

/* With a main thread's stack, and with signals left to the caller, whose waits they must end. */
bool thread_start(pthread_t *thread, void *(*run)(void *context), void *context);

/* An item keeps one slot from its work until it is taken, and the slot is then used again. So the
 * context holds whatever an item needs or makes in an array of `slots`. */
struct pipeline {
    const char *task;
    int count;
    int slots; /* at least 1, which means that all is done in the calling thread */
    /* In any thread, so it may write only to its slot, or to what belongs to the item alone. */
    bool (*work)(void *context, int item, int slot, struct progress *progress, struct error *error);
    /* In the calling thread, in the order of the items. May be NULL. */
    void (*take)(void *context, int item, int slot);
    void *context;
};

/* Enough to keep every thread busy, for items that each hold about `size` numbers. */
int pipeline_slots(int size);
/* Fails with the error of the first item that does, or if it is cancelled. */
bool pipeline_run(const struct pipeline *pipeline, struct progress *progress, struct error *error);

#endif
