#include "data/genes/barcode.h"

#include <string.h>

#include "base/memory.h"

#define PATIENT_LENGTH 12 /* tcga-ab-2988, which -01a may follow */
#define UNTYPED (-1)
#define FIRST_NORMAL_TYPE 10 /* 01 is a primary tumour, 02 a recurrence and 06 a metastasis */

/* In lower case, with dashes for punctuation, and without the X that R puts before a digit. */
static char *loosened(const char *name)
{
    char *loose = xstrdup(name + (name[0] == 'X' && name[1] >= '0' && name[1] <= '9'));
    for (char *at = loose; *at; at++)
        *at = (char)(strchr("._ ", *at) ? '-' : ascii_lower(*at));
    return loose;
}

static bool is_barcode(const char *loose)
{
    return starts_with(loose, "tcga-") && strlen(loose) >= PATIENT_LENGTH && loose[7] == '-' &&
           strchr("-", loose[PATIENT_LENGTH]);
}

/* Cuts a barcode down to its patient, and returns its type of sample, or UNTYPED. */
static int cut_to_patient(char *barcode)
{
    const char *rest = barcode + PATIENT_LENGTH;
    bool has_type = *rest && strspn(rest + 1, "0123456789") >= 2;
    int type = has_type ? (rest[1] - '0') * 10 + rest[2] - '0' : UNTYPED;
    barcode[PATIENT_LENGTH] = '\0';
    return type;
}

/* A patient's name alone means the tumours, and not the normal tissues. */
static bool are_same_tissue(int a, int b)
{
    return a == b || (MIN(a, b) == UNTYPED && MAX(a, b) < FIRST_NORMAL_TYPE);
}

void sample_finder_init(struct sample_finder *finder, const struct strings *samples)
{
    *finder = (struct sample_finder){.types = NEW(int, samples->count)};
    for (int sample = 0; sample < samples->count; sample++) {
        char *loose = loosened(samples->items[sample]);
        index_add(&finder->exact, samples->items[sample], sample);
        index_add(&finder->loose, loose, sample);
        if (is_barcode(loose)) {
            finder->types[sample] = cut_to_patient(loose);
            index_add(&finder->patients, loose, sample);
        }
        free(loose);
    }
}

void sample_finder_free(struct sample_finder *finder)
{
    index_free(&finder->exact);
    index_free(&finder->loose);
    index_free(&finder->patients);
    free(finder->types);
    free(finder->found);
}

static void collect(struct sample_finder *finder, const struct index *index, const char *key)
{
    finder->count = 0;
    for (const struct index_entry *entry = index_first(index, key); entry;
         entry = index_next(index, entry))
        PUSH(finder->found, finder->count, finder->capacity, entry->value);
}

int sample_finder_find(struct sample_finder *finder, const char *name)
{
    char *loose = loosened(name);
    if (is_barcode(loose)) {
        int type = cut_to_patient(loose);
        finder->count = 0;
        for (const struct index_entry *entry = index_first(&finder->patients, loose); entry;
             entry = index_next(&finder->patients, entry))
            if (are_same_tissue(type, finder->types[entry->value]))
                PUSH(finder->found, finder->count, finder->capacity, entry->value);
    } else if (index_get(&finder->exact, name) >= 0) {
        collect(finder, &finder->exact, name);
    } else {
        collect(finder, &finder->loose, loose);
        finder->count = finder->count == 1;
    }
    free(loose);
    return finder->count;
}

bool sample_finder_knows(const struct sample_finder *finder, const char *name)
{
    struct sample_finder other = *finder;
    other.found = NULL;
    other.capacity = 0;
    bool knows = sample_finder_find(&other, name) > 0;
    free(other.found);
    return knows;
}
