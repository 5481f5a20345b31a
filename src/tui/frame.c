/* What surrounds every screen: the status, the phase bar, the log, messages and hints. */
#include <string.h>

#include "base/memory.h"
#include "method/profile.h"
#include "tui/actions.h"
#include "tui/predict.h"
#include "tui/saving.h"
#include "tui/tutorial.h"

#define LEAST_WIDTH 60
#define LEAST_HEIGHT 16

static void draw_status(const struct app *app, struct pane line)
{
    static const value_t values[] = {ON, OFF, NA};
    const struct study *study = &app->study;
    int nodes = app_node_count(app), samples = study->expression->samples.count;
    char counts[3][24];
    int right = line.width;
    for (int i = 2; i >= 0; i--) {
        right -= 1 + snprintf(counts[i], sizeof counts[i], "%s:%d", value_name(values[i]),
                              profile_count(app->profile, nodes, values[i]));
        draw_text(line, right, 0, values[i], counts[i]);
    }
    struct text place = {0}, size = {0};
    text_addf(&place, "round %d  step %d/%d", cursor_step(&app->cursor)->round, app->cursor.step,
              app->cursor.steps.count - 1);
    right -= (int)place.length + 2;
    draw_text(line, right, 0, ROLE_PLAIN, place.data);

    /* The sample matters most, then the model, then its size. */
    struct text sample = {0};
    text_add(&sample, study_sample_name(study, app->solution.sample));
    if (samples > 1)
        text_addf(&sample, " %d/%d", app->solution.sample + 1, samples);
    enum mark mark = study_mark(study, app->solution.sample);
    text_add(&sample, mark == MARK_DONE ? " done" : mark == MARK_FLAGGED ? " flagged" : "");
    text_addf(&size, "%d node%s %d edge%s", nodes, plural(nodes), study->graph->edge_count,
              plural(study->graph->edge_count));
    int room = right - 5, for_title = MAX(room - text_width(line.canvas, sample.data), room / 4);
    int x = draw_fitted(line, 1, 0, for_title, ROLE_PLAIN | STYLE_BOLD, study->model->title);
    x = draw_fitted(line, x + 2, 0, right - x - 4, ROLE_ACCENT | STYLE_BOLD, sample.data);
    if (x + (int)size.length + 4 <= right)
        draw_text(line, x + 2, 0, ROLE_FAINT, size.data);
    text_free(&place);
    text_free(&size);
    text_free(&sample);
}

static void draw_phase_bar(const struct app *app, struct pane line)
{
    static const char *const current[] = {"INIT",      "FORWARD", "BACKWARD",
                                          "HARMONIZE", "TEST",    "END"};
    const struct settings *settings = &app->study.session.settings;
    int x = 0;
    for (int phase = PHASE_INIT; phase <= PHASE_END; phase++)
        if (app->cursor.step > 0 && phase == (int)cursor_step(&app->cursor)->phase)
            x = draw_textf(line, x, 0, ROLE_ACTIVE | STYLE_BOLD | STYLE_REVERSE, ">%s<",
                           current[phase]);
        else
            x = draw_textf(line, x, 0, ROLE_FAINT, " %s ", phase_name((enum phase)phase));

    struct text text = {0};
    text_addf(&text, "ε %g  δ %g", settings->parameters.epsilon, settings->parameters.delta);
    if (line.width >= 120)
        text_addf(&text, "  schedule %s  reset %s",
                  settings->parameters.schedule ? "phase" : "gene",
                  settings->parameters.reset ? "target" : "all");
    if (x + text_width(line.canvas, text.data) + 1 >= line.width) /* Delta gives way. */
        text_truncate(&text, (size_t)(strstr(text.data, "  ") - text.data));
    draw_text(line, line.width - text_width(line.canvas, text.data) - 1, 0, ROLE_PLAIN, text.data);
    text_free(&text);
}

