#include "data/genes/mutations.h"

#include <limits.h>
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "base/output.h"
#include "base/path.h"
#include "data/genes/vcf.h"
#include "data/tables/folder.h"
#include "data/tables/number.h"

#define GENE_HEADINGS                                                                              \
    HEADINGS(HEADING_NODE, HEADING_SYMBOL, HEADING_AFFECTED_GENE, HEADING_GENE, HEADING_ENSEMBL,   \
             HEADING_ENTREZ)
#define NUMBER_HEADINGS HEADINGS(HEADING_COPY_NUMBER, HEADING_STATE, HEADING_MUTATED)
#define CLASS_COLUMNS 3
#define MOST_VERDICTS 4
#define GIVE                                                                                       \
    "give a MAF, an annotated VCF, or columns headed gene, value (0, 1 or a class such as "        \
    "Nonsense_Mutation) and perhaps sample"

enum mutation_layout { A_ROW_FOR_EACH_CALL, GENES_BY_SAMPLES, VCF };

/* What 0 and 1 mean. */
enum numbers { ARE_FORCES, SAY_WHETHER, ARE_COPY_NUMBERS };

/* Each is -1 where the file has none. */
struct columns {
    int gene, entrez, sample, change, filter, canonical, extra, is_default;
    int classes[CLASS_COLUMNS]; /* the first that knows a row's class gives it */
    int verdicts[MOST_VERDICTS];
};

struct reader {
    struct calls *calls;
    struct side_table table;
    struct strings *warnings;
    bool is_in_folder;

    enum mutation_layout layout;
    struct columns at;
    struct vcf vcf;
    bool *taken;             /* by column: it cannot name the samples */
    int width, used, needed; /* cells: in the table, that are read, and that a row must have */
    enum numbers numbers;
    bool names_nodes;
    bool seeks_samples;      /* none of the table's has turned up so far */
    bool is_of_other_sample; /* the whole file */
    bool is_telling;         /* a matrix has more than 0 and 1 */
};

static bool names_sample(void *context, const char *cell)
{
    return sample_finder_knows(&((struct reader *)context)->calls->finder, cell);
}

static bool names_gene(void *context, const char *cell)
{
    return calls_know_gene(((struct reader *)context)->calls, cell);
}

static bool is_class(void *context, const char *cell)
{
    (void)context;
    return variant_effect(cell) != EFFECT_UNKNOWN;
}

static bool is_change(void *context, const char *cell)
{
    (void)context;
    return protein_change_effect(cell) != EFFECT_UNKNOWN;
}

static bool is_small_number(void *context, const char *cell)
{
    (void)context;
    return value_in_cell(cell) != NA || fabs(number_guess(cell)) <= 2;
}

static int judge_header(void *context, const struct header_line *line)
{
    const struct cells *cells = &line->cells;
    if (is_vcf_header(cells))
        return INT_MAX;
    int known = heading_column(cells, GENE_HEADINGS) >= 0;
    known += heading_column(cells, HEADINGS(HEADING_EFFECT, HEADING_CHANGE, HEADING_COPY_NUMBER,
                                            HEADING_STATE, HEADING_MUTATED)) >= 0;
    known += heading_column(cells, HEADINGS(HEADING_SPECIMEN)) >= 0;
    if (known >= 2)
        return known + 1;
    for (int i = 1; i < cells->count && known; i++) /* a matrix, below a row of groups */
        if (names_sample(context, cells->items[i]))
            return 3;
    for (int i = 0; i < cells->count && !known; i++)
        if (is_class(context, cells->items[i]) || is_small_number(context, cells->items[i]) ||
            names_gene(context, cells->items[i]) || strchr(cells->items[i], '='))
            return IS_DATA;
    return cells_filled(cells) > 1 && line->separator != ' ' ? 1 + known : 0;
}

static bool refuse(const struct reader *reader, const char *what)
{
    return failure_at(reader->calls->error, reader->table.path, reader->table.header.number,
                      "is no table of mutations%s; " GIVE, what);
}

static bool refuse_matrix(const struct reader *reader)
{
    return refuse(reader, ", but a matrix of genes by samples, where 1 may mean on or mutated");
}

static int take_column(struct reader *reader, int column)
{
    if (column >= 0 && column < reader->width)
        reader->taken[column] = true;
    reader->used = MAX(reader->used, column + 1);
    return column;
}

