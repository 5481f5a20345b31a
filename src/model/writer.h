/* Writes a model, edited or not, in a format of the user's choice. */
#ifndef BINSTEP_MODEL_WRITER_H
#define BINSTEP_MODEL_WRITER_H

#include "model/model.h"

/* "sbml", "bnet", "bnd" and "sif", and NULL past the last. Each is also its files' ending. */
const char *model_writer_name(int position);
/* A few words on that format, for a list of choices. */
const char *model_writer_description(int position);
/* The position that a file's ending asks for; SBML's for any other ending, and for NULL. */
int model_writer_for(const char *path);

/* Adds to `notes` each edit, and what the format cannot hold. After a failure the stream may hold
 * a part. */
bool model_write(const struct model *model, int writer, FILE *stream, struct strings *notes,
                 struct error *error);

#endif
