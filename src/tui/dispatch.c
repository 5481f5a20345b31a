/* From keys and clicks to actions. */
#include "tui/actions.h"
#include "tui/key.h"
#include "tui/moving.h"
#include "tui/tutorial.h"

const struct action *action_for_key(const struct app *app, int key)
{
    const struct view *view = app->screens[app->screen_count - 1].view;
    const struct action *found = NULL;
    for (const struct action *action = actions; key && action->help; action++)
        if ((action->keys[0] == key || action->keys[1] == key) &&
            (action->only_in ? action->only_in == view : !found) &&
            (app->study.model || action->needs_no_study))
            found = action;
    return found;
}

void action_run(struct app *app, const struct action *action)
{
    if (action->opens)
        app_push(app, action->opens, app->selected);
    else if (action->run)
        action->run(app, action->argument);
}

static void name_key(int key, struct text *out)
{
    static const char *const names[] = {"Up",   "Down", "Left", "Right",  "PgUp",
                                        "PgDn", "Home", "End",  "Delete", "Shift-Tab"};
    if (key >= PRESS_UP)
        text_add(out, names[key - PRESS_UP]);
    else if (key == PRESS_TAB || key == PRESS_ENTER || key == PRESS_ESCAPE || key == ' ')
        text_add(out, key == PRESS_TAB     ? "Tab"
                      : key == PRESS_ENTER ? "Enter"
                      : key == ' '         ? "Space"
                                           : "Esc");
    else
        text_addf(out, key < ' ' ? "Ctrl-%c" : "%c", key < ' ' ? key - 1 + 'A' : key);
}

void action_name_keys(const struct action *action, bool both, struct text *out)
{
    name_key(action->keys[0], out);
    if (both && action->keys[1]) {
        text_add(out, ", ");
        name_key(action->keys[1], out);
    }
}

void app_key(struct app *app, int key)
{
    text_truncate(&app->message, 0);
    struct screen *screen = app_screen(app);
    const struct action *action = action_for_key(app, key);
    if (app->prompt.question) {
        prompt_key(&app->prompt, app, key);
    } else if (key == PRESS_ENTER && app->tutorial && app->screen_count == 1) {
        tutorial_continue(app);
    } else if (action) {
        if (screen->view->node_of && app->screen_count > 1 && action->run != go_back)
            list_move(app, 0); /* The action applies to the row's node. */
        action_run(app, action);
    }
    progress_clear(&app->progress);
    tutorial_watch(app);
}

void app_click(struct app *app, int x, int y)
{
    if (app->prompt.question)
        return;
    text_truncate(&app->message, 0);
    struct screen *screen = app_screen(app);
    struct pane rows = screen->rows;
    int row = screen->top + y - rows.y;
    if (x < rows.x || x >= rows.x + rows.width || y < rows.y || y >= rows.y + rows.height)
        return;
    if (screen->view == &graph_view) {
        int node = diagram_node_at(&app->diagram, x - rows.x, y - rows.y);
        if (node >= 0)
            app_select(app, node);
    } else if (row == screen->cursor) {
        list_choose(app, 0);
    } else if (row < screen->count) {
        list_move(app, row - screen->cursor);
    }
}
