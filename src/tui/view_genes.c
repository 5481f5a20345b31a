/* The file's genes, for assigning one to the node that is the screen's subject. */
#include "base/memory.h"
#include "data/suggest.h"
#include "tui/change.h"
#include "tui/moving.h"

#define SUGGESTIONS 10

struct genes {
    int *rows; /* positions among the expression's keys */
    int suggested;
    char search[64];
};

static void build(struct app *app, struct screen *screen)
{
    struct genes *view = screen->state;
    const struct strings *keys = &app->study.expression->keys;
    view->rows = NEW(int, keys->count + SUGGESTIONS);
    view->suggested = *view->search ? 0
                                    : suggest_keys(app->study.expression, app->study.model,
                                                   screen->subject, view->rows, SUGGESTIONS);
    screen->count = view->suggested;
    for (int rank = 0; rank < 3; rank++) /* the very name, those that start so, the rest */
        for (int key = 0; key < keys->count; key++) {
            const char *name = keys->items[key], *found = find_folded(name, view->search);
            if (found && rank == (found > name ? 2 : compare_folded(name, view->search) != 0))
                view->rows[screen->count++] = key;
        }
}

static void release(struct screen *screen)
{
    free(((struct genes *)screen->state)->rows);
    ((struct genes *)screen->state)->rows = NULL;
}

static const char *key_of(const struct app *app, const struct screen *screen, int row)
{
    return app->study.expression->keys.items[((const struct genes *)screen->state)->rows[row]];
}

static void paint(struct app *app, struct screen *screen, struct pane line, int row)
{
    int x = draw_text(line, 0, 0, ROLE_PLAIN, key_of(app, screen, row));
    if (row < ((struct genes *)screen->state)->suggested)
        draw_text(line, MAX(x + 2, 20), 0, ROLE_ACTIVE, "a near name or an alias: check it");
}

static void draw(struct app *app, struct screen *screen, struct pane pane)
{
    struct text text = {0};
    text_addf(&text, "Choose a gene for %s. ", app_name(app, screen->subject));
    text_add(&text, app->study.expression->matches[screen->subject].row_count ? "It has "
                                                                              : "It has none yet");
    expression_list_rows(app->study.expression, screen->subject, ", ", &text);
    list_draw(app, screen, draw_footnote(pane, 1, text.data), NULL, paint);
    if (screen->count == 0)
        draw_text(pane, 2, 0, ROLE_FAINT, "No gene of the file has that in its name.");
    text_free(&text);
}

static void assign(struct app *app, const struct screen *screen, bool keeps_others)
{
    const struct strings *mapped = &app->study.map->genes[screen->subject];
    const struct match *match = &app->study.expression->matches[screen->subject];
    struct text genes = {0};
    if (keeps_others && match->kind == MATCH_MAP)
        strings_join(mapped, mapped->count, &genes);
    for (int i = 0; keeps_others && match->kind != MATCH_MAP && i < match->row_count; i++) {
        text_separate(&genes, ", ");
        text_add(&genes, app->study.expression->rows[match->rows[i]].key);
    }
    text_separate(&genes, ", ");
    text_add(&genes, key_of(app, screen, screen->cursor));
    struct decision decision = study_key(&app->study, DECISION_GENES, -1, screen->subject);
    decision.value = genes.data;
    change_decision(app, decision, true);
    text_free(&genes);
}

static void choose(struct app *app, struct screen *screen)
{
    assign(app, screen, false);
    app_pop(app);
}

void genes_add(struct app *app, int unused)
{
    (void)unused;
    if (app_screen(app)->count > 0)
        assign(app, app_screen(app), true);
}

static void set_search(struct app *app, const char *text)
{
    struct screen *screen = app_screen(app);
    struct genes *view = screen->state;
    snprintf(view->search, sizeof view->search, "%s", text);
    screen->stale = true;
    screen->cursor = 0;
}

static void nudge(struct app *app, int direction)
{
    list_move(app, -direction);
}

void genes_search(struct app *app, int unused)
{
    (void)unused;
    static const struct question question = {.changed = set_search, .nudge = nudge};
    prompt_ask(&app->prompt, &question, ((struct genes *)app_screen(app)->state)->search,
               "Search genes:");
}

const struct view genes_view = {
    "Genes of the file", sizeof(struct genes), "assign", build, release, draw, choose, NULL};
