/* The files that a session reads. */
#ifndef BINSTEP_SESSION_INPUTS_H
#define BINSTEP_SESSION_INPUTS_H

#include "base/progress.h"
#include "base/text.h"

enum input_kind {
    INPUT_MODEL,
    INPUT_EXPRESSION,
    INPUT_MAP,
    INPUT_GENES,
    INPUT_BASELINE,
    INPUT_ACTIVITIES,
    INPUT_CLINICAL,
    INPUT_KINDS
};

struct input_file {
    enum input_kind kind;
    char *path;
    char *checksum; /* as it was when it was read; NULL if that was not taken */
    int loads;      /* counts the replacements, so that a file loaded again is read again */
};

/* Zero-initialize. In the order of the kinds. Only the expression may be several files. */
struct inputs {
    struct input_file *files;
    int count, capacity;
};

/* The option that names such a file: "model", "map" and so on. */
const char *input_option(enum input_kind kind);

/* The first file of a kind, or NULL. */
const char *inputs_path(const struct inputs *inputs, enum input_kind kind);
/* Both return the file's entry, which is valid until the next change. */
struct input_file *inputs_add(struct inputs *inputs, enum input_kind kind, const char *path);
struct input_file *inputs_replace(struct inputs *inputs, enum input_kind kind, const char *path);
void inputs_remove(struct inputs *inputs, enum input_kind kind);
struct inputs inputs_copy(const struct inputs *inputs);
bool inputs_equal(const struct inputs *a, const struct inputs *b);
void inputs_free(struct inputs *inputs);

/* For work that leaves some of them unread: keeps outputs off them all the same. */
void inputs_protect(const struct inputs *inputs);
/* The input that is a folder and holds this file at any depth, or NULL. */
const char *inputs_folder_around(const struct inputs *inputs, const char *path);

/* Each adds a warning for every file whose checksum is not the one recorded, and returns how many.
 * The second then records the present checksums, and is for when the files have just been read. */
int inputs_check(struct inputs *inputs, struct progress *progress, struct strings *warnings);
int inputs_accept(struct inputs *inputs, struct progress *progress, struct strings *warnings);

/* Looks for each missing file beside `neighbour`, by its name and checksum, and says what it found.
 * Returns the first that is still missing, or NULL. */
struct input_file *inputs_relocate(struct inputs *inputs, const char *neighbour,
                                   struct strings *notices);

#endif
