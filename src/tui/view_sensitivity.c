/* A row for each node and a column for each setting, in which the final value is written. */
#include "base/memory.h"
#include "method/sensitivity.h"
#include "tui/change.h"

struct sensitivity {
    struct sweep sweep;
    enum swept swept;
    int flipping;            /* those nodes come first */
    int position;            /* the column under the cursor, plus one; 0 until it is placed */
    int first, shown, scale; /* the columns in view, and the cells for each */
};

static void build(struct app *app, struct screen *screen)
{
    struct sensitivity *view = screen->state;
    struct account account = app_account(app);
    view->sweep = sweep_run(&account, view->swept);
    if (view->position == 0)
        view->position = 1 + sweep_nearest(&view->sweep, account.parameters);
    int *rows = screen->items = NEW(int, app_node_count(app));
    screen->count = 0;
    for (int stable = 0; stable < 2; stable++) {
        view->flipping = screen->count;
        for (int node = 0; node < app_node_count(app); node++) {
            int first, last;
            sweep_span(&view->sweep, node, 0, &first, &last);
            if ((last == view->sweep.count - 1) == stable)
                rows[screen->count++] = node;
        }
    }
}

static void release(struct screen *screen)
{
    struct sensitivity *view = screen->state;
    sweep_free(&view->sweep);
}

static void paint(struct app *app, struct screen *screen, struct pane line, int row)
{
    const struct sensitivity *view = screen->state;
    int node = item_as_node(screen, row), left = name_column(app, screen->rows) + 1;
    draw_fitted(line, 0, 0, left - 1, row < view->flipping ? ROLE_PLAIN : ROLE_FAINT,
                app_name(app, node));
    for (int i = 0; i < view->shown; i++) {
        value_t value = sweep_profile(&view->sweep, view->first + i)[node];
        int style = value | (view->first + i == view->position - 1 ? STYLE_REVERSE : 0);
        pane_fill(pane_part(line, left + i * view->scale, 0, view->scale, 1), style, ' ');
        draw_char(line, left + i * view->scale, 0, style, U"01·"[value]);
    }
}

static void draw_axis(const struct sensitivity *view, struct pane pane, int left)
{
    draw_text(pane, 2, 0, ROLE_PLAIN | STYLE_BOLD, view->swept == SWEEP_EPSILON ? "ε" : "δ");
    draw_text(pane, 2, 1, ROLE_FAINT, "flips");
    for (int i = 0; i < view->shown; i++) {
        int position = view->first + i, x = left + i * view->scale;
        if (position % 5 == 0 && (view->scale > 1 || position % 10 == 0))
            draw_textf(pane, x, 0, ROLE_PLAIN, "%g", sweep_setting(position));
        if (sweep_changes(&view->sweep, position))
            draw_char(pane, x, 1, ROLE_WARNING, '|');
        if (position == view->position - 1)
            draw_char(pane, x, 1, ROLE_ACCENT | STYLE_BOLD, U'▼');
    }
}

/* Lists the settings at which a node changes or, for -1, at which any does. */
static void list_flips(const struct sweep *sweep, int node, struct text *out)
{
    int found = 0;
    for (int i = 1; i < sweep->count; i++)
        if (node < 0 ? sweep_changes(sweep, i) > 0
                     : sweep_profile(sweep, i)[node] != sweep_profile(sweep, i - 1)[node])
            if (found++ < 6)
                text_addf(out, "%s%.2f|%.2f", found > 1 ? ", " : "", sweep_setting(i - 1),
                          sweep_setting(i));
    text_add(out, found > 6 ? " and more" : found ? "" : "no setting");
}

static void draw(struct app *app, struct screen *screen, struct pane pane)
{
    struct sensitivity *view = screen->state;
    const struct sweep *sweep = &view->sweep;
    int left = name_column(app, pane) + 3, room = pane.width - left - 1,
        position = view->position - 1;
    view->scale = CLAMP(room / sweep->count, 1, 2);
    view->shown = MIN(room / view->scale, sweep->count);
    view->first = CLAMP(position - view->shown / 2, 0, sweep->count - view->shown);

    int node = item_as_node(screen, screen->cursor);
    struct text text = {0};
    text_addf(&text, "At %s %.2f, %s is %s (· is NA); it flips at ",
              view->swept == SWEEP_EPSILON ? "ε" : "δ", sweep_setting(position),
              app_name(app, node), value_name(sweep_profile(sweep, position)[node]));
    list_flips(sweep, node, &text);
    text_add(&text, "\nThe profile changes at ");
    list_flips(sweep, -1, &text);
    pane = draw_footnote(pane, MIN(wrapped_height(pane.canvas, pane.width - 2, text.data), 3),
                         text.data);
    text_free(&text);
    draw_axis(view, pane, left);
    list_draw(app, screen, pane_part(pane, 0, 2, pane.width, pane.height), NULL, paint);
}

static void choose(struct app *app, struct screen *screen)
{
    const struct sensitivity *view = screen->state;
    const char *name = sweep_name(&view->sweep);
    char *value = string_format("%g", sweep_setting(view->position - 1));
    app_pop_all(app);
    cursor_go_to_step(&app->cursor, app->cursor.steps.count);
    change_setting(app, name, value);
    free(value);
}

void sensitivity_move(struct app *app, int direction)
{
    struct sensitivity *view = app_screen(app)->state;
    view->position = CLAMP(view->position + direction, 1, view->sweep.count);
}

void sensitivity_switch(struct app *app, int unused)
{
    (void)unused;
    struct screen *screen = app_screen(app);
    struct sensitivity *view = screen->state;
    view->swept = view->swept == SWEEP_EPSILON ? SWEEP_DELTA : SWEEP_EPSILON;
    view->position = 0;
    screen->stale = true;
}

const struct view sensitivity_view = {
    "Sensitivity", sizeof(struct sensitivity), "use this setting", build, release, draw, choose,
    item_as_node};