/* Modes and unusual settings, at the right end of the title's rule. */
static void draw_badges(const struct app *app, struct pane line)
{
    const struct settings *settings = &app->study.session.settings;
    struct text text = {0};
    text_add(&text, app->fitting ? " fitting, Esc stops " : "");
    if (app->solution.method != METHOD_PROPAGATE)
        text_addf(&text, " %s ", method_name(app->solution.method));
    text_add(&text, settings->parameters.schedule == SCHEDULE_PHASE && line.width < 120
                        ? " by phase "
                        : "");
    text_add(&text, settings->scaling.cpm ? " cpm " : "");
    text_add(&text, settings->scaling.log ? " log " : "");
    text_add(&text, settings->scaling.scale == SCALE_COHORT ? " cohort scale " : "");
    if (app->next_beat > 0)
        text_addf(&text, " playing, %g s (+ -) ", app->pace);
    text_add(&text, saving_is_due(app) ? " unsaved (W) " : "");
    draw_text(line, line.width - (int)text.length - 1, 0, ROLE_ACCENT, text_string(&text));
    text_free(&text);
}

/* Returns the style for it. */
static int describe_start(const struct app *app, struct text *out)
{
    const struct study *study = &app->study;
    struct strings warnings = {0};
    strings_extend(&warnings, &app->notices);
    int urgent = warnings.count;
    study_warnings(study, &warnings);
    struct text advice = {0};
    bool defeated = solution_diagnose(&app->solution, study, &advice);
    if (urgent || warnings.count > 1 || defeated)
        text_addf(out, "(I lists %d remark%s) ", warnings.count + defeated,
                  plural(warnings.count + defeated));
    if (defeated && !urgent)
        text_addf(out, "%s, under o", advice.data);
    else
        text_addf(out, "%s%s", warnings.items[0],
                  urgent ? ""
                  : study->expression->matched_count < app_node_count(app)
                      ? "; M matches more"
                      : "; n takes the first step");
    text_free(&advice);
    strings_free(&warnings);
    return urgent || defeated ? ROLE_WARNING : ROLE_PLAIN;
}

static int describe_step(const struct app *app, int position, struct text *out)
{
    const struct step *step = &app->cursor.steps.items[position];
    const struct solution *solution = &app->solution;
    struct account account = app_account(app);
    if (position == 0)
        return describe_start(app, out);
    if (step->phase == PHASE_END && solution->method != METHOD_PROPAGATE) {
        text_addf(out, "the result of %s, this sample's method%s", method_name(solution->method),
                  solution->method == METHOD_FIT && solution->fit ? ": " : "");
        if (solution->method == METHOD_FIT && solution->fit)
            solution_describe_fit(solution, &app->study, out);
        return ROLE_PLAIN;
    }
    explain_step(&account, step, app->cursor.position, out);
    if (step->phase == PHASE_END)
        text_addf(out, ". %sy why, v sensitivity, w writes",
                  solution->trace.confusion_count ? "! problems, " : "");
    return step->phase == PHASE_TEST && step->end > step->first ? ROLE_WARNING : ROLE_PLAIN;
}

/* The present step in full at the bottom, and the earlier ones on a line each above it. */
static void draw_log(const struct app *app, struct pane pane)
{
    enum { TEXT_COLUMN = 16 };
    int y = pane.height;
    for (int position = app->cursor.step; position >= 0 && y > 0; position--) {
        struct text text = {0};
        int style = describe_step(app, position, &text);
        bool is_present = position == app->cursor.step;
        int left = position ? TEXT_COLUMN : 1;
        int rows =
            is_present ? MIN(wrapped_height(pane.canvas, pane.width - left, text.data), y) : 1;
        y -= rows;
        struct pane entry = pane_part(pane, 0, y, pane.width, rows);
        if (position > 0)
            draw_textf(entry, 0, 0, is_present ? ROLE_ACTIVE | STYLE_BOLD : ROLE_FAINT, "%4d %s",
                       position, phase_name(app->cursor.steps.items[position].phase));
        draw_paragraph(entry, left, 0, is_present ? style : ROLE_FAINT, text.data);
        text_free(&text);
    }
}

static void draw_legend(struct pane line)
{
    pane_fill(line, ROLE_FAINT, U'─');
    draw_text(line, 1, 0, ROLE_FAINT,
              " ──▶ activates  ╌╌┤ inhibits  * pinned  ! confused  ~ changed  >< selected ");
}

static int draw_hint(struct pane line, int x, const char *key, const char *hint)
{
    x = draw_text(line, x, 0, ROLE_ACCENT | STYLE_BOLD, key);
    return draw_text(line, x + 1, 0, ROLE_PLAIN, hint) + 2;
}

