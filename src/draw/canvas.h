/* A grid of styled characters. All drawing goes here, and knows nothing of curses. */
#ifndef BINSTEP_DRAW_CANVAS_H
#define BINSTEP_DRAW_CANVAS_H

#include <stdint.h>

#include "base/text.h"

/* A style is one role, ORed with any flags. The terminal chooses the colours. */
enum {
    ROLE_OFF, /* The first three are indexed by a value. */
    ROLE_ON,
    ROLE_NA,
    ROLE_PLAIN,
    ROLE_FAINT,   /* frames, and edges of no present interest */
    ROLE_ACCENT,  /* keys, and the edges of the selection */
    ROLE_ACTIVE,  /* what this step did, and the edges that it used */
    ROLE_WARNING, /* confusions and errors */
    ROLE_COUNT,
    ROLE_MASK = 0x0f,
    STYLE_BOLD = 0x10,
    STYLE_REVERSE = 0x20,
    STYLE_UNDERLINE = 0x40,
};

struct cell {
    uint32_t code; /* 0 in the right half of a wide character */
    int style;
};

struct canvas {
    int width, height;
    bool ascii; /* symbols are spelled out in ASCII, and other characters become '?' */
    struct cell *cells;
};

/* A rectangle of a canvas, passed by value. Drawing is relative to it and clipped by it. */
struct pane {
    struct canvas *canvas;
    int x, y, width, height;
};

/* Gives the canvas a size and blanks it. Returns all of it. */
struct pane canvas_reset(struct canvas *canvas, int width, int height);
void canvas_free(struct canvas *canvas);
/* Appends the rows as text, without trailing blanks. */
void canvas_dump(const struct canvas *canvas, struct text *out);

/* The part of `pane` that the given rectangle covers. */
struct pane pane_part(struct pane pane, int x, int y, int width, int height);
void pane_fill(struct pane pane, int style, uint32_t code);
bool pane_is_blank(struct pane pane, int x, int y);
/* Fills the pane from another canvas, from that row on. */
void pane_copy(struct pane pane, const struct canvas *from, int first_row);
void pane_restyle(struct pane pane, int flags);

/* One character in one cell, even in ASCII. */
void draw_char(struct pane pane, int x, int y, int style, uint32_t code);
/* These return the column after the text. */
int draw_text(struct pane pane, int x, int y, int style, const char *text);
int draw_textf(struct pane pane, int x, int y, int style, const char *format, ...) PRINTF_LIKE(5);
/* Text wider than `width` loses its middle to an ellipsis, since long names differ at the end. */
int draw_fitted(struct pane pane, int x, int y, int width, int style, const char *text);
/* Wraps at spaces and newlines, from column `x` on each row. Returns the row after the text. */
int draw_wrapped(struct pane pane, int x, int y, int style, const char *text);

/* The same, but text that runs past the bottom of the pane ends in an ellipsis. */
int draw_paragraph(struct pane pane, int x, int y, int style, const char *text);

/* The rows that `text` takes when it is wrapped. */
int wrapped_height(struct canvas *canvas, int width, const char *text);
/* The columns that `text` takes. */
int text_width(const struct canvas *canvas, const char *text);

#endif
