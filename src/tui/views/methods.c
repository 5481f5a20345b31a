/* Each node under every method, disagreements first. */
#include <string.h>

#include "base/memory.h"
#include "method/solver.h"
#include "tui/change.h"
#include "tui/deciding.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

#define KAPPA_WIDTH 7

struct column {
    struct answer answer; /* without a profile until its method has begun */
    bool is_finished;
    char *refusal; /* why the method cannot be used here, or NULL */
};

struct methods {
    struct column columns[METHOD_COUNT];
    int disagreeing;
    int chosen, first_shown; /* methods */
    int kept_node;           /* plus one: the cursor stays on it as the rows are sorted again */
    int margin_node;         /* plus one */
    bool is_placed;
};

/* NULL for a method that has nothing to show yet, or cannot be used. */
static const struct answer *answer_of(const struct methods *view, int method)
{
    const struct column *column = &view->columns[method];
    bool has_begun = column->is_finished || column->answer.summary.length > 0;
    return has_begun && !column->refusal ? &column->answer : NULL;
}

enum dispute { OPPOSITE, ONE_IS_NA, ANOTHER_DISSENTS, AGREED };

/* Chiefly between propagation and the fit or, without that, two-means. */
static enum dispute dispute(const struct methods *view, int node)
{
    const struct answer *paper = answer_of(view, METHOD_PROPAGATE),
                        *rival = answer_of(view, METHOD_FIT);
    rival = rival ? rival : answer_of(view, METHOD_KMEANS);
    if (!paper || !rival)
        return AGREED;
    value_t first = paper->profile[node], second = rival->profile[node];
    if (first != second)
        return first == NA || second == NA ? ONE_IS_NA : OPPOSITE;
    for (int method = 0; method < METHOD_COUNT; method++) {
        const struct answer *answer = answer_of(view, method);
        if (answer && answer->profile[node] != NA && answer->profile[node] != first)
            return ANOTHER_DISSENTS;
    }
    return AGREED;
}

static void remember_cursor(struct screen *screen)
{
    struct methods *view = screen->state;
    if (screen->list.count > 0)
        view->kept_node =
            screen->list.cursor > 0 || screen->bench->place.selected == item_as_node(screen, 0)
                ? item_as_node(screen, screen->list.cursor) + 1
                : 0;
}

static void sort_rows(struct screen *screen, int nodes)
{
    struct methods *view = screen->state;
    int *rows = screen->items;
    remember_cursor(screen);
    screen->list.count = 0;
    for (enum dispute level = OPPOSITE; level <= AGREED; level++) {
        view->disagreeing = screen->list.count;
        for (int node = 0; node < nodes; node++)
            if (dispute(view, node) == level)
                rows[screen->list.count++] = node;
    }
    if (view->kept_node)
        list_go_to_node(screen, view->kept_node - 1);
}

static void build(struct screen *screen, struct workbench *bench)
{
    struct methods *view = screen->state;
    struct error error;
    if (!view->is_placed)
        view->chosen = solver_available("", &error) ? METHOD_FIT : METHOD_KMEANS;
    view->is_placed = true;
    screen->items = NEW(int, node_count(bench));
}

static bool fill_column(struct column *column, int method, const struct solution *solution,
                        struct study *study, struct progress *progress)
{
    struct error error;
    bool ok = solution_answer(solution, study, method, &column->answer, progress, &error);
    bool goes_on = progress_report(progress, "comparing methods", (double)method / METHOD_COUNT);
    column->is_finished = ok;
    if (!ok && goes_on)
        column->refusal = xstrdup(error.message);
    return goes_on;
}

/* The quick methods come first, so that there is something to read while the others work. */
static void work(struct screen *screen, struct workbench *bench, struct progress *progress)
{
    struct methods *view = screen->state;
    bool *margins = NEW(bool, node_count(bench));
    if (view->margin_node)
        margins[view->margin_node - 1] = true;
    struct solution solution = {.margins = margins};
    solution_propagate(&solution, &bench->study, bench->solution.sample);
    sort_rows(screen, node_count(bench));
    bool goes_on = true;
    for (int slow = 0; slow < 2; slow++) {
        for (int method = 0; goes_on && method < METHOD_COUNT; method++)
            if (methods[method]->takes_long == slow)
                goes_on =
                    fill_column(&view->columns[method], method, &solution, &bench->study, progress);
        sort_rows(screen, node_count(bench));
    }
    solution_free(&solution);
    free(margins);
}

static void release(struct screen *screen)
{
    struct methods *view = screen->state;
    remember_cursor(screen);
    for (int method = 0; method < METHOD_COUNT; method++) {
        answer_free(&view->columns[method].answer);
        free(view->columns[method].refusal);
        view->columns[method] = (struct column){0};
    }
}

static int names_width(const struct workbench *bench, struct pane pane)
{
    return CLAMP(pane.width - 60, 6, name_column(bench, pane));
}

/* Where a method's column starts, with the first one shown at the left. */
static int column_x(const struct methods *view, int left, int method)
{
    for (int before = view->first_shown; before < method; before++)
        left += MAX((int)strlen(method_name(before)), 3) + 2;
    return left;
}

