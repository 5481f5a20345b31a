#include "data/genes/variant_calls.h"

#include <string.h>

#include "base/memory.h"
#include "base/utf8.h"
#include "data/genes/gene_id.h"

#define MOST_EXAMPLES 3
#define MOST_GENES_IN_CELL 20
#define KEY_SIZE 32

bool calls_init(struct calls *calls, const struct mutation_request *request,
                struct mutations *mutations, struct error *error)
{
    *calls = (struct calls){request, mutations, error,
                            node_genes_create(request->model, request->map, NULL, error),
                            .seen = NEW(bool, request->samples->count)};
    sample_finder_init(&calls->finder, request->samples);
    return calls->genes != NULL;
}

void calls_free(struct calls *calls)
{
    for (int outcome = 0; outcome < OUTCOMES; outcome++)
        strings_free(&calls->examples[outcome]);
    index_free(&calls->forced);
    index_free(&calls->offered);
    sample_finder_free(&calls->finder);
    node_genes_free(calls->genes);
    free(calls->seen);
}

void calls_begin_file(struct calls *calls, const char *path)
{
    calls->path = path;
    calls->forces_before = calls->mutations->forces.count;
    calls->offers_before = calls->mutations->offers.count;
}

static const char *key_of(struct mutation mutation, char key[KEY_SIZE])
{
    snprintf(key, KEY_SIZE, "%d %d", mutation.sample, mutation.node);
    return key;
}

static void cut_list(struct mutation_list *list, int count, struct index *index)
{
    char key[KEY_SIZE];
    if (list->count == count)
        return;
    while (list->count > count)
        free(list->items[--list->count].note);
    index_free(index);
    for (int i = 0; i < count; i++)
        index_add(index, key_of(list->items[i], key), i);
}

void calls_forget_file(struct calls *calls)
{
    cut_list(&calls->mutations->forces, calls->forces_before, &calls->forced);
    cut_list(&calls->mutations->offers, calls->offers_before, &calls->offered);
}

bool calls_choose_sample(struct calls *calls, const char *name)
{
    calls->is_for_all = false;
    int count = sample_finder_find(&calls->finder, name);
    for (int i = 0; i < count; i++)
        calls->seen[calls->finder.found[i]] = true;
    return count > 0;
}

bool calls_count(struct calls *calls, enum call_outcome outcome, const char *example)
{
    struct strings *examples = &calls->examples[outcome];
    calls->counts[outcome]++;
    if (examples->count == MOST_EXAMPLES || !*example)
        return true;
    char *shown = utf8_make_printable(string_format("%.40s", example));
    if (strings_find(examples, shown) < 0)
        strings_add(examples, shown);
    free(shown);
    return true;
}

/* The nodes that a call bears on. */
struct gene_uses {
    struct gene_use *items;
    int count, capacity;
};

static void add_feedings(const struct calls *calls, const char *name, struct gene_uses *feedings)
{
    for (const struct gene_use *feeding = node_genes_first(calls->genes, name); feeding;
         feeding = node_genes_next(calls->genes, feeding))
        PUSH(feedings->items, feedings->count, feedings->capacity, *feeding);
}

/* A short previous symbol is no evidence: ERK was once that of EPHB2. */
static void find_gene(const struct calls *calls, const char *name, struct gene_uses *feedings)
{
    const struct gene_table *table = calls->request->genes;
    struct text id = {0};
    struct strings others = {0};
    int before = feedings->count;
    gene_id_normalize(name, true, &id);
    add_feedings(calls, text_string(&id), feedings);
    if (table && feedings->count == before)
        gene_table_expand(table, text_string(&id), &others);
    for (int i = 0; i < others.count; i++)
        if (!gene_table_is_previous(table, others.items[i]) || !is_short_word(others.items[i]))
            add_feedings(calls, others.items[i], feedings);
    strings_free(&others);
    text_free(&id);
}

static void find_genes(const struct calls *calls, const char *list, struct gene_uses *feedings)
{
    char *copy = xstrdup(list), *rest = copy;
    for (int i = 0; rest && i < MOST_GENES_IN_CELL; i++) {
        const char *name = trim(strsep(&rest, ";,"));
        if (*name)
            find_gene(calls, name, feedings);
    }
    free(copy);
}

bool calls_know_gene(const struct calls *calls, const char *gene)
{
    struct gene_uses feedings = {0};
    int number;
    if (!parse_count(gene, &number)) /* Any number could be some gene's id. */
        find_genes(calls, gene, &feedings);
    free(feedings.items);
    return feedings.count > 0 || model_find_exact(calls->request->model, gene) >= 0;
}

static bool record(struct calls *calls, long line, struct mutation mutation, bool is_force)
{
    struct mutations *all = calls->mutations;
    struct mutation_list *list = is_force ? &all->forces : &all->offers;
    struct index *index = is_force ? &calls->forced : &calls->offered;
    char key[KEY_SIZE];
    int earlier = index_get(index, key_of(mutation, key));
    if (earlier >= 0)
        return !is_force || list->items[earlier].value == mutation.value ||
               failure_at(calls->error, calls->path, line,
                          "forces %s to both 0 and 1, as an earlier line has %s; keep one",
                          calls->request->model->nodes[mutation.node].name,
                          list->items[earlier].note);
    if (all->forces.count + all->offers.count == LIMIT_MUTATIONS)
        return failure_at(calls->error, calls->path, line,
                          "is past the limit of %d mutations in the model; keep fewer samples",
                          LIMIT_MUTATIONS);
    mutation.note = xstrdup(mutation.note);
    index_add(index, key, list->count);
    PUSH(list->items, list->count, list->capacity, mutation);
    return true;
}

