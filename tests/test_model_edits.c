/* Edits of a model, judged by what the rules mean. */
#include <stdint.h>

#include "edit_checks.h"
#include "model/rule_text.h"

#define GATES "T, A & (!B | C | D)\nU, T\n"
#define ROUNDS 400

static struct model_edit edge_edit(const struct model *model, enum edit_kind kind,
                                   const char *source, enum sign sign)
{
    return (struct model_edit){kind, source ? node_named(model, source) : -1, .sign = sign};
}

/* The first node's rule after an edit, or the error. */
static const char *after(const char *text, enum edit_kind kind, const char *source, enum sign sign)
{
    struct error error;
    struct model *model = model_from_text(text);
    struct model_edit edit = edge_edit(model, kind, source, sign);
    struct model *edited = model_edited(model, &edit, 1, &error);
    const char *result =
        edited ? rule_of(edited, model->nodes[0].name) : keep(xstrdup(error.message));
    model_free(edited);
    model_free(model);
    return result;
}

static void each_kind_keeps_the_shape_of_the_rule(void **state)
{
    (void)state;
    assert_string_equal(after(GATES, EDIT_SIGN, "B", SIGN_PLUS), "A & (B | C | D)");
    assert_string_equal(after(GATES, EDIT_SIGN, "A", SIGN_PLUS), "A & (!B | C | D)");
    assert_string_equal(after(GATES, EDIT_SIGN, "A", SIGN_NONE), "!B | C | D");
    assert_string_equal(after(GATES, EDIT_DROP, "C", SIGN_NONE), "A & (!B | D)");
    assert_string_equal(after(GATES, EDIT_ADD, "U", SIGN_PLUS), "(A & (!B | C | D)) | U");
    assert_string_equal(after(GATES, EDIT_ADD, "U", SIGN_MINUS), "A & (!B | C | D) & !U");
    assert_string_equal(after("T, A\nU, T\n", EDIT_ADD_OTHERWISE, "U", SIGN_PLUS), "A & U");
    assert_string_equal(after("T, A\nU, T\n", EDIT_ADD_OTHERWISE, "U", SIGN_MINUS), "A | !U");
    assert_string_equal(after("T, 1\nU, T\n", EDIT_ADD, "U", SIGN_PLUS), "U");
    assert_string_equal(after(GATES, EDIT_EXCHANGE, NULL, SIGN_NONE), "A | (!B & C & D)");
    assert_string_equal(after(GATES, EDIT_EXCHANGE, "B", SIGN_NONE), "A & !B & C & D");
    assert_string_equal(after(GATES, EDIT_EXCHANGE, "D", SIGN_NONE), "A & !B & C & D");
    assert_string_equal(after(GATES, EDIT_EXCHANGE, "A", SIGN_NONE), "A | !B | C | D");
    assert_string_equal(after("T, !A\n", EDIT_DROP, "A", SIGN_NONE), "input");
    assert_string_equal(after("T, A ^ B\n", EDIT_SIGN, "A", SIGN_PLUS), "(A & !B) | B");
}

static void a_drop_goes_by_meaning_where_the_shape_misleads(void **state)
{
    (void)state;
    assert_string_equal(after("T, A | !A & B\n", EDIT_DROP, "B", SIGN_NONE), "A");
    assert_string_equal(after("T, A & B | A & !B & C\n", EDIT_DROP, "B", SIGN_NONE), "A & C");
}

static void what_cannot_apply_says_why(void **state)
{
    (void)state;
    assert_contains(after(GATES, EDIT_DROP, "U", SIGN_NONE), "U does not regulate T");
    assert_contains(after(GATES, EDIT_ADD, "A", SIGN_MINUS), "A already regulates T");
    assert_contains(after(GATES, EDIT_ADD, "U", SIGN_NONE), "needs a sign");
    assert_contains(after(GATES, EDIT_SIGN, "A", SIGN_DUAL), "type the rule");
    assert_contains(after(GATES, EDIT_SIGN, NULL, SIGN_PLUS), "lacks the regulator");
    assert_contains(after(GATES, EDIT_EXCHANGE, "U", SIGN_NONE), "no AND or OR that holds U");
    assert_contains(after("T, !A\n", EDIT_EXCHANGE, NULL, SIGN_NONE), "has no AND or OR");
    assert_contains(after("T\tup\tA\n", EDIT_EXCHANGE, NULL, SIGN_NONE), "T has no rule");
}

