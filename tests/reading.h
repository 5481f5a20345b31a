/* Reading a table against a small model, with the outcome as text. */
#ifndef BINSTEP_TESTS_READING_H
#define BINSTEP_TESTS_READING_H

#include "data/expression.h"
#include "support.h"

#define LOOP fixture_path("models/loop.bnet")
#define FIRST "12.5 1400.25 0.75 nan"
#define BOTH "first: " FIRST "; second: 3 nan 60 nan"

/* Each node's value in each sample, or the error. LOOP has TP53, MDM2, PTEN and DAMAGE. */
const char *read_file(const char *model, const char *path, const char *settings);
const char *read_text(const char *text, const char *settings);
/* The same for a request, whose model is set to LOOP: each node's first row, unscaled. */
const char *read_request(struct expression_request request);
/* Those of the last reading. */
const char *all_warnings(void);
/* A setting that names a fixture. */
const char *with_file(const char *option, const char *fixture);

#endif
