/* Writes a study's model, with its edits, in another format or its own. */
#ifndef BINSTEP_EXPORT_CONVERT_H
#define BINSTEP_EXPORT_CONVERT_H

#include "model/writer.h"
#include "session/study.h"

/* `writer` is a position for model_writer_name(), and a NULL `path` is standard output. With
 * `with_forces`, a node that is forced in the whole cohort gets that value as its rule. Adds to
 * `notes` the edits and forces, and what the format cannot hold. Refuses to replace an input; a
 * failure leaves no file. */
bool convert_model(const struct study *study, int writer, bool with_forces, const char *path,
                   struct strings *notes, struct error *error);

#endif