static int take_headed(struct reader *reader, const enum heading *kinds)
{
    return take_column(reader, heading_column(&reader->table.header.cells, kinds));
}

static int count_columns(struct reader *reader, cell_test *test)
{
    int count = 0;
    for (int column = 0; column < reader->width; column++)
        count += !reader->taken[column] && side_table_count(&reader->table, column, test) > 0;
    return count;
}

/* Classes in words come before numbers, and those before changes of the protein. */
static bool find_effects(struct reader *reader)
{
    const struct side_table *table = &reader->table;
    int *classes = reader->at.classes;
    classes[0] = heading_column(&table->header.cells, HEADINGS(HEADING_EFFECT));
    classes[1] =
        side_table_column(table, is_class, HEADINGS(HEADING_EFFECT, HEADING_STATE), reader->taken);
    classes[2] = take_headed(reader, HEADINGS(HEADING_REGION));
    int numbers = heading_column(&table->header.cells, NUMBER_HEADINGS);
    if (!table->header.number && count_columns(reader, is_small_number) > 1 &&
        count_columns(reader, is_class) == 0)
        return refuse_matrix(reader);
    if (!table->header.number)
        numbers = side_table_column(table, is_small_number, NUMBER_HEADINGS, reader->taken);
    if (numbers >= 0 && side_table_count(table, numbers, is_small_number) >
                            side_table_count(table, classes[1], is_class))
        classes[0] = classes[1] = numbers;
    if (classes[1] < 0 && count_columns(reader, is_change) == 0)
        classes[1] = numbers;
    take_column(reader, classes[1]);
    reader->used = MAX(reader->used, classes[0] + 1);
    const char *heading = side_table_heading(table, classes[1]);
    if (heading_is(heading, HEADING_COPY_NUMBER))
        reader->numbers = ARE_COPY_NUMBERS;
    else if (heading_is(heading, HEADING_MUTATED))
        reader->numbers = SAY_WHETHER;
    return true;
}

/* The first column that is left; in a table without a header, there is only one. */
static int take_spare(struct reader *reader)
{
    for (int column = 0; column < reader->width; column++)
        if (!reader->taken[column])
            return take_column(reader, column);
    return -1;
}

static void bar_from_samples(struct reader *reader)
{
    for (int column = 0; column < reader->width; column++) {
        const char *heading = side_table_heading(&reader->table, column);
        enum heading kind = heading_kind(heading);
        reader->taken[column] |=
            heading_mentions(heading, HEADING_NORMAL) ||
            (kind != HEADING_UNKNOWN && kind != HEADING_SAMPLE && kind != HEADING_LABEL) ||
            (column == 0 && reader->table.header.number && !*heading &&
             side_table_count(&reader->table, column, is_small_number) > 0); /* R's row numbers */
    }
}

/* With no known name in it, a column that is headed like one of samples holds other patients. */
static int find_samples(struct reader *reader)
{
    const struct side_table *table = &reader->table;
    bar_from_samples(reader);
    int found = side_table_column(table, names_sample, HEADINGS(HEADING_SPECIMEN), reader->taken);
    reader->seeks_samples = side_table_count(table, found, names_sample) == 0;
    bool has_places = heading_column(&table->header.cells, HEADINGS(HEADING_CHROMOSOME)) >= 0;
    for (int column = 0; found < 0 && column < reader->width; column++) {
        const char *heading = side_table_heading(table, column);
        if (!reader->taken[column] &&
            (names_specimens(heading) || (!has_places && is_one_of(heading, "id"))))
            found = column;
    }
    return found;
}

static void find_caveats(struct reader *reader)
{
    struct columns *at = &reader->at;
    at->filter = take_headed(reader, HEADINGS(HEADING_FILTER));
    at->canonical = take_headed(reader, HEADINGS(HEADING_CANONICAL));
    at->extra = take_headed(reader, HEADINGS(HEADING_EXTRA));
    for (int column = 0, count = 0; column < reader->width; column++) {
        const char *heading = side_table_heading(&reader->table, column);
        if (heading_hints(heading) & HINT_DEFAULT)
            at->is_default = take_column(reader, column);
        if (count < MOST_VERDICTS && column != at->classes[1] &&
            heading_is(heading, HEADING_VERDICT))
            at->verdicts[count++] = take_column(reader, column);
    }
}

