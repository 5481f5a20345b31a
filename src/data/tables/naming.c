#include "data/tables/naming.h"

#include "base/memory.h"
#include "base/output.h"
#include "base/utf8.h"

/* R leaves out the heading of the row names, and others write one heading too many. */
static bool find_shift(const struct layout *layout, const struct survey *survey,
                       const struct preview_row *header, int *shift)
{
    const struct cells *cells = &header->cells;
    int filled = cells_filled(cells), data_cells = preview_usual_width(survey->preview);
    bool first_is_named = names_rows(heading_kind(cells->items[0]));
    bool first_is_empty = !*cells->items[0];
    bool ends_in_blanks = filled < layout->width && cells->count >= layout->width;
    bool first_heads_keys = first_is_named && !is_numeric(layout, 0) && is_numeric(layout, 1);
    bool names_keys_twice = first_is_named && names_rows(heading_kind(cell_at_or_empty(cells, 1)));
    *shift = 0;
    if (survey->is_workbook || (ends_in_blanks && (first_is_named || first_is_empty)))
        return true;
    if (filled == layout->width - 1 && !first_heads_keys)
        *shift = 1;
    else if (filled == data_cells + 1 && (first_is_empty || names_keys_twice))
        *shift = -1;
    else if (filled == data_cells + 1 && layout->separator != ' ')
        strings_addf(survey->warnings,
                     "line %ld has one heading too many; the last, '%.40s', is ignored",
                     header->line.number, cells->items[filled - 1]);
    else if (filled < layout->width || filled > data_cells)
        return survey_failure(survey, header->line.number,
                              "the header has %d cells but the rows have %d; quote cells that hold "
                              "the separator, or give --header",
                              filled, filled < layout->width ? layout->width : data_cells);
    return true;
}

bool layout_name_columns(struct layout *layout, const struct survey *survey,
                         const struct preview_row *header)
{
    int shift = 0;
    if (header && !find_shift(layout, survey, header, &shift))
        return false;
    if (header) { /* A column without any value still counts if it has a heading. */
        int width = cells_filled(&header->cells) + shift;
        if (!survey->is_workbook)
            width = MIN(width, preview_usual_width(survey->preview));
        layout->columns =
            xrealloc(layout->columns, (size_t)MAX(width, layout->width), sizeof(struct column));
        while (layout->width < width)
            layout->columns[layout->width++] = (struct column){0};
        layout->header_line = header->line.number;
    }
    for (int i = 0; i < layout->width; i++) {
        const char *name = header ? cell_at_or_empty(&header->cells, i - shift) : "";
        layout->columns[i].name = utf8_make_printable(xstrdup(cell_unguarded(name)));
        layout->columns[i].kind = heading_kind(name);
    }
    static const char *const remarks[] = {", one cell too long", "", ", one cell short"};
    if (header)
        strings_addf(survey->guesses, "header: line %ld%s (--header)", layout->header_line,
                     remarks[shift + 1]);
    else
        strings_add(survey->guesses, "header: none (--header)");
    return true;
}
