/* The model against the whole cohort, on three pages: the edits that it calls for, the samples that
 * break its rules, and how far each node is predicted by the others. The state is a flag: has the
 * audit been renewed on entering? It is only once, so that rows stay while samples are decided. */
#include <math.h>

#include "base/memory.h"
#include "model/edit.h"
#include "session/edits.h"
#include "tui/change.h"
#include "tui/stepping.h"
#include "tui/views/audit_plot.h"
#include "tui/views/details.h"
#include "tui/views/edit_preview.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

#define PLOT_WIDTH 72
#define PLOT_HEIGHT 24

static const struct audit *audit_of(const struct screen *screen)
{
    return &screen->bench->study.cache.audit;
}

static const struct suggestion *suggestion_at(const struct screen *screen, int row)
{
    return &audit_of(screen)->suggestions[row];
}

static int target_at(const struct screen *screen, int row)
{
    return suggestion_at(screen, row)->edit.target;
}

static int outlier_node_at(const struct screen *screen, int row)
{
    return audit_of(screen)->outliers[row].node;
}

static int outlier_sample_at(const struct screen *screen, int row)
{
    return audit_of(screen)->outliers[row].sample;
}

static int no_sample(const struct screen *screen, int row)
{
    (void)screen, (void)row;
    return -1;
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

static void enter(struct screen *screen)
{
    *(bool *)screen->state = false;
}

static void work(struct screen *screen, struct workbench *bench, struct progress *progress)
{
    bool *is_renewed = screen->state;
    struct cache *cache = &bench->study.cache;
    struct error error;
    if (!cache->audit.trust || (cache->is_audit_stale && !*is_renewed)) {
        struct audit audit = {0};
        audit_free(&cache->audit);
        if (!study_audit(&bench->study, &audit, progress, &error))
            return;
        cache->audit = audit;
        cache->is_audit_stale = false;
    }
    *is_renewed = true;
    if (screen->view == &trust_view)
        list_trust(screen, &cache->audit);
    else
        screen->list.count = screen->view == &audit_view ? cache->audit.suggestion_count
                                                         : cache->audit.outlier_count;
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

/* Otherwise it says why not. */
static bool is_ready(const struct screen *screen, struct pane pane)
{
    if (!audit_of(screen)->trust)
        draw_wrapped(pane, 1, 1, ROLE_PLAIN,
                     screen->bench->jobs.tasks[JOB_SCREEN]
                         ? "Trying each rule on every sample. Esc stops it."
                         : "The audit was stopped. Z starts it again.");
    return audit_of(screen)->trust != NULL;
}

static void draw_edits(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    if (!is_ready(screen, pane))
        return;
    struct text summary = {0};
    audit_summarize(audit_of(screen), bench->study.model, &summary);
    int y = draw_wrapped(pane_part(pane, 0, 0, pane.width - 1, pane.height), 1, 0, ROLE_PLAIN,
                         summary.data);
    text_free(&summary);
    if (screen->list.count == 0)
        return;
    int rows = MIN(screen->list.count + 1, MAX((pane.height - y) * 2 / 5, 2));
    list_draw(screen, bench, pane_part(pane, 0, y, pane.width, rows), "   gain   for against  edit",
              paint_edit);
    draw_audit_plot(&bench->study, audit_of(screen), suggestion_at(screen, screen->list.cursor),
                    pane_part(pane, 2, y + rows + 1, MIN(pane.width - 4, PLOT_WIDTH), PLOT_HEIGHT));
}

static void explain_edit(const struct screen *screen, const struct workbench *bench,
                         struct side_pane *side)
{
    if (screen->list.count == 0) {
        side_text(side, ROLE_PLAIN,
                  "The audit looks for edits of the model that would explain the "
                  "whole cohort better. ! lists the problems of this sample.");
        return;
    }
    const struct suggestion *suggestion = suggestion_at(screen, screen->list.cursor);
    struct text text = {0};
    model_describe_edit(bench->study.model, &suggestion->edit, &text);
    side_text(side, ROLE_PLAIN | STYLE_BOLD, "%s", text.data);
    text_free(&text);
    if (suggestion->caution)
        side_text(side, ROLE_WARNING, "Caution: %s.", caution_words(suggestion->caution));
    explain_rule(bench, suggestion->edit.target, side);
    side_heading(side, "In the plot");
    side_text(side, ROLE_PLAIN, "+ %d samples for it\nx %d against\n. neither\n@ %s, the clearest",
              suggestion->samples_for, suggestion->samples_against,
              study_sample_name(&bench->study, suggestion->best_sample));
    side_heading(side, "The gain");
    side_text(side, ROLE_PLAIN,
              "is in the cohort's log likelihood. Data cannot prove an edge: look "
              "for it in the literature.");
}

static void draw_outliers(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    if (is_ready(screen, pane))
        list_draw(screen, bench, pane, "chance  value  node, sample", paint_outlier);
}

static void explain_outliers(const struct screen *screen, const struct workbench *bench,
                             struct side_pane *side)
{
    (void)bench;
    if (screen->list.count > 0)
        side_text(side, ROLE_PLAIN,
                  "These samples break a rule that the cohort keeps, as a mutation, "
                  "a drug or a bad measurement would. A forces the value shown.");
    else if (audit_of(screen)->trust)
        side_text(side, ROLE_PLAIN, "No sample clearly breaks a rule that the cohort keeps.");
}

static void draw_trust(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    if (is_ready(screen, pane))
        list_draw(screen, bench, pane, "network  guessing  lead  rule broken  node", paint_trust);
}

static void explain_trust(const struct screen *screen, const struct workbench *bench,
                          struct side_pane *side)
{
    (void)screen, (void)bench;
    side_text(side, ROLE_PLAIN,
              "How often the network predicts a node whose measurement is hidden, beside guessing "
              "its commoner value. Where it has no lead, these data do not support the model. ! "
              "marks a rule that the cohort breaks.");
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
        text_add(&ui->message, " this method leaves it NA, and F shows what belief says;");
    text_add(&ui->message, " Z goes back");
}

static void show_in_focus(const struct action_call *call, int sample, int source)
{
    ui_open(call->ui, &focus_view, 0);
    workbench_select(call->bench, call->node);
    if (sample < 0)
        return;
    show_where_it_happens(call->ui, sample, call->node);
    tell_finding(call->ui, source, call->node);
}

static void show_edit(const struct action_call *call)
{
    const struct suggestion *suggestion = suggestion_at(call->screen, call->screen->list.cursor);
    show_in_focus(call, suggestion->best_sample, suggestion->edit.source);
}

static void show_node(const struct action_call *call)
{
    show_in_focus(call, call->sample, -1);
}

/* At the page where it was left. */
static void open_audit(const struct action_call *call)
{
    const struct view *last = call->ui->pages[call->ui->last_pages[TAB_MODEL]].view;
    ui_open(call->ui, last == &problems_view ? &audit_view : last, 0);
}

static void accept_edit(const struct action_call *call)
{
    preview_edit(call->ui, suggestion_at(call->screen, call->screen->list.cursor)->edit,
                 NOTE_AUDIT);
}

static void accept_force(const struct action_call *call)
{
    const struct study *study = &call->bench->study;
    value_t value = audit_of(call->screen)->outliers[call->screen->list.cursor].value;
    struct patch patch = {0};
    edit_fixed(&patch, study, DECISION_FORCE, call->sample, call->node, value, NOTE_AUDIT);
    change_commit(call->ui, &patch, "force %s to %d in %s", node_name(call->bench, call->node),
                  value, study_sample_name(study, call->sample));
}

static const struct action edit_actions[] = {
    {{'A'}, "accept", "preview the row's edit, to accept it", accept_edit, .needs = NEEDS_ROW},
    {.help = NULL},
};

static const struct action outlier_actions[] = {
    {{'A'},
     "accept",
     "among the outliers: accept the row's force",
     accept_force,
     .needs = NEEDS_ROW},
    {.help = NULL},
};

#define AUDIT_PAGE                                                                                 \
    .title = "Audit", .tab = TAB_MODEL, .state_size = sizeof(bool), .section = "In the audit",     \
    .enter_hint = "show it", .hinted = "Lw", .enter = enter, .work = work

const struct view audit_view = {
    AUDIT_PAGE,
    .label = "edits",
    .pane_place = PANE_QUARTER,
    .opener_section = "Debugging",
    .opener = {{'Z'},
               NULL,
               "Model: audit it, to find wrong regulators across the cohort",
               .run = open_audit},
    .actions = edit_actions,
    .draw = draw_edits,
    .explain = explain_edit,
    .choose = show_edit,
    .node_at = target_at,
    .sample_at = no_sample};

const struct view outliers_view = {AUDIT_PAGE,
                                   .label = "outliers",
                                   .pane_rows = 2,
                                   .actions = outlier_actions,
                                   .draw = draw_outliers,
                                   .explain = explain_outliers,
                                   .choose = show_node,
                                   .node_at = outlier_node_at,
                                   .sample_at = outlier_sample_at};

const struct view trust_view = {AUDIT_PAGE,
                                .label = "trust",
                                .pane_rows = 3,
                                .draw = draw_trust,
                                .explain = explain_trust,
                                .choose = show_node,
                                .node_at = item_as_node,
                                .sample_at = no_sample};
