#include "tui/change.h"

#include <string.h>

#include "base/memory.h"
#include "method/profile.h"
#include "session/file.h"
#include "tui/saving.h"

static void remember_profile(struct app *app)
{
    free(app->profile_before);
    app->profile_before = COPY(value_t, app->solution.profile, app_node_count(app));
    app->next_beat = 0;
}

void change_begin(struct app *app)
{
    session_free(&app->before);
    app->before = session_copy(&app->study.session);
    remember_profile(app);
}

/* A failed refresh leaves the old table in place, so going back to it cannot fail. */
static void restore(struct app *app)
{
    struct error error;
    session_free(&app->study.session);
    app->study.session = session_copy(&app->before);
    if (!study_refresh(&app->study, &error))
        app_warn(app, "%s", error.message);
}

bool change_preview(struct app *app)
{
    struct error error;
    bool ok = study_refresh(&app->study, &error);
    if (!ok) {
        restore(app);
        app_warn(app, "%s", error.message);
    }
    app_solve(app, app->solution.sample);
    return ok;
}

void change_abandon(struct app *app)
{
    restore(app);
    app_solve(app, app->solution.sample);
}

static void announce(struct app *app, const char *prefix, const char *label)
{
    int changes = profile_changes(app->profile_before, app->solution.profile, app_node_count(app));
    if (app->message.length) /* a warning from the run */
        text_addf(&app->message, " (%s%s)", prefix, label);
    else if (changes == 0 || app->solution.method == METHOD_FIT)
        app_say(app, "%s%s", prefix, label);
    else
        app_say(app, "%s%s: %d final value%s changed, marked ~", prefix, label, changes,
                plural(changes));
    saving_protect(app);
}

static bool sessions_differ(const struct session *a, const struct session *b)
{
    char *first = session_choices(a), *second = session_choices(b);
    bool differ = strcmp(first, second) != 0;
    free(first);
    free(second);
    return differ;
}

bool change_commit(struct app *app, const char *format, ...)
{
    struct text label = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&label, format, arguments);
    va_end(arguments);
    text_truncate(&app->message, 0);
    bool ok = change_preview(app);
    if (ok && sessions_differ(&app->before, &app->study.session)) {
        history_record(&app->history, app->before, label.data, app->solution.sample);
        app->before = (struct session){0};
        announce(app, "", label.data);
    }
    text_free(&label);
    return ok;
}

void change_undo(struct app *app, int direction)
{
    const struct revision *revision = history_move(&app->history, &app->study.session, direction);
    struct error error;
    if (!revision) {
        app_say(app, "nothing to %s", direction < 0 ? "undo" : "redo");
    } else if (!study_refresh(&app->study, &error)) {
        app_warn(app, "%s", error.message);
        history_move(&app->history, &app->study.session, -direction);
    } else {
        bool same_sample = revision->sample == app->solution.sample;
        remember_profile(app);
        app_solve(app, revision->sample);
        if (!same_sample)
            remember_profile(app);
        announce(app, direction < 0 ? "undone: " : "redone: ", revision->label);
    }
}

void change_decision(struct app *app, struct decision decision, bool keep)
{
    struct text label = {0};
    text_add(&label, keep ? "" : "no longer ");
    decision_describe(&decision, &label);
    change_begin(app);
    if (keep)
        session_decide(&app->study.session, decision);
    else
        session_revoke(&app->study.session, decision);
    change_commit(app, "%s", label.data);
    text_free(&label);
}

bool change_setting(struct app *app, const char *name, const char *value)
{
    struct error error;
    change_begin(app);
    if (option_set(option_find(setting_specs, name), &app->study.session.settings, value, &error))
        return change_commit(app, "%s %s", name, value);
    app_warn(app, "%s", error.message);
    return false;
}

/* The user's own note outlives a change of value, but one of origin would then be false. */
static void redecide(struct session *session, struct decision decision)
{
    const struct decision *old = session_find(session, decision);
    if (!decision.note && old && old->note &&
        (starts_with(old->note, NOTE_ADOPTED) || starts_with(old->note, NOTE_REPAIR)))
        decision.note = "";
    session_decide(session, decision);
}

void edit_pin(struct app *app, int node, value_t value, const char *note)
{
    struct study *study = &app->study;
    struct decision pin = study_key(study, DECISION_PIN, app->solution.sample, node);
    pin.value = value_name(value);
    pin.note = note;
    if (value == NA && !study_decision(study, DECISION_COHORT_PIN, -1, node))
        session_revoke(&study->session, pin);
    else
        redecide(&study->session, pin);
}

void edit_edge(struct app *app, struct edge edge, const char *note)
{
    struct decision edit = study_key(&app->study, DECISION_EDGE, -1, edge.source);
    edit.target = app->study.model->nodes[edge.target].name;
    edit.value = sign_name(edge.sign);
    edit.note = note;
    if (edge.sign == graph_edge(app->study.model->graph, edge.source, edge.target)->sign)
        session_revoke(&app->study.session, edit);
    else
        redecide(&app->study.session, edit);
}

