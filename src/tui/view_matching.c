/* Which rows feed which nodes, with the unmatched nodes first. */
#include "base/checksum.h"
#include "base/memory.h"
#include "base/output.h"
#include "base/path.h"
#include "data/genes/suggest.h"
#include "tui/change.h"
#include "tui/saving.h"

#define SUGGESTIONS 4

struct row {
    int node;
    char *near; /* suggestions, worked out when the row first comes into view */
};

static void build(struct app *app, struct screen *screen)
{
    struct row *rows = screen->items = NEW(struct row, app_node_count(app));
    screen->count = 0;
    for (int matched = 0; matched < 2; matched++)
        for (int node = 0; node < app_node_count(app); node++)
            if ((app->study.expression->matches[node].row_count > 0) == matched)
                rows[screen->count++].node = node;
}

static void release(struct screen *screen)
{
    struct row *rows = screen->items;
    for (int i = 0; rows && i < screen->count; i++)
        free(rows[i].near);
}

static int node_of(const struct screen *screen, int row)
{
    return ((const struct row *)screen->items)[row].node;
}

static char *near_names(const struct study *study, int node)
{
    const struct strings *mapped = &study->map->genes[node];
    struct text text = {0};
    if (mapped->count > 0) {
        text_add(&text, "mapped to ");
        strings_join(mapped, 3, &text);
        return text_take(&text);
    }
    int keys[SUGGESTIONS],
        count = suggest_keys(study->expression, study->model, node, keys, SUGGESTIONS);
    for (int i = 0; i < count; i++)
        text_addf(&text, "%s%s", i ? ", " : "near: ", study->expression->keys.items[keys[i]]);
    return text_take(&text);
}

static void paint(struct app *app, struct screen *screen, struct pane line, int position)
{
    struct row *row = &((struct row *)screen->items)[position];
    const struct match *match = &app->study.expression->matches[row->node];
    int x = name_column(app, screen->rows);
    draw_fitted(line, 0, 0, x, ROLE_PLAIN, app_name(app, row->node));
    draw_text(line, x + 2, 0, match->row_count ? ROLE_PLAIN : ROLE_WARNING,
              match->row_count ? match_kind_name(match->kind) : "unmatched");
    struct text rows = {0};
    expression_list_rows(app->study.expression, row->node, ", ", &rows);
    if (!match->row_count && !row->near)
        row->near = near_names(&app->study, row->node);
    draw_fitted(line, x + 14, 0, line.width - x - 14, match->row_count ? ROLE_PLAIN : ROLE_FAINT,
                match->row_count ? rows.data : row->near);
    text_free(&rows);
}

static void draw(struct app *app, struct screen *screen, struct pane pane)
{
    const struct expression *expression = app->study.expression;
    char *heading = string_format("%-*s  matched by  rows", name_column(app, pane), "node");
    list_draw(app, screen,
              draw_footnote(pane, expression->matched_count ? 2 : 4, expression->warnings.items[0]),
              heading, paint);
    free(heading);
}

static void choose(struct app *app, struct screen *screen)
{
    app_push(app, &genes_view, node_of(screen, screen->cursor));
}

void matching_clear(struct app *app, int unused)
{
    (void)unused;
    const struct decision *own = study_decision(&app->study, DECISION_GENES, -1, app->selected);
    struct decision decision = study_key(&app->study, DECISION_GENES, -1, app->selected);
    decision.value = own ? own->value : NO_GENE;
    change_decision(app, decision, !own);
}

static void write_map(struct app *app, const char *path)
{
    struct output output;
    struct error error;
    bool ok = output_open(&output, path, &error);
    if (ok)
        gene_map_write(app->study.map, app->study.model, output.stream);
    if (ok && output_close(&output, true, &error))
        app_say(app, "wrote %s; --map reads it", path);
    else
        app_warn(app, "%s", error.message);
}

void matching_save(struct app *app, int unused)
{
    (void)unused;
    int mapped = 0;
    for (int node = 0; node < app_node_count(app); node++)
        mapped += app->study.map->genes[node].count > 0;
    char *stem = path_stem(app->study.model->path), *suggestion = string_format("%s.map.tsv", stem);
    if (mapped)
        ask_destination(app, "the map", suggestion, write_map);
    else
        app_say(app, "the map is empty so far; Enter chooses a node's genes");
    free(suggestion);
    free(stem);
}

static void load_input(struct app *app, enum input_kind kind, const char *path)
{
    change_begin(app);
    replace_string(&app->study.session.paths[kind], path);
    free(app->study.session.checksums[kind]);
    app->study.session.checksums[kind] = file_checksum(path, &app->progress);
    if (change_commit(app, "load %s", path))
        app_pop(app); /* the picker */
}

static void load_map(struct app *app, const char *path)
{
    load_input(app, INPUT_MAP, path);
}

static void load_genes(struct app *app, const char *path)
{
    load_input(app, INPUT_GENES, path);
}

void matching_load(struct app *app, int kind)
{
    picker_open(app, kind == INPUT_MAP ? "a map" : "an HGNC or probe table",
                kind == INPUT_MAP ? load_map : load_genes);
}

const struct view matching_view = {"Matching", 0, "assign", build, release, draw, choose, node_of};
