#include "tui/saving.h"

#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "session/file.h"
#include "session/finished.h"
#include "session/recent.h"
#include "tui/change.h"
#include "tui/destination.h"

/* The copy names its inputs from its own folder, which must not count as a change of input. */
static void name_inputs_alike(struct inputs *lost, const struct inputs *open)
{
    for (int i = 0; i < lost->count; i++)
        for (int j = 0; j < open->count; j++)
            if (lost->files[i].kind == open->files[j].kind &&
                path_same_file(lost->files[i].path, open->files[j].path))
                replace_string(&lost->files[i].path, open->files[j].path);
}

static bool restore_lost_work(struct ui *ui, struct error *error)
{
    struct workbench *bench = ui->bench;
    struct session lost;
    if (!session_read(&lost, bench->saved.recovery.path, error))
        return false;
    name_inputs_alike(&lost.inputs, &bench->study.session.inputs);
    inputs_accept(&lost.inputs, &ui->progress, &bench->notices);
    struct patch patch = patch_between(&bench->study.session, &lost);
    bool ok = change_preview(ui, &patch) || failure(error, "%s", text_string(&ui->message));
    if (ok) {
        int sample = lost.view ? study_find_sample(&bench->study, lost.view) : 0;
        workbench_show_sample(bench, MAX(sample, 0));
        char *label = string_format("restore the unsaved work, with %d decision%s",
                                    lost.decision_count, plural(lost.decision_count));
        change_keep(ui, label);
        free(label);
    }
    session_free(&lost);
    return ok;
}

static void postpone_recovery(struct ui *ui, void *context)
{
    (void)context;
    save_state_release(&ui->bench->saved, &ui->bench->study.session);
}

static void answer_recovery(struct ui *ui, void *context, const char *key)
{
    struct recovery *recovery = &ui->bench->saved.recovery;
    struct error error;
    if (*key == 'D') {
        recovery_discard(recovery);
    } else if (!restore_lost_work(ui, &error)) {
        ui_warn(ui, "%s. The work is kept in %s", error.message, recovery->path);
        postpone_recovery(ui, context);
    }
}

static const char *name_of_page(const struct view *view)
{
    return view->label ? view->label : view->title;
}

static void remember_place(const struct ui *ui)
{
    const struct workbench *bench = ui->bench;
    if (!bench->saved.path || !bench->saved.checksum)
        return;
    char *path = path_absolute(bench->saved.path), step[16];
    snprintf(step, sizeof step, "%d", bench->place.cursor.step);
    const char *fields[VISIT_FIELDS] = {
        path,
        bench->saved.checksum,
        open_sample_name(bench),
        bench->place.selection_held ? node_name(bench, bench->place.selected) : "",
        cursor_at_end(&bench->place.cursor) ? "end" : step,
        name_of_page(ui->pages[ui->page].view),
        bench->groups.title ? bench->groups.title : ""};
    recent_add(&(struct strings){(char **)fields, .count = VISIT_FIELDS});
    free(path);
}

static void go_to_place(struct ui *ui, char *const *visit)
{
    struct workbench *bench = ui->bench;
    int sample = study_find_sample(&bench->study, visit[VISIT_SAMPLE]);
    int node = model_find_exact(bench->study.model, visit[VISIT_NODE]), step;
    struct error unused;
    if (sample >= 0 && sample != bench->solution.sample)
        workbench_show_sample(bench, sample);
    if (study_mark(&bench->study, bench->solution.sample) != MARK_DONE &&
        parse_count(visit[VISIT_STEP], &step))
        cursor_go_to_step(&bench->place.cursor, step);
    else
        cursor_go_to_end(&bench->place.cursor);
    workbench_moved(bench);
    if (node >= 0)
        workbench_select(bench, node);
    groups_by_column(&bench->groups, &bench->study, visit[VISIT_GROUPING], &unused);
    for (int page = 0; page < ui->page_count; page++)
        if (strcmp(name_of_page(ui->pages[page].view), visit[VISIT_PAGE]) == 0)
            ui_open(ui, ui->pages[page].view, 0);
}

/* A file that was saved elsewhere since, or a sample that was asked for, has the last word. */
static void resume(struct ui *ui)
{
    const struct workbench *bench = ui->bench;
    const char *saved_at = bench->study.session.view;
    struct recent recent = {0};
    recent_read(&recent);
    const struct strings *visit = recent_find(&recent, bench->saved.path);
    if (visit && bench->saved.checksum &&
        strcmp(visit->items[VISIT_CHECKSUM], bench->saved.checksum) == 0 &&
        (!saved_at || strcmp(saved_at, open_sample_name(bench)) == 0))
        go_to_place(ui, visit->items);
    recent_free(&recent);
}

void saving_begin(struct ui *ui, const char *session_path)
{
    static const struct question question = {"yrD", .answer = answer_recovery,
                                             .cancel = postpone_recovery};
    save_state_begin(&ui->bench->saved, &ui->bench->study.session, session_path);
    if (session_path)
        resume(ui);
    if (recovery_adopt(&ui->bench->saved.recovery))
        prompt_ask(&ui->prompt, &question, NULL, NULL,
                   "Unsaved work on these files was left by a run that did not end normally. "
                   "Recover it? y yes, D delete it, Esc decide next time");
}

static void leave(struct ui *ui, enum departure departure)
{
    remember_place(ui);
    recovery_discard(&ui->bench->saved.recovery);
    if (departure == QUIT)
        ui->quit = true;
    else if (departure == CLOSE)
        ui_close_study(ui);
}

static void write_session(struct ui *ui, const char *path, int departure)
{
    struct workbench *bench = ui->bench;
    struct session *session = &bench->study.session;
    struct strings changed = {0};
    struct error error;
    inputs_check(&session->inputs, &ui->progress, &changed);
    finished_record(&bench->study, &ui->progress);
    replace_string(&session->view, open_sample_name(bench));
    if (!session_write(session, path, false, &error)) {
        ui_warn(ui, "%s. Nothing is lost: W saves under another name", error.message);
    } else {
        save_state_begin(&bench->saved, session, path);
        if (changed.count)
            ui_warn(ui, "saved %s, but %s", path, changed.items[0]);
        else
            ui_say(ui, "saved %s; 'binstep %s' resumes it", path, path);
        leave(ui, changed.count ? STAY : (enum departure)departure);
    }
    strings_free(&changed);
}

static void ask_to_save(struct ui *ui, enum departure departure)
{
    const struct workbench *bench = ui->bench;
    char *stem = path_stem(bench->study.expression->path);
    char *suggestion = string_format("%s.binstep", stem);
    ask_destination(ui, "the session", bench->saved.path ? bench->saved.path : suggestion,
                    (struct destination){write_session, (int)departure, .is_session = true});
    free(suggestion);
    free(stem);
}

void save_session(const struct action_call *call)
{
    ask_to_save(call->ui, STAY);
}

static void answer_departure(struct ui *ui, void *context, const char *key)
{
    (*key == 'y' ? ask_to_save : leave)(ui, *(const enum departure *)context);
}

void depart(struct ui *ui, enum departure departure)
{
    static const struct question question = {"yn", sizeof departure, .answer = answer_departure};
    if (ui->bench->saved.is_due)
        prompt_ask(&ui->prompt, &question, &departure, NULL,
                   "There are unsaved changes. Save them first? y yes, n discard them, Esc stay");
    else
        leave(ui, departure);
}

void close_study(const struct action_call *call)
{
    depart(call->ui, CLOSE);
}
