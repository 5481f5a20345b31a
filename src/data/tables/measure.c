#include "data/tables/measure.h"

#include <string.h>

#include "base/memory.h"
#include "data/tables/layout.h"
#include "data/tables/values.h"

#define PUNCTUATION " _.:-|()[]"
#define COLUMNS_PER_MEASURE 4 /* With more, they are samples that happen to be so named. */

/* A heading such as "LFQ intensity liver": a measure, and the sample that it is of. */
struct compound_heading {
    int rank;
    char *measure, *sample; /* NULL for other headings */
};

/* The heading without the phrase, which leaves the sample's name. The caller frees it. */
static char *without_phrase(const char *heading, const struct phrase *phrase)
{
    int before = phrase->from;
    while (before > 0 && strchr(PUNCTUATION, heading[before - 1]))
        before--;
    const char *after = heading + phrase->to + strspn(heading + phrase->to, PUNCTUATION);
    return string_format("%.*s%s%s", before, heading, before && *after ? " " : "", after);
}

static struct compound_heading split_heading(const struct column *column)
{
    struct phrase phrase;
    struct compound_heading part = {.rank = -1};
    if (column->role == COLUMN_VALUE && column->kind != HEADING_MEASURE)
        part.rank = measure_within(column->name, &phrase);
    if (part.rank >= 0) {
        part.measure = xstrdup(phrase.letters);
        part.sample = without_phrase(column->name, &phrase);
    }
    return part;
}

static bool is_same_measure(const struct compound_heading *part,
                            const struct compound_heading *other)
{
    return part->measure && other->measure && strcmp(part->measure, other->measure) == 0;
}

static bool some_sample_has_two_measures(const struct table_layout *layout,
                                         const struct compound_heading *parts)
{
    struct index samples = {0};
    bool found = false;
    for (int i = 0; i < layout->width && !found; i++) {
        int earlier = parts[i].sample ? index_get(&samples, parts[i].sample) : -1;
        if (earlier >= 0)
            found = !is_same_measure(&parts[earlier], &parts[i]);
        else if (parts[i].sample)
            index_add(&samples, parts[i].sample, i);
    }
    index_free(&samples);
    return found;
}

static bool is_protein_table(const struct table_layout *layout)
{
    for (int i = 0; i < layout->width; i++)
        if (layout->columns[i].hints & HINT_PROTEIN)
            return true;
    return false;
}

/* "copies, a FPKM, b FPKM": the few columns before a block of one measure are not part of it. */
static bool ends_in_block(const struct table_layout *layout, const struct compound_heading *parts,
                          int first)
{
    int before = 0, block = 0;
    for (int i = 0; i < layout->width; i++) {
        if (layout->columns[i].role != COLUMN_VALUE)
            continue;
        if (i > first && !is_same_measure(&parts[i], &parts[first]))
            return false;
        before += i < first;
        block += i >= first;
    }
    return block > before && parts[first].rank <= measure_rank("FPKM"); /* not "low intensity" */
}

static void keep_parts(struct table_layout *layout, const struct table_parse *parse,
                       const struct compound_heading *parts, int best)
{
    bool has_other_measures = false;
    for (int i = 0; i < layout->width; i++) {
        struct column *column = &layout->columns[i];
        if (column->role != COLUMN_VALUE || is_same_measure(&parts[i], &parts[best]))
            continue;
        if (parts[i].measure || column->kind == HEADING_MEASURE) {
            column->role = COLUMN_IGNORED;
            has_other_measures = true;
        } else {
            column_leave_out(column);
        }
    }
    if (!has_other_measures)
        return;
    strings_addf(parse->warnings,
                 "each sample has several measures; using those like '%.60s' (--measure chooses "
                 "another)",
                 layout->columns[best].name);
    for (int i = 0; i < layout->width; i++)
        if (layout->columns[i].role == COLUMN_VALUE)
            replace_string(&layout->columns[i].name, parts[i].sample);
}

static bool layout_choose_compound(struct table_layout *layout, const struct table_parse *parse)
{
    struct compound_heading *parts = NEW(struct compound_heading, layout->width);
    int best = -1, best_rank = measure_rank("");
    for (int i = 0; i < layout->width; i++) {
        const struct column *column = &layout->columns[i];
        if (column->role == COLUMN_VALUE && column->kind == HEADING_MEASURE)
            best_rank = MIN(best_rank, measure_rank(column->name));
        parts[i] = split_heading(column);
        if (parts[i].measure && (best < 0 || parts[i].rank < parts[best].rank))
            best = i;
    }
    bool found = best >= 0 && parts[best].rank <= MIN(best_rank, measure_rank("count")) &&
                 (is_protein_table(layout) || some_sample_has_two_measures(layout, parts) ||
                  ends_in_block(layout, parts, best));
    if (found)
        keep_parts(layout, parse, parts, best);
    for (int i = 0; i < layout->width; i++) {
        free(parts[i].measure);
        free(parts[i].sample);
    }
    free(parts);
    return found;
}

/* Does a heading hold the wanted words beside a sample's name? "Intensity" does not ask for
 * "LFQ intensity". */
