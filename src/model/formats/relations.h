/* What the lists of edges share: the words for signs, and the count of lines without one. */
#ifndef BINSTEP_MODEL_FORMATS_RELATIONS_H
#define BINSTEP_MODEL_FORMATS_RELATIONS_H

#include "model/formats/builder.h"

/* Zero-initialize. */
struct skipped_lines {
    int count;
    long first_line;
    char *first_word;
};

/* SIGN_NONE for a word that gives no sign. */
enum sign relation_sign(const char *relation);

void skip_line(struct skipped_lines *skipped, const char *word, long line);
/* Warns of the skipped lines, and releases them. Fails if they were all that the file had. */
bool report_skipped_lines(struct model_builder *builder, struct skipped_lines *skipped,
                          bool read_well);

/* Replaces each of CellNOpt's gates, and1, and2 and so on, by edges from its inputs to its
 * outputs. */
bool dissolve_and_gates(struct model_builder *builder);

#endif
