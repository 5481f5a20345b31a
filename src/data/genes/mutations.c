#include "data/genes/mutations.h"

#include <string.h>

#include "base/memory.h"
#include "base/output.h"
#include "base/utf8.h"
#include "data/genes/gene_id.h"
#include "data/genes/mutation_columns.h"
#include "data/genes/mutation_tally.h"
#include "data/genes/node_genes.h"
#include "data/genes/pin_file.h"
#include "data/genes/variant.h"
#include "data/tables/sheet.h"

#define MOST_TITLES 100

/* One line of the file. */
struct variant {
    long line;
    const char *gene;
    value_t value;
    bool is_stated; /* as 0 or 1 */
    char *note;
};

struct reader {
    const struct mutation_request *request;
    struct mutations *mutations;
    struct error *error;
    struct node_genes *genes;
    struct sample_finder samples;
    struct index forced, offered; /* from "sample node" to a position in the list */

    char separator; /* 0 until the columns are known */
    struct mutation_columns columns;
    int titles, width;
    struct cells cells;
    struct mutation_tally tally;
};

static const char *field(const struct reader *reader, enum mutation_field which)
{
    return cell_unguarded(cell_at_or_empty(&reader->cells, reader->columns.at[which]));
}

static bool skip(struct reader *reader, enum skip why, const char *example)
{
    mutation_tally_skip(&reader->tally, why, example);
    return true;
}

static const char *key_of(struct mutation mutation, char key[32])
{
    snprintf(key, 32, "%d %d", mutation.sample, mutation.node);
    return key;
}

static bool record(struct reader *reader, const struct variant *variant, struct mutation mutation,
                   bool is_force)
{
    struct mutations *all = reader->mutations;
    struct mutation_list *list = is_force ? &all->forces : &all->offers;
    struct index *index = is_force ? &reader->forced : &reader->offered;
    const char *path = reader->request->path;
    char key[32];
    int earlier = index_get(index, key_of(mutation, key));
    if (earlier >= 0)
        return !is_force || list->items[earlier].value == mutation.value ||
               failure_at(reader->error, path, variant->line,
                          "forces %s to both 0 and 1, as an earlier line has %s; keep one",
                          reader->request->model->nodes[mutation.node].name,
                          list->items[earlier].note);
    if (all->forces.count + all->offers.count == LIMIT_MUTATIONS)
        return failure_at(reader->error, path, variant->line,
                          "is past the limit of %d mutations in the model; keep fewer samples",
                          LIMIT_MUTATIONS);
    mutation.note = xstrdup(variant->note);
    index_add(index, key, list->count);
    PUSH(list->items, list->count, list->capacity, mutation);
    return true;
}

static bool apply(struct reader *reader, const struct variant *variant, struct feeding feeding)
{
    bool is_force = feeding.is_sole && variant->value != NA, ok = true;
    struct mutation mutation = {EVERY_SAMPLE, feeding.node, variant->value, NULL};
    if (reader->columns.at[FIELD_SAMPLE] < 0)
        return record(reader, variant, mutation, is_force);
    for (int i = 0; ok && i < reader->samples.count; i++) {
        mutation.sample = reader->samples.found[i];
        ok = record(reader, variant, mutation, is_force);
    }
    return ok;
}

static bool apply_to_gene(struct reader *reader, const struct variant *variant, const char *gene)
{
    bool ok = true;
    for (const struct feeding *feeding = node_genes_first(reader->genes, gene); ok && feeding;
         feeding = node_genes_next(reader->genes, feeding))
        ok = apply(reader, variant, *feeding);
    return ok;
}

/* Beside 0 or 1, a node's name means that node. Beside a variant, PDK1 is the gene. */
static bool take_variant(struct reader *reader, const struct variant *variant)
{
    int node = model_find_exact(reader->request->model, variant->gene);
    char entrez[32];
    snprintf(entrez, sizeof entrez, ENTREZ_PREFIX "%.12s", field(reader, FIELD_ENTREZ));
    bool is_gene =
        node_genes_first(reader->genes, variant->gene) || node_genes_first(reader->genes, entrez);
    if (node >= 0 && (variant->is_stated || reader->columns.lists_nodes))
        return apply(reader, variant, (struct feeding){node, true});
    if (!is_gene)
        return skip(reader, OTHER_GENE, variant->gene);
    return apply_to_gene(reader, variant, variant->gene) && apply_to_gene(reader, variant, entrez);
}

static bool find_samples(struct reader *reader)
{
    if (reader->columns.at[FIELD_SAMPLE] < 0)
        return true;
    int count = sample_finder_find(&reader->samples, field(reader, FIELD_SAMPLE));
    for (int i = 0; i < count; i++)
        reader->tally.seen[reader->samples.found[i]] = true;
    return count > 0;
}

