/* Writing files so that a failure leaves the old one whole, and cells so that they stay text. */
#ifndef BINSTEP_BASE_OUTPUT_H
#define BINSTEP_BASE_OUTPUT_H

#include <signal.h>
#include <stdio.h>

#include "base/error.h"
#include "base/text.h"

struct output {
    FILE *stream;
    char *path;      /* NULL for standard output */
    char *temporary; /* NULL where the destination is a device or a pipe */
    bool hurried;    /* set it to skip the wait for the disk: safe from a kill, not a power cut */
};

/* From now on no output may replace this file, under any of its names. input_open() calls it. */
void output_protect(const char *path);
/* Refuses a destination that is protected. */
bool output_may_replace(const char *path, struct error *error);

/* A `path` of NULL or "-" is standard output. After success, call output_close() exactly once. */
bool output_open(struct output *output, const char *path, struct error *error);
/* The same without the protection, for saving a document over the file that it was opened from. */
bool output_open_in_place(struct output *output, const char *path, struct error *error);
/* With `keep`, puts the file in place and reports any write that failed. Without, discards it,
 * leaves `error` alone and returns false: `return output_close(&out, write(...), error)`. */
bool output_close(struct output *output, bool keep, struct error *error);

/* A folder of files that appears whole or not at all. Signals that end the program wait while it
 * is open, so only write in that time. */
struct output_folder {
    char *path, *temporary;
    struct strings files;
    FILE *stream;
    int cause; /* of the first failure, as an errno value */
    sigset_t usual_signals;
};

/* Refuses a path that holds anything, since a folder may be a user's work. */
bool output_folder_is_free(const char *path, struct error *error);
/* After success, call output_folder_close() exactly once. */
bool output_folder_open(struct output_folder *folder, const char *path, struct error *error);
/* Ends the previous file and starts one. NULL once any write has failed. */
FILE *output_folder_add(struct output_folder *folder, const char *name);
/* As output_close(). */
bool output_folder_close(struct output_folder *folder, bool keep, struct error *error);

/* Removes the temporary files of all open outputs. Safe in a signal handler. */
void output_abandon_all(void);

/* Writes a name as one cell, without the separator. One that a spreadsheet would run as a
 * formula gains a leading apostrophe; one that holds the separator or a quote is quoted. */
void write_cell(FILE *stream, const char *name, char separator);
/* The name without the apostrophe that write_cell() may have added. */
const char *cell_unguarded(const char *cell);

#endif
