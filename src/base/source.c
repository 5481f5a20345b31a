#include "base/source.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/bounds.h"
#include "base/index.h"
#include "base/memory.h"
#include "base/packing.h"
#include "base/path.h"
#include "base/unpack.h"

/* The copies of pipes, by path. They stay open until the program ends. */
static struct index pipe_copies;

static bool cannot_read(const struct source *source, struct error *error)
{
    return failure_at(error, source->path, 0, "cannot read: %s; check the name and its permissions",
                      strerror(errno));
}

static bool too_large(const struct source *source, struct error *error)
{
    return failure_at(error, source->path, 0,
                      "is larger than the limit of %lld GiB; keep only the samples that you need",
                      LIMIT_FILE_BYTES / 1024 / MEBIBYTE);
}

static long read_some(struct source *source, char *buffer, size_t size, struct error *error)
{
    if (source->unpacker)
        return unpack_read(source->unpacker, buffer, size, error);
    ssize_t count;
    do /* Copies of one pipe share an offset, so a file is read by position. */
        count = source->size < 0 ? read(source->descriptor, buffer, size)
                                 : pread(source->descriptor, buffer, size, source->position);
    while (count < 0 && errno == EINTR);
    if (count < 0)
        cannot_read(source, error);
    else
        source->position += count;
    return count;
}

long source_read(struct source *source, char *buffer, size_t size, struct error *error)
{
    long total = 0, count = 0;
    while ((size_t)total < size &&
           (count = read_some(source, buffer + total, size - (size_t)total, error)) > 0)
        total += count;
    if (count < 0)
        return -1;

    source->delivered += total;
    if (source->delivered > LIMIT_FILE_BYTES) {
        too_large(source, error);
        return -1;
    }
    if (source->unpacker &&
        !packing_check_expansion(source->path, source->size, source->delivered, error))
        return -1;
    return total;
}

/* Moves what is left of the source into a nameless file, and reads that from now on. */
static bool spool(struct source *source, struct error *error)
{
    FILE *copy = tmpfile();
    char block[65536];
    long count = 0;
    while (copy && !ferror(copy) && (count = source_read(source, block, sizeof block, error)) > 0)
        fwrite(block, 1, (size_t)count, copy);
    bool ok = count >= 0;
    if (ok && (!copy || fflush(copy) != 0 || ferror(copy)))
        ok = failure_at(error, source->path, 0,
                        "cannot make a temporary copy: %s; give a plain file instead",
                        strerror(errno));
    if (ok) {
        struct source spooled = {source->path, dup(fileno(copy)), .size = source->delivered};
        source_close(source);
        *source = spooled;
    }
    if (copy)
        fclose(copy);
    return ok;
}

bool source_open(struct source *source, const char *path, struct error *error)
{
    bool is_stdin = strcmp(path, "-") == 0;
    int copy = index_get(&pipe_copies, path);
    *source = (struct source){.path = path, .size = -1};
    source->descriptor = copy >= 0  ? dup(copy)
                         : is_stdin ? dup(STDIN_FILENO)
                                    : open(path, O_RDONLY | O_CLOEXEC);
    struct stat status;
    if (source->descriptor < 0 || fstat(source->descriptor, &status) != 0)
        return cannot_read(source, error);
    if (S_ISDIR(status.st_mode))
        return failure_at(error, path, 0, "is a folder; name a file in it");
    if (S_ISCHR(status.st_mode) && !is_stdin && strcmp(path, "/dev/stdin") != 0)
        return failure_at(error, path, 0, "is an empty or endless device; name a file");

    if (copy >= 0 || (S_ISREG(status.st_mode) && !is_stdin)) {
        source->size = status.st_size;
        return source->size <= LIMIT_FILE_BYTES || too_large(source, error);
    }
    if (!spool(source, error))
        return false;
    index_add(&pipe_copies, path, dup(source->descriptor));
    return true;
}

/* What download sites and archivers pack beside the data. */
static bool is_packaging(const char *member)
{
    const char *name = path_name(member);
    return starts_with(name, "._") || strcmp(name, ".DS_Store") == 0 ||
           strcmp(name, "MANIFEST.txt") == 0;
}

static const char *only_member(const struct strings *members)
{
    const char *only = NULL;
    for (int i = 0; i < members->count; i++) {
        if (is_packaging(members->items[i]))
            continue;
        if (only)
            return NULL;
        only = members->items[i];
    }
    return only;
}

static bool unpack_layer(struct source *source, const char *member, struct error *error)
{
    char head[PACKING_HEAD_BYTES];
    ssize_t length = pread(source->descriptor, head, sizeof head, 0);
    if (length < 0)
        return cannot_read(source, error);
    enum packing packing = packing_of(head, (size_t)length);
    if (packing == PACKING_NONE)
        return true;
    if (!member && !unpack_list(source, packing_name(packing), &source->members, error))
        return false;
    if (!member && source->members.count > 0) {
        member = only_member(&source->members);
        source->undecided = !member;
    }
    return source->undecided || (source->unpacker = unpack_open(source, member, error)) != NULL;
}

bool source_unpack(struct source *source, const char *member, struct error *error)
{
    if (!unpack_layer(source, member, error))
        return false;
    /* A GDC download is an archive around a file that is compressed again. */
    const char *chosen = member ? member : only_member(&source->members);
    const char *suffix = chosen ? strrchr(chosen, '.') : NULL;
    if (suffix && is_one_of(suffix, ".gz|.bgz|.bz2|.xz|.zst"))
        return spool(source, error) && unpack_layer(source, NULL, error);
    return true;
}

double source_fraction(const struct source *source)
{
    return source->size > 0 ? MIN(1, (double)source->position / (double)source->size) : 0;
}

void source_close(struct source *source)
{
    unpack_close(source->unpacker);
    if (source->descriptor >= 0)
        close(source->descriptor);
    strings_free(&source->members);
    *source = (struct source){.path = source->path, .descriptor = -1};
}
