#include "tui/saving.h"

#include <string.h>

#include "base/checksum.h"
#include "base/memory.h"
#include "base/path.h"
#include "session/export.h"
#include "session/file.h"
#include "tui/change.h"

bool saving_is_due(const struct app *app)
{
    if (!app->study.model || app->tutorial)
        return false;
    char *choices = session_choices(&app->study.session);
    bool due = strcmp(choices, app->saved_choices) != 0;
    free(choices);
    return due;
}

static struct session *session_to_write(struct app *app)
{
    replace_string(&app->study.session.view, study_sample_name(&app->study, app->solution.sample));
    return &app->study.session;
}

void saving_protect(struct app *app)
{
    struct error error;
    if (!app->recovery.prefix)
        return;
    if (!saving_is_due(app))
        recovery_discard(&app->recovery);
    else if (!recovery_write(&app->recovery, session_to_write(app), &error)) {
        text_addf(&app->message, ". No recovery copy: %s", error.message);
        app->message_style = ROLE_WARNING;
    }
}

/* Lets go of a copy without removing it, so that it is offered again next time. */
static void release_recovery(struct app *app)
{
    recovery_free(&app->recovery);
    recovery_init(&app->recovery, &app->study.session, app->session_path);
}

static bool restore_lost_work(struct app *app, struct error *error)
{
    struct session lost, *session = &app->study.session;
    if (!session_read(&lost, app->recovery.path, error))
        return false;
    change_begin(app);
    for (int i = 0; i < INPUT_KINDS; i++)
        if (path_same_file(lost.paths[i], session->paths[i]))
            replace_string(&lost.paths[i], session->paths[i]);
    session_free(session);
    *session = lost;
    study_accept_inputs(&app->study, &app->notices);
    if (!change_preview(app))
        return failure(error, "%s", app->message.data);
    app_solve(app, session->view ? MAX(index_get(&app->study.samples, session->view), 0) : 0);
    free(app->profile_before);
    app->profile_before = COPY(value_t, app->solution.profile, app_node_count(app));
    return change_commit(app, "restore the unsaved work, with %d decision%s",
                         session->decision_count, plural(session->decision_count));
}

static void answer_recovery(struct app *app, const char *key)
{
    struct error error;
    if (*key == 'D') {
        recovery_discard(&app->recovery);
    } else if (!restore_lost_work(app, &error)) {
        app_warn(app, "%s. The work is kept in %s", error.message, app->recovery.path);
        release_recovery(app);
    }
}

static void remember_session_file(struct app *app, const char *path)
{
    replace_string(&app->session_path, path);
    free(app->session_checksum);
    app->session_checksum = path ? file_checksum(path, NULL) : NULL;
    recovery_discard(&app->recovery);
    release_recovery(app);
}

void saving_begin(struct app *app, const char *session_path)
{
    static const struct question question = {"yrD", .answer = answer_recovery,
                                             .cancel = release_recovery};
    remember_session_file(app, session_path);
    if (recovery_adopt(&app->recovery))
        prompt_ask(&app->prompt, &question, NULL,
                   "Unsaved work on these files was left by a run that did not end normally. "
                   "Recover it? y yes, D delete it, Esc decide next time");
}

static void write_session(struct app *app, const char *path);

static void confirm_replacement(struct app *app, const char *key)
{
    char *path = xstrdup(app->prompt.subject);
    if (*key == 'y')
        app->prompt.use_subject(app, path);
    free(path);
}

static bool session_file_is_unchanged(const struct app *app)
{
    char *checksum = file_checksum(app->session_path, NULL);
    bool same = checksum && app->session_checksum && strcmp(checksum, app->session_checksum) == 0;
    free(checksum);
    return same;
}

static void check_destination(struct app *app, const char *path)
{
    static const struct question question = {"ny", .answer = confirm_replacement};
    struct error error;
    bool is_session =
        path_same_file(path, app->session_path) && app->prompt.use_subject == write_session;
    replace_string(&app->prompt.subject, path);
    if (!export_check_path(&app->study.session, path, &error))
        app_warn(app, "%s", error.message);
    else if (strcmp(path, "-") == 0)
        app_warn(app, "the screen is in the way of standard output; give a file name");
    else if (!path_is_file(path) || (is_session && session_file_is_unchanged(app)))
        app->prompt.use_subject(app, path);
    else
        prompt_ask(&app->prompt, &question, NULL, "%s %s. Replace it? y yes, n no", path,
                   is_session ? "has changed on disk since it was opened or saved" : "exists");
}

static void leave(struct app *app, int departure)
{
    recovery_discard(&app->recovery);
    if (departure == QUIT)
        app->quit = true;
    else if (departure == CLOSE)
        app_close(app);
}

static void write_session(struct app *app, const char *path)
{
    struct strings changed = {0};
    struct error error;
    study_check_inputs(&app->study, &changed);
    if (!session_write(session_to_write(app), path, false, &error)) {
        app_warn(app, "%s. Nothing is lost: W saves under another name", error.message);
    } else {
        remember_session_file(app, path);
        free(app->saved_choices);
        app->saved_choices = session_choices(&app->study.session);
        if (changed.count)
            app_warn(app, "saved %s, but %s", path, changed.items[0]);
        else
            app_say(app, "saved %s; 'binstep %s' resumes it", path, path);
        leave(app, changed.count ? STAY : app->prompt.number);
    }
    strings_free(&changed);
}

void ask_destination(struct app *app, const char *what, const char *suggestion,
                     void (*write)(struct app *app, const char *path))
{
    static const struct question question = {.is_path = true, .answer = check_destination};
    app->prompt.use_subject = write;
    prompt_ask(&app->prompt, &question, suggestion, "Write %s to:", what);
}

void save_session(struct app *app, int departure)
{
    char *stem = path_stem(app->study.session.paths[INPUT_EXPRESSION]);
    char *suggestion = string_format("%s.binstep", stem);
    app->prompt.number = departure;
    ask_destination(app, "the session", app->session_path ? app->session_path : suggestion,
                    write_session);
    free(suggestion);
    free(stem);
}

static void answer_departure(struct app *app, const char *key)
{
    if (*key == 'y')
        save_session(app, app->prompt.number);
    else
        leave(app, app->prompt.number);
}

void depart(struct app *app, int departure)
{
    static const struct question question = {"yn", .answer = answer_departure};
    app->prompt.number = departure;
    if (saving_is_due(app))
        prompt_ask(&app->prompt, &question, NULL,
                   "There are unsaved changes. Save them first? y yes, n discard them, Esc stay");
    else
        leave(app, departure);
}
