#include "session/keeper.h"

#include <string.h>

#include "base/checksum.h"
#include "base/memory.h"
#include "session/file.h"

void keeper_begin(struct keeper *keeper, const struct session *session, const char *path)
{
    replace_string(&keeper->path, path);
    free(keeper->checksum);
    keeper->checksum = keeper->path ? file_checksum(keeper->path, NULL) : NULL;
    free(keeper->saved_choices);
    keeper->saved_choices = session_choices(session);
    keeper->is_due = false;
    recovery_discard(&keeper->recovery);
    keeper_release(keeper, session);
}

void keeper_outdate(struct keeper *keeper)
{
    replace_string(&keeper->saved_choices, "");
    keeper->is_due = true;
}

bool keeper_protect(struct keeper *keeper, const struct session *session, struct error *error)
{
    if (!keeper->saved_choices)
        return true;
    char *choices = session_choices(session);
    keeper->is_due = strcmp(choices, keeper->saved_choices) != 0;
    free(choices);
    if (!keeper->is_due)
        recovery_discard(&keeper->recovery);
    return !keeper->is_due || recovery_write(&keeper->recovery, session, error);
}

void keeper_release(struct keeper *keeper, const struct session *session)
{
    recovery_free(&keeper->recovery);
    recovery_init(&keeper->recovery, session, keeper->path);
}

bool keeper_file_is_unchanged(const struct keeper *keeper)
{
    char *checksum = file_checksum(keeper->path, NULL);
    bool is_same = checksum && keeper->checksum && strcmp(checksum, keeper->checksum) == 0;
    free(checksum);
    return is_same;
}

void keeper_free(struct keeper *keeper)
{
    recovery_free(&keeper->recovery);
    free(keeper->path);
    free(keeper->checksum);
    free(keeper->saved_choices);
    *keeper = (struct keeper){0};
}