static bool take_row(struct reader *reader, long line)
{
    reader->tally.lines++;
    if (!find_samples(reader))
        return skip(reader, OTHER_SAMPLE, field(reader, FIELD_SAMPLE));
    const char *class = field(reader, FIELD_EFFECT), *change = field(reader, FIELD_CHANGE);
    struct variant variant = {line, field(reader, FIELD_GENE), .value = value_in_cell(class)};
    variant.is_stated = variant.value != NA && !reader->columns.says_whether;
    if (!variant.is_stated) {
        enum effect effect = variant_effect(class);
        if (variant.value != NA)
            effect = variant.value == ON ? EFFECT_CHANGE : EFFECT_NONE;
        if (effect == EFFECT_UNKNOWN)
            return skip(reader, UNKNOWN_CLASS, class);
        if (effect == EFFECT_NONE ||
            is_one_of(field(reader, FIELD_STATUS), "wildtype|none|uncalled"))
            return skip(reader, NO_EFFECT, "");
        class = variant.value == ON ? "mutated" : class;
        variant.value = effect == EFFECT_LOSS ? OFF : NA;
    }
    if (is_one_of(change, "NA|."))
        change = "";
    variant.note = utf8_make_printable(
        string_format("%.40s %.40s%s%.60s", variant.gene, class, *change ? " " : "", change));
    bool ok = take_variant(reader, &variant);
    free(variant.note);
    return ok;
}

static bool refuse_columns(const struct reader *reader)
{
    return failure_at(
        reader->error, reader->request->path, 0,
        "is no table of mutations; give a MAF, or columns headed gene, value (0, 1 or "
        "a class such as Nonsense_Mutation) and perhaps sample");
}

static bool find_columns(struct reader *reader, struct line *line)
{
    char separator = likely_separator(line->text);
    if (separator == ' ' && strchr(line->text, '='))
        separator = '=';
    cells_split(&reader->cells, line->text, separator);
    bool is_header = mutation_columns_from_header(&reader->columns, &reader->cells);
    if (!is_header && reader->columns.at[FIELD_GENE] >= 0 && cells_filled(&reader->cells) > 1 &&
        separator != ' ')
        return refuse_columns(reader); /* In a table of genes by samples, 1 may mean "mutated". */
    if (!is_header &&
        !mutation_columns_from_row(&reader->columns, &reader->cells, &reader->samples))
        return ++reader->titles < MOST_TITLES || refuse_columns(reader);
    reader->separator = separator;
    for (int i = 0; i < FIELD_COUNT; i++)
        reader->width = MAX(reader->width, reader->columns.at[i] + 1);
    return is_header || take_row(reader, line->number);
}

static bool take_line(void *context, struct line *line)
{
    struct reader *reader = context;
    const char *start = line->text + strspn(line->text, " \t,;\"");
    if (!*start || *start == '#')
        return true;
    if (!reader->separator)
        return find_columns(reader, line);
    struct cells *cells = &reader->cells;
    cells->count = 0;
    for (char *rest = line->text; rest && cells->count < reader->width;)
        PUSH(cells->items, cells->count, cells->capacity, cell_next(&rest, reader->separator));
    const int *at = reader->columns.at;
    if (cells->count <= MAX(at[FIELD_GENE], MAX(at[FIELD_EFFECT], at[FIELD_SAMPLE])))
        return cells->count == 1 && line->ended /* a footnote */
                   ? skip(reader, UNKNOWN_CLASS, cells->items[0])
                   : failure_at(reader->error, reader->request->path, line->number,
                                "has only %d cells; if the file was cut off, copy it again",
                                cells->count);
    return take_row(reader, line->number);
}

static void drop_forced_offers(const struct reader *reader)
{
    struct mutation_list *offers = &reader->mutations->offers;
    int kept = 0;
    char key[32];
    for (int i = 0; i < offers->count; i++)
        if (index_get(&reader->forced, key_of(offers->items[i], key)) < 0)
            offers->items[kept++] = offers->items[i];
        else
            free(offers->items[i].note);
    offers->count = kept;
}

bool mutations_read(const struct mutation_request *request, struct mutations *mutations,
                    struct strings *warnings, struct error *error)
{
    struct reader reader = {request, mutations, error,
                            .genes = node_genes_create(request->model, request->map, NULL, error),
                            .tally.seen = NEW(bool, request->samples->count)};
    sample_finder_init(&reader.samples, request->samples);
    struct sheet sheet = {request->path, NULL, request->progress, take_line, .context = &reader};
    bool ok =
        reader.genes && sheet_read(&sheet, error) && (reader.separator || refuse_columns(&reader));
    if (ok) {
        drop_forced_offers(&reader);
        mutation_tally_report(&reader.tally, request, mutations,
                              reader.columns.at[FIELD_SAMPLE] >= 0, warnings);
    }
    mutation_tally_free(&reader.tally);
    strings_free(&sheet.names);
    cells_free(&reader.cells);
    index_free(&reader.forced);
    index_free(&reader.offered);
    sample_finder_free(&reader.samples);
    node_genes_free(reader.genes);
    return ok;
}

static void list_free(struct mutation_list *list)
{
    for (int i = 0; i < list->count; i++)
        free(list->items[i].note);
    free(list->items);
}

void mutations_free(struct mutations *mutations)
{
    list_free(&mutations->forces);
    list_free(&mutations->offers);
    *mutations = (struct mutations){0};
}
