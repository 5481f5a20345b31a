/* What the interface shows is what its session gives when it is saved and opened again. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "driver.h"
#include "model/edit.h"
#include "model/rule_text.h"
#include "session/edits.h"
#include "session/file.h"
#include "session/results.h"
#include "session/study_audit.h"
#include "tui/change.h"

#define NODES 6
#define SAMPLES 12
#define MODEL "A, A\nB, A | F\nC, !A & F\nD, (A & B) | (!A & C)\nE, D & !C | B\nF, E\n"

static const char *random_table(uint64_t *seed, const char *name)
{
    struct text table = {0};
    text_add(&table, "gene");
    for (int sample = 0; sample < SAMPLES; sample++)
        text_addf(&table, "\ts%d", sample);
    for (const char *gene = "ABCDEFXY"; *gene; gene++) {
        text_addf(&table, "\n%c", *gene);
        for (int sample = 0; sample < SAMPLES; sample++)
            text_addf(&table, "\t%.2f", 2 + 6 * random_below(seed, 2) + 2 * random_unit(seed));
    }
    text_add(&table, "\n");
    return scratch_file(name, keep(text_take(&table)));
}

/* Each gets its own table, or it would be offered the unsaved work of the last. */
static struct app *start(uint64_t *seed)
{
    static int count;
    const char *table = random_table(seed, keep(string_format("table%d", count++)));
    return drive_files(scratch_file("m.bnet", MODEL), table, 0.2);
}

static const char *rule_of(const struct model *model, int node)
{
    struct text text = {0};
    if (model->nodes[node].rule)
        model_spell_rule(model, model->nodes[node].rule, LONGEST_RULE, &text);
    return keep(text_take(&text));
}

/* Each sample's profile, chances and counts. */
static const char *results_of(struct study *study)
{
    struct error error;
    struct text text = {0};
    require_ok(results_fill(study, 0, NULL, &error), error);
    for (int sample = 0; sample < SAMPLES; sample++) {
        const struct sample_result *result = results_get(study, sample);
        text_addf(&text, "\n%s %d %d", profile_string(result->profile, NODES), result->missing,
                  result->confused);
        for (int node = 0; node < NODES; node++)
            text_addf(&text, " %.6f", result_chance(result, node));
    }
    return keep(text_take(&text));
}

static const char *findings_of(const struct audit *audit)
{
    struct text text = {0};
    require(audit->trust);
    for (int node = 0; node < NODES; node++)
        text_addf(&text, "%d/%d %.6f\n", audit->trust[node].predicted, audit->trust[node].samples,
                  audit->trust[node].broken);
    for (int i = 0; i < audit->suggestion_count; i++)
        text_addf(&text, "%s %.6f\n", audit->suggestions[i].word, audit->suggestions[i].gain);
    text_addf(&text, "%d outliers", audit->outlier_count);
    return keep(text_take(&text));
}

/* A baseline learns nothing from the patients' pins, so they may as well be each sample's own. */
static void check_pins_spare_the_baseline(struct study *study, const char *expected)
{
    struct patch patch = {0};
    struct error error;
    for (int node = 0; node < NODES; node++) {
        if (study->pins[node] == NA)
            continue;
        patch_revoke(&patch, study_key(study, DECISION_COHORT_PIN, -1, node));
        for (int sample = 0; sample < SAMPLES; sample++)
            if (!study_decision(study, DECISION_PIN, sample, node))
                edit_fixed(&patch, study, DECISION_PIN, sample, node, study->pins[node], NULL);
    }
    require_ok(study_apply(study, &patch, &error), error);
    assert_string_equal(results_of(study), expected);
    patch_free(&patch);
}

static void check_against_reopened(struct study *shown)
{
    const char *path = scratch_path("saved.binstep");
    struct study fresh = {0};
    struct audit audit = {0};
    struct error error;
    require_ok(session_write(&shown->session, path, true, &error), error);
    require_ok(session_read(&fresh.session, path, &error) && study_load(&fresh, &error), error);
    assert_string_equal(edge_list(shown->model), edge_list(fresh.model));
    const char *results = results_of(shown);
    assert_string_equal(results, results_of(&fresh));
    press("Z");
    require_ok(study_audit(&fresh, &audit, NULL, &error), error);
    assert_string_equal(findings_of(&shown->cache.audit), findings_of(&audit));
    press("<Esc>");
    if (fresh.measurements.baseline)
        check_pins_spare_the_baseline(&fresh, results);
    audit_free(&audit);
    study_free(&fresh);
}

/* The rule that comes of an edit is the edit of the rule that was shown. */
static void edit(struct app *app, struct model_edit change)
{
    struct study *study = &app->bench.study;
    struct patch patch = {0};
    struct error error;
    struct model *meant = model_edited(study->model, &change, 1, &error);
    if (!meant)
        return;
    const char *rule = rule_of(meant, change.target);
    model_free(meant);
    require_ok(edit_regulation(&patch, study, &change, NULL, &error), error);
    change_commit(&app->ui, &patch, "edit");
    if (change.kind == EDIT_RULE)
        assert_string_equal(rule_of(study->model, change.target), rule);
}

static void edit_at_random(struct app *app, uint64_t *seed)
{
    static const char *const rules[] = {"A & B & C", "A | !B | C", "(A & B) | (!A & C)"};
    int target = 3 + random_below(seed, 2), source = random_below(seed, 3);
    enum sign sign = random_below(seed, 2) ? SIGN_PLUS : SIGN_MINUS;
    static const enum edit_kind kinds[] = {EDIT_SIGN, EDIT_SIGN, EDIT_DROP,
                                           EDIT_ADD,  EDIT_RULE, EDIT_RULE};
    enum edit_kind kind = kinds[random_below(seed, COUNT_OF(kinds))];
    edit(app, (struct model_edit){kind, source, target, sign, rules[source]});
}

