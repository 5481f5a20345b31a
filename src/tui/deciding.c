#include "tui/deciding.h"

#include "base/memory.h"
#include "session/edits.h"
#include "tui/change.h"

static void set_pin(const struct action_call *call, value_t value, const char *note)
{
    const char *name = node_name(call->bench, call->node);
    if (call->bench->solution.forced[call->node] != NA) {
        ui_say(call->ui, "%s is forced, which overrides a pin; # changes that", name);
        return;
    }
    struct patch patch = {0};
    edit_fixed(&patch, &call->bench->study, DECISION_PIN, call->sample, call->node, value, note);
    if (value == NA)
        change_commit(call->ui, &patch, "unpin %s", name);
    else
        change_commit(call->ui, &patch, "pin %s to %d", name, value);
}

void cycle_pin(const struct action_call *call)
{
    set_pin(call, value_after(call->bench->solution.pins[call->node]), NULL);
}

/* A force that a variant offered takes over its note. */
void cycle_force(const struct action_call *call)
{
    const struct study *study = &call->bench->study;
    const struct decision *variant =
        study_decision(study, DECISION_VARIANT, call->sample, call->node);
    bool is_new = !study_decision(study, DECISION_FORCE, call->sample, call->node);
    value_t value = value_after(call->bench->solution.forced[call->node]);
    struct patch patch = {0};
    edit_fixed(&patch, study, DECISION_FORCE, call->sample, call->node, value,
               variant && is_new ? variant->note : NULL);
    if (value == NA)
        change_commit(call->ui, &patch, "free %s of its force", node_name(call->bench, call->node));
    else
        change_commit(call->ui, &patch, "force %s to %d", node_name(call->bench, call->node),
                      value);
}

void adopt_value(const struct action_call *call, value_t value, const char *origin)
{
    char *note = string_format(NOTE_ADOPTED "%s", origin);
    workbench_select(call->bench, call->node);
    if (value == NA)
        ui_say(call->ui, "%s has no value for %s", origin, node_name(call->bench, call->node));
    else
        set_pin(call, value, note);
    free(note);
}

void cycle_cohort_pin(const struct action_call *call)
{
    const struct study *study = &call->bench->study;
    value_t was = study->pins[call->node], value = value_after(was);
    struct decision pin = study_key(study, DECISION_COHORT_PIN, -1, call->node);
    pin.value = value == NA ? was : value;
    change_decision(call->ui, pin, value != NA);
}

void toggle_ignored(const struct action_call *call)
{
    const struct workbench *bench = call->bench;
    bool is_ignored = bench->solution.ignored[call->node];
    if (isnan(bench->solution.kappa[call->node]) && !is_ignored)
        ui_say(call->ui, "%s has no measurement to ignore", node_name(bench, call->node));
    else
        change_decision(call->ui,
                        study_key(&bench->study, DECISION_IGNORE, call->sample, call->node),
                        !is_ignored);
}

void cycle_mark(const struct action_call *call)
{
    const struct study *study = &call->bench->study;
    enum mark mark = mark_after(study_mark(study, call->sample));
    struct patch patch = {0};
    edit_mark(&patch, study, call->sample, mark);
    change_commit(call->ui, &patch, "mark %s as %s", study_sample_name(study, call->sample),
                  mark_name((int)mark));
}

/* The context is the decision. Its strings last, since nothing changes while the user types. */
static void take_note(struct ui *ui, void *context, const char *note)
{
    struct decision noted = *(const struct decision *)context;
    struct patch patch = {0};
    noted.note = note;
    if (!*note && noted.kind == DECISION_MARK && noted.mark == MARK_TODO)
        patch_revoke(&patch, noted);
    else
        patch_decide(&patch, &ui->bench->study.session, noted);
    change_commit(ui, &patch, *note ? "note \"%s\"" : "remove the note%s", note);
}

void ask_note(struct ui *ui, const struct decision *decision)
{
    static const struct question question = {
        .context_size = sizeof *decision, .keeps_text = true, .answer = take_note};
    struct text subject = {0};
    if (decision->kind == DECISION_MARK)
        text_addf(&subject, "sample %s", decision->sample);
    else
        decision_describe(decision, &subject);
    prompt_ask(&ui->prompt, &question, decision, decision->note, "Note on \"%s\":", subject.data);
    text_free(&subject);
}

/* On what was decided about the selected node or, if nothing was, on the sample. */
void note_selection(const struct action_call *call)
{
    const struct study *study = &call->bench->study;
    const struct decision *about = NULL;
    if (call->node >= 0)
        about = study_decision(study, DECISION_IGNORE, call->sample, call->node);
    const struct decision *fixing =
        call->node >= 0 ? study_fixing(study, call->sample, call->node) : NULL;
    if (fixing && (fixing->sample || !about))
        about = fixing;
    struct decision unmarked = study_key(study, DECISION_MARK, call->sample, -1);
    if (!about)
        about = session_find(&study->session, unmarked);
    ask_note(call->ui, about ? about : &unmarked);
}
