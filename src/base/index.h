/* A hash table from strings to numbers. One key may hold several numbers. */
#ifndef BINSTEP_BASE_INDEX_H
#define BINSTEP_BASE_INDEX_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct index_entry {
    char *key;
    uint64_t hash;
    int value;
    int next; /* the following entry with the same key, or -1 */
    int last; /* in a key's first entry: its last */
};

/* Zero-initialize, and set `folded` before the first key to ignore ASCII case. */
struct index {
    bool folded;
    struct index_entry *entries;
    int count, capacity;
    int *slots; /* an entry's position plus one; 0 is free */
    size_t slot_count;
};

/* Copies the key. */
void index_add(struct index *index, const char *key, int value);
/* The key's first number, or -1. */
int index_get(const struct index *index, const char *key);
/* A key's entries in the order added, then NULL. They are valid until the next index_add(). */
const struct index_entry *index_first(const struct index *index, const char *key);
const struct index_entry *index_next(const struct index *index, const struct index_entry *entry);
void index_free(struct index *index);

/* Ignores ASCII case. */
uint64_t hash_string(const char *key);

#endif
