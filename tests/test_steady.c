#include "base/memory.h"
#include "driver.h"
#include "sim/steady.h"

static struct steady_states states_of(const struct model *model, const value_t *forced, int limit)
{
    struct steady_states states;
    struct error error;
    require_ok(steady_list(model, forced, limit, 600, NULL, &states, &error), error);
    return states;
}

static bool is_steady(const struct model *model, const int *levels)
{
    for (int node = 0; node < model->node_count; node++)
        if (model->nodes[node].rule && rule_level(model->nodes[node].rule, levels) != levels[node])
            return false;
    return true;
}

static void steady_states_equal_brute_force(void **state)
{
    (void)state;
    for (uint64_t trial = 0, seed = 7; trial < 150; trial++) {
        struct model *model = model_from_text(random_bnet(&seed, 1 + random_below(&seed, 7)));
        int levels[8], count = 0;
        for (int bits = 0; bits < 1 << model->node_count; bits++) {
            for (int node = 0; node < model->node_count; node++)
                levels[node] = bits >> node & 1;
            count += is_steady(model, levels);
        }
        struct steady_states states = states_of(model, NULL, 1000);
        assert_true(states.complete);
        assert_int_equal(states.count, count);
        for (int i = 0; i < states.count; i++)
            assert_true(is_steady(model, steady_state(&states, model, i)));
        steady_states_free(&states);
        model_free(model);
    }
}

static void levels_forcing_and_the_limit_count(void **state)
{
    (void)state;
    struct model *model = model_from_file(fixture_path("models/levels.sbml"));
    struct steady_states states = states_of(model, NULL, 3);
    assert_true(states.complete);
    assert_memory_equal(states.levels, ((int[]){2, 0, 2, 1, 1, 1, 0, 0, 0}), 9 * sizeof(int));
    steady_states_free(&states);
    states = states_of(model, NULL, 2);
    assert_true(states.count == 2 && !states.complete);
    steady_states_free(&states);
    states = states_of(model, (value_t[]){OFF, ON, NA}, 5);
    assert_int_equal(states.count, 1);
    assert_memory_equal(states.levels, ((int[]){0, 1, 0}), 3 * sizeof(int));
    steady_states_free(&states);
    model_free(model);
}

static void the_papers_models_have_their_known_counts(void **state)
{
    (void)state;
    const struct {
        const char *path;
        int count;
    } models[] = {{"models/biane2018-boolnet.sbml", 2},
                  {"models/sahin2009-cellcollective.sbml", 3},
                  {"models/traynard2016-multivalued.sbml", 2},
                  {"models/verlingue2016.sbml", 8},
                  {"models/cohen2015.sbml", 9}};
    for (int i = 0; i < COUNT_OF(models); i++) {
        struct model *model = model_from_file(corpus_path(models[i].path));
        struct steady_states states = states_of(model, NULL, 100);
        assert_int_equal(states.count, models[i].count);
        steady_states_free(&states);
        model_free(model);
    }
}

static void the_interface_shows_the_nearest_state_and_the_fit(void **state)
{
    (void)state;
    struct app *app = drive_patient();
    const char *shown = press("z");
    assert_contains(shown, "the nearest steady state: 7 of 13 agree");
    assert_contains(shown, "> PTEN    1.000   0     1 ≠");

    assert_contains(press("<Esc>F/AKT1<Enter>"), "proved optimal");
    press("<Enter>A<Esc>");
    assert_string_equal(study_decision(&app->bench.study, DECISION_PIN, 0, 3)->note,
                        "adopted from fit");
    assert_int_equal(study_method(&app->bench.study, 0), METHOD_FIT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(steady_states_equal_brute_force),
        cmocka_unit_test(levels_forcing_and_the_limit_count),
        cmocka_unit_test(the_papers_models_have_their_known_counts),
        cmocka_unit_test(the_interface_shows_the_nearest_state_and_the_fit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
