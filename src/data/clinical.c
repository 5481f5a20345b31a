#include "data/clinical.h"

#include <limits.h>
#include <string.h>

#include "base/memory.h"
#include "base/output.h"
#include "base/utf8.h"
#include "data/genes/barcode.h"
#include "data/tables/number.h"
#include "data/tables/side_table.h"

#define LONGEST_LEVEL 60
#define STATUSES_FOR_EACH_STRAY 5 /* a word that is neither a status nor missing */
#define IN_CONFLICT (-2)

/* Over all rows, since a few scores from 0 to 3 may happen to be 0 or 1. */
struct cell_counts {
    long statuses, words, numbers;
    bool has_plus;
};

struct reader {
    struct clinical *clinical;
    struct side_table table;
    const struct strings *samples;
    struct sample_finder finder;
    int names; /* the column of samples */
    struct cell_counts *tallies;
    bool *has_row; /* by sample */
    long others;
    char *first_other;
    struct error *error;
};

value_t status_in_cell(const char *cell)
{
    if (is_one_of(cell, "+|pos|positive|y|present|amplified|amp|gain"))
        return ON;
    if (is_one_of(cell, "-|neg|negative|n|absent|not amplified|non-amplified|neut|neutral|loss"))
        return OFF;
    return value_in_cell(cell);
}

/* A dash is left to the column: it is a status only beside a plus. */
static bool is_missing(const char *cell)
{
    return (number_read(cell).kind == CELL_MISSING && strcmp(cell, "-") != 0) ||
           (*cell == '[' && ends_with(cell, "]")) ||
           is_one_of(cell, "unknown|unk|undef|nd|not available|not reported|not done|not evaluated|"
                           "not performed|not assessed|missing|--|'--");
}

static bool names_sample(void *context, const char *cell)
{
    return sample_finder_knows(&((struct reader *)context)->finder, cell);
}

static int judge_header(void *context, const struct header_line *line)
{
    const struct cells *cells = &line->cells;
    bool names_them = false, has_values = false;
    int width = 0; /* The samples' own column need not have a heading. */
    for (int i = 0; i < cells->count; i++) {
        width += i == 0 || *cells->items[i];
        names_them |= names_specimens(cells->items[i]);
        has_values |=
            names_sample(context, cells->items[i]) || status_in_cell(cells->items[i]) != NA;
    }
    if (names_them && cells_filled(cells) > 1 && !(has_values && line->separator == ' '))
        return width + (line->separator == ' ' ? 0 : LIMIT_CLINICAL_COLUMNS);
    if (has_values)
        return IS_DATA;
    return cells_filled(cells) > 1 && line->separator != ' ' ? width : 1;
}

static void add_column(struct reader *reader, int position)
{
    struct clinical *clinical = reader->clinical;
    const char *given = side_table_heading(&reader->table, position);
    char *heading = utf8_make_printable(string_format("%.200s", given));
    if (!*heading || clinical_find(clinical, heading)) {
        char *numbered = string_format("%s%scolumn%d", heading, *heading ? " " : "", position + 1);
        free(heading);
        heading = numbered;
    }
    int count = reader->samples->count, *levels = NEW(int, count);
    for (int sample = 0; sample < count; sample++)
        levels[sample] = NO_LEVEL;
    clinical->columns[clinical->count++] = (struct clinical_column){heading, .by_sample = levels};
}

static bool plan(void *context)
{
    struct reader *reader = context;
    const struct side_table *table = &reader->table;
    int width = cells_filled(&table->header.cells);
    if (width < 2)
        return failure_at(reader->error, table->path, table->header.number,
                          "is no clinical table; give a header, and a row for each sample");
    if (width > LIMIT_CLINICAL_COLUMNS ||
        (long long)width * reader->samples->count > LIMIT_CLINICAL_CELLS)
        return failure_at(
            reader->error, table->path, table->header.number,
            "is past the limit of %d columns or %d cells; keep the columns that you need",
            LIMIT_CLINICAL_COLUMNS, LIMIT_CLINICAL_CELLS);
    reader->names = MAX(
        side_table_column(table, names_sample, HEADINGS(HEADING_SPECIMEN, HEADING_LABEL), NULL), 0);
    reader->clinical->columns = NEW(struct clinical_column, width);
    reader->tallies = NEW(struct cell_counts, width);
    for (int position = 0; position < width; position++)
        if (position != reader->names)
            add_column(reader, position);
    return true;
}

static void count_cell(struct cell_counts *tally, const char *cell)
{
    tally->has_plus |= strcmp(cell, "+") == 0;
    if (status_in_cell(cell) != NA)
        tally->statuses += strcmp(cell, "-") != 0;
    else if (number_read(cell).kind == CELL_NUMBER || (strchr("0123", *cell) && cell[1] == '+'))
        tally->numbers++;
    else if (!is_one_of(cell, "equivocal|indeterminate|borderline|+/-|low"))
        tally->words++;
}

static void take_cell(const struct reader *reader, struct clinical_column *column, const char *cell)
{
    char *text = utf8_make_printable(string_format("%.*s", LONGEST_LEVEL, cell));
    int level = index_get(&column->levels, text);
    if (level < 0)
        index_add(&column->levels, text, level = column->levels.count);
    for (int i = 0; i < reader->finder.count; i++) {
        int *known = &column->by_sample[reader->finder.found[i]];
        *known = *known == NO_LEVEL || *known == level ? level : IN_CONFLICT;
    }
    free(text);
}

