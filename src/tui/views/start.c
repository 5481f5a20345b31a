/* What binstep offers when it is given no files. The state is the recent sessions. */
#include "base/memory.h"
#include "base/path.h"
#include "base/resource.h"
#include "session/recent.h"
#include "tui/opening.h"
#include "tui/teach/tutorial.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

#define TITLE_WIDTH 17

static const struct offer {
    const char *title, *description;
    const char *model, *table; /* for an example */
    double epsilon;
} offers[] = {
    {"Tutorial", .description = "short lessons, from the first phase to a real patient"},
    {"Open files", .description = "your own model and expression table, or a saved session"},
    {"The patient", "the paper's breast tumour on 13 nodes; it ends in a cycle", "breast-cancer",
     "patient", 0.2},
    {"Breast cancer", "the same model, with three simulated snapshots", "breast-cancer",
     "breast-cancer", 0.15},
    {"The toy", "five genes on their way to a steady state", "toy", "toy", 0.15},
    {"The oscillator", "five genes, where the schedule matters", "oscillator", "oscillator", 0.2},
};

static void build(struct screen *screen, struct workbench *bench)
{
    (void)bench;
    struct recent *recent = screen->state;
    recent_read(recent);
    screen->list.count = COUNT_OF(offers) + recent->count;
}

static void release(struct screen *screen)
{
    recent_free(screen->state);
}

/* NULL for an offer. */
static const char *session_at(const struct screen *screen, int row)
{
    const struct recent *recent = screen->state;
    return row < COUNT_OF(offers) ? NULL : recent->visits[row - COUNT_OF(offers)].items[VISIT_PATH];
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int row)
{
    (void)bench;
    const char *session = session_at(screen, row);
    draw_text(line, 0, 0, ROLE_PLAIN, session ? "Resume" : offers[row].title);
    draw_fitted(line, TITLE_WIDTH, 0, line.width - TITLE_WIDTH, session ? ROLE_PLAIN : ROLE_FAINT,
                session ? path_name(session) : offers[row].description);
}

static void explain(const struct screen *screen, const struct workbench *bench,
                    struct side_pane *side)
{
    (void)bench;
    if (session_at(screen, screen->list.cursor)) {
        side_text(side, ROLE_PLAIN, "%s", session_at(screen, screen->list.cursor));
        return;
    }
    side_text(side, ROLE_PLAIN,
              "The method is by Ismail Belgacem and Franck Delaplace. It fixes the extreme "
              "expression values as 0 or 1, and completes the rest along the regulatory graph. "
              "binstep is for research and teaching, not for diagnosis.");
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    list_draw(screen, bench, pane, "", paint);
}

static void add_example(struct session *session, enum input_kind kind, const char *name,
                        const char *suffix)
{
    char *relative = string_format("examples/%s.%s", name, suffix), *path = resource_path(relative);
    inputs_add(&session->inputs, kind, path);
    free(relative);
    free(path);
}

static void choose(const struct action_call *call)
{
    const char *path = session_at(call->screen, call->screen->list.cursor);
    if (path) {
        open_file(call->ui, path);
        return;
    }
    const struct offer *offer = &offers[call->screen->list.cursor];
    struct error error;
    if (offer->model) {
        struct session session;
        session_init(&session);
        add_example(&session, INPUT_MODEL, offer->model, "sbml");
        add_example(&session, INPUT_EXPRESSION, offer->table, "tsv");
        session.settings.parameters.epsilon = offer->epsilon;
        open_session(call->ui, &session, NULL);
    } else if (offer > offers) {
        open_picked_files(call->ui);
    } else if (!tutorial_start(call->ui, NULL, 0, &error)) {
        ui_warn(call->ui, "%s", error.message);
    }
}

const struct view start_view = {.title = "Start",
                                .pane_rows = 3,
                                .enter_hint = "choose",
                                .state_size = sizeof(struct recent),
                                .build = build,
                                .release = release,
                                .draw = draw,
                                .explain = explain,
                                .choose = choose};
