/* A session at work: its inputs loaded, and its decisions tied to nodes and samples. */
#ifndef BINSTEP_SESSION_STUDY_H
#define BINSTEP_SESSION_STUDY_H

#include "session/cache.h"
#include "session/measurements.h"
#include "session/patch.h"

/* Zero-initialize, and fill in the first two, and `original` if it has been read. */
struct study {
    struct session session;
    struct reading_options reading;

    struct model *model;    /* after the edits; any change for the whole cohort may replace it */
    struct model *original; /* as it was read */
    struct model *restated; /* after typed rules and new edges, but before edges are changed */
    bool *refused;          /* by decision for the whole cohort: an edit that cannot apply */
    struct measurements measurements;
    /* Borrowed from the model and the measurements, for short. */
    const struct graph *graph;
    const struct expression *expression;
    const struct cohort *cohort;

    struct resolved_decision *bindings; /* by decision */
    const struct clinical_column *
        *records;            /* by node: the column that is paired with it, or NULL */
    struct strings warnings; /* the study's own; see study_warnings() */
    /* What the decisions for the whole cohort come to. */
    value_t *pins, *forced;
    struct graph *forced_graph; /* NULL if no node is forced */

    struct cache cache;
    bool is_fork; /* it borrows the original model and the measurements */
};

/* Loads the model alone, so that pins can be added by name before the rest. */
bool study_load_model(struct study *study, struct error *error);
/* Then, for work that needs no table: applies the decisions for the whole cohort. */
void study_settle_model(struct study *study);
/* Loads all that is not yet loaded. After a failure the study can only be freed. */
bool study_load(struct study *study, struct error *error);
/* Swaps a patch into a loaded study, and redoes or forgets what that outdates. If the inputs refuse
 * the change, the study and the patch stay as they were. */
bool study_apply(struct study *study, struct patch *patch, struct error *error);
/* The study as it would be after a patch of decisions that do not bear on reading. The patch is
 * used up. Free the fork before the study changes. */
struct study study_fork(const struct study *study, struct patch *patch);
void study_free(struct study *study);

/* Adds every warning about the inputs and the decisions. */
void study_warnings(const struct study *study, struct strings *out);

const char *study_sample_name(const struct study *study, int sample);
int study_sample_count(const struct study *study);
/* -1 if there is none of exactly that name. */
int study_find_sample(const struct study *study, const char *name);

/* The key of a decision about a sample and a node, each -1 for none; and that decision, or NULL. */
struct decision study_key(const struct study *study, enum decision_kind kind, int sample, int node);
const struct decision *study_decision(const struct study *study, enum decision_kind kind,
                                      int sample, int node);
/* The force, else the pin, that fixes a node in a sample or lifts the cohort's there; or NULL. */
const struct decision *study_fixing(const struct study *study, int sample, int node);
/* The positions of a sample's decisions or, for -1, of the whole cohort's. */
struct decision_range {
    int first, end;
};
struct decision_range study_decisions_of(const struct study *study, int sample);
/* Applies those of one stage. */
void study_take_effect(const struct study *study, int sample, enum stage stage,
                       struct effects *effects);

int study_method(const struct study *study, int sample);
enum mark study_mark(const struct study *study, int sample);

#endif
