#include "tui/opening.h"

#include "base/memory.h"
#include "base/path.h"
#include "session/file.h"
#include "session/finished.h"
#include "tui/saving.h"
#include "tui/views/picker.h"
#include "tui/views/views.h"

/* It belongs to the picker, which stays open until the study is. */
struct opening {
    struct session session;
    char *session_path;
    struct strings notices;
    struct model *model;             /* once it has been read */
    struct input_file *missing;      /* the file that is being looked for, or NULL */
    const struct option_spec *asked; /* the setting that is being asked for */
};

struct asking {
    struct opening *opening;
};

static void free_opening(void *context)
{
    struct opening *opening = context;
    session_free(&opening->session);
    free(opening->session_path);
    strings_free(&opening->notices);
    model_free(opening->model);
    free(opening);
}

void open_loaded(struct ui *ui, struct study *study, int sample, struct strings *notices,
                 const char *session_path)
{
    struct workbench *bench = ui->bench;
    ui_open_study(ui, study, sample);
    SWAP(struct strings, bench->notices, *notices);
    struct text said = {0};
    for (int i = 0; session_path && i < MIN(bench->notices.count, 2); i++)
        text_addf(&said, "%s. ", bench->notices.items[i]);
    if (said.length)
        ui_warn(ui, "%sI has the details.", said.data);
    text_free(&said);
    if (bench->study.expression->matched_count == 0)
        ui_open(ui, &matching_view, 0);
    saving_begin(ui, session_path);
}

static void proceed(struct ui *ui, struct opening *opening);

static void take_setting(struct ui *ui, void *context, const char *text)
{
    struct opening *opening = ((struct asking *)context)->opening;
    struct error error;
    if (option_set(opening->asked, &opening->session.settings, text, &error))
        proceed(ui, opening);
    else
        ui_warn(ui, "%s", error.message);
}

/* An ambiguous file is refused with the option that settles it. */
static void ask_or_refuse(struct ui *ui, struct opening *opening, const struct error *error)
{
    static const struct question question = {.context_size = sizeof(struct asking),
                                             .answer = take_setting};
    ui_warn(ui, "%s", error->message);
    opening->asked = setting_named_in(error->message);
    if (!opening->asked || !(opening->asked->group & (GROUP_TABLE | GROUP_MODEL)))
        return;
    struct text argument = {0};
    option_describe_argument(opening->asked, &argument);
    prompt_ask(&ui->prompt, &question, &(struct asking){opening}, NULL,
               "--%s (%s), or Esc for another file:", opening->asked->name, argument.data);
    text_free(&argument);
}

static void load(struct ui *ui, struct opening *opening)
{
    struct study study = {session_copy(&opening->session),
                          {.interactive = true, .progress = &ui->progress},
                          .original = opening->model};
    struct error error;
    opening->model = NULL;
    if (!study_load(&study, &error)) {
        study_free(&study);
        ask_or_refuse(ui, opening, &error);
        return;
    }
    struct strings notices = {0};
    strings_extend(&notices, &opening->notices);
    if (inputs_accept(&study.session.inputs, &ui->progress, &notices))
        finished_report(&study, &ui->progress, &notices);
    const char *view = study.session.view;
    int sample = view ? strings_pick(&study.expression->samples, view) : 0;
    char *session_path = opening->session_path; /* The opening goes with the picker. */
    opening->session_path = NULL;
    bool has_moved = opening->missing != NULL;
    open_loaded(ui, &study, MAX(sample, 0), &notices, session_path);
    if (has_moved)
        save_state_outdate(&ui->bench->saved);
    free(session_path);
}

static void take_missing(struct ui *ui, void *context, const char *path)
{
    struct opening *opening = context;
    replace_string(&opening->missing->path, path);
    proceed(ui, opening);
}

/* What was answered about one table says nothing of the next. */
static void take_table(struct ui *ui, void *context, const char *path)
{
    struct opening *opening = context;
    struct error unused;
    for (const struct option_spec *spec = setting_specs; spec->name; spec++)
        if (spec->group == GROUP_TABLE)
            option_set(spec, &opening->session.settings, spec->initial ? spec->initial : "",
                       &unused);
    inputs_replace(&opening->session.inputs, INPUT_EXPRESSION, path);
    proceed(ui, opening);
}

static void ask_for_missing(struct ui *ui, struct opening *opening, struct input_file *missing)
{
    char *wanted =
        string_format("where %s is now; it was %s", path_name(missing->path), missing->path);
    opening->missing = missing;
    picker_ask(ui, wanted, take_missing, missing->kind == INPUT_EXPRESSION);
    free(wanted);
}

static void proceed(struct ui *ui, struct opening *opening)
{
    struct inputs *inputs = &opening->session.inputs;
    struct error error;
    const char *neighbour = opening->missing ? opening->missing->path : opening->session_path;
    struct input_file *missing =
        neighbour ? inputs_relocate(inputs, neighbour, &opening->notices) : NULL;
    if (missing) {
        ask_for_missing(ui, opening, missing);
    } else if (inputs_path(inputs, INPUT_EXPRESSION)) {
        load(ui, opening);
    } else if ((opening->model =
                    model_read_as(inputs_path(inputs, INPUT_MODEL),
                                  opening->session.settings.model_format, &ui->progress, &error))) {
        picker_ask(ui, "the expression table", take_table, true);
    } else {
        ask_or_refuse(ui, opening, &error);
    }
}

static void take_first_file(struct ui *ui, void *context, const char *path)
{
    struct opening *opening = context;
    struct error error;
    bool is_session = is_session_file(path);
    session_free(&opening->session);
    replace_string(&opening->session_path, is_session ? path : NULL);
    if (!is_session) {
        session_init(&opening->session);
        inputs_add(&opening->session.inputs, INPUT_MODEL, path);
    } else if (!session_read(&opening->session, path, &error)) {
        ui_warn(ui, "%s", error.message);
        return;
    }
    proceed(ui, opening);
}

static struct opening *start_picking(struct ui *ui)
{
    struct opening *opening = NEW(struct opening, 1);
    picker_open(ui, opening, free_opening);
    picker_ask(ui, "a model, or a session", take_first_file, false);
    return opening;
}

void open_session(struct ui *ui, struct session *session, const char *session_path)
{
    struct opening *opening = start_picking(ui);
    opening->session = *session;
    *session = (struct session){0};
    replace_string(&opening->session_path, session_path);
    proceed(ui, opening);
}

void open_file(struct ui *ui, const char *path)
{
    take_first_file(ui, start_picking(ui), path);
}

void open_picked_files(struct ui *ui)
{
    start_picking(ui);
}
