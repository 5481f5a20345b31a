#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "model/edit.h"
#include "process.h"
#include "session/edits.h"
#include "session/study_audit.h"

#define SAMPLES 64
#define RIGHT "T, A & !B\nU, T | C\nV, U\n"

/* Every combination of the inputs A to D, four times over, under the RIGHT rules. `hidden` lists
 * the nodes without a row. In the sample `mutant`, T has the other value. */
static const char *table(int samples, const char *hidden, int mutant)
{
    static const char names[] = "ABCDTUV";
    struct text text = {0};
    uint64_t seed = 7;
    text_add(&text, "node");
    for (int sample = 0; sample < samples; sample++)
        text_addf(&text, "\ts%d", sample);
    for (int row = 0; names[row]; row++) {
        if (strchr(hidden, names[row]))
            continue;
        text_addf(&text, "\n%c", names[row]);
        for (int sample = 0; sample < samples; sample++) {
            bool a = sample & 1, b = sample & 2, c = sample & 4, d = sample & 8;
            bool t = (a && !b) != (sample == mutant);
            bool values[] = {a, b, c, d, t, t || c, t || c};
            text_addf(&text, "\t%.2f", 2 + row + 4 * values[row] + random_unit(&seed));
        }
    }
    text_add(&text, "\n");
    return scratch_file("cohort.tsv", keep(text_take(&text)));
}

static const char *model_file(const char *rules)
{
    return scratch_file("model.bnet",
                        keep(string_format("targets, factors\nA, A\nB, B\nC, C\nD, D\n%s", rules)));
}

static struct result run(const char *rules, const char *cohort, const char *options)
{
    return shell("binstep audit %s %s %s", model_file(rules), cohort, options);
}

static const char *first_row(const char *rules, const char *hidden, const char *options)
{
    struct result result = run(rules, table(SAMPLES, hidden, -1), options);
    assert_int_equal(result.status, 0);
    const char *row = strchr(result.out, '\n') + 1;
    return keep(xstrndup(row, strcspn(row, "\n")));
}

static struct audit audit_of(struct study *study)
{
    struct audit audit;
    struct error error;
    require_ok(study_audit(study, &audit, NULL, &error), error);
    return audit;
}

static void a_right_model_has_nothing_to_mend(void **state)
{
    (void)state;
    struct result result = run(RIGHT, table(SAMPLES, "", -1), "");
    assert_int_equal(result.status, 0);
    assert_string_equal(result.out,
                        "source\ttarget\tedit\tgain\tsamples\tagainst\texample\tdescription\n");
    assert_contains(result.err, "nothing to mend");
}

static void each_kind_of_fault_is_found_first(void **state)
{
    (void)state;
    assert_contains(first_row("T, A & B\nU, T | C\nV, U\n", "", ""), "B\tT\tflip\t");
    assert_contains(first_row("T, A & !B & D\nU, T | C\nV, U\n", "", ""), "D\tT\tdrop\t");
    assert_contains(first_row("T, A | !B\nU, T | C\nV, U\n", "", ""), "\tT\texchange\t");
    assert_contains(first_row("T, A\nU, T | C\nV, U\n", "", ""), "add B as an inhibitor of T");
    assert_contains(first_row("T, A & !B\nU, T\nV, U\n", "", ""), "add C as an activator of U");
}

static void an_unmeasured_target_is_judged_by_its_own_targets(void **state)
{
    (void)state;
    assert_contains(first_row("T, A & B\nU, T | C\nV, U\n", "T", ""), "B\tT\tflip\t");
}

static void signs_alone_will_do_whatever_the_method(void **state)
{
    (void)state;
    const char *wrong = "T, A & !B\nU, T | C\nV, !U\n";
    assert_contains(first_row(wrong, "", "--signs-only --method kmeans"), "U\tV\tflip\t");
    assert_string_equal(first_row(RIGHT, "", "--signs-only"), "");
    const char *signs = scratch_file("model.sif", "A 1 T\nB -1 T\nT 1 U\nC 1 U\nU -1 V\n");
    assert_contains(shell("binstep audit %s %s", signs, table(SAMPLES, "", -1)).out,
                    "U\tV\tflip\t");
}

