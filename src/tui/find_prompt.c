#include "tui/find_prompt.h"

#include "base/memory.h"
#include "session/find_node.h"
#include "tui/widgets.h"

/* Where the search began, for going back there. */
struct origin {
    int selected, cursor;
};

/* A list can select only what it lists. */
static bool *selectable_nodes(const struct screen *screen, const struct workbench *bench)
{
    bool *selectable = NEW(bool, node_count(bench));
    for (int node = 0; node < node_count(bench); node++)
        selectable[node] = screen->view->shows_any_node;
    for (int row = 0; row < screen->list.count; row++) {
        int node = screen->view->node_at(screen, row);
        if (node >= 0)
            selectable[node] = true;
    }
    return selectable;
}

static void select_node(struct ui *ui, int node)
{
    workbench_select(ui->bench, node);
    list_go_to_node(ui_top(ui), node);
}

/* Selects the best match or, with a direction, the next one in name order. */
static void select_match(struct ui *ui, const char *text, int direction)
{
    const struct workbench *bench = ui->bench;
    const struct graph *graph = bench->study.graph;
    bool *selectable = selectable_nodes(ui_top(ui), bench);
    int nodes = graph->node_count, best = -1, elsewhere = -1, matches = 0;
    int start = direction ? graph->rank[bench->place.selected] : -1;
    enum name_match best_likeness = UNLIKE;
    for (int i = 1; i <= nodes; i++) {
        int node = graph->order[(start + (direction < 0 ? -i : i) + nodes) % nodes];
        enum name_match likeness = node_name_match(&bench->study, node, text);
        if (likeness != UNLIKE && !selectable[node])
            elsewhere = node;
        if (likeness == UNLIKE || !selectable[node])
            continue;
        if (matches++ == 0 || (!direction && likeness < best_likeness)) {
            best = node;
            best_likeness = likeness;
        }
    }
    free(selectable);

    if (best >= 0)
        select_node(ui, best);
    if (best < 0 && elsewhere >= 0)
        ui_warn(ui, "%s is not in this list", node_name(bench, elsewhere));
    else if (best < 0)
        ui_warn(ui, "no node has '%s' in its name or its genes", text);
    else if (matches > 1 && ui->prompt.question)
        ui_say(ui, "%d nodes match; the arrows go through them", matches);
    else if (best_likeness == SAME_GENE)
        ui_say(ui, "%s feeds %s", text, node_name(bench, best));
}

static void find_as_typed(struct ui *ui, void *context, const char *text)
{
    (void)context;
    if (*text)
        select_match(ui, text, 0);
}

static void find_next(struct ui *ui, void *context, int direction)
{
    (void)context;
    select_match(ui, text_string(&ui->prompt.text), -direction);
}

static void keep_found(struct ui *ui, void *context, const char *text)
{
    int shown = ui_selection(ui).node;
    if (shown < 0 || node_name_match(&ui->bench->study, shown, text) == UNLIKE)
        find_as_typed(ui, context, text);
}

static void go_back_to_origin(struct ui *ui, void *context)
{
    const struct origin *origin = context;
    workbench_select(ui->bench, origin->selected);
    ui_top(ui)->list.cursor = origin->cursor;
}

void find_node(const struct action_call *call)
{
    static const struct question question = {.context_size = sizeof(struct origin),
                                             .answer = keep_found,
                                             .cancel = go_back_to_origin,
                                             .changed = find_as_typed,
                                             .nudge = find_next};
    struct ui *ui = call->ui;
    if (!call->screen->view->node_at)
        ui_show_tab(ui, TAB_SAMPLE);
    struct origin origin = {call->bench->place.selected, ui_top(ui)->list.cursor};
    prompt_ask(&ui->prompt, &question, &origin, NULL, "Find node or gene:");
}
