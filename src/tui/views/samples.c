/* The cohort as a list. Its counts come from the study's cache, which fills in the background. */
#include <string.h>

#include "base/memory.h"
#include "session/finished.h"
#include "session/pending.h"
#include "session/records.h"
#include "session/results.h"
#include "tui/curating.h"
#include "tui/ui.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

#define SORT_NAMES "file order|conflicts|doubt"
enum sort { BY_FILE, BY_CONFLICTS, BY_DOUBT };

/* The rows outlive a change, so that none moves or goes while the user decides about it. */
struct cohort_list {
    int *rows, row_count, sample_count; /* `rows` is NULL until they are to be listed again */
    bool awaits_results;                /* before they can be sorted or filtered */
    char search[LONGEST_SEARCH];
    int sort;
    int marks[MARK_COUNT];
    struct index finished; /* from a sample's name to its position among the saved profiles */
};

static const char *const mark_labels[MARK_COUNT] = {"to do", "done", "flagged"};

static const char *note_of(const struct study *study, int sample)
{
    const struct decision *mark = study_decision(study, DECISION_MARK, sample, -1);
    return mark && mark->note ? mark->note : "";
}

static int sample_at(const struct screen *screen, int row)
{
    return ((const struct cohort_list *)screen->state)->rows[row];
}

/* 0 while the result is not known. */
static int count_of(const struct study *study, int sample, int what)
{
    const struct sample_result *result = results_get(study, sample);
    if (!result || what == BY_FILE)
        return 0;
    return what == BY_CONFLICTS ? count_conflicts(study, sample, result->profile)
                                : count_doubtful_calls(result, study->model->node_count);
}

static const char *group_of(const struct groups *groups, int sample)
{
    bool has_one = groups->title && groups->by_sample[sample] != NO_GROUP;
    return has_one ? groups->names.items[groups->by_sample[sample]] : "";
}

static bool passes(const struct workbench *bench, const char *search, int sample)
{
    const struct study *study = &bench->study;
    if (is_one_of(search, "@|?"))
        return count_of(study, sample, BY_CONFLICTS) > 0 ||
               (*search == '?' && count_of(study, sample, BY_DOUBT) > 0);
    return find_folded(study_sample_name(study, sample), search) ||
           find_folded(note_of(study, sample), search) ||
           compare_folded(search, group_of(&bench->groups, sample)) == 0 ||
           is_one_of(search, mark_labels[study_mark(study, sample)]);
}

struct ranked_sample {
    int sample, count;
};

static int by_count(const void *a, const void *b)
{
    const struct ranked_sample *first = a, *second = b;
    return first->count != second->count ? second->count - first->count
                                         : first->sample - second->sample;
}

static void list_rows(struct screen *screen)
{
    struct cohort_list *view = screen->state;
    const struct workbench *bench = screen->bench;
    struct ranked_sample *ranking = NEW(struct ranked_sample, view->sample_count);
    view->row_count = 0;
    for (int sample = 0; sample < view->sample_count; sample++)
        if (passes(bench, view->search, sample))
            ranking[view->row_count++] =
                (struct ranked_sample){sample, count_of(&bench->study, sample, view->sort)};
    qsort(ranking, (size_t)view->row_count, sizeof *ranking, by_count);
    for (int row = 0; row < view->row_count; row++)
        view->rows[row] = ranking[row].sample;
    free(ranking);
    if (view->sort == BY_FILE)
        groups_sort(&bench->groups, view->rows, view->row_count);
    screen->list.count = view->row_count;
    screen->list.cursor = 0;
    for (int row = 0; view->sort == BY_FILE && !*view->search && row < view->row_count; row++)
        if (view->rows[row] == bench->solution.sample)
            screen->list.cursor = row;
}

static void forget_rows(struct screen *screen)
{
    struct cohort_list *view = screen->state;
    free(view->rows);
    view->rows = NULL;
}