static bool take_row(void *context, struct line *line)
{
    struct reader *reader = context;
    struct side_table *table = &reader->table;
    struct clinical *clinical = reader->clinical;
    side_table_split(table, line, INT_MAX);
    const char *name = side_table_cell(table, reader->names);
    bool is_wanted = sample_finder_find(&reader->finder, name) > 0;
    if (table->cells.count <= clinical->count && !line->ended)
        return side_table_refuse_short(table, line, reader->error);
    if (is_wanted && cells_filled(&table->cells) > table->header.cells.count)
        return failure_at(reader->error, table->path, line->number,
                          "has %d cells under %d headings; quote any cell that holds the separator",
                          table->cells.count, table->header.cells.count);
    if (!is_wanted && reader->others++ == 0)
        reader->first_other = xstrdup(name);
    for (int i = 0; i < reader->finder.count; i++)
        reader->has_row[reader->finder.found[i]] = true;
    for (int i = 0; i < clinical->count; i++) {
        const char *cell = side_table_cell(table, i + (i >= reader->names));
        if (is_missing(cell))
            continue;
        count_cell(&reader->tallies[i], cell);
        if (is_wanted)
            take_cell(reader, &clinical->columns[i], cell);
    }
    return true;
}

/* Returns how many samples had rows that disagree. */
static int finish_column(const struct reader *reader, struct clinical_column *column,
                         struct cell_counts tally)
{
    column->is_status = tally.statuses > 0 && tally.numbers == 0 &&
                        tally.words * STATUSES_FOR_EACH_STRAY <= tally.statuses;
    int dash = index_get(&column->levels, "-"), conflicts = 0;
    for (int sample = 0; sample < reader->samples->count; sample++) {
        int *level = &column->by_sample[sample];
        conflicts += *level == IN_CONFLICT;
        if (*level == IN_CONFLICT || (*level == dash && !tally.has_plus))
            *level = NO_LEVEL;
    }
    return conflicts;
}

static bool finish(struct reader *reader)
{
    struct clinical *clinical = reader->clinical;
    const char *path = reader->table.path;
    int found = 0;
    for (int sample = 0; sample < reader->samples->count; sample++)
        found += reader->has_row[sample];
    if (found == 0)
        return failure_at(reader->error, path, 0,
                          "has no row for any sample: it names '%.40s', and the table %.40s; name "
                          "them alike, with a row for each",
                          reader->first_other ? reader->first_other : "",
                          reader->samples->items[0]);
    strings_addf(&clinical->warnings, "%s: has a row for %d of %d samples", path, found,
                 reader->samples->count);
    if (reader->others)
        strings_addf(&clinical->warnings,
                     "%s: passed over %ld row%s of other patients, such as %.40s", path,
                     reader->others, plural(reader->others), reader->first_other);
    for (int i = 0; i < clinical->count; i++) {
        struct clinical_column *column = &clinical->columns[i];
        int conflicts = finish_column(reader, column, reader->tallies[i]);
        if (column->is_status && reader->tallies[i].words)
            strings_addf(&clinical->warnings,
                         "%s: %s is neither positive nor negative in %ld row%s, so there it is NA",
                         path, column->heading, reader->tallies[i].words,
                         plural(reader->tallies[i].words));
        if (conflicts && column->is_status)
            strings_addf(&clinical->warnings,
                         "%s: rows disagree on %s for %d sample%s, so there it is NA", path,
                         column->heading, conflicts, plural(conflicts));
    }
    return true;
}

struct clinical *clinical_read(const char *path, const struct strings *samples,
                               struct progress *progress, struct error *error)
{
    struct reader reader = {
        NEW(struct clinical, 1),
        {path, progress, &reader, judge_header, plan, take_row, .has_named_rows = true},
        samples,
        .has_row = NEW(bool, samples->count),
        .error = error};
    sample_finder_init(&reader.finder, samples);
    bool ok = side_table_read(&reader.table, error) && finish(&reader);
    sample_finder_free(&reader.finder);
    side_table_free(&reader.table);
    free(reader.tallies);
    free(reader.has_row);
    free(reader.first_other);
    if (ok)
        return reader.clinical;
    clinical_free(reader.clinical);
    return NULL;
}

void clinical_free(struct clinical *clinical)
{
    if (!clinical)
        return;
    for (int i = 0; i < clinical->count; i++) {
        free(clinical->columns[i].heading);
        free(clinical->columns[i].by_sample);
        index_free(&clinical->columns[i].levels);
    }
    free(clinical->columns);
    strings_free(&clinical->warnings);
    free(clinical);
}

const struct clinical_column *clinical_find(const struct clinical *clinical, const char *heading)
{
    for (int i = 0; clinical && i < clinical->count; i++)
        if (compare_folded(clinical->columns[i].heading, heading) == 0)
            return &clinical->columns[i];
    return NULL;
}

const char *clinical_cell(const struct clinical_column *column, int sample)
{
    int level = column->by_sample[sample];
    return level == NO_LEVEL ? "" : column->levels.entries[level].key;
}

value_t clinical_status(const struct clinical_column *column, int sample)
{
    return status_in_cell(clinical_cell(column, sample));
}
