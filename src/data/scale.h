/* From a table's rows to each node's kappa in [0, 1]. */
#ifndef BINSTEP_DATA_SCALE_H
#define BINSTEP_DATA_SCALE_H

#include "data/cohort.h"

/* With a `baseline`, which was read against the same model and map, all that is measured across
 * samples comes from it. So no sample's result depends on its neighbours in the file.
 * `baseline` and `progress` may be NULL. Release the result with cohort_free(). */
struct cohort *cohort_scale(const struct expression *expression, const struct expression *baseline,
                            const struct model *model, const struct scaling *scaling,
                            struct progress *progress, struct error *error);

/* One sample's kappa as if the `ignored` nodes (NULL for none) had not been measured in it.
 * They leave the sample's own range or split too; one across the cohort stays as it is. */
void cohort_kappa(const struct cohort *cohort, int sample, const bool *ignored, double *kappa);

/* The sample scaling of any values, in place. False if they are all equal, and so became 0.5. */
bool scale_to_unit(double *values, int count);

/* Does the scaling defeat the method on this sample, as when one huge count pushes most nodes
 * below epsilon? If so, appends one sentence with the cause and the remedy. */
bool cohort_diagnose(const struct cohort *cohort, const struct model *model, const double *kappa,
                     double epsilon, struct text *advice);

#endif
