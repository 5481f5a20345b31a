#include "tui/change.h"

#include "base/memory.h"
#include "method/profile.h"

static void remember_profile(struct workbench *bench)
{
    free(bench->profile_before);
    bench->profile_before = NULL;
    if (bench->is_solved)
        bench->profile_before = COPY(value_t, bench->solution.answer.profile, node_count(bench));
}

static void announce(struct ui *ui, const char *prefix, const char *label)
{
    struct workbench *bench = ui->bench;
    int changes = 0;
    for (int node = 0; node < node_count(bench); node++)
        changes += workbench_has_changed(bench, node);
    if (changes == 0)
        ui_say(ui, "%s%s", prefix, label);
    else
        ui_say(ui, "%s%s: %d final value%s changed, marked ~", prefix, label, changes,
               plural(changes));

    struct error error;
    replace_string(&bench->study.session.view, open_sample_name(bench));
    if (!save_state_protect(&bench->saved, &bench->study.session, &error)) {
        text_addf(&ui->message, ". No recovery copy: %s", error.message);
        ui->message_style = ROLE_WARNING;
    }
}

void change_abandon(struct ui *ui)
{
    struct workbench *bench = ui->bench;
    struct error error;
    if (!patch_is_empty(&bench->preview) && !workbench_apply(bench, &bench->preview, &error))
        ui_warn(ui, "%s", error.message);
    patch_free(&bench->preview);
}

bool change_extend(struct ui *ui, struct patch *patch)
{
    struct error error;
    bool ok = workbench_apply(ui->bench, patch, &error);
    if (ok)
        patch_absorb(&ui->bench->preview, patch);
    else
        ui_warn(ui, "%s", error.message);
    patch_free(patch);
    return ok;
}

bool change_preview(struct ui *ui, struct patch *patch)
{
    if (patch_is_empty(&ui->bench->preview))
        remember_profile(ui->bench);
    change_abandon(ui);
    return change_extend(ui, patch);
}

void change_keep(struct ui *ui, const char *label)
{
    struct workbench *bench = ui->bench;
    if (patch_is_empty(&bench->preview))
        return;
    history_record(&bench->history, bench->preview, label, bench->solution.sample);
    bench->preview = (struct patch){0};
    announce(ui, "", label);
}

bool change_commit(struct ui *ui, struct patch *patch, const char *format, ...)
{
    struct text label = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&label, format, arguments);
    va_end(arguments);
    bool ok = change_preview(ui, patch);
    change_keep(ui, text_string(&label));
    text_free(&label);
    return ok;
}

void change_undo(const struct action_call *call)
{
    struct workbench *bench = call->bench;
    bool undoes = call->argument < 0;
    struct undo_entry *revision = history_next(&bench->history, call->argument);
    struct error error;
    if (!revision) {
        ui_say(call->ui, "nothing to %s", undoes ? "undo" : "redo");
        return;
    }
    if (revision->sample != bench->solution.sample)
        workbench_show_sample(bench, revision->sample);
    remember_profile(bench);
    if (!workbench_apply(bench, &revision->patch, &error)) {
        ui_warn(call->ui, "%s", error.message);
        return;
    }
    bench->history.position += call->argument;
    if (revision->patch.settings)
        strings_free(&bench->choices);
    announce(call->ui, undoes ? "undone: " : "redone: ", revision->label);
}

void change_decision(struct ui *ui, struct decision decision, bool keep)
{
    struct text label = {0};
    struct patch patch = {0};
    decision_describe(&decision, &label);
    if (keep)
        patch_decide(&patch, &ui->bench->study.session, decision);
    else
        patch_revoke(&patch, decision);
    change_commit(ui, &patch, "%s%s", keep ? "" : "no longer ", label.data);
    text_free(&label);
}

bool change_setting(struct ui *ui, const char *name, const char *value)
{
    struct patch patch = {0};
    struct error error;
    if (patch_set(&patch, &ui->bench->study.session, name, value, &error))
        return change_commit(ui, &patch, "%s %s", name, *value ? value : "auto");
    patch_free(&patch);
    change_abandon(ui);
    ui_warn(ui, "%s", error.message);
    return false;
}
