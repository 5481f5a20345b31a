/* A file's bytes with every layer of compression taken off and verified. Needs libarchive and
 * zlib, so only unpack.c uses it. */
#ifndef BINSTEP_BASE_STREAM_H
#define BINSTEP_BASE_STREAM_H

#include "base/bounds.h"
#include "base/source.h"

struct archive;

/* Reads from the start of the source, which must outlive the stream. A failure shows in the first
 * read. */
struct stream *stream_open(struct source *source);
/* Opens the archive reader on the stream. Its formats must have been chosen. */
bool stream_feed(struct stream *stream, struct archive *archive);
/* Reads all that is left, since a checksum comes after the data. */
bool stream_verify(struct stream *stream);
/* Says why a call failed, here or on the `archive` that the stream feeds. Returns false. */
bool stream_explain(struct stream *stream, struct archive *archive, struct error *error);
void stream_close(struct stream *stream);

#endif
