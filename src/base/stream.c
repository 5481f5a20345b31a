#include "base/stream.h"

#include <archive.h>
#include <errno.h>
#include <string.h>
#include <unistd.h>
#define ZLIB_CONST
#include <zlib.h>

#include "base/memory.h"
#include "base/packing.h"

#define BLOCK_BYTES 65536
#define GZIP_WINDOW (16 + MAX_WBITS) /* how zlib is told to expect and check a gzip wrapper */
#define GZIP_FIRST_BYTE 0x1f

/* libarchive skips gzip's checksum, and takes a cut between members for the end. */
struct gzip {
    z_stream zlib;
    gz_header header;
    unsigned char extra[2]; /* names the header's first extra field */
    bool in_member, awaits_end_marker;
};

/* The file itself, or what one decompression makes of the stream `packed`. */
struct stream {
    struct source *source;
    struct stream *packed;
    struct gzip *gzip;
    struct archive *filter; /* for the other compressions */
    char block[BLOCK_BYTES];
    long length;
    bool peeked, ended, failed;
    long long total, total_without_padding;
    struct error error;
    long (*fill)(struct stream *stream); /* returns the block's length, or -1 */
};

static void describe_damage(const struct source *source, const char *cause, struct error *error)
{
    error_set(error, source->path, 0, "is cut off or damaged (%s); download or copy it again",
              cause ? cause : "it ends too soon");
}

/* Returns -1. A failure in the layer below is the true cause. */
static long damaged(struct stream *stream, const char *cause)
{
    if (stream->packed && stream->packed->failed)
        stream->error = stream->packed->error;
    else
        describe_damage(stream->source, cause, &stream->error);
    return -1;
}

/* Tape archivers add zeros after a compressed file, and some servers a line end. */
static bool is_padding(char byte)
{
    return byte == '\0' || byte == '\n' || byte == '\r';
}

/* Puts the next bytes in stream->block. Returns their count, 0 at the end, or -1. */
static long next_block(struct stream *stream)
{
    if (stream->failed)
        return -1;
    if (stream->peeked) {
        stream->peeked = false;
        return stream->length;
    }
    long length = stream->length = stream->fill(stream), content = length;
    while (content > 0 && is_padding(stream->block[content - 1]))
        content--;
    if (content > 0)
        stream->total_without_padding = stream->total + content;
    stream->total += MAX(length, 0);

    const struct source *source = stream->source;
    stream->failed =
        length < 0 || (stream->packed && !packing_check_expansion(source->path, source->size,
                                                                  stream->total, &stream->error));
    return stream->failed ? -1 : length;
}

static bool read_to_end(struct stream *stream)
{
    while (next_block(stream) > 0)
        continue;
    return !stream->failed;
}

bool stream_verify(struct stream *stream)
{
    return !stream->packed || read_to_end(stream);
}

static long fill_from_file(struct stream *stream)
{
    struct source *source = stream->source;
    ssize_t count;
    do
        count = pread(source->descriptor, stream->block, BLOCK_BYTES, source->position);
    while (count < 0 && errno == EINTR);
    if (count < 0)
        return damaged(stream, strerror(errno));
    source->position += count;
    return count;
}

/* Bytes that the decompressor left may be a further part, whose header is cut or damaged. */
static long end_after(struct stream *stream, long long used, long length)
{
    stream->ended = true;
    if (!read_to_end(stream->packed) || stream->packed->total_without_padding > used)
        return damaged(stream, "stray bytes follow the compressed data");
    return length;
}

static void begin_member(struct gzip *gzip)
{
    inflateReset(&gzip->zlib);
    memset(gzip->extra, 0, sizeof gzip->extra);
    gzip->header = (gz_header){.extra = gzip->extra, .extra_max = sizeof gzip->extra};
    inflateGetHeader(&gzip->zlib, &gzip->header);
    gzip->in_member = true;
}

/* bgzip labels its members BC, and closes the file with an empty one. */
static void end_member(struct gzip *gzip)
{
    gzip->in_member = false;
    gzip->awaits_end_marker = memcmp(gzip->extra, "BC", 2) == 0 && gzip->zlib.total_out > 0;
}

static long fill_from_gzip(struct stream *stream)
{
    struct gzip *gzip = stream->gzip;
    z_stream *zlib = &gzip->zlib;
    zlib->next_out = (unsigned char *)stream->block;
    zlib->avail_out = BLOCK_BYTES;
    while (zlib->avail_out > 0 && !stream->ended) {
        if (zlib->avail_in == 0) {
            long count = next_block(stream->packed);
            if (count < 0 || (count == 0 && gzip->in_member))
                return damaged(stream, NULL);
            zlib->next_in = (const unsigned char *)stream->packed->block;
            zlib->avail_in = (unsigned)count;
        }
        if (!gzip->in_member && (zlib->avail_in == 0 || *zlib->next_in != GZIP_FIRST_BYTE)) {
            if (gzip->awaits_end_marker)
                return damaged(stream, "bgzip's end marker is missing");
            return end_after(stream, stream->packed->total - zlib->avail_in,
                             BLOCK_BYTES - zlib->avail_out);
        }
        if (!gzip->in_member)
            begin_member(gzip);
        int status = inflate(zlib, Z_NO_FLUSH);
        if (status == Z_STREAM_END)
            end_member(gzip);
        else if (status != Z_OK)
            return damaged(stream, zlib->msg);
    }
    return BLOCK_BYTES - zlib->avail_out;
}

