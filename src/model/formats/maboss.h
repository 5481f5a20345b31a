/* What MaBoSS's two files share, and the $parameters that the .cfg gives to the .bnd. */
#ifndef BINSTEP_MODEL_FORMATS_MABOSS_H
#define BINSTEP_MODEL_FORMATS_MABOSS_H

#include "base/bounds.h"
#include "base/index.h"
#include "base/input.h"
#include "model/formula.h"

#define MABOSS_DIALECT (WITH_WORDS | WITH_CONDITIONS | WITH_ARITHMETIC | XOR_BINDS_LAST)

/* Zero-initialize. */
struct maboss_parameters {
    struct index by_name; /* with the '$' */
    struct strings names;
    double *values; /* NAN for one that is not set */
    int count, capacity;
};

/* Turns comments and the insides of strings into spaces, and keeps the line ends. */
void maboss_blank_comments(char *text);
/* All of a file, so blanked. The caller frees it. */
char *maboss_read_text(struct input *input, struct error *error);

/* Reads the .cfg that has the model's name and folder. It is no failure if there is none. */
bool parameters_read(struct maboss_parameters *parameters, const char *model_path,
                     struct error *error);
/* Where there is none, takes what the folder's other .cfg files agree on, and warns. False if they
 * give nothing. */
bool parameters_borrow(struct maboss_parameters *parameters, const char *model_path,
                       struct strings *warnings);
struct quantity parameter_value(struct maboss_parameters *parameters, const char *name);
void parameters_free(struct maboss_parameters *parameters);

#endif
