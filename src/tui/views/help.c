/* Every action with its keys, those of the screen below first. Any can be run from here. */
#include <string.h>

#include "base/memory.h"
#include "tui/ui.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

struct help {
    const struct keymap *keymap;
    const struct view *below;
};

struct row {
    const struct keymap_entry *entry;
    bool is_heading;
};

static void build(struct screen *screen, struct workbench *bench)
{
    (void)bench;
    const struct help *help = screen->state;
    struct row *rows = screen->items = NEW(struct row, 2 * help->keymap->count);
    const char *section = "";
    for (int others = 0; others < 2; others++)
        for (int i = 0; i < help->keymap->count; i++) {
            const struct keymap_entry *entry = &help->keymap->entries[i];
            bool is_own = help->below && entry->only_in == help->below;
            if (is_own == others)
                continue;
            if (strcmp(entry->section, section) != 0)
                rows[screen->list.count++] = (struct row){entry, true};
            rows[screen->list.count++] = (struct row){entry, false};
            section = entry->section;
        }
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int position)
{
    (void)bench;
    const struct row *row = &((const struct row *)screen->items)[position];
    if (row->is_heading) {
        draw_text(line, 0, 0, ROLE_PLAIN | STYLE_BOLD, row->entry->section);
        return;
    }
    struct text keys = {0};
    action_name_keys(row->entry->action, true, &keys);
    draw_text(line, 1, 0, ROLE_ACCENT | STYLE_BOLD, text_string(&keys));
    draw_text(line, 12, 0, ROLE_PLAIN, row->entry->action->help);
    text_free(&keys);
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    pane =
        draw_footnote(pane, 2,
                      "PgDn for more. Teaching: a t. Curating: C v F M w W. Debugging: ! y R E.\n"
                      "'binstep tutorial' teaches the method, and 'man binstep' has the rest.");
    list_draw(screen, bench, pane, NULL, paint);
}

static void choose(const struct action_call *call)
{
    struct ui *ui = call->ui;
    struct row row = ((const struct row *)call->screen->items)[call->screen->list.cursor];
    if (row.is_heading)
        return;
    ui_pop(ui);
    if (keymap_reaches(row.entry, ui_top(ui)->view, ui->bench->study.model))
        ui_run(ui, row.entry);
    else
        ui_say(ui, "that key works %s",
               row.entry->only_in ? "on its own screen" : "once a model is open");
}

static void open_help(const struct action_call *call)
{
    struct ui *ui = call->ui;
    if (call->screen->view == &help_view)
        return;
    struct help help = {ui->keymap, ui->overlay_count > 0 ? call->screen->view : NULL};
    *(struct help *)ui_push(ui, &help_view, 0)->state = help;
}

const struct view help_view = {
    .title = "Help",
    .state_size = sizeof(struct help),
    .opener_section = "Getting about",
    .opener = {{'?'}, "help", "this help; Enter runs an action", open_help, .needs = NEEDS_NOTHING},
    .enter_hint = "do it",
    .is_dialog = true,
    .build = build,
    .draw = draw,
    .choose = choose};
