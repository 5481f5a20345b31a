/* The table of views. The keys, the help and the manual follow it. */
#ifndef BINSTEP_TUI_VIEWS_VIEWS_H
#define BINSTEP_TUI_VIEWS_VIEWS_H

#include "tui/view.h"

/* A row names a `const struct view NAME_view`. */
#define VIEWS(ROW)                                                                                 \
    ROW(graph)                                                                                     \
    ROW(focus)                                                                                     \
    ROW(table)                                                                                     \
    ROW(samples)                                                                                   \
    ROW(compare)                                                                                   \
    ROW(sensitivity)                                                                               \
    ROW(heatmap)                                                                                   \
    ROW(matching)                                                                                  \
    ROW(genes)                                                                                     \
    ROW(check)                                                                                     \
    ROW(decisions)                                                                                 \
    ROW(export)                                                                                    \
    ROW(problems)                                                                                  \
    ROW(why)                                                                                       \
    ROW(repairs)                                                                                   \
    ROW(audit)                                                                                     \
    ROW(preview)                                                                                   \
    ROW(settings)                                                                                  \
    ROW(help)                                                                                      \
    ROW(start)                                                                                     \
    ROW(picker)

#define DECLARE_VIEW(name) extern const struct view name##_view;
VIEWS(DECLARE_VIEW)

#endif
