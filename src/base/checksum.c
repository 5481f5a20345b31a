#include "base/checksum.h"

#include <inttypes.h>

#include "base/source.h"

static uint32_t crc_add(const uint32_t table[256], uint32_t crc, unsigned char byte)
{
    return crc << 8 ^ table[crc >> 24 ^ byte];
}

char *file_checksum(const char *path)
{
    uint32_t table[256], crc = 0;
    for (uint32_t byte = 0; byte < 256; byte++) {
        table[byte] = byte << 24;
        for (int bit = 0; bit < 8; bit++)
            table[byte] = table[byte] << 1 ^ (table[byte] >> 31 ? 0x04c11db7 : 0);
    }

    struct source source;
    struct error error;
    char block[65536];
    long count = -1;
    if (source_open(&source, path, &error))
        while ((count = source_read(&source, block, sizeof block, &error)) > 0)
            for (long i = 0; i < count; i++)
                crc = crc_add(table, crc, (unsigned char)block[i]);
    long long size = source.delivered;
    source_close(&source);

    for (long long left = size; left > 0; left >>= 8)
        crc = crc_add(table, crc, (unsigned char)left);
    return count < 0 ? NULL : string_format("%" PRIu32 " %lld", ~crc, size);
}
