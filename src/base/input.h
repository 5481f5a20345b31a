/* The one place that reads files. Whatever their compression, encoding and line ends, the rest of
 * the program sees UTF-8 with '\n'. No output may replace a file that was opened here. */
#ifndef BINSTEP_BASE_INPUT_H
#define BINSTEP_BASE_INPUT_H

#include <stddef.h>

#include "base/progress.h"
#include "base/text.h"

struct input;

/* Lent by the input until its next call, and the borrower may change it in place. */
struct line {
    char *text; /* ends in NUL, without the line end */
    size_t length;
    long number; /* from 1 */
    bool ended;  /* false for a last line without a line end, which may have been cut off */
};

/* Opens a file, or "-" for standard input. A missing, unreadable or empty one is an error.
 * `path` and `progress`, which may be NULL, must outlive the input. */
struct input *input_open(const char *path, struct progress *progress, struct error *error);
/* The same for one file of an archive. */
struct input *input_open_member(const char *path, const char *member, struct progress *progress,
                                struct error *error);
void input_close(struct input *input);

const char *input_path(const struct input *input);
/* Lowers the limit on the size of the text. */
void input_limit(struct input *input, long long bytes);
/* The name of an archive's first file that ends in `suffix`, or NULL. An archive of several files
 * opens, so that it can be asked this, but cannot be read as a whole. */
const char *input_member(const struct input *input, const char *suffix);
/* The start of the text, for judging its format. Valid until the first read. */
const char *input_head(const struct input *input);

/* Is there a double quote in the text so far? To ask is quicker than to search each line. */
bool input_has_quotes(const struct input *input);
/* Has any of the text so far been read as Windows-1252, which no file declares? */
bool input_assumed_windows(const struct input *input);

/* Both return 0 at the end and -1 on an error. A compressed file's checksum comes last, so trust
 * the text only once the end is reached. */
long input_read(struct input *input, char *buffer, size_t size, struct error *error);
int input_line(struct input *input, struct line *line, struct error *error);

#endif
