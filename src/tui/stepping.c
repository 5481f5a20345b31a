#include "tui/stepping.h"

#include "base/memory.h"
#include "tui/teach/predict.h"

#define FASTEST_PACE 0.0625
#define SLOWEST_PACE 8

static void after_stepping(struct ui *ui)
{
    struct place *place = &ui->bench->place;
    ui_show_tab(ui, TAB_SAMPLE);
    place->next_beat = 0;
    place->selection_held &= !place->follows_targets;
    workbench_forget_guesses(ui->bench);
    workbench_moved(ui->bench);
}

void move_by_step(const struct action_call *call)
{
    struct cursor *cursor = &call->bench->place.cursor;
    if (call->argument > 0 && call->bench->quiz.guesses && !cursor_at_end(cursor)) {
        predict_reveal(call->ui);
        return;
    }
    cursor_move_by_step(cursor, call->argument);
    after_stepping(call->ui);
}

void move_by_event(const struct action_call *call)
{
    cursor_move_by_event(&call->bench->place.cursor, call->argument);
    after_stepping(call->ui);
}

void move_by_round(const struct action_call *call)
{
    cursor_move_by_round(&call->bench->place.cursor, call->argument);
    after_stepping(call->ui);
}

void move_to_end(const struct action_call *call)
{
    struct cursor *cursor = &call->bench->place.cursor;
    cursor_go_to_step(cursor, call->argument > 0 ? cursor->steps.count : 0);
    after_stepping(call->ui);
}

void show_event(struct ui *ui, int event, int node)
{
    cursor_go_to_event(&ui->bench->place.cursor, event);
    after_stepping(ui);
    workbench_select(ui->bench, node);
}

void show_confusion(struct ui *ui, int position)
{
    struct cursor *cursor = &ui->bench->place.cursor;
    const struct confusion *confusion = &cursor->trace->confusions[position];
    if (confusion->event_count > 0)
        cursor_go_to_event(cursor, confusion->first_event + confusion->event_count - 1);
    else
        cursor_go_to_step(cursor, steps_find_confusion(&cursor->steps, confusion));
    after_stepping(ui);
    workbench_select(ui->bench, confusion->target);
}

void show_end(struct ui *ui, int node)
{
    cursor_go_to_end(&ui->bench->place.cursor);
    after_stepping(ui);
    workbench_select(ui->bench, node);
}

void run_until_change(const struct action_call *call)
{
    const struct cursor *cursor = &call->bench->place.cursor;
    for (int event = cursor->position; event < cursor->trace->event_count; event++)
        if (cursor->trace->events[event].node == call->node) {
            show_event(call->ui, event, call->node);
            return;
        }
    ui_say(call->ui, "%s does not change again; g goes back to the start",
           node_name(call->bench, call->node));
}

static bool is_ahead(const struct cursor *cursor, const struct confusion *confusion)
{
    if (confusion->event_count > 0)
        return confusion->first_event + confusion->event_count > cursor->position;
    return confusion->round >= cursor_step(cursor)->round &&
           steps_find_confusion(&cursor->steps, confusion) > cursor->step;
}

void run_until_confusion(const struct action_call *call)
{
    const struct cursor *cursor = &call->bench->place.cursor;
    for (int i = 0; i < cursor->trace->confusion_count; i++)
        if (is_ahead(cursor, &cursor->trace->confusions[i])) {
            show_confusion(call->ui, i);
            return;
        }
    ui_say(call->ui, "there is no further confusion; ! lists them all");
}

void toggle_autoplay(const struct action_call *call)
{
    struct place *place = &call->bench->place;
    if (place->next_beat > 0) {
        place->next_beat = 0;
        return;
    }
    if (cursor_at_end(&place->cursor))
        cursor_go_to_step(&place->cursor, 0);
    after_stepping(call->ui);
    place->next_beat = clock_seconds() + call->ui->pace;
}

void change_pace(const struct action_call *call)
{
    struct ui *ui = call->ui;
    ui->pace = CLAMP(call->argument > 0 ? ui->pace / 2 : ui->pace * 2, FASTEST_PACE, SLOWEST_PACE);
    if (call->bench->place.next_beat > 0)
        call->bench->place.next_beat = clock_seconds() + ui->pace;
    else
        ui_say(ui, "autoplay takes a step every %g s; a starts it", ui->pace);
}

void autoplay_tick(struct ui *ui)
{
    struct place *place = &ui->bench->place;
    if (place->next_beat == 0 || clock_seconds() < place->next_beat)
        return;
    cursor_move_by_step(&place->cursor, 1);
    workbench_moved(ui->bench);
    place->next_beat = cursor_at_end(&place->cursor) ? 0 : clock_seconds() + ui->pace;
}