static void build(struct screen *screen, struct workbench *bench)
{
    struct cohort_list *view = screen->state;
    struct list *list = &screen->list;
    const struct study *study = &bench->study;
    if (view->sample_count != study_sample_count(study) || strcmp(view->search, list->search) != 0)
        forget_rows(screen);
    if (!view->rows) {
        view->rows = NEW(int, view->sample_count = study_sample_count(study));
        memcpy(view->search, list->search, sizeof view->search);
        view->awaits_results = view->sort != BY_FILE || is_one_of(view->search, "@|?");
        list_rows(screen);
    }
    list->count = view->row_count;
    for (int sample = 0; sample < view->sample_count; sample++)
        view->marks[study_mark(study, sample)]++;
    for (int i = 0; i < study->session.finished.samples.count; i++)
        index_add(&view->finished, study->session.finished.samples.items[i], i);
}

/* The rows in view come first. */
static void work(struct screen *screen, struct workbench *bench, struct progress *progress)
{
    struct cohort_list *view = screen->state;
    const struct list *list = &screen->list;
    int first =
        list->count ? view->rows[CLAMP(list->cursor - list->rows.height, 0, list->count - 1)] : 0;
    bool was_whole = bench->study.cache.known_count == view->sample_count;
    struct error error;
    if (!results_fill(&bench->study, first, progress, &error)) {
        text_add(&bench->trouble, progress && progress->cancelled ? "" : error.message);
        return;
    }
    if (view->awaits_results && !was_whole)
        list_rows(screen);
    view->awaits_results = false;
}

static void release(struct screen *screen)
{
    struct cohort_list *view = screen->state;
    index_free(&view->finished);
    view->finished = (struct index){0};
    memset(view->marks, 0, sizeof view->marks);
}

static int name_width(struct pane pane)
{
    return CLAMP(pane.width - 56, 12, 40);
}

static int count_pins(const struct study *study, int sample)
{
    struct decision_range span = study_decisions_of(study, sample);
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
    if (result)
        draw_textf(line, x + 8, 0, ROLE_PLAIN, "%9d", count_of(study, sample, BY_DOUBT));
    else
        draw_text(line, x + 16, 0, ROLE_FAINT, "…");
    x += 17;
    if (study->measurements.clinical && count_of(study, sample, BY_CONFLICTS) > 0)
        draw_textf(line, x, 0, ROLE_WARNING, "%11d", count_of(study, sample, BY_CONFLICTS));
    else if (!study->measurements.clinical && result)
        draw_textf(line, x, 0, ROLE_PLAIN, "%11d", result->confused);
    x = draw_textf(line, x + 11, 0, ROLE_PLAIN, "%6d  ", count_pins(study, sample));
    if (*group_of(&bench->groups, sample))
        x = draw_textf(line, x, 0, ROLE_PLAIN, "%s ", group_of(&bench->groups, sample));
    if (count_drift(screen, study, sample, NULL) > 0)
        x = draw_text(line, x, 0, ROLE_WARNING, "changed ");
    if (result && result->is_unsettled)
        x = draw_text(line, x, 0, ROLE_WARNING,
                      study_method(study, sample) == METHOD_PROPAGATE ? "cycles " : "unsettled ");
    if (study_method(study, sample) != study->session.settings.method)
        x = draw_textf(line, x, 0, ROLE_ACCENT, "%s ", method_name(study_method(study, sample)));
    draw_paragraph(line, x, 0, ROLE_PLAIN, note_of(study, sample));
}

static void explain_sample(const struct screen *screen, const struct study *study, int sample,
                           struct side_pane *side)
{
    const struct sample_result *result = results_get(study, sample);
    struct text text = {0};
    text_add(&text, "Changed since it was saved: ");
    if (count_drift(screen, study, sample, &text))
        side_text(side, ROLE_WARNING, "%s", text.data);
    text_truncate(&text, 0);
    for (int node = 0; result && study->measurements.clinical && node < study->model->node_count;
         node++)
        if (record_conflicts(study, sample, node, result->profile[node]))
            text_addf(&text, "%s%s is %s, but the record's %s is %s", text.length ? "; " : "",
                      study->model->nodes[node].name, value_name(result->profile[node]),
                      study->records[node]->heading, clinical_cell(study->records[node], sample));
    side_text(side, text.length ? ROLE_WARNING : ROLE_PLAIN, "%s%s%s",
              study_sample_name(study, sample), text.length ? ": " : "", text_string(&text));
    if (*note_of(study, sample))
        side_text(side, ROLE_PLAIN, "Note: %s", note_of(study, sample));
    text_free(&text);
}

