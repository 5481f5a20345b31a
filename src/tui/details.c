/* The pane that says why the selected node has its value. */
#include "base/memory.h"
#include "tui/predict.h"
#include "tui/views.h"

const char *arrow_of(enum sign sign)
{
    static const char *const arrows[] = {"off", "──▶", "╌╌┤", "──?"};
    return arrows[sign];
}

char node_mark(const struct app *app, int node)
{
    if (predict_guess(app, node) >= 0)
        return '?';
    if (is_confused(app->study.graph, app->profile, node))
        return '!';
    if (app->solution.pins[node] != NA)
        return '*';
    return app->profile_before && app->profile_before[node] != app->solution.profile[node] ? '~'
                                                                                           : 0;
}

void describe_why(const struct app *app, int node, bool in_full, struct text *out)
{
    struct account account = app_account(app);
    struct moment moment = app_moment(app);
    if (moment.at_end && app->solution.method != METHOD_PROPAGATE)
        solution_explain(&app->solution, &app->study, &account, node, out);
    else
        explain_node(&account, &moment, node, in_full, out);
}

void describe_measurement(const struct app *app, int node, struct text *out)
{
    const struct cohort *cohort = app->study.cohort;
    double measured = cohort->measured[cohort_cell(cohort, app->solution.sample, node)];
    if (isnan(measured))
        text_add(out, "unmeasured");
    else if (app->solution.ignored[node])
        text_addf(out, "%.4g, ignored", measured);
    else
        text_addf(out, "κ %.3f from %.4g", app->solution.kappa[node], measured);
}

static int draw_identity(const struct app *app, struct pane pane, int node)
{
    const struct trace *trace = &app->solution.trace;
    const char *name = app_name(app, node);
    int change = trace_last_change(trace, app->cursor.position, node), y = 0, x = 0;
    if (cursor_at_end(&app->cursor) && app->solution.method != METHOD_PROPAGATE)
        change = -1;
    if (text_width(pane.canvas, name) + 11 <= pane.width)
        x = draw_text(pane, 0, 0, ROLE_PLAIN | STYLE_BOLD, name) + 2;
    else
        y = draw_wrapped(pane, 0, 0, ROLE_PLAIN | STYLE_BOLD, name);
    if (change >= cursor_step(&app->cursor)->first)
        x = draw_textf(pane, x, y, ROLE_PLAIN, "%s →", value_name(trace->events[change].from));
    draw_value(pane, x, y++, app->profile[node]);
    if (change >= 0)
        draw_textf(pane, 0, y++, ROLE_FAINT, "step %d, %s",
                   steps_find_event(&app->cursor.steps, change),
                   phase_name(trace->events[change].phase));
    struct text text = {0};
    describe_measurement(app, node, &text);
    if (app->profile_before && app->profile_before[node] != app->solution.profile[node])
        text_addf(&text, "\nends %s, was %s", value_name(app->solution.profile[node]),
                  value_name(app->profile_before[node]));
    y = draw_wrapped(pane, 0, y, ROLE_FAINT, text.data);
    text_free(&text);
    return y;
}

enum side { REGULATORS, TARGETS };

static int draw_neighbours(const struct app *app, struct pane pane, int y, enum side side, int room)
{
    const struct graph *graph = app->study.graph;
    int node = app->selected, count = (side == TARGETS ? out_degree : in_degree)(graph, node);
    const struct edge *edges = side == TARGETS ? graph->out + graph->first_out[node]
                                               : graph->edges + graph->first_in[node];
    if (count == 0 || room < 2)
        return y;
    int shown = count < room ? count : room - 2, width = MIN(app->longest_name, pane.width - 10);
    draw_text(pane, 0, y++, ROLE_PLAIN | STYLE_BOLD, side == TARGETS ? "Targets" : "Regulators");
    for (int i = 0; i < shown; i++, y++) {
        int other = side == TARGETS ? edges[i].target : edges[i].source;
        draw_fitted(pane, 1, y, width, ROLE_PLAIN, app_name(app, other));
        draw_text(pane, width + 2, y,
                  is_inconsistent(&edges[i], app->profile) ? ROLE_WARNING : ROLE_PLAIN,
                  arrow_of(edges[i].sign));
        int x = draw_value(pane, width + 6, y, app->profile[other]);
        draw_char(pane, x - 1, y, ROLE_PLAIN, app->solution.pins[other] != NA ? '*' : ' ');
    }
    if (shown < count)
        draw_textf(pane, 1, y++, ROLE_FAINT, "%d%s, under Tab", count - shown,
                   shown ? " more" : "");
    return y;
}

static void add_context(const struct app *app, int node, struct text *out)
{
    const struct study *study = &app->study;
    const struct decision *pin = study_decision(study, DECISION_PIN, app->solution.sample, node);
    pin = pin ? pin : study_decision(study, DECISION_COHORT_PIN, -1, node);
    if (pin && pin->note)
        text_addf(out, "\nNote: %s", pin->note);
    for (int i = 0; i < study->model->contradiction_count; i++) {
        const struct contradiction *edge = &study->model->contradictions[i];
        if (edge->target == node)
            text_addf(out, "\n%s is declared %s, but its sign in the rule is %s",
                      app_name(app, edge->source), sign_name(edge->declared),
                      sign_name(edge->derived));
    }
}

struct pane draw_details(struct app *app, struct pane whole)
{
    const struct graph *graph = app->study.graph;
    int width = CLAMP(whole.width / 4, 24, 56), node = app->selected, left = whole.width - width;
    pane_fill(pane_part(whole, left, 0, 1, whole.height), ROLE_FAINT, U'│');
    struct pane pane = pane_part(whole, left + 2, 0, width - 2, whole.height);
    int gap = whole.height >= 26, y = draw_identity(app, pane, node) + gap;

    struct text text = {0};
    describe_why(app, node, true, &text);
    add_context(app, node, &text);
    draw_text(pane, 0, y++, ROLE_PLAIN | STYLE_BOLD, "Why");
    y = draw_paragraph(pane, 1, y, ROLE_PLAIN, text.data) + gap;

    int targets = out_degree(graph, node), room = pane.height - y;
    int kept_for_targets = MIN(targets ? targets + 1 + gap : 0, room / 3);
    y = draw_neighbours(app, pane, y, REGULATORS, room - kept_for_targets);
    y += in_degree(graph, node) ? gap : 0;
    y = draw_neighbours(app, pane, y, TARGETS, pane.height - y) + gap;
    if (app->study.model->nodes[node].rule && y + 1 < pane.height) {
        text_truncate(&text, 0);
        model_describe_rule(app->study.model, node, 400, &text);
        draw_text(pane, 0, y++, ROLE_PLAIN | STYLE_BOLD, "Rule");
        draw_paragraph(pane, 1, y, ROLE_FAINT, text.data);
    }
    text_free(&text);
    return pane_part(whole, 0, 0, left, whole.height);
}
