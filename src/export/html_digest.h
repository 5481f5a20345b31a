/* A page's security policy names its own script and style by their digests, and allows no other. */
#ifndef BINSTEP_EXPORT_HTML_DIGEST_H
#define BINSTEP_EXPORT_HTML_DIGEST_H

#include "base/text.h"

/* Appends 'sha256-...', with its quotes. */
void html_add_digest(struct text *out, const char *source);

#endif
