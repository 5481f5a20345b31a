/* Every action, in the order of the help. It feeds the keys, the hints, the help and the manual. */
#ifndef BINSTEP_TUI_KEYMAP_H
#define BINSTEP_TUI_KEYMAP_H

#include "tui/view.h"

struct keymap_entry {
    const char *section;
    const struct action *action;
    const struct view *only_in; /* NULL for an action that works everywhere */
    const struct view *opens;   /* for an opener */
};

/* Zero-initialize. */
struct keymap {
    struct keymap_entry *entries;
    int count, capacity;
};

/* Does the action act on this screen? */
bool keymap_reaches(const struct keymap_entry *entry, const struct view *view, bool has_study);
/* What a key does there, or NULL. A screen's own keys come before the general ones. */
const struct keymap_entry *keymap_find(const struct keymap *keymap, const struct view *view,
                                       bool has_study, int key);
/* Appends the name of the first key, or of both: "n, Space". */
void action_name_keys(const struct action *action, bool both, struct text *out);

#endif
