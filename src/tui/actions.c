#include "tui/actions.h"

#include <string.h>

#include "base/memory.h"
#include "tui/change.h"
#include "tui/curating.h"
#include "tui/deciding.h"
#include "tui/editing.h"
#include "tui/find_prompt.h"
#include "tui/key.h"
#include "tui/loading.h"
#include "tui/moving.h"
#include "tui/saving.h"
#include "tui/stepping.h"
#include "tui/teach/predict.h"
#include "tui/teach/tutorial.h"
#include "tui/tuning.h"
#include "tui/ui.h"
#include "tui/views/compare.h"
#include "tui/views/views.h"

#define RUN(function, value) .run = (function), .argument = (value)
#define ON_NODE .needs = NEEDS_NODE
#define ON_SAMPLE .needs = NEEDS_SAMPLE
#define ALWAYS_ON .needs = NEEDS_NOTHING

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

static void ask_comparison(const struct action_call *call)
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

static bool is_before_end(const struct action_call *call)
{
    return !cursor_at_end(&call->bench->place.cursor);
}

static bool is_past_start(const struct action_call *call)
{
    return call->bench->place.cursor.step > 0;
}

static bool uses_epsilon(const struct action_call *call)
{
    return !call->bench->solution.trace.is_of_sweeps;
}

static bool has_cohort(const struct action_call *call)
{
    return study_sample_count(&call->bench->study) > 1;
}

/* clang-format off */
static const struct action stepping[] = {
    {{'n', ' '}, "next", "next phase", RUN(move_by_step, 1), .is_apt = is_before_end},
    {{'b'}, "back", "previous phase", RUN(move_by_step, -1), .is_apt = is_past_start},
    {{'s'}, 0, "next assignment", RUN(move_by_event, 1)},
    {{'S'}, 0, "previous assignment", RUN(move_by_event, -1)},
    {{'N'}, 0, "next round", RUN(move_by_round, 1)},
    {{'B'}, 0, "previous round", RUN(move_by_round, -1)},
    {{'r'}, "run", "run to the end", RUN(move_to_end, 1), .is_apt = is_before_end},
    {{'g'}, 0, "go to the start", RUN(move_to_end, -1)},
    {{'c'}, 0, "run until the selected node changes", RUN(run_until_change, 0), ON_NODE},
    {{'x'}, 0, "run until the next confusion", RUN(run_until_confusion, 0)},
    {.help = NULL},
};

static const struct action deciding[] = {
    {{'p'}, "pin", "pin the selected node in this sample: 1, 0, none", RUN(cycle_pin, 0), ON_NODE},
    {{'P'}, 0, "pin it in every sample: 1, 0, none", RUN(cycle_cohort_pin, 0), ON_NODE},
    {{'@'}, "record", "pin it to what the clinical record says", RUN(pin_record, 0), ON_NODE,
     .is_apt = has_record_to_pin},
    {{'#'}, "force", "force it in this sample, as a mutation or a drug does: 1, 0, none",
     RUN(cycle_force, 0), ON_NODE},
    {{'i'}, "ignore", "ignore its measurement in this sample, or use it again",
     RUN(toggle_ignored, 0), ON_NODE},
    {{'m'}, "note", "write a note on its pin, or else on the sample",
     RUN(note_selection, 0), ON_SAMPLE},
    {{'e'}, "ε", "edit epsilon, by typing or with the arrows", RUN(edit_epsilon, 0),
     .is_apt = uses_epsilon},
    {{'d'}, "δ", "edit delta", RUN(edit_delta, 0), .is_apt = uses_epsilon},
    {{'u'}, "undo", "undo", RUN(change_undo, -1)},
    {{'U', CONTROL('r')}, 0, "redo", RUN(change_undo, 1)},
    {.help = NULL},
};

