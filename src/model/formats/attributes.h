/* What the XML formats read alike from attributes: levels, names, sizes and genes. */
#ifndef BINSTEP_MODEL_FORMATS_ATTRIBUTES_H
#define BINSTEP_MODEL_FORMATS_ATTRIBUTES_H

#include "base/xml.h"
#include "model/formats/builder.h"

/* Sets *level to UNSTATED where the attribute is absent. */
bool read_level(struct model_builder *builder, const struct xml_element *element, const char *name,
                int *level);
/* NULL if it is absent or empty. One past the limit on names is cut. The caller frees it. */
char *copy_name(const struct xml_element *element, const char *name);
/* SIGN_DUAL unless `name`, which may be NULL, is "positive" or "negative". */
enum sign declared_sign(const char *name);
/* Half of a width or height; 0 if there is none. */
double half_size(const struct xml_element *element, const char *name);

/* Adds the gene that an annotation's URI names, if it names one. */
void annotation_add_gene(const char *uri, struct strings *genes);

#endif
