#include "session/save_state.h"

#include <string.h>

#include "base/checksum.h"
#include "base/memory.h"
#include "session/file.h"

void save_state_begin(struct save_state *saved, const struct session *session, const char *path)
{
    replace_string(&saved->path, path);
    free(saved->checksum);
    saved->checksum = saved->path ? file_checksum(saved->path, NULL) : NULL;
    free(saved->saved_choices);
    saved->saved_choices = session_choices(session);
    saved->is_due = false;
    recovery_discard(&saved->recovery);
    save_state_release(saved, session);
}

void save_state_outdate(struct save_state *saved)
{
    replace_string(&saved->saved_choices, "");
    saved->is_due = true;
}

bool save_state_protect(struct save_state *saved, const struct session *session,
                        struct error *error)
{
    if (!saved->saved_choices)
        return true;
    char *choices = session_choices(session);
    saved->is_due = strcmp(choices, saved->saved_choices) != 0;
    free(choices);
    if (!saved->is_due)
        recovery_discard(&saved->recovery);
    return !saved->is_due || recovery_write(&saved->recovery, session, error);
}

void save_state_release(struct save_state *saved, const struct session *session)
{
    recovery_free(&saved->recovery);
    recovery_init(&saved->recovery, session, saved->path);
}

bool save_state_file_is_unchanged(const struct save_state *saved)
{
    char *checksum = file_checksum(saved->path, NULL);
    bool is_same = checksum && saved->checksum && strcmp(checksum, saved->checksum) == 0;
    free(checksum);
    return is_same;
}

void save_state_free(struct save_state *saved)
{
    recovery_free(&saved->recovery);
    free(saved->path);
    free(saved->checksum);
    free(saved->saved_choices);
    *saved = (struct save_state){0};
}