static void edits_apply_in_order_and_strays_are_passed_over(void **state)
{
    (void)state;
    struct model *model = model_from_text("T, A & B\nU, T\n");
    int a = node_named(model, "A"), b = node_named(model, "B");
    const struct model_edit edits[] = {
        {EDIT_RULE, .target = 0, .rule = "!A | U"}, {EDIT_DROP, b, .target = 0},
        {EDIT_RULE, .target = 1, .rule = "gone"},   {EDIT_DROP, a, .target = -1},
        {EDIT_ADD, 1, a, .sign = SIGN_MINUS},       {EDIT_DROP, 0, .target = 1},
    };
    struct error error;
    assert_null(model_edited(model, edits, COUNT_OF(edits), &error));
    bool passed_over[COUNT_OF(edits)];
    struct model *edited = model_edited_leniently(model, edits, COUNT_OF(edits), passed_over);
    assert_memory_equal(passed_over, ((bool[]){0, 1, 1, 1, 0, 0}), sizeof passed_over);
    assert_string_equal(edge_list(edited), "A-T U-A U+T");
    assert_string_equal(edge_list(model), "A+T B+T T+U");
    assert_int_equal(edited->edits.count, 3);
    assert_string_equal(edited->edits.items[0],
                        "give T the rule !A | U (A is now an inhibitor, B is now no regulator, U "
                        "is now an activator)");
    assert_string_equal(edited->edits.items[1], "add U as an inhibitor of A");
    assert_string_equal(edited->edits.items[2], "drop T as a regulator of U (U is now an input)");

    /* A further edit outlives the model that it was made from. */
    struct model *further = edit_or_fail(edited, (struct model_edit){EDIT_DROP, 1, .target = 0});
    model_free(edited);
    assert_ptr_equal(further->original, model);
    assert_int_equal(further->edits.count, 4);
    assert_string_equal(rule_of(further, "A"), "!U");
    assert_false(further->nodes[b].is_edited);
    model_free(further);
    model_free(model);
}

static void signs_alone_stay_signs_alone(void **state)
{
    (void)state;
    struct error error;
    struct model *model = model_from_text("A\tup\tB\nC\tup\tB\nB\tdown\tC\n");
    const struct model_edit edits[] = {{EDIT_SIGN, 0, 1, .sign = SIGN_DUAL},
                                       {EDIT_DROP, 2, .target = 1},
                                       {EDIT_ADD, 2, 0, .sign = SIGN_MINUS}};
    struct model *edited = model_edited(model, edits, COUNT_OF(edits), &error);
    require_ok(edited, error);
    assert_string_equal(edge_list(edited), "A?B B-C C-A");
    assert_false(model_has_rules(edited));
    assert_null(rule_edited(model, edits, &error));
    model_free(edited);
    model_free(model);
}

static void add_random_condition(const struct model *model, uint64_t *seed, struct text *out)
{
    static const char *const operators[] = {" & ", " | ", " & ", " | ", " ^ "};
    int open = 0;
    for (int terms = 1 + random_below(seed, 6); terms > 0; terms--) {
        if (random_below(seed, 3) == 0) {
            text_add(out, random_below(seed, 2) ? "(" : "!(");
            open++;
        }
        const struct node *node = &model->nodes[random_below(seed, model->node_count)];
        text_add(out, random_below(seed, 3) ? "" : "!");
        text_addf(out, "%s:%d", node->name, 1 + random_below(seed, node->max_level));
        for (; open > 0 && (terms == 1 || random_below(seed, 3) == 0); open--)
            text_add(out, ")");
        if (terms > 1)
            text_add(out, operators[random_below(seed, COUNT_OF(operators))]);
    }
}

