/* What binstep offers when it is given no files. */
#include "base/memory.h"
#include "base/resource.h"
#include "session/file.h"
#include "tui/saving.h"
#include "tui/tutorial.h"

static const struct offer {
    const char *title, *description;
    const char *model, *table; /* for an example */
    double epsilon;
} offers[] = {
    {"Tutorial", .description = "short lessons on each phase, then on the paper's examples"},
    {"Open files", .description = "your own model and expression table, or a saved session"},
    {"The patient", "the paper's breast tumour on 13 nodes; it ends in a cycle", "breast-cancer",
     "patient", 0.2},
    {"Breast cancer", "the same model, with three simulated snapshots", "breast-cancer",
     "breast-cancer", 0.15},
    {"The toy", "five genes on their way to a steady state", "toy", "toy", 0.15},
    {"The oscillator", "five genes, where the schedule matters", "oscillator", "oscillator", 0.2},
};

static void build(struct app *app, struct screen *screen)
{
    (void)app;
    screen->count = COUNT_OF(offers);
}

static void paint(struct app *app, struct screen *screen, struct pane line, int row)
{
    (void)app, (void)screen;
    draw_text(line, 0, 0, ROLE_PLAIN, offers[row].title);
    draw_text(line, 17, 0, ROLE_FAINT, offers[row].description);
}

static void draw(struct app *app, struct screen *screen, struct pane pane)
{
    pane =
        draw_footnote(pane, 3,
                      "The method is by Ismail Belgacem and Franck Delaplace. It fixes the "
                      "extreme expression values as 0 or 1, and completes the rest along the "
                      "regulatory graph. binstep is for research and teaching, not for diagnosis.");
    list_draw(app, screen, pane, "", paint);
}

static void open_session(struct app *app, struct session *session, const char *path)
{
    struct error error;
    if (app_load(app, session, &error))
        saving_begin(app, path);
    else
        app_warn(app, "%s", error.message);
}

static void take_table(struct app *app, const char *path)
{
    struct session session;
    session_init(&session);
    session.paths[INPUT_MODEL] = xstrdup(app->prompt.subject);
    session.paths[INPUT_EXPRESSION] = xstrdup(path);
    open_session(app, &session, NULL);
}

static void take_first_file(struct app *app, const char *path)
{
    struct error error;
    struct session session;
    struct model *model = NULL;
    if (is_session_file(path) ? !session_read(&session, path, &error)
                              : !(model = model_read(path, &app->progress, &error))) {
        app_warn(app, "%s", error.message);
    } else if (model) {
        replace_string(&app->prompt.subject, path);
        picker_open(app, "the expression table", take_table);
    } else {
        open_session(app, &session, path);
    }
    model_free(model);
}

static char *example_path(const char *name, const char *suffix)
{
    char *relative = string_format("examples/%s.%s", name, suffix), *path = resource_path(relative);
    free(relative);
    return path;
}

static void choose(struct app *app, struct screen *screen)
{
    const struct offer *offer = &offers[screen->cursor];
    struct error error;
    if (offer->model) {
        struct session session;
        session_init(&session);
        session.paths[INPUT_MODEL] = example_path(offer->model, "sbml");
        session.paths[INPUT_EXPRESSION] = example_path(offer->table, "tsv");
        session.settings.parameters.epsilon = offer->epsilon;
        open_session(app, &session, NULL);
    } else if (screen->cursor > 0) {
        picker_open(app, "a model (SBML-qual, bnet or SIF), or a session", take_first_file);
    } else if (!tutorial_start(app, NULL, 0, &error)) {
        app_warn(app, "%s", error.message);
    }
}

const struct view start_view = {"Start",         0, "choose", .build = build, .draw = draw,
                                .choose = choose};