static bool plan_rows(struct reader *reader)
{
    const struct side_table *table = &reader->table;
    struct columns *at = &reader->at;
    if (!find_effects(reader))
        return false;
    find_caveats(reader);
    at->gene =
        take_column(reader, side_table_column(table, names_gene, GENE_HEADINGS, reader->taken));
    at->entrez = take_headed(reader, HEADINGS(HEADING_ENTREZ));
    at->sample = take_column(reader, find_samples(reader));
    at->change = take_column(
        reader, side_table_column(table, is_change, HEADINGS(HEADING_CHANGE), reader->taken));
    bool has_effects = at->classes[1] >= 0 || at->classes[2] >= 0 || at->change >= 0;
    if (at->change < 0)
        at->change = take_headed(reader, HEADINGS(HEADING_NOTE));
    if (!table->header.number && at->sample < 0 && reader->width - (at->change >= 0) == 3)
        at->sample = take_spare(reader);
    if (at->gene < 0)
        at->gene = table->header.number ? take_headed(reader, HEADINGS(HEADING_LABEL))
                                        : take_spare(reader);
    reader->names_nodes = heading_is(side_table_heading(table, at->gene), HEADING_NODE);
    reader->needed =
        1 + MAX(MAX(at->gene, at->sample), at->classes[1] < 0 ? at->change : at->classes[1]);
    if (at->gene >= 0 && has_effects)
        return true;
    bool has_numbers = count_columns(reader, is_small_number) > 1;
    return has_numbers && table->header.number ? refuse_matrix(reader) : refuse(reader, "");
}

/* As "P1" in P1.somatic.vcf.gz. Chooses that sample, and returns whether there is one. */
static bool choose_by_file_name(struct calls *calls, const char *path)
{
    char *name = xstrdup(path_name(path));
    size_t length = strlen(name);
    while (length > 0 && !calls_choose_sample(calls, name)) {
        do
            length--;
        while (length > 0 && !strchr("._-", name[length]));
        name[length] = '\0';
    }
    free(name);
    return length > 0;
}

/* For a file whose rows name none of the table's samples. `own` is its name for its only sample. */
static void choose_owner(struct reader *reader, const char *own)
{
    struct calls *calls = reader->calls;
    const struct strings *samples = calls->request->samples;
    const char *path = reader->table.path;
    if (choose_by_file_name(calls, path)) {
        if (!reader->is_in_folder && samples->count > 1)
            strings_addf(reader->warnings, "%s: is taken to be of %.40s, by its name", path,
                         samples->items[calls->finder.found[0]]);
        return;
    }
    reader->is_of_other_sample = reader->is_in_folder || (*own && samples->count > 1);
    if (reader->is_of_other_sample)
        return;
    calls->is_for_all = true;
    memset(calls->seen, true, (size_t)samples->count);
    if (samples->count > 1)
        strings_addf(reader->warnings,
                     "%s: names none of the samples, so it holds for all %d samples", path,
                     samples->count);
    else if (*own)
        strings_addf(reader->warnings, "%s: its sample %.40s is taken to be %.40s", path, own,
                     samples->items[0]);
}

static bool plan_vcf(struct reader *reader)
{
    const char *own = "";
    reader->layout = VCF;
    reader->vcf = vcf_plan(&reader->table, reader->calls);
    if (reader->vcf.names_samples)
        return true;
    reader->is_of_other_sample = vcf_count_tumours(&reader->table, &own) > 2;
    if (!reader->is_of_other_sample)
        choose_owner(reader, own);
    return true;
}

static bool plan(void *context)
{
    struct reader *reader = context;
    const struct side_table *table = &reader->table;
    if (is_vcf_header(&table->header.cells))
        return plan_vcf(reader);
    reader->width = side_table_width(table);
    reader->taken = NEW(bool, reader->width);
    memset(&reader->at, -1, sizeof reader->at);
    bool has_effects = heading_column(&table->header.cells, HEADINGS(HEADING_EFFECT)) >= 0;
    for (int column = 0; !has_effects && column < table->header.cells.count; column++)
        if (calls_choose_sample(reader->calls, side_table_heading(table, column)))
            reader->layout = GENES_BY_SAMPLES;
    if (reader->layout == GENES_BY_SAMPLES) {
        reader->numbers = ARE_COPY_NUMBERS;
        reader->at.gene = MAX(side_table_column(table, names_gene, GENE_HEADINGS, NULL), 0);
        reader->at.entrez = take_headed(reader, HEADINGS(HEADING_ENTREZ));
        return true;
    }
    if (!plan_rows(reader))
        return false;
    if (reader->at.sample < 0)
        choose_owner(reader, "");
    return true;
}

