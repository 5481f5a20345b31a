/* What an audit of a model against a whole cohort finds. */
#ifndef BINSTEP_METHOD_AUDIT_FINDINGS_H
#define BINSTEP_METHOD_AUDIT_FINDINGS_H

#include "model/edit_kind.h"

#define FEWEST_TO_AUDIT 10 /* samples; with fewer no edit is looked for */

/* Why a suggestion may mislead. */
enum caution { CAUTION_NONE, CAUTION_SAME_GENE, CAUTION_MAIN_DIVISION, CAUTION_FEW_SAMPLES };

/* "" for none. */
const char *caution_words(enum caution caution);

/* A fault of the model, and an edit that mends it. Those of one target are alternatives. */
struct suggestion {
    struct model_edit edit; /* Its source is -1 where all of a rule's ANDs and ORs are exchanged. */
    const char *word;       /* "flip", "drop", "exchange" or "add" */
    double gain; /* in the cohort's log likelihood; an added regulator has paid its penalty */
    int samples_for, samples_against;
    int best_sample;
    enum caution caution;
    /* By sample: 1 if it speaks for the edit, -1 if against, and else 0. */
    signed char *votes;
};

/* A fault of a sample: it breaks a rule that the cohort keeps, and a force would explain it. */
struct outlier {
    int sample, node;
    value_t value;
    double chance; /* that the rule is broken there; above one half */
};

struct trust {
    int samples;   /* in which the node's measurement was hidden and predicted; 0 if unmeasured */
    int predicted; /* in how many of them the network was right */
    int guessed;   /* and the commoner value */

    double broken;   /* the share of the samples that break its rule; NAN for an input */
    bool is_doubted; /* its rule is broken across the cohort, whether or not an edit mends it */
};

struct audit {
    int node_count, sample_count;
    int examined; /* the samples that edits were scored on: all, unless there are thousands */
    int measured; /* the nodes whose own measurement counts in some sample */
    struct suggestion *suggestions; /* best first */
    int suggestion_count;
    struct outlier *outliers; /* surest first */
    int outlier_count;
    struct trust *trust; /* by node */
    struct cavities *cavities;
};

/* The chance that `node` is on in a sample, from all evidence but the rule of `target`. It need not
 * be measured. NAN if the sample was not examined, or `target` is forced in it. */
double audit_chance(const struct audit *audit, int target, int node, int sample);

/* Leaves it zeroed. A zeroed one may be freed too. */
void audit_free(struct audit *audit);

#endif
