/* Rules as they are shown: shorter, and with the same meaning. */
#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "model/minimize.h"
#include "support.h"

static const char *shown(const char *rule)
{
    struct model *model = model_from_text(keep(string_format("T, %s\n", rule)));
    struct text text = {0};
    model_describe_rule(model, 0, 10000, &text);
    model_free(model);
    return keep(text_take(&text));
}

static void common_factors_are_taken_out(void **state)
{
    (void)state;
    assert_string_equal(shown("A & B | A & C"), "A & (B | C)");
    assert_string_equal(shown("A & B | A & !B"), "A");
    assert_string_equal(shown("A & C & !E | A & D & !E | B & C & !E | B & D & !E"),
                        "(A | B) & (C | D) & !E");
    assert_string_equal(shown("A & B | !A & C | B & C"), "(A & B) | (!A & C)");
}

static void a_rule_that_is_short_stays_as_its_author_wrote_it(void **state)
{
    (void)state;
    assert_string_equal(shown("!(C | B) & A"), "!(C | B) & A");
}

static void compare_at_random(const struct model *model, int node, const struct rule *shorter,
                              uint64_t *seed)
{
    int *levels = NEW(int, model->node_count);
    for (int trial = 0; trial < 200; trial++) {
        double share = random_unit(seed);
        FOR_REGULATORS (edge, model->graph, node)
            levels[edge->source] =
                random_unit(seed) < share
                    ? 1 + random_below(seed, model->nodes[edge->source].max_level)
                    : 0;
        assert_int_equal(rule_level(shorter, levels),
                         rule_level(model->nodes[node].rule, levels) > 0);
    }
    free(levels);
}

/* Frees the model, and returns how many of its rules became shorter. */
static int check_rules(struct model *model, uint64_t *seed)
{
    int count = 0;
    for (int node = 0; node < model->node_count; node++) {
        const struct rule *rule = model->nodes[node].rule;
        struct rule *shorter = rule ? rule_minimized(rule) : NULL;
        if (shorter)
            compare_at_random(model, node, shorter, seed);
        count += shorter != NULL;
        rule_free(shorter);
    }
    model_free(model);
    return count;
}

static void random_rules_keep_their_meaning(void **state)
{
    (void)state;
    uint64_t seed = 1;
    struct text rules = {0};
    for (int node = 0; node < 600; node++) {
        int variables = 2 + random_below(&seed, node % 10 ? 7 : 40);
        text_addf(&rules, "t%d, ", node);
        for (int term = random_below(&seed, 24); term >= 0; term--)
            for (int literal = random_below(&seed, 5); literal >= 0; literal--)
                text_addf(&rules, "%sv%d%s", random_below(&seed, 3) ? "" : "!",
                          random_below(&seed, variables),
                          literal ? " & "
                          : term  ? " | "
                                  : "\n");
    }
    assert_true(check_rules(model_from_text(keep(text_take(&rules))), &seed) > 400);
}

static void published_rules_keep_their_meaning(void **state)
{
    (void)state;
    uint64_t seed = 2;
    struct strings names = {0};
    const char *folder = corpus_path("models");
    int count = 0;
    path_list(folder, &names);
    for (int i = 0; i < names.count; i++) {
        struct error error;
        const char *path = keep(string_format("%s/%s", folder, names.items[i]));
        struct model *model = ends_with(path, ".sbml") ? model_read(path, NULL, &error) : NULL;
        count += model ? check_rules(model, &seed) : 0;
    }
    strings_free(&names);
    assert_true(count > 100);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(common_factors_are_taken_out),
        cmocka_unit_test(a_rule_that_is_short_stays_as_its_author_wrote_it),
        cmocka_unit_test(random_rules_keep_their_meaning),
        cmocka_unit_test(published_rules_keep_their_meaning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
