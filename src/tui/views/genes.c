/* The file's genes, for assigning one to the node that is the screen's subject. The items are
 * positions among the expression's keys, and the state is how many of them are suggestions. */
#include "base/memory.h"
#include "data/genes/suggest.h"
#include "tui/change.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

#define SUGGESTIONS 10

enum rank { VERY_NAME, STARTS_SO, HOLDS_IT, UNRANKED };

static enum rank rank_of(const char *name, const char *search)
{
    const char *found = find_folded(name, search);
    if (found != name)
        return found ? HOLDS_IT : UNRANKED;
    return compare_folded(name, search) == 0 ? VERY_NAME : STARTS_SO;
}

static void build(struct screen *screen, struct workbench *bench)
{
    int *suggested = screen->state;
    const struct study *study = &bench->study;
    const struct strings *keys = &study->expression->keys;
    const char *search = screen->list.search;
    int *rows = screen->items = NEW(int, keys->count + SUGGESTIONS);
    *suggested =
        *search ? 0
                : suggest_keys(study->expression, study->model, screen->subject, rows, SUGGESTIONS);
    screen->list.count = *suggested;
    for (enum rank rank = VERY_NAME; rank < UNRANKED; rank++)
        for (int key = 0; key < keys->count; key++)
            if (rank_of(keys->items[key], search) == rank)
                rows[screen->list.count++] = key;
}

static const char *key_of(const struct workbench *bench, const struct screen *screen, int row)
{
    return bench->study.expression->keys.items[((const int *)screen->items)[row]];
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int row)
{
    int x = draw_text(line, 0, 0, ROLE_PLAIN, key_of(bench, screen, row));
    if (row < *(const int *)screen->state)
        draw_text(line, MAX(x + 2, 20), 0, ROLE_ACTIVE, "a near name or an alias: check it");
}

static void explain(const struct screen *screen, const struct workbench *bench,
                    struct side_pane *side)
{
    struct text text = {0};
    text_addf(&text, "Choose a gene for %s. ", node_name(bench, screen->subject));
    text_add(&text, bench->study.expression->matches[screen->subject].row_count
                        ? "It has "
                        : "It has none yet");
    expression_list_rows(bench->study.expression, screen->subject, ", ", &text);
    side_text(side, ROLE_PLAIN, "%s", text.data);
    text_free(&text);
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    list_draw(screen, bench, pane, NULL, paint);
    if (screen->list.count == 0)
        draw_text(pane, 2, 0, ROLE_FAINT, "No gene of the file has that in its name.");
}

/* The argument tells whether the node keeps its other genes. */
static void assign(const struct action_call *call)
{
    const struct study *study = &call->bench->study;
    const struct screen *screen = call->screen;
    const struct match *match = &study->expression->matches[screen->subject];
    struct decision decision = study_key(study, DECISION_GENES, -1, screen->subject);
    if (call->argument)
        strings_extend(&decision.names, match->kind == MATCH_MAP
                                            ? &study->measurements.map->genes[screen->subject]
                                            : &match->genes);
    strings_add(&decision.names, key_of(call->bench, screen, screen->list.cursor));
    change_decision(call->ui, decision, true);
    strings_free(&decision.names);
}

static void choose(const struct action_call *call)
{
    assign(call);
    ui_pop(call->ui);
}

static void search(const struct action_call *call)
{
    ui_search(call->ui, "Search genes:", NULL);
}

static const struct action actions[] = {
    {{'/'}, "find", "search them", .run = search},
    {{'+'},
     "add to its genes",
     "add the row's gene to those of the node",
     assign,
     true,
     .needs = NEEDS_ROW},
    {.help = NULL},
};

const struct view genes_view = {.title = "Genes of the file",
                                .pane_rows = 1,
                                .state_size = sizeof(int),
                                .section = "Among a file's genes",
                                .actions = actions,
                                .enter_hint = "assign",
                                .is_dialog = true,
                                .build = build,
                                .draw = draw,
                                .explain = explain,
                                .choose = choose};
