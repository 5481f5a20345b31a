#include "tui/views/edit_preview.h"

#include "base/memory.h"
#include "model/edit.h"
#include "session/edits.h"
#include "session/forecast.h"
#include "tui/change.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

#define RULE_SHOWN 400 /* bytes */

struct edit_preview {
    struct model_edit edit; /* owns its rule */
    const char *note;
    struct forecast forecast;
    struct error trouble;
};

/* The edit was checked on opening, and the study has not changed since. */
static struct patch patch_of(const struct edit_preview *preview, const struct study *study,
                             const char *note)
{
    struct patch patch = {0};
    struct error error;
    edit_regulation(&patch, study, &preview->edit, note, &error);
    return patch;
}

static void build(struct screen *screen, struct workbench *bench)
{
    struct edit_preview *preview = screen->state;
    struct patch patch = patch_of(preview, &bench->study, NULL);
    preview->forecast = forecast_start(&bench->study, &patch, preview->edit.target);
    screen->items = NEW(int, node_count(bench));
}

static void work(struct screen *screen, struct workbench *bench, struct progress *progress)
{
    struct edit_preview *preview = screen->state;
    struct error error;
    if (!forecast_run(&preview->forecast, &bench->study, bench->solution.sample, progress,
                      &error) &&
        !(progress && progress->cancelled))
        preview->trouble = error;
}

static void release(struct screen *screen)
{
    forecast_free(&((struct edit_preview *)screen->state)->forecast);
}

static void close_preview(struct screen *screen)
{
    free((char *)((struct edit_preview *)screen->state)->edit.rule);
}

/* Those that change in the open sample come first. */
static void list_changed_nodes(struct screen *screen, const struct workbench *bench)
{
    const struct forecast *forecast = &((const struct edit_preview *)screen->state)->forecast;
    int *rows = screen->items;
    screen->list.count = 0;
    for (int here = 1; forecast->tried > 0 && here >= 0; here--)
        for (int i = 0; i < node_count(bench); i++) {
            int node = bench->study.graph->order[i];
            bool changes_here = forecast->first_was[node] != forecast->first_is[node];
            if (forecast->changes[node] > 0 && changes_here == here)
                rows[screen->list.count++] = node;
        }
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int row)
{
    const struct forecast *forecast = &((const struct edit_preview *)screen->state)->forecast;
    int node = item_as_node(screen, row), x = draw_value(line, 0, 0, forecast->first_was[node]);
    if (forecast->first_was[node] != forecast->first_is[node])
        draw_value(line, draw_text(line, x, 0, ROLE_PLAIN, "→") + 1, 0, forecast->first_is[node]);
    x = draw_textf(line, 12, 0, ROLE_PLAIN, "%16d  ", forecast->changes[node]);
    draw_fitted(line, x, 0, line.width - x, ROLE_PLAIN, node_name(bench, node));
}

static int draw_rule(struct pane pane, int y, const char *label, const struct model *model,
                     int node)
{
    struct text text = {0};
    if (model->nodes[node].rule)
        model_describe_rule(model, node, RULE_SHOWN, &text);
    else if (in_degree(model->graph, node) == 0)
        text_add(&text, "an input");
    else
        FOR_REGULATORS (edge, model->graph, node)
            text_addf(&text, "%s %s  ", model->nodes[edge->source].name, arrow_of(edge->sign));
    draw_text(pane, 1, y, ROLE_FAINT, label);
    int rows = MIN(wrapped_height(pane.canvas, pane.width - 11, text.data), pane.height / 5);
    draw_paragraph(pane_part(pane, 10, y, pane.width - 11, rows), 0, 0, ROLE_PLAIN, text.data);
    text_free(&text);
    return y + rows;
}

