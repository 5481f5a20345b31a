#include "tui/views/compare.h"

#include "base/memory.h"
#include "method/profile.h"
#include "method/solver.h"
#include "tui/change.h"
#include "tui/deciding.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

#define WINDOW 24    /* columns that are worked out; it holds every method */
#define OWN_WIDTH 13 /* of kappa and the sample's own value */
#define LONGEST_HEADING 13

struct comparison {
    enum compared_with source;
    int count, chosen, first_shown; /* columns */
    int first_formed;
    struct compared_profile profiles[WINDOW];
    int disagreeing;
    int kept_node;   /* plus one: the cursor stays on it as the rows are sorted again */
    int margin_node; /* plus one */
};

/* NULL outside the window. */
static const struct compared_profile *compared_at(const struct comparison *view, int column)
{
    int place = column - view->first_formed;
    return place >= 0 && place < WINDOW ? &view->profiles[place] : NULL;
}

static const struct answer *answer_at(const struct comparison *view, int column)
{
    return compared_at(view, column) ? compared_answer(compared_at(view, column)) : NULL;
}

enum likeness { OPPOSITE, ONE_IS_NA, SAME };

static enum likeness likeness(const struct screen *screen, int node)
{
    const struct comparison *view = screen->state;
    const struct answer *other = answer_at(view, view->chosen);
    value_t own = screen->bench->solution.answer.profile[node];
    if (!other || own == other->profile[node])
        return SAME;
    return own == NA || other->profile[node] == NA ? ONE_IS_NA : OPPOSITE;
}

/* Until the user has moved it, the cursor stays at the top. */
static void remember_cursor(struct screen *screen)
{
    const struct list *list = &screen->list;
    if (list->count == 0)
        return;
    int node = item_as_node(screen, list->cursor);
    bool was_moved = list->cursor > 0 ||
                     (screen->bench->place.selection_held && screen->bench->place.selected == node);
    ((struct comparison *)screen->state)->kept_node = was_moved ? node + 1 : 0;
}

static void sort_rows(struct screen *screen)
{
    struct comparison *view = screen->state;
    int *rows = screen->items;
    remember_cursor(screen);
    screen->list.count = 0;
    for (enum likeness kind = OPPOSITE; kind <= SAME; kind++) {
        view->disagreeing = screen->list.count;
        for (int node = 0; node < node_count(screen->bench); node++)
            if (likeness(screen, node) == kind)
                rows[screen->list.count++] = node;
    }
    if (view->kept_node)
        list_go_to_node(screen, view->kept_node - 1);
}

static void build(struct screen *screen, struct workbench *bench)
{
    struct comparison *view = screen->state;
    view->count = compared_count(bench, view->source);
    view->chosen = MIN(view->chosen, view->count - 1);
    view->first_formed = CLAMP(view->chosen - WINDOW / 2, 0, view->count - WINDOW);
    screen->items = NEW(int, node_count(bench));
}

enum column_priority { CHOSEN, QUICK, SLOW };

static enum column_priority turn_of(const struct comparison *view, int column)
{
    if (view->source == OF_METHODS && methods[column]->takes_long)
        return SLOW;
    return column == view->chosen ? CHOSEN : QUICK;
}

static void work(struct screen *screen, struct workbench *bench, struct progress *progress)
{
    struct comparison *view = screen->state;
    int end = MIN(view->first_formed + WINDOW, view->count), done = 0;
    sort_rows(screen);
    for (enum column_priority turn = CHOSEN; turn <= SLOW; turn++)
        for (int column = view->first_formed; column < end; column++) {
            if (turn_of(view, column) != turn)
                continue;
            bool goes_on = progress_report(progress, "comparing",
                                           (double)done++ / (end - view->first_formed)) &&
                           compared_solve(&view->profiles[column - view->first_formed], bench,
                                          view->source, column, view->margin_node - 1, progress);
            if (column == view->chosen)
                sort_rows(screen);
            if (!goes_on)
                return;
        }
}

static void release(struct screen *screen)
{
    remember_cursor(screen);
    for (int i = 0; i < WINDOW; i++)
        compared_free(&((struct comparison *)screen->state)->profiles[i]);
}

static int names_width(const struct workbench *bench, struct pane pane)
{
    return CLAMP(pane.width - 62, 6, name_column(bench, pane)) + 2;
}

static int column_width(const struct screen *screen, struct pane pane, int column)
{
    const struct comparison *view = screen->state;
    int width = text_width(pane.canvas, compared_name(screen->bench, view->source, column));
    return CLAMP(width, 3, view->count == 1 ? 2 * LONGEST_HEADING : LONGEST_HEADING) + 2;
}

