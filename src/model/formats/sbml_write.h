/* Writing SBML-qual. sbml_write.c makes a new document and sbml_revise.c changes the one that was
 * read; both fill their transitions through sbml_transition.c. */
#ifndef BINSTEP_MODEL_FORMATS_SBML_WRITE_H
#define BINSTEP_MODEL_FORMATS_SBML_WRITE_H

#include "model/formats/sbml_tree.h"
#include "model/formats/written_rules.h"

#define QUAL_NAMESPACE "http://www.sbml.org/sbml/level3/version1/qual/version1"

struct sbml_writer {
    struct written_rules written;
    const value_t *profile;
    bool only_edits;        /* a revision changes nothing else, not even for other programs' sake */
    struct strings ids;     /* by node */
    xmlNodePtr species;     /* their list */
    xmlNodePtr transitions; /* their list; NULL until there is one */
    struct error *error;
};

/* NULL for none. */
const char *sbml_initial_level(const struct sbml_writer *writer, int node);
/* For an input of the transition of `target`. */
const char *sbml_sign(const struct sbml_writer *writer, int source, int target);
/* A file that gives a node signs alone goes on doing so; in a new one the rule is assumed. */
bool sbml_writes_signs_alone(const struct sbml_writer *writer, int node);

/* Adds a transition with only its output. */
xmlNodePtr sbml_add_transition(struct sbml_writer *writer, int node);
/* For a node that is not held: adds its terms, and the inputs whose ids are not yet `listed`. */
bool sbml_fill_transition(struct sbml_writer *writer, xmlNodePtr transition, int node,
                          struct index *listed);

/* Changes the model's own document where the variant, or what other programs read, calls for it. */
bool sbml_revise(struct sbml_writer *writer, xmlDocPtr document);

#endif
