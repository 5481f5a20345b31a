/* What the tests of model formats share. */
#ifndef BINSTEP_TESTS_MODEL_CHECKS_H
#define BINSTEP_TESTS_MODEL_CHECKS_H

#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "model/rule_text.h"
#include "support.h"

static inline void assert_edges(const char *text, const char *expected)
{
    struct model *model = model_from_text(text);
    assert_string_equal(edge_list(model), expected);
    model_free(model);
}

static inline const char *refusal(const char *text)
{
    return model_refusal(scratch_file("model", text));
}

static inline const char *warnings_of(const char *text)
{
    struct model *model = model_from_text(text);
    struct text all = {0};
    strings_join(&model->warnings, 10, &all);
    model_free(model);
    return keep(text_take(&all));
}

static inline const char *model_fixture(const char *name)
{
    return file_contents(fixture_path(keep(string_format("models/%s", name))));
}

/* The text with the first `old` replaced. */
static inline const char *replaced(const char *text, const char *old, const char *new)
{
    const char *at = strstr(text, old);
    require(at);
    return keep(string_format("%.*s%s%s", (int)(at - text), text, new, at + strlen(old)));
}

/* As written, or "input". */
static inline const char *rule_of(const struct model *model, const char *name)
{
    struct text text = {0};
    int node = node_named(model, name);
    if (!model->nodes[node].rule)
        return "input";
    struct rule first_level = *model->nodes[node].rule;
    first_level.max_level = 1;
    model_spell_rule(model, &first_level, 1000, &text);
    return keep(text_take(&text));
}

static inline void random_levels(const struct model *model, uint64_t *seed, int *levels)
{
    for (int node = 0; node < model->node_count; node++)
        levels[node] = random_below(seed, model->nodes[node].max_level + 1);
}

/* A node without a rule stays as it is. */
static inline int next_level(const struct model *model, int node, const int *levels)
{
    return model->nodes[node].rule ? rule_level(model->nodes[node].rule, levels) : levels[node];
}

/* For two models with the same nodes in the same order. Frees the second. */
static inline void assert_same_behaviour(const struct model *model, struct model *twin)
{
    assert_int_equal(twin->node_count, model->node_count);
    int *levels = NEW(int, model->node_count);
    for (uint64_t trial = 0, seed = 1; trial < 200; trial++) {
        random_levels(model, &seed, levels);
        for (int node = 0; node < model->node_count; node++)
            assert_int_equal(next_level(twin, node, levels), next_level(model, node, levels));
    }
    free(levels);
    model_free(twin);
}

/* Calls `check` on each model of the corpus whose name ends so. Returns their number. */
static inline int for_corpus_models(const char *suffix, void (*check)(const char *path))
{
    const char *folder = corpus_path("models");
    struct strings names = {0};
    require(path_list(folder, &names));
    int count = 0;
    for (int i = 0; i < names.count; i++) {
        if (!ends_with(names.items[i], suffix))
            continue;
        check(keep(string_format("%s/%s", folder, names.items[i])));
        count++;
    }
    strings_free(&names);
    return count;
}

#endif
