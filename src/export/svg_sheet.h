/* An SVG picture, filled from the top down. It has no style sheet, markers or patterns, which
 * drawing programs and word processors each read in their own way. */
#ifndef BINSTEP_EXPORT_SVG_SHEET_H
#define BINSTEP_EXPORT_SVG_SHEET_H

#include "base/text.h"

/* Okabe and Ito's, which colour-blind readers tell apart. */
#define ORANGE "#E69F00"
#define SKY_BLUE "#56B4E9"
#define BLUE "#0072B2"
#define YELLOW "#F0E442"
#define GREY "#EEEEEE"

#define SMALL_TYPE 11.0

/* Zero-initialize, and set the width. The margins lie outside it. */
struct svg_sheet {
    struct text markup;
    double width;
    double top;  /* of what comes next */
    double used; /* of the legend's last row; 0 outside a legend */
};

/* Appends text so that it stays text in XML and HTML, in an attribute too. */
void markup_add_text(struct text *markup, const char *text);

/* A line of text with its baseline at y. */
void sheet_add_label(struct svg_sheet *sheet, double x, double y, const char *attributes,
                     const char *text);
/* Wraps it, and moves on below. */
void sheet_add_paragraph(struct svg_sheet *sheet, double size, const char *attributes,
                         const char *text);
/* What is drawn until the close has its origin at x and y. */
void sheet_open_group(struct svg_sheet *sheet, double x, double y);
void sheet_close_group(struct svg_sheet *sheet);

/* Adds to the legend, and opens a group for a swatch of that width: x from 0, y around 0. */
void sheet_open_swatch(struct svg_sheet *sheet, double width, const char *meaning);
void sheet_end_legend(struct svg_sheet *sheet);

/* Appends the whole <svg> element to `out`, and frees the sheet. */
void sheet_finish(struct svg_sheet *sheet, const char *title, struct text *out);

#endif
