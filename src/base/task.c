#include "base/task.h"

#include <stdio.h>

#include "base/memory.h"
#include "base/threads.h"

enum running_side { OWNER, WORK };

struct task {
    task_function *work;
    void *context;
    pthread_t thread;
    pthread_mutex_t lock;
    pthread_cond_t turn_changed;
    enum running_side turn;
    bool begun, ended, cancelled;
    double slice_end;
    char label[48];
    double fraction;
};

static void give_turn(struct task *task, enum running_side to)
{
    pthread_mutex_lock(&task->lock);
    task->turn = to;
    pthread_cond_signal(&task->turn_changed);
    pthread_mutex_unlock(&task->lock);
}

static void await_turn(struct task *task, enum running_side own)
{
    pthread_mutex_lock(&task->lock);
    while (task->turn != own)
        pthread_cond_wait(&task->turn_changed, &task->lock);
    pthread_mutex_unlock(&task->lock);
}

static bool on_report(void *context, const char *label, double fraction)
{
    struct task *task = context;
    if (label && !task->cancelled && clock_seconds() >= task->slice_end) {
        snprintf(task->label, sizeof task->label, "%s", label);
        task->fraction = fraction;
        give_turn(task, OWNER);
        await_turn(task, WORK);
    }
    return !task->cancelled;
}

static void *run(void *context)
{
    struct task *task = context;
    await_turn(task, WORK);
    task->work(task->context, &(struct progress){.show = on_report, .context = task});
    task->ended = true;
    give_turn(task, OWNER);
    return NULL;
}

struct task *task_create(task_function *work, void *context)
{
    struct task *task = NEW(struct task, 1);
    *task = (struct task){.work = work, .context = context, .turn = OWNER, .label = "working"};
    pthread_mutex_init(&task->lock, NULL);
    pthread_cond_init(&task->turn_changed, NULL);
    return task;
}

bool task_resume(struct task *task, double seconds)
{
    if (task->ended)
        return true;
    if (!task->begun &&
        !thread_start(&task->thread, run, task)) { /* Slow is better than not at all. */
        task->work(task->context, NULL);
        return task->ended = true;
    }
    task->begun = true;
    task->slice_end = clock_seconds() + seconds;
    give_turn(task, WORK);
    await_turn(task, OWNER);
    return task->ended;
}

void task_free(struct task *task)
{
    if (!task)
        return;
    task->cancelled = true;
    if (task->begun) {
        task_resume(task, 0);
        pthread_join(task->thread, NULL);
    }
    pthread_cond_destroy(&task->turn_changed);
    pthread_mutex_destroy(&task->lock);
    free(task);
}

const char *task_label(const struct task *task)
{
    return task->label;
}

double task_fraction(const struct task *task)
{
    return task->fraction;
}