static int draw_tallies(struct pane pane, int y, const struct workbench *bench,
                        const struct forecast *forecast)
{
    const struct forecast_counts *before = &forecast->before, *after = &forecast->after;
    const struct {
        const char *what;
        long before, after;
        bool applies;
    } rows[] = {
        {"samples at odds with this rule", before->target_broken, after->target_broken, true},
        {"the same by belief, which decides every node", before->target_belied,
         after->target_belied, forecast->asks_belief},
        {"broken rules in all", before->broken, after->broken,
         model_has_rules(forecast->fork.model)},
        {"confusions", before->confused, after->confused, true},
        {"values left NA", before->missing, after->missing, before->missing + after->missing > 0}};
    int samples = study_sample_count(&bench->study);
    int x = draw_textf(pane, 2, y, STYLE_BOLD | ROLE_PLAIN, "before     after  in %d sample%s",
                       forecast->tried, plural(forecast->tried));
    if (forecast->tried < samples)
        x = draw_textf(pane, x, y, ROLE_ACCENT, " of %d so far", samples);
    draw_textf(pane, x, y++, ROLE_PLAIN, "; the profile changes in %d", forecast->changed);
    for (int i = 0; i < COUNT_OF(rows); i++)
        if (rows[i].applies)
            draw_textf(pane, 0, y++, rows[i].after > rows[i].before ? ROLE_WARNING : ROLE_PLAIN,
                       "%8ld %9ld  %s", rows[i].before, rows[i].after, rows[i].what);
    return y;
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    const struct edit_preview *preview = screen->state;
    const struct forecast *forecast = &preview->forecast;
    struct text text = {0};
    model_describe_edit(bench->study.model, &preview->edit, &text);
    draw_paragraph(pane_part(pane, 1, 0, pane.width - 2, 1), 0, 0, ROLE_ACTIVE | STYLE_BOLD,
                   text.data);
    text_free(&text);
    int y = draw_rule(pane, 1, "was", bench->study.model, forecast->target);
    y = draw_rule(pane, y, "will be", forecast->fork.model, forecast->target) + 1;
    if (*preview->trouble.message) {
        draw_wrapped(pane, 1, y, ROLE_WARNING, preview->trouble.message);
        return;
    }
    y = draw_tallies(pane, y, bench, forecast) + 1;
    list_changed_nodes(screen, bench);
    if (screen->list.count > 0)
        list_draw(screen, bench, pane_part(pane, 0, y, pane.width, pane.height),
                  "this sample  samples changed  node", paint);
}

static void apply(struct ui *ui, const char *note)
{
    const struct edit_preview *preview = ui_top(ui)->state;
    struct workbench *bench = ui->bench;
    struct text label = {0};
    model_describe_edit(bench->study.model, &preview->edit, &label);
    struct patch patch = patch_of(preview, &bench->study, note);
    workbench_select(bench, preview->edit.target);
    ui_pop(ui);
    ui_say(ui, "that is the rule already");
    if (change_commit(ui, &patch, "%s", label.data))
        text_add(&ui->message, "; w writes the model");
    text_free(&label);
}

static void decline(struct ui *ui, void *context)
{
    (void)context;
    ui_pop(ui);
}

static void apply_with_note(struct ui *ui, void *context, const char *note)
{
    (void)context;
    apply(ui, note);
}

static void scroll(struct ui *ui, void *context, int direction)
{
    (void)context;
    ui_move_cursor(ui, -direction);
}

static bool adds_regulator(const struct model_edit *edit)
{
    return edit->kind == EDIT_ADD || edit->kind == EDIT_ADD_OTHERWISE;
}

static void take_answer(struct ui *ui, void *context, const char *key)
{
    static const struct question for_note = {.answer = apply_with_note, .cancel = decline};
    const struct edit_preview *preview = ui_top(ui)->state;
    struct model_edit edit = preview->edit;
    const char *note = preview->note;
    if (*key == 'y') {
        apply(ui, note);
    } else if (*key == 'm') {
        prompt_ask(&ui->prompt, &for_note, NULL, note, "Why this edit?");
    } else {
        decline(ui, context);
        edit.kind = edit.kind == EDIT_ADD ? EDIT_ADD_OTHERWISE : EDIT_ADD;
        if (*key == 'o')
            preview_edit(ui, edit, note);
    }
}

void preview_edit(struct ui *ui, struct model_edit edit, const char *note)
{
    struct patch patch = {0};
    struct error error;
    bool ok = edit_regulation(&patch, &ui->bench->study, &edit, NULL, &error);
    patch_free(&patch);
    if (!ok) {
        ui_warn(ui, "%s", error.message);
        return;
    }
    edit.rule = edit.rule ? xstrdup(edit.rule) : NULL;
    struct edit_preview *preview = ui_open(ui, &preview_view, edit.target)->state;
    preview->edit = edit;
    preview->note = note;
    static const struct question questions[] = {
        {"ymn", .answer = take_answer, .cancel = decline, .nudge = scroll},
        {"ymno", .answer = take_answer, .cancel = decline, .nudge = scroll}};
    prompt_ask(&ui->prompt, &questions[adds_regulator(&edit)], NULL, NULL,
               "Apply it? y yes, m yes with a note, n no%s",
               adds_regulator(&edit) ? ", o switch between AND and OR" : "");
}

const struct view preview_view = {.title = "Preview",
                                  .state_size = sizeof(struct edit_preview),
                                  .is_dialog = true,
                                  .build = build,
                                  .work = work,
                                  .release = release,
                                  .close = close_preview,
                                  .draw = draw};
