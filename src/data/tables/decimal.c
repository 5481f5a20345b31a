#include "data/tables/decimal.h"

#include <math.h>
#include <string.h>

static enum decimal mark_shown(struct parsed_cell reading)
{
    if (reading.kind != CELL_NUMBER || isnan(reading.with_point) == isnan(reading.with_comma))
        return DECIMAL_AUTO;
    return isnan(reading.with_comma) ? DECIMAL_POINT : DECIMAL_COMMA;
}

void decimals_init(struct decimals *decimals, const struct table_layout *layout,
                   const struct table_parse *parse)
{
    int votes[3] = {0};
    const struct preview *preview = parse->preview;
    for (int row = layout->first_row; row < preview->count; row++)
        for (int i = 0; i < layout->width && i < preview->rows[row].cells.count; i++)
            if (layout->columns[i].role == COLUMN_VALUE)
                votes[mark_shown(number_read(preview->rows[row].cells.items[i]))]++;
    *decimals = (struct decimals){.mark = (enum decimal)parse->options->decimal};
    if (decimals->mark == DECIMAL_AUTO && votes[DECIMAL_POINT] + votes[DECIMAL_COMMA] > 0)
        decimals->mark =
            votes[DECIMAL_COMMA] > votes[DECIMAL_POINT] ? DECIMAL_COMMA : DECIMAL_POINT;
}

static const char *fault_of(const char *text)
{
    if (looks_like_date(text))
        return "is a date, which a spreadsheet may have made of a number; type the number again";
    if (*text == '=')
        return "is a formula that was never calculated; open the file in a spreadsheet and save it";
    return "is neither a number nor a missing value; correct it, or write NA";
}

bool decimals_read(struct decimals *decimals, const struct table_parse *parse, const char *cell,
                   long line, int column, double *value)
{
    struct parsed_cell reading = number_read(cell);
    if (reading.kind == CELL_TEXT)
        return survey_failure(parse, line, "'%.40s' in column %d %s", cell, column + 1,
                              fault_of(cell));
    if (decimals->mark == DECIMAL_AUTO) {
        decimals->mark = mark_shown(reading);
        decimals->assumed_wrongly = decimals->mark == DECIMAL_COMMA && decimals->doubt_line;
    }
    *value = decimals->mark == DECIMAL_COMMA ? reading.with_comma : reading.with_point;
    if (reading.kind == CELL_MISSING)
        return true;
    if (isnan(*value))
        return survey_failure(parse, line,
                              "'%.40s' in column %d does not fit the decimal %s of the table; use "
                              "one decimal mark, or give --decimal",
                              cell, column + 1,
                              decimals->mark == DECIMAL_COMMA ? "comma" : "point");

    decimals->has_whole_numbers |= reading.with_point == reading.with_comma;
    if (mark_shown(reading) != DECIMAL_AUTO || reading.with_point == reading.with_comma)
        return true;
    bool is_grouped = fabs(*value) >= 1000;
    if (!decimals->doubt_line || (is_grouped && !decimals->doubt_is_grouped)) {
        decimals->doubt_line = line;
        decimals->doubt_is_grouped = is_grouped;
        snprintf(decimals->doubt, sizeof decimals->doubt, "%s", cell);
    }
    return true;
}

bool decimals_finish(const struct decimals *decimals, const struct table_layout *layout,
                     const struct table_parse *parse)
{
    /* "1.234" is taken at face value, except beside whole numbers in a file with semicolons. */
    bool may_be_grouped = layout->separator == ';' && decimals->has_whole_numbers;
    if (decimals->mark == DECIMAL_AUTO && decimals->doubt_line &&
        (decimals->doubt_is_grouped || may_be_grouped))
        return survey_failure(
            parse, decimals->doubt_line,
            "'%s' is ambiguous, since its mark may set off decimals or thousands; "
            "give --decimal comma or --decimal point",
            decimals->doubt);
    if (decimals->doubt_is_grouped && parse->options->decimal == DECIMAL_AUTO)
        strings_addf(parse->warnings,
                     "line %ld: the mark in '%s' is read as setting off thousands (--decimal)",
                     decimals->doubt_line, decimals->doubt);
    strings_addf(parse->guesses, "decimal mark: %s (--decimal)",
                 decimals->mark == DECIMAL_COMMA ? "comma" : "point");
    return true;
}
