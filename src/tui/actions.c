#include "tui/actions.h"

#include "tui/change.h"
#include "tui/key.h"
#include "tui/moving.h"
#include "tui/predict.h"
#include "tui/saving.h"
#include "tui/tutorial.h"

#define RUN(function, value) .run = (function), .argument = (value)
#define OPEN(name) .opens = (&name##_view)
#define IN(name) .only_in = (&name##_view)
#define ALWAYS_ON .needs_no_study = true

/* clang-format off */
const struct action actions[] = {
    {"Stepping",
     {'n', ' '}, "next", "next phase", RUN(move_by_step, 1)},
    {0, {'b'}, "back", "previous phase", RUN(move_by_step, -1)},
    {0, {'s'}, 0, "next assignment", RUN(move_by_event, 1)},
    {0, {'S'}, 0, "previous assignment", RUN(move_by_event, -1)},
    {0, {'N'}, 0, "next round", RUN(move_by_round, 1)},
    {0, {'B'}, 0, "previous round", RUN(move_by_round, -1)},
    {0, {'r'}, "run", "run to the end", RUN(move_to_end, 1)},
    {0, {'g'}, 0, "go to the start", RUN(move_to_end, -1)},
    {0, {'c'}, 0, "run until the selected node changes", RUN(run_until_change, 0)},
    {0, {'x'}, 0, "run until the next confusion", RUN(run_until_confusion, 0)},

    {"Deciding",
     {'p'}, "pin", "pin the selected node in this sample: 1, 0, none", RUN(cycle_pin, 0)},
    {0, {'P'}, 0, "pin it in every sample: 1, 0, none", RUN(cycle_cohort_pin, 0)},
    {0, {'i'}, 0, "ignore its measurement in this sample, or use it again", RUN(toggle_ignored, 0)},
    {0, {'m'}, 0, "write a note on its pin, or else on the sample", RUN(note_selection, 0)},
    {0, {'e'}, "ε", "edit epsilon, by typing or with the arrows", RUN(settings_edit_epsilon, 0)},
    {0, {'d'}, "δ", "edit delta", RUN(settings_edit_delta, 0)},
    {0, {'o'}, 0, "settings: schedule, reset, scaling, method, table", OPEN(settings)},
    {0, {'u'}, 0, "undo", RUN(change_undo, -1)},
    {0, {'U', CONTROL('r')}, 0, "redo", RUN(change_undo, 1)},

    {"Getting about",
     {'/'}, "find", "find a node", RUN(find_node, 0)},
    {0, {PRESS_TAB}, "view", "next view: graph, focus, table", RUN(next_view, 1)},
    {0, {PRESS_BACK_TAB}, 0, "previous view", RUN(next_view, -1)},
    {0, {PRESS_DOWN, 'j'}, 0, "down a list", RUN(list_move, 1), ALWAYS_ON},
    {0, {PRESS_UP, 'k'}, 0, "up a list", RUN(list_move, -1), ALWAYS_ON},
    {0, {PRESS_PAGE_DOWN}, 0, "a page down", RUN(list_page, 1), ALWAYS_ON},
    {0, {PRESS_PAGE_UP}, 0, "a page up", RUN(list_page, -1), ALWAYS_ON},
    {0, {PRESS_HOME}, 0, "the first row", RUN(list_jump, -1), ALWAYS_ON},
    {0, {PRESS_END}, 0, "the last row", RUN(list_jump, 1), ALWAYS_ON},
    {0, {PRESS_ENTER}, 0, "choose the row; in a lesson, continue", RUN(list_choose, 0), ALWAYS_ON},
    {0, {PRESS_ESCAPE}, 0, "close a screen, stop the fit, or free the selection",
     RUN(go_back, 0), ALWAYS_ON},
    {0, {'?'}, "help", "this help; Enter runs an action", OPEN(help), ALWAYS_ON},
    {0, {CONTROL('l')}, 0, "redraw the terminal", ALWAYS_ON},
    {0, {'O'}, 0, "open other files, the examples or the tutorial", RUN(depart, CLOSE)},
    {0, {'q'}, "quit", "close a screen, or quit", RUN(close_or_quit, 0), ALWAYS_ON},

    {"Teaching",
     {'a'}, 0, "start or stop autoplay", RUN(toggle_autoplay, 0)},
    {0, {'+'}, 0, "play faster", RUN(change_pace, 1)},
    {0, {'-'}, 0, "play slower", RUN(change_pace, -1)},
    {0, {'t'}, 0, "predict mode: say what each step will do, then see", RUN(predict_toggle, 0)},
    {0, {'1'}, 0, "predict that the selected node becomes 1", RUN(predict_value, ON)},
    {0, {'0'}, 0, "predict that it becomes 0", RUN(predict_value, OFF)},
    {0, {'.'}, 0, "predict that it becomes NA", RUN(predict_value, NA)},
    {0, {'>'}, 0, "skip to the next lesson", RUN(tutorial_skip, 1)},
    {0, {'<'}, 0, "go back to the previous lesson", RUN(tutorial_skip, -1)},

    {"Curating",
     {'C'}, 0, "the cohort: choose, search and mark samples", OPEN(samples)},
    {0, {']'}, 0, "next sample", RUN(move_to_sample, 1)},
    {0, {'['}, 0, "previous sample", RUN(move_to_sample, -1)},
    {0, {'f'}, 0, "mark this sample: done, flagged, to do", RUN(cycle_mark, 0)},
    {0, {'v'}, 0, "sensitivity: the final profile across epsilon and delta", OPEN(sensitivity)},
    {0, {'F'}, 0, "methods side by side: propagation, best fit, thresholds", OPEN(methods)},
    {0, {'='}, 0, "compare with another sample or a reference profile", RUN(compare_ask, 0)},
    {0, {'z'}, 0, "compare with the nearest steady state", RUN(compare_with_steady_state, 0)},
    {0, {'M'}, 0, "matching: which rows feed which nodes", OPEN(matching)},
    {0, {'I'}, 0, "inputs: warnings, guesses and contradicted signs", OPEN(inputs)},
    {0, {'D'}, 0, "every decision so far, with its note", OPEN(decisions)},
    {0, {'w'}, 0, "write the profiles to a file, in any format", OPEN(export)},
    {0, {'W'}, 0, "save the session", RUN(save_session, STAY)},

    {"Debugging",
     {'!'}, 0, "problems: confusions, cycling nodes, broken rules", OPEN(problems)},
    {0, {'y'}, 0, "why? the causes of the selected node's value, or NA", OPEN(why)},
    {0, {'R'}, 0, "suggest repairs for the selected node's confusion", RUN(repairs_open, 0)},
    {0, {'E'}, 0, "what if? edit the selected node's edges, in the focus view", RUN(focus_open, 0)},

    {"In the graph",
     {PRESS_LEFT, 'h'}, 0, "select the previous node", RUN(graph_move_across, -1), IN(graph)},
    {0, {PRESS_RIGHT, 'l'}, 0, "select the next node", RUN(graph_move_across, 1), IN(graph)},
    {0, {PRESS_UP, 'k'}, 0, "select the node above", RUN(graph_move_down, -1), IN(graph)},
    {0, {PRESS_DOWN, 'j'}, 0, "select the node below", RUN(graph_move_down, 1), IN(graph)},
    {0, {PRESS_PAGE_UP, 'K'}, 0, "pan up", RUN(graph_pan, -1), IN(graph)},
    {0, {PRESS_PAGE_DOWN, 'J'}, 0, "pan down", RUN(graph_pan, 1), IN(graph)},

    {"In the focus view",
     {PRESS_LEFT, 'h'}, 0, "go to a regulator", RUN(focus_follow_edge, -1), IN(focus)},
    {0, {PRESS_RIGHT, 'l'}, 0, "go to a target", RUN(focus_follow_edge, 1), IN(focus)},
    {0, {'X'}, "edge off", "switch the row's edge off, or on again",
     RUN(focus_switch_edge, 0), IN(focus)},
    {0, {'T'}, "flip sign", "flip the sign of the row's edge", RUN(focus_flip_edge, 0), IN(focus)},

    {"In the table",
     {'A'}, "sort", "sort by model order, name, kappa, value or step",
     RUN(table_sort, 0), IN(table)},
    {0, {'&'}, "filter", "keep the nodes with a name, a value or a mark",
     RUN(table_filter, 0), IN(table)},

    {"In the cohort",
     {'/'}, "search", "search names, marks and notes", RUN(samples_search, 0), IN(samples)},
    {0, {'f'}, "mark", "mark the row's sample", RUN(samples_act, SAMPLE_MARK), IN(samples)},
    {0, {'m'}, "note", "write a note on it", RUN(samples_act, SAMPLE_NOTE), IN(samples)},
    {0, {'='}, "compare", "compare it with the open sample",
     RUN(samples_act, SAMPLE_COMPARE), IN(samples)},

    {"In a comparison",
     {PRESS_RIGHT, 'l'}, "next", "compare with the next sample or reference",
     RUN(compare_next, 1), IN(compare)},
    {0, {PRESS_LEFT, 'h'}, 0, "compare with the previous one", RUN(compare_next, -1), IN(compare)},

    {"In the sensitivity view",
     {PRESS_LEFT, 'h'}, "lower", "a lower setting", RUN(sensitivity_move, -1), IN(sensitivity)},
    {0, {PRESS_RIGHT, 'l'}, "higher", "a higher setting",
     RUN(sensitivity_move, 1), IN(sensitivity)},
    {0, {PRESS_TAB}, "ε/δ", "switch between epsilon and delta",
     RUN(sensitivity_switch, 0), IN(sensitivity)},

    {"Among the methods",
     {PRESS_LEFT, 'h'}, 0, "the previous method", RUN(methods_move, -1), IN(methods)},
    {0, {PRESS_RIGHT, 'l'}, "method", "the next method", RUN(methods_move, 1), IN(methods)},
    {0, {'A'}, "use for sample", "use that method for this sample",
     RUN(methods_choose, 0), IN(methods)},
    {0, {'G'}, "margin", "work out the row's margin in the fit",
     RUN(methods_margin, 0), IN(methods)},

    {"In matching",
     {'X'}, "unmatch", "leave the node unmeasured, or match it afresh",
     RUN(matching_clear, 0), IN(matching)},
    {0, {'w'}, "save", "save the map", RUN(matching_save, 0), IN(matching)},
    {0, {'L'}, "load", "load a map", RUN(matching_load, INPUT_MAP), IN(matching)},
    {0, {'G'}, "gene ids", "load an HGNC or probe table",
     RUN(matching_load, INPUT_GENES), IN(matching)},
    {0, {'/'}, "search", "among a file's genes: search them", RUN(genes_search, 0), IN(genes)},
    {0, {'+'}, "add to its genes", "among a file's genes: add one to the node's",
     RUN(genes_add, 0), IN(genes)},

    {"In other lists",
     {'m'}, "note", "decisions: write a note", RUN(decisions_note, 0), IN(decisions)},
    {0, {'X', PRESS_DELETE}, "remove", "decisions: remove one",
     RUN(decisions_remove, 0), IN(decisions)},
    {0, {'y'}, "why", "problems: its causes", RUN(problems_why, 0), IN(problems)},
    {0, {'R'}, "repairs", "problems: suggest repairs", RUN(repairs_open, 0), IN(problems)},
    {0, {'/'}, "type a path", "files: type a path", RUN(picker_type, 0), IN(picker), ALWAYS_ON},
    {0},
};
/* clang-format on */
