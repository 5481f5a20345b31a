/* The cohort. */
#include "base/memory.h"
#include "method/profile.h"
#include "method/repair.h"
#include "tui/change.h"
#include "tui/moving.h"

/* Worked out only for rows that come into view, since a cohort may be huge. */
struct row {
    int sample;
    bool counted, cycles;
    int missing, confused;
};

static const char *mark_label(enum mark mark)
{
    return mark == MARK_DONE ? "done" : mark == MARK_FLAGGED ? "flagged" : "to do";
}

static const char *note_of(const struct study *study, int sample)
{
    const struct decision *mark = study_decision(study, DECISION_MARK, sample, -1);
    return mark && mark->note ? mark->note : "";
}

static void build(struct app *app, struct screen *screen)
{
    const struct study *study = &app->study;
    struct row *rows = screen->items = NEW(struct row, study->expression->samples.count);
    bool is_new = screen->count == 0;
    screen->count = 0;
    for (int sample = 0; sample < study->expression->samples.count; sample++) {
        if (!find_folded(study_sample_name(study, sample), screen->search) &&
            !find_folded(note_of(study, sample), screen->search) &&
            !is_one_of(screen->search, mark_label(study_mark(study, sample))))
            continue;
        if (is_new && sample == app->solution.sample)
            screen->cursor = screen->count;
        rows[screen->count++] = (struct row){.sample = sample};
    }
}

/* A fit for every row would take too long, so such a sample is counted by propagation. */
static void count_row(struct app *app, struct row *row)
{
    struct solution solution = {0};
    struct error error;
    bool *confused = NEW(bool, app_node_count(app));
    solution_propagate(&solution, &app->study, row->sample);
    if (solution.method != METHOD_FIT)
        solution_finish(&solution, &app->study, NULL, &error);
    *row = (struct row){row->sample, true, solution.trace.ending != ENDING_FIXED_POINT,
                        profile_count(solution.profile, app_node_count(app), NA),
                        find_confused(app->study.graph, &solution.trace, confused)};
    free(confused);
    solution_free(&solution);
}

static int name_width(struct pane pane)
{
    return CLAMP(pane.width - 55, 12, 40);
}

static void paint(struct app *app, struct screen *screen, struct pane line, int position)
{
    struct row *row = &((struct row *)screen->items)[position];
    const struct study *study = &app->study;
    if (!row->counted)
        count_row(app, row);
    int pins = 0, x = name_width(screen->rows);
    for (int i = 0; i < study->session.decision_count; i++)
        pins += study->bindings[i].sample == row->sample &&
                study->session.decisions[i].kind == DECISION_PIN;
    enum mark mark = study_mark(study, row->sample);
    enum method method = study_method(study, row->sample);
    draw_fitted(line, 0, 0, x, row->sample == app->solution.sample ? ROLE_ACCENT : ROLE_PLAIN,
                study_sample_name(study, row->sample));
    draw_text(line, x + 1, 0,
              mark == MARK_DONE      ? ROLE_ACTIVE
              : mark == MARK_FLAGGED ? ROLE_WARNING
                                     : ROLE_FAINT,
              mark_label(mark));
    x = draw_textf(line, x + 8, 0, ROLE_PLAIN, "%5d %10d %-5s %4d  ", row->missing, row->confused,
                   row->cycles ? "cycle" : "", pins);
    if (method != METHOD_PROPAGATE)
        x = draw_textf(line, x, 0, ROLE_ACCENT, "%s ", method_name(method));
    draw_text(line, x, 0, ROLE_PLAIN, note_of(study, row->sample));
}

static void draw(struct app *app, struct screen *screen, struct pane pane)
{
    int marks[3] = {0}, total = app->study.expression->samples.count;
    for (int sample = 0; sample < total; sample++)
        marks[study_mark(&app->study, sample)]++;
    struct text text = {0};
    text_addf(&text, "%d to do, %d done, %d flagged", marks[MARK_TODO], marks[MARK_DONE],
              marks[MARK_FLAGGED]);
    if (*screen->search)
        text_addf(&text, "; %d of %d match '%s'", screen->count, total, screen->search);
    pane = draw_footnote(pane, 1, text.data);
    text_truncate(&text, 0);
    text_addf(&text, "%-*s mark      NA confusions       pins  note", name_width(pane), "sample");
    list_draw(app, screen, pane, text.data, paint);
    text_free(&text);
}

/* -1 if the search has left no row. */
static int row_sample(struct app *app)
{
    const struct screen *screen = app_screen(app);
    return screen->count ? ((struct row *)screen->items)[screen->cursor].sample : -1;
}

static void choose(struct app *app, struct screen *screen)
{
    (void)screen;
    int sample = row_sample(app);
    app_pop_all(app);
    show_sample(app, sample);
}

void samples_search(struct app *app, int unused)
{
    (void)unused;
    list_search(app, "Search samples:");
}

void samples_act(struct app *app, int deed)
{
    static void (*const deeds[])(struct app * app,
                                 int sample) = {[SAMPLE_MARK] = change_mark,
                                                [SAMPLE_NOTE] = ask_sample_note,
                                                [SAMPLE_COMPARE] = compare_with_sample};
    int sample = row_sample(app);
    if (sample >= 0)
        deeds[deed](app, sample);
}

const struct view samples_view = {"Cohort",        0, "open", .build = build, .draw = draw,
                                  .choose = choose};
