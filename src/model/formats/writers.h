/* The rows of model/writer.c. Each adds to `notes` what only its own format cannot hold. */
#ifndef BINSTEP_MODEL_FORMATS_WRITERS_H
#define BINSTEP_MODEL_FORMATS_WRITERS_H

#include "model/model.h"

bool write_as_sbml(const struct model *model, FILE *stream, struct strings *notes,
                   struct error *error);
bool write_as_bnet(const struct model *model, FILE *stream, struct strings *notes,
                   struct error *error);
bool write_as_bnd(const struct model *model, FILE *stream, struct strings *notes,
                  struct error *error);
bool write_as_sif(const struct model *model, FILE *stream, struct strings *notes,
                  struct error *error);

#endif
