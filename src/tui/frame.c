#include "tui/frame.h"

#include <string.h>

#include "base/memory.h"
#include "tui/commentary.h"
#include "tui/status.h"
#include "tui/teach/predict.h"
#include "tui/teach/tutorial.h"
#include "tui/views/graph.h"
#include "tui/views/legend.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

#define LEAST_WIDTH 60
#define LEAST_HEIGHT 16
#define WIDE_SCREEN 120
#define NARROWEST_PANE 24
#define WIDEST_PANE 56

bool frame_fits(const struct canvas *canvas)
{
    return canvas->width >= LEAST_WIDTH && canvas->height >= LEAST_HEIGHT;
}

/* The bottom line, which is filled from the left for as long as there is room. */
struct hints {
    struct pane line;
    int x, end;
};

static void add_hint(struct hints *hints, const char *key, const char *hint)
{
    struct canvas *canvas = hints->line.canvas;
    if (hints->x + text_width(canvas, key) + text_width(canvas, hint) + 1 > hints->end)
        return;
    hints->x = draw_text(hints->line, hints->x, 0, KEY_STYLE, key) + 1;
    hints->x = draw_text(hints->line, hints->x, 0, ROLE_PLAIN, hint) + 2;
}

static void add_action(struct hints *hints, const struct action *action,
                       const struct action_call *call)
{
    if (!action->hint || (action->is_apt && !action->is_apt(call)) ||
        (action->needs == NEEDS_ROW && call->screen->list.count == 0) ||
        (action->needs == NEEDS_NODE && call->node < 0))
        return;
    struct text key = {0};
    action_name_keys(action, false, &key);
    add_hint(hints, action->keys[0] == PRESS_RIGHT ? "←→" : key.data, action->hint);
    text_free(&key);
}

/* The screen's own keys, then the general ones that it asks for. Help and the way out always fit.
 */
static void draw_hints(struct ui *ui, struct pane line)
{
    struct action_call call = ui_selection(ui);
    const struct view *view = call.screen->view;
    bool has_study = ui->bench->study.model, is_picker = view == &picker_view;
    bool quits = ui_shows_steps(ui) || (!has_study && ui->overlay_count == 0);
    const char *last[][2] = {{"|", call.screen->is_pane_cut && !is_picker ? "more" : NULL},
                             {is_picker ? "a-z" : "?", is_picker ? "narrow" : "help"},
                             {"q", quits ? "quit" : NULL},
                             {"Esc", ui->overlay_count > 0 ? "back" : NULL}};
    struct hints hints = {line, 1, line.width};
    for (int i = 0; i < COUNT_OF(last); i++)
        hints.end -= last[i][1] ? (int)(strlen(last[i][0]) + strlen(last[i][1])) + 3 : 0;
    if (call.screen->list.count > 1 && !ui_shows_steps(ui))
        hints.x = draw_text(line, hints.x, 0, KEY_STYLE, "↑↓") + 2;
    if (view->enter_hint && call.screen->list.count > 0)
        add_hint(&hints, "Enter", view->enter_hint);
    for (const struct action *action = view->actions; action && action->help; action++)
        add_action(&hints, action, &call);
    for (const char *key = view->hinted; key && *key; key++)
        add_action(&hints, keymap_find(ui->keymap, view, has_study, *key)->action, &call);
    hints.end = line.width;
    for (int i = 0; i < COUNT_OF(last); i++)
        if (last[i][1])
            add_hint(&hints, last[i][0], last[i][1]);
}

/* Its columns beside the view, or 0 if it stands below. */
static int pane_width(const struct view *view, int width)
{
    if (view->pane_place == PANE_BELOW)
        return view->tab && width >= WIDE_SCREEN ? MIN(width / 3, WIDEST_PANE) : 0;
    return view->pane_place == PANE_HALF ? MIN(width / 2, 2 * WIDEST_PANE)
                                         : CLAMP(width / 4, NARROWEST_PANE, WIDEST_PANE);
}

