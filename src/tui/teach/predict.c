#include "tui/teach/predict.h"

#include "base/memory.h"
#include "tui/views/details.h"
#include "tui/widgets.h"

/* A node that was predicted to change, or did. */
struct prediction {
    int node;
    value_t before, said, after;
    char *reason;
};

void predict_start(struct workbench *bench)
{
    bench->quiz = (struct quiz){.guesses = NEW(int, node_count(bench))};
    workbench_forget_guesses(bench);
    bench->place.next_beat = 0;
}

void predict_stop(struct workbench *bench)
{
    free(bench->quiz.guesses);
    bench->quiz.guesses = NULL;
}

void predict_toggle(const struct action_call *call)
{
    const struct quiz *quiz = &call->bench->quiz;
    if (quiz->guesses)
        ui_say(call->ui, "predict mode is off; you had %d of %d right", quiz->right, quiz->asked);
    (quiz->guesses ? predict_stop : predict_start)(call->bench);
}

void predict_value(const struct action_call *call)
{
    struct ui *ui = call->ui;
    int *guesses = call->bench->quiz.guesses, value = call->argument;
    if (!guesses) {
        ui_say(ui, "p pins a node, and t starts predict mode");
        return;
    }
    const char *name = node_name(call->bench, call->node);
    value_t present = call->bench->place.profile[call->node];
    bool takes_back = guesses[call->node] == value || value == present;
    guesses[call->node] = takes_back ? NO_GUESS : value;
    if (ui->tutorial && takes_back)
        ui_say(ui, "you say that %s stays %s", name, value_name(present));
    else if (ui->tutorial)
        ui_say(ui, "you say that %s becomes %s; n shows the answer", name,
               value_name((value_t)value));
}

void predict_draw(const struct workbench *bench, struct pane pane)
{
    const struct step *next =
        &bench->place.cursor.steps.items[cursor_next_step(&bench->place.cursor)];
    struct text text = {0};
    if (cursor_at_end(&bench->place.cursor)) {
        text_addf(&text,
                  "The run is over: %d of %d right. g starts again, and t leaves predict mode.",
                  bench->quiz.right, bench->quiz.asked);
    } else {
        text_addf(&text,
                  "Predict %s: select nodes, press 0, 1 or . (NA), then n. t leaves.\nYou say:",
                  phase_name(next->phase));
        size_t length = text.length;
        for (int node = 0; node < node_count(bench); node++)
            if (bench->quiz.guesses[node] >= 0)
                text_addf(&text, "%s %s → %s", text.length > length ? "," : "",
                          node_name(bench, node), value_name((value_t)bench->quiz.guesses[node]));
        text_add(&text, text.length > length ? "" : " nothing changes");
    }
    draw_paragraph(pane, 1, 0, ROLE_ACCENT, text.data);
    text_free(&text);
}

static void free_verdicts(struct screen *screen)
{
    for (int i = 0; i < screen->list.count; i++)
        free(((struct prediction *)screen->items)[i].reason);
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int row)
{
    const struct prediction *verdict = &((const struct prediction *)screen->items)[row];
    bool is_right = verdict->said == verdict->after;
    int width = name_column(bench, screen->list.rows);
    draw_text(line, 0, 0, is_right ? ROLE_ACTIVE : ROLE_WARNING,
              is_right                           ? "right"
              : verdict->said == verdict->before ? "missed"
                                                 : "wrong");
    draw_fitted(line, 7, 0, width, ROLE_PLAIN, node_name(bench, verdict->node));
    draw_value(line, width + 8, 0, verdict->said);
    draw_value(line, width + 14, 0, verdict->after);
    draw_paragraph(line, width + 21, 0, ROLE_FAINT, verdict->reason);
}

static void explain(const struct screen *screen, const struct workbench *bench,
                    struct side_pane *side)
{
    (void)bench;
    const struct prediction *verdicts = screen->items;
    side_text(side, ROLE_PLAIN, "%d of %d right. %s", screen->subject, screen->list.count,
              screen->list.count ? verdicts[screen->list.cursor].reason : "");
}

static void draw_verdicts(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    char *heading =
        string_format("       %-*s said  answer reason", name_column(bench, pane), "node");
    list_draw(screen, bench, pane, heading, paint);
    free(heading);
}

static void close_verdicts(const struct action_call *call)
{
    ui_pop(call->ui);
}

/* It has no keys of its own, and none opens it, so the table of views need not know it. */
static const struct view verdict_view = {.title = "Your prediction",
                                         .tab = TAB_SAMPLE,
                                         .label = "your prediction",
                                         .pane_rows = 3,
                                         .enter_hint = "continue",
                                         .release = free_verdicts,
                                         .draw = draw_verdicts,
                                         .explain = explain,
                                         .choose = close_verdicts};

static char *reason_for(const struct workbench *bench, int node, bool changed)
{
    struct text text = {0};
    text_add(&text, changed ? "" : "unchanged; ");
    describe_why(bench, node, false, &text);
    return text_take(&text);
}

void predict_reveal(struct ui *ui)
{
    struct workbench *bench = ui->bench;
    if (ui_top(ui)->view == &verdict_view) {
        ui_pop(ui);
        return;
    }
    int nodes = node_count(bench), count = 0, right = 0;
    value_t *before = COPY(value_t, bench->place.profile, nodes);
    struct prediction *items = NEW(struct prediction, nodes);
    ui_show_tab(ui, TAB_SAMPLE);
    cursor_move_by_step(&bench->place.cursor, 1);
    workbench_moved(bench);
    for (int i = 0; i < nodes; i++) {
        int node = bench->study.graph->order[i], guess = bench->quiz.guesses[node];
        value_t after = bench->place.profile[node];
        if (guess < 0 && after == before[node])
            continue;
        items[count++] =
            (struct prediction){node, before[node], guess < 0 ? before[node] : (value_t)guess,
                                after, reason_for(bench, node, after != before[node])};
        right += guess == after;
    }
    free(before);
    workbench_forget_guesses(bench);
    bench->quiz.right += count ? right : 1;
    bench->quiz.asked += MAX(count, 1);
    if (count == 0) {
        struct traced_run traced = workbench_traced_run(bench);
        ui_say(ui, "right: %s, ", phase_name(cursor_step(&bench->place.cursor)->phase));
        if (traced.trace->is_of_sweeps)
            text_add(&ui->message, "no likelier value changes");
        else
            explain_step(&traced, cursor_step(&bench->place.cursor), bench->place.cursor.position,
                         &ui->message);
        free(items);
        return;
    }
    struct screen *screen = ui_open(ui, &verdict_view, right);
    screen->items = items;
    screen->list.count = count;
}
