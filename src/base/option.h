/* Settings described by a table, so that the command line, the session file and the interface
 * share one validator, one default and one description. */
#ifndef BINSTEP_BASE_OPTION_H
#define BINSTEP_BASE_OPTION_H

#include "base/text.h"

enum option_kind {
    OPTION_FLAG,    /* bool */
    OPTION_CHOICE,  /* int: the position among the words of `argument` */
    OPTION_INTEGER, /* int */
    OPTION_NUMBER,  /* double */
    OPTION_STRING,  /* char *, owned; NULL if unset */
    OPTION_LIST,    /* struct strings: each use adds one */
};

/* A table ends with an entry that has no name. */
struct option_spec {
    const char *name;
    enum option_kind kind;
    unsigned group; /* the caller's own bits */
    size_t offset;
    const char *argument; /* for the help; for a choice, "a|b|c" */
    const char *initial;
    const char *help;
    double min, max;
    bool below_max; /* `max` itself is out of range */
    int since;      /* for the caller: the first version of its file format that has this option */
    /* For a choice among the rows of a table, in place of `argument`. NULL past the last. */
    const char *(*row_name)(int position);
};

const struct option_spec *option_find(const struct option_spec *table, const char *name);
/* Appends what the option takes: "FILE" or "a|b|c", and "no|yes" for a flag. */
void option_describe_argument(const struct option_spec *spec, struct text *out);
/* Has it the value that options_init() gives? */
bool option_is_initial(const struct option_spec *spec, const void *values);
/* Leaves the value alone on an error. A flag takes "yes" or "no"; "" unsets a string. */
bool option_set(const struct option_spec *spec, void *values, const char *text,
                struct error *error);
/* Appends what option_set() would read back as the same value. */
void option_format(const struct option_spec *spec, const void *values, struct text *out);

/* `values` must be zeroed, or freed, before each of these two. */
void options_init(const struct option_spec *table, void *values);
void options_copy(const struct option_spec *table, void *to, const void *from);
void options_free(const struct option_spec *table, void *values);

/* For lists such as "a|b|c": a word's position or -1, and the word at a position. */
int choice_find(const char *choices, const char *word);
int choice_count(const char *choices);
void choice_format(const char *choices, int position, struct text *out);

#endif
