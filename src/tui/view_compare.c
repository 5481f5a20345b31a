/* This sample's final profile beside another: a sample's, a reference, or a steady state. */
#include <string.h>

#include "base/memory.h"
#include "method/profile.h"
#include "session/reference.h"
#include "sim/steady.h"
#include "tui/change.h"

/* The screen's subject is the sample, or the reference's column. */
struct comparison {
    enum source { WITH_SAMPLE, WITH_REFERENCE, WITH_STEADY_STATE } source;
    value_t *other;
    bool failed;
    struct error error;
};

static bool fetch_other(struct app *app, struct comparison *comparison, int subject)
{
    struct study *study = &app->study;
    if (comparison->source == WITH_STEADY_STATE)
        return steady_nearest(study->model, app->solution.profile,
                              study->session.settings.fit.deadline, &app->progress,
                              comparison->other, &comparison->error);
    if (comparison->source == WITH_REFERENCE) {
        reference_profile(app->reference, subject, comparison->other);
        return true;
    }
    struct solution solution = {0};
    solution_propagate(&solution, study, subject);
    bool ok = solution_finish(&solution, study, NULL, &comparison->error);
    memcpy(comparison->other, solution.profile, (size_t)app_node_count(app));
    solution_free(&solution);
    return ok;
}

enum likeness { OPPOSITE, ONE_IS_NA, SAME };

static enum likeness likeness(value_t own, value_t other)
{
    return own == NA || other == NA ? ONE_IS_NA : own != other ? OPPOSITE : SAME;
}

static void build(struct app *app, struct screen *screen)
{
    struct comparison *comparison = screen->state;
    int nodes = app_node_count(app);
    if (comparison->source == WITH_SAMPLE)
        screen->subject = MIN(screen->subject, app->study.expression->samples.count - 1);
    comparison->other = profile_create(nodes);
    int *rows = screen->items = NEW(int, nodes);
    comparison->failed = !fetch_other(app, comparison, screen->subject);
    screen->count = 0;
    for (enum likeness kind = OPPOSITE; kind <= SAME && !comparison->failed; kind++)
        for (int node = 0; node < nodes; node++)
            if (likeness(app->solution.profile[node], comparison->other[node]) == kind)
                rows[screen->count++] = node;
}

static void release(struct screen *screen)
{
    struct comparison *comparison = screen->state;
    free(comparison->other);
    *comparison = (struct comparison){.source = comparison->source};
}

static void paint(struct app *app, struct screen *screen, struct pane line, int row)
{
    const struct comparison *comparison = screen->state;
    int node = item_as_node(screen, row), x = name_column(app, screen->rows);
    value_t own = app->solution.profile[node], other = comparison->other[node];
    draw_fitted(line, 0, 0, x, ROLE_PLAIN, app_name(app, node));
    draw_value(line, x + 2, 0, own);
    draw_value(line, x + 9, 0, other);
    if (likeness(own, other) == OPPOSITE)
        draw_text(line, x + 16, 0, ROLE_WARNING, "differs");
    else if (likeness(own, other) == ONE_IS_NA)
        draw_text(line, x + 16, 0, ROLE_FAINT, "NA counts as different");
}

static const char *other_name(const struct app *app, const struct screen *screen)
{
    const struct comparison *comparison = screen->state;
    return comparison->source == WITH_SAMPLE      ? study_sample_name(&app->study, screen->subject)
           : comparison->source == WITH_REFERENCE ? app->reference->samples.items[screen->subject]
                                                  : "the nearest steady state";
}

static void draw(struct app *app, struct screen *screen, struct pane pane)
{
    const struct comparison *comparison = screen->state;
    int nodes = app_node_count(app);
    if (comparison->failed) {
        draw_wrapped(pane, 2, 1, ROLE_WARNING, comparison->error.message);
        return;
    }
    int differing = profile_mismatches(app->solution.profile, comparison->other, nodes);
    char *text = string_format(
        "%s against %s%s: d = %d/%d = %.3f", study_sample_name(&app->study, app->solution.sample),
        comparison->source == WITH_REFERENCE ? "the reference " : "", other_name(app, screen),
        differing, nodes, (double)differing / nodes);
    char *heading = string_format("%-*s  this   other", name_column(app, pane), "node");
    list_draw(app, screen, draw_footnote(pane, 2, text), heading, paint);
    free(text);
    free(heading);
}

static void choose(struct app *app, struct screen *screen)
{
    const struct comparison *comparison = screen->state;
    int node = item_as_node(screen, screen->cursor);
    adopt_value(app, node, comparison->other[node], other_name(app, screen));
}

static void open_comparison(struct app *app, enum source source, int subject)
{
    ((struct comparison *)app_push(app, &compare_view, subject)->state)->source = source;
}

void compare_with_sample(struct app *app, int sample)
{
    open_comparison(app, WITH_SAMPLE, sample);
}

void compare_with_steady_state(struct app *app, int unused)
{
    (void)unused;
    open_comparison(app, WITH_STEADY_STATE, 0);
}

static void compare_with_reference(struct app *app)
{
    const char *name = study_sample_name(&app->study, app->solution.sample);
    open_comparison(app, WITH_REFERENCE, MAX(strings_find(&app->reference->samples, name), 0));
}

static void load_reference(struct app *app, const char *path)
{
    struct error error;
    struct expression *reference = reference_read(path, app->study.model, &error);
    if (!reference) {
        app_warn(app, "%s", error.message);
        return;
    }
    app_pop_all(app);
    expression_free(app->reference);
    app->reference = reference;
    compare_with_reference(app);
}

static void take_source(struct app *app, const char *key)
{
    if (*key == 's') {
        app_push(app, &samples_view, 0);
        app_say(app, "go to the other sample, and press = on it");
    } else if (*key == 'z') {
        compare_with_steady_state(app, 0);
    } else if (*key == 'r' && app->reference) {
        compare_with_reference(app);
    } else {
        picker_open(app, "a table of 0, 1 and NA", load_reference);
    }
}

void compare_ask(struct app *app, int unused)
{
    (void)unused;
    static const struct question question = {"srfz", .answer = take_source};
    prompt_ask(&app->prompt, &question, NULL,
               "Compare with: s another sample, %sf a file, z the nearest steady state",
               app->reference ? "r the reference, " : "");
}

void compare_next(struct app *app, int direction)
{
    struct screen *screen = app_screen(app);
    enum source source = ((struct comparison *)screen->state)->source;
    if (source == WITH_STEADY_STATE)
        return;
    const struct expression *table = source == WITH_SAMPLE ? app->study.expression : app->reference;
    screen->subject = CLAMP(screen->subject + direction, 0, table->samples.count - 1);
    screen->stale = true;
}

const struct view compare_view = {"Comparison",
                                  sizeof(struct comparison),
                                  "pin to the other's value",
                                  build,
                                  release,
                                  draw,
                                  choose,
                                  item_as_node};
