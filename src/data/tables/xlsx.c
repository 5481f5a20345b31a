#include "data/tables/xlsx.h"

#include <string.h>
#include <time.h>

#include "base/bounds.h"
#include "base/index.h"
#include "base/memory.h"
#include "base/utf8.h"
#include "base/xml.h"
#include "data/tables/number.h"

#define MOST_COLUMNS 16384 /* the format's own limit */

/* Zero-initialize. */
struct styles {
    struct index date_formats; /* the ids of the workbook's own formats that show a date */
    bool *is_date;             /* by a cell's style */
    int count, capacity;
    bool in_cell_styles;
    bool counts_from_1904;
};

#define MOST_STYLES 65536 /* Excel's own limit is a little less */
#define DAY_OF_1970 25569 /* as a spreadsheet counts, from 1900 */
#define DAY_OF_1904 1462
#define LAST_DAY 2958465 /* 9999-12-31 */
#define SECONDS_A_DAY 86400

/* A day or a year, or a month by name, outside "text", [Red] and \x. A lone m may be minutes. */
static bool code_shows_date(const char *code)
{
    for (const char *at = code; *at; at++) {
        if (*at == '"' || *at == '[')
            at = strchr(at + 1, *at == '"' ? '"' : ']');
        else if (strchr("\\_*", *at) && at[1])
            at++;
        else if (strchr("dDyY", *at) || starts_with(at, "mmm") || starts_with(at, "MMM"))
            return true;
        if (!at)
            break;
    }
    return false;
}

static bool format_shows_date(const struct styles *styles, const char *id)
{
    return id && (is_one_of(id, "14|15|16|17|22") || index_get(&styles->date_formats, id) >= 0);
}

/* Give it the start of each element of the styles' part. */
static void styles_note(struct styles *styles, const struct xml_element *element)
{
    if (element->depth == 1)
        styles->in_cell_styles = xml_is(element, "cellXfs");
    if (xml_is(element, "numFmt") && element->depth == 2 &&
        styles->date_formats.count < MOST_STYLES) {
        const char *code = xml_attribute(element, "formatCode");
        const char *id = code && code_shows_date(code) ? xml_attribute(element, "numFmtId") : NULL;
        if (id)
            index_add(&styles->date_formats, id, 0);
    } else if (xml_is(element, "xf") && styles->in_cell_styles && styles->count < MOST_STYLES) {
        PUSH(styles->is_date, styles->count, styles->capacity,
             format_shows_date(styles, xml_attribute(element, "numFmtId")));
    }
}

static bool styles_show_date(const struct styles *styles, const char *style)
{
    int position;
    return parse_count(style, &position) && position < styles->count && styles->is_date[position];
}

/* Rewrites a count of days as 2024-05-01. Leaves any other text alone. */
static void styles_write_date(const struct styles *styles, struct text *cell)
{
    double day = number_guess(text_string(cell)) + (styles->counts_from_1904 ? DAY_OF_1904 : 0);
    if (!(day >= 0 && day <= LAST_DAY))
        return;
    time_t seconds = ((time_t)day - DAY_OF_1970) * SECONDS_A_DAY;
    struct tm date;
    if (!gmtime_r(&seconds, &date))
        return;
    text_truncate(cell, 0);
    text_addf(cell, "%04d-%02d-%02d", date.tm_year + 1900, date.tm_mon + 1, date.tm_mday);
}

static void styles_free(struct styles *styles)
{
    index_free(&styles->date_formats);
    free(styles->is_date);
}

enum cell_type { TYPE_NUMBER, TYPE_DATE, TYPE_BOOLEAN, TYPE_SHARED, TYPE_TEXT };

struct workbook {
    struct sheet *sheet;
    const struct input *archive;
    struct error *error;
    struct strings relations, parts; /* by sheet: its relation's id, and its file */
    int first_visible;
    const char *texts_part, *styles_part;
    struct styles styles;
    struct strings shared; /* the texts that cells refer to by number */

