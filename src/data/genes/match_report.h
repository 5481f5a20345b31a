/* Says how each match was made, and which ones deserve a second look. */
#ifndef BINSTEP_DATA_GENES_MATCH_REPORT_H
#define BINSTEP_DATA_GENES_MATCH_REPORT_H

#include "data/genes/search.h"

/* Sets each match's `how`. `found` tells which of search.sought have rows, and `refused` which
 * nodes were denied a row that is spelled like them. */
void match_report(const struct search *search, const bool *found, const bool *refused,
                  struct match *matches, struct strings *warnings);

#endif
