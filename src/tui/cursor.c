#include "tui/cursor.h"

#include "base/memory.h"

const struct step *cursor_step(const struct cursor *cursor)
{
    return &cursor->steps.items[cursor->step];
}

bool cursor_at_end(const struct cursor *cursor)
{
    return cursor->step == cursor->steps.count - 1 && cursor->position == cursor_step(cursor)->end;
}

void cursor_go_to_step(struct cursor *cursor, int step)
{
    cursor->step = CLAMP(step, 0, cursor->steps.count - 1);
    cursor->position = cursor_step(cursor)->end;
}

void cursor_go_to_end(struct cursor *cursor)
{
    cursor_go_to_step(cursor, cursor->steps.count);
}

/* Where a round has the phase several times, takes the same occurrence or the last. */
void cursor_attach(struct cursor *cursor, const struct trace *trace)
{
    struct step was = cursor->trace ? *cursor_step(cursor) : (struct step){0};
    int occurrence = 0;
    for (int i = 0; i < cursor->step; i++)
        occurrence +=
            cursor->steps.items[i].round == was.round && cursor->steps.items[i].phase == was.phase;
    cursor->trace = trace;
    steps_build(&cursor->steps, trace);

    int nearest = cursor->steps.count - 1;
    for (int i = 0; i < cursor->steps.count && occurrence >= 0; i++)
        if (cursor->steps.items[i].round == was.round &&
            cursor->steps.items[i].phase == was.phase) {
            nearest = i;
            occurrence--;
        }
    cursor_go_to_step(cursor, nearest);
}

int cursor_next_step(const struct cursor *cursor)
{
    return MIN(cursor->step + (cursor->position == cursor_step(cursor)->end),
               cursor->steps.count - 1);
}

void cursor_go_to_event(struct cursor *cursor, int event)
{
    cursor->step = steps_find_event(&cursor->steps, event);
    cursor->position = event + 1;
}

void cursor_move_by_step(struct cursor *cursor, int direction)
{
    cursor_go_to_step(cursor, direction > 0 ? cursor_next_step(cursor) : cursor->step - 1);
}

void cursor_move_by_event(struct cursor *cursor, int direction)
{
    int event = cursor->position - 1 + direction;
    if (event < 0 || event >= cursor->trace->event_count)
        cursor_go_to_step(cursor, event < 0 ? 0 : cursor->steps.count);
    else
        cursor_go_to_event(cursor, event);
}

static bool ends_round(const struct cursor *cursor, int step)
{
    const struct step *steps = cursor->steps.items;
    return step <= 0 || step >= cursor->steps.count - 2 ||
           steps[step + 1].round != steps[step].round;
}

void cursor_move_by_round(struct cursor *cursor, int direction)
{
    do
        cursor_move_by_step(cursor, direction);
    while (!ends_round(cursor, cursor->step));
}
