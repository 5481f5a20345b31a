/* Allocation that cannot fail: without memory the program says so and exits with status 1. */
#ifndef BINSTEP_BASE_MEMORY_H
#define BINSTEP_BASE_MEMORY_H

#include <stddef.h>
#include <stdlib.h>

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define CLAMP(x, low, high) MAX(low, MIN(x, high))

#define SWAP(type, a, b)                                                                           \
    do {                                                                                           \
        type swapped = (a);                                                                        \
        (a) = (b);                                                                                 \
        (b) = swapped;                                                                             \
    } while (0)

/* `count` zeroed elements, released with free(). Never NULL, even for a count of 0. */
#define NEW(type, count) ((type *)xcalloc((size_t)(count), sizeof(type)))
#define COPY(type, array, count) ((type *)xmemdup(array, (size_t)(count) * sizeof(type)))

/* Makes room for `needed` elements in `array`, whose size is kept in the int `capacity`. */
#define RESERVE(array, capacity, needed)                                                           \
    ((needed) > (capacity) ? (void)((array) = xgrow(array, &(capacity), needed, sizeof(*(array)))) \
                           : (void)0)

/* Appends one element: PUSH(list, count, capacity, (struct item){...}). */
#define PUSH(array, count, capacity, ...)                                                          \
    (RESERVE(array, capacity, (count) + 1), (array)[count] = (__VA_ARGS__), (void)(count)++)

#define ALLOCATES __attribute__((returns_nonnull, warn_unused_result))

void *xcalloc(size_t count, size_t size) ALLOCATES;
void *xrealloc(void *block, size_t count, size_t size) ALLOCATES;
void *xgrow(void *array, int *capacity, int needed, size_t size) ALLOCATES;
void *xmemdup(const void *block, size_t size) ALLOCATES;
char *xstrdup(const char *string) ALLOCATES;
char *xstrndup(const char *bytes, size_t length) ALLOCATES;

/* Replaces the string that *slot owns with a copy of `string`, which may be NULL. */
void replace_string(char **slot, const char *string);

#endif