static long fill_from_filter(struct stream *stream)
{
    if (stream->ended)
        return 0;
    la_ssize_t count = archive_read_data(stream->filter, stream->block, BLOCK_BYTES);
    if (count < 0)
        return damaged(stream, archive_error_string(stream->filter));
    return count > 0 ? count : end_after(stream, archive_filter_bytes(stream->filter, -1), 0);
}

static la_ssize_t give_block(struct archive *archive, void *context, const void **block)
{
    (void)archive;
    struct stream *stream = context;
    *block = stream->block;
    return next_block(stream);
}

static la_int64_t seek(struct archive *archive, void *context, la_int64_t offset, int whence)
{
    (void)archive;
    struct stream *stream = context;
    struct source *source = stream->source;
    long long base = whence == SEEK_END ? source->size : 0;
    if (whence == SEEK_CUR)
        base = source->position;
    if (offset < -base || offset > source->size - base)
        return ARCHIVE_FATAL;
    stream->peeked = false;
    return source->position = base + offset;
}

static bool open_reader(struct stream *stream, struct archive *archive)
{
    return archive_read_open(archive, stream, NULL, give_block, NULL) == ARCHIVE_OK;
}

bool stream_feed(struct stream *stream, struct archive *archive)
{
    if (!stream->packed)
        archive_read_set_seek_callback(archive, seek);
    return open_reader(stream, archive);
}

static bool start_gzip(struct stream *stream)
{
    stream->fill = fill_from_gzip;
    stream->gzip = NEW(struct gzip, 1);
    if (inflateInit2(&stream->gzip->zlib, GZIP_WINDOW) == Z_OK)
        return true;
    return failure_at(&stream->error, stream->source->path, 0,
                      "zlib cannot start; close other programs, or unpack the file first");
}

/* pzstd puts the size of each frame before it, in a skippable frame of 12 bytes. */
static bool ends_with_promise(const struct source *source)
{
    static const char promise[8] = {0x50, 0x2a, 0x4d, 0x18, 4};
    char tail[12];
    return pread(source->descriptor, tail, sizeof tail, source->size - (long long)sizeof tail) >
               0 &&
           memcmp(tail, promise, sizeof promise) == 0;
}

static bool start_filter(struct stream *stream)
{
    struct archive *filter = stream->filter = archive_read_new();
    struct archive_entry *entry;
    stream->fill = fill_from_filter;
    archive_read_support_filter_bzip2(filter);
    archive_read_support_filter_xz(filter);
    archive_read_support_filter_zstd(filter);
    archive_read_support_format_raw(filter);
    archive_read_support_format_empty(filter);
    int status = open_reader(stream->packed, filter) ? archive_read_next_header(filter, &entry)
                                                     : ARCHIVE_FATAL;
    stream->ended = status == ARCHIVE_EOF;
    /* With too little of a header to know it by, libarchive would pass the bytes on unchanged. */
    bool known = status >= ARCHIVE_OK && archive_filter_code(filter, 0) != ARCHIVE_FILTER_NONE;
    if (known && !ends_with_promise(stream->source))
        return true;
    damaged(stream, archive_error_string(filter));
    return false;
}

static enum packing peek(struct stream *stream)
{
    long length = next_block(stream);
    stream->peeked = true;
    return packing_of(stream->block, (size_t)MAX(length, 0));
}

static struct stream *new_stream(struct source *source, struct stream *packed)
{
    struct stream *stream = NEW(struct stream, 1);
    stream->source = source;
    stream->packed = packed;
    stream->fill = fill_from_file;
    return stream;
}

struct stream *stream_open(struct source *source)
{
    source->position = 0;
    struct stream *stream = new_stream(source, NULL);
    enum packing packing;
    for (int depth = 0; packing_is_compression(packing = peek(stream)); depth++) {
        stream = new_stream(source, stream);
        if (depth < LIMIT_COMPRESSIONS)
            stream->failed = !(packing == PACKING_GZIP ? start_gzip(stream) : start_filter(stream));
        else
            stream->failed = !failure_at(&stream->error, source->path, 0,
                                         "is compressed past the limit of %d times over; unpack "
                                         "it first",
                                         LIMIT_COMPRESSIONS);
    }
    return stream;
}

bool stream_explain(struct stream *stream, struct archive *archive, struct error *error)
{
    if (stream->failed)
        *error = stream->error;
    else
        describe_damage(stream->source, archive_error_string(archive), error);
    return false;
}

void stream_close(struct stream *stream)
{
    while (stream) {
        struct stream *packed = stream->packed;
        if (stream->gzip)
            inflateEnd(&stream->gzip->zlib);
        archive_read_free(stream->filter);
        free(stream->gzip);
        free(stream);
        stream = packed;
    }
}
