/* Runs passes over the input until one of them has nothing to tell the next. */
#include "data/expression.h"

#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "base/text.h"
#include "data/tables/finish.h"
#include "data/tables/folder.h"
#include "data/tables/reader.h"
#include "data/tables/sample_files.h"

static bool read_table(struct store *store)
{
    struct expression *expression = store->expression;
    struct table_file file = {store->request->path, &store->plan->options, &expression->guesses,
                              .warnings = &expression->warnings};
    bool ok = table_file_read(&file, store);
    store->plan->is_revised |= file.must_be_reread;
    free(file.measure);
    return ok && !file.must_be_reread;
}

static struct expression *read_once(const struct expression_request *request,
                                    const struct gene_table *genes, struct plan *plan,
                                    struct error *error)
{
    struct store store;
    plan->is_revised = false;
    if (!store_init(&store, request, genes, plan, error))
        return NULL;
    bool is_several =
        path_is_folder(request->path) || (request->more_paths && request->more_paths->count > 0);
    bool ok = (is_several ? sample_files_read(&store) : read_table(&store)) && store_finish(&store);
    store_free(&store);
    if (ok)
        return store.expression;
    expression_free(store.expression);
    return NULL;
}

struct expression *expression_read(const struct expression_request *request, struct error *error)
{
    struct gene_table *genes = NULL;
    if (request->genes_path &&
        !(genes = gene_table_read(request->genes_path, request->progress, error)))
        return NULL;
    struct plan plan = {.only_sample = EVERY_SAMPLE};
    if (request->table)
        plan.options = *request->table;
    struct expression *expression;
    do
        expression = read_once(request, genes, &plan, error);
    while (plan.is_revised);

    if (expression && genes && request->with_keys) {
        expression->aliases = NEW(struct strings, expression->node_count);
        for (int node = 0; node < expression->node_count; node++)
            gene_table_aliases(genes, request->model->nodes[node].name, &expression->aliases[node]);
    }
    gene_table_free(genes);
    return expression;
}

void expression_free(struct expression *expression)
{
    if (!expression)
        return;
    for (int i = 0; i < expression->row_count; i++) {
        free(expression->rows[i].key);
        free(expression->rows[i].values);
        free(expression->rows[i].chances);
    }
    for (int node = 0; node < expression->node_count; node++) {
        match_free(&expression->matches[node]);
        if (expression->aliases)
            strings_free(&expression->aliases[node]);
    }
    free(expression->path);
    free(expression->spared);
    free(expression->rows);
    free(expression->matches);
    free(expression->aliases);
    free(expression->totals);
    free(expression->components);
    strings_free(&expression->samples);
    strings_free(&expression->file_names);
    strings_free(&expression->keys);
    strings_free(&expression->guesses);
    strings_free(&expression->warnings);
    free(expression);
}

static bool has_gene(const struct match *match, const char *gene)
{
    for (int i = 0; i < match->genes.count; i++)
        if (compare_folded(match->genes.items[i], gene) == 0)
            return true;
    return false;
}

static void keep_shared_genes(struct match *match, const struct match *other, const char *node,
                              struct strings *dropped)
{
    bool *kept = NEW(bool, match->row_count);
    int count = 0;
    for (int i = 0; i < match->row_count; i++)
        count += kept[i] = has_gene(other, match->genes.items[match->row_genes[i]]);
    for (int i = 0; count > 0 && i < match->genes.count; i++)
        if (count < match->row_count && !has_gene(other, match->genes.items[i]))
            strings_addf(dropped, "%s (%s)", match->genes.items[i], node);
    if (count > 0 && count < match->row_count)
        match_keep_rows(match, kept);
    free(kept);
}

void expression_align(struct expression *expression, struct expression *baseline,
                      const struct model *model)
{
    struct strings dropped = {0};
    for (int node = 0; node < model->node_count; node++) {
        struct match *own = &expression->matches[node], *other = &baseline->matches[node];
        keep_shared_genes(own, other, model->nodes[node].name, &dropped);
        keep_shared_genes(other, own, model->nodes[node].name, &dropped);
    }
    struct text list = {0};
    strings_join(&dropped, MOST_NAMED, &list);
    if (dropped.count)
        strings_addf(&expression->warnings,
                     "left out, since only the table or only the baseline has them: %s", list.data);
    text_free(&list);
    strings_free(&dropped);
}

int expression_find_sample(const struct expression *expression, const char *name,
                           struct error *error)
{
    if (!expression->spared)
        return pick_sample(expression, name, error);
    /* Numbers still count the samples of the file. */
    const char *kept = expression->samples.items[0];
    if (strcmp(name, expression->spared) == 0 || strcmp(name, kept) == 0)
        return 0;
    error_set(error, expression->path, 0,
              "is too large to hold, and only %s was read; start again with --sample %s", kept,
              name);
    return -1;
}

void expression_list_rows(const struct expression *expression, int node, const char *separator,
                          struct text *out)
{
    const struct match *match = &expression->matches[node];
    for (int i = 0; i < match->row_count; i++)
        text_addf(out, "%s%s", i ? separator : "", expression->rows[match->rows[i]].key);
}
