#include "data/tables/store.h"

#include <float.h>
#include <math.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "base/utf8.h"
#include "data/genes/gene_key.h"

#define EXAMPLE_KEYS 4
/* Where one sample would do, a table of more values than this is counted before it is held. */
#define VALUES_ON_TRUST 1000000

bool store_init(struct store *store, const struct expression_request *request,
                const struct gene_table *genes, struct plan *plan, struct error *error)
{
    *store = (struct store){.request = request, .genes = genes, .plan = plan, .error = error};
    if (!matcher_init(&store->matcher, request, genes, error))
        return false;
    struct expression *expression = store->expression = NEW(struct expression, 1);
    expression->path = xstrdup(request->path);
    expression->node_count = request->model->node_count;
    expression->matches = NEW(struct match, expression->node_count);
    if (request->with_totals || request->with_depths)
        expression->totals = NEW(double, 0);
    return true;
}

void store_free(struct store *store)
{
    for (int i = 0; i < store->keys.count; i++)
        free(store->namesakes[i].rows);
    free(store->namesakes);
    index_free(&store->keys);
    index_free(&store->listed);
    index_free(&store->unwanted);
    index_free(&store->gene_numbers);
    free(store->whole.values);
    strings_free(&store->first_keys);
    matcher_free(&store->matcher);
}

bool store_keeps(const struct store *store, int sample)
{
    int only = store->plan->only_sample;
    return !store->only_counts && (only == EVERY_SAMPLE || only == sample);
}

static int slot_of(const struct store *store, int sample)
{
    return store->plan->only_sample == EVERY_SAMPLE ? sample : 0;
}

static double *grown(double *values, int count, int capacity, double filling)
{
    values = xrealloc(values, (size_t)MAX(capacity, 1), sizeof *values);
    for (int i = count; i < capacity; i++)
        values[i] = filling;
    return values;
}

static void resize(struct store *store, int capacity)
{
    struct expression *expression = store->expression;
    for (int i = 0; i < expression->row_count; i++)
        expression->rows[i].values =
            grown(expression->rows[i].values, store->capacity, capacity, NAN);
    if (expression->totals)
        expression->totals = grown(expression->totals, store->capacity, capacity, 0);
    store->capacity = capacity;
}

int store_add_sample(struct store *store, const char *name)
{
    int sample = store->expression->samples.count, needed = slot_of(store, sample) + 1;
    strings_addf(&store->expression->samples, "%s", name);
    if (!store->only_counts &&
        needed > store->capacity) /* A header's samples come before any row. */
        resize(store, store->expression->row_count ? needed + needed / 2 : needed);
    return sample;
}

void store_drop_last_sample(struct store *store)
{
    struct expression *expression = store->expression;
    int sample = --expression->samples.count;
    free(expression->samples.items[sample]);
    for (int row = 0; row < expression->row_count; row++)
        store_set(store, row, sample, NAN);
    struct sparse_table *whole = &store->whole;
    while (store_keeps(store, sample) && whole->count > 0 &&
           whole->values[whole->count - 1].sample == slot_of(store, sample))
        whole->count--;
    if (expression->totals && store_keeps(store, sample))
        expression->totals[slot_of(store, sample)] = 0;
}

int store_add_row(struct store *store, const char *key, long line)
{
    struct expression *expression = store->expression;
    if (!matcher_claim(&store->matcher, expression->matches, expression->row_count))
        return -1;
    PUSH(expression->rows, expression->row_count, expression->row_capacity,
         (struct expression_row){utf8_make_printable(xstrdup(key)), line,
                                 .values = grown(NULL, 0, store->capacity, NAN)});
    return expression->row_count - 1;
}

void store_set(struct store *store, int row, int sample, double value)
{
    if (store_keeps(store, sample))
        store->expression->rows[row].values[slot_of(store, sample)] = value;
}

static struct duplicate_rows *namesakes_of(struct store *store, const char *key)
{
    int place = index_get(&store->keys, key);
    if (place < 0) {
        place = store->keys.count;
        RESERVE(store->namesakes, store->namesake_capacity, place + 1);
        store->namesakes[place] = (struct duplicate_rows){0};
        index_add(&store->keys, key, place);
    }
    return &store->namesakes[place];
}

