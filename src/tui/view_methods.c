/* Each node under every method, disagreements first. */
#include "base/memory.h"
#include "method/profile.h"
#include "method/solver.h"
#include "tui/change.h"

struct methods {
    value_t *profiles[METHOD_COUNT]; /* NULL for a method that cannot be had */
    int disagreeing;
    int column;    /* an enum method */
    int kept_node; /* plus one: the cursor stays on it as the rows are sorted again */
    bool placed;
};

static value_t *profile_by(struct app *app, enum method method, struct error *error)
{
    struct solution *solution = &app->solution;
    int nodes = app_node_count(app);
    if (method == METHOD_PROPAGATE)
        return COPY(value_t, solution->trace.profile, nodes);
    if (method == METHOD_FIT) {
        if (!solution->fit && solver_available("the fit", error))
            app_start_fit(app, -1);
        return solution->fit ? COPY(value_t, fit_result(solution->fit)->profile, nodes) : NULL;
    }
    const struct thresholds *thresholds = study_thresholds(&app->study, method, error);
    value_t *profile = thresholds ? profile_create(nodes) : NULL;
    struct evidence evidence = solution_evidence(solution, &app->study);
    if (profile)
        thresholds_apply(thresholds, &evidence, profile);
    return profile;
}

enum agreement { OPPOSITE, ONE_IS_NA, THRESHOLD_DISSENTS, AGREED };

/* Chiefly between propagation and the fit or, without that, two-means. */
static enum agreement agreement(const struct methods *view, int node)
{
    value_t first = view->profiles[METHOD_PROPAGATE][node];
    value_t second = view->profiles[view->profiles[METHOD_FIT] ? METHOD_FIT : METHOD_KMEANS][node];
    if (first != second)
        return first == NA || second == NA ? ONE_IS_NA : OPPOSITE;
    for (int method = METHOD_KMEANS; method < METHOD_COUNT; method++)
        if (view->profiles[method] && view->profiles[method][node] != NA &&
            view->profiles[method][node] != first)
            return THRESHOLD_DISSENTS;
    return AGREED;
}

static void build(struct app *app, struct screen *screen)
{
    struct methods *view = screen->state;
    struct error error;
    for (int method = 0; method < METHOD_COUNT; method++)
        view->profiles[method] = profile_by(app, (enum method)method, &error);
    if (!view->placed)
        view->column = view->profiles[METHOD_FIT] ? METHOD_FIT : METHOD_KMEANS;
    view->placed = true;
    int *rows = screen->items = NEW(int, app_node_count(app));
    screen->count = 0;
    for (enum agreement level = OPPOSITE; level <= AGREED; level++) {
        view->disagreeing = screen->count;
        for (int node = 0; node < app_node_count(app); node++) {
            if (agreement(view, node) != level)
                continue;
            screen->cursor = node + 1 == view->kept_node ? screen->count : screen->cursor;
            rows[screen->count++] = node;
        }
    }
}

static void release(struct screen *screen)
{
    struct methods *view = screen->state;
    struct methods kept = {.column = view->column,
                           .placed = view->placed,
                           .kept_node = screen->items && screen->cursor > 0
                                            ? item_as_node(screen, screen->cursor) + 1
                                            : 0};
    for (int method = 0; method < METHOD_COUNT; method++)
        free(view->profiles[method]);
    *view = kept;
}

static int column_x(const struct app *app, struct pane pane, int method)
{
    static const int offsets[METHOD_COUNT] = {0, 11, 17, 25, 35, 40};
    return CLAMP(pane.width - 60, 6, name_column(app, pane)) + 2 + offsets[method];
}

static void paint(struct app *app, struct screen *screen, struct pane line, int row)
{
    const struct methods *view = screen->state;
    int node = item_as_node(screen, row), x = column_x(app, screen->rows, 0);
    draw_fitted(line, 0, 0, x - 2, row < view->disagreeing ? ROLE_PLAIN : ROLE_FAINT,
                app_name(app, node));
    draw_char(line, x - 2, 0, ROLE_PLAIN, app->solution.pins[node] != NA ? '*' : ' ');
    for (int method = 0; method < METHOD_COUNT; method++) {
        x = column_x(app, screen->rows, method);
        if (view->profiles[method])
            draw_value(line, x, 0, view->profiles[method][node]);
        else
            draw_text(line, x + 1, 0, ROLE_FAINT, "-");
        if (method == METHOD_FIT && view->profiles[method] &&
            fit_result(app->solution.fit)->broken[node])
            draw_char(line, x + 3, 0, ROLE_WARNING, '!');
        if (method == view->column && row == screen->cursor)
            pane_restyle(pane_part(line, x, 0, 3, 1), STYLE_REVERSE);
    }
    if (!isnan(app->solution.kappa[node]) && x + 14 <= line.width)
        draw_textf(line, x + 9, 0, ROLE_FAINT, "%.3f", app->solution.kappa[node]);
}

static void draw(struct app *app, struct screen *screen, struct pane pane)
{
    const struct methods *view = screen->state;
    int node = item_as_node(screen, screen->cursor);
    struct text text = {0};
    struct error error;
    text_addf(&text, "%d node%s disputed. ", view->disagreeing,
              view->disagreeing == 1 ? " is" : "s are");
    if (app->solution.fit && !isnan(fit_result(app->solution.fit)->margins[node]))
        text_addf(&text, "The margin of %s is %.3f. ", app_name(app, node),
                  fit_result(app->solution.fit)->margins[node]);
    if (!view->profiles[view->column] && !profile_by(app, (enum method)view->column, &error)) {
        text_add(&text, error.message);
    } else if (app->solution.fit) {
        text_add(&text, "Fit (! marks a broken rule): ");
        solution_describe_fit(&app->solution, &app->study, &text);
    }
    pane = draw_footnote(pane, 2, text.data);
    text_free(&text);
    draw_text(pane, 2, 0, ROLE_PLAIN | STYLE_BOLD, "node");
    for (int method = 0; method < METHOD_COUNT; method++)
        draw_textf(pane, column_x(app, pane, method) + 1, 0,
                   method == view->column ? ROLE_ACCENT | STYLE_BOLD : ROLE_PLAIN | STYLE_BOLD,
                   method == view->column ? "[%s]" : " %s", method_name((enum method)method));
    draw_text(pane, column_x(app, pane, METHOD_MIXTURE) + 11, 0, ROLE_PLAIN | STYLE_BOLD, "κ");
    list_draw(app, screen, pane, "", paint);
}

static void choose(struct app *app, struct screen *screen)
{
    const struct methods *view = screen->state;
    int node = item_as_node(screen, screen->cursor);
    const value_t *profile = view->profiles[view->column];
    adopt_value(app, node, profile ? profile[node] : NA, method_name((enum method)view->column));
}

void methods_move(struct app *app, int direction)
{
    struct methods *view = app_screen(app)->state;
    view->column = CLAMP(view->column + direction, 0, METHOD_COUNT - 1);
}

void methods_choose(struct app *app, int unused)
{
    (void)unused;
    const struct methods *view = app_screen(app)->state;
    struct decision choice = study_key(&app->study, DECISION_METHOD, app->solution.sample, -1);
    choice.value = method_name((enum method)view->column);
    if (view->profiles[view->column])
        change_decision(app, choice, true);
    else
        app_warn(app, "%s cannot be used here", choice.value);
}

void methods_margin(struct app *app, int unused)
{
    (void)unused;
    app_start_fit(app, app->selected);
    app_screen(app)->stale = true;
}

const struct view methods_view = {
    "Methods", sizeof(struct methods), "adopt as pin", build, release, draw, choose, item_as_node};
