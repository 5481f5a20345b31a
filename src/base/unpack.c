#include "base/unpack.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "base/stream.h"

struct unpacker {
    struct archive *archive;
    struct source *source;
    struct stream *stream;
};

static bool damaged(struct unpacker *unpacker, struct error *error)
{
    return stream_explain(unpacker->stream, unpacker->archive, error);
}

static struct unpacker *start(struct source *source, struct error *error)
{
    struct unpacker *unpacker = NEW(struct unpacker, 1);
    struct archive *archive = archive_read_new();
    *unpacker = (struct unpacker){archive, source, stream_open(source)};
    archive_read_support_format_zip(archive);
    archive_read_support_format_tar(archive);
    archive_read_support_format_raw(archive);
    archive_read_support_format_empty(archive);
    if (stream_feed(unpacker->stream, archive))
        return unpacker;
    damaged(unpacker, error);
    unpack_close(unpacker);
    return NULL;
}

/* Steps to the next regular file. Returns 1 with its name, 0 at the end, or -1. */
static int next_member(struct unpacker *unpacker, const char **name, struct error *error)
{
    struct archive_entry *entry;
    do {
        int status = archive_read_next_header(unpacker->archive, &entry);
        if (status == ARCHIVE_EOF)
            return 0;
        if (status != ARCHIVE_OK && status != ARCHIVE_WARN) {
            damaged(unpacker, error);
            return -1;
        }
        if (archive_file_count(unpacker->archive) > LIMIT_ARCHIVE_MEMBERS ||
            archive_entry_size(entry) > LIMIT_FILE_BYTES) {
            error_set(error, unpacker->source->path, 0,
                      "is past the limit of %d files or %lld GiB; unpack the file that you need",
                      LIMIT_ARCHIVE_MEMBERS, LIMIT_FILE_BYTES / 1024 / MEBIBYTE);
            return -1;
        }
    } while (archive_entry_filetype(entry) != AE_IFREG);
    *name = archive_entry_pathname(entry);
    if (!*name) /* It cannot be spelled in this locale. */
        *name = "unnamed";
    return 1;
}

bool unpack_list(struct source *source, const char *kind, struct strings *members,
                 struct error *error)
{
    (void)kind;
    struct unpacker *unpacker = start(source, error);
    if (!unpacker)
        return false;
    const char *name;
    int status;
    while ((status = next_member(unpacker, &name, error)) > 0 &&
           archive_format(unpacker->archive) != ARCHIVE_FORMAT_RAW)
        strings_add(members, name);
    bool ok = status > 0 ||
              (status == 0 && (stream_verify(unpacker->stream) || damaged(unpacker, error)));
    unpack_close(unpacker);
    return ok;
}

struct unpacker *unpack_open(struct source *source, const char *member, struct error *error)
{
    struct unpacker *unpacker = start(source, error);
    if (!unpacker)
        return NULL;
    const char *name;
    int status;
    while ((status = next_member(unpacker, &name, error)) > 0)
        if (!member || strcmp(name, member) == 0)
            return unpacker;
    if (status == 0)
        error_set(error, source->path, 0, "%s%s; download or save it again",
                  member ? "lacks its part " : "is empty", member ? member : "");
    unpack_close(unpacker);
    return NULL;
}

long unpack_read(struct unpacker *unpacker, char *buffer, size_t size, struct error *error)
{
    la_ssize_t count = archive_read_data(unpacker->archive, buffer, size);
    if (count >= 0)
        return count;
    damaged(unpacker, error);
    return -1;
}

void unpack_close(struct unpacker *unpacker)
{
    if (!unpacker)
        return;
    archive_read_free(unpacker->archive);
    stream_close(unpacker->stream);
    free(unpacker);
}