static int first_without_value(const struct store *store, const struct duplicate_rows *namesakes,
                               int sample)
{
    int low = 0, high = store_keeps(store, sample) ? namesakes->count : 0;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (isnan(store->expression->rows[namesakes->rows[middle]].values[slot_of(store, sample)]))
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

void store_put(struct store *store, const char *key, long line, int sample, double value)
{
    struct duplicate_rows *namesakes = namesakes_of(store, key);
    int place = first_without_value(store, namesakes, sample);
    if (place == namesakes->count) {
        int row = store_add_row(store, key, line);
        if (row < 0)
            return;
        PUSH(namesakes->rows, namesakes->count, namesakes->capacity, row);
    }
    matcher_knows(&store->matcher, "", false); /* An old row has been claimed already. */
    store_set(store, namesakes->rows[place], sample, value);
}

void store_begin_gene(struct store *store, const char *key)
{
    if (!store->request->with_components)
        return;
    store->gene = index_get(&store->gene_numbers, key);
    if (store->gene < 0)
        index_add(&store->gene_numbers, key, store->gene = store->gene_numbers.count);
}

void store_add_to_total(struct store *store, int sample, double value)
{
    if (!store->expression->totals || !store_keeps(store, sample) || isnan(value))
        return;
    store->expression->totals[slot_of(store, sample)] += value;
    struct sparse_table *whole = &store->whole;
    if (store->request->with_components && value >= FLT_MIN && whole->count <= LIMIT_POOLED_VALUES)
        PUSH(
            whole->values, whole->count, whole->capacity,
            (struct sparse_value){store->gene, slot_of(store, sample), (float)MIN(value, FLT_MAX)});
}

long long store_size(const struct store *store)
{
    const struct expression *expression = store->expression;
    long long rows = MAX(expression->row_count, expression->node_count);
    return rows * (store->plan->only_sample == EVERY_SAMPLE ? expression->samples.count : 1);
}

bool store_check_size(struct store *store, const char *path, long line)
{
    const struct plan *plan = store->plan;
    const struct expression *expression = store->expression;
    bool may_spare = store->request->spare_sample && plan->only_sample == EVERY_SAMPLE;
    if (may_spare && !store->only_counts &&
        store_size(store) > (plan->is_counted ? LIMIT_KEPT_VALUES : VALUES_ON_TRUST)) {
        store->only_counts = true;
        resize(store, 0);
    }
    if (store->whole.count > LIMIT_POOLED_VALUES)
        return failure_at(store->error, path, line,
                          "has more than %d values above zero, which is too many to pool; keep "
                          "fewer cells, or give --pool 0",
                          LIMIT_POOLED_VALUES);
    if (expression->samples.count > LIMIT_SAMPLES || expression->row_count > LIMIT_KEPT_ROWS)
        return failure_at(store->error, path, line,
                          "is past the limit of %d samples or %d rows for the model; split it",
                          LIMIT_SAMPLES, LIMIT_KEPT_ROWS);
    return store->only_counts || store_size(store) <= LIMIT_KEPT_VALUES ||
           failure_at(store->error, path, line,
                      "is past the limit of %lld values for the model; keep fewer samples, or "
                      "read one with --sample",
                      LIMIT_KEPT_VALUES);
}

void store_count_gene(struct store *store, const char *key, bool entrez)
{
    if (store->expression->gene_count++ < EXAMPLE_KEYS) {
        store->expression->is_of_proteins |=
            gene_id_style(key) == ID_UNIPROT || starts_with(key, "sp|");
        strings_addf(&store->first_keys, "%.30s", key);
        store->first_is_entrez = entrez;
    }
}

void store_list_gene(struct store *store, const char *name, bool entrez)
{
    struct strings *keys = &store->expression->keys;
    if (!store->request->with_keys || keys->count == LIMIT_GENE_NAMES)
        return;
    if (store->genes) {
        struct text id = {0};
        gene_id_normalize(name, entrez, &id);
        const char *symbol = gene_table_symbol(store->genes, text_string(&id));
        name = symbol ? symbol : name;
        text_free(&id);
    }
    if (*name && index_get(&store->listed, name) < 0) {
        index_add(&store->listed, name, keys->count);
        strings_addf(keys, "%s", name);
    }
}
