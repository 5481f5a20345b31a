/* The room that text takes in a picture, in Helvetica or a font of the same widths. */
#ifndef BINSTEP_DRAW_PICTURE_LETTERING_H
#define BINSTEP_DRAW_PICTURE_LETTERING_H

#include "base/text.h"

#define PICTURE_FONTS "Helvetica, Arial, 'Liberation Sans', sans-serif"

/* In pixels, at a font size in pixels. It is enough for bold type too. */
double lettering_width(const char *text, double size);
/* Adds the text as lines no wider than `width`, broken between words where it can be. */
void lettering_wrap(const char *text, double size, double width, struct strings *lines);

#endif
