/* The table of actions, from which any can be run. */
#include "base/memory.h"
#include "tui/actions.h"

struct row {
    const struct action *action;
    bool is_heading;
};

/* The sections of the screen below come first. */
static void build(struct app *app, struct screen *screen)
{
    struct row *rows = NULL;
    int capacity = 0;
    const struct view *below =
        app->screen_count > 2 ? app->screens[app->screen_count - 2].view : NULL;
    screen->count = 0;
    for (int others = 0; others < 2; others++)
        for (const struct action *first = actions, *end; first->help; first = end) {
            bool is_own = false;
            for (end = first; end->help && (end == first || !end->section); end++)
                is_own |= below && end->only_in == below;
            if (is_own == others)
                continue;
            PUSH(rows, screen->count, capacity, (struct row){first, true});
            for (const struct action *action = first; action < end; action++)
                PUSH(rows, screen->count, capacity, (struct row){action, false});
        }
    screen->items = rows;
}

static void paint(struct app *app, struct screen *screen, struct pane line, int position)
{
    (void)app;
    const struct row *row = &((const struct row *)screen->items)[position];
    if (row->is_heading) {
        draw_text(line, 0, 0, ROLE_PLAIN | STYLE_BOLD, row->action->section);
        return;
    }
    struct text keys = {0};
    action_name_keys(row->action, true, &keys);
    draw_text(line, 1, 0, ROLE_ACCENT | STYLE_BOLD, keys.data);
    draw_text(line, 12, 0, ROLE_PLAIN, row->action->help);
    text_free(&keys);
}

static void draw(struct app *app, struct screen *screen, struct pane pane)
{
    list_draw(
        app, screen,
        draw_footnote(pane, 2,
                      "PgDn for more. Teaching: a t. Curating: C v F M w W. Debugging: ! y R E.\n"
                      "'binstep tutorial' teaches the method, and 'man binstep' has the rest."),
        NULL, paint);
}

static void choose(struct app *app, struct screen *screen)
{
    struct row row = ((const struct row *)screen->items)[screen->cursor];
    if (row.is_heading)
        return;
    app_pop(app);
    if (action_for_key(app, row.action->keys[0]) == row.action ||
        (!row.action->only_in && app->study.model))
        action_run(app, row.action);
    else
        app_say(app, "that key works %s",
                row.action->only_in ? "on its own screen" : "once a model is open");
}

const struct view help_view = {"Help", 0, "do it", .build = build, .draw = draw, .choose = choose};
