#include "data/tables/layout.h"

#include <math.h>

#include "base/memory.h"

int layout_rows(const struct table_layout *layout, const struct table_parse *parse)
{
    return parse->preview->count - layout->first_row;
}

const char *layout_cell(const struct table_layout *layout, const struct table_parse *parse, int row,
                        int column)
{
    return cell_at_or_empty(&parse->preview->rows[layout->first_row + row].cells, column);
}

void layout_count_kinds(struct table_layout *layout, const struct preview *preview)
{
    for (int column = 0; column < layout->width; column++)
        layout->columns[column].numbers = layout->columns[column].texts = 0;
    for (int i = layout->first_row; i < preview->count; i++) {
        const struct preview_row *row = &preview->rows[i];
        int count = row->numbers ? MIN(layout->width, row->cells.count) : 0;
        for (int column = 0; column < count; column++) {
            layout->columns[column].numbers += row->kinds[column] == CELL_NUMBER;
            layout->columns[column].texts += row->kinds[column] == CELL_TEXT;
        }
    }
}

static bool is_fraction(const char *cell)
{
    double value = number_guess(cell);
    return !isnan(value) && value != floor(value);
}

static void describe_column(struct table_layout *layout, const struct table_parse *parse,
                            int position)
{
    struct column *column = &layout->columns[position];
    struct index seen = {0};
    column->hints = heading_hints(column->name);
    for (int row = 0; row < layout_rows(layout, parse); row++) {
        const char *cell = layout_cell(layout, parse, row, position);
        column->fractions += column->numbers && is_fraction(cell);
        if (!column->texts || index_get(&seen, cell) >= 0)
            continue;
        index_add(&seen, cell, row);
        column->hits += matcher_knows(parse->matcher, cell, false);
    }
    column->distinct = seen.count;
    index_free(&seen);
}

void layout_describe_columns(struct table_layout *layout, const struct table_parse *parse)
{
    for (int i = 0; i < layout->width; i++)
        describe_column(layout, parse, i);
}

bool number_follows(const char *before, const char *cell)
{
    int first, second;
    return parse_count(before, &first) && parse_count(cell, &second) && second - 1 == first;
}

bool layout_counts_rows(const struct table_layout *layout, const struct table_parse *parse,
                        int column)
{
    for (int row = 1; row < layout_rows(layout, parse); row++)
        if (!number_follows(layout_cell(layout, parse, row - 1, column),
                            layout_cell(layout, parse, row, column)))
            return false;
    return layout_rows(layout, parse) > 2;
}

int layout_count_role(const struct table_layout *layout, enum column_role role)
{
    int count = 0;
    for (int i = 0; i < layout->width; i++)
        count += layout->columns[i].role == role;
    return count;
}

void layout_list_role(const struct table_layout *layout, enum column_role role, struct text *out)
{
    struct strings names = {0};
    for (int i = 0; i < layout->width; i++) {
        const struct column *column = &layout->columns[i];
        if (column->role == role && *column->name)
            strings_add(&names, column->name);
        else if (column->role == role)
            strings_addf(&names, "column %d", i + 1);
    }
    strings_join(&names, 4, out);
    strings_free(&names);
}

int layout_find_column(const struct table_layout *layout, const struct table_parse *parse,
                       const char *option, const char *wanted)
{
    struct strings names = {0};
    for (int i = 0; i < layout->width; i++)
        strings_add(&names, layout->columns[i].name);
    int column = strings_pick(&names, wanted);
    if (column < 0) {
        struct text list = {0};
        strings_join(&names, 10, &list);
        error_set(parse->error, parse->path, layout->header_line,
                  "has no column '%s'; give %s a number from 1 to %d, or one of %s", wanted, option,
                  layout->width, text_string(&list));
        text_free(&list);
    }
    strings_free(&names);
    return column;
}

void layout_free(struct table_layout *layout)
{
    for (int i = 0; layout->columns && i < layout->width; i++)
        free(layout->columns[i].name);
    free(layout->columns);
}