/* The first column that has no room. */
static int end_of_shown(const struct screen *screen, struct pane pane)
{
    const struct comparison *view = screen->state;
    int end = view->first_shown, x = names_width(screen->bench, pane) + OWN_WIDTH;
    while (end < view->count &&
           ((x += column_width(screen, pane, end)) + 2 <= pane.width || end == view->first_shown))
        end++;
    return end;
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int row)
{
    const struct comparison *view = screen->state;
    struct pane rows = screen->list.rows;
    int node = item_as_node(screen, row), x = names_width(bench, rows);
    draw_fitted(line, 0, 0, x - 2, row < view->disagreeing ? ROLE_PLAIN : ROLE_FAINT,
                node_name(bench, node));
    if (!isnan(bench->solution.kappa[node]))
        draw_textf(line, x, 0, ROLE_FAINT, "%.3f", bench->solution.kappa[node]);
    int after = draw_value(line, x + 7, 0, bench->solution.answer.profile[node]);
    draw_char(line, after - 1, 0, ROLE_PLAIN, (uint32_t)pin_mark(bench, node));
    x += OWN_WIDTH;
    for (int column = view->first_shown, end = end_of_shown(screen, rows); column < end; column++) {
        const struct answer *answer = answer_at(view, column);
        const struct compared_profile *compared = compared_at(view, column);
        if (answer)
            draw_value(line, x, 0, answer->profile[node]);
        else
            draw_text(line, x + 1, 0, ROLE_FAINT, compared && compared->refusal ? "-" : "…");
        if (answer && answer->broken && answer->broken[node])
            draw_char(line, x + 3, 0, ROLE_WARNING, '!');
        else if (column == view->chosen && likeness(screen, node) == OPPOSITE)
            draw_char(line, x + 3, 0, ROLE_WARNING, U'≠');
        if (column == view->chosen && row == screen->list.cursor)
            pane_restyle(pane_part(line, x, 0, 3, 1), STYLE_REVERSE);
        x += column_width(screen, rows, column);
    }
}

static void explain(const struct screen *screen, const struct workbench *bench,
                    struct side_pane *side)
{
    const struct comparison *view = screen->state;
    const struct answer *other = answer_at(view, view->chosen);
    const char *refusal = compared_at(view, view->chosen)->refusal;
    if (!other || screen->list.count == 0) {
        side_text(side, ROLE_PLAIN, "%s", refusal ? refusal : "Not worked out yet.");
        return;
    }
    int nodes = node_count(bench), node = item_as_node(screen, screen->list.cursor);
    struct agreement agreement =
        profile_agreement(bench->solution.answer.profile, other->profile, nodes);
    struct text text = {0};
    text_addf(&text, "%s against %s%s: %d of %d agree", open_sample_name(bench),
              view->source == OF_REFERENCE ? "the reference " : "",
              compared_name(bench, view->source, view->chosen), agreement.right, agreement.given);
    if (agreement.right < agreement.given)
        text_addf(&text, ", %d opposite and %d NA here", agreement.wrong,
                  agreement.given - agreement.right - agreement.wrong);
    if (agreement.given < nodes)
        text_addf(&text, "; it has no value for the other %d", nodes - agreement.given);
    if (other->margins && !isnan(other->margins[node]))
        text_addf(&text, ". The opposite value of %s would cost %.3f more", node_name(bench, node),
                  other->margins[node]);
    if (other->summary.length)
        text_addf(&text, ". ! marks a broken rule: %s", other->summary.data);
    side_text(side, ROLE_PLAIN, "%s", text.data);
    text_free(&text);
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    static const char *const captions[SOURCE_COUNT] = {"with each method", "with each sample",
                                                       "with the reference", "with the rules"};
    struct comparison *view = screen->state;
    int x = names_width(bench, pane) + 2, bold = ROLE_PLAIN | STYLE_BOLD, end;
    view->first_shown = CLAMP(view->first_shown, MAX(view->chosen - WINDOW / 2, 0), view->chosen);
    while ((end = end_of_shown(screen, pane)) <= view->chosen)
        view->first_shown++;
    text_add(&screen->caption, captions[view->source]);
    if (end - view->first_shown < view->count)
        text_addf(&screen->caption, "; ←%d %d→", view->first_shown, view->count - end);
    draw_text(pane, 2, 0, bold, "node");
    draw_text(pane, x, 0, bold, "κ");
    draw_text(pane, x + 7, 0, bold, "this");
    x += OWN_WIDTH;
    for (int column = view->first_shown; column < end; column++) {
        int width = column_width(screen, pane, column),
            style = column == view->chosen ? ROLE_ACCENT | STYLE_BOLD : bold;
        int after =
            draw_fitted(pane, x, 0, width - 2, style, compared_name(bench, view->source, column));
        if (column == view->chosen) {
            draw_char(pane, x - 1, 0, style, '[');
            draw_char(pane, after, 0, style, ']');
        }
        x += width;
    }
    list_draw(screen, bench, pane, "", paint);
}

