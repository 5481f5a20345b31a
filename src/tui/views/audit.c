/* The model against the whole cohort, on three pages: faults of the model, faults of single
 * samples, and how far each node is predicted by the others. */
#include <math.h>

#include "base/memory.h"
#include "model/edit.h"
#include "session/edits.h"
#include "tui/change.h"
#include "tui/stepping.h"
#include "tui/views/audit_plot.h"
#include "tui/views/preview.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

enum page { PAGE_EDITS, PAGE_SAMPLES, PAGE_TRUST, PAGE_COUNT };

struct audit_screen {
    enum page page;
    bool is_refreshed; /* once, so that rows stay in place while samples are decided */
};

static enum page page_of(const struct screen *screen)
{
    return ((const struct audit_screen *)screen->state)->page;
}

static const struct audit *audit_of(const struct screen *screen)
{
    return &screen->bench->study.cache.audit;
}

static int node_at(const struct screen *screen, int row)
{
    const struct audit *audit = audit_of(screen);
    if (page_of(screen) == PAGE_EDITS)
        return audit->suggestions[row].edit.target;
    return page_of(screen) == PAGE_SAMPLES ? audit->outliers[row].node : item_as_node(screen, row);
}

static int sample_at(const struct screen *screen, int row)
{
    return page_of(screen) == PAGE_SAMPLES ? audit_of(screen)->outliers[row].sample : -1;
}

static double lead_of(const struct trust *trust)
{
    return (double)(trust->predicted - trust->guessed) / trust->samples;
}

struct ranked {
    int node;
    double lead;
};

static int by_lead(const void *a, const void *b)
{
    const struct ranked *first = a, *second = b;
    int order = (first->lead < second->lead) - (first->lead > second->lead);
    return order ? order : first->node - second->node;
}

static void list_trust(struct screen *screen, const struct audit *audit)
{
    struct ranked *ranking = NEW(struct ranked, audit->node_count);
    int count = 0, *rows = screen->items = NEW(int, audit->node_count);
    for (int node = 0; node < audit->node_count; node++)
        if (audit->trust[node].samples > 0)
            ranking[count++] = (struct ranked){node, lead_of(&audit->trust[node])};
    qsort(ranking, (size_t)count, sizeof *ranking, by_lead);
    for (int i = 0; i < count; i++)
        rows[screen->list.count++] = ranking[i].node;
    free(ranking);
}

static void work(struct screen *screen, struct workbench *bench, struct progress *progress)
{
    struct audit_screen *state = screen->state;
    struct cache *cache = &bench->study.cache;
    struct error error;
    if (!cache->audit.trust || (cache->is_audit_stale && !state->is_refreshed)) {
        struct audit audit = {0};
        audit_free(&cache->audit);
        if (!study_audit(&bench->study, &audit, progress, &error))
            return;
        cache->audit = audit;
        cache->is_audit_stale = false;
    }
    state->is_refreshed = true;
    if (state->page == PAGE_TRUST)
        list_trust(screen, &cache->audit);
    else
        screen->list.count =
            state->page == PAGE_EDITS ? cache->audit.suggestion_count : cache->audit.outlier_count;
}

static void paint_edit(const struct screen *screen, const struct workbench *bench, struct pane line,
                       int row)
{
    const struct suggestion *suggestion = &audit_of(screen)->suggestions[row];
    struct text text = {0};
    model_describe_edit(bench->study.model, &suggestion->edit, &text);
    int x = draw_textf(line, 0, 0, ROLE_PLAIN, "%7.1f %5d %7d  ", suggestion->gain,
                       suggestion->samples_for, suggestion->samples_against);
    text_add(&text, suggestion->caution ? " (caution)" : "");
    draw_fitted(line, x, 0, line.width - x, ROLE_PLAIN, text.data);
    text_free(&text);
}

static void paint_outlier(const struct screen *screen, const struct workbench *bench,
                          struct pane line, int row)
{
    const struct outlier *outlier = &audit_of(screen)->outliers[row];
    const struct decision *force =
        study_decision(&bench->study, DECISION_FORCE, outlier->sample, outlier->node);
    int x = draw_textf(line, 0, 0, ROLE_PLAIN, "%6.2f  ", outlier->chance);
    draw_value(line, x, 0, outlier->value);
    draw_text(line, x + 4, 0, ROLE_ACCENT, force && force->value == outlier->value ? "#" : "");
    int width = name_column(bench, screen->list.rows);
    draw_fitted(line, x + 7, 0, width, ROLE_PLAIN | STYLE_BOLD, node_name(bench, outlier->node));
    x += width + 9;
    draw_fitted(line, x, 0, line.width - x, ROLE_PLAIN,
                study_sample_name(&bench->study, outlier->sample));
}

