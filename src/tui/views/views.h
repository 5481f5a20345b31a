/* The table of views. The keys, the help and the manual follow it. */
#ifndef BINSTEP_TUI_VIEWS_VIEWS_H
#define BINSTEP_TUI_VIEWS_VIEWS_H

#include "tui/view.h"

/* A row names a `const struct view NAME_view`. The first are the pages that Tab goes through. */
/* clang-format off */
#define PAGES(ROW)                                                                                 \
    ROW(graph) ROW(focus) ROW(table)                                                               \
    ROW(files) ROW(matching) ROW(settings)                                                         \
    ROW(samples) ROW(heatmap)                                                                      \
    ROW(audit) ROW(outliers) ROW(trust) ROW(problems)                                              \
    ROW(decisions)
#define VIEWS(ROW)                                                                                 \
    PAGES(ROW)                                                                                     \
    ROW(why) ROW(compare) ROW(sensitivity) ROW(repairs)                                            \
    ROW(genes) ROW(export) ROW(preview) ROW(full_pane) ROW(help) ROW(start) ROW(picker)
/* clang-format on */

#define VIEW_ADDRESS(name) &name##_view,
#define DECLARE_VIEW(name) extern const struct view name##_view;
VIEWS(DECLARE_VIEW)

#endif