static void load(struct app *app, enum input_kind kind, const char *path)
{
    struct patch patch = {0};
    inputs_replace(patch_inputs(&patch, &app->bench.study.session), kind, path);
    require(change_commit(&app->ui, &patch, "load"));
}

static void act_at_random(struct app *app, uint64_t *seed)
{
    static const char *const names[] = {"belief", "belief", "propagate", "split"};
    struct study *study = &app->bench.study;
    struct patch patch = {0};
    int node = random_below(seed, NODES), sample = random_below(seed, SAMPLES),
        action = random_below(seed, 12);
    value_t value = random_below(seed, 2) ? ON : OFF;
    if (action < 2) {
        edit_fixed(&patch, study, action ? DECISION_PIN : DECISION_FORCE, sample, node, value,
                   NULL);
        change_commit(&app->ui, &patch, "fix");
    } else if (action < 4) {
        struct decision decision =
            study_key(study, action == 2 ? DECISION_COHORT_PIN : DECISION_COHORT_FORCE, -1,
                      action == 2 ? node : node % 2);
        decision.value = value;
        change_decision(&app->ui, decision, true);
    } else if (action < 8) {
        edit_at_random(app, seed);
    } else if (action == 8) {
        change_setting(&app->ui, "method", names[random_below(seed, COUNT_OF(names))]);
    } else if (action == 9) {
        load(app, INPUT_MAP, scratch_file("map", value == ON ? "A\tX\n" : "A\tY\nB\tX\n"));
    } else if (action == 10 && !study->measurements.baseline) {
        load(app, INPUT_BASELINE, random_table(seed, "baseline"));
    } else {
        press(value == ON ? "u" : "uuU");
    }
    settle();
}

static void whatever_is_done_the_saved_session_gives_what_is_shown(void **state)
{
    (void)state;
    for (uint64_t walk = 1; walk <= 8; walk++) {
        uint64_t seed = walk;
        struct app *app = start(&seed);
        change_setting(&app->ui, "scale", "split");
        change_setting(&app->ui, "method", "belief");
        for (int step = 0; step < 30; step++) {
            act_at_random(app, &seed);
            check_against_reopened(&app->bench.study);
        }
    }
}

static void edits_of_edges_act_in_the_order_in_which_they_were_made(void **state)
{
    (void)state;
    uint64_t seed = 1;
    struct app *app = start(&seed);
    struct study *study = &app->bench.study;
    int a = node_named(study->model, "A"), c = node_named(study->model, "C"),
        d = node_named(study->model, "D");
    const struct model_edit edits[] = {{EDIT_DROP, c, d, SIGN_NONE, NULL},
                                       {EDIT_SIGN, a, d, SIGN_PLUS, NULL}};
    edit(app, edits[0]);
    edit(app, edits[1]);
    assert_string_equal(rule_of(study->model, d), "(!A & B) | A"); /* that is, A | B */
    check_against_reopened(study);

    random_table(&seed, "older");
    /* An older session holds them as two decisions, and has always meant this. */
    const char *old = scratch_file(
        "old.binstep", "binstep-session\t1\nmodel\tm.bnet\nexpression\tolder\nedge\tA\tD\t+"
                       "\nedge\tC\tD\toff\nend\n");
    assert_string_equal(rule_of(drive_session(old)->bench.study.model, d), "A & B");
}

static void the_model_takes_the_forces_only_if_the_user_says_so(void **state)
{
    (void)state;
    uint64_t seed = 1;
    struct app *app = start(&seed);
    struct decision force = study_key(&app->bench.study, DECISION_COHORT_FORCE, -1, 1);
    force.value = OFF;
    change_decision(&app->ui, force, true);
    assert_contains(press("w<End>kk"), "only if you say so: B=0");
    press(keep(string_format("<Enter>n%s<Enter>", scratch_path("plain.bnet"))));
    assert_contains(said(), "without its 1 force");
    assert_contains(file_contents(scratch_path("plain.bnet")), "B, A | F\n");
    press(keep(string_format("w<Enter>y%s<Enter>", scratch_path("forced.bnet"))));
    assert_contains(file_contents(scratch_path("forced.bnet")), "B, 0\n");
}

static void the_sensitivity_says_whose_profiles_it_shows(void **state)
{
    (void)state;
    struct app *app = drive_patient();
    assert_lacks(press("v"), "This is the paper's method");
    press("<Esc>");
    change_setting(&app->ui, "method", "belief");
    assert_contains(press("v"), "This is the paper's method, not belief.");
}

static void a_baseline_in_other_units_looks_wrong(void **state)
{
    (void)state;
    struct app *app = drive_files(scratch_file("m.bnet", "A, B\nB, C\n"),
                                  scratch_file("t", "A 4.5\nB 7\nC 6\n"), 0.2);
    strings_add(&app->bench.choices, "give a baseline");
    load(app, INPUT_BASELINE,
         scratch_file("b", "A 10 30 20 14\nB 200 90 120 150\nC 55 40 70 90\n"));
    change_setting(&app->ui, "scale", "split");
    const char *check = press("I|");
    assert_contains(check, "Looks wrong");
    assert_contains(check, "different units");
    assert_lacks(check, "give a baseline");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(whatever_is_done_the_saved_session_gives_what_is_shown),
        cmocka_unit_test(edits_of_edges_act_in_the_order_in_which_they_were_made),
        cmocka_unit_test(the_model_takes_the_forces_only_if_the_user_says_so),
        cmocka_unit_test(the_sensitivity_says_whose_profiles_it_shows),
        cmocka_unit_test(a_baseline_in_other_units_looks_wrong),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
