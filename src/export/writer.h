/* A format that results are written in. Each is one file, and one row in writers.h. */
#ifndef BINSTEP_EXPORT_WRITER_H
#define BINSTEP_EXPORT_WRITER_H

#include <stdio.h>

#include "session/results.h"

struct export_request {
    int writer; /* an enum writer_id */
    const int *samples;
    int sample_count;
    const char *path;    /* NULL for standard output */
    const bool *margins; /* see struct evidence */
};

/* What a writer works with. */
struct export
{
    struct study *study;
    const struct export_request *request;
    FILE *stream;
    struct strings *notes; /* what the user should know of the result */
    struct progress *progress;
    struct error *error;
};

/* A line of the interface's list. */
struct offer {
    bool all_samples;
    const char *suffix, *description;
};

/* Any of the functions may be NULL. */
struct writer {
    const char *name;
    struct offer offers[2];
    bool holds_one_sample;
    bool reads_inputs;     /* again, so a change on disk matters */
    const char *companion; /* the writer whose file goes with this one's, or NULL */

    bool (*begin)(struct export *export);
    bool (*write_sample)(struct export *export, const struct solution *solution);
    /* By now results_get() has every sample. */
    bool (*finish)(struct export *export);
};

#endif
