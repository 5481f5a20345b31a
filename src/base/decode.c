#include "base/decode.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "base/memory.h"
#include "base/utf8.h"

#define BYTE_ORDER_MARK 0xfeff
#define DOS_END_OF_FILE 0x1a

/* Tab, newline and printable ASCII: the usual case, tested on every byte of a large table. */
static bool is_plain(signed char byte)
{
    return (byte >= ' ') | (byte == '\t') | (byte == '\n');
}

static size_t plain_prefix(const char *block, size_t length)
{
    size_t at = 0;
    for (; at + 256 <= length; at += 256) { /* A fixed count lets the compiler vectorize. */
        unsigned char plain = 1;
        for (size_t i = 0; i < 256; i++)
            plain &= is_plain((signed char)block[at + i]);
        if (!plain)
            break;
    }
    while (at < length && is_plain((signed char)block[at]))
        at++;
    return at;
}

static bool open_converter(iconv_t *converter, const char *encoding)
{
    *converter = iconv_open("UTF-8", encoding);
    return (intptr_t)*converter != -1;
}

static const char *wide_encoding(const unsigned char *bytes, size_t length)
{
    if (length >= 4 && memcmp(bytes, "\xff\xfe\0\0", 4) == 0)
        return "UTF-32LE";
    if (length >= 4 && memcmp(bytes, "\0\0\xfe\xff", 4) == 0)
        return "UTF-32BE";
    size_t units = MIN(length, 400) / 2, zeros[2] = {0, 0};
    for (size_t i = 0; i < units * 2; i++)
        zeros[i % 2] += bytes[i] == 0;
    if ((units && bytes[0] == 0xff && bytes[1] == 0xfe) || (zeros[1] > units / 2 && !zeros[0]))
        return "UTF-16LE";
    if ((units && bytes[0] == 0xfe && bytes[1] == 0xff) || (zeros[0] > units / 2 && !zeros[1]))
        return "UTF-16BE";
    return NULL;
}

/* Files that declare these are often saved in another of them, and the default reads them all. */
static bool default_suits(const char *encoding)
{
    return find_folded(encoding, "utf") || find_folded(encoding, "ascii") ||
           find_folded(encoding, "1252") || compare_folded(encoding, "iso-8859-1") == 0;
}

static void choose_encoding(struct decoder *decoder, const char *block, size_t length)
{
    const char *encoding = wide_encoding((const unsigned char *)block, length);
    char head[100] = {0}, declared[40];
    memcpy(head, block, MIN(length, sizeof head - 1));
    const char *attribute = starts_with(head, "<?xml") ? strstr(head, "encoding") : NULL;
    if (attribute && sscanf(attribute, "encoding = %*[\"']%39[-_A-Za-z0-9]", declared) == 1 &&
        !default_suits(declared))
        encoding = declared;
    decoder->converts = encoding && open_converter(&decoder->converter, encoding);
    decoder->started = true;
}

/* Converts as much of `bytes` as forms whole characters, and returns how much that was. */
static size_t convert(iconv_t converter, char *bytes, size_t length, struct text *out)
{
    size_t left = length;
    while (left > 0) {
        char block[4096], *end = block;
        size_t room = sizeof block;
        int problem = iconv(converter, &bytes, &left, &end, &room) == (size_t)-1 ? errno : 0;
        text_add_bytes(out, block, sizeof block - room);
        if (problem == EINVAL)
            break;
        if (problem == EILSEQ && left > 0) {
            text_add(out, "?");
            bytes++, left--;
        }
    }
    return length - left;
}

static void add_windows_byte(char byte, struct text *out)
{
    static iconv_t converter;
    static bool opened;
    opened = opened || open_converter(&converter, "CP1252");
    if (opened)
        convert(converter, &byte, 1, out);
    else
        text_add(out, "?");
}

/* Returns how much it used: all, but for the start of a character at the very end. */
static size_t tidy(struct decoder *decoder, const struct text *in, bool whole, struct text *out)
{
    const char *at = text_string(in), *end = at + in->length;
    while (at < end) {
        if (decoder->after_return && *at == '\n')
            at++;
        decoder->after_return = false;
        size_t plain = plain_prefix(at, (size_t)(end - at));
        text_add_bytes(out, at, plain);
        at += plain;
        if (at == end || (!whole && end - at < 4 && (*at & 0x80)))
            break;

        const char *start = at;
        uint32_t code = utf8_next(&at);
        decoder->after_return = code == '\r';
        decoder->assumed_windows |= code == UTF8_INVALID;
        if (code == 0)
            decoder->binary = true;
        else if (code == '\r')
            text_add(out, "\n");
        else if (code == UTF8_INVALID)
            add_windows_byte(*start, out);
        else if (code != BYTE_ORDER_MARK && code != DOS_END_OF_FILE)
            text_add_bytes(out, start, (size_t)(at - start));
    }
    return (size_t)(at - text_string(in));
}

void decode_block(struct decoder *decoder, const char *block, size_t length, bool last,
                  struct text *out)
{
    if (!decoder->started)
        choose_encoding(decoder, block, length);
    struct text *waiting = &decoder->waiting;
    text_add_bytes(waiting, block, length);

    size_t used;
    if (decoder->converts) {
        struct text converted = {0};
        used = convert(decoder->converter, waiting->data, waiting->length, &converted);
        tidy(decoder, &converted, true, out);
        text_free(&converted);
    } else {
        used = tidy(decoder, waiting, last, out);
    }
    text_drop(waiting, used);
}

void decoder_free(struct decoder *decoder)
{
    if (decoder->converts)
        iconv_close(decoder->converter);
    text_free(&decoder->waiting);
}

bool decode_is_needless(struct decoder *decoder, const char *block, size_t length)
{
    if (!decoder->started)
        choose_encoding(decoder, block, length);
    return !decoder->converts && !decoder->waiting.length && !decoder->after_return &&
           plain_prefix(block, length) == length;
}
