/* A run written out for the page, which works out nothing itself. data/page/replay.js has the
 * shape of the JSON. */
#ifndef BINSTEP_EXPORT_HTML_RUN_H
#define BINSTEP_EXPORT_HTML_RUN_H

#include <stdint.h>

#include "export/writer.h"

#define LIMIT_PAGE_STEPS 10000
#define LIMIT_PAGE_EVENTS 100000

/* The page knows a look without a chance by its number, which is below this. */
#define LOOK_NUMBERS 30
struct look look_numbered(int number);

/* Appends JSON that can stand inside a <script>, and sets a bit in looks_taken[node] for each look
 * that the node takes. Fails if the run is too long, or the work is cancelled. */
bool html_add_run(struct export *export, const struct solution *solution, struct text *json,
                  uint32_t *looks_taken);

#endif
