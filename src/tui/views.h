/* Every screen, and the actions that belong to each. An action's argument is in its table row. */
#ifndef BINSTEP_TUI_VIEWS_H
#define BINSTEP_TUI_VIEWS_H

#include "tui/app.h"

typedef void action_function(struct app *app, int argument);

/* The three that show a step, with the pane that tells why. */
extern const struct view graph_view, focus_view, table_view;
#define BASE_VIEWS 3
extern const struct view *const base_views[BASE_VIEWS];
action_function graph_move_across, graph_move_down, graph_pan;
action_function focus_open, focus_follow_edge, focus_switch_edge, focus_flip_edge;
action_function table_sort, table_filter;
/* Draws the selected node's details on the right, and returns the rest of the pane. */
struct pane draw_details(struct app *app, struct pane whole);
/* '*' for a pin and so on, as the legend has them; or 0. */
char node_mark(const struct app *app, int node);
void describe_why(const struct app *app, int node, bool in_full, struct text *out);
void describe_measurement(const struct app *app, int node, struct text *out);
const char *arrow_of(enum sign sign);

/* Curating. */
extern const struct view samples_view, compare_view, sensitivity_view, methods_view, matching_view,
    settings_view, decisions_view, inputs_view, export_view;
enum { SAMPLE_MARK, SAMPLE_NOTE, SAMPLE_COMPARE };
action_function samples_search, samples_act;
action_function compare_ask, compare_with_steady_state, compare_next;
void compare_with_sample(struct app *app, int sample);
action_function sensitivity_move, sensitivity_switch;
action_function methods_move, methods_choose, methods_margin;
action_function matching_clear, matching_save, matching_load;
extern const struct view genes_view;
action_function genes_search, genes_add;
action_function settings_edit_epsilon, settings_edit_delta;
action_function decisions_note, decisions_remove;

/* Debugging. */
extern const struct view problems_view, why_view, repairs_view;
action_function problems_why, repairs_open;

/* Getting about. */
extern const struct view start_view, help_view;
/* Lets the user browse for a file. */
void picker_open(struct app *app, const char *wanted,
                 void (*picked)(struct app *app, const char *path));
extern const struct view picker_view;
action_function picker_type;

#endif
