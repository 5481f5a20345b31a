/* Growing strings, lists of strings, and comparisons that ignore the locale. */
#ifndef BINSTEP_BASE_TEXT_H
#define BINSTEP_BASE_TEXT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

#include "base/error.h"

#define DIGITS "0123456789"
#define CAPITALS "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define BLANKS " \t\n"
#define MOST_NAMED 6 /* in a message, before "and N more" */

/* Zero-initialize before use. */
struct text {
    char *data;
    size_t length, capacity;
};

void text_add(struct text *text, const char *string);
void text_add_bytes(struct text *text, const char *bytes, size_t length);
void text_addf(struct text *text, const char *format, ...) PRINTF_LIKE(2);
void text_addv(struct text *text, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));
/* Adds `separator` unless the text is still empty. */
void text_separate(struct text *text, const char *separator);
/* Never NULL; valid until the text next changes. */
const char *text_string(const struct text *text);
/* Hands the string to the caller, who frees it, and leaves the text empty. */
char *text_take(struct text *text);
void text_truncate(struct text *text, size_t length);
/* Removes the first `length` bytes. */
void text_drop(struct text *text, size_t length);
/* Returns the end of the text, with room there for `extra` bytes and a NUL. */
char *text_reserve(struct text *text, size_t extra);
void text_free(struct text *text);

/* The caller frees the result. */
char *string_format(const char *format, ...) PRINTF_LIKE(1);

/* A list that owns copies of its strings. Zero-initialize before use. */
struct strings {
    char **items;
    int count, capacity;
};

void strings_add(struct strings *list, const char *string);
void strings_extend(struct strings *list, const struct strings *more);
/* For messages: the result is made safe to print. */
void strings_addf(struct strings *list, const char *format, ...) PRINTF_LIKE(2);
/* The position of `string`, or -1. */
int strings_find(const struct strings *list, const char *string);
/* What a user means by `name`: that item, else that number from 1, else that item in another
 * letter case. Returns its position, or -1. */
int strings_pick(const struct strings *list, const char *name);
/* Appends up to `most` items as "a, b, c and 4 more". */
void strings_join(const struct strings *list, int most, struct text *out);
void strings_free(struct strings *list);

static inline int ascii_lower(int c)
{
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

/* strcmp() and strstr() with ASCII case ignored. */
int compare_folded(const char *a, const char *b);
const char *find_folded(const char *haystack, const char *needle);
bool starts_with(const char *string, const char *prefix);
bool ends_with(const char *string, const char *suffix);
/* Is `word` among those of `list`, which are separated by '|'? Ignores ASCII case. */
bool is_one_of(const char *word, const char *list);
/* Cuts white space from both ends, in place, and returns the new start. */
char *trim(char *string);
/* A whole string of decimal digits, up to INT_MAX. */
bool parse_count(const char *string, int *count);
/* "" for one and "s" otherwise. */
const char *plural(long count);

#endif
