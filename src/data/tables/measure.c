#include "data/tables/measure.h"

#include "data/tables/compound.h"

static void keep_only(struct layout *layout, int kept)
{
    for (int i = 0; i < layout->width; i++)
        if (layout->columns[i].role == COLUMN_VALUE)
            layout->columns[i].role = COLUMN_IGNORED;
    layout->columns[kept].role = COLUMN_VALUE;
}

bool layout_take_stated_measure(struct layout *layout, const struct survey *survey)
{
    const char *stated = survey->options->measure;
    int number;
    if (layout->shape == SHAPE_WIDE && !parse_count(stated, &number) &&
        layout_take_compound(layout, stated))
        return true;
    int column = layout_find_column(layout, survey, "--measure", stated);
    if (column >= 0)
        keep_only(layout, column);
    return column >= 0;
}

/* STAR's own table has no header: after its N_ rows come the counts under three strandings. */
static bool is_from_star(const struct layout *layout, const struct survey *survey)
{
    if (layout->header_line || layout->width != 4 || layout->columns[1].role != COLUMN_VALUE)
        return false;
    for (int row = 0; row < layout_rows(layout, survey); row++)
        if (is_one_of(layout_cell(layout, survey, row, 0), "N_unmapped|N_noFeature|N_ambiguous"))
            return true;
    return false;
}

/* -1 for a column that is no measure. */
static int rank_of(const struct layout *layout, const struct column *column)
{
    if (column->kind == HEADING_MEASURE)
        return measure_rank(column->name);
    return layout->shape == SHAPE_LONG && column->hints & HINT_VALUE ? measure_rank("cpm") : -1;
}

/* In the output of salmon, RSEM or Cufflinks the columns are measures of a single sample. */
static int find_best_measure(const struct layout *layout)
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
        return measures * 4 >= filled ? best : -1;
    /* Beside "mock", "CoV" is a sample. */
    bool is_sure = rank_of(layout, &layout->columns[best]) <= measure_rank("count");
    return is_sure && filled <= 2 ? best : -1;
}

bool layout_choose_measure(struct layout *layout, const struct survey *survey)
{
    if (layout_count_role(layout, COLUMN_VALUE) < 2 ||
        (layout->shape == SHAPE_WIDE && layout_choose_compound(layout, survey)))
        return true;
    int best = is_from_star(layout, survey) ? 1 : find_best_measure(layout);
    if (best >= 0) {
        const char *name = layout->columns[best].name;
        keep_only(layout, best);
        strings_addf(survey->warnings,
                     "the columns measure one sample; using %s (--measure chooses another)",
                     *name ? name : "column 2, the unstranded counts");
    }
    if (best >= 0 || layout->shape != SHAPE_LONG)
        return true;
    struct text names = {0};
    layout_list_role(layout, COLUMN_VALUE, &names);
    error_set(survey->error, survey->path, layout->header_line,
              "has a row for each gene and sample, and several columns of numbers (%s); name the "
              "one to read with --measure",
              text_string(&names));
    text_free(&names);
    return false;
}
