/* Parts of a cohort and of a graph: groups, constant rows, and neighbourhoods. */
#include <string.h>

#include "base/memory.h"
#include "process.h"

#define RUN "binstep run model values --scale none --clinical record "

static void write_study(void)
{
    scratch_file("model",
                 "A, A\nB, A\nC, B\nD, D\nE, E\nAlpelisib, Alpelisib\nEverolimus, Everolimus\n");
    scratch_file("values",
                 "gene\tp\tq\tr\ts\tt\nA\t1\t0\t1\t0\t1\nD\t1\t1\t0\t0\t0\nE\t1\t1\t1\t1\t1\n");
    scratch_file(
        "record",
        "sample\tsite\tage\np\tlung\t40\nq\t<bone>\t40\nr\tlung\t40\ns\t<bone>\t40\nt\t\t40\n");
}

static void a_heatmap_has_a_bar_for_each_group_and_names_what_differs(void **state)
{
    (void)state;
    write_study();
    const char *svg = shell(RUN "--format svg --group SITE").out;
    assert_contains(svg, "Grouped by site: A is &#60;bone&#62;, B is lung.");
    assert_contains(svg, "differs most for A (A");
    const char *bones[] = {strstr(svg, ">q<"), strstr(svg, ">s<")};
    const char *lungs[] = {strstr(svg, ">p<"), strstr(svg, ">r<")};
    assert_true(MAX(bones[0], bones[1]) < MIN(lungs[0], lungs[1]));
    assert_true(MAX(lungs[0], lungs[1]) < strstr(svg, ">t<"));
    assert_string_equal(shell(RUN "--format svg --group site | grep -c 'class=\"group\"'").out,
                        "2\n");
}

static void a_column_that_divides_nothing_is_refused_with_those_that_do(void **state)
{
    (void)state;
    write_study();
    assert_contains(shell(RUN "--format svg --group age").err,
                    "record: has no column 'age' with 2 to 12 different values; choose among site");
    assert_contains(shell(RUN "--group site").err, "--group acts only on --format svg");
}

static void constant_rows_are_left_out_and_named_unless_they_were_chosen(void **state)
{
    (void)state;
    write_study();
    const char *svg = shell(RUN "--format svg").out;
    assert_contains(svg, "4 nodes in 5 samples");
    assert_contains(svg, "Left out as 1 in every sample: E.");
    assert_contains(shell(RUN "--format svg --nodes E,A").out, ">E<");
}

static void the_drugs_that_auto_forces_take_one_line(void **state)
{
    (void)state;
    write_study();
    assert_contains(shell(RUN "--auto --format svg --sample p").out,
                    "force Alpelisib, Everolimus to 0 in all samples");
}

static void a_figure_or_a_table_holds_a_neighbourhood(void **state)
{
    (void)state;
    write_study();
    const char *svg = shell(RUN "--format svg --sample q --around C").out;
    assert_contains(svg, ">B<");
    assert_lacks(svg, ">A<");
    assert_contains(svg, "2 of the 7 nodes");
    assert_string_equal(
        shell(RUN "--format svg --sample q --around C | grep -c 'class=\"edge\"'").out, "1\n");
    assert_string_equal(shell(RUN "--sample q --around C --nodes D").out,
                        "node\tq\nB\t0\nC\t0\nD\t1\n");
    assert_contains(shell(RUN "--format dot --around C").err, "act only on tables");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_heatmap_has_a_bar_for_each_group_and_names_what_differs),
        cmocka_unit_test(a_column_that_divides_nothing_is_refused_with_those_that_do),
        cmocka_unit_test(constant_rows_are_left_out_and_named_unless_they_were_chosen),
        cmocka_unit_test(the_drugs_that_auto_forces_take_one_line),
        cmocka_unit_test(a_figure_or_a_table_holds_a_neighbourhood),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
