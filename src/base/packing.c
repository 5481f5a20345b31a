#include "base/packing.h"

#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"

/* pzstd begins with one. The low four bits of its number are free. */
static bool is_skippable_frame(const char *head, size_t length)
{
    return length >= 4 && (head[0] & 0xf0) == 0x50 && memcmp(head + 1, "\x2a\x4d\x18", 3) == 0;
}

enum packing packing_of(const char *head, size_t length)
{
    static const struct {
        size_t offset;
        const char *magic;
        enum packing packing;
    } marks[] = {
        {0, "\x1f\x8b", PACKING_GZIP},  {4, "1AY&SY", PACKING_BZIP2},
        {0, "\xfd\x37zXZ", PACKING_XZ}, {0, "\x28\xb5\x2f\xfd", PACKING_ZSTD},
        {0, "PK\3\4", PACKING_ZIP},     {257, "ustar", PACKING_TAR},
    };
    for (int i = 0; i < COUNT_OF(marks); i++) {
        size_t size = strlen(marks[i].magic);
        if (marks[i].offset + size <= length &&
            memcmp(head + marks[i].offset, marks[i].magic, size) == 0)
            return marks[i].packing;
    }
    return is_skippable_frame(head, length) ? PACKING_ZSTD : PACKING_NONE;
}

const char *packing_name(enum packing packing)
{
    static const char *const names[] = {
        [PACKING_NONE] = "plain",  [PACKING_GZIP] = "gzip",
        [PACKING_BZIP2] = "bzip2", [PACKING_XZ] = "xz",
        [PACKING_ZSTD] = "zstd",   [PACKING_ZIP] = "zip (or xlsx, or GINsim .zginml)",
        [PACKING_TAR] = "tar",
    };
    return names[packing];
}

bool packing_is_compression(enum packing packing)
{
    return packing != PACKING_NONE && packing != PACKING_ZIP && packing != PACKING_TAR;
}

bool packing_check_expansion(const char *path, long long packed, long long unpacked,
                             struct error *error)
{
    return unpacked <= LIMIT_FREE_EXPANSION || unpacked / LIMIT_EXPANSION <= packed ||
           failure_at(error, path, 0,
                      "expands past the limit of %d times its size; if you trust it, unpack it "
                      "first",
                      LIMIT_EXPANSION);
}
