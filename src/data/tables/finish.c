#include "data/tables/finish.h"

#include <math.h>
#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "data/genes/gene_key.h"
#include "data/genes/switched.h"
#include "data/scores.h"

static void make_samples_unique(struct expression *expression)
{
    struct index seen = {0};
    bool warned = false;
    for (int i = 0; i < expression->samples.count; i++) {
        char **name = &expression->samples.items[i];
        while (index_get(&seen, *name) >= 0) {
            char *numbered = string_format("%s.%d", *name, i + 1);
            if (!warned)
                strings_addf(&expression->warnings,
                             "sample names repeat, so the later ones are numbered, as in %s",
                             numbered);
            warned = true;
            free(*name);
            *name = numbered;
        }
        index_add(&seen, *name, i);
    }
    index_free(&seen);
}

int pick_sample(const struct expression *expression, const char *name, struct error *error)
{
    int sample = strings_pick(&expression->samples, name);
    if (sample < 0 && expression->file_names.count == expression->samples.count)
        sample = strings_find(&expression->file_names, name);
    if (sample < 0) {
        struct text names = {0};
        strings_join(&expression->samples, 4, &names);
        error_set(error, expression->path, 0,
                  "has no sample '%s'; give a number from 1 to %d, or one of %s", name,
                  expression->samples.count, text_string(&names));
        text_free(&names);
    }
    return sample;
}

/* Now that the samples are counted, the next pass can keep them all, or the spare one. */
static void plan_by_size(struct store *store)
{
    struct plan *plan = store->plan;
    if (store_size(store) > LIMIT_KEPT_VALUES) {
        int sample = pick_sample(store->expression, store->request->spare_sample, store->error);
        if (sample < 0)
            return;
        plan->only_sample = sample;
    }
    plan->is_counted = plan->is_revised = true;
}

static void keep_spare_sample(const struct store *store)
{
    struct expression *expression = store->expression;
    struct strings all = expression->samples;
    expression->samples = (struct strings){0};
    strings_add(&expression->samples, all.items[store->plan->only_sample]);
    expression->spared = xstrdup(store->request->spare_sample);
    strings_addf(&expression->warnings,
                 "%d samples are past the limit of %lld values, so only %s is read, and it is "
                 "scaled as if it stood alone",
                 all.count, LIMIT_KEPT_VALUES, expression->samples.items[0]);
    strings_free(&all);
}

static bool has_signal(const struct expression *expression, int row)
{
    for (int i = 0; i < expression->samples.count; i++)
        if (fabs(expression->rows[row].values[i]) > 0)
            return true;
    return false;
}

/* Under a bare symbol, a zero in a sample or two may well be a second probe's measurement. */
static bool may_have_twin(const struct expression *expression, const char *key)
{
    return expression->samples.count > 2 || starts_with(key, "ENS") || ends_with(key, ")");
}

/* Counters list a gene once for each place where it lies, and give its reads to one of them. */
static void drop_zero_twins(struct expression *expression)
{
    struct index with_signal = {0};
    for (int row = 0; row < expression->row_count; row++)
        if (may_have_twin(expression, expression->rows[row].key) && has_signal(expression, row))
            index_add(&with_signal, expression->rows[row].key, row);

    const char *example = NULL;
    for (int node = 0; node < expression->node_count; node++) {
        struct match *match = &expression->matches[node];
        bool *kept = NEW(bool, match->row_count);
        int count = 0;
        for (int i = 0; i < match->row_count; i++) {
            const char *key = expression->rows[match->rows[i]].key;
            kept[i] = index_get(&with_signal, key) < 0 || has_signal(expression, match->rows[i]);
            example = kept[i] ? example : key;
            count += kept[i];
        }
        if (count > 0 && count < match->row_count)
            match_keep_rows(match, kept);
        free(kept);
    }
    if (example)
        strings_addf(&expression->warnings,
                     "a row that repeats another's id with only zeros is left out, as for %.60s",
                     example);
    index_free(&with_signal);
}

static void describe_keys(const struct store *store, struct text *report)
{
    const struct strings *keys = &store->first_keys;
    text_addf(report, "; the table has %ld gene%s, such as ", store->expression->gene_count,
              plural(store->expression->gene_count));
    strings_join(keys, 4, report);
    text_add(report, "; ");
    if (store->header_names_nodes)
        text_add(report, "the header names nodes: try --samples-in rows");
    else
        gene_key_advise(keys->count ? keys->items[0] : "", store->first_is_entrez,
                        store->genes != NULL, report);
}

static void warn_first(struct strings *warnings, const char *warning)
{
    strings_addf(warnings, "%s", warning);
    char *added = warnings->items[warnings->count - 1];
    memmove(warnings->items + 1, warnings->items, (size_t)(warnings->count - 1) * sizeof(char *));
    warnings->items[0] = added;
}

static bool report_matches(const struct store *store)
{
    struct expression *expression = store->expression;
    const struct model *model = store->request->model;
    struct strings unmatched = {0};
    for (int node = 0; node < model->node_count; node++)
        if (expression->matches[node].kind == MATCH_NONE)
            strings_add(&unmatched, model->nodes[node].name);
    expression->matched_count = model->node_count - unmatched.count;

    struct text report = {0};
    text_addf(&report, "%d of %d nodes matched", expression->matched_count, model->node_count);
    text_add(&report, unmatched.count ? "; no row for " : "");
    strings_join(&unmatched, expression->matched_count ? 8 : 4, &report);
    if (expression->matched_count == 0)
        describe_keys(store, &report);
    warn_first(&expression->warnings, report.data);
    text_free(&report);
    strings_free(&unmatched);
    return expression->matched_count > 0 || store->request->allow_no_match ||
           failure_at(store->error, expression->path, 0, "%s", expression->warnings.items[0]);
}

static bool place_samples(struct store *store)
{
    struct expression *expression = store->expression;
    if (!store->request->with_components)
        return true;
    expression->components =
        principal_components(&store->whole, expression->samples.count, store->request->progress);
    return expression->components || failure(store->error, "pooling was cancelled");
}

bool store_finish(struct store *store)
{
    struct expression *expression = store->expression;
    if (expression->samples.count == 0)
        return failure_at(store->error, expression->path, 0, "has no samples; check --samples-in");
    make_samples_unique(expression);
    if (store->only_counts) {
        plan_by_size(store);
        return false;
    }
    if (store->plan->only_sample >= expression->samples.count)
        return failure_at(store->error, expression->path, 0,
                          "changed while it was being read; try again");
    if (store->plan->only_sample != EVERY_SAMPLE)
        keep_spare_sample(store);
    matcher_finish(&store->matcher, expression->matches, &expression->warnings);
    drop_zero_twins(expression);
    mark_switched(&store->matcher.search, expression);
    if (store->request->activities_path &&
        !scores_add(expression, store->request, store->matcher.search.lexicon, store->error))
        return false;
    return report_matches(store) && place_samples(store);
}
