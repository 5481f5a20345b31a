#include "base/utf8.h"

uint32_t utf8_next(const char **string)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*string)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xc0 || bytes[0] > 0xf4)
        return UTF8_INVALID;

    int extra = bytes[0] >= 0xf0 ? 3 : bytes[0] >= 0xe0 ? 2 : 1;
    uint32_t code = bytes[0] & (0x3fU >> extra);
    for (int i = 1; i <= extra; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return UTF8_INVALID;
        code = code << 6 | (bytes[i] & 0x3fU);
    }
    if (code < least[extra] || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff))
        return UTF8_INVALID;
    *string += extra;
    return code;
}

int utf8_encode(uint32_t code, char bytes[5])
{
    static const uint32_t lead[] = {0, 0xc0, 0xe0, 0xf0};
    int extra = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    for (int i = extra; i > 0; i--, code >>= 6)
        bytes[i] = (char)(0x80 | (code & 0x3f));
    bytes[0] = (char)(lead[extra] | code);
    bytes[extra + 1] = '\0';
    return extra + 1;
}

bool utf8_is_printable(uint32_t code)
{
    bool control = code < 0x20 || (code >= 0x7f && code < 0xa0);
    bool reorders = (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
    return !control && !reorders && code != 0xfffe && code != 0xffff && code != UTF8_INVALID;
}

char *utf8_make_printable(char *string)
{
    char *out = string;
    for (const char *in = string; *in;) {
        const char *start = in;
        uint32_t code = utf8_next(&in);
        if (!utf8_is_printable(code))
            *out++ = code == '\t' || code == '\n' || code == '\r' ? ' ' : '?';
        else
            while (start < in)
                *out++ = *start++;
    }
    *out = '\0';
    return string;
}