static void paint_trust(const struct screen *screen, const struct workbench *bench,
                        struct pane line, int row)
{
    int node = item_as_node(screen, row);
    const struct trust *trust = &audit_of(screen)->trust[node];
    int style = trust->predicted > trust->guessed ? ROLE_PLAIN : ROLE_FAINT;
    int x = draw_textf(line, 0, 0, style, "%6.0f%% %8.0f%% %+5.0f  ",
                       100.0 * trust->predicted / trust->samples,
                       100.0 * trust->guessed / trust->samples, 100 * lead_of(trust));
    if (isnan(trust->broken))
        x = draw_text(line, x, 0, ROLE_FAINT, "      input  ");
    else
        x = draw_textf(line, x, 0, trust->is_doubted ? ROLE_WARNING : style, "%9.0f%%%s  ",
                       100 * trust->broken, trust->is_doubted ? "!" : " ");
    draw_fitted(line, x, 0, line.width - x, style, node_name(bench, node));
}

/* The plot stands on the left, and what it means on the right. */
static void draw_evidence(const struct screen *screen, const struct workbench *bench,
                          struct pane pane)
{
    const struct study *study = &bench->study;
    const struct suggestion *suggestion = &audit_of(screen)->suggestions[screen->list.cursor];
    int target = suggestion->edit.target, width = MIN(pane.width * 2 / 5, 4 * pane.height);
    pane_fill(pane_part(pane, 0, 0, pane.width, 1), ROLE_FAINT, U'─');
    draw_audit_plot(study, audit_of(screen), suggestion, pane_part(pane, 2, 1, width, pane.height));
    struct text text = {0};
    if (suggestion->caution)
        text_addf(&text, "Caution: %s.\n", caution_words(suggestion->caution));
    text_addf(&text,
              "+ %d samples speak for it, x %d against, and . neither. @ is %s, the clearest.",
              suggestion->samples_for, suggestion->samples_against,
              study_sample_name(study, suggestion->best_sample));
    text_add(&text, "\nThe gain is in the cohort's log likelihood. Data cannot prove an edge: "
                    "look for it in the literature.");
    if (study->model->nodes[target].rule) {
        text_addf(&text, "\nNow %s = ", node_name(bench, target));
        model_describe_rule(study->model, target, 300, &text);
    }
    draw_paragraph(pane_part(pane, width + 5, 1, pane.width - width - 6, pane.height), 0, 0,
                   ROLE_PLAIN, text.data);
    text_free(&text);
}

static void draw_edits(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    struct text summary = {0};
    audit_summarize(audit_of(screen), bench->study.model, &summary);
    int y = draw_wrapped(pane_part(pane, 0, 0, pane.width - 1, 3), 1, 0, ROLE_PLAIN, summary.data);
    text_free(&summary);
    if (screen->list.count == 0)
        return;
    int rows = MIN(screen->list.count + 1, MAX((pane.height - y) * 2 / 5, 2));
    list_draw(screen, bench, pane_part(pane, 0, y, pane.width, rows), "   gain   for against  edit",
              paint_edit);
    draw_evidence(screen, bench, pane_part(pane, 0, y + rows, pane.width, 24));
}

static void draw_samples(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    pane = draw_footnote(pane, 2,
                         screen->list.count > 0
                             ? "These samples break a rule that the cohort keeps, as a mutation, a "
                               "drug or a bad measurement would. A forces the value shown."
                             : "No sample clearly breaks a rule that the cohort keeps.");
    list_draw(screen, bench, pane, "chance  value  node, sample", paint_outlier);
}

static void draw_trust(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    pane =
        draw_footnote(pane, 3,
                      "How often the network predicts a node whose measurement is hidden, beside "
                      "guessing its commoner value. Where it has no lead, these data do not "
                      "support the model. ! marks a rule that the cohort breaks.");
    list_draw(screen, bench, pane, "network  guessing  lead  rule broken  node", paint_trust);
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    static const struct {
        const char *title;
        void (*draw)(struct screen *screen, const struct workbench *bench, struct pane pane);
    } pages[PAGE_COUNT] = {{"faults of the model", draw_edits},
                           {"faults of samples", draw_samples},
                           {"trust", draw_trust}};
    int x = 1;
    for (enum page page = 0; page < PAGE_COUNT; page++)
        x = draw_textf(pane, x, 0,
                       page == page_of(screen) ? ROLE_PLAIN | STYLE_REVERSE : ROLE_FAINT,
                       page == page_of(screen) ? "[%s]" : " %s ", pages[page].title) +
            1;
    pane = pane_part(pane, 0, 1, pane.width, pane.height);
    if (audit_of(screen)->trust)
        pages[page_of(screen)].draw(screen, bench, pane);
    else if (bench->jobs.tasks[JOB_SCREEN])
        draw_text(pane, 1, 1, ROLE_PLAIN, "Trying each rule on every sample. Esc stops it.");
    else
        draw_text(pane, 1, 1, ROLE_PLAIN, "The audit was stopped. Z starts it again.");
}

