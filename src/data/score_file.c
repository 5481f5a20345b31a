#include "data/score_file.h"

#include <limits.h>
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "base/output.h"
#include "data/genes/barcode.h"
#include "data/tables/number.h"
#include "data/tables/side_table.h"

#define T_VALUES "ulm|mlm|normwmean|normwsum"
#define BEST_STATISTICS T_VALUES "|viper|consensus"

enum score_layout { SCORES_LONG, SOURCES_IN_HEADER, SAMPLES_IN_HEADER };

struct reader {
    struct score_file *file;
    struct side_table table;
    struct sample_finder finder;
    enum score_layout layout;
    int sample, source, score, statistic; /* columns, or -1 */
    bool *has_words;                      /* by column */
    struct error *error;
};

static bool names_sample(void *context, const char *cell)
{
    return sample_finder_find(&((struct reader *)context)->finder, cell) > 0;
}

static bool is_word(void *context, const char *cell)
{
    (void)context;
    return number_read(cell).kind == CELL_TEXT;
}

/* Not a number that is spelled oddly, such as (2.1). */
static bool is_label(void *context, const char *cell)
{
    return is_word(context, cell) && !strchr("0123456789(<>-", *cell);
}

static bool is_number(void *context, const char *cell)
{
    (void)context;
    return number_read(cell).kind == CELL_NUMBER;
}

static int count_cells(struct reader *reader, const struct cells *cells, cell_test *test)
{
    int count = 0;
    for (int i = 0; i < cells->count; i++)
        count += *cells->items[i] && test(reader, cell_unguarded(cells->items[i]));
    return count;
}

static int judge_header(void *context, const struct header_line *line)
{
    const struct cells *cells = &line->cells;
    int numbers = count_cells(context, cells, is_number);
    int samples = count_cells(context, cells, names_sample);
    if (numbers > samples || (numbers && samples == 1 && names_sample(context, cells->items[0])))
        return IS_DATA;
    return line->separator == ' ' && *cells->items[0] != '"' ? 1 : 1 + cells_filled(cells);
}

static bool plan(void *context)
{
    struct reader *reader = context;
    const struct side_table *table = &reader->table;
    const struct cells *header = &table->header.cells;
    reader->source = heading_column(header, HEADINGS(HEADING_PATHWAY));
    reader->score = heading_column(header, HEADINGS(HEADING_SCORE));
    reader->statistic = heading_column(header, HEADINGS(HEADING_STATISTIC));
    reader->sample =
        side_table_column(table, names_sample, HEADINGS(HEADING_SPECIMEN, HEADING_CONDITION), NULL);
    if (reader->source >= 0 && reader->score >= 0 && reader->sample >= 0) {
        reader->layout = SCORES_LONG;
    } else if (count_cells(reader, header, names_sample) > 0) {
        reader->layout = SAMPLES_IN_HEADER;
        reader->source = side_table_column(table, is_word, HEADINGS(HEADING_PATHWAY), NULL);
    } else {
        reader->layout = SOURCES_IN_HEADER;
        if (reader->sample < 0)
            reader->sample = side_table_column(table, is_word, HEADINGS(HEADING_SPECIMEN), NULL);
    }
    reader->has_words = NEW(bool, header->count);
    for (int column = 0; column < header->count; column++)
        reader->has_words[column] =
            side_table_count(table, column, is_label) > side_table_count(table, column, is_number);
    int names = reader->layout == SAMPLES_IN_HEADER ? reader->source : reader->sample;
    return (table->header.number && names >= 0) ||
           failure_at(reader->error, table->path, table->header.number,
                      "is no table of scores; give decoupleR's columns source, condition and "
                      "score, or PROGENy's samples by pathways");
}

static int number_name(struct index *names, const char *name)
{
    int number = index_get(names, name);
    if (number < 0)
        index_add(names, name, number = names->count);
    return number;
}

static void pad_row(struct score_row *row, int count)
{
    while (row->count < count)
        PUSH(row->values, row->count, row->capacity, NAN);
}

