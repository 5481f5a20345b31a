/* Changing the session, with undo. Begin, edit app->study.session, and then commit. */
#ifndef BINSTEP_TUI_CHANGE_H
#define BINSTEP_TUI_CHANGE_H

#include "tui/views.h"

void change_begin(struct app *app);
/* Shows the edits so far. If they cannot be applied, says why and takes them back. */
bool change_preview(struct app *app);
void change_abandon(struct app *app);
/* The label is for the message and for undo. */
bool change_commit(struct app *app, const char *format, ...) PRINTF_LIKE(2);

/* Whole changes. A decision is revoked if `keep` is false. */
void change_decision(struct app *app, struct decision decision, bool keep);
bool change_setting(struct app *app, const char *name, const char *value);
/* How the notes start that say where a value came from. */
#define NOTE_ADOPTED "adopted from "
#define NOTE_REPAIR "repairs the confusion at "

/* Edits, for use inside a change: the least decision that gives this sample that pin. */
void edit_pin(struct app *app, int node, value_t value, const char *note);
void edit_edge(struct app *app, struct edge edge, const char *note);
/* Pins a node to the value that another method or profile gives it. */
void adopt_value(struct app *app, int node, value_t value, const char *origin);
void change_mark(struct app *app, int sample);
void ask_note(struct app *app, struct decision decision);
void ask_sample_note(struct app *app, int sample);

action_function change_undo, cycle_pin, cycle_cohort_pin, toggle_ignored, cycle_mark,
    note_selection;

#endif