/* At the node's first confusion, or else where it is last set, or else at the end. */
static void show_where_it_happens(struct ui *ui, int sample, int node)
{
    workbench_show_sample(ui->bench, sample);
    const struct trace *trace = ui->bench->place.cursor.trace;
    for (int i = 0; i < trace->confusion_count; i++)
        if (trace->confusions[i].target == node) {
            show_confusion(ui, i);
            return;
        }
    int event = trace->event_count - 1;
    while (event >= 0 && trace->events[event].node != node)
        event--;
    if (event >= 0 && trace->events[event].phase != PHASE_INIT && !trace->is_of_sweeps)
        show_event(ui, event, node);
    else
        show_end(ui, node);
}

/* The sample's own method need not show what belief has found in it. */
static void tell_finding(struct ui *ui, int source, int target)
{
    const struct workbench *bench = ui->bench;
    const struct audit *audit = &bench->study.cache.audit;
    const int nodes[] = {source, target};
    ui_say(ui, "in %s the audit finds", open_sample_name(bench));
    for (int i = source < 0; i < COUNT_OF(nodes); i++) {
        double chance = audit_chance(audit, target, nodes[i], bench->solution.sample);
        if (isnan(chance))
            text_addf(&ui->message, " %s at odds with its rule;", node_name(bench, nodes[i]));
        else
            text_addf(&ui->message, " %s %d (%.0f%% sure)%s", node_name(bench, nodes[i]),
                      chance > 0.5, 100 * fmax(chance, 1 - chance), i ? ";" : " and");
    }
    if (bench->is_solved && bench->solution.answer.profile[target] == NA)
        text_add(&ui->message, " this method leaves it NA, and M tries belief;");
    text_add(&ui->message, " Z goes back");
}

static void choose(const struct action_call *call)
{
    enum page page = page_of(call->screen);
    int row = call->screen->list.cursor, sample = call->sample, source = -1;
    if (page == PAGE_EDITS) {
        sample = audit_of(call->screen)->suggestions[row].best_sample;
        source = audit_of(call->screen)->suggestions[row].edit.source;
    }
    call->ui->bookmark = (struct bookmark){&audit_view, (int)page, row};
    ui_show_base(call->ui, BASE_FOCUS);
    workbench_select(call->bench, call->node);
    if (page == PAGE_TRUST)
        return;
    show_where_it_happens(call->ui, sample, call->node);
    tell_finding(call->ui, source, call->node);
}

static void open_audit(const struct action_call *call)
{
    struct bookmark bookmark = call->ui->bookmark;
    struct screen *screen = ui_push(call->ui, &audit_view, 0);
    if (bookmark.view == &audit_view) {
        ((struct audit_screen *)screen->state)->page = (enum page)bookmark.page;
        screen->list.cursor = bookmark.row;
    }
    call->ui->bookmark = (struct bookmark){0};
}

static void accept_row(const struct action_call *call)
{
    const struct audit *audit = audit_of(call->screen);
    const struct study *study = &call->bench->study;
    int row = call->screen->list.cursor;
    struct patch patch = {0};
    if (page_of(call->screen) == PAGE_EDITS) {
        preview_edit(call->ui, audit->suggestions[row].edit, NOTE_AUDIT);
    } else if (page_of(call->screen) == PAGE_SAMPLES) {
        value_t value = audit->outliers[row].value;
        edit_fixed(&patch, study, DECISION_FORCE, call->sample, call->node, value, NOTE_AUDIT);
        change_commit(call->ui, &patch, "force %s to %d in %s", node_name(call->bench, call->node),
                      value, study_sample_name(study, call->sample));
    } else {
        ui_say(call->ui, "this page suggests nothing; L types a rule for the node");
    }
}

static void turn_page(const struct action_call *call)
{
    struct audit_screen *state = call->screen->state;
    state->page = (enum page)(((int)state->page + PAGE_COUNT + call->argument) % PAGE_COUNT);
    call->screen->list.cursor = 0;
    if (!call->bench->jobs.tasks[JOB_SCREEN]) /* Running work lists the new page when it ends. */
        screen_outdate(call->screen);
}

static const struct action actions[] = {
    {{'A'}, "apply", "preview the row's edit, or make its force", accept_row, .needs = NEEDS_ROW},
    {{PRESS_TAB},
     "page",
     "the model's faults, the samples' faults, trust",
     turn_page,
     .argument = 1},
    {.help = NULL},
};

const struct view audit_view = {
    .title = "Audit",
    .state_size = sizeof(struct audit_screen),
    .opener_section = "Debugging",
    .opener = {{'Z'},
               .help = "audit: find wrong regulators across the whole cohort",
               .run = open_audit},
    .section = "In the audit",
    .actions = actions,
    .enter_hint = "show it",
    .work = work,
    .draw = draw,
    .choose = choose,
    .node_at = node_at,
    .sample_at = sample_at};