    struct text row, cell;
    long row_number;
    int tabs, column; /* the tabs written so far, and the open cell's column */
    enum cell_type type;
    bool is_formula, has_result;
    long formulas, zero_formulas;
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

static enum cell_type type_of(const struct workbook *book, const struct xml_element *element)
{
    const char *type = attribute(element, "t");
    if (strcmp(type, "s") == 0)
        return TYPE_SHARED;
    if (strcmp(type, "b") == 0)
        return TYPE_BOOLEAN;
    if (*type && strcmp(type, "n") != 0)
        return TYPE_TEXT;
    return styles_show_date(&book->styles, attribute(element, "s")) ? TYPE_DATE : TYPE_NUMBER;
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
    book->type = type_of(book, element);
    book->is_formula = book->has_result = false;
    text_truncate(&book->cell, 0);
    return true;
}

/* Programs write formulas without working them out. One that gave "" has been, and is text. */
static void check_formula(struct workbook *book)
{
    book->formulas++;
    book->zero_formulas += strcmp(text_string(&book->cell), "0") == 0;
    if (book->cell.length == 0 && (book->type != TYPE_TEXT || !book->has_result)) {
        text_add(&book->cell, "=formula");
        book->type = TYPE_TEXT;
    }
}

/* NULL for a shared text that is not there. */
static const char *cell_text(struct workbook *book)
{
    int position;
    if (book->type == TYPE_SHARED)
        return parse_count(book->cell.data, &position) && position < book->shared.count
                   ? book->shared.items[position]
                   : NULL;
    if (book->type == TYPE_BOOLEAN)
        return *book->cell.data == '1' ? "TRUE" : "FALSE";
    if (book->type == TYPE_DATE)
        styles_write_date(&book->styles, &book->cell);
    return utf8_make_printable(book->cell.data);
}

static bool end_cell(struct workbook *book)
{
    if (book->is_formula)
        check_formula(book);
    if (book->cell.length == 0)
        return true;
    const char *value = cell_text(book);
    if (!value)
        return damaged(book, "refers to a text that it lacks");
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

/* A target is a path from the top of the archive, or from the workbook's folder. */
static const char *find_part(const struct workbook *book, const char *target)
{
    bool is_from_top = *target == '/' || starts_with(target, "../");
    char *path = string_format("%s%s", is_from_top ? "" : "xl/", target + strspn(target, "./"));
    const char *part = *path ? input_member(book->archive, path) : NULL;
    free(path);
    return part;
}

static void add_relation(struct workbook *book, const struct xml_element *element)
{
    const char *part = find_part(book, attribute(element, "Target"));
    if (!part)
        return;
    int position = strings_find(&book->relations, attribute(element, "Id"));
    const char *type = attribute(element, "Type");
    if (position >= 0)
        replace_string(&book->parts.items[position], part);
    else if (ends_with(type, "/sharedStrings"))
        book->texts_part = part;
    else if (ends_with(type, "/styles"))
        book->styles_part = part;
}

/* The parts' element names do not overlap, so one pair of handlers reads them all. */
static enum xml_answer on_start(void *context, const struct xml_element *element)
{
    struct workbook *book = context;
    if (xml_is(element, "c"))
        return start_cell(book, element) ? XML_GO_ON : XML_FAIL;
    if (xml_is(element, "v"))
        book->has_result = true;
    else if (xml_is(element, "f"))
        book->is_formula = true;
    else if (xml_is(element, "row"))
        start_row(book, element);
    else if (xml_is(element, "si"))
        text_truncate(&book->cell, 0);
    else if (xml_is(element, "sheet") && book->relations.count < LIMIT_ARCHIVE_MEMBERS)
        add_sheet(book, element);
    else if (xml_is(element, "Relationship"))
        add_relation(book, element);
    else if (xml_is(element, "workbookPr"))
        book->styles.counts_from_1904 = is_one_of(attribute(element, "date1904"), "1|true");
    else
        styles_note(&book->styles, element);
    return xml_is(element, "rPh") ? XML_SKIP_CONTENT : XML_GO_ON; /* a phonetic guide */
}

/* Excel writes _x000D_ for a character that XML cannot hold, and _x005F_ for that underscore. */
static void add_unescaped(struct text *cell, const char *text)
{
    const size_t length = strlen("_x0000_");
    for (const char *at; (at = strstr(text, "_x00"));) {
        bool is_escape = strspn(at + 2, "0123456789ABCDEFabcdef") == 4 && at[length - 1] == '_';
        long code = is_escape ? strtol(at + 2, NULL, 16) : 0;
        is_escape &= code < 0x7f;
        char plain = (char)(code < ' ' ? ' ' : code);
        text_add_bytes(cell, text, (size_t)(at - text));
        text_add_bytes(cell, is_escape ? &plain : at, 1);
        text = at + (is_escape ? length : 1);
    }
    text_add(cell, text);
}

static bool on_end(void *context, const struct xml_element *element)
{
    struct workbook *book = context;
    if ((xml_is(element, "v") || xml_is(element, "t")) && book->cell.length < LIMIT_NAME_BYTES)
        add_unescaped(&book->cell, element->text);
    if (xml_is(element, "si")) {
        strings_addf(&book->shared, "%.*s", LIMIT_NAME_BYTES, text_string(&book->cell));
        return book->shared.count <= LIMIT_GENE_NAMES ||
               damaged(book, "is past the limit on texts");
    }
    if (xml_is(element, "c"))
        return end_cell(book);
    return !xml_is(element, "row") || end_row(book);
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
    struct workbook book = {sheet,
                            archive,
                            error,
                            .first_visible = -1,
                            .texts_part = "sharedStrings.xml",
                            .styles_part = "xl/styles.xml"};
    bool ok = read_part(&book, "xl/workbook.xml") && read_part(&book, "workbook.xml.rels") &&
              choose_sheet(&book) && read_part(&book, book.texts_part) &&
              read_part(&book, book.styles_part) && read_cells(&book);
    sheet->formulas_are_zero = book.formulas > 0 && book.zero_formulas == book.formulas;
    styles_free(&book.styles);
    strings_free(&book.relations);
    strings_free(&book.parts);
    strings_free(&book.shared);
    text_free(&book.row);
    text_free(&book.cell);
    return ok;
}
