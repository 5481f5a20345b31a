/* Counts the lines of a file of mutations that matched nothing, so that none is lost unseen. */
#ifndef BINSTEP_DATA_GENES_MUTATION_TALLY_H
#define BINSTEP_DATA_GENES_MUTATION_TALLY_H

#include "data/genes/mutations.h"

enum skip { OTHER_SAMPLE, OTHER_GENE, NO_EFFECT, UNKNOWN_CLASS, SKIP_COUNT };

struct mutation_tally {
    long lines, skipped[SKIP_COUNT];
    struct strings examples[SKIP_COUNT];
    bool *seen; /* by sample; the tally owns it */
};

/* `example` may be "". */
void mutation_tally_skip(struct mutation_tally *tally, enum skip why, const char *example);
void mutation_tally_report(const struct mutation_tally *tally,
                           const struct mutation_request *request,
                           const struct mutations *mutations, bool names_samples,
                           struct strings *warnings);
void mutation_tally_free(struct mutation_tally *tally);

#endif
