#include "data/tables/styles.h"

#include <string.h>
#include <time.h>

#include "base/memory.h"
#include "data/tables/number.h"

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

void styles_note(struct styles *styles, const struct xml_element *element)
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

bool styles_show_date(const struct styles *styles, const char *style)
{
    int position;
    return parse_count(style, &position) && position < styles->count && styles->is_date[position];
}

void styles_write_date(const struct styles *styles, struct text *cell)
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

void styles_free(struct styles *styles)
{
    index_free(&styles->date_formats);
    free(styles->is_date);
}
