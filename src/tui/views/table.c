/* All nodes, sorted and filtered, with kappa as a bar. The state is an enum sort. */
#include "base/memory.h"
#include "draw/look_text.h"
#include "session/find_node.h"
#include "session/pending.h"
#include "session/records.h"
#include "tui/ui.h"
#include "tui/views/details.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

#define RECORD_COLUMNS 7
#define SORT_NAMES "model order|doubt|name|κ|value|step"
enum sort { BY_MODEL, BY_DOUBT, BY_NAME, BY_KAPPA, BY_VALUE, BY_STEP };

struct row {
    int node, change; /* the event that last changed it, or -1 */
    double key;
};

static bool conflicts(const struct workbench *bench, int node)
{
    return record_conflicts(&bench->study, bench->solution.sample, node,
                            bench->place.profile[node]);
}

/* A conflict with the record comes before any other. */
static double doubt_of(const struct workbench *bench, int node)
{
    struct look look = workbench_looks(bench)[node];
    return doubt_of_call(look.value, look.chance) + 2 * conflicts(bench, node);
}

static bool passes(const struct workbench *bench, const char *filter, int node)
{
    struct look look = workbench_looks(bench)[node];
    if (is_one_of(filter, "?|@"))
        return conflicts(bench, node) ||
               (*filter == '?' && call_is_in_doubt(look.value, look.chance));
    if (is_one_of(filter, "0|1|NA"))
        return is_one_of(filter, value_name(bench->place.profile[node]));
    if (is_one_of(filter, "*|#|!|~"))
        return *filter == pin_mark(bench, node) || *filter == node_mark(bench, node);
    return node_name_match(&bench->study, node, filter) != UNLIKE;
}

static int by_key(const void *a, const void *b)
{
    const struct row *first = a, *second = b;
    return first->key != second->key ? (first->key > second->key ? 1 : -1)
                                     : first->node - second->node;
}

static void build(struct screen *screen, struct workbench *bench)
{
    int sort = *(const int *)screen->state, nodes = node_count(bench), *changes = NEW(int, nodes);
    for (int i = 0; i < bench->place.cursor.position; i++)
        changes[bench->solution.trace.events[i].node] = i + 1;
    struct row *rows = screen->items = NEW(struct row, nodes);
    for (int node = 0; node < nodes; node++) {
        double kappa = bench->solution.kappa[node];
        const double keys[] = {node,
                               -doubt_of(bench, node),
                               bench->study.graph->rank[node],
                               isnan(kappa) ? 1 : -kappa,
                               bench->place.profile[node] == NA ? 1 : -bench->place.profile[node],
                               -changes[node]};
        if (passes(bench, screen->list.search, node))
            rows[screen->list.count++] = (struct row){node, changes[node] - 1, keys[sort]};
    }
    free(changes);
    qsort(rows, (size_t)screen->list.count, sizeof *rows, by_key);
    for (int row = 0; row < screen->list.count; row++)
        if (rows[row].node == bench->place.selected)
            screen->list.cursor = row;
}

static int node_at(const struct screen *screen, int row)
{
    return ((const struct row *)screen->items)[row].node;
}

/* The cells of the two bands are shaded and coloured, so a bar's end shows where it falls. */
static void draw_bar(struct pane bar, double kappa, double epsilon)
{
    int last = bar.width - 1, end = isnan(kappa) ? -1 : (int)lround(kappa * last);
    for (int x = 0; x <= last && last > 0; x++) {
        double at = (double)x / last;
        int band = at <= epsilon ? ROLE_OFF : at >= 1 - epsilon ? ROLE_ON : ROLE_FAINT;
        draw_char(bar, x, 0, band == ROLE_FAINT && x <= end ? ROLE_PLAIN : band,
                  x == end             ? U'●'
                  : x < end            ? U'━'
                  : band == ROLE_FAINT ? ' '
                                       : U'░');
    }
}

static int record_width(const struct workbench *bench)
{
    return bench->study.measurements.clinical ? RECORD_COLUMNS : 0;
}

/* Of the value, its chance and its record. */
static int look_width(const struct workbench *bench)
{
    return LOOK_COLUMNS + (bench->solution.answer.probabilities ? CHANCE_COLUMNS : 0) +
           record_width(bench);
}

