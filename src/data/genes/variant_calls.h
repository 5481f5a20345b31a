/* What becomes of each call in a file of mutations, whatever the file's layout: a force, an offer,
 * or a count among those that were passed over. */
#ifndef BINSTEP_DATA_GENES_VARIANT_CALLS_H
#define BINSTEP_DATA_GENES_VARIANT_CALLS_H

#include "data/genes/barcode.h"
#include "data/genes/mutations.h"
#include "data/genes/node_genes.h"
#include "data/genes/variant_effect.h"

/* One variant in one gene. A string that the file lacks is "". */
struct call {
    long line;
    const char *gene; /* a symbol or an id, or a list of them */
    const char *entrez;
    const char *class, *change; /* as the file writes them */
    const char *filter;
    enum effect effect;
    value_t stated;       /* NA, or the node's value where the file gives that and no class */
    bool names_node;      /* by its heading */
    bool is_noncanonical; /* of a minor transcript */
};

enum call_outcome {
    OTHER_SAMPLE,
    OTHER_GENE,
    NO_EFFECT,
    UNKNOWN_CLASS,
    DISOWNED,
    PASSED_OVER, /* The rest are taken, with a remark. */
    FILTERED = PASSED_OVER,
    CAUTIONED,
    OUTCOMES
};

struct calls {
    const struct mutation_request *request;
    struct mutations *mutations;
    struct error *error;
    struct node_genes *genes;
    struct sample_finder finder;  /* its last find is whom the next call belongs to */
    bool is_for_all;              /* unless this is set */
    struct index forced, offered; /* from "sample node" to a position in the list */
    bool *seen;                   /* by sample: some line is about it */

    const char *path; /* of the file at hand */
    int forces_before, offers_before;
    long lines, counts[OUTCOMES];
    struct strings examples[OUTCOMES];
    bool has_unknown_ids;
};

/* False without the lexicon. Release with calls_free() either way. */
bool calls_init(struct calls *calls, const struct mutation_request *request,
                struct mutations *mutations, struct error *error);
void calls_begin_file(struct calls *calls, const char *path);
/* Forgets what the file at hand has given so far. */
void calls_forget_file(struct calls *calls);
/* Makes the next calls this sample's. False if the table lacks it. */
bool calls_choose_sample(struct calls *calls, const char *name);
bool calls_take(struct calls *calls, const struct call *call);
/* Counts a line that gives nothing, and returns true. `example` may be "". */
bool calls_count(struct calls *calls, enum call_outcome outcome, const char *example);
/* Does the model have this gene, or a node of that name? */
bool calls_know_gene(const struct calls *calls, const char *gene);
/* Sums up all the files under one name. */
void calls_report(struct calls *calls, const char *title, struct strings *warnings);
void calls_free(struct calls *calls);

#endif
