/* The methods edge, basc and steps. */
#include <math.h>

#include "base/memory.h"
#include "solving.h"

#define TIMES 9

/* A's value in each sample, or the method's error. */
static const char *calls(const char *row, enum method_id method)
{
    struct problem *problem = problem_from("A, B\n", row, NULL, SCALE_SAMPLE);
    const char *error = problem_learn(problem, method, NULL);
    struct text text = {0};
    for (int sample = 0; !error && sample < problem->cohort->sample_count; sample++)
        text_add_bytes(&text, problem_solve(problem, sample), 1);
    problem_free(problem);
    return error ? error : keep(text_take(&text));
}

static void edge_takes_the_first_wide_gap_and_basc_the_strongest(void **state)
{
    (void)state;
    const char *row = "A 20 1 6 2 21 7 22\n";
    assert_string_equal(calls(row, METHOD_EDGE), "1010111");
    assert_string_equal(calls(row, METHOD_BASC), "1000101");
    assert_string_equal(calls("A 0.1 0.2 0.3 0.4\n", METHOD_EDGE), "0000");
    assert_string_equal(calls("A 5 5 5\n", METHOD_EDGE), "000");
    assert_string_equal(calls("A 5 NA 8\nB 1 1 1\n", METHOD_BASC), "0.1");
    assert_string_equal(calls("A 5 5 5\n", METHOD_STEPS), "...");
    assert_string_equal(calls("A 1 NA 8 9 NA 2\nB 1 1 1 1 1 1\n", METHOD_STEPS), "0.11.0");
}

static const char *row_of(int samples)
{
    struct text row = {0};
    text_add(&row, "A");
    for (int i = 0; i < samples; i++)
        text_addf(&row, " %d.5", i % 17);
    text_add(&row, "\n");
    return keep(text_take(&row));
}

static void the_limits_on_samples_are_named(void **state)
{
    (void)state;
    assert_contains(calls(row_of(2), METHOD_EDGE), "needs a cohort, not 2 samples");
    assert_contains(calls(row_of(1001), METHOD_BASC), "at most 1000 samples, not 1001");
    assert_contains(calls(row_of(5001), METHOD_STEPS), "3 to 5000 samples, not 5001");
}

/* INFINITY unless the sequence changes once or twice, and its ones have the higher mean. */
static double error_of(const double *values, int sequence)
{
    double sums[2] = {0}, counts[2] = {0}, error = 0;
    int changes = 0;
    for (int i = 0; i < TIMES; i++) {
        int side = sequence >> i & 1;
        changes += i > 0 && side != (sequence >> (i - 1) & 1);
        sums[side] += values[i];
        counts[side]++;
    }
    if (changes < 1 || changes > 2 || sums[1] / counts[1] < sums[0] / counts[0])
        return INFINITY;
    for (int i = 0; i < TIMES; i++)
        error += pow(values[i] - sums[sequence >> i & 1] / counts[sequence >> i & 1], 2);
    return error;
}

static void steps_equals_brute_force(void **state)
{
    (void)state;
    for (uint64_t trial = 0, seed = 4; trial < 200; trial++) {
        double values[TIMES];
        struct text row = {0};
        for (int i = 0; i < TIMES; i++) {
            values[i] = random_below(&seed, 1000) + 0.5;
            text_addf(&row, "%s %g%s", i ? "" : "A", values[i], i == TIMES - 1 ? "\n" : "");
        }
        const char *found = calls(row.data, METHOD_STEPS);
        int sequence = 0;
        for (int i = 0; i < TIMES; i++)
            sequence |= (found[i] == '1') << i;
        for (int other = 0; other < 1 << TIMES; other++)
            assert_true(error_of(values, sequence) <= error_of(values, other) + 1e-6);
        text_free(&row);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(edge_takes_the_first_wide_gap_and_basc_the_strongest),
        cmocka_unit_test(the_limits_on_samples_are_named),
        cmocka_unit_test(steps_equals_brute_force),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