static const char *random_rule(const struct model *model, int target, uint64_t *seed)
{
    struct text text = {0};
    for (int level = 0; level < model->nodes[target].max_level; level++) {
        text_separate(&text, "; ");
        add_random_condition(model, seed, &text);
    }
    return keep(text_take(&text));
}

/* Four nodes of one to three levels, each with a random rule. */
static struct model *random_model(struct model *blank, uint64_t *seed)
{
    struct model_edit edits[4];
    for (int node = 0; node < COUNT_OF(edits); node++)
        blank->nodes[node].max_level = random_below(seed, 2) ? 1 : 1 + random_below(seed, 3);
    for (int node = 0; node < COUNT_OF(edits); node++)
        edits[node] =
            (struct model_edit){EDIT_RULE, .target = node, .rule = random_rule(blank, node, seed)};
    struct error error;
    struct model *model = model_edited(blank, edits, COUNT_OF(edits), &error);
    require_ok(model, error);
    return model;
}

/* Counts through all states, and returns false after the last. */
static bool next_state(const struct model *model, int *levels)
{
    for (int node = 0; node < model->node_count; node++) {
        if (levels[node]++ < model->nodes[node].max_level)
            return true;
        levels[node] = 0;
    }
    return false;
}

static enum sign sign_by_trial(const struct model *model, int source, int target)
{
    enum sign sign = SIGN_NONE;
    int levels[4] = {0};
    while (model->nodes[target].rule && next_state(model, levels)) {
        if (levels[source] == 0)
            continue;
        int high = next_level(model, target, levels);
        levels[source]--;
        int low = next_level(model, target, levels);
        levels[source]++;
        if (high != low)
            sign = sign_union(sign, high > low ? SIGN_PLUS : SIGN_MINUS);
    }
    return sign;
}

static enum sign sign_in(const struct model *model, int source, int target)
{
    const struct edge *edge = graph_edge(model->graph, source, target);
    return edge ? edge->sign : SIGN_NONE;
}

static void check_values(const struct model *model, const struct model *edited,
                         struct model_edit edit)
{
    int levels[4] = {0}, target = edit.target, top = model->nodes[target].max_level;
    bool is_boolean = model->nodes[MAX(edit.source, 0)].max_level == 1;
    bool is_flip = edit.kind == EDIT_SIGN && sign_in(model, edit.source, target) != SIGN_DUAL;
    bool adds = edit.kind == EDIT_ADD || edit.kind == EDIT_ADD_OTHERWISE;
    do {
        int level = next_level(edited, target, levels);
        if (is_flip && is_boolean) {
            levels[edit.source] ^= 1;
            assert_int_equal(level, next_level(model, target, levels));
            levels[edit.source] ^= 1;
        }
        if (adds && in_degree(model->graph, target) > 0) {
            bool holds = (levels[edit.source] > 0) == (edit.sign == SIGN_PLUS);
            bool by_or = (edit.kind == EDIT_ADD) == (edit.sign == SIGN_PLUS);
            int decided = by_or ? top : 0;
            assert_int_equal(level, holds == by_or ? decided : next_level(model, target, levels));
        }
    } while (next_state(model, levels));
}

static void check_signs(const struct model *model, const struct model *edited,
                        struct model_edit edit)
{
    int target = edit.target;
    for (int source = 0; source < model->node_count; source++) {
        enum sign sign = sign_in(edited, source, target), old = sign_in(model, source, target);
        assert_int_equal(sign, sign_by_trial(edited, source, target));
        if (source == edit.source && edit.kind != EDIT_EXCHANGE)
            assert_int_equal(sign, edit.sign);
        else if (edit.kind == EDIT_DROP)
            require(old != SIGN_NONE || sign == SIGN_NONE);
        else if (edit.kind == EDIT_ADD || edit.kind == EDIT_ADD_OTHERWISE)
            assert_int_equal(sign, old);
    }
    if (edit.kind == EDIT_DROP)
        assert_int_equal(in_degree(edited->graph, target) > 0, in_degree(model->graph, target) > 1);
}