/* Any number but 0 and 1 shows that those are no forces either. */
static bool read_number(struct reader *reader, struct call *call)
{
    double number = number_guess(call->class);
    value_t value = value_in_cell(call->class);
    if (value == NA && isnan(number))
        return true;
    if (value == NA && (fabs(number) > 2 || number != floor(number)))
        return failure_at(reader->calls->error, reader->table.path, call->line,
                          "has the value %.20s; give copy-number calls from -2 to 2, as GISTIC "
                          "makes them",
                          call->class);
    if (value == NA && reader->numbers != ARE_COPY_NUMBERS) {
        reader->numbers = ARE_COPY_NUMBERS;
        calls_forget_file(reader->calls);
    }
    if (reader->numbers == ARE_FORCES) {
        call->stated = value;
    } else if (reader->numbers == SAY_WHETHER ? value == ON : fabs(number) == 2) {
        call->class = value == ON ? "mutated" : number < 0 ? "deep deletion" : "amplification";
        call->effect = variant_effect(call->class);
    } else {
        call->effect = EFFECT_NONE;
    }
    return true;
}

static struct call call_in_row(const struct reader *reader, const struct line *line)
{
    const struct side_table *table = &reader->table;
    const struct columns *at = &reader->at;
    return (struct call){line->number,
                         side_table_cell(table, at->gene),
                         side_table_cell(table, at->entrez),
                         side_table_cell(table, at->classes[1]),
                         side_table_cell(table, at->change),
                         side_table_cell(table, at->filter),
                         .stated = NA,
                         .names_node = reader->names_nodes,
                         .is_noncanonical =
                             at->canonical >= 0 &&
                             !is_one_of(side_table_cell(table, at->canonical), "yes|true|1")};
}

static bool take_matrix_row(struct reader *reader, struct line *line)
{
    struct side_table *table = &reader->table;
    side_table_split(table, line, INT_MAX);
    if (table->cells.count < cells_filled(&table->header.cells) && !line->ended)
        return side_table_refuse_short(table, line, reader->calls->error);
    struct call call = call_in_row(reader, line);
    bool is_known = calls_know_gene(reader->calls, call.gene), ok = true;
    for (int column = 0; ok && (is_known || !reader->is_telling) && column < table->cells.count;
         column++) {
        call.class = side_table_cell(table, column);
        if (value_in_cell(call.class) != NA || number_read(call.class).kind == CELL_MISSING ||
            !calls_choose_sample(reader->calls, side_table_heading(table, column)))
            continue;
        reader->is_telling = true;
        call.effect = MAX(variant_effect(call.class), protein_change_effect(call.class));
        ok = read_number(reader, &call) && (!is_known || calls_take(reader->calls, &call));
    }
    return ok && (is_known || calls_count(reader->calls, OTHER_GENE, call.gene));
}

/* The table's samples may first turn up far down a file, in a column that was not expected. */
static void seek_samples(struct reader *reader)
{
    struct side_table *table = &reader->table;
    struct sample_finder *finder = &reader->calls->finder;
    for (int column = 0; column < MIN(table->cells.count, reader->width); column++) {
        const char *cell = side_table_cell(table, column);
        if ((reader->taken[column] && column != reader->at.sample) ||
            (column != reader->at.sample && number_read(cell).kind != CELL_TEXT) ||
            !sample_finder_knows(finder, cell))
            continue;
        calls_forget_file(reader->calls);
        reader->at.sample = take_column(reader, column);
        reader->seeks_samples = reader->is_of_other_sample = false;
        return;
    }
}

static const char *find_disowning(const struct reader *reader)
{
    for (int i = 0; i < MOST_VERDICTS; i++) {
        const char *verdict = side_table_cell(&reader->table, reader->at.verdicts[i]);
        if (is_one_of(verdict, "wildtype|none|uncalled|invalid"))
            return verdict;
    }
    return is_one_of(side_table_cell(&reader->table, reader->at.is_default), "no|false")
               ? "not the default entry"
               : NULL;
}

/* VEP keeps the symbol among further fields, unless it was asked for columns. */
static void read_extra(struct reader *reader, struct call *call)
{
    const struct cells *cells = &reader->table.cells;
    int column = reader->at.extra;
    for (char *rest = column >= 0 && column < cells->count ? cells->items[column] : NULL; rest;) {
        const char *item = strsep(&rest, ";");
        if (starts_with(item, "SYMBOL="))
            call->gene = item + strlen("SYMBOL=");
    }
}

