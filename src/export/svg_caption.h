/* What a picture says of where it came from. */
#ifndef BINSTEP_EXPORT_SVG_CAPTION_H
#define BINSTEP_EXPORT_SVG_CAPTION_H

#include "export/writer.h"

/* The model's own title, or else the name of its file. */
const char *caption_model(const struct study *study);
/* Adds paragraphs: the settings that bear on `method`, the inputs, and the decisions that bear on
 * the samples asked for, with their notes. */
void caption_write(const struct export *export, int method, struct strings *paragraphs);

#endif
