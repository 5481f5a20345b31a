/* MaBoSS's files for many samples of one model. All name the nodes alike. */
#ifndef BINSTEP_MODEL_FORMATS_MABOSS_WRITE_H
#define BINSTEP_MODEL_FORMATS_MABOSS_WRITE_H

#include "model/formats/bits.h"

/* Release with bits_free(). */
struct bits maboss_names(const struct model *model);

/* A network in which node A rises at the rate $u_A and falls at $d_A, as PROFILE wants it. */
bool maboss_write_tunable(const struct model *model, struct bits *bits, FILE *stream,
                          struct error *error);

/* Each is a part of a .cfg. A force sets one of its node's rates to 0. */
void maboss_write_rates(const struct model *model, const struct bits *bits, const value_t *forced,
                        FILE *stream);
/* `forced` may be NULL. */
void maboss_write_start(const struct model *model, const struct bits *bits, const value_t *forced,
                        const double *chance_on, FILE *stream);
/* Marks as internal every node that is not watched. */
void maboss_write_outputs(const struct model *model, const struct bits *bits, const bool *watched,
                          FILE *stream);

#endif
