#include "base/unpack.h"

static bool absent(const char *path, const char *kind, struct error *error)
{
    return failure_at(error, path, 0,
                      "is a %s file, which needs libarchive; unpack it or save it as text, or "
                      "build binstep with libarchive",
                      kind);
}

bool unpack_list(struct source *source, const char *kind, struct strings *members,
                 struct error *error)
{
    (void)members;
    return absent(source->path, kind, error);
}

struct unpacker *unpack_open(struct source *source, const char *member, struct error *error)
{
    (void)member;
    absent(source->path, "packed", error);
    return NULL;
}

long unpack_read(struct unpacker *unpacker, char *buffer, size_t size, struct error *error)
{
    (void)unpacker, (void)buffer, (void)size;
    absent(NULL, "packed", error);
    return -1;
}

void unpack_close(struct unpacker *unpacker)
{
    (void)unpacker;
}
