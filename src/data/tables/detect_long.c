#include "data/tables/detect_long.h"

#include "base/memory.h"

#define MOST_GENES 32
#define FIRST_LOOK 256 /* rows; then at each doubling, so that a wrong pass ends early */
#define MOST_WATCHED_ROWS (1 << 17)
#define WELL_ABOVE 1.5         /* halfway between one row for a gene and two */
#define NEARLY_ALL_PERCENT 90L /* A few rows of a long table may be repeated. */

enum aspect { GENE = 1, SAMPLE = 2, VALUE = 4, LABEL = 8 };

static bool is_announced(const struct column *column)
{
    return column->kind == HEADING_SAMPLE ||
           (column->hints & HINT_CONDITION && column->kind != HEADING_LABEL);
}

static bool is_candidate(const struct table_layout *layout, int position, bool announced)
{
    const struct column *column = &layout->columns[position];
    if (column->role == COLUMN_SAMPLE || is_announced(column) != announced ||
        position == layout->antibody)
        return false;
    bool is_label = column->kind == HEADING_UNKNOWN || column->kind == HEADING_LABEL;
    if (!is_numeric(layout, position))
        return column->texts && (announced || is_label);
    return announced || column->kind == HEADING_LABEL; /* a time, or a sample's number */
}

void long_detector_init(struct long_detector *detector, const struct table_layout *layout,
                        const struct table_parse *parse)
{
    *detector = (struct long_detector){.value_column = -1};
    if (layout->shape == SHAPE_TRANSPOSED || layout->sample_columns.count == MOST_SAMPLE_COLUMNS ||
        parse->options->sample_column ||
        (layout->shape == SHAPE_WIDE && parse->options->orientation != SAMPLES_AUTO))
        return;
    for (int i = 0; i < layout->width; i++)
        if (layout->columns[i].role == COLUMN_VALUE && layout->columns[i].numbers &&
            (detector->value_column < 0 || !is_announced(&layout->columns[i])))
            detector->value_column = i;
    /* "Sample 7" is one of the many columns of a wide table, and no label. */
    bool has_few_values = layout_count_role(layout, COLUMN_VALUE) <= MOST_CANDIDATES;
    for (int announced = 1; announced >= 0; announced--)
        for (int i = 0; i < layout->width && detector->candidate_count < MOST_CANDIDATES; i++)
            if (i != detector->value_column && is_candidate(layout, i, announced) &&
                (has_few_values || !is_numeric(layout, i)))
                detector->candidates[detector->candidate_count++] = i;
}

bool long_detector_watch(struct long_detector *detector, const struct cells *cells,
                         const char *gene, int sample)
{
    if (detector->candidate_count == 0 || detector->count == MOST_WATCHED_ROWS)
        return false;
    if (index_get(&detector->genes, gene) < 0) {
        if (detector->genes.count == MOST_GENES)
            return false;
        index_add(&detector->genes, gene, detector->genes.count);
    }
    struct watched_row seen = {.gene = hash_string(gene),
                               .sample = (uint64_t)sample,
                               .value =
                                   hash_string(cell_at_or_empty(cells, detector->value_column))};
    for (int i = 0; i < detector->candidate_count; i++)
        seen.labels[i] = hash_string(cell_at_or_empty(cells, detector->candidates[i]));
    PUSH(detector->rows, detector->count, detector->capacity, seen);
    return detector->count >= FIRST_LOOK && (detector->count & (detector->count - 1)) == 0;
}

static int compare_hashes(const void *a, const void *b)
{
    uint64_t first = *(const uint64_t *)a, second = *(const uint64_t *)b;
    return (first > second) - (first < second);
}

static uint64_t mix(uint64_t hash, uint64_t part)
{
    return (hash ^ part) * 0x9e3779b97f4a7c15U + (hash >> 29);
}

/* How many rows differ in a set of enum aspect. */
static long count_distinct(const struct long_detector *detector, int candidate, unsigned aspects)
{
    uint64_t *hashes = NEW(uint64_t, detector->count);
    for (int i = 0; i < detector->count; i++) {
        const struct watched_row *seen = &detector->rows[i];
        const uint64_t parts[] = {seen->gene, seen->sample, seen->value, seen->labels[candidate]};
        for (int part = 0; part < COUNT_OF(parts); part++)
            hashes[i] = mix(hashes[i], aspects >> part & 1 ? parts[part] : 0);
    }
    qsort(hashes, (size_t)detector->count, sizeof *hashes, compare_hashes);
    long distinct = 0;
    for (int i = 0; i < detector->count; i++)
        distinct += i == 0 || hashes[i] != hashes[i - 1];
    free(hashes);
    return distinct;
}

static bool is_well_above(long count, long other)
{
    return (double)count >= WELL_ABOVE * (double)other;
}

/* The count of rows that a candidate tells apart, or 0 if it does not name samples. */
static long rows_told_apart(const struct long_detector *detector, const struct table_layout *layout,
                            int candidate, long before)
{
    long after = count_distinct(detector, candidate, GENE | SAMPLE | LABEL);
    long labels = count_distinct(detector, candidate, LABEL);
    bool is_shared = is_well_above(count_distinct(detector, candidate, GENE | LABEL), labels);
    int column = detector->candidates[candidate];
    if (is_announced(&layout->columns[column])) {
        bool splits = layout->shape == SHAPE_LONG ? after > before : is_well_above(after, before);
        bool cannot_be_shared = detector->genes.count == 1 && !is_numeric(layout, column);
        bool is_telling = !is_numeric(layout, column) || after * 2 > before * labels;
        return splits && is_telling && (is_shared || cannot_be_shared) ? after : 0;
    }
    /* Without a heading to go by, each row must be told apart, or each gene have each label. */
    bool is_complete = after * 100 >= detector->count * NEARLY_ALL_PERCENT ||
                       (after == before * labels && detector->count % after == 0);
    return is_well_above(after, before) && is_shared && is_complete ? after : 0;
}

int long_detector_find(const struct long_detector *detector, const struct table_layout *layout)
{
    if (detector->count == 0)
        return -1;
    long before = count_distinct(detector, 0, GENE | SAMPLE), most = 0;
    /* Joining a table to a list of pathways repeats its genes, but with the same values. */
    if (count_distinct(detector, 0, GENE | SAMPLE | VALUE) == before)
        return -1;
    int best = -1;
    for (int i = 0; i < detector->candidate_count; i++) {
        long told_apart = rows_told_apart(detector, layout, i, before);
        if (told_apart > most) {
            most = told_apart;
            best = detector->candidates[i];
        }
    }
    return best;
}

void long_detector_free(struct long_detector *detector)
{
    index_free(&detector->genes);
    free(detector->rows);
}
