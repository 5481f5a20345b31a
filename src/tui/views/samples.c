/* The cohort. Its counts come from the study's cache, which fills in the background. */
#include "base/memory.h"
#include "session/finished.h"
#include "session/results.h"
#include "tui/ui.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

/* The items are sample numbers. */
struct cohort_list {
    int marks[MARK_COUNT];
    struct index finished; /* from a sample's name to its position among the saved profiles */
    bool is_placed;
};

static const char *const mark_labels[MARK_COUNT] = {"to do", "done", "flagged"};

static const char *note_of(const struct study *study, int sample)
{
    const struct decision *mark = study_decision(study, DECISION_MARK, sample, -1);
    return mark && mark->note ? mark->note : "";
}

static int sample_at(const struct screen *screen, int row)
{
    return ((const int *)screen->items)[row];
}

static void build(struct screen *screen, struct workbench *bench)
{
    struct cohort_list *view = screen->state;
    struct list *list = &screen->list;
    const struct study *study = &bench->study;
    int *rows = screen->items = NEW(int, study_sample_count(study));
    for (int sample = 0; sample < study_sample_count(study); sample++) {
        enum mark mark = study_mark(study, sample);
        view->marks[mark]++;
        if (!find_folded(study_sample_name(study, sample), list->search) &&
            !find_folded(note_of(study, sample), list->search) &&
            !is_one_of(list->search, mark_labels[mark]))
            continue;
        if (!view->is_placed && sample == bench->solution.sample)
            list->cursor = list->count;
        rows[list->count++] = sample;
    }
    view->is_placed = true;
    for (int i = 0; i < study->session.finished.samples.count; i++)
        index_add(&view->finished, study->session.finished.samples.items[i], i);
    if (list->count > 0)
        workbench_want_results(bench,
                               rows[CLAMP(list->cursor - list->rows.height, 0, list->count - 1)]);
}

static void enter(struct screen *screen)
{
    ((struct cohort_list *)screen->state)->is_placed = false;
    *screen->list.search = '\0';
}

static void release(struct screen *screen)
{
    struct cohort_list *view = screen->state;
    index_free(&view->finished);
    *view = (struct cohort_list){.is_placed = view->is_placed};
}

static int name_width(struct pane pane)
{
    return CLAMP(pane.width - 55, 12, 40);
}

static int count_pins(const struct study *study, int sample)
{
    struct span span = study_decisions_of(study, sample);
    int pins = 0;
    for (int i = span.first; i < span.end; i++)
        pins += study->session.decisions[i].kind == DECISION_PIN;
    return pins;
}

/* In how many nodes a finished sample differs from its saved profile; `out` may be NULL. */
static int count_drift(const struct screen *screen, const struct study *study, int sample,
                       struct text *out)
{
    const struct cohort_list *view = screen->state;
    int saved = index_get(&view->finished, study_sample_name(study, sample));
    bool is_comparable =
        saved >= 0 && study_mark(study, sample) == MARK_DONE && results_get(study, sample);
    return is_comparable ? finished_differences(study, saved, out) : 0;
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int row)
{
    static const int mark_roles[MARK_COUNT] = {ROLE_FAINT, ROLE_ACTIVE, ROLE_WARNING};
    const struct study *study = &bench->study;
    int sample = sample_at(screen, row), x = name_width(screen->list.rows);
    const struct sample_result *result = results_get(study, sample);
    enum mark mark = study_mark(study, sample);
    draw_fitted(line, 0, 0, x, sample == bench->solution.sample ? ROLE_ACCENT : ROLE_PLAIN,
                study_sample_name(study, sample));
    draw_text(line, x + 1, 0, mark_roles[mark], mark_labels[mark]);
    const char *unsettled = study_method(study, sample) == METHOD_PROPAGATE ? "cycle" : "rough";
    if (result)
        draw_textf(line, x + 8, 0, ROLE_PLAIN, "%5d %10d %s", result->missing, result->confused,
                   result->is_unsettled ? unsettled : "");
    else
        draw_text(line, x + 12, 0, ROLE_FAINT, "…          …");
    x = draw_textf(line, x + 31, 0, ROLE_PLAIN, "%4d  ", count_pins(study, sample));
    if (count_drift(screen, study, sample, NULL) > 0)
        x = draw_text(line, x, 0, ROLE_WARNING, "changed ");
    if (study_method(study, sample) != METHOD_PROPAGATE)
        x = draw_textf(line, x, 0, ROLE_ACCENT, "%s ", method_name(study_method(study, sample)));
    draw_text(line, x, 0, ROLE_PLAIN, note_of(study, sample));
}

static void explain(const struct screen *screen, const struct workbench *bench,
                    struct side_pane *side)
{
    const struct cohort_list *view = screen->state;
    const struct list *list = &screen->list;
    struct text text = {0};
    text_add(&text, "Changed since it was saved: ");
    if (list->count == 0 ||
        !count_drift(screen, &bench->study, sample_at(screen, list->cursor), &text)) {
        text_truncate(&text, 0);
        text_addf(&text, "%d to do, %d done, %d flagged", view->marks[MARK_TODO],
                  view->marks[MARK_DONE], view->marks[MARK_FLAGGED]);
    }
    if (*list->search)
        text_addf(&text, "; %d of %d match '%s'", list->count, study_sample_count(&bench->study),
                  list->search);
    side_text(side, ROLE_PLAIN, "%s", text.data);
    text_free(&text);
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    struct text text = {0};
    text_addf(&text, "%-*s mark      NA confusions       pins  note", name_width(pane), "sample");
    list_draw(screen, bench, pane, text.data, paint);
    text_free(&text);
}

static void choose(const struct action_call *call)
{
    ui_show_tab(call->ui, TAB_SAMPLE);
    workbench_show_sample(call->bench, call->sample);
}

static void search(const struct action_call *call)
{
    ui_search(call->ui, "Search samples:", NULL);
}

static const struct action actions[] = {
    {{'/'}, "find", "search names, marks and notes", .run = search},
    {.help = NULL},
};

const struct view samples_view = {
    .title = "Cohort",
    .tab = TAB_COHORT,
    .label = "list",
    .pane_rows = 2,
    .hinted = "fm=w",
    .state_size = sizeof(struct cohort_list),
    .opener_section = "Curating",
    .opener = {{'C'}, .help = "Cohort: choose, search and mark samples"},
    .section = "In the cohort",
    .actions = actions,
    .enter_hint = "open",
    .enter = enter,
    .build = build,
    .release = release,
    .draw = draw,
    .explain = explain,
    .choose = choose,
    .sample_at = sample_at};
