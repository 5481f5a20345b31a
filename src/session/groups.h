/* The cohort in groups, by a clinical column or by hand, and how far each node tells them apart. */
#ifndef BINSTEP_SESSION_GROUPS_H
#define BINSTEP_SESSION_GROUPS_H

#include "base/bounds.h"
#include "session/study.h"

#define NO_GROUP (-1)

/* Zeroed, it stands for no grouping. */
struct groups {
    char *title;
    struct strings names;
    int sizes[LIMIT_GROUPS];
    int *by_sample; /* a position among the names, or NO_GROUP */
};

/* Has it at least two values, and no more than LIMIT_GROUPS? */
bool column_makes_groups(const struct clinical_column *column);
/* Both replace the former groups. The first leaves them as they are if it fails. */
bool groups_by_column(struct groups *groups, const struct study *study, const char *heading,
                      struct error *error);
void groups_by_hand(struct groups *groups, const bool *chosen, int sample_count);
void groups_free(struct groups *groups);

/* "A" for the first, and a space for NO_GROUP. */
char group_letter(int group);
/* Brings each group's samples together, and keeps their order within it. */
void groups_sort(const struct groups *groups, int *samples, int count);

/* These go by the results that are known. A mean is NAN for a group without any. */
struct contrast {
    double means[LIMIT_GROUPS]; /* of the chance of being on; NA counts as a half */
    double variance;            /* between the means, each weighted by its group's size */
};
struct contrast groups_contrast(const struct groups *groups, const struct study *study, int node);
/* Puts the nodes that differ most first. False if it is cancelled. */
bool groups_rank_nodes(const struct groups *groups, const struct study *study, int *nodes,
                       int count, struct progress *progress);
/* Appends "ESR1 (A 12%, B 88%)". */
void groups_describe_node(const struct groups *groups, const struct study *study, int node,
                          struct text *out);

#endif
