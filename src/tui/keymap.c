#include "tui/keymap.h"

#include "tui/key.h"

bool keymap_reaches(const struct keymap_entry *entry, const struct view *view, bool has_study)
{
    if (entry->only_in)
        return entry->only_in == view;
    return entry->action->needs == NEEDS_NOTHING || (has_study && !view->is_dialog);
}

const struct keymap_entry *keymap_find(const struct keymap *keymap, const struct view *view,
                                       bool has_study, int key)
{
    const struct keymap_entry *found = NULL;
    for (int i = 0; key && i < keymap->count; i++) {
        const struct keymap_entry *entry = &keymap->entries[i];
        bool has_key = entry->action->keys[0] == key || entry->action->keys[1] == key;
        if (has_key && keymap_reaches(entry, view, has_study) && (!found || entry->only_in))
            found = entry;
    }
    return found;
}

void action_name_keys(const struct action *action, bool both, struct text *out)
{
    if (action->keys[0])
        name_key(action->keys[0], out);
    if (both && action->keys[1]) {
        text_add(out, ", ");
        name_key(action->keys[1], out);
    }
}
