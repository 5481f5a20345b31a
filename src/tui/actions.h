/* The one table of actions. It feeds the keys, the hints, the help and the manual. */
#ifndef BINSTEP_TUI_ACTIONS_H
#define BINSTEP_TUI_ACTIONS_H

#include "tui/views.h"

/* The table ends with an entry that has no help. */
struct action {
    const char *section; /* set in the first action of each */
    int keys[2];
    const char *hint; /* for the bottom line, or NULL */
    const char *help;
    action_function *run; /* NULL where the action opens a screen, or is the terminal's */
    const struct view *opens;
    const struct view *only_in; /* NULL for an action that works everywhere */
    int argument;               /* for `run` */
    bool needs_no_study;
};

extern const struct action actions[];

void action_run(struct app *app, const struct action *action);
/* The action of a key on the present screen, or NULL. */
const struct action *action_for_key(const struct app *app, int key);
/* Appends the name of the first key, or of both: "n, Space". */
void action_name_keys(const struct action *action, bool both, struct text *out);

#endif
