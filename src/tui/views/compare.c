#include "tui/views/compare.h"

#include <string.h>

#include "base/memory.h"
#include "method/profile.h"
#include "session/reference.h"
#include "session/results.h"
#include "sim/steady.h"
#include "tui/deciding.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

/* The screen's subject is the sample, or the reference's column. */
struct comparison {
    enum source { WITH_SAMPLE, WITH_REFERENCE, WITH_STEADY_STATE } source;
    value_t *other;
    struct error failure; /* empty unless the other could not be had */
};

enum likeness { OPPOSITE, ONE_IS_NA, SAME };

static enum likeness likeness(value_t own, value_t other)
{
    if (own == NA || other == NA)
        return ONE_IS_NA;
    return own == other ? SAME : OPPOSITE;
}

static void build(struct screen *screen, struct workbench *bench)
{
    struct comparison *comparison = screen->state;
    if (comparison->source == WITH_SAMPLE)
        screen->subject = MIN(screen->subject, study_sample_count(&bench->study) - 1);
    comparison->other = profile_create(node_count(bench));
    *comparison->failure.message = '\0';
}

static bool fetch_other(struct screen *screen, struct workbench *bench, struct progress *progress)
{
    struct comparison *comparison = screen->state;
    struct study *study = &bench->study;
    if (comparison->source == WITH_STEADY_STATE)
        return steady_nearest(study->model, bench->solution.forced, bench->solution.answer.profile,
                              study->session.settings.fit.deadline, progress, comparison->other,
                              &comparison->failure);
    if (comparison->source == WITH_REFERENCE) {
        reference_profile(bench->reference, screen->subject, comparison->other);
        return true;
    }
    struct batch batch = {.study = study, .progress = progress};
    bool ok = results_require(&batch, screen->subject, &comparison->failure);
    if (ok)
        memcpy(comparison->other, results_get(study, screen->subject)->profile,
               (size_t)node_count(bench));
    solution_free(&batch.solution);
    return ok;
}

static void work(struct screen *screen, struct workbench *bench, struct progress *progress)
{
    const struct comparison *comparison = screen->state;
    if (!fetch_other(screen, bench, progress))
        return;
    int *rows = screen->items = NEW(int, node_count(bench));
    for (enum likeness kind = OPPOSITE; kind <= SAME; kind++)
        for (int node = 0; node < node_count(bench); node++)
            if (likeness(bench->solution.answer.profile[node], comparison->other[node]) == kind)
                rows[screen->list.count++] = node;
}

static void release(struct screen *screen)
{
    struct comparison *comparison = screen->state;
    free(comparison->other);
    comparison->other = NULL;
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int row)
{
    const struct comparison *comparison = screen->state;
    int node = item_as_node(screen, row), x = name_column(bench, screen->list.rows);
    value_t own = bench->solution.answer.profile[node], other = comparison->other[node];
    draw_fitted(line, 0, 0, x, ROLE_PLAIN, node_name(bench, node));
    draw_value(line, x + 2, 0, own);
    draw_value(line, x + 9, 0, other);
    if (likeness(own, other) == OPPOSITE)
        draw_text(line, x + 16, 0, ROLE_WARNING, "differs");
    else if (likeness(own, other) == ONE_IS_NA)
        draw_text(line, x + 16, 0, ROLE_FAINT, "NA counts as different");
}

static const char *other_name(const struct screen *screen, const struct workbench *bench)
{
    enum source source = ((const struct comparison *)screen->state)->source;
    if (source == WITH_STEADY_STATE)
        return "the nearest steady state";
    return source == WITH_SAMPLE ? study_sample_name(&bench->study, screen->subject)
                                 : bench->reference->samples.items[screen->subject];
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    const struct comparison *comparison = screen->state;
    if (screen->list.count == 0) {
        draw_wrapped(pane, 2, 1, ROLE_WARNING, comparison->failure.message);
        return;
    }
    int nodes = node_count(bench);
    struct agreement agreement =
        profile_agreement(bench->solution.answer.profile, comparison->other, nodes);
    int differing = nodes - agreement.right;
    struct text text = {0};
    text_addf(&text, "%s against %s%s: d = %d/%d = %.3f", open_sample_name(bench),
              comparison->source == WITH_REFERENCE ? "the reference " : "",
              other_name(screen, bench), differing, nodes, (double)differing / nodes);
    if (agreement.given < nodes)
        text_addf(&text, "\nOf the %d that the other gives, %d agree, %d differ and %d are NA.",
                  agreement.given, agreement.right, agreement.wrong,
                  agreement.given - agreement.right - agreement.wrong);
    char *heading = string_format("%-*s  this   other", name_column(bench, pane), "node");
    list_draw(screen, bench, draw_footnote(pane, 2, text.data), heading, paint);
    text_free(&text);
    free(heading);
}

static void choose(const struct action_call *call)
{
    const struct comparison *comparison = call->screen->state;
    adopt_value(call, comparison->other[call->node], other_name(call->screen, call->bench));
}

static void open_comparison(struct ui *ui, enum source source, int subject)
{
    ((struct comparison *)ui_push(ui, &compare_view, subject)->state)->source = source;
}

void compare_with_sample(struct ui *ui, int sample)
{
    open_comparison(ui, WITH_SAMPLE, sample);
}

void compare_with_steady_state(struct ui *ui)
{
    open_comparison(ui, WITH_STEADY_STATE, 0);
}

void compare_with_reference(struct ui *ui)
{
    int own = strings_find(&ui->bench->reference->samples, open_sample_name(ui->bench));
    open_comparison(ui, WITH_REFERENCE, MAX(own, 0));
}

static void open_steady_state(const struct action_call *call)
{
    compare_with_steady_state(call->ui);
}

static void take_next(const struct action_call *call)
{
    struct screen *screen = call->screen;
    enum source source = ((struct comparison *)screen->state)->source;
    if (source == WITH_STEADY_STATE)
        return;
    const struct expression *table =
        source == WITH_SAMPLE ? call->bench->study.expression : call->bench->reference;
    screen_outdate(screen);
    screen->subject = CLAMP(screen->subject + call->argument, 0, table->samples.count - 1);
}

static const struct action actions[] = {
    {{PRESS_RIGHT, 'l'},
     "next",
     "compare with the next sample or reference",
     take_next,
     .argument = 1},
    {{PRESS_LEFT, 'h'}, NULL, "compare with the previous one", take_next, .argument = -1},
    {.help = NULL},
};

const struct view compare_view = {
    .title = "Comparison",
    .state_size = sizeof(struct comparison),
    .opener_section = "Curating",
    .opener = {{'z'}, .help = "compare with the nearest steady state", .run = open_steady_state},
    .section = "In a comparison",
    .actions = actions,
    .enter_hint = "pin to the other's value",
    .build = build,
    .work = work,
    .release = release,
    .draw = draw,
    .choose = choose,
    .node_at = item_as_node};
