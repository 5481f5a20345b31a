#include "export/writers.h"

#include <string.h>

#define DECLARE(ID, name) extern const struct writer name##_writer;
WRITERS(DECLARE)

#define ADDRESS(ID, name) &name##_writer,
const struct writer *const writers[WRITER_COUNT] = {WRITERS(ADDRESS)};

const char *writer_name(int writer)
{
    return writer < WRITER_COUNT ? writers[writer]->name : NULL;
}

int writer_find(const char *name)
{
    for (int writer = 0; writer < WRITER_COUNT; writer++)
        if (strcmp(writers[writer]->name, name) == 0)
            return writer;
    return -1;
}
