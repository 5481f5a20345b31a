#include "tui/moving.h"

#include "base/memory.h"
#include "tui/saving.h"

void move_to_sample(const struct action_call *call)
{
    int sample = call->bench->solution.sample + call->argument;
    if (sample < 0 || sample >= study_sample_count(&call->bench->study))
        ui_say(call->ui, "this is the %s sample", call->argument > 0 ? "last" : "first");
    else
        workbench_show_sample(call->bench, sample);
}

void turn_page(const struct action_call *call)
{
    ui_turn_page(call->ui, call->argument);
}

/* False where there is nothing further back. */
static bool leave_screen(struct ui *ui)
{
    if (ui_shows_steps(ui) || (ui->overlay_count == 0 && !ui->bench->study.model))
        return false;
    if (ui->overlay_count > 0)
        ui_pop(ui);
    else
        ui_show_tab(ui, TAB_SAMPLE);
    return true;
}

void go_back(const struct action_call *call)
{
    struct workbench *bench = call->bench;
    const struct task *task = jobs_foremost(&bench->jobs);
    if (task && !call->screen->view->is_dialog) {
        ui_say(call->ui, "%s was stopped; this is what it had so far", task_label(task));
        workbench_stop_work(bench);
    } else if (!leave_screen(call->ui) && bench->study.model) {
        bench->place.next_beat = 0;
        bench->place.selection_held = false;
        workbench_moved(bench);
    }
}

void close_or_quit(const struct action_call *call)
{
    if (!leave_screen(call->ui))
        depart(call->ui, QUIT);
}

void list_move(const struct action_call *call)
{
    ui_move_cursor(call->ui, call->argument);
}

void list_page(const struct action_call *call)
{
    ui_move_cursor(call->ui, call->argument * MAX(call->screen->list.rows.height - 1, 1));
}

void list_jump(const struct action_call *call)
{
    ui_move_cursor(call->ui, call->argument * call->screen->list.count);
}

void list_choose(const struct action_call *call)
{
    if (call->screen->view->choose && call->screen->list.count > 0)
        call->screen->view->choose(call);
}
