/* A session at work: its inputs loaded, and its decisions tied to nodes and samples. */
#ifndef BINSTEP_SESSION_STUDY_H
#define BINSTEP_SESSION_STUDY_H

#include "method/threshold.h"
#include "session/session.h"

/* A decision's names as numbers: -1 where it has none, or the inputs lack it. */
struct binding {
    int sample, node, target;
    bool applies;
};

/* Zero-initialize, and fill in the first three. */
struct study {
    struct session session;
    bool interactive;          /* lists the genes, takes checksums, and allows no match */
    struct progress *progress; /* may be NULL */

    struct model *model;
    struct gene_map *map; /* the file's, and then the decisions' */
    struct expression *expression;
    struct cohort *cohort;
    struct graph *graph;      /* after what-if edits */
    struct binding *bindings; /* by decision */
    struct strings warnings;  /* the study's own; see study_warnings() */

    struct index samples;
    char *read_with; /* all that went into reading the expression */
    struct thresholds *thresholds[METHOD_COUNT];
};

/* Loads the model alone, so that pins can be added by name before the rest. */
bool study_load_model(struct study *study, struct error *error);
/* Loads or redoes what the session now needs. After a failure the caller must restore the
 * session and refresh again, or free the study. */
bool study_refresh(struct study *study, struct error *error);
/* Worked out on first use, and owned by the study. */
const struct thresholds *study_thresholds(struct study *study, enum method method,
                                          struct error *error);
void study_free(struct study *study);

/* Adds a warning for each input whose checksum is not the session's. The second then records the
 * present checksums, and is for when the inputs have just been read. */
void study_check_inputs(struct study *study, struct strings *warnings);
void study_accept_inputs(struct study *study, struct strings *warnings);
/* Adds every warning about the inputs and the decisions. */
void study_warnings(const struct study *study, struct strings *out);

const char *study_sample_name(const struct study *study, int sample);
/* The decision of this kind about a sample and a node, each -1 for none; or NULL. */
const struct decision *study_decision(const struct study *study, enum decision_kind kind,
                                      int sample, int node);
struct decision study_key(const struct study *study, enum decision_kind kind, int sample, int node);
enum method study_method(const struct study *study, int sample);
enum mark study_mark(const struct study *study, int sample);

#endif