static void the_votes_are_the_samples_where_the_rules_differ(void **state)
{
    (void)state;
    struct study study =
        study_from(model_file("T, A & B\nU, T | C\nV, U\n"), table(SAMPLES, "", -1), "");
    struct audit audit = audit_of(&study);
    require(audit.suggestion_count > 0);
    const struct suggestion *best = audit.suggestions;
    assert_int_equal(best->samples_for, SAMPLES / 2);
    assert_int_equal(best->samples_against, 0);
    assert_int_equal(best->votes[best->best_sample], 1);
    for (int sample = 0; sample < SAMPLES; sample++) {
        assert_int_equal(best->votes[sample], sample & 1);
        double chance = audit_chance(&audit, best->edit.target, best->edit.source, sample);
        assert_int_equal(chance > 0.5, (sample & 2) != 0);
    }
    for (int i = 1; i < audit.suggestion_count; i++)
        assert_true(audit.suggestions[i].gain <= audit.suggestions[i - 1].gain);
    assert_true(audit.trust[best->edit.target].is_doubted);
    assert_int_equal(audit.outlier_count, 0);

    struct error error;
    struct model *mended = model_edited(study.model, &best->edit, 1, &error);
    require_ok(mended, error);
    assert_string_equal(edge_list(mended), "A+A A+T B+B B-T C+C C+U D+D T+U U+V");
    model_free(mended);
    audit_free(&audit);
    study_free(&study);
}

static void one_mutant_is_offered_a_force_and_blames_no_rule(void **state)
{
    (void)state;
    const char *cohort = table(SAMPLES, "", 18);
    assert_contains(run(RIGHT, cohort, "").err, "nothing to mend");
    const char *outliers = run(RIGHT, cohort, "--outliers").out;
    assert_true(starts_with(outliers, "sample\tnode\tforce\tchance\ns18\tT\t1\t"));
    assert_string_equal(run(RIGHT, cohort, "--outliers -q | wc -l | tr -d ' '").out, "2\n");
}

static void a_forced_node_has_no_rule_to_break(void **state)
{
    (void)state;
    const char *wrong = "T, A & !B\nU, T | C\nV, !U\n";
    assert_string_equal(first_row(wrong, "", "--force V=1"), "");
    assert_lacks(run(RIGHT, table(SAMPLES, "", -1), "--force U=0").out, "\nU\t");
    assert_contains(first_row(RIGHT, "", "--pin V=1"), "U\tV\tdrop\t");
}

static void a_sample_s_own_decisions_count(void **state)
{
    (void)state;
    struct study study = study_from(model_file(RIGHT), table(SAMPLES, "", 18), "");
    int node = node_named(study.model, "T");
    struct patch patch = {0};
    struct error error;
    edit_fixed(&patch, &study, DECISION_FORCE, 18, node, ON, NULL);
    require_ok(study_apply(&study, &patch, &error), error);
    struct audit audit = audit_of(&study);
    assert_int_equal(audit.outlier_count, 0);
    assert_true(isnan(audit_chance(&audit, node, node, 18)));
    assert_int_equal(audit.trust[node].samples, SAMPLES - 1);
    audit_free(&audit);
    patch_free(&patch);
    study_free(&study);
}

static void trust_compares_the_network_with_a_guess(void **state)
{
    (void)state;
    const char *trust = run(RIGHT, table(SAMPLES, "C", -1), "--trust").out;
    assert_true(starts_with(trust, "node\tsamples\tpredicted\tbaseline\tbroken\n"));
    assert_contains(trust, "\nT\t64\t1.00\t0.75\t0.00\n");
    assert_contains(trust, "\nD\t64\t0.50\t0.50\tNA\n");
    assert_lacks(trust, "\nC\t");
}

/* D is independent of all else, and its measurement must not come back round the loop. */
static void a_loop_does_not_flatter_trust(void **state)
{
    (void)state;
    const char *loop = scratch_file("loop.bnet", "targets, factors\nD, X\nX, D\n");
    assert_contains(shell("binstep audit --trust %s %s", loop, table(SAMPLES, "", -1)).out,
                    "\nD\t64\t0.50\t0.50\t");
}

static void too_few_samples_are_not_a_clean_bill(void **state)
{
    (void)state;
    struct result result = run(RIGHT, table(4, "", -1), "");
    assert_int_equal(result.status, 1);
    assert_string_equal(result.out, "");
    assert_contains(result.err, "needs 10 or more, and has 4");
    assert_int_equal(run(RIGHT, table(1, "", -1), "--outliers").status, 0);
    assert_int_equal(run(RIGHT, table(SAMPLES, "", -1), "--trust --outliers").status, 2);
    assert_int_equal(run(RIGHT, table(SAMPLES, "", -1), "--sample s1").status, 2);
}

static void a_large_cohort_is_examined_in_part(void **state)
{
    (void)state;
    struct result result = run("T, A & B\nU, T | C\nV, U\n", table(2501, "", -1), "");
    assert_contains(result.out, "description\nB\tT\tflip\t");
    assert_contains(result.err, "2000 of the 2501 samples");
}

static bool count_down(void *context, const char *task, double fraction)
{
    (void)task;
    assert_true(fraction >= 0 && fraction <= 1);
    return --*(int *)context > 0;
}

