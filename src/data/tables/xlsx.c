#include "data/tables/xlsx.h"

#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "base/path.h"
#include "base/utf8.h"
#include "base/xml.h"

#define MOST_COLUMNS 16384 /* the format's own limit */

struct workbook {
    struct sheet *sheet;
    const struct input *archive;
    struct error *error;
    struct strings relations, parts; /* by sheet: its relation's id, and its file */
    int first_visible;
    struct strings shared; /* the texts that cells refer to by number */

    struct text row, cell;
    long row_number;
    int tabs, column; /* the tabs written so far, and the open cell's column */
    bool cell_is_shared, cell_is_boolean;
    bool found_cells;
};

static const char *attribute(const struct xml_element *element, const char *name)
{
    const char *value = xml_attribute(element, name);
    return value ? value : "";
}

static bool damaged(const struct workbook *book, const char *cause)
{
    return failure_at(book->error, book->sheet->path, book->row_number,
                      "the workbook %s; save it again, or as text", cause);
}

static bool start_cell(struct workbook *book, const struct xml_element *element)
{
    int column = 0;
    for (const char *at = attribute(element, "r"); *at >= 'A' && *at <= 'Z'; at++)
        column = MIN(column * 26 + (*at - 'A' + 1), MOST_COLUMNS + 1);
    column = column ? column - 1 : book->column + 1;
    if (column <= book->column || column >= MOST_COLUMNS)
        return damaged(book, "has a cell out of place");
    book->column = column;
    book->cell_is_shared = strcmp(attribute(element, "t"), "s") == 0;
    book->cell_is_boolean = strcmp(attribute(element, "t"), "b") == 0;
    text_truncate(&book->cell, 0);
    return true;
}

static bool end_cell(struct workbook *book)
{
    const char *value = text_string(&book->cell);
    int position;
    if (!*value)
        return true;
    if (book->cell_is_shared && (!parse_count(value, &position) || position >= book->shared.count))
        return damaged(book, "refers to a text that it lacks");
    value = book->cell_is_shared    ? book->shared.items[position]
            : book->cell_is_boolean ? (*value == '1' ? "TRUE" : "FALSE")
                                    : utf8_make_printable(book->cell.data);
    for (; book->tabs < book->column; book->tabs++)
        text_add(&book->row, "\t");
    text_add(&book->row, value);
    return book->row.length <= LIMIT_LINE_BYTES || damaged(book, "has a row past the length limit");
}

static void start_row(struct workbook *book, const struct xml_element *element)
{
    int number;
    book->row_number =
        parse_count(attribute(element, "r"), &number) ? number : book->row_number + 1;
    book->tabs = 0;
    book->column = -1;
    text_truncate(&book->row, 0);
}

static bool end_row(struct workbook *book)
{
    if (book->row.length == 0)
        return true;
    book->found_cells = true;
    struct line line = {book->row.data, book->row.length, book->row_number, true};
    return book->sheet->take(book->sheet->context, &line);
}

static void add_sheet(struct workbook *book, const struct xml_element *element)
{
    if (book->first_visible < 0 && !find_folded(attribute(element, "state"), "hidden"))
        book->first_visible = book->relations.count;
    strings_add(&book->sheet->names, attribute(element, "name"));
    strings_add(&book->relations, attribute(element, "id"));
    strings_add(&book->parts, "");
}

static void add_relation(struct workbook *book, const struct xml_element *element)
{
    int position = strings_find(&book->relations, attribute(element, "Id"));
    char *suffix = string_format("sheets/%s", path_name(attribute(element, "Target")));
    const char *part = input_member(book->archive, suffix);
    if (position >= 0 && part)
        replace_string(&book->parts.items[position], part);
    free(suffix);
}

/* The parts' element names do not overlap, so one pair of handlers reads them all. */
static enum xml_answer on_start(void *context, const struct xml_element *element)
{
    struct workbook *book = context;
    if (xml_is(element, "c"))
        return start_cell(book, element) ? XML_GO_ON : XML_FAIL;
    if (xml_is(element, "row"))
        start_row(book, element);
    else if (xml_is(element, "si"))
        text_truncate(&book->cell, 0);
    else if (xml_is(element, "sheet") && book->relations.count < LIMIT_ARCHIVE_MEMBERS)
        add_sheet(book, element);
    else if (xml_is(element, "Relationship"))
        add_relation(book, element);
    return xml_is(element, "rPh") ? XML_SKIP_CONTENT : XML_GO_ON; /* a phonetic guide */
}

static bool on_end(void *context, const struct xml_element *element)
{
    struct workbook *book = context;
    if ((xml_is(element, "v") || xml_is(element, "t")) && book->cell.length < LIMIT_NAME_BYTES)
        text_add(&book->cell, element->text);
    if (xml_is(element, "si")) {
        strings_addf(&book->shared, "%.*s", LIMIT_NAME_BYTES, text_string(&book->cell));
        return book->shared.count <= LIMIT_GENE_NAMES ||
               damaged(book, "is past the limit on texts");
    }
    return xml_is(element, "c") ? end_cell(book) : !xml_is(element, "row") || end_row(book);
}

/* A part that is absent has nothing to add. */
static bool read_part(struct workbook *book, const char *suffix)
{
    const char *part = *suffix ? input_member(book->archive, suffix) : NULL;
    if (!part)
        return true;
    struct input *input =
        input_open_member(book->sheet->path, part, book->sheet->progress, book->error);
    bool ok = input && xml_read(input, &(struct xml_handler){on_start, on_end, book}, book->error);
    input_close(input);
    return ok;
}

static bool choose_sheet(struct workbook *book)
{
    struct sheet *sheet = book->sheet;
    sheet->chosen =
        sheet->wanted ? strings_pick(&sheet->names, sheet->wanted) : MAX(book->first_visible, 0);
    if (sheet->chosen >= 0)
        return true;
    struct text names = {0};
    strings_join(&sheet->names, 10, &names);
    error_set(book->error, sheet->path, 0, "has no sheet '%s'; give --sheet one of %s",
              sheet->wanted, text_string(&names));
    text_free(&names);
    return false;
}

static bool read_cells(struct workbook *book)
{
    struct sheet *sheet = book->sheet;
    for (; sheet->chosen < book->parts.count; sheet->chosen++) {
        book->row_number = 0;
        if (!read_part(book, book->parts.items[sheet->chosen]))
            return false;
        if (book->found_cells || sheet->wanted)
            break;
    }
    return book->found_cells || failure_at(book->error, sheet->path, 0,
                                           "the sheet is empty; choose another with --sheet");
}

bool xlsx_read(struct sheet *sheet, const struct input *archive, struct error *error)
{
    struct workbook book = {sheet, archive, error, .first_visible = -1};
    bool ok = read_part(&book, "xl/workbook.xml") && read_part(&book, "workbook.xml.rels") &&
              choose_sheet(&book) && read_part(&book, "sharedStrings.xml") && read_cells(&book);
    strings_free(&book.relations);
    strings_free(&book.parts);
    strings_free(&book.shared);
    text_free(&book.row);
    text_free(&book.cell);
    return ok;
}
