/* What surrounds a table: comments, blank rows, and the framing of GEO and GCT files. */
#ifndef BINSTEP_DATA_TABLES_ENVELOPE_H
#define BINSTEP_DATA_TABLES_ENVELOPE_H

#include "base/input.h"

/* Zero-initialize. */
struct envelope {
    char stated_separator; /* by a first line of "sep=;" */
    bool geo_table_open, geo_table_closed;
    char geo_supplement[300]; /* where GEO keeps the values of a series without a table */
    bool expects_gct_sizes;
    long gct_rows;
    int gct_annotations;
};

enum line_kind { LINE_FRAME, LINE_COMMENT, LINE_ROW };

/* Call it on every line, in order. */
enum line_kind envelope_classify(struct envelope *envelope, const struct line *line);

#endif
