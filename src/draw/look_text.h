/* A look in characters, so that every view writes a value alike, with or without colour. */
#ifndef BINSTEP_DRAW_LOOK_TEXT_H
#define BINSTEP_DRAW_LOOK_TEXT_H

#include "draw/look.h"

#define LOOK_COLUMNS 4   /* the most that a value takes: "(1?)" */
#define CHANCE_COLUMNS 5 /* and a chance: " 100%" */

/* Returned by value, so it needs no freeing. */
struct look_text {
    char text[16];
};

/* "1" measured, "(1)" inferred, "1*" pinned, "1#" forced, "1?" or "(1?)" unsure, or "NA". */
struct look_text look_text(struct look look);
/* " 93%", or "" for NAN. */
struct look_text chance_text(double chance);
/* "*" for a pin, "#" for a force, "?" for an unsure value, or "". */
const char *look_mark(struct look look);
/* The canvas style: the value's colour, which an unsure value goes without. */
int look_style(struct look look);

#endif
