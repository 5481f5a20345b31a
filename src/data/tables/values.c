#include "data/tables/values.h"

#include <stdio.h>
#include <string.h>

#define STRAY_WORDS_PER_NUMBER 4

/* A stray word does not stop a column from holding values: it is reported where it stands. */
static bool holds_numbers(const struct column *column)
{
    return column->numbers * STRAY_WORDS_PER_NUMBER >= column->texts &&
           (column->numbers > 0 || *column->name);
}

static bool is_annotation(const struct table_layout *layout, const struct table_parse *parse,
                          int position, bool has_chromosome)
{
    const struct column *column = &layout->columns[position];
    if (position <= parse->gct_annotations && position > 0)
        return true;
    switch (column->kind) {
    case HEADING_UNKNOWN:
    case HEADING_MEASURE:
    case HEADING_SAMPLE:
        return false;
    case HEADING_POSITION:
        return has_chromosome;
    case HEADING_LABEL: /* An index patient is a sample, but no id has a fraction. */
        if (is_one_of(column->name, "index") && column->numbers)
            return layout_counts_rows(layout, parse, position);
        return column->fractions == 0;
    default:
        return true;
    }
}

bool differ_only_in_digits(const char *a, const char *b)
{
    static const char digits[] = "0123456789";
    if (!strpbrk(a, digits) || !strpbrk(b, digits))
        return false;
    for (;; a++, b++) {
        a += strspn(a, digits);
        b += strspn(b, digits);
        if (*a != *b || !*a)
            return *a == *b;
    }
}

/* The same few words on every row, under a heading that no program made up, as R does V2. */
static bool may_be_failed_sample(const struct column *column)
{
    char stem[16] = "";
    sscanf(column->name, "%15[A-Za-z]", stem);
    return column->role != COLUMN_SAMPLE && column->kind == HEADING_UNKNOWN && !column->hits &&
           (column->distinct - column->numbers) * 2 <= column->texts &&
           !is_one_of(stem, "|V|X|Var|col|column|unnamed|field");
}

/* "s2" beside "s1" is a sample, even if its first rows all say "failed". */
static void take_namesakes(struct table_layout *layout)
{
    struct column *columns = layout->columns;
    const char *model = NULL;
    for (int i = layout->width - 1; i > layout->first_key; i--)
        if (columns[i].role == COLUMN_VALUE)
            model = columns[i].name;
    for (int i = layout->first_key + 1; model && i < layout->width; i++) {
        if (columns[i].role == COLUMN_VALUE)
            model = columns[i].name;
        else if (may_be_failed_sample(&columns[i]) && differ_only_in_digits(columns[i].name, model))
            columns[i].role = COLUMN_VALUE;
    }
}

static bool may_hold_values(const struct table_layout *layout, const struct table_parse *parse,
                            int position, bool has_chromosome)
{
    const struct column *column = &layout->columns[position];
    return column->role == COLUMN_IGNORED && holds_numbers(column) &&
           !is_annotation(layout, parse, position, has_chromosome);
}

/* What stands left of the keys is row numbers and ids, unless most of the numbers stand there. */
static void take_the_fuller_side(struct table_layout *layout, const struct table_parse *parse)
{
    bool has_chromosome = false;
    for (int i = 0; i < layout->width; i++)
        has_chromosome |= layout->columns[i].kind == HEADING_CHROMOSOME;
    int left = 0, right = 0;
    for (int i = 0; i < layout->width; i++) {
        if (!may_hold_values(layout, parse, i, has_chromosome))
            continue;
        if (i > layout->first_key) {
            layout->columns[i].role = COLUMN_VALUE;
            right++;
        } else if (*layout->columns[i].name) {
            left++;
        }
    }
    for (int i = 0; i < layout->first_key; i++) {
        bool is_taken = right == 0 || (left > right && *layout->columns[i].name);
        if (is_taken && may_hold_values(layout, parse, i, has_chromosome))
            layout->columns[i].role = COLUMN_VALUE;
    }
}

void layout_take_numbers(struct table_layout *layout, const struct table_parse *parse)
{
    take_the_fuller_side(layout, parse);
    if (layout->shape == SHAPE_WIDE)
        take_namesakes(layout);
    for (int i = 0; layout->shape == SHAPE_TRANSPOSED && i < layout->width; i++)
        if (i != layout->first_key &&
            matcher_knows(parse->matcher, layout->columns[i].name, layout->entrez_header))
            layout->columns[i].role = COLUMN_VALUE;
}

void column_leave_out(struct column *column)
{
    column->role = COLUMN_IGNORED;
    column->doubtful = column->numbers > 0;
}

int layout_count_hinted(const struct table_layout *layout, unsigned hints)
{
    int count = 0;
    for (int i = 0; i < layout->width; i++)
        count += layout->columns[i].role == COLUMN_VALUE && layout->columns[i].hints & hints;
    return count;
}

void layout_leave_out_hinted(struct table_layout *layout, unsigned hints)
{
    for (int i = 0; i < layout->width; i++)
        if (layout->columns[i].role == COLUMN_VALUE && layout->columns[i].hints & hints)
            column_leave_out(&layout->columns[i]);
}
