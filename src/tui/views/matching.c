/* Which rows feed which nodes, with the unmatched and the doubtful nodes first. */
#include "base/memory.h"
#include "base/output.h"
#include "base/path.h"
#include "data/genes/suggest.h"
#include "tui/change.h"
#include "tui/curating.h"
#include "tui/destination.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

#define SUGGESTIONS 4

struct row {
    int node;
    char *near; /* suggestions, worked out in the background */
};

static int rank_of(const struct match *match)
{
    return match->row_count == 0 ? 0 : match->is_doubtful ? 1 : 2;
}

static void build(struct screen *screen, struct workbench *bench)
{
    struct row *rows = screen->items = NEW(struct row, node_count(bench));
    for (int rank = 0; rank < 3; rank++)
        for (int node = 0; node < node_count(bench); node++)
            if (rank_of(&bench->study.expression->matches[node]) == rank)
                rows[screen->list.count++].node = node;
}

static void release(struct screen *screen)
{
    struct row *rows = screen->items;
    for (int i = 0; rows && i < screen->list.count; i++)
        free(rows[i].near);
}

static int node_at(const struct screen *screen, int row)
{
    return ((const struct row *)screen->items)[row].node;
}

static char *near_names(const struct study *study, int node)
{
    const struct strings *mapped = &study->measurements.map->genes[node];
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

/* The rows in view come first. */
static void work(struct screen *screen, struct workbench *bench, struct progress *progress)
{
    struct row *rows = screen->items;
    int first = screen->list.top;
    int unmatched = node_count(bench) - bench->study.expression->matched_count;
    for (int i = 0; i < unmatched && progress_report(progress, "suggesting", (double)i / unmatched);
         i++) {
        struct row *row = &rows[(first + i) % unmatched];
        row->near = near_names(&bench->study, row->node);
    }
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int position)
{
    const struct row *row = &((const struct row *)screen->items)[position];
    const struct match *match = &bench->study.expression->matches[row->node];
    const struct node_genes *genes = bench->study.measurements.genes;
    int x = name_column(bench, screen->list.rows);
    draw_fitted(line, 0, 0, x, ROLE_PLAIN, node_name(bench, row->node));
    bool is_no_loss = genes && is_no_gene(genes->classes[row->node]);
    if (match->is_doubtful)
        draw_text(line, x + 2, 0, ROLE_WARNING, "doubtful");
    else if (match->row_count)
        draw_text(line, x + 2, 0, ROLE_PLAIN, match_kind_name(match->kind));
    else if (is_no_loss)
        draw_text(line, x + 2, 0, ROLE_FAINT, node_class_name(genes->classes[row->node]));
    else
        draw_text(line, x + 2, 0, ROLE_WARNING, "unmatched");
    const char *near = row->near ? row->near : "";
    struct text rows = {0};
    expression_list_rows(bench->study.expression, row->node, ", ", &rows);
    if (cohort_basis(bench->study.cohort, row->node) == BASIS_SWITCHED)
        text_add(&rows, " (mRNA left out)");
    if (bench->study.records[row->node])
        text_addf(&rows, "%srecord: %s", rows.length ? "; " : "",
                  bench->study.records[row->node]->heading);
    draw_fitted(line, x + 14, 0, line.width - x - 14, match->row_count ? ROLE_PLAIN : ROLE_FAINT,
                rows.length ? rows.data : near);
    text_free(&rows);
}

static void explain(const struct screen *screen, const struct workbench *bench,
                    struct side_pane *side)
{
    const struct expression *expression = bench->study.expression;
    int node = node_at(screen, screen->list.cursor);
    const char *how = expression->matches[node].how;
    struct text rows = {0};
    expression_list_rows(expression, node, ", ", &rows);
    if (rows.length || (how && *how))
        side_text(side, ROLE_PLAIN, "%s: %s%s%s", node_name(bench, node), text_string(&rows),
                  rows.length && how && *how ? "; " : "", how ? how : "");
    side_text(side, ROLE_PLAIN, "%s", expression->warnings.items[0]);
    text_free(&rows);
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    char *heading = string_format("%-*s  matched by  rows", name_column(bench, pane), "node");
    list_draw(screen, bench, pane, heading, paint);
    free(heading);
}

static void choose(const struct action_call *call)
{
    ui_open(call->ui, &genes_view, call->node);
}

static void clear_match(const struct action_call *call)
{
    const struct study *study = &call->bench->study;
    const struct decision *own = study_decision(study, DECISION_GENES, -1, call->node);
    struct decision unmeasured = study_key(study, DECISION_GENES, -1, call->node);
    strings_add(&unmeasured.names, NO_GENE);
    change_decision(call->ui, own ? *own : unmeasured, !own);
    strings_free(&unmeasured.names);
}

/* The first press overrules the lexicon, and the second goes back to it. */
static void overrule_mrna(const struct action_call *call)
{
    const struct study *study = &call->bench->study;
    const struct decision *own = study_decision(study, DECISION_MRNA, -1, call->node);
    struct decision opposite = study_key(study, DECISION_MRNA, -1, call->node);
    opposite.value = cohort_basis(study->cohort, call->node) == BASIS_SWITCHED ? ON : OFF;
    if (own || study->expression->matches[call->node].row_count > 0)
        change_decision(call->ui, own ? *own : opposite, !own);
    else
        ui_say(call->ui, "%s has no rows; Enter chooses its genes", opposite.node);
}

static void write_map(struct ui *ui, const char *path, int unused)
{
    (void)unused;
    const struct study *study = &ui->bench->study;
    struct output output;
    struct error error;
    bool ok = output_open(&output, path, &error);
    if (ok && study->session.settings.lexicon) /* Its matches are kept too. */
        gene_map_write_draft(study->expression->matches, study->model, output.stream);
    else if (ok)
        gene_map_write(study->measurements.map, study->model, output.stream);
    if (ok && output_close(&output, true, &error))
        ui_say(ui, "wrote %s; --map reads it", path);
    else
        ui_warn(ui, "%s", error.message);
}

static void save_map(const struct action_call *call)
{
    const struct study *study = &call->bench->study;
    int mapped = study->session.settings.lexicon;
    for (int node = 0; node < study->model->node_count; node++)
        mapped += study->measurements.map->genes[node].count > 0;
    char *stem = path_stem(study->model->path), *suggestion = string_format("%s.map.tsv", stem);
    if (mapped)
        ask_destination(call->ui, "the map", suggestion, (struct destination){.write = write_map});
    else
        ui_say(call->ui, "the map is empty so far; Enter chooses a node's genes");
    free(suggestion);
    free(stem);
}

static const struct action actions[] = {
    {{'X'},
     "remove",
     "leave the node unmeasured, or match it afresh",
     clear_match,
     .needs = NEEDS_NODE},
    {{'i'},
     "ignore",
     "ignore the node's mRNA in every sample, or trust it",
     overrule_mrna,
     .needs = NEEDS_NODE},
    {{'@'},
     "record",
     "choose the node's column of the clinical record",
     ask_pairing,
     .needs = NEEDS_NODE,
     .is_apt = has_clinical_table},
    {{'w'}, "write", "write the map", .run = save_map},
    {.help = NULL},
};

const struct view matching_view = {
    .title = "Matching",
    .tab = TAB_DATA,
    .label = "matching",
    .pane_rows = 3,
    .hinted = "/",
    .opener_section = "Curating",
    .opener = {{'M'}, .help = "matching: which rows feed which nodes"},
    .section = "In matching",
    .actions = actions,
    .enter_hint = "assign",
    .enter = list_rewind,
    .build = build,
    .work = work,
    .release = release,
    .draw = draw,
    .explain = explain,
    .choose = choose,
    .node_at = node_at};
