/* A session's tables, read against its model and scaled. */
#ifndef BINSTEP_SESSION_MEASUREMENTS_H
#define BINSTEP_SESSION_MEASUREMENTS_H

#include "data/clinical.h"
#include "data/genes/node_genes.h"
#include "session/session.h"

/* Zero-initialize. */
struct measurements {
    struct gene_map *map; /* the file's, and then the decisions' */
    struct expression *expression;
    struct expression *baseline; /* or NULL */
    struct clinical *clinical;   /* likewise */
    struct cohort *cohort;
    struct index samples;
    struct node_genes *genes; /* what each node is; in the interface only, and with the lexicon */
    char *read_with;          /* all that went into reading the tables */
};

/* What the session does not say. */
struct reading_options {
    bool interactive;          /* lists the genes, and allows a table in which nothing matches */
    const char *spare_sample;  /* see struct expression_request */
    struct progress *progress; /* may be NULL */
};

enum renewal { RENEWAL_FAILED, RENEWAL_NEEDLESS, RENEWAL_DONE };

/* Reads or scales again, if the session has changed so. A failure leaves all as it was, so that
 * going back needs no disk. */
enum renewal measurements_renew(struct measurements *measurements, const struct session *session,
                                const struct model *model, const struct reading_options *options,
                                struct error *error);
void measurements_free(struct measurements *measurements);

#endif
