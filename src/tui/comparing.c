#include "tui/comparing.h"

#include "tui/loading.h"
#include "tui/views/compare.h"
#include "tui/views/views.h"

static void take_source(struct ui *ui, void *context, const char *key)
{
    (void)context;
    if (*key == 's') {
        ui_open(ui, &samples_view, 0);
        ui_say(ui, "go to the other sample, and press = on it");
    } else if (*key == 'z' || *key == 'm') {
        compare_with(ui, *key == 'm' ? OF_METHODS : OF_STEADY_STATE, -1);
    } else if (*key == 'r' && ui->bench->reference) {
        compare_with(ui, OF_REFERENCE, -1);
    } else {
        pick_file(ui, FILE_REFERENCE);
    }
}

void ask_comparison(const struct action_call *call)
{
    static const struct question question = {"srfzm", .answer = take_source};
    if (call->screen->view == &samples_view && call->sample >= 0) {
        compare_with(call->ui, OF_SAMPLES, call->sample);
        return;
    }
    prompt_ask(
        &call->ui->prompt, &question, NULL, NULL,
        "Compare with: s another sample, %sf a file, m the methods, z the nearest steady state",
        call->bench->reference ? "r the reference, " : "");
}
