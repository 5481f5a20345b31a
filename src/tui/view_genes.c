/* The file's genes, for assigning one to the node that is the screen's subject. The items are
 * positions among the expression's keys, and the state is how many of them are suggestions. */
#include "base/memory.h"
#include "data/genes/suggest.h"
#include "tui/change.h"

#define SUGGESTIONS 10

static void build(struct app *app, struct screen *screen)
{
    int *suggested = screen->state;
    const struct strings *keys = &app->study.expression->keys;
    int *rows = screen->items = NEW(int, keys->count + SUGGESTIONS);
    *suggested = *screen->search ? 0
                                 : suggest_keys(app->study.expression, app->study.model,
                                                screen->subject, rows, SUGGESTIONS);
    screen->count = *suggested;
    for (int rank = 0; rank < 3; rank++) /* the very name, those that start so, the rest */
        for (int key = 0; key < keys->count; key++) {
            const char *name = keys->items[key], *found = find_folded(name, screen->search);
            if (found && rank == (found > name ? 2 : compare_folded(name, screen->search) != 0))
                rows[screen->count++] = key;
        }
}

static const char *key_of(const struct app *app, const struct screen *screen, int row)
{
    return app->study.expression->keys.items[((const int *)screen->items)[row]];
}

static void paint(struct app *app, struct screen *screen, struct pane line, int row)
{
    int x = draw_text(line, 0, 0, ROLE_PLAIN, key_of(app, screen, row));
    if (row < *(const int *)screen->state)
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

void genes_search(struct app *app, int unused)
{
    (void)unused;
    list_search(app, "Search genes:");
}

const struct view genes_view = {"Genes of the file", sizeof(int),  "assign",
                                .build = build,      .draw = draw, .choose = choose};
