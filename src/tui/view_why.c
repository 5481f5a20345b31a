/* The causes of the subject's value at the cursor, as a tree down to measurements and pins. */
#include "base/memory.h"
#include "method/chain.h"
#include "tui/moving.h"

#define DEEPEST_INDENT 12

static void build(struct app *app, struct screen *screen)
{
    struct account account = app_account(app);
    struct moment moment = app_moment(app);
    screen->items = chain_build(&account, &moment, screen->subject, &screen->count);
}

static const struct link *link_at(const struct screen *screen, int row)
{
    return &((const struct link *)screen->items)[row];
}

static int node_of(const struct screen *screen, int row)
{
    return link_at(screen, row)->node;
}

static void describe(const struct app *app, const struct link *link, struct text *out)
{
    struct account account = app_account(app);
    struct moment moment = app_moment(app);
    if (link->event < 0 || link->depth == 0) {
        explain_node(&account, &moment, link->node, false, out);
        return;
    }
    const struct event *event = &account.trace->events[link->event];
    text_add(out, event->cause == CAUSE_EXTREME ? "measured: " : "");
    explain_event(&account, event, out);
}

static void paint(struct app *app, struct screen *screen, struct pane line, int row)
{
    const struct link *link = link_at(screen, row);
    const struct event *event = link->event < 0 ? NULL : &app->solution.trace.events[link->event];
    int x = 2 * MIN(link->depth, DEEPEST_INDENT);
    if (link->depth > 0)
        draw_text(line, x - 2, 0, ROLE_FAINT, "└");
    x = draw_fitted(line, x, 0, name_column(app, screen->rows), ROLE_PLAIN | STYLE_BOLD,
                    app_name(app, link->node));
    x = draw_value(line, x + 1, 0, event ? event->to : NA);
    if (event)
        x = draw_textf(line, x, 0, ROLE_FAINT, "step %d ",
                       steps_find_event(&app->cursor.steps, link->event));
    struct text text = {0};
    describe(app, link, &text);
    draw_paragraph(line, x, 0,
                   link->repeat                          ? ROLE_FAINT
                   : event && event->phase == PHASE_INIT ? ROLE_ACTIVE
                                                         : ROLE_PLAIN,
                   link->repeat ? "as above" : text.data);
    text_free(&text);
}

static void draw(struct app *app, struct screen *screen, struct pane pane)
{
    const struct link *link = link_at(screen, screen->cursor);
    struct text text = {0};
    text_addf(&text, "%s (", app_name(app, link->node));
    describe_measurement(app, link->node, &text);
    text_add(&text, "): ");
    describe(app, link, &text);
    list_draw(app, screen, draw_footnote(pane, 3, text.data), NULL, paint);
    text_free(&text);
}

static void choose(struct app *app, struct screen *screen)
{
    struct link link = *link_at(screen, screen->cursor);
    if (link.event >= 0) {
        show_event(app, link.event, link.node);
    } else {
        app_pop_all(app);
        app_select(app, link.node);
    }
}

const struct view why_view = {
    "Why", 0, "go to the step", .build = build, .draw = draw, .choose = choose, .node_of = node_of};
