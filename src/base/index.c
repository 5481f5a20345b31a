#include "base/index.h"

#include <string.h>

#include "base/memory.h"
#include "base/text.h"

/* FNV-1a. Folding always lets one function serve both kinds of index. */
uint64_t hash_string(const char *key)
{
    uint64_t hash = 0xcbf29ce484222325U;
    for (; *key; key++)
        hash = (hash ^ (uint64_t)ascii_lower((unsigned char)*key)) * 0x100000001b3U;
    return hash ^ hash >> 32;
}

/* The slot that holds the key, or the free one where it belongs. */
static int *find_slot(const struct index *index, const char *key, uint64_t hash)
{
    for (size_t at = (size_t)hash;; at++) {
        int *slot = &index->slots[at & (index->slot_count - 1)];
        if (!*slot)
            return slot;
        const struct index_entry *entry = &index->entries[*slot - 1];
        if (entry->hash == hash && (index->folded ? compare_folded : strcmp)(entry->key, key) == 0)
            return slot;
    }
}

static void grow_slots(struct index *index)
{
    free(index->slots);
    index->slot_count = MAX(64, index->slot_count * 4);
    index->slots = NEW(int, index->slot_count);
    for (int i = 0; i < index->count; i++) {
        int *slot = find_slot(index, index->entries[i].key, index->entries[i].hash);
        if (!*slot)
            *slot = i + 1;
    }
}

void index_add(struct index *index, const char *key, int value)
{
    if ((size_t)index->count * 2 >= index->slot_count)
        grow_slots(index);
    uint64_t hash = hash_string(key);
    int *slot = find_slot(index, key, hash);
    int added = index->count;
    PUSH(index->entries, index->count, index->capacity,
         (struct index_entry){xstrdup(key), hash, value, -1, added});
    if (!*slot) {
        *slot = added + 1;
        return;
    }
    struct index_entry *first = &index->entries[*slot - 1];
    index->entries[first->last].next = added;
    first->last = added;
}

const struct index_entry *index_first(const struct index *index, const char *key)
{
    int slot = index->count ? *find_slot(index, key, hash_string(key)) : 0;
    return slot ? &index->entries[slot - 1] : NULL;
}

const struct index_entry *index_next(const struct index *index, const struct index_entry *entry)
{
    return entry->next < 0 ? NULL : &index->entries[entry->next];
}

int index_get(const struct index *index, const char *key)
{
    const struct index_entry *entry = index_first(index, key);
    return entry ? entry->value : -1;
}

void index_free(struct index *index)
{
    for (int i = 0; i < index->count; i++)
        free(index->entries[i].key);
    free(index->entries);
    free(index->slots);
    *index = (struct index){.folded = index->folded};
}
