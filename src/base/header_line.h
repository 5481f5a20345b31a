/* Finds a table's header among its first lines, below any titles and comments. */
#ifndef BINSTEP_BASE_HEADER_LINE_H
#define BINSTEP_BASE_HEADER_LINE_H

#include "base/bounds.h"
#include "base/cells.h"
#include "base/input.h"

struct header_line {
    int position; /* among the lines; -1 if there is no header */
    long number;  /* in the file; 0 if there is none */
    char separator;
    struct cells cells; /* without a leading # */
    char *text;         /* which the cells point into */
};

/* How surely a line is the header, from 0 for not at all; or IS_DATA, which ends the search. */
typedef int header_judge(void *context, const struct header_line *candidate);
#define IS_DATA (-1)

/* Takes the line that is judged best, and of equals the first. A comment may be the header, as in a
 * VCF, but only just above the rows, and if no other line is. Release with header_line_free(). */
struct header_line header_line_find(const struct line *lines, int count, header_judge *judge,
                                    void *context);
/* R writes no heading over its row names. If every line below has one cell more than the header,
 * adds an empty heading. Unless `may_be_words`, those cells must be row numbers. */
void header_line_allow_row_names(struct header_line *header, const struct line *lines, int count,
                                 bool may_be_words);
void header_line_free(struct header_line *header);

bool is_comment_line(const char *text);
bool is_blank_line(const char *text);

#endif
