/* Work in slices, and work in another process. */
#include <signal.h>
#include <unistd.h>

#include "base/task.h"
#include "base/worker.h"
#include "support.h"

#define STEPS 4

static void count_steps(void *context, struct progress *progress)
{
    int *done = context;
    while (*done < STEPS && progress->show(progress->context, "counting", (double)*done / STEPS))
        ++*done;
}

static void a_task_rests_at_each_report_once_its_time_is_up(void **state)
{
    (void)state;
    int done = 0;
    struct task *task = task_create(count_steps, &done);
    for (int step = 0; step < STEPS; step++) {
        assert_false(task_resume(task, 0));
        assert_int_equal(done, step);
        assert_string_equal(task_label(task), "counting");
        assert_true(task_fraction(task) == (double)step / STEPS);
    }
    assert_true(task_resume(task, 0) && task_resume(task, 0));
    assert_int_equal(done, STEPS);
    task_free(task);
}

static void with_time_enough_one_slice_ends_it(void **state)
{
    (void)state;
    int done = 0;
    struct task *task = task_create(count_steps, &done);
    assert_true(task_resume(task, 1e6));
    assert_int_equal(done, STEPS);
    task_free(task);
}

static void freeing_a_task_cancels_it(void **state)
{
    (void)state;
    int done = 0;
    task_free(task_create(count_steps, &done));
    assert_int_equal(done, 0);
    struct task *task = task_create(count_steps, &done);
    task_resume(task, 0);
    task_resume(task, 0);
    task_free(task);
    assert_int_equal(done, 1);
}

static void wait_forever(struct worker *worker, void *context)
{
    (void)worker;
    (void)context;
    for (;;)
        pause();
}

static void a_signal_handler_can_end_every_worker(void **state)
{
    (void)state;
    struct worker worker;
    struct error error;
    char message;
    require_ok(worker_start(&worker, 60, 1, wait_forever, NULL, &error), error);
    worker_kill_all();
    assert_false(worker_receive(&worker, 60, &message));
    assert_int_equal(worker.end, WORKER_DIED);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_task_rests_at_each_report_once_its_time_is_up),
        cmocka_unit_test(with_time_enough_one_slice_ends_it),
        cmocka_unit_test(freeing_a_task_cancels_it),
        cmocka_unit_test(a_signal_handler_can_end_every_worker),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