static void explain(const struct screen *screen, const struct workbench *bench,
                    struct side_pane *side)
{
    const struct cohort_list *view = screen->state;
    if (screen->list.count > 0)
        explain_sample(screen, &bench->study, sample_at(screen, screen->list.cursor), side);
    side_text(side, ROLE_PLAIN, "%d to do, %d done, %d flagged. A call in doubt is unsure or NA.",
              view->marks[MARK_TODO], view->marks[MARK_DONE], view->marks[MARK_FLAGGED]);
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    const struct cohort_list *view = screen->state;
    if (*view->search)
        text_addf(&screen->caption, "%d with '%s', ", view->row_count, view->search);
    text_add(&screen->caption, "by ");
    if (view->sort == BY_FILE && bench->groups.title)
        text_add(&screen->caption, bench->groups.title);
    else
        choice_format(SORT_NAMES, view->sort, &screen->caption);
    text_add(&screen->caption, view->awaits_results ? ", so far" : "");
    char *heading =
        string_format("%-*s mark    in doubt %10s  pins  note", name_width(pane), "sample",
                      bench->study.measurements.clinical ? "conflicts" : "confusions");
    list_draw(screen, bench, pane, heading, paint);
    free(heading);
}

static void choose(const struct action_call *call)
{
    ui_show_tab(call->ui, TAB_SAMPLE);
    workbench_show_sample(call->bench, call->sample);
}

static void search(const struct action_call *call)
{
    ui_search(
        call->ui,
        "Keep (@ in conflict, ? in doubt, a mark, a group, or part of a name or note):", NULL);
}

static void sort_otherwise(const struct action_call *call)
{
    struct cohort_list *view = call->screen->state;
    ui_reenter(call->ui);
    view->sort = (view->sort + 1) % choice_count(SORT_NAMES);
    view->sort += view->sort == BY_CONFLICTS && !has_clinical_table(call);
}

static void take_reach(struct ui *ui, void *context, const char *key)
{
    (void)context;
    const struct screen *screen = ui_top(ui);
    const int *rows = ((const struct cohort_list *)screen->state)->rows;
    if (*key == 'a')
        pin_records(ui, rows, screen->list.count);
    else
        pin_records(ui, &rows[screen->list.cursor], 1);
}

static void ask_reach(const struct action_call *call)
{
    static const struct question question = {"sa", .answer = take_reach};
    if (!has_clinical_table(call))
        pin_records(call->ui, NULL, 0);
    else
        prompt_ask(&call->ui->prompt, &question, NULL, NULL,
                   "Pin the record: s in this sample, a in all %d that are listed",
                   call->screen->list.count);
}

static const struct action actions[] = {
    {{','},
     "sort",
     "sort by conflicts with the record, by doubt, or as in the file",
     .run = sort_otherwise},
    {{'/', '&'},
     "find",
     "keep the samples in conflict, or with a name, a mark or a note",
     .run = search},
    {{'@'},
     "record",
     "pin the record of this sample, or of all that are listed",
     ask_reach,
     .needs = NEEDS_ROW,
     .is_apt = has_clinical_table},
    {{'G'}, NULL, "group the samples by a clinical column", .run = ask_grouping},
    {.help = NULL},
};

const struct view samples_view = {
    .title = "Cohort",
    .tab = TAB_COHORT,
    .label = "list",
    .state_size = sizeof(struct cohort_list),
    .pane_rows = 3,
    .opener_section = "Curating",
    .opener = {{'C'}, .help = "Cohort: who is left to do, and who conflicts with their record"},
    .section = "In the cohort",
    .actions = actions,
    .enter_hint = "open",
    .hinted = ";fwm=",
    .enter = forget_rows,
    .build = build,
    .work = work,
    .release = release,
    .close = forget_rows,
    .draw = draw,
    .explain = explain,
    .choose = choose,
    .sample_at = sample_at};
