/* The evidence for a suggested edit: the regulator against its target, a mark for each sample. */
#ifndef BINSTEP_TUI_VIEWS_AUDIT_PLOT_H
#define BINSTEP_TUI_VIEWS_AUDIT_PLOT_H

#include "draw/canvas.h"
#include "session/study_audit.h"

void draw_audit_plot(const struct study *study, const struct audit *audit,
                     const struct suggestion *suggestion, struct pane pane);

#endif
