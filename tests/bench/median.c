/* Stands in for `binstep run` under the corpus's scorer, to give belief a baseline. It reads and
 * matches as the options say, and then writes for each measured node
 *   with MEDIAN=split    1 above the node's median and 0 below;
 *   with MEDIAN=belief   belief's call.
 * Any other node is NA. */
#include <math.h>
#include <string.h>

#include "../support.h"
#include "base/memory.h"
#include "cli/command.h"
#include "data/series.h"
#include "session/results.h"

static void write_node(const struct study *study, int node, bool splits)
{
    const struct cohort *cohort = study->cohort;
    struct series levels =
        series_gather(cohort->level + node, cohort->sample_count, cohort->node_count);
    double median = levels.count ? series_quantile(levels, 0.5) : NAN;
    printf("\n%s", study->model->nodes[node].name);
    for (int sample = 0; sample < cohort->sample_count; sample++) {
        double level = cohort->level[cohort_cell(cohort, sample, node)];
        value_t value = splits ? level > median : results_get(study, sample)->profile[node];
        printf("\t%s", value_name(isnan(level) ? NA : value));
    }
    free(levels.values);
}

int main(int argc, char **argv)
{
    const char *wanted = getenv("MEDIAN");
    struct options options;
    struct error error;
    require(wanted);
    require_ok(options_parse(&options, argc, argv, &error) && options_settle(&options, ~0U, &error),
               error);
    struct invocation call = {&options, options.operands + 1, options.operand_count - 1,
                              .error = &error};
    struct study study = {0};
    require_ok(open_study(&call, &study) && results_fill(&study, 0, NULL, &error), error);
    printf("node");
    for (int sample = 0; sample < study_sample_count(&study); sample++)
        printf("\t%s", study_sample_name(&study, sample));
    for (int node = 0; node < study.model->node_count; node++)
        write_node(&study, node, strcmp(wanted, "split") == 0);
    printf("\n");
    study_free(&study);
    options_release(&options);
    return 0;
}
