/* All nodes, sorted and filtered, with kappa as a bar. The state is an enum sort. */
#include "base/memory.h"
#include "tui/views.h"

#define SORT_NAMES "model order|name|κ|value|step"
enum sort { BY_MODEL, BY_NAME, BY_KAPPA, BY_VALUE, BY_STEP };

struct row {
    int node, change; /* the event that last changed it, or -1 */
    double key;
};

static bool passes(const struct app *app, const char *filter, int node)
{
    if (is_one_of(filter, "0|1|NA"))
        return is_one_of(filter, value_name(app->profile[node]));
    if (is_one_of(filter, "*|!|~"))
        return *filter == '*' ? app->solution.pins[node] != NA : node_mark(app, node) == *filter;
    return find_folded(app_name(app, node), filter) != NULL;
}

static int by_key(const void *a, const void *b)
{
    const struct row *first = a, *second = b;
    return first->key != second->key ? (first->key > second->key ? 1 : -1)
                                     : first->node - second->node;
}

static void build(struct app *app, struct screen *screen)
{
    int sort = *(const int *)screen->state, nodes = app_node_count(app), *changes = NEW(int, nodes);
    for (int i = 0; i < app->cursor.position; i++)
        changes[app->solution.trace.events[i].node] = i + 1;
    struct row *rows = screen->items = NEW(struct row, nodes);
    screen->count = 0;
    for (int node = 0; node < nodes; node++) {
        double kappa = app->solution.kappa[node];
        const double keys[] = {node, app->study.graph->rank[node], isnan(kappa) ? 1 : -kappa,
                               app->profile[node] == NA ? 1 : -app->profile[node], -changes[node]};
        if (passes(app, screen->search, node))
            rows[screen->count++] = (struct row){node, changes[node] - 1, keys[sort]};
    }
    free(changes);
    qsort(rows, (size_t)screen->count, sizeof *rows, by_key);
    for (int row = 0; row < screen->count; row++)
        if (rows[row].node == app->selected)
            screen->cursor = row;
}

static int node_of(const struct screen *screen, int row)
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

static int bar_width(const struct app *app, struct pane pane)
{
    return CLAMP(pane.width - name_column(app, pane) - 31, 0, 41);
}

static void paint(struct app *app, struct screen *screen, struct pane line, int position)
{
    const struct row *row = &((const struct row *)screen->items)[position];
    int width = name_column(app, screen->rows), bar = bar_width(app, screen->rows);
    double kappa = app->solution.kappa[row->node];
    draw_fitted(line, 0, 0, width, ROLE_PLAIN, app_name(app, row->node));
    int x = draw_value(line, width + 1, 0, app->profile[row->node]);
    draw_char(line, x - 1, 0, ROLE_PLAIN, (uint32_t)MAX(node_mark(app, row->node), ' '));
    if (isnan(kappa))
        draw_text(line, x + 1, 0, ROLE_FAINT, app->solution.ignored[row->node] ? "ign." : "  -");
    else
        draw_textf(line, x + 1, 0, ROLE_PLAIN, "%.3f", kappa);
    draw_bar(pane_part(line, x + 7, 0, bar, 1), kappa,
             app->study.session.settings.parameters.epsilon);
    if (row->change >= 0)
        draw_textf(line, x + 8 + bar, 0,
                   row->change >= cursor_step(&app->cursor)->first ? ROLE_ACTIVE | STYLE_BOLD
                                                                   : ROLE_FAINT,
                   "%4d %s", steps_find_event(&app->cursor.steps, row->change),
                   phase_name(app->solution.trace.events[row->change].phase));
}

static void draw(struct app *app, struct screen *screen, struct pane whole)
{
    struct pane pane = draw_details(app, whole),
                rule = {pane.canvas, pane.x + 8, pane.y - 1, pane.width - 8, 1};
    int width = name_column(app, pane), bar = bar_width(app, pane), bold = ROLE_PLAIN | STYLE_BOLD;
    struct text text = {0};
    text_add(&text, "by ");
    choice_format(SORT_NAMES, *(const int *)screen->state, &text);
    if (*screen->search)
        text_addf(&text, ", %d with '%s'", screen->count, screen->search);
    draw_textf(rule, 0, 0, ROLE_FAINT, "─ %s ", text.data);
    text_free(&text);
    draw_text(pane, 2, 0, bold, "node");
    draw_text(pane, width + 8, 0, bold, "κ");
    if (bar >= 12) {
        draw_text(pane, width + 14, 0, ROLE_FAINT, "0");
        draw_text(pane, width + 13 + bar, 0, ROLE_FAINT, "1");
    }
    draw_text(pane, width + 15 + bar, 0, bold, "step");
    screen->rows = pane;
    list_draw(app, screen, pane, "", paint);
}

void table_sort(struct app *app, int unused)
{
    (void)unused;
    struct screen *screen = app_screen(app);
    int *sort = screen->state;
    *sort = (*sort + 1) % choice_count(SORT_NAMES);
    screen->stale = true;
}

void table_filter(struct app *app, int unused)
{
    (void)unused;
    list_search(app, "Keep (part of a name, 0, 1, NA, *, ! or ~):");
}

const struct view table_view = {"Table", sizeof(int), .build = build, .draw = draw,
                                .node_of = node_of};
