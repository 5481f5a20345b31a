/* Every decision of the session, with its note. */
#include "tui/change.h"
#include "tui/moving.h"

static void build(struct app *app, struct screen *screen)
{
    screen->count = app->study.session.decision_count;
}

static void paint(struct app *app, struct screen *screen, struct pane line, int row)
{
    (void)screen;
    const struct decision *decision = &app->study.session.decisions[row];
    bool applies = app->study.bindings[row].applies;
    struct text text = {0};
    decision_describe(decision, &text);
    draw_fitted(line, 0, 0, line.width / 4, ROLE_PLAIN,
                decision->sample ? decision->sample : "all samples");
    int x = draw_textf(line, line.width / 4 + 2, 0, applies ? ROLE_PLAIN : ROLE_WARNING, "%s%s",
                       text.data, applies ? "" : " (not in the inputs)");
    draw_text(line, x + 2, 0, ROLE_FAINT, decision->note ? decision->note : "");
    text_free(&text);
}

static void draw(struct app *app, struct screen *screen, struct pane pane)
{
    const char *note =
        screen->count ? app->study.session.decisions[screen->cursor].note
                      : "Nothing has been decided yet: p pins a node, and i ignores a measurement.";
    list_draw(app, screen, draw_footnote(pane, 2, note ? note : ""), NULL, paint);
}

static void choose(struct app *app, struct screen *screen)
{
    struct binding binding = app->study.bindings[screen->cursor];
    app_pop_all(app);
    if (binding.sample >= 0)
        show_sample(app, binding.sample);
    if (binding.node >= 0)
        app_select(app, binding.node);
}

void decisions_note(struct app *app, int unused)
{
    (void)unused;
    const struct screen *screen = app_screen(app);
    if (screen->count > 0)
        ask_note(app, app->study.session.decisions[screen->cursor]);
}

void decisions_remove(struct app *app, int unused)
{
    (void)unused;
    const struct screen *screen = app_screen(app);
    if (screen->count > 0)
        change_decision(app, app->study.session.decisions[screen->cursor], false);
}

const struct view decisions_view = {"Decisions",     0, "go there", .build = build, .draw = draw,
                                    .choose = choose};
