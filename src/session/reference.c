#include "session/reference.h"

#include <math.h>

struct expression *reference_read(const char *path, const struct model *model,
                                  struct progress *progress, struct error *error)
{
    struct expression *table = expression_read(
        &(struct expression_request){path, .model = model, .progress = progress}, error);
    for (int i = 0; table && i < table->row_count; i++)
        for (int column = 0; column < table->samples.count; column++) {
            double value = table->rows[i].values[column];
            if (isnan(value) || value == 0 || value == 1)
                continue;
            error_set(error, path, table->rows[i].line,
                      "%s is %g; a reference profile holds 0, 1 and NA", table->rows[i].key, value);
            expression_free(table);
            return NULL;
        }
    return table;
}

void reference_profile(const struct expression *reference, int column, value_t *profile)
{
    for (int node = 0; node < reference->node_count; node++) {
        const struct match *match = &reference->matches[node];
        double value = match->row_count ? reference->rows[match->rows[0]].values[column] : NAN;
        profile[node] = isnan(value) ? NA : value == 1;
    }
}