static char *note_of(const struct call *call, enum filtering filtering)
{
    struct text note = {0};
    text_addf(&note, "%.40s %.40s", call->gene, call->class);
    if (!is_one_of(call->change, "|NA|.|-") && strcmp(call->change, call->class) != 0)
        text_addf(&note, " %.60s", call->change);
    if (filtering != FILTER_PASSED)
        text_addf(&note, ", filtered as %.40s", call->filter);
    if (call->is_noncanonical)
        text_add(&note, ", in a minor transcript");
    return utf8_make_printable(text_take(&note));
}

static bool apply(struct calls *calls, const struct call *call, const struct gene_uses *feedings)
{
    enum filtering filtering = filtering_of(call->filter);
    value_t value = call->effect == EFFECT_LOSS ? OFF : call->stated;
    if (value != NA && filtering != FILTER_PASSED)
        calls_count(calls, filtering == FILTER_FAILED ? FILTERED : CAUTIONED, call->filter);
    bool may_force = value != NA && filtering != FILTER_FAILED && !call->is_noncanonical, ok = true;
    struct mutation mutation = {.value = value, .note = note_of(call, filtering)};
    int samples = calls->is_for_all ? 1 : calls->finder.count;
    for (int i = 0; ok && i < feedings->count; i++) {
        mutation.node = feedings->items[i].node;
        for (int j = 0; ok && j < samples; j++) {
            mutation.sample = calls->is_for_all ? EVERY_SAMPLE : calls->finder.found[j];
            ok = record(calls, call->line, mutation, may_force && feedings->items[i].is_sole);
        }
    }
    free(mutation.note);
    return ok;
}

/* Beside 0 or 1, a node's name means that node. Beside a variant, PDK1 is the gene. */
bool calls_take(struct calls *calls, const struct call *call)
{
    if (call->stated == NA && call->effect == EFFECT_UNKNOWN)
        return calls_count(calls, UNKNOWN_CLASS, call->class);
    if (call->effect == EFFECT_NONE)
        return calls_count(calls, NO_EFFECT, "");
    struct gene_uses feedings = {0};
    int node = model_find_exact(calls->request->model, call->gene);
    if (node >= 0 && (call->stated != NA || call->names_node)) {
        PUSH(feedings.items, feedings.count, feedings.capacity, (struct gene_use){node, true});
    } else {
        find_genes(calls, call->gene, &feedings);
        if (number_length(call->entrez))
            find_gene(calls, call->entrez, &feedings);
    }
    calls->has_unknown_ids |= feedings.count == 0 && ensembl_length(call->gene);
    bool ok =
        feedings.count ? apply(calls, call, &feedings) : calls_count(calls, OTHER_GENE, call->gene);
    free(feedings.items);
    return ok;
}

static void drop_forced_offers(const struct calls *calls)
{
    struct mutation_list *offers = &calls->mutations->offers;
    int kept = 0;
    char key[KEY_SIZE];
    for (int i = 0; i < offers->count; i++)
        if (index_get(&calls->forced, key_of(offers->items[i], key)) < 0)
            offers->items[kept++] = offers->items[i];
        else
            free(offers->items[i].note);
    offers->count = kept;
}

static void describe_outcome(const struct calls *calls, int outcome, struct text *text)
{
    static const char *const words[OUTCOMES] = {"of samples that the table lacks",
                                                "of genes that the model lacks",
                                                "silent or non-coding",
                                                "of no known class",
                                                "that the file disowns",
                                                "only offered, for failing the file's FILTER",
                                                "taken despite a caution in the file's FILTER"};
    const struct strings *examples = &calls->examples[outcome];
    text_addf(text, "%ld %s%s", calls->counts[outcome], words[outcome],
              examples->count ? " (" : "");
    strings_join(examples, MOST_EXAMPLES, text);
    text_add(text, examples->count ? ")" : "");
}

static void report_unseen(const struct calls *calls, const char *title, struct strings *warnings)
{
    const struct strings *samples = calls->request->samples;
    int unseen = 0, example = 0;
    for (int sample = samples->count - 1; sample >= 0; sample--)
        if (!calls->seen[sample]) {
            unseen++;
            example = sample;
        }
    if (unseen > 0)
        strings_addf(warnings, "%s: has no line for %d of %d samples, such as %.40s", title, unseen,
                     samples->count, samples->items[example]);
}

void calls_report(struct calls *calls, const char *title, struct strings *warnings)
{
    drop_forced_offers(calls);
    int forces = calls->mutations->forces.count, offers = calls->mutations->offers.count;
    struct text text = {0};
    text_addf(&text, "%d force%s and %d offer%s from %ld line%s", forces, plural(forces), offers,
              plural(offers), calls->lines, plural(calls->lines));
    for (int outcome = 0, listed = 0; outcome < OUTCOMES; outcome++) {
        if (calls->counts[outcome] == 0)
            continue;
        text_add(&text, outcome >= PASSED_OVER ? "; " : listed++ ? ", " : "; passed over: ");
        describe_outcome(calls, outcome, &text);
    }
    strings_addf(warnings, "%s: %s", title, text.data);
    text_free(&text);
    if (calls->has_unknown_ids && !calls->request->genes)
        strings_addf(warnings, "%s: its genes go by Ensembl ids; give --genes a table of those",
                     title);
    report_unseen(calls, title, warnings);
}
