#include "base/memory.h"

#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

static _Noreturn void out_of_memory(void)
{
    fputs("binstep: out of memory; use a smaller input or allow the program more\n", stderr);
    exit(EXIT_FAILURE);
}

void *xcalloc(size_t count, size_t size)
{
    void *block = calloc(count ? count : 1, size ? size : 1);
    if (!block)
        out_of_memory();
    return block;
}

void *xrealloc(void *block, size_t count, size_t size)
{
    if (size && count > SIZE_MAX / size)
        out_of_memory();
    size_t bytes = count * size;
    block = realloc(block, bytes ? bytes : 1);
    if (!block)
        out_of_memory();
    return block;
}

void *xgrow(void *array, int *capacity, int needed, size_t size)
{
    int doubled = *capacity > INT_MAX / 2 ? INT_MAX : MAX(8, *capacity * 2);
    *capacity = MAX(needed, doubled);
    return xrealloc(array, (size_t)*capacity, size);
}

void *xmemdup(const void *block, size_t size)
{
    void *copy = xrealloc(NULL, size, 1);
    return size ? memcpy(copy, block, size) : copy;
}

char *xstrdup(const char *string)
{
    return xmemdup(string, strlen(string) + 1);
}

char *xstrndup(const char *bytes, size_t length)
{
    char *copy = xrealloc(NULL, length + 1, 1);
    memcpy(copy, bytes, length);
    copy[length] = '\0';
    return copy;
}

void replace_string(char **slot, const char *string)
{
    char *copy = string ? xstrdup(string) : NULL;
    free(*slot);
    *slot = copy;
}
