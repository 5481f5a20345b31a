#include "driver.h"

#include <locale.h>
#include <string.h>

#include "base/memory.h"
#include "base/utf8.h"
#include "session/file.h"
#include "tui/opening.h"

static struct app app;
static int width, height;

struct app *drive_start(void)
{
    if (width)
        app_free(&app);
    scratch_path("."); /* It is the state folder too. */
    require(setlocale(LC_CTYPE, "C.UTF-8"));
    setenv("BINSTEP_DATA", source_path("data"), 1);
    app_init(&app, false);
    drive_resize(80, 24);
    return &app;
}

struct app *drive_files(const char *model, const char *expression, double epsilon)
{
    if (width) /* A test's unsaved work must not be offered to the next. */
        recovery_discard(&app.bench.saved.recovery);
    drive_start();
    struct session session;
    session_init(&session);
    inputs_add(&session.inputs, INPUT_MODEL, model);
    inputs_add(&session.inputs, INPUT_EXPRESSION, expression);
    session.settings.parameters.epsilon = epsilon;
    open_session(&app.ui, &session, NULL);
    if (!app.bench.study.model)
        fail_test(__FILE__, __LINE__, "%s", said());
    settle();
    return &app;
}

struct app *drive_session(const char *path)
{
    struct session session;
    struct error error;
    drive_start();
    require_ok(session_read(&session, path, &error), error);
    open_session(&app.ui, &session, path);
    settle();
    return &app;
}

const char *settle(void)
{
    app_draw(&app, width, height); /* A screen that has just opened starts its work here. */
    while (workbench_is_busy(&app.bench))
        app_tick(&app);
    return screen();
}

struct app *drive_patient(void)
{
    return drive_files(example_path("breast-cancer.sbml"), example_path("patient.tsv"), 0.2);
}

void drive_resize(int new_width, int new_height)
{
    width = new_width;
    height = new_height;
    app_draw(&app, width, height);
}

int next_key(const char **keys)
{
    for (int key = PRESS_TAB; **keys == '<' && key <= PRESS_BACK_TAB;
         key = key == PRESS_ESCAPE ? PRESS_UP : key + 1) {
        struct text name = {0};
        text_add(&name, "<");
        name_key(key, &name);
        text_add(&name, ">");
        size_t length = starts_with(*keys, name.data) ? name.length : 0;
        text_free(&name);
        *keys += length;
        if (length)
            return key;
    }
    return (int)utf8_next(keys);
}

const char *press(const char *keys)
{
    while (*keys) {
        app_key(&app, next_key(&keys));
        while (workbench_is_busy(&app.bench))
            app_tick(&app);
        app_draw(&app, width, height);
    }
    return screen();
}

const char *press_without_waiting(const char *keys)
{
    while (*keys)
        app_key(&app, next_key(&keys));
    return screen();
}

const char *screen(void)
{
    struct text dump = {0};
    app_draw(&app, width, height);
    canvas_dump(&app.ui.canvas, &dump);
    return keep(text_take(&dump));
}

const char *screen_with_colours(void)
{
    struct text dump = {0};
    text_add(&dump, screen());
    const struct cell *cell = app.ui.canvas.cells;
    for (int y = 0; y < height; y++) {
        size_t end = dump.length;
        for (int x = 0; x < width; x++, cell++) {
            const char *letters =
                cell->style & (STYLE_BOLD | STYLE_REVERSE) ? "ZONPFASW" : "zonpfasw";
            bool shows = cell->code != ' ' || (cell->style & ROLE_MASK) < ROLE_NA;
            text_add_bytes(&dump, shows ? &letters[cell->style & ROLE_MASK] : " ", 1);
            end = shows ? dump.length : end;
        }
        text_truncate(&dump, end);
        text_add(&dump, "\n");
    }
    return keep(text_take(&dump));
}

const char *said(void)
{
    return keep(
        xstrdup(app.ui.prompt.question ? app.ui.prompt.label : text_string(&app.ui.message)));
}

const char *final_profile(void)
{
    return profile_string(app.bench.solution.answer.profile, node_count(&app.bench));
}
