/* Work in several threads: its order, its failures, and the same bytes at any number. */
#include <stdatomic.h>

#include "base/memory.h"
#include "base/threads.h"
#include "driver.h"
#include "process.h"

#define ITEMS 5000

struct squares {
    int slots[64], failing;
    long sum;
    int taken;
    atomic_int worked;
};

static bool square(void *context, int item, int slot, struct progress *progress,
                   struct error *error)
{
    (void)progress;
    struct squares *squares = context;
    squares->worked++;
    squares->slots[slot] = item * item;
    return item < squares->failing || failure(error, "item %d", item);
}

static void add_square(void *context, int item, int slot)
{
    struct squares *squares = context;
    assert_int_equal(item, squares->taken++);
    squares->sum += squares->slots[slot];
}

static bool run_squares(struct squares *squares, struct progress *progress, struct error *error)
{
    threads_allow(5);
    return pipeline_run(&(struct pipeline){"squaring", ITEMS, COUNT_OF(squares->slots), square,
                                           add_square, squares},
                        progress, error);
}

static void every_item_is_taken_once_and_in_order(void **state)
{
    (void)state;
    struct squares squares = {.failing = ITEMS};
    struct error error;
    require_ok(run_squares(&squares, NULL, &error), error);
    assert_int_equal(squares.sum, (ITEMS - 1L) * ITEMS * (2 * ITEMS - 1) / 6);
}

static void the_first_failure_is_the_one_reported(void **state)
{
    (void)state;
    struct squares squares = {.failing = 700};
    struct error error;
    assert_false(run_squares(&squares, NULL, &error));
    assert_string_equal(error.message, "item 700");
    assert_int_equal(squares.taken, 700);
}

static bool cancel_soon(void *context, const char *task, double fraction)
{
    (void)context, (void)task;
    return fraction < 0.1;
}

static void cancelling_stops_all_the_threads(void **state)
{
    (void)state;
    struct squares squares = {.failing = ITEMS};
    struct error error;
    assert_false(run_squares(&squares, &(struct progress){.show = cancel_soon}, &error));
    assert_string_equal(error.message, "squaring was cancelled");
    assert_true(squares.worked <= ITEMS / 10 + COUNT_OF(squares.slots));
}

static void write_cohort(void)
{
    uint64_t seed = 5;
    scratch_file("model", random_bnet(&seed, 30));
    shell("awk 'BEGIN { printf \"gene\"; for (s = 0; s < 150; s++) printf \"\\tS%%d\", s;"
          "for (g = 0; g < 25; g++) { printf \"\\nn%%d\", g; for (s = 0; s < 150; s++) printf "
          "\"\\t%%.3f\", 40 * rand() ^ 3 } print \"\" }' > cohort");
}

static void a_cohort_gives_the_same_bytes_at_any_number_of_threads(void **state)
{
    (void)state;
    static const char *const commands[] = {"run",
                                           "run --format report",
                                           "run --auto --format probabilities",
                                           "run --auto --format report",
                                           "run --method basc",
                                           "audit --auto",
                                           "audit --auto --trust",
                                           "audit --outliers"};
    write_cohort();
    for (int i = 0; i < COUNT_OF(commands); i++) {
        struct result one = shell("binstep %s model cohort --threads 1", commands[i]);
        struct result many = shell("binstep %s model cohort --threads 4", commands[i]);
        assert_true(one.status == 0 && many.status == 0);
        assert_string_equal(one.out, many.out);
        assert_string_equal(one.err, many.err);
    }
}

/* Mostly for ThreadSanitizer: the helpers go on while the keys are served. */
static void the_interface_changes_the_study_while_its_threads_are_at_work(void **state)
{
    (void)state;
    write_cohort();
    threads_allow(4);
    struct app *app = drive_files(scratch_path("model"), scratch_path("cohort"), 0.1);
    press("IA<Esc>");
    for (const char *keys = "Cf,Hp;ZF<Esc>Cw<Esc>uH]C"; *keys;) {
        app_key(app, next_key(&keys));
        screen();
        app_tick(app);
    }
    settle();
    assert_int_equal(app->bench.study.cache.known_count, 150);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_item_is_taken_once_and_in_order),
        cmocka_unit_test(the_first_failure_is_the_one_reported),
        cmocka_unit_test(cancelling_stops_all_the_threads),
        cmocka_unit_test(a_cohort_gives_the_same_bytes_at_any_number_of_threads),
        cmocka_unit_test(the_interface_changes_the_study_while_its_threads_are_at_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
