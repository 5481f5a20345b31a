#include "data/genes/barcode.h"

#include <string.h>

#include "base/memory.h"

#define PATIENT_LENGTH 12 /* tcga-ab-2988, which -01a may follow */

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

/* Sample types from 10 up are normal tissues and controls. */
static bool is_normal(const char *barcode)
{
    const char *type = barcode + PATIENT_LENGTH;
    return type[0] && (type[1] == '1' || type[1] == '2') && type[2] >= '0' && type[2] <= '9';
}

/* Cuts a tumour's barcode down to its patient. */
static bool cut_to_patient(char *loose)
{
    if (!is_barcode(loose) || is_normal(loose))
        return false;
    loose[PATIENT_LENGTH] = '\0';
    return true;
}

void sample_finder_init(struct sample_finder *finder, const struct strings *samples)
{
    *finder = (struct sample_finder){0};
    for (int sample = 0; sample < samples->count; sample++) {
        char *loose = loosened(samples->items[sample]);
        index_add(&finder->exact, samples->items[sample], sample);
        index_add(&finder->loose, loose, sample);
        if (cut_to_patient(loose))
            index_add(&finder->patients, loose, sample);
        free(loose);
    }
}

void sample_finder_free(struct sample_finder *finder)
{
    index_free(&finder->exact);
    index_free(&finder->loose);
    index_free(&finder->patients);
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
    if (cut_to_patient(loose)) {
        collect(finder, &finder->patients, loose);
    } else if (index_get(&finder->exact, name) >= 0) {
        collect(finder, &finder->exact, name);
    } else {
        collect(finder, &finder->loose, loose);
        finder->count = finder->count == 1;
    }
    free(loose);
    return finder->count;
}
