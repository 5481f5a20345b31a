#include "session/history.h"

#include "base/memory.h"

static void forget_from(struct history *history, int position)
{
    for (; history->count > position; history->count--) {
        session_free(&history->revisions[history->count - 1].session);
        free(history->revisions[history->count - 1].label);
    }
}

void history_record(struct history *history, struct session before, const char *label, int sample)
{
    forget_from(history, history->position++);
    PUSH(history->revisions, history->count, history->capacity,
         (struct revision){before, xstrdup(label), sample});
}

const struct revision *history_move(struct history *history, struct session *session, int direction)
{
    int at = direction < 0 ? history->position - 1 : history->position;
    if (at < 0 || at >= history->count)
        return NULL;
    history->position += direction;
    struct session present = *session;
    *session = history->revisions[at].session;
    history->revisions[at].session = present;
    return &history->revisions[at];
}

void history_free(struct history *history)
{
    forget_from(history, 0);
    free(history->revisions);
    *history = (struct history){0};
}