static bool take_score(struct reader *reader, const char *source, const char *sample,
                       const char *cell, long line)
{
    struct score_file *file = reader->file;
    const char *path = reader->table.path;
    if (number_read(cell).kind == CELL_TEXT)
        return failure_at(reader->error, path, line,
                          "the score of %.40s in %.40s is '%.20s'; write a number or NA", source,
                          sample, cell);
    int known = file->sources.count, number = number_name(&file->sources, source);
    int column = number_name(&file->samples, sample);
    if (number == known) {
        RESERVE(file->rows, file->row_capacity, known + 1);
        file->rows[number] = (struct score_row){0};
    }
    if (file->sources.count > LIMIT_SOURCES ||
        (long long)file->sources.count * file->samples.count > LIMIT_SCORES)
        return failure_at(reader->error, path, line,
                          "is past the limit of %d sources or %d scores; keep the model's factors",
                          LIMIT_SOURCES, LIMIT_SCORES);
    struct score_row *row = &file->rows[number];
    double score = number_guess(cell);
    pad_row(row, column + 1);
    if (!isnan(row->values[column]) && row->values[column] != score)
        return failure_at(reader->error, path, line,
                          "gives %.40s a second score in %.40s; keep one", source, sample);
    row->values[column] = isfinite(score) ? score : NAN;
    return true;
}

static int rank_statistic(const char *statistic)
{
    struct words words;
    words_split(&words, statistic);
    int place = words_place(&words, BEST_STATISTICS);
    return place < 0 ? INT_MAX : place;
}

/* Of several statistics the best is read, so a better one discards what came before it. */
static bool is_wanted_statistic(struct score_file *file, const char *statistic)
{
    if (file->statistic && strcmp(statistic, file->statistic) == 0)
        return true;
    file->has_other_statistics = file->statistic != NULL;
    if (file->statistic && rank_statistic(statistic) >= rank_statistic(file->statistic))
        return false;
    replace_string(&file->statistic, statistic);
    for (int source = 0; source < file->sources.count; source++)
        file->rows[source].count = 0;
    return true;
}

/* A column of words beside the scores, such as a group, is none of them. */
static bool take_wide_row(struct reader *reader, long line)
{
    const struct side_table *table = &reader->table;
    bool by_sample = reader->layout == SOURCES_IN_HEADER, ok = true;
    int names = by_sample ? reader->sample : reader->source;
    const char *name = side_table_cell(table, names);
    if (heading_hints(name) & (HINT_TOTAL | HINT_MIDDLE) && !names_sample(reader, name))
        return true;
    for (int column = 0; ok && column < table->header.cells.count; column++) {
        const char *heading = side_table_heading(table, column);
        if (column != names && *heading && !reader->has_words[column])
            ok = take_score(reader, by_sample ? heading : name, by_sample ? name : heading,
                            side_table_cell(table, column), line);
    }
    return ok;
}

static bool take_row(void *context, struct line *line)
{
    struct reader *reader = context;
    struct side_table *table = &reader->table;
    int width = cells_filled(&table->header.cells);
    side_table_split(table, line, INT_MAX);
    if (table->cells.count == 1 && line->ended && width > 2) /* a footnote */
        return true;
    if (table->cells.count < width || cells_filled(&table->cells) > width)
        return failure_at(reader->error, table->path, line->number,
                          "has %d cells under %d headings; if the file was cut off, copy it again",
                          table->cells.count, width);
    if (reader->layout != SCORES_LONG)
        return take_wide_row(reader, line->number);
    if (reader->statistic >= 0 &&
        !is_wanted_statistic(reader->file, side_table_cell(table, reader->statistic)))
        return true;
    return take_score(reader, side_table_cell(table, reader->source),
                      side_table_cell(table, reader->sample), side_table_cell(table, reader->score),
                      line->number);
}

bool score_file_read(struct score_file *file, const char *path, const struct strings *samples,
                     struct progress *progress, struct error *error)
{
    struct reader reader = {
        file,
        {path, progress, &reader, judge_header, plan, take_row, .has_named_rows = true},
        .error = error};
    sample_finder_init(&reader.finder, samples);
    bool ok = side_table_read(&reader.table, error) &&
              (file->sources.count > 0 ||
               failure_at(error, path, 0, "has no scores; give a row for each sample"));
    for (int source = 0; ok && source < file->sources.count; source++)
        pad_row(&file->rows[source], file->samples.count);
    free(reader.has_words);
    sample_finder_free(&reader.finder);
    side_table_free(&reader.table);
    return ok;
}

void score_file_free(struct score_file *file)
{
    for (int source = 0; source < file->sources.count; source++)
        free(file->rows[source].values);
    free(file->rows);
    free(file->statistic);
    index_free(&file->sources);
    index_free(&file->samples);
}

bool score_file_has_t_values(const struct score_file *file)
{
    return file->statistic && rank_statistic(file->statistic) < (int)strlen(T_VALUES);
}
