/* Looks a heading up in lists such as "pvalue|padj", whatever its case and punctuation. */
#ifndef BINSTEP_BASE_WORDS_H
#define BINSTEP_BASE_WORDS_H

#include <stdbool.h>

#define MOST_WORDS 24
#define MOST_LETTERS 200

/* A heading's letters and digits, in lower case. What is past the limits is left out. */
struct words {
    char letters[MOST_LETTERS + 1];
    int count;
    int starts[MOST_WORDS + 1];           /* of each word in `letters`, and of their end */
    int from[MOST_WORDS], to[MOST_WORDS]; /* of each word in the heading */
};

/* Neighbouring words of a heading. */
struct phrase {
    char letters[MOST_LETTERS + 1];
    int from, to; /* in the heading */
};

void words_split(struct words *words, const char *heading);
/* Is the whole heading on the list? */
bool words_are(const struct words *words, const char *list);
/* A number that rises with its place there; -1 if it is not. */
int words_place(const struct words *words, const char *list);
/* Is its last word? */
bool words_end_in(const struct words *words, const char *list);
/* Is a run of up to three words? `found`, which may be NULL, gets the longest. */
bool words_hold(const struct words *words, const char *list, struct phrase *found);

#endif