static void it_can_be_cancelled_at_any_time(void **state)
{
    (void)state;
    struct study study =
        study_from(model_file("T, A & B\nU, T | C\nV, U\n"), table(16, "", -1), "");
    bool finished = false;
    for (int patience = 1; !finished; patience += 1 + patience / 20) {
        int left = patience;
        struct progress progress = {count_down, .context = &left};
        struct audit audit;
        struct error error;
        finished = study_audit(&study, &audit, &progress, &error);
        assert_int_equal(finished, !progress.cancelled);
        assert_int_equal(finished, audit.trust != NULL);
        assert_true(!finished || patience > 100);
        audit_free(&audit);
    }
    study_free(&study);
}

static void planted_signs_are_found_and_right_models_left_alone(void **state)
{
    (void)state;
    int first = 0, in_three = 0, left_alone = 0;
    char *lines = (char *)keep(xstrdup(file_contents(corpus_path("planted/faults.tsv"))));
    strsep(&lines, "\n");
    for (int row = 0; lines && *lines; row++) {
        const char *wrong = strsep(&lines, "\t"), *cohort = strsep(&lines, "\t");
        const char *edge = keep(string_format("\n%s\t", strsep(&lines, "\n")));
        const char *command = "cd '%s/planted' && binstep audit -q --log %s %s | head -n %d";
        first += !!strstr(shell(command, corpus_folder(), wrong, cohort, 2).out, edge);
        in_three += !!strstr(shell(command, corpus_folder(), wrong, cohort, 4).out, edge);
        if (row % 2)
            continue;
        const char *right =
            keep(string_format("../noisy/%.*s.bnet", (int)strcspn(cohort, "."), cohort));
        const char *out = shell(command, corpus_folder(), right, cohort, 2).out;
        left_alone += ends_with(out, "description\n");
    }
    assert_in_range(first, 20, 24);
    assert_in_range(in_three, 22, 24);
    assert_in_range(left_alone, 9, 12);
}

static void nodes_that_share_a_row_do_not_judge_each_other(void **state)
{
    (void)state;
    const char *rules = "T, A & !B\nU, T | C\nV, U\nW, !V\n", *cohort = table(SAMPLES, "", -1);
    scratch_file("map.tsv", "W\tV\n");
    struct result plain = run(rules, cohort, "--map map.tsv");
    assert_contains(plain.out, "V\tW\tflip");
    assert_contains(plain.err, "make V activate W: both nodes read the same gene");
    assert_lacks(run(rules, cohort, "--map map.tsv --calibrate").out, "V\tW\t");

    scratch_file("map.tsv", "W\tD\n");
    rules = "T, A & !B\nU, T | C\nV, U\nW, D\n";
    assert_true(number_in(run(rules, cohort, "--map map.tsv --trust").out, "W", "predicted") > 0.9);
    const char *trust = run(rules, cohort, "--map map.tsv --trust --calibrate").out;
    assert_true(number_in(trust, "W", "predicted") < 0.6);
}

static void a_regulator_that_follows_the_main_division_gets_a_caution(void **state)
{
    (void)state;
    scratch_file("map.tsv", "T\tU\nU\tnone\n");
    assert_contains(
        run("T, D\nV, V\nU, U\n", table(SAMPLES, "", -1), "--map map.tsv --calibrate").out,
        "follows the cohort's main division");
    assert_contains(run("T, A & B\nU, T | C\nV, U\n", table(10, "", -1), "--calibrate").out,
                    "few samples speak for it");
}

static void a_model_that_is_hardly_measured_is_not_called_right(void **state)
{
    (void)state;
    struct result result = run(RIGHT, table(SAMPLES, "BCDTUV", -1), "");
    assert_contains(result.err, "too little is measured to judge the model: 1 of 7 nodes");
    assert_lacks(result.err, "nothing to mend");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_right_model_has_nothing_to_mend),
        cmocka_unit_test(each_kind_of_fault_is_found_first),
        cmocka_unit_test(an_unmeasured_target_is_judged_by_its_own_targets),
        cmocka_unit_test(signs_alone_will_do_whatever_the_method),
        cmocka_unit_test(the_votes_are_the_samples_where_the_rules_differ),
        cmocka_unit_test(one_mutant_is_offered_a_force_and_blames_no_rule),
        cmocka_unit_test(a_forced_node_has_no_rule_to_break),
        cmocka_unit_test(a_sample_s_own_decisions_count),
        cmocka_unit_test(trust_compares_the_network_with_a_guess),
        cmocka_unit_test(a_loop_does_not_flatter_trust),
        cmocka_unit_test(too_few_samples_are_not_a_clean_bill),
        cmocka_unit_test(a_large_cohort_is_examined_in_part),
        cmocka_unit_test(it_can_be_cancelled_at_any_time),
        cmocka_unit_test(planted_signs_are_found_and_right_models_left_alone),
        cmocka_unit_test(nodes_that_share_a_row_do_not_judge_each_other),
        cmocka_unit_test(a_regulator_that_follows_the_main_division_gets_a_caution),
        cmocka_unit_test(a_model_that_is_hardly_measured_is_not_called_right),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
