/* Turns a stream of bytes into UTF-8 with '\n' line ends, block by block. */
#ifndef BINSTEP_BASE_DECODE_H
#define BINSTEP_BASE_DECODE_H

#include <iconv.h>

#include "base/text.h"

/* Zero-initialize before use. */
struct decoder {
    bool started;
    bool converts; /* the file marks an encoding other than UTF-8 */
    iconv_t converter;
    struct text waiting; /* bytes of a character that the next block completes */
    bool after_return;
    bool assumed_windows; /* met a byte that is not UTF-8 */
    bool binary;          /* met a NUL, which no text holds */
};

/* May this block be used as it stands? If not, pass it to decode_block(). */
bool decode_is_needless(struct decoder *decoder, const char *block, size_t length);
/* Appends the block's text to `out`, which the block must not overlap. A byte-order mark or an XML
 * declaration names the encoding; otherwise it is UTF-8, and any stray byte is Windows-1252. */
void decode_block(struct decoder *decoder, const char *block, size_t length, bool last,
                  struct text *out);
void decoder_free(struct decoder *decoder);

#endif
