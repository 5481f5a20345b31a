#include "base/threads.h"

#include <signal.h>
#include <stdatomic.h>
#include <time.h>
#include <unistd.h>

#include "base/memory.h"

#define STACK_BYTES ((size_t)8 << 20) /* musl would give 128 KiB */
#define NUMBERS_FOR_A_THREAD 20000    /* in its slots */
#define FEWEST_SLOTS 2                /* for a thread, so that it need not wait for a slower one */
#define MOST_SLOTS 32
#define LONGEST_WAIT 2000000 /* nanoseconds without a report of progress */
#define NANOSECONDS 1000000000

static int allowed;

void threads_allow(int count)
{
    allowed = count;
}

static int threads_allowed(void)
{
    return allowed ? allowed : (int)MAX(1, sysconf(_SC_NPROCESSORS_ONLN));
}

bool thread_start(pthread_t *thread, void *(*run)(void *context), void *context)
{
    pthread_attr_t attributes;
    sigset_t all, usual;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    sigfillset(&all);
    sigdelset(&all, SIGSEGV);
    sigdelset(&all, SIGBUS);
    sigdelset(&all, SIGFPE);
    pthread_sigmask(SIG_SETMASK, &all, &usual);
    bool started = pthread_create(thread, &attributes, run, context) == 0;
    pthread_sigmask(SIG_SETMASK, &usual, NULL);
    pthread_attr_destroy(&attributes);
    return started;
}

int pipeline_slots(int size)
{
    int threads = threads_allowed();
    return threads == 1
               ? 1
               : threads * CLAMP(NUMBERS_FOR_A_THREAD / MAX(size, 1), FEWEST_SLOTS, MOST_SLOTS);
}

struct item_result {
    bool is_ready, ok;
    struct error error;
};

struct pipeline_run {
    const struct pipeline *pipeline;
    struct progress *progress; /* the calling thread's */
    atomic_bool has_ended;
    pthread_mutex_t lock; /* for the rest */
    pthread_cond_t changed;
    struct item_result *slots;
    int begun, taken;
};

static bool report_to_caller(void *context, const char *task, double fraction)
{
    (void)fraction;
    const struct pipeline_run *run = context;
    return !task || progress_report(run->progress, run->pipeline->task,
                                    (double)run->taken / run->pipeline->count);
}

static bool watch_for_end(void *context, const char *task, double fraction)
{
    (void)task, (void)fraction;
    return !atomic_load(&((struct pipeline_run *)context)->has_ended);
}

/* It is called with the lock, and lets go of that while it works. False if no item is free. */
static bool work_on_next(struct pipeline_run *run, struct progress *progress)
{
    const struct pipeline *pipeline = run->pipeline;
    if (run->begun == pipeline->count || run->begun == run->taken + pipeline->slots)
        return false;
    int item = run->begun++, slot = item % pipeline->slots;
    pthread_mutex_unlock(&run->lock);
    bool ok = pipeline->work(pipeline->context, item, slot, progress, &run->slots[slot].error);
    pthread_mutex_lock(&run->lock);
    run->slots[slot].ok = ok;
    run->slots[slot].is_ready = true;
    pthread_cond_broadcast(&run->changed);
    return true;
}

static void *help(void *context)
{
    struct pipeline_run *run = context;
    struct progress progress = {.show = watch_for_end, .context = run};
    pthread_mutex_lock(&run->lock);
    while (!atomic_load(&run->has_ended))
        if (!work_on_next(run, &progress))
            pthread_cond_wait(&run->changed, &run->lock);
    pthread_mutex_unlock(&run->lock);
    return NULL;
}

/* Works on a later item, or waits a moment, unless the next to be taken is ready. */
static bool await_next(struct pipeline_run *run, const struct item_result *slot,
                       struct progress *progress)
{
    pthread_mutex_lock(&run->lock);
    if (!slot->is_ready && !work_on_next(run, progress)) {
        struct timespec until;
        clock_gettime(CLOCK_REALTIME, &until);
        until.tv_sec += (until.tv_nsec + LONGEST_WAIT) / NANOSECONDS;
        until.tv_nsec = (until.tv_nsec + LONGEST_WAIT) % NANOSECONDS;
        pthread_cond_timedwait(&run->changed, &run->lock, &until);
    }
    bool is_ready = slot->is_ready;
    pthread_mutex_unlock(&run->lock);
    return is_ready;
}

static bool take_in_order(struct pipeline_run *run, struct error *error)
{
    const struct pipeline *pipeline = run->pipeline;
    struct progress within = {.show = report_to_caller, .context = run};
    while (run->taken < pipeline->count) {
        struct item_result *slot = &run->slots[run->taken % pipeline->slots];
        bool is_ready = await_next(run, slot, &within);
        if (!progress_report(&within, pipeline->task, 0))
            return failure(error, "%s was cancelled", pipeline->task);
        if (!is_ready)
            continue;
        if (!slot->ok)
            return failure(error, "%s", slot->error.message);
        if (pipeline->take)
            pipeline->take(pipeline->context, run->taken, run->taken % pipeline->slots);
        pthread_mutex_lock(&run->lock);
        slot->is_ready = false;
        run->taken++;
        pthread_cond_broadcast(&run->changed);
        pthread_mutex_unlock(&run->lock);
    }
    return true;
}

/* If a thread cannot start, the others take its share. */
bool pipeline_run(const struct pipeline *pipeline, struct progress *progress, struct error *error)
{
    struct pipeline_run run = {pipeline, progress,
                               .slots = NEW(struct item_result, pipeline->slots)};
    int wanted = MIN(threads_allowed(), MIN(pipeline->slots, pipeline->count)) - 1, started = 0;
    pthread_t *helpers = NEW(pthread_t, MAX(wanted, 0));
    pthread_mutex_init(&run.lock, NULL);
    pthread_cond_init(&run.changed, NULL);
    while (started < wanted && thread_start(&helpers[started], help, &run))
        started++;
    bool ok = take_in_order(&run, error);
    pthread_mutex_lock(&run.lock);
    atomic_store(&run.has_ended, true);
    pthread_cond_broadcast(&run.changed);
    pthread_mutex_unlock(&run.lock);
    while (started > 0)
        pthread_join(helpers[--started], NULL);
    pthread_cond_destroy(&run.changed);
    pthread_mutex_destroy(&run.lock);
    free(helpers);
    free(run.slots);
    return ok;
}
