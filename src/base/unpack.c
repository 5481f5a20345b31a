#include "base/unpack.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>
#include <unistd.h>

#include "base/bounds.h"
#include "base/memory.h"

struct unpacker {
    struct archive *archive;
    struct source *source;
    char block[65536];
};

static la_ssize_t read_block(struct archive *archive, void *context, const void **block)
{
    (void)archive;
    struct unpacker *unpacker = context;
    struct source *source = unpacker->source;
    ssize_t count =
        pread(source->descriptor, unpacker->block, sizeof unpacker->block, source->position);
    source->position += MAX(count, 0);
    *block = unpacker->block;
    return count;
}

static la_int64_t seek(struct archive *archive, void *context, la_int64_t offset, int whence)
{
    (void)archive;
    struct source *source = ((struct unpacker *)context)->source;
    long long base = whence == SEEK_SET ? 0 : whence == SEEK_CUR ? source->position : source->size;
    if (offset < -base || offset > source->size - base)
        return ARCHIVE_FATAL;
    return source->position = base + offset;
}

static bool damaged(struct unpacker *unpacker, struct error *error)
{
    const char *cause = archive_error_string(unpacker->archive);
    return failure_at(error, unpacker->source->path, 0,
                      "is cut off or damaged (%s); download or copy it again",
                      cause ? cause : "it ends too soon");
}

static struct unpacker *start(struct source *source, struct error *error)
{
    struct unpacker *unpacker = NEW(struct unpacker, 1);
    struct archive *archive = unpacker->archive = archive_read_new();
    unpacker->source = source;
    source->position = 0;
    archive_read_support_filter_gzip(archive);
    archive_read_support_filter_bzip2(archive);
    archive_read_support_filter_xz(archive);
    archive_read_support_filter_zstd(archive);
    archive_read_support_format_zip(archive);
    archive_read_support_format_tar(archive);
    archive_read_support_format_raw(archive);
    archive_read_support_format_empty(archive);
    archive_read_set_read_callback(archive, read_block);
    archive_read_set_seek_callback(archive, seek);
    archive_read_set_callback_data(archive, unpacker);
    if (archive_read_open1(archive) == ARCHIVE_OK)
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
    unpack_close(unpacker);
    return status >= 0;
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
    if (unpacker)
        archive_read_free(unpacker->archive);
    free(unpacker);
}
