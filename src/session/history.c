#include "session/history.h"

#include "base/memory.h"

static void forget_from(struct history *history, int position)
{
    for (; history->count > position; history->count--) {
        patch_free(&history->revisions[history->count - 1].patch);
        free(history->revisions[history->count - 1].label);
    }
}

void history_record(struct history *history, struct patch patch, const char *label, int sample)
{
    forget_from(history, history->position++);
    PUSH(history->revisions, history->count, history->capacity,
         (struct undo_entry){patch, xstrdup(label), sample});
}

struct undo_entry *history_next(struct history *history, int direction)
{
    int at = direction < 0 ? history->position - 1 : history->position;
    return at >= 0 && at < history->count ? &history->revisions[at] : NULL;
}

void history_free(struct history *history)
{
    forget_from(history, 0);
    free(history->revisions);
    *history = (struct history){0};
}