static void check_spelling(const struct model *model, int target)
{
    struct text text = {0};
    model_spell_rule(model, model->nodes[target].rule, SIZE_MAX, &text);
    struct model_edit typed = {EDIT_RULE, .target = target, .rule = text.data};
    assert_same_behaviour(model, edit_or_fail(model, typed));
    text_free(&text);
}

static void random_edits_mean_what_they_say(void **state)
{
    (void)state;
    struct model *blank = model_from_text("a, 0\nb, 0\nc, 0\nd, 0\n");
    for (uint64_t round = 0, seed = 1; round < ROUNDS; round++) {
        struct model *model = random_model(blank, &seed);
        for (int i = 0; i < 4; i++) {
            struct error error;
            struct model_edit edit = random_edit(model, &seed);
            struct model *edited = model_edited(model, &edit, 1, &error);
            require_ok(edited || edit.kind == EDIT_EXCHANGE, error);
            if (!edited)
                continue;
            check_signs(model, edited, edit);
            check_values(model, edited, edit);
            if (edited->nodes[edit.target].rule)
                check_spelling(edited, edit.target);
            model_free(edited);
        }
        model_free(model);
    }
    model_free(blank);
}

/* Exchanging every AND and OR gives "not f(not x)". */
static void a_whole_exchange_gives_the_dual_rule(void **state)
{
    (void)state;
    int exchanged = 0;
    for (uint64_t round = 0, seed = 1; round < 50; round++) {
        struct error error;
        struct model *model = model_from_text(random_bnet(&seed, 5));
        struct rule *rule =
            rule_edited(model, &(struct model_edit){EDIT_EXCHANGE, .source = -1}, &error);
        bool has_xor = strchr(rule_of(model, "n0"), '^');
        int levels[6] = {0}, opposite[6] = {0};
        while (rule && !has_xor && next_state(model, levels)) {
            for (int node = 0; node < model->node_count; node++)
                opposite[node] = !levels[node];
            assert_int_equal(rule_level(rule, levels), !next_level(model, 0, opposite));
        }
        exchanged += rule && !has_xor;
        rule_free(rule);
        model_free(model);
    }
    assert_true(exchanged > 10);
}

static void a_typed_rule_has_a_condition_for_each_level(void **state)
{
    (void)state;
    struct model *model = model_from_text("T\tup\té;\nA\tup\tT\n");
    model->nodes[0].max_level = 2;
    struct model *edited = edit_or_fail(model, (struct model_edit){EDIT_RULE, .rule = "\"é;\"; A"});
    assert_int_equal(next_level(edited, 0, (int[]){0, 1, 0}), 1);
    assert_int_equal(next_level(edited, 0, (int[]){0, 0, 1}), 2);
    check_spelling(edited, 0);
    model_free(edited);

    struct error error;
    int column;
    assert_null(model_parse_rule(model, 0, "\"é;\"; A & X", &column, &error));
    assert_int_equal(column, 11);
    assert_null(model_parse_rule(model, 0, "A; A; A", &column, &error));
    assert_int_equal(column, 5);
    assert_contains(error.message, "the highest of T is 2");
    model_free(model);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_kind_keeps_the_shape_of_the_rule),
        cmocka_unit_test(a_drop_goes_by_meaning_where_the_shape_misleads),
        cmocka_unit_test(what_cannot_apply_says_why),
        cmocka_unit_test(edits_apply_in_order_and_strays_are_passed_over),
        cmocka_unit_test(signs_alone_stay_signs_alone),
        cmocka_unit_test(random_edits_mean_what_they_say),
        cmocka_unit_test(a_whole_exchange_gives_the_dual_rule),
        cmocka_unit_test(a_typed_rule_has_a_condition_for_each_level),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