static void change_pin(struct app *app, int node, value_t value, const char *note)
{
    app_select(app, node);
    change_begin(app);
    edit_pin(app, node, value, note);
    if (value == NA)
        change_commit(app, "unpin %s", app_name(app, node));
    else
        change_commit(app, "pin %s to %d", app_name(app, node), value);
}

void adopt_value(struct app *app, int node, value_t value, const char *origin)
{
    char *note = string_format(NOTE_ADOPTED "%s", origin);
    if (value == NA)
        app_say(app, "%s has no value for %s", origin, app_name(app, node));
    else
        change_pin(app, node, value, note);
    free(note);
}

static value_t next_pin(value_t pin)
{
    return pin == NA ? ON : pin == ON ? OFF : NA;
}

void cycle_pin(struct app *app, int unused)
{
    (void)unused;
    change_pin(app, app->selected, next_pin(app->solution.pins[app->selected]), NULL);
}

void cycle_cohort_pin(struct app *app, int unused)
{
    (void)unused;
    const struct decision *old =
        study_decision(&app->study, DECISION_COHORT_PIN, -1, app->selected);
    value_t was = old ? *old->value == '1' : NA, value = next_pin(was);
    struct decision pin = study_key(&app->study, DECISION_COHORT_PIN, -1, app->selected);
    pin.value = value_name(value == NA ? was : value);
    app_select(app, app->selected);
    change_decision(app, pin, value != NA);
}

void toggle_ignored(struct app *app, int unused)
{
    (void)unused;
    int node = app->selected;
    app_select(app, node);
    if (isnan(app->solution.kappa[node]) && !app->solution.ignored[node])
        app_say(app, "%s has no measurement to ignore", app_name(app, node));
    else
        change_decision(app, study_key(&app->study, DECISION_IGNORE, app->solution.sample, node),
                        !app->solution.ignored[node]);
}

void change_mark(struct app *app, int sample)
{
    struct study *study = &app->study;
    const struct decision *old = study_decision(study, DECISION_MARK, sample, -1);
    int mark = ((int)study_mark(study, sample) + 1) % choice_count(MARK_NAMES);
    struct text name = {0};
    choice_format(MARK_NAMES, mark, &name);
    struct decision decision = study_key(study, DECISION_MARK, sample, -1);
    decision.value = name.data;
    change_begin(app);
    if (mark == MARK_TODO && old && !old->note)
        session_revoke(&study->session, decision);
    else
        session_decide(&study->session, decision);
    change_commit(app, "mark %s as %s", study_sample_name(study, sample), name.data);
    text_free(&name);
}

void cycle_mark(struct app *app, int unused)
{
    (void)unused;
    change_mark(app, app->solution.sample);
}

static void take_note(struct app *app, const char *note)
{
    struct decision noted = app->study.session.decisions[app->prompt.number];
    noted.note = note;
    session_decide(&app->study.session, noted);
    change_commit(app, *note ? "note \"%s\"" : "remove the note%s", note);
}

void ask_note(struct app *app, struct decision decision)
{
    static const struct question question = {
        .keeps_text = true, .answer = take_note, .cancel = change_abandon};
    struct session *session = &app->study.session;
    change_begin(app);
    const struct decision *noted = session_find(session, decision);
    if (!noted) {
        session_decide(session, decision);
        noted = session_find(session, decision);
        change_preview(app);
    }
    struct text subject = {0};
    if (noted->kind == DECISION_MARK)
        text_addf(&subject, "sample %s", noted->sample);
    else
        decision_describe(noted, &subject);
    app->prompt.number = (int)(noted - session->decisions);
    prompt_ask(&app->prompt, &question, noted->note, "Note on \"%s\":", subject.data);
    text_free(&subject);
}

void ask_sample_note(struct app *app, int sample)
{
    struct decision mark = study_key(&app->study, DECISION_MARK, sample, -1);
    mark.value = "todo";
    ask_note(app, mark);
}

/* On what was decided about the selected node or, if nothing was, on the sample. */
void note_selection(struct app *app, int unused)
{
    (void)unused;
    const struct study *study = &app->study;
    int sample = app->solution.sample;
    const struct decision *about[] = {
        study_decision(study, DECISION_PIN, sample, app->selected),
        study_decision(study, DECISION_IGNORE, sample, app->selected),
        study_decision(study, DECISION_COHORT_PIN, -1, app->selected),
    };
    for (int i = 0; i < COUNT_OF(about); i++)
        if (about[i]) {
            ask_note(app, *about[i]);
            return;
        }
    ask_sample_note(app, sample);
}
