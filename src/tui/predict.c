#include "tui/predict.h"

#include "base/memory.h"

struct prediction {
    int *guesses; /* by node: the value plus one, or 0 */
    int right, asked;
};

/* A node that was predicted to change, or did. */
struct verdict {
    int node;
    value_t before, said, after;
    char *reason;
};

int predict_guess(const struct app *app, int node)
{
    return app->prediction ? app->prediction->guesses[node] - 1 : -1;
}

void predict_forget(struct app *app)
{
    for (int node = 0; app->prediction && node < app_node_count(app); node++)
        app->prediction->guesses[node] = 0;
}

void predict_stop(struct app *app)
{
    if (app->prediction)
        free(app->prediction->guesses);
    free(app->prediction);
    app->prediction = NULL;
}

void predict_toggle(struct app *app, int unused)
{
    (void)unused;
    if (app->prediction) {
        app_say(app, "predict mode is off; you had %d of %d right", app->prediction->right,
                app->prediction->asked);
        predict_stop(app);
        return;
    }
    app->prediction = NEW(struct prediction, 1);
    app->prediction->guesses = NEW(int, app_node_count(app));
    app->next_beat = 0;
}

void predict_value(struct app *app, int value)
{
    if (!app->prediction) {
        app_say(app, "p pins a node, and t starts predict mode");
        return;
    }
    int node = app->selected;
    bool takes_back = predict_guess(app, node) == value || value == app->profile[node];
    app->prediction->guesses[node] = takes_back ? 0 : value + 1;
    app_select(app, node);
    if (app->tutorial && takes_back)
        app_say(app, "you say that %s stays %s", app_name(app, node),
                value_name(app->profile[node]));
    else if (app->tutorial)
        app_say(app, "you say that %s becomes %s; n shows the answer", app_name(app, node),
                value_name((value_t)value));
}

void predict_draw(const struct app *app, struct pane pane)
{
    const struct step *next = &app->cursor.steps.items[cursor_next_step(&app->cursor)];
    struct text text = {0};
    if (cursor_at_end(&app->cursor)) {
        text_addf(&text,
                  "The run is over: %d of %d right. g starts again, and t leaves predict mode.",
                  app->prediction->right, app->prediction->asked);
    } else {
        text_addf(&text,
                  "Predict %s: select nodes, press 0, 1 or . (NA), then n. t leaves.\nYou say:",
                  phase_name(next->phase));
        size_t length = text.length;
        for (int node = 0; node < app_node_count(app); node++)
            if (predict_guess(app, node) >= 0)
                text_addf(&text, "%s %s → %s", text.length > length ? "," : "", app_name(app, node),
                          value_name((value_t)predict_guess(app, node)));
        text_add(&text, text.length > length ? "" : " nothing changes");
    }
    draw_paragraph(pane, 1, 0, ROLE_ACCENT, text.data);
    text_free(&text);
}

static void free_verdicts(struct screen *screen)
{
    for (int i = 0; i < screen->count; i++)
        free(((struct verdict *)screen->items)[i].reason);
}

static void paint(struct app *app, struct screen *screen, struct pane line, int row)
{
    const struct verdict *verdict = &((const struct verdict *)screen->items)[row];
    bool is_right = verdict->said == verdict->after;
    int width = name_column(app, screen->rows);
    draw_text(line, 0, 0, is_right ? ROLE_ACTIVE : ROLE_WARNING,
              is_right                           ? "right"
              : verdict->said == verdict->before ? "missed"
                                                 : "wrong");
    draw_fitted(line, 7, 0, width, ROLE_PLAIN, app_name(app, verdict->node));
    draw_value(line, width + 8, 0, verdict->said);
    draw_value(line, width + 14, 0, verdict->after);
    draw_paragraph(line, width + 21, 0, ROLE_FAINT, verdict->reason);
}

static void draw_verdicts(struct app *app, struct screen *screen, struct pane pane)
{
    const struct verdict *verdicts = screen->items;
    char *heading =
        string_format("       %-*s said  answer reason", name_column(app, pane), "node");
    char *text = string_format("%d of %d right. %s", screen->subject, screen->count,
                               screen->count ? verdicts[screen->cursor].reason : "");
    list_draw(app, screen, draw_footnote(pane, 3, text), heading, paint);
    free(heading);
    free(text);
}

static void close_verdicts(struct app *app, struct screen *screen)
{
    (void)screen;
    app_pop(app);
}

static const struct view verdict_view = {
    "Your prediction",       0, "continue", .release = free_verdicts, .draw = draw_verdicts,
    .choose = close_verdicts};

static char *reason_for(const struct app *app, int node, bool changed)
{
    struct text text = {0};
    text_add(&text, changed ? "" : "unchanged; ");
    describe_why(app, node, false, &text);
    return text_take(&text);
}

void predict_reveal(struct app *app)
{
    if (app_screen(app)->view == &verdict_view) {
        app_pop(app);
        return;
    }
    int nodes = app_node_count(app), count = 0, right = 0;
    value_t *before = COPY(value_t, app->profile, nodes);
    struct verdict *items = NEW(struct verdict, nodes);
    app_pop_all(app);
    cursor_move_by_step(&app->cursor, 1);
    app_moved(app);
    for (int i = 0; i < nodes; i++) {
        int node = app->study.graph->order[i], guess = predict_guess(app, node);
        value_t after = app->profile[node];
        if (guess < 0 && after == before[node])
            continue;
        items[count++] =
            (struct verdict){node, before[node], guess < 0 ? before[node] : (value_t)guess, after,
                             reason_for(app, node, after != before[node])};
        right += guess == after;
    }
    free(before);
    predict_forget(app);
    app->prediction->right += count ? right : 1;
    app->prediction->asked += MAX(count, 1);
    if (count == 0) {
        struct account account = app_account(app);
        app_say(app, "right: %s, ", phase_name(cursor_step(&app->cursor)->phase));
        explain_step(&account, cursor_step(&app->cursor), app->cursor.position, &app->message);
        free(items);
        return;
    }
    struct screen *screen = app_push(app, &verdict_view, right);
    screen->items = items;
    screen->count = count;
}