/* Returns what is left for the view. */
static struct pane draw_side_pane(struct screen *screen, struct pane body)
{
    const struct view *view = screen->view;
    if (!view->explain)
        return body;
    int width = pane_width(view, body.width), rows = MIN(view->pane_rows, body.height / 3);
    struct pane rest =
        pane_part(body, 0, 0, body.width - width, body.height - (width ? 0 : rows + 1));
    struct side_pane side = {.is_below = width == 0};
    if (width) {
        pane_fill(pane_part(body, rest.width, 0, 1, body.height), ROLE_FAINT, U'│');
        side.pane = pane_part(body, rest.width + 2, 0, width - 2, body.height);
    } else {
        pane_fill(pane_part(body, 0, rest.height, body.width, 1), ROLE_FAINT, U'─');
        side.pane = pane_part(body, 1, rest.height + 1, body.width - 2, rows);
    }
    view->explain(screen, screen->bench, &side);
    screen->is_pane_cut = side.is_abridged || side_room(&side) < 0;
    if (side_room(&side) < 0)
        draw_char(side.pane, side.pane.width - 1, side.pane.height - 1, ROLE_PLAIN, U'…');
    return rest;
}

static int commentary_rows(const struct ui *ui, struct pane body)
{
    return !ui_shows_steps(ui) ? 0
                               : 1 + (ui->tutorial ? TUTORIAL_ROWS : CLAMP(body.height / 8, 2, 6));
}

/* What stands under the graph, the focus and the table, with a rule above it. */
static void draw_commentary(const struct ui *ui, struct screen *screen, struct pane pane)
{
    struct pane rule = pane_part(pane, 0, 0, pane.width, 1);
    struct pane text = pane_part(pane, 0, 1, pane.width, pane.height - 1);
    if (ui->tutorial) {
        tutorial_draw(ui->tutorial, rule, text);
        return;
    }
    draw_look_legend(ui->bench, graph_hides_edges(screen), rule);
    if (ui->bench->quiz.guesses)
        predict_draw(ui->bench, text);
    else
        screen->is_pane_cut |= !draw_log(ui->bench, text);
}

static void draw_message(const struct ui *ui, struct pane pane)
{
    int rows = wrapped_height(pane.canvas, pane.width - 2, ui->message.data);
    bool covers_log = ui_shows_steps(ui) && !ui->tutorial;
    if (covers_log && pane.height < 32)
        rows = MAX(rows, 2);
    struct pane part = pane_part(pane, 0, pane.height - rows, pane.width, rows);
    pane_fill(part, ROLE_PLAIN, ' ');
    draw_wrapped(pane_part(part, 1, 0, pane.width - 2, rows), 0, 0, ui->message_style,
                 ui->message.data);
}

static void draw_too_small(struct pane whole)
{
    char *text = string_format("The terminal is too small: binstep needs %dx%d, and this is %dx%d.",
                               LEAST_WIDTH, LEAST_HEIGHT, whole.width, whole.height);
    draw_wrapped(whole, 0, 0, ROLE_WARNING, text);
    free(text);
}

/* Returns the rows that it takes. */
static int draw_heading(const struct ui *ui, const struct view *view, struct pane whole)
{
    if (!ui->bench->study.model) {
        draw_text(whole, 1, 0, ROLE_PLAIN | STYLE_BOLD, "binstep " PACKAGE_VERSION);
        draw_text(whole, 1, 1, ROLE_FAINT, "Forward-Backward Binarization, one phase at a time");
        return 2;
    }
    draw_tab_bar(ui, view, pane_part(whole, 0, 0, whole.width, 1));
    if (view->tab != TAB_SAMPLE)
        return 1;
    draw_phase_bar(ui->bench, pane_part(whole, 0, 1, whole.width, 1));
    return 2;
}

int frame_draw(struct ui *ui, int width, int height)
{
    struct screen *screen = ui_top(ui);
    struct pane whole = canvas_reset(&ui->canvas, width, height);
    if (!frame_fits(&ui->canvas)) {
        draw_too_small(whole);
        return -1;
    }
    int top = draw_heading(ui, screen->view, whole);
    struct pane body = pane_part(whole, 0, top + 1, width, height - top - 2);
    int below = commentary_rows(ui, body);
    text_truncate(&screen->caption, 0);
    screen->view->draw(screen, ui->bench,
                       draw_side_pane(screen, pane_part(body, 0, 0, width, body.height - below)));
    if (below)
        draw_commentary(ui, screen, pane_part(body, 0, body.height - below, width, below));
    draw_page_bar(ui, screen, pane_part(whole, 0, top, width, 1));

    int asked = ui->prompt.question ? prompt_height(&ui->prompt, whole) : 1;
    if (ui->message.length) /* It must not hide a lesson's text. */
        draw_message(ui,
                     pane_part(whole, 0, 0, width, height - asked - (ui->tutorial ? below : 0)));
    if (ui->prompt.question)
        return prompt_draw(&ui->prompt, whole);
    draw_hints(ui, pane_part(whole, 0, height - 1, width, 1));
    return -1;
}
