#include "export/svg_sheet.h"

#include <math.h>

#include "base/utf8.h"
#include "draw/picture/lettering.h"

#define MARGIN 16.0
#define LEGEND_ROW 26.0
#define LONGEST_LINE 100 /* in units of the size */

void markup_add_text(struct text *markup, const char *text)
{
    while (*text) {
        const char *start = text;
        uint32_t code = utf8_next(&text);
        if (code == '<' || code == '>' || code == '&' || code == '"')
            text_addf(markup, "&#%d;", (int)code);
        else if (utf8_is_printable(code))
            text_add_bytes(markup, start, (size_t)(text - start));
        else
            text_add(markup, code < ' ' ? " " : "?");
    }
}

void sheet_add_label(struct svg_sheet *sheet, double x, double y, const char *attributes,
                     const char *text)
{
    text_addf(&sheet->markup, "<text x=\"%.1f\" y=\"%.1f\"%s%s>", x, y, *attributes ? " " : "",
              attributes);
    markup_add_text(&sheet->markup, text);
    text_add(&sheet->markup, "</text>\n");
}

void sheet_add_paragraph(struct svg_sheet *sheet, double size, const char *attributes,
                         const char *text)
{
    struct strings lines = {0};
    lettering_wrap(text, size, fmin(sheet->width, LONGEST_LINE * size), &lines);
    text_addf(&sheet->markup, "<g font-size=\"%g\" %s>\n", size, attributes);
    for (int i = 0; i < lines.count; i++) {
        sheet_add_label(sheet, 0, sheet->top + size, "", lines.items[i]);
        sheet->top += 1.35 * size;
    }
    sheet_close_group(sheet);
    strings_free(&lines);
}

void sheet_open_group(struct svg_sheet *sheet, double x, double y)
{
    text_addf(&sheet->markup, "<g transform=\"translate(%.1f %.1f)\">\n", x, y);
}

void sheet_close_group(struct svg_sheet *sheet)
{
    text_add(&sheet->markup, "</g>\n");
}

void sheet_open_swatch(struct svg_sheet *sheet, double width, const char *meaning)
{
    double whole = width + 6 + lettering_width(meaning, SMALL_TYPE);
    if (sheet->used > 0 && sheet->used + whole > sheet->width) {
        sheet->used = 0;
        sheet->top += LEGEND_ROW;
    }
    double middle = sheet->top + LEGEND_ROW / 2;
    sheet_add_label(sheet, sheet->used + width + 6, middle + 4, "", meaning);
    sheet_open_group(sheet, sheet->used, middle);
    sheet->used += whole + 12;
}

void sheet_end_legend(struct svg_sheet *sheet)
{
    sheet->used = 0;
    sheet->top += LEGEND_ROW;
}

void sheet_finish(struct svg_sheet *sheet, const char *title, struct text *out)
{
    double width = ceil(sheet->width + 2 * MARGIN), height = ceil(sheet->top + 2 * MARGIN);
    text_addf(out,
              "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"%.0f\" "
              "height=\"%.0f\" viewBox=\"0 0 %.0f %.0f\" font-family=\"%s\" font-size=\"%g\">\n"
              "<title>",
              width, height, width, height, PICTURE_FONTS, SMALL_TYPE);
    markup_add_text(out, title);
    text_addf(out,
              "</title>\n<rect width=\"%.0f\" height=\"%.0f\" fill=\"white\"/>\n"
              "<g transform=\"translate(%g %g)\">\n",
              width, height, MARGIN, MARGIN);
    text_add(out, text_string(&sheet->markup));
    text_add(out, "</g>\n</svg>\n");
    text_free(&sheet->markup);
}