static void choose(const struct action_call *call)
{
    const struct comparison *view = call->screen->state;
    const struct answer *other = answer_at(view, view->chosen);
    adopt_value(call, other ? other->profile[call->node] : NA,
                compared_name(call->bench, view->source, view->chosen));
}

static int likeliest_column(const struct workbench *bench, enum compared_with source)
{
    struct error unused;
    if (source == OF_METHODS)
        return solver_available("", &unused) ? METHOD_FIT : METHOD_KMEANS;
    if (source == OF_SAMPLES)
        return (bench->solution.sample + 1) % study_sample_count(&bench->study);
    return source == OF_REFERENCE
               ? MAX(strings_find(&bench->reference->samples, open_sample_name(bench)), 0)
               : 0;
}

void compare_with(struct ui *ui, enum compared_with source, int column)
{
    struct comparison *view = ui_open(ui, &compare_view, 0)->state;
    view->source = source;
    view->chosen = column >= 0 ? column : likeliest_column(ui->bench, source);
}

static void open_comparison(const struct action_call *call)
{
    compare_with(call->ui, (enum compared_with)call->argument, -1);
}

static void move_across(const struct action_call *call)
{
    struct comparison *view = call->screen->state;
    int chosen = CLAMP(view->chosen + call->argument, 0, view->count - 1);
    if (view->count > WINDOW)
        screen_outdate(call->screen);
    view->chosen = chosen;
    sort_rows(call->screen);
}

static bool is_of_methods(const struct action_call *call)
{
    return ((const struct comparison *)call->screen->state)->source == OF_METHODS;
}

static bool shows_methods(const struct action_call *call)
{
    bool does = is_of_methods(call);
    if (!does)
        ui_say(call->ui, "that key is for the methods, which F shows");
    return does;
}

static void use_for_sample(const struct action_call *call)
{
    const struct comparison *view = call->screen->state;
    if (!shows_methods(call))
        return;
    struct decision choice = study_key(&call->bench->study, DECISION_METHOD, call->sample, -1);
    choice.method = view->chosen;
    if (compared_at(view, view->chosen)->refusal)
        ui_warn(call->ui, "%s cannot be used here", method_name(view->chosen));
    else
        change_decision(call->ui, choice, true);
}

static void find_margin(const struct action_call *call)
{
    struct comparison *view = call->screen->state;
    if (!shows_methods(call))
        return;
    screen_outdate(call->screen);
    view->margin_node = call->node + 1;
    view->chosen = METHOD_FIT;
}

static const struct action actions[] = {
    {{PRESS_LEFT, 'h'},
     NULL,
     "the previous method, sample or reference",
     move_across,
     .argument = -1},
    {{PRESS_RIGHT, 'l'}, "column", "the next one", move_across, .argument = 1},
    {{'A'},
     "accept",
     "accept that method for this sample",
     use_for_sample,
     .is_apt = is_of_methods},
    {{'$'},
     "margin",
     "what the row's opposite value would cost the fit: its margin",
     find_margin,
     .needs = NEEDS_NODE,
     .is_apt = is_of_methods},
    {.help = NULL},
};

static const struct action other_openers[] = {
    {{'z'},
     NULL,
     "compare with the nearest steady state",
     open_comparison,
     .argument = OF_STEADY_STATE},
    {.help = NULL},
};

const struct view compare_view = {
    .title = "Comparison",
    .tab = TAB_SAMPLE,
    .label = "compare",
    .pane_rows = 3,
    .hinted = "=",
    .state_size = sizeof(struct comparison),
    .opener_section = "Curating",
    .opener = {{'F'},
               NULL,
               "compare the methods: the paper's, belief, fit, thresholds",
               open_comparison,
               .argument = OF_METHODS},
    .other_openers = other_openers,
    .section = "In a comparison",
    .actions = actions,
    .enter_hint = "pin it",
    .build = build,
    .work = work,
    .release = release,
    .draw = draw,
    .explain = explain,
    .choose = choose,
    .node_at = item_as_node};
