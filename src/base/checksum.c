#include "base/checksum.h"

#include <inttypes.h>
#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "base/source.h"

#define POLYNOMIAL 0x04c11db7
#define STRIDE 8

struct crc {
    uint32_t value;
    uint32_t effects[STRIDE][256]; /* of a byte that so many others follow */
};

static uint32_t shift_in(const struct crc *crc, uint32_t value, unsigned char byte)
{
    return value << 8 ^ crc->effects[0][value >> 24 ^ byte];
}

static void crc_init(struct crc *crc)
{
    crc->value = 0;
    for (uint32_t byte = 0; byte < 256; byte++) {
        uint32_t effect = byte << 24;
        for (int bit = 0; bit < 8; bit++)
            effect = effect << 1 ^ (effect >> 31 ? POLYNOMIAL : 0);
        crc->effects[0][byte] = effect;
    }
    for (int later = 1; later < STRIDE; later++)
        for (int byte = 0; byte < 256; byte++)
            crc->effects[later][byte] = shift_in(crc, crc->effects[later - 1][byte], 0);
}

/* Byte by byte, each step waits for the last, and a table takes longer to sum than to read. */
static void crc_add(struct crc *crc, const unsigned char *bytes, long count)
{
    uint32_t value = crc->value, (*effects)[256] = crc->effects;
    for (; count >= STRIDE; count -= STRIDE, bytes += STRIDE)
        value = effects[7][bytes[0] ^ value >> 24] ^ effects[6][bytes[1] ^ (value >> 16 & 0xff)] ^
                effects[5][bytes[2] ^ (value >> 8 & 0xff)] ^ effects[4][bytes[3] ^ (value & 0xff)] ^
                effects[3][bytes[4]] ^ effects[2][bytes[5]] ^ effects[1][bytes[6]] ^
                effects[0][bytes[7]];
    for (; count > 0; count--)
        value = shift_in(crc, value, *bytes++);
    crc->value = value;
}

/* Returns the sum of the `size` bytes that were added, and starts afresh. */
static char *crc_finish(struct crc *crc, long long size)
{
    uint32_t value = crc->value;
    for (long long left = size; left > 0; left >>= 8)
        value = shift_in(crc, value, (unsigned char)left);
    crc->value = 0;
    return string_format("%" PRIu32 " %lld", ~value, size);
}

/* The file is number `place` of `file_count`, for the progress bar. */
static char *sum_file(struct crc *crc, const char *path, int place, int file_count,
                      struct progress *progress)
{
    struct source source;
    struct error error;
    char block[65536];
    long count = -1;
    if (source_open(&source, path, &error))
        while ((count = source_read(&source, block, sizeof block, &error)) > 0 &&
               progress_report(progress, "taking a checksum",
                               (place + source_fraction(&source)) / file_count))
            crc_add(crc, (const unsigned char *)block, count);
    long long size = source.delivered;
    source_close(&source);
    return count == 0 ? crc_finish(crc, size) : NULL;
}

static int by_bytes(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static char *sum_folder(struct crc *crc, const char *folder, struct progress *progress)
{
    struct strings files = {0};
    struct text listing = {0};
    bool ok = path_list_files(folder, &files);
    if (files.count > 0)
        qsort(files.items, (size_t)files.count, sizeof *files.items, by_bytes);
    for (int i = 0; ok && i < files.count; i++) {
        if (ends_with(files.items[i], ".binstep"))
            continue;
        char *path = string_format("%s/%s", folder, files.items[i]);
        char *sum = sum_file(crc, path, i, files.count, progress);
        ok = sum != NULL;
        if (ok)
            text_addf(&listing, "%s %s\n", sum, files.items[i]);
        free(sum);
        free(path);
    }
    crc_add(crc, (const unsigned char *)text_string(&listing), (long)listing.length);
    char *sum = ok ? crc_finish(crc, (long long)listing.length) : NULL;
    text_free(&listing);
    strings_free(&files);
    return sum;
}

char *file_checksum(const char *path, struct progress *progress)
{
    struct crc crc;
    crc_init(&crc);
    if (strcmp(path, "-") != 0 && path_is_folder(path))
        return sum_folder(&crc, path, progress);
    return sum_file(&crc, path, 0, 1, progress);
}