static bool take_call_row(struct reader *reader, struct line *line)
{
    struct side_table *table = &reader->table;
    struct calls *calls = reader->calls;
    side_table_split(table, line, reader->seeks_samples ? reader->width : reader->used);
    if (table->cells.count < reader->needed)
        return table->cells.count == 1 && line->ended /* a footnote */
                   ? calls_count(calls, UNKNOWN_CLASS, table->cells.items[0])
                   : side_table_refuse_short(table, line, calls->error);
    struct call call = call_in_row(reader, line);
    read_extra(reader, &call);
    if (reader->seeks_samples && calls_know_gene(calls, call.gene))
        seek_samples(reader);
    const char *sample = side_table_cell(table, reader->at.sample);
    for (int i = 0; i < CLASS_COLUMNS && call.effect == EFFECT_UNKNOWN; i++) {
        const char *class = side_table_cell(table, reader->at.classes[i]);
        if (*class && (call.effect = variant_effect(class)) != EFFECT_UNKNOWN)
            call.class = class;
    }
    if (call.effect == EFFECT_UNKNOWN && !read_number(reader, &call))
        return false;
    if (reader->is_of_other_sample ||
        (reader->at.sample >= 0 && !calls_choose_sample(calls, sample)))
        return calls_count(calls, OTHER_SAMPLE,
                           reader->at.sample >= 0 ? sample : path_name(table->path));
    if (call.effect == EFFECT_UNKNOWN && call.stated == NA && is_change(NULL, call.change))
        call.effect = protein_change_effect(call.class = call.change);
    const char *verdict = call.effect == EFFECT_NONE ? NULL : find_disowning(reader);
    return verdict ? calls_count(calls, DISOWNED, verdict) : calls_take(calls, &call);
}

static bool take_row(void *context, struct line *line)
{
    struct reader *reader = context;
    reader->calls->lines++;
    if (reader->layout == A_ROW_FOR_EACH_CALL)
        return take_call_row(reader, line);
    if (reader->layout == GENES_BY_SAMPLES)
        return take_matrix_row(reader, line);
    return reader->is_of_other_sample
               ? calls_count(reader->calls, OTHER_SAMPLE, path_name(reader->table.path))
               : vcf_take_row(&reader->vcf, &reader->table, line, reader->calls);
}

static bool read_file(struct calls *calls, const char *path, bool is_in_folder,
                      struct strings *warnings)
{
    struct reader reader = {
        calls,
        {path, calls->request->progress, &reader, judge_header, plan, .take_row = take_row},
        warnings,
        .is_in_folder = is_in_folder};
    long lines = calls->lines;
    calls_begin_file(calls, path);
    bool ok = side_table_read(&reader.table, calls->error);
    if (ok && reader.layout == GENES_BY_SAMPLES && !reader.is_telling)
        ok = refuse_matrix(&reader);
    if (ok && reader.layout == VCF && !reader.vcf.is_annotated && !reader.is_of_other_sample &&
        calls->lines > lines)
        ok = failure_at(calls->error, path, 0,
                        "is a VCF that names no genes; annotate it with VEP, SnpEff or ANNOVAR");
    side_table_free(&reader.table);
    free(reader.taken);
    return ok;
}

bool mutations_read(const struct mutation_request *request, struct mutations *mutations,
                    struct strings *warnings, struct error *error)
{
    struct calls calls;
    struct file_list files = {0};
    struct strings later = {0};
    bool ok = calls_init(&calls, request, mutations, error) &&
              file_list_fill(&files, request->path, request->more_paths, error);
    for (int i = 0; ok && i < files.paths.count; i++)
        ok = read_file(&calls, files.paths.items[i], files.has_folder, &later);
    if (ok) {
        int more = request->more_paths ? request->more_paths->count : 0;
        char *title =
            more ? string_format("%s and %d more", request->path, more) : xstrdup(request->path);
        calls_report(&calls, title, warnings);
        strings_extend(warnings, &later);
        for (int i = 0; i < files.rivals.count; i++)
            strings_addf(warnings, "%s: is passed over, by its name", files.rivals.items[i]);
        free(title);
    }
    strings_free(&later);
    file_list_free(&files);
    calls_free(&calls);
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
