/* Writing SBML-qual. sbml_write.c makes a new document and sbml_revise.c changes the one that was
 * read; both add their transitions through sbml_transition.c. */
#ifndef BINSTEP_MODEL_FORMATS_SBML_WRITE_H
#define BINSTEP_MODEL_FORMATS_SBML_WRITE_H

#include <libxml/tree.h>

#include "model/formats/variant.h"

#define QUAL_NAMESPACE "http://www.sbml.org/sbml/level3/version1/qual/version1"
#define XML(string) ((const xmlChar *)(string))
#define ATTRIBUTES(...) ((const char *const[]){__VA_ARGS__, NULL})

struct sbml_writer {
    struct variant variant;
    const value_t *profile;
    struct strings ids;     /* by node */
    xmlNodePtr species;     /* their list */
    xmlNodePtr transitions; /* their list; NULL until there is one */
    struct error *error;
};

/* `attributes` alternate names and values up to a NULL name. A NULL value leaves that one out. */
xmlNodePtr sbml_add_element(xmlNodePtr parent, xmlNsPtr space, const char *name,
                            const char *const *attributes);
/* For a node that is not held. */
bool sbml_add_transition(struct sbml_writer *writer, int node);
/* NULL for none. */
const char *sbml_initial_level(const struct sbml_writer *writer, int node);

/* Changes the model's own document where the variant, or what other programs read, calls for it. */
bool sbml_revise(struct sbml_writer *writer, xmlDocPtr document);
/* Does it then assume a rule for this node? */
bool sbml_revision_assumes(const struct variant *variant, int node);

#endif
