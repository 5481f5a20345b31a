/* The final profile across the range of epsilon or of delta. */
#ifndef BINSTEP_METHOD_SENSITIVITY_H
#define BINSTEP_METHOD_SENSITIVITY_H

#include "method/explain.h"

enum swept { SWEEP_EPSILON, SWEEP_DELTA };

/* The settings are 0, 0.01, 0.02 and so on. */
struct sweep {
    enum swept swept;
    int count, node_count;
    value_t *profiles;
};

/* The other parameters stay as the account has them. If `progress` cancels, there are no
 * profiles. Release with sweep_free(). */
struct sweep sweep_run(const struct traced_run *traced, enum swept swept,
                       struct progress *progress);
void sweep_free(struct sweep *sweep);

const char *sweep_name(const struct sweep *sweep);
double sweep_setting(int position);
int sweep_nearest(const struct sweep *sweep, const struct parameters *parameters);
const value_t *sweep_profile(const struct sweep *sweep, int position);
/* How many nodes differ from the setting before. */
int sweep_changes(const struct sweep *sweep, int position);
/* Widens *first and *last, from `position`, over the settings at which the node keeps its value. */
void sweep_span(const struct sweep *sweep, int node, int position, int *first, int *last);

#endif
