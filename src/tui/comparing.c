#include "tui/comparing.h"

#include "session/reference.h"
#include "tui/views/compare.h"
#include "tui/views/picker.h"
#include "tui/views/views.h"

static void load_reference(struct ui *ui, void *context, const char *path)
{
    (void)context;
    struct error error;
    struct expression *reference =
        reference_read(path, ui->bench->study.model, &ui->progress, &error);
    if (!reference) {
        ui_warn(ui, "%s", error.message);
        return;
    }
    ui_pop_all(ui);
    expression_free(ui->bench->reference);
    ui->bench->reference = reference;
    compare_with(ui, OF_REFERENCE, -1);
}

static void take_source(struct ui *ui, void *context, const char *key)
{
    (void)context;
    if (*key == 's') {
        ui_push(ui, &samples_view, 0);
        ui_say(ui, "go to the other sample, and press = on it");
    } else if (*key == 'z') {
        compare_with(ui, OF_STEADY_STATE, -1);
    } else if (*key == 'r' && ui->bench->reference) {
        compare_with(ui, OF_REFERENCE, -1);
    } else {
        picker_open(ui, NULL, NULL);
        picker_ask(ui, "a table of 0, 1 and NA", load_reference, false);
    }
}

void ask_comparison(const struct action_call *call)
{
    static const struct question question = {"srfz", .answer = take_source};
    prompt_ask(&call->ui->prompt, &question, NULL, NULL,
               "Compare with: s another sample, %sf a file, z the nearest steady state",
               call->bench->reference ? "r the reference, " : "");
}