/* The screen's own keys, then at the base the general ones. Help and the way out always fit. */
static void draw_hints(const struct app *app, const struct view *view, struct pane line)
{
    bool is_base = app->screen_count == 1;
    int x = 1, end = line.width - (is_base ? 15 : 17);
    if (view->enter_hint && (!is_base || !app->study.model))
        x = draw_hint(line, x, "Enter", view->enter_hint);
    for (int general = 0; general <= (is_base && app->study.model); general++)
        for (const struct action *action = actions; action->help; action++) {
            if (!action->hint || action->only_in != (general ? NULL : view) ||
                (general && action->needs_no_study))
                continue;
            struct text key = {0};
            action_name_keys(action, false, &key);
            if (x + (int)key.length + text_width(line.canvas, action->hint) + 3 <= end)
                x = draw_hint(line, x, key.data, action->hint);
            text_free(&key);
        }
    draw_hint(line, draw_hint(line, x, "?", "help"), is_base ? "q" : "Esc",
              is_base ? "quit" : "back");
}

/* Draws what stands under the base views, and returns its height. */
static int draw_commentary(const struct app *app, struct pane pane)
{
    int rows = app->tutorial ? TUTORIAL_ROWS : CLAMP(pane.height / 8, 2, 6);
    struct pane part = pane_part(pane, 0, pane.height - rows, pane.width, rows);
    struct pane rule = pane_part(pane, 0, pane.height - rows - 1, pane.width, 1);
    if (app->tutorial) {
        tutorial_draw(app, rule, part);
    } else {
        draw_legend(rule);
        (app->prediction ? predict_draw : draw_log)(app, part);
    }
    return rows + 1;
}

static void draw_message(const struct app *app, struct pane pane)
{
    int rows = wrapped_height(pane.canvas, pane.width - 2, app->message.data);
    if (app->screen_count == 1 && !app->tutorial && app->study.model && pane.height < 32)
        rows = MAX(rows, 2);
    struct pane part = pane_part(pane, 0, pane.height - rows, pane.width, rows);
    pane_fill(part, ROLE_PLAIN, ' ');
    draw_wrapped(pane_part(part, 1, 0, pane.width - 2, rows), 0, 0, app->message_style,
                 app->message.data);
}

void app_draw(struct app *app, int width, int height)
{
    struct pane whole = canvas_reset(&app->canvas, width, height);
    app->caret = -1;
    if (width < LEAST_WIDTH || height < LEAST_HEIGHT) {
        char *text =
            string_format("The terminal is too small: binstep needs %dx%d, and this is %dx%d.",
                          LEAST_WIDTH, LEAST_HEIGHT, width, height);
        draw_wrapped(whole, 0, 0, ROLE_WARNING, text);
        free(text);
        return;
    }
    struct screen *screen = app_screen(app);
    progress_clear(&app->progress);
    whole = canvas_reset(&app->canvas, width, height); /* Building may have shown progress. */
    struct pane title = pane_part(whole, 0, 2, width, 1),
                body = pane_part(whole, 0, 3, width, height - 4);
    pane_fill(title, ROLE_FAINT, U'─');
    draw_textf(title, 1, 0, ROLE_PLAIN | STYLE_BOLD, " %s ", screen->view->title);
    if (app->study.model) {
        draw_status(app, pane_part(whole, 0, 0, width, 1));
        draw_phase_bar(app, pane_part(whole, 0, 1, width, 1));
        draw_badges(app, title);
    } else {
        draw_text(whole, 1, 0, ROLE_PLAIN | STYLE_BOLD, "binstep " PACKAGE_VERSION);
        draw_text(whole, 1, 1, ROLE_FAINT, "Forward-Backward Binarization, one phase at a time");
    }
    int below = app->study.model && app->screen_count == 1 ? draw_commentary(app, body) : 0;
    screen->view->draw(app, screen, pane_part(body, 0, 0, width, body.height - below));

    int asked = app->prompt.question ? prompt_height(&app->prompt, whole) : 1;
    if (app->message.length) /* It must not hide a lesson's text. */
        draw_message(app,
                     pane_part(whole, 0, 0, width, height - asked - (app->tutorial ? below : 0)));
    if (app->prompt.question)
        app->caret = prompt_draw(&app->prompt, whole);
    else
        draw_hints(app, screen->view, pane_part(whole, 0, height - 1, width, 1));
}
