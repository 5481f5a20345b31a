/* Single changes that would mend the confusion at the screen's subject. */
#include "base/memory.h"
#include "method/repair.h"
#include "tui/change.h"

static void build(struct app *app, struct screen *screen)
{
    struct repairs *repairs = screen->state;
    struct evidence evidence = solution_evidence(&app->solution, &app->study);
    *repairs = repairs_find(&evidence, &app->study.session.settings.parameters, screen->subject,
                            &app->progress);
    screen->count = repairs->count;
}

static void release(struct screen *screen)
{
    repairs_free(screen->state);
}

static char *describe(const struct app *app, const struct repair *repair)
{
    const char *name = app_name(app, repair->node);
    if (repair->kind == REPAIR_IGNORE)
        return string_format("ignore the measurement of %s", name);
    if (repair->kind == REPAIR_PIN)
        return repair->pin == NA ? string_format("unpin %s", name)
                                 : string_format("pin %s to %d", name, repair->pin);
    const struct edge *edge = &repair->edge;
    bool removes = edge->sign == SIGN_NONE;
    return string_format(
        "%s %s %s %s", removes ? "switch off" : "flip to", name,
        arrow_of(removes ? graph_edge(app->study.graph, edge->source, edge->target)->sign
                         : edge->sign),
        app_name(app, edge->target));
}

static void paint(struct app *app, struct screen *screen, struct pane line, int row)
{
    const struct repair *repair = &((struct repairs *)screen->state)->items[row];
    char *text = describe(app, repair);
    int x = draw_textf(line, 0, 0, ROLE_PLAIN, "%-6s %7d %9d %7d  ",
                       repair->resolves ? "mended" : "stays", repair->removed, repair->disturbed,
                       repair->cycling);
    draw_fitted(line, x, 0, line.width - x, ROLE_PLAIN, text);
    free(text);
}

static void draw(struct app *app, struct screen *screen, struct pane pane)
{
    const struct repairs *repairs = screen->state;
    struct text text = {0};
    text_addf(&text, "%d of %d changes near %s help.", repairs->count, repairs->tried,
              app_name(app, screen->subject));
    int changes = 0;
    for (int node = 0; repairs->count > 0 && node < app_node_count(app); node++) {
        value_t before = app->solution.trace.profile[node],
                after = repairs->items[screen->cursor].profile[node];
        if (before != after && changes++ < 40)
            text_addf(&text, "%s%s %s→%s", changes == 1 ? " This one gives: " : ", ",
                      app_name(app, node), value_name(before), value_name(after));
    }
    text_add(&text, repairs->count > 0 && changes == 0 ? " This one changes no final value." : "");
    pane = draw_footnote(pane, 3, text.data);
    text_free(&text);
    draw_text(pane, 2, 0, ROLE_PLAIN | STYLE_BOLD, "this   confusions  values   nodes");
    list_draw(app, screen, pane_part(pane, 0, 1, pane.width, pane.height),
              "one    removed disturbed cycling  change", paint);
}

static void decline(struct app *app)
{
    int target = app->prompt.number;
    change_abandon(app);
    app_push(app, &repairs_view, target);
}

static void conclude(struct app *app, const char *key)
{
    if (*key == 'y')
        change_commit(app, "%s", app->prompt.subject);
    else
        decline(app);
}

/* Makes the change and shows its outcome on the graph, but leaves it to be confirmed. */
static void choose(struct app *app, struct screen *screen)
{
    static const struct question question = {"yn", .answer = conclude, .cancel = decline};
    struct repair repair = ((struct repairs *)screen->state)->items[screen->cursor];
    struct prompt *prompt = &app->prompt;
    prompt->number = screen->subject;
    free(prompt->subject);
    prompt->subject = describe(app, &repair);
    char *note = string_format(NOTE_REPAIR "%s", app_name(app, screen->subject));

    change_begin(app);
    struct decision ignoring =
        study_key(&app->study, DECISION_IGNORE, app->solution.sample, repair.node);
    ignoring.note = note;
    if (repair.kind == REPAIR_PIN)
        edit_pin(app, repair.node, repair.pin, note);
    else if (repair.kind == REPAIR_EDGE)
        edit_edge(app, repair.edge, note);
    else
        session_decide(&app->study.session, ignoring);
    free(note);
    app_pop_all(app);
    cursor_go_to_step(&app->cursor, app->cursor.steps.count);
    app_select(app, prompt->number);
    if (change_preview(app))
        prompt_ask(prompt, &question, NULL, "Preview: %s%s. Apply it? y yes, n no", prompt->subject,
                   repair.kind == REPAIR_EDGE ? ", in every sample" : "");
}

/* For a node that a confusion resets, the place to mend is that confusion's target. */
void repairs_open(struct app *app, int unused)
{
    (void)unused;
    const struct trace *trace = &app->solution.trace;
    bool *confused = NEW(bool, app_node_count(app));
    find_confused(app->study.graph, trace, confused);
    int last = trace_last_confusion(trace, app->selected);
    if (confused[app->selected] || last >= 0)
        app_push(app, &repairs_view,
                 confused[app->selected] ? app->selected : trace->confusions[last].target);
    else
        app_say(app, "%s is in no confusion; ! lists the problems", app_name(app, app->selected));
    free(confused);
}

const struct view repairs_view = {
    "Repairs", sizeof(struct repairs), "preview", build, release, draw, choose, NULL};