static int bar_width(const struct workbench *bench, struct pane pane)
{
    return CLAMP(pane.width - name_column(bench, pane) - look_width(bench) - 27, 0, 41);
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int position)
{
    const struct row *row = &((const struct row *)screen->items)[position];
    int width = name_column(bench, screen->list.rows), bar = bar_width(bench, screen->list.rows);
    double kappa = bench->solution.kappa[row->node];
    draw_fitted(line, 0, 0, width, ROLE_PLAIN, node_name(bench, row->node));
    draw_look(bench, line, width + 1, 0, row->node);
    draw_textf(line, width + 1 + LOOK_COLUMNS, 0, ROLE_PLAIN, "%*s", CHANCE_COLUMNS,
               chance_text(workbench_looks(bench)[row->node].chance).text);
    int x = width + 1 + look_width(bench);
    value_t record = record_of(&bench->study, bench->solution.sample, row->node);
    if (record != NA)
        draw_text(line, draw_value(line, x - RECORD_COLUMNS + 2, 0, record) - 1, 0, ROLE_WARNING,
                  conflicts(bench, row->node) ? "≠" : "");
    if (isnan(kappa))
        draw_text(line, x + 1, 0, ROLE_FAINT, bench->solution.ignored[row->node] ? "ign." : "  -");
    else
        draw_textf(line, x + 1, 0, ROLE_PLAIN, "%.3f", kappa);
    draw_bar(pane_part(line, x + 7, 0, bar, 1), kappa,
             bench->study.session.settings.parameters.epsilon);
    if (row->change >= 0)
        draw_textf(line, x + 8 + bar, 0,
                   row->change >= cursor_step(&bench->place.cursor)->first
                       ? ROLE_ACTIVE | STYLE_BOLD
                       : ROLE_FAINT,
                   "%4d %s", steps_find_event(&bench->place.cursor.steps, row->change),
                   phase_name(bench->solution.trace.events[row->change].phase));
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    const struct list *list = &screen->list;
    int width = name_column(bench, pane), bar = bar_width(bench, pane),
        bold = ROLE_PLAIN | STYLE_BOLD;
    if (*list->search)
        text_addf(&screen->caption, "%d with '%s', ", list->count, list->search);
    text_add(&screen->caption, "by ");
    choice_format(SORT_NAMES, *(const int *)screen->state, &screen->caption);
    draw_text(pane, 2, 0, bold, "node");
    if (bench->solution.answer.probabilities)
        draw_text(pane, width + 10, 0, bold, "on");
    width += look_width(bench) - LOOK_COLUMNS;
    if (record_width(bench))
        draw_text(pane, width + 1, 0, bold, "record");
    draw_text(pane, width + 8, 0, bold, "κ");
    if (bar >= 12) {
        draw_text(pane, width + 14, 0, ROLE_FAINT, "0");
        draw_text(pane, width + 13 + bar, 0, ROLE_FAINT, "1");
    }
    draw_text(pane, width + 15 + bar, 0, bold, "step");
    screen->list.rows = pane;
    list_draw(screen, bench, pane, "", paint);
}

static void sort_otherwise(const struct action_call *call)
{
    int *sort = call->screen->state;
    screen_outdate(call->screen);
    *sort = (*sort + 1) % choice_count(SORT_NAMES);
    if (*sort == BY_DOUBT && ui_top(call->ui)->list.count > 0)
        ui_move_cursor(call->ui, -call->screen->list.count);
}

static void filter(const struct action_call *call)
{
    ui_search(call->ui,
              "Keep (? in doubt, @ in conflict, 0, 1, NA, *, #, !, ~, or part of a name):", NULL);
}

static const struct action actions[] = {
    {{','},
     "sort",
     "sort by model order, doubt, name, kappa, value or step",
     .run = sort_otherwise},
    {{'&'}, "filter", "keep the nodes in doubt, or with a name, a value or a mark", .run = filter},
    {.help = NULL},
};

const struct view table_view = {.title = "Table",
                                .tab = TAB_SAMPLE,
                                .label = "table",
                                .pane_place = PANE_QUARTER,
                                .state_size = sizeof(int),
                                .section = "In the table",
                                .actions = actions,
                                .hinted = SAMPLE_HINTS,
                                .follows_steps = true,
                                .build = build,
                                .draw = draw,
                                .explain = explain_details,
                                .node_at = node_at};
