#include "tui/frame.h"

#include "base/memory.h"
#include "tui/commentary.h"
#include "tui/status.h"
#include "tui/teach/predict.h"
#include "tui/teach/tutorial.h"
#include "tui/views/legend.h"

#define LEAST_WIDTH 60
#define LEAST_HEIGHT 16

bool frame_fits(const struct canvas *canvas)
{
    return canvas->width >= LEAST_WIDTH && canvas->height >= LEAST_HEIGHT;
}

/* The title, then the badges, and the screen's caption in what room is left. */
static void draw_title(const struct ui *ui, const struct screen *screen, struct pane line)
{
    pane_fill(line, ROLE_FAINT, U'─');
    int x = draw_textf(line, 1, 0, ROLE_PLAIN | STYLE_BOLD, " %s ", screen->view->title);
    struct text badges = {0};
    if (ui->bench->study.model)
        describe_badges(ui, line.width - x - 2, &badges);
    int right = line.width - (int)badges.length - 1;
    draw_text(line, right, 0, ROLE_ACCENT, text_string(&badges));
    text_free(&badges);
    struct pane rest = pane_part(line, x + 1, 0, right - x - 2, 1);
    if (screen->caption.length == 0 || rest.width < 12)
        return;
    if (draw_textf(rest, 0, 0, ROLE_FAINT, " %s ", screen->caption.data) > rest.width + 1)
        draw_char(rest, rest.width - 1, 0, ROLE_FAINT, U'…');
}

static int draw_hint(struct pane line, int x, const char *key, const char *hint)
{
    x = draw_text(line, x, 0, ROLE_ACCENT | STYLE_BOLD, key);
    return draw_text(line, x + 1, 0, ROLE_PLAIN, hint) + 2;
}

static int draw_hints_of(const struct ui *ui, const struct view *view, struct pane line, int x,
                         int end)
{
    for (int i = 0; i < ui->keymap->count; i++) {
        const struct keymap_entry *entry = &ui->keymap->entries[i];
        const struct action *action = entry->action;
        if (!action->hint || entry->only_in != view || (!view && action->needs == NEEDS_NOTHING))
            continue;
        struct text key = {0};
        action_name_keys(action, false, &key);
        if (x + (int)key.length + text_width(line.canvas, action->hint) + 3 <= end)
            x = draw_hint(line, x, key.data, action->hint);
        text_free(&key);
    }
    return x;
}

/* The screen's own keys, then at the base the general ones. Help and the way out always fit. */
static void draw_hints(const struct ui *ui, const struct view *view, struct pane line)
{
    bool is_bottom = ui->overlay_count == 0, is_base = is_bottom && ui->bench->study.model;
    int x = 1, end = line.width - (is_bottom ? 15 : 17);
    if (view->enter_hint)
        x = draw_hint(line, x, "Enter", view->enter_hint);
    x = draw_hints_of(ui, view, line, x, end);
    if (is_base)
        x = draw_hints_of(ui, NULL, line, x, end);
    x = view->type ? draw_hint(line, x, "a-z", "narrow") : draw_hint(line, x, "?", "help");
    draw_hint(line, x, is_bottom ? "q" : "Esc", is_bottom ? "quit" : "back");
}

/* Draws what stands under the base views, and returns its height. */
static int draw_commentary(const struct ui *ui, struct pane pane)
{
    int rows = ui->tutorial ? TUTORIAL_ROWS : CLAMP(pane.height / 8, 2, 6);
    struct pane part = pane_part(pane, 0, pane.height - rows, pane.width, rows);
    struct pane rule = pane_part(pane, 0, pane.height - rows - 1, pane.width, 1);
    if (ui->tutorial) {
        tutorial_draw(ui->tutorial, rule, part);
    } else {
        draw_look_legend(ui->bench, rule);
        (ui->bench->quiz.guesses ? predict_draw : draw_log)(ui->bench, part);
    }
    return rows + 1;
}

static void draw_message(const struct ui *ui, struct pane pane)
{
    int rows = wrapped_height(pane.canvas, pane.width - 2, ui->message.data);
    bool covers_log = ui->overlay_count == 0 && !ui->tutorial && ui->bench->study.model;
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

static void draw_heading(const struct workbench *bench, struct pane whole)
{
    if (bench->study.model) {
        draw_status(bench, pane_part(whole, 0, 0, whole.width, 1));
        draw_phase_bar(bench, pane_part(whole, 0, 1, whole.width, 1));
    } else {
        draw_text(whole, 1, 0, ROLE_PLAIN | STYLE_BOLD, "binstep " PACKAGE_VERSION);
        draw_text(whole, 1, 1, ROLE_FAINT, "Forward-Backward Binarization, one phase at a time");
    }
}

int frame_draw(struct ui *ui, int width, int height)
{
    struct screen *screen = ui_top(ui);
    struct pane whole = canvas_reset(&ui->canvas, width, height);
    if (!frame_fits(&ui->canvas)) {
        draw_too_small(whole);
        return -1;
    }
    draw_heading(ui->bench, whole);
    struct pane body = pane_part(whole, 0, 3, width, height - 4);
    int below = ui->bench->study.model && ui->overlay_count == 0 ? draw_commentary(ui, body) : 0;
    text_truncate(&screen->caption, 0);
    screen->view->draw(screen, ui->bench, pane_part(body, 0, 0, width, body.height - below));
    draw_title(ui, screen, pane_part(whole, 0, 2, width, 1));

    int asked = ui->prompt.question ? prompt_height(&ui->prompt, whole) : 1;
    if (ui->message.length) /* It must not hide a lesson's text. */
        draw_message(ui,
                     pane_part(whole, 0, 0, width, height - asked - (ui->tutorial ? below : 0)));
    if (ui->prompt.question)
        return prompt_draw(&ui->prompt, whole);
    draw_hints(ui, screen->view, pane_part(whole, 0, height - 1, width, 1));
    return -1;
}