static const struct action getting_about[] = {
    {{'/'}, "find", "find a node, by its name or a gene", RUN(find_node, 0)},
    {{PRESS_TAB}, 0, "next page of this tab", RUN(turn_page, 1)},
    {{PRESS_BACK_TAB}, 0, "previous page", RUN(turn_page, -1)},
    {{PRESS_DOWN, 'j'}, 0, "down a list", RUN(list_move, 1), ALWAYS_ON},
    {{PRESS_UP, 'k'}, 0, "up a list", RUN(list_move, -1), ALWAYS_ON},
    {{PRESS_PAGE_DOWN}, 0, "a page down", RUN(list_page, 1), ALWAYS_ON},
    {{PRESS_PAGE_UP}, 0, "a page up", RUN(list_page, -1), ALWAYS_ON},
    {{PRESS_HOME}, 0, "the first row", RUN(list_jump, -1), ALWAYS_ON},
    {{PRESS_END}, 0, "the last row", RUN(list_jump, 1), ALWAYS_ON},
    {{PRESS_ENTER}, 0, "choose the row; in a lesson, continue", RUN(list_choose, 0), ALWAYS_ON},
    {{PRESS_ESCAPE}, 0, "stop long work, go back to the sample, or free the selection",
     RUN(go_back, 0), ALWAYS_ON},
    {{CONTROL('l')}, 0, "redraw the terminal", ALWAYS_ON},
    {{'O'}, 0, "open other files, the examples or the tutorial", RUN(close_study, 0)},
    {{'q'}, "quit", "go back to the sample, and from there quit", RUN(close_or_quit, 0), ALWAYS_ON},
    {.help = NULL},
};

static const struct action teaching[] = {
    {{'a'}, 0, "start or stop autoplay", RUN(toggle_autoplay, 0)},
    {{'+'}, 0, "play faster", RUN(change_pace, 1)},
    {{'-'}, 0, "play slower", RUN(change_pace, -1)},
    {{'t'}, 0, "predict mode: say what each step will do, then see", RUN(predict_toggle, 0)},
    {{'1'}, 0, "predict that the selected node becomes 1", RUN(predict_value, ON), ON_NODE},
    {{'0'}, 0, "predict that it becomes 0", RUN(predict_value, OFF), ON_NODE},
    {{'.'}, 0, "predict that it becomes NA", RUN(predict_value, NA), ON_NODE},
    {{'>'}, 0, "skip to the next lesson", RUN(tutorial_skip, 1)},
    {{'<'}, 0, "go back to the previous lesson", RUN(tutorial_skip, -1)},
    {.help = NULL},
};

static const struct action curating[] = {
    {{';'}, "next doubt", "go to the next conflict with the record, variant or unsure call",
     RUN(go_to_next_doubt, 0), .is_apt = has_cohort},
    {{']'}, 0, "next sample", RUN(move_to_sample, 1)},
    {{'['}, 0, "previous sample", RUN(move_to_sample, -1)},
    {{'f'}, "mark", "mark this sample: done, flagged, to do", RUN(cycle_mark, 0), ON_SAMPLE,
     .is_apt = has_cohort},
    {{'='}, "compare", "compare with another sample, a reference or the other methods",
     RUN(ask_comparison, 0)},
    {{'W'}, 0, "save the session", RUN(save_session, 0)},
    {.help = NULL},
};

static const struct action debugging[] = {
    {{'L'}, "type rule", "type a rule for the selected node, and preview its effect",
     RUN(ask_rule, 0), ON_NODE},
    {.help = NULL},
};
/* clang-format on */

static const struct {
    const char *title;
    const struct action *actions;
} sections[] = {
    {"Stepping", stepping}, {"Deciding", deciding}, {"Getting about", getting_about},
    {"Teaching", teaching}, {"Curating", curating}, {"Debugging", debugging},
};

static const struct view *const views[] = {VIEWS(VIEW_ADDRESS)};

static void add_actions(struct keymap *keymap, const char *section, const struct action *actions,
                        const struct view *only_in)
{
    for (const struct action *action = actions; action && action->help; action++)
        PUSH(keymap->entries, keymap->count, keymap->capacity,
             (struct keymap_entry){section, action, only_in, NULL});
}

static void add_openers(struct keymap *keymap, const char *section)
{
    for (int i = 0; i < COUNT_OF(views); i++)
        if (views[i]->opener.help && strcmp(views[i]->opener_section, section) == 0) {
            PUSH(keymap->entries, keymap->count, keymap->capacity,
                 (struct keymap_entry){section, &views[i]->opener, NULL, views[i]});
            add_actions(keymap, section, views[i]->other_openers, NULL);
        }
}

struct keymap keymap_create(void)
{
    struct keymap keymap = {0};
    for (int i = 0; i < COUNT_OF(sections); i++) {
        add_actions(&keymap, sections[i].title, sections[i].actions, NULL);
        add_openers(&keymap, sections[i].title);
    }
    for (int i = 0; i < COUNT_OF(views); i++)
        add_actions(&keymap, views[i]->section, views[i]->actions, views[i]);
    return keymap;
}
