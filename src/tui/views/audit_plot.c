#include "tui/views/audit_plot.h"

#include <math.h>

#include "base/memory.h"

/* Where samples share a cell, the mark that says most is drawn. */
enum plot_mark { PLOT_EMPTY, PLOT_NEITHER, PLOT_FOR, PLOT_AGAINST, PLOT_BEST };

struct plot_axis {
    int node; /* -1 for all of the target's regulators together */
    bool is_inferred;
    double *values; /* by sample; NAN where there is none */
    double low, high;
};

static bool is_measured(const struct cohort *cohort, int node)
{
    for (int sample = 0; sample < cohort->sample_count; sample++)
        if (!isnan(cohort->level[cohort_cell(cohort, sample, node)]))
            return true;
    return false;
}

/* The share of the regulators that push the target up. */
static double push_on(const struct study *study, const struct audit *audit, int target, int sample)
{
    double sum = 0;
    FOR_REGULATORS (edge, study->graph, target) {
        double chance = audit_chance(audit, target, edge->source, sample);
        sum += edge->sign == SIGN_MINUS ? 1 - chance : chance;
    }
    return sum / in_degree(study->graph, target);
}

static struct plot_axis axis_of(const struct study *study, const struct audit *audit, int target,
                                int node)
{
    const struct cohort *cohort = study->cohort;
    struct plot_axis axis = {node, node < 0 || !is_measured(cohort, node),
                             NEW(double, cohort->sample_count), INFINITY, -INFINITY};
    for (int sample = 0; sample < cohort->sample_count; sample++) {
        double value = node < 0           ? push_on(study, audit, target, sample)
                       : axis.is_inferred ? audit_chance(audit, target, node, sample)
                                          : cohort->level[cohort_cell(cohort, sample, node)];
        axis.values[sample] = value;
        axis.low = fmin(axis.low, value);
        axis.high = fmax(axis.high, value);
    }
    if (axis.is_inferred)
        axis.low = 0, axis.high = 1;
    return axis;
}

static int cell_on(const struct plot_axis *axis, int sample, int cells)
{
    double span = axis->high - axis->low;
    double share = span > 0 && isfinite(span) ? (axis->values[sample] - axis->low) / span : 0.5;
    return (int)lround(share * (cells - 1));
}

static void draw_marks(const struct suggestion *suggestion, const struct plot_axis *across,
                       const struct plot_axis *up, int samples, struct pane field)
{
    static const int styles[] = {ROLE_PLAIN, ROLE_FAINT, ROLE_ACTIVE, ROLE_WARNING,
                                 ROLE_ACCENT | STYLE_BOLD};
    unsigned char *marks = NEW(unsigned char, field.width *field.height);
    for (int sample = 0; sample < samples; sample++) {
        if (isnan(across->values[sample]) || isnan(up->values[sample]))
            continue;
        signed char vote = suggestion->votes[sample];
        unsigned char mark = sample == suggestion->best_sample ? PLOT_BEST
                             : vote > 0                        ? PLOT_FOR
                             : vote < 0                        ? PLOT_AGAINST
                                                               : PLOT_NEITHER;
        int x = cell_on(across, sample, field.width);
        int y = field.height - 1 - cell_on(up, sample, field.height);
        if (mark > marks[y * field.width + x]) {
            marks[y * field.width + x] = mark;
            draw_char(field, x, y, styles[mark], U" .+x@"[mark]);
        }
    }
    free(marks);
}

static void draw_label(const struct study *study, const struct plot_axis *axis, struct pane line,
                       const char *arrow)
{
    char *label = string_format(
        "%s %s%s", arrow, axis->node < 0 ? "regulators" : study->model->nodes[axis->node].name,
        axis->is_inferred ? ", inferred" : "");
    draw_fitted(line, 0, 0, line.width, ROLE_PLAIN | STYLE_BOLD, label);
    free(label);
}

void draw_audit_plot(const struct study *study, const struct audit *audit,
                     const struct suggestion *suggestion, struct pane pane)
{
    struct pane field = pane_part(pane, 1, 1, pane.width - 1, pane.height - 3);
    if (field.width < 2 || field.height < 2)
        return;
    int target = suggestion->edit.target;
    struct plot_axis across = axis_of(study, audit, target, suggestion->edit.source);
    struct plot_axis up = axis_of(study, audit, target, target);
    pane_fill(pane_part(pane, 0, 1, 1, field.height), ROLE_FAINT, U'│');
    pane_fill(pane_part(pane, 0, pane.height - 2, pane.width, 1), ROLE_FAINT, U'─');
    draw_char(pane, 0, pane.height - 2, ROLE_FAINT, U'└');
    draw_label(study, &up, pane_part(pane, 0, 0, pane.width, 1), "↑");
    draw_label(study, &across, pane_part(pane, 2, pane.height - 1, pane.width, 1), "→");
    draw_marks(suggestion, &across, &up, audit->sample_count, field);
    free(across.values);
    free(up.values);
}