static bool is_part_wanted(const struct column *column, const struct words *wanted,
                           struct phrase *phrase)
{
    struct words words;
    struct phrase known;
    words_split(&words, column->name);
    if (column->role != COLUMN_VALUE || column->kind != HEADING_UNKNOWN ||
        words_are(&words, wanted->letters) || !words_hold(&words, wanted->letters, phrase))
        return false;
    return measure_within(column->name, &known) < 0 || !strstr(known.letters, phrase->letters) ||
           strcmp(known.letters, phrase->letters) == 0;
}

static bool layout_take_compound(struct table_layout *layout, const char *stated)
{
    struct words wanted;
    struct phrase phrase;
    words_split(&wanted, stated);
    int count = 0;
    bool names_a_column = false, is_protein = is_protein_table(layout);
    for (int i = 0; i < layout->width; i++) {
        count += is_part_wanted(&layout->columns[i], &wanted, &phrase);
        names_a_column |= compare_folded(layout->columns[i].name, stated) == 0;
    }
    /* MaxQuant's bare "Intensity" is the sum over its samples. */
    bool is_sum = is_protein && heading_kind(stated) == HEADING_MEASURE;
    if (count == 0 || (names_a_column && !is_sum))
        return false;
    for (int i = 0; i < layout->width; i++) {
        struct column *column = &layout->columns[i];
        if (is_part_wanted(column, &wanted, &phrase)) {
            char *sample = without_phrase(column->name, &phrase);
            free(column->name);
            column->name = sample;
        } else if (column->role == COLUMN_VALUE) {
            column->role = COLUMN_IGNORED;
        }
    }
    return true;
}

static void keep_only(struct table_layout *layout, int kept)
{
    for (int i = 0; i < layout->width; i++)
        if (layout->columns[i].role == COLUMN_VALUE)
            layout->columns[i].role = COLUMN_IGNORED;
    layout->columns[kept].role = COLUMN_VALUE;
}

bool layout_take_stated_measure(struct table_layout *layout, const struct table_parse *parse)
{
    const char *stated = parse->options->measure;
    int number;
    if (layout->shape == SHAPE_WIDE && !parse_count(stated, &number) &&
        layout_take_compound(layout, stated))
        return true;
    int column = layout_find_column(layout, parse, "--measure", stated);
    if (column >= 0)
        keep_only(layout, column);
    return column >= 0;
}

/* STAR's own table has no header: after its N_ rows come the counts under three strandings. */
static bool is_from_star(const struct table_layout *layout, const struct table_parse *parse)
{
    if (layout->header_line || layout->width != 4 || layout->columns[1].role != COLUMN_VALUE)
        return false;
    for (int row = 0; row < layout_rows(layout, parse); row++)
        if (is_one_of(layout_cell(layout, parse, row, 0), "N_unmapped|N_noFeature|N_ambiguous"))
            return true;
    return false;
}

/* -1 for a column that is no measure. */
static int rank_of(const struct table_layout *layout, const struct column *column)
{
    if (column->kind == HEADING_MEASURE)
        return measure_rank(column->name);
    return layout->shape == SHAPE_LONG && column->hints & HINT_VALUE ? measure_rank("cpm") : -1;
}

/* In the output of salmon, RSEM or Cufflinks the columns are measures of a single sample. */
static int find_best_measure(const struct table_layout *layout)
{
    int best = -1, measures = 0, filled = 0;
    for (int i = 0; i < layout->width; i++) {
        const struct column *column = &layout->columns[i];
        if (column->role != COLUMN_VALUE || (!column->numbers && column->kind != HEADING_MEASURE))
            continue;
        filled++;
        int rank = rank_of(layout, column);
        measures += rank >= 0;
        if (rank >= 0 && (best < 0 || rank < rank_of(layout, &layout->columns[best])))
            best = i;
    }
    if (best < 0 || layout->shape == SHAPE_LONG)
        return best;
    if (measures > 1)
        return measures * COLUMNS_PER_MEASURE >= filled ? best : -1;
    /* Beside "mock", "CoV" is a sample. */
    bool is_sure = rank_of(layout, &layout->columns[best]) <= measure_rank("count");
    return is_sure && filled <= 2 ? best : -1;
}

bool layout_choose_measure(struct table_layout *layout, const struct table_parse *parse)
{
    if (layout_count_role(layout, COLUMN_VALUE) < 2 ||
        (layout->shape == SHAPE_WIDE && layout_choose_compound(layout, parse)))
        return true;
    int best = is_from_star(layout, parse) ? 1 : find_best_measure(layout);
    if (best >= 0) {
        const char *name = layout->columns[best].name;
        keep_only(layout, best);
        strings_addf(parse->warnings,
                     "the columns measure one sample; using %s (--measure chooses another)",
                     *name ? name : "column 2, the unstranded counts");
    }
    if (best >= 0 || layout->shape != SHAPE_LONG)
        return true;
    struct text names = {0};
    layout_list_role(layout, COLUMN_VALUE, &names);
    error_set(parse->error, parse->path, layout->header_line,
              "has a row for each gene and sample, and several columns of numbers (%s); name the "
              "one to read with --measure",
              text_string(&names));
    text_free(&names);
    return false;
}