/* The first method that has no room. */
static int end_of_shown(const struct methods *view, int left, int width)
{
    int end = view->first_shown + 1;
    while (end < METHOD_COUNT && column_x(view, left, end + 1) + KAPPA_WIDTH + 2 <= width)
        end++;
    return end;
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int row)
{
    const struct methods *view = screen->state;
    int node = item_as_node(screen, row), left = names_width(bench, screen->list.rows) + 2;
    int end = end_of_shown(view, left, screen->list.rows.width);
    draw_fitted(line, 0, 0, left - 2, row < view->disagreeing ? ROLE_PLAIN : ROLE_FAINT,
                node_name(bench, node));
    draw_char(line, left - 2, 0, ROLE_PLAIN, bench->solution.pins[node] != NA ? '*' : ' ');
    for (int method = view->first_shown; method < end; method++) {
        const struct answer *answer = answer_of(view, method);
        int x = column_x(view, left, method);
        if (answer)
            draw_value(line, x, 0, answer->profile[node]);
        else
            draw_text(line, x + 1, 0, ROLE_FAINT, view->columns[method].refusal ? "-" : "…");
        if (answer && answer->broken && answer->broken[node])
            draw_char(line, x + 3, 0, ROLE_WARNING, '!');
        if (method == view->chosen && row == screen->list.cursor)
            pane_restyle(pane_part(line, x, 0, 3, 1), STYLE_REVERSE);
    }
    if (!isnan(bench->solution.kappa[node]))
        draw_textf(line, column_x(view, left, end), 0, ROLE_FAINT, "%.3f",
                   bench->solution.kappa[node]);
}

static void describe(const struct screen *screen, const struct workbench *bench, struct text *out)
{
    const struct methods *view = screen->state;
    int node = item_as_node(screen, screen->list.cursor);
    const struct answer *chosen = answer_of(view, view->chosen), *fit = answer_of(view, METHOD_FIT);
    text_addf(out, "%d node%s disputed. ", view->disagreeing,
              view->disagreeing == 1 ? " is" : "s are");
    if (fit && !isnan(fit->margins[node]))
        text_addf(out, "The margin of %s is %.3f. ", node_name(bench, node), fit->margins[node]);
    if (view->columns[view->chosen].refusal)
        text_add(out, view->columns[view->chosen].refusal);
    else if (chosen && chosen->summary.length)
        text_addf(out, "%s (! marks a broken rule): %s", method_name(view->chosen),
                  chosen->summary.data);
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    struct methods *view = screen->state;
    struct text text = {0};
    describe(screen, bench, &text);
    pane = draw_footnote(pane, 2, text.data);
    text_free(&text);

    int left = names_width(bench, pane) + 2, bold = ROLE_PLAIN | STYLE_BOLD, end;
    view->first_shown = MIN(view->first_shown, view->chosen);
    while ((end = end_of_shown(view, left, pane.width)) <= view->chosen)
        view->first_shown++;
    if (end - view->first_shown < METHOD_COUNT)
        text_addf(&screen->caption, "← %d more, %d more →", view->first_shown, METHOD_COUNT - end);
    draw_text(pane, 2, 0, bold, "node");
    for (int method = view->first_shown; method < end; method++)
        draw_textf(pane, column_x(view, left, method) + 1, 0,
                   method == view->chosen ? ROLE_ACCENT | STYLE_BOLD : bold,
                   method == view->chosen ? "[%s]" : " %s", method_name(method));
    draw_text(pane, column_x(view, left, end) + 2, 0, bold, "κ");
    list_draw(screen, bench, pane, "", paint);
}

static void choose(const struct action_call *call)
{
    const struct methods *view = call->screen->state;
    const struct answer *answer = answer_of(view, view->chosen);
    adopt_value(call, answer ? answer->profile[call->node] : NA, method_name(view->chosen));
}

static void move_across(const struct action_call *call)
{
    struct methods *view = call->screen->state;
    view->chosen = CLAMP(view->chosen + call->argument, 0, METHOD_COUNT - 1);
}

static void use_for_sample(const struct action_call *call)
{
    const struct methods *view = call->screen->state;
    struct decision choice = study_key(&call->bench->study, DECISION_METHOD, call->sample, -1);
    choice.method = view->chosen;
    if (view->columns[view->chosen].refusal)
        ui_warn(call->ui, "%s cannot be used here", method_name(view->chosen));
    else
        change_decision(call->ui, choice, true);
}

static void find_margin(const struct action_call *call)
{
    screen_outdate(call->screen);
    ((struct methods *)call->screen->state)->margin_node = call->node + 1;
}

static const struct action actions[] = {
    {{PRESS_LEFT, 'h'}, NULL, "the previous method", move_across, .argument = -1},
    {{PRESS_RIGHT, 'l'}, "method", "the next method", move_across, .argument = 1},
    {{'A'}, "use for sample", "use that method for this sample", .run = use_for_sample},
    {{'G'}, "margin", "work out the row's margin in the fit", find_margin, .needs = NEEDS_NODE},
    {.help = NULL},
};

const struct view methods_view = {
    .title = "Methods",
    .state_size = sizeof(struct methods),
    .opener_section = "Curating",
    .opener = {{'F'}, .help = "methods side by side: the paper's, belief, fit, thresholds"},
    .section = "Among the methods",
    .actions = actions,
    .enter_hint = "adopt as pin",
    .build = build,
    .work = work,
    .release = release,
    .draw = draw,
    .choose = choose,
    .node_at = item_as_node};
