#include "tui/loop.h"

#include <signal.h>

#include "base/path.h"
#include "tui/terminal.h"

/* Covers the bottom line of whatever was drawn last. */
static bool show_progress(void *context, const char *task, double fraction)
{
    enum { BAR = 20 };
    struct canvas *canvas = context;
    if (!task || !canvas->cells)
        return true;
    struct pane line = {canvas, 0, canvas->height - 1, canvas->width, 1};
    pane_fill(line, ROLE_PLAIN, ' ');
    pane_fill(pane_part(line, 1, 0, BAR, 1), ROLE_FAINT, U'░');
    pane_fill(pane_part(line, 1, 0, (int)(fraction * BAR), 1), ROLE_ACTIVE, U'█');
    draw_textf(line, BAR + 2, 0, ROLE_PLAIN, "%3.0f%% %s (Esc cancels)", fraction * 100,
               path_name(task));
    terminal_show(canvas, -1, 0);
    return !terminal_cancelled();
}

static void serve(struct app *app)
{
    while (!app->ui.quit) {
        int width, height;
        terminal_size(&width, &height);
        app_draw(app, width, height);
        terminal_show(&app->ui.canvas, app->caret, height - 1);
        struct terminal_event event = terminal_wait(app_idle_seconds(app));
        if (event.kind == TERMINAL_CLOSED)
            return;
        if (event.kind == TERMINAL_KEY)
            (event.pasted ? app_paste : app_key)(app, event.key);
        else if (event.kind == TERMINAL_CLICK)
            app_click(app, event.x, event.y);
        else
            app_tick(app);
    }
}

bool interface_run(struct app *app, bool mouse, struct error *error)
{
    if (!terminal_open(mouse, error))
        return false;
    app->ui.progress = (struct progress){show_progress, &app->ui.canvas, .quiet = BAR_QUIET_SECONDS,
                                         .pause = BAR_PAUSE_SECONDS};
    serve(app);
    int ending_signal = terminal_close();
    if (app->bench.saved.recovery.path)
        fprintf(stderr, "binstep: your unsaved work is kept; open the same files to recover it\n");
    jobs_stop_all(&app->bench.jobs);
    if (ending_signal) {
        signal(ending_signal, SIG_DFL);
        raise(ending_signal);
    }
    return app->ui.quit || failure(error, "the terminal has gone");
}
