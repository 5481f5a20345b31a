/* Every action with its keys, those of the screen at hand first. Any can be found by its words,
 * and run from here. */
#include <string.h>

#include "base/memory.h"
#include "tui/ui.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

struct help {
    const struct keymap *keymap;
    const struct view *below;
    bool has_study;
};

struct row {
    const struct keymap_entry *entry;
    bool is_heading;
};

enum nearness { OWN, GENERAL, ELSEWHERE };

static enum nearness nearness(const struct help *help, const struct keymap_entry *entry)
{
    if (entry->only_in == help->below)
        return OWN;
    return keymap_reaches(entry, help->below, help->has_study) ? GENERAL : ELSEWHERE;
}

static bool has_every_word(const struct keymap_entry *entry, const char *search)
{
    char *words = xstrdup(search);
    bool has_all = true;
    for (char *rest = words; has_all && rest;) {
        const char *word = strsep(&rest, " ");
        has_all = find_folded(entry->action->help, word) || find_folded(entry->section, word);
    }
    free(words);
    return has_all;
}

/* Among the results of a search, those that start with its text come first. */
static void add_matches(struct screen *screen, enum nearness wanted)
{
    const struct help *help = screen->state;
    const char *search = screen->list.search;
    struct row *rows = screen->items;
    for (int starts_so = 1; starts_so >= 0; starts_so--)
        for (int i = 0; i < help->keymap->count; i++) {
            const struct keymap_entry *entry = &help->keymap->entries[i];
            const char *words = entry->action->help;
            if (nearness(help, entry) == wanted && has_every_word(entry, search) &&
                (find_folded(words, search) == words) == starts_so)
                rows[screen->list.count++] = (struct row){entry, false};
        }
}

static void add_sections(struct screen *screen, enum nearness wanted)
{
    const struct help *help = screen->state;
    struct row *rows = screen->items;
    const char *section = "";
    for (int i = 0; i < help->keymap->count; i++) {
        const struct keymap_entry *entry = &help->keymap->entries[i];
        if (nearness(help, entry) != wanted)
            continue;
        if (strcmp(entry->section, section) != 0)
            rows[screen->list.count++] = (struct row){entry, true};
        rows[screen->list.count++] = (struct row){entry, false};
        section = entry->section;
    }
}

static void build(struct screen *screen, struct workbench *bench)
{
    (void)bench;
    screen->items = NEW(struct row, 2 * ((const struct help *)screen->state)->keymap->count);
    for (enum nearness wanted = OWN; wanted <= ELSEWHERE; wanted++)
        (*screen->list.search ? add_matches : add_sections)(screen, wanted);
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int position)
{
    (void)bench;
    const struct row *row = &((const struct row *)screen->items)[position];
    enum nearness how_near = nearness(screen->state, row->entry);
    if (row->is_heading) {
        draw_text(line, 0, 0, ROLE_PLAIN | STYLE_BOLD,
                  how_near == OWN ? "On this screen" : row->entry->section);
        return;
    }
    struct text keys = {0};
    action_name_keys(row->entry->action, true, &keys);
    draw_text(line, 1, 0, ROLE_ACCENT | STYLE_BOLD, text_string(&keys));
    int x = draw_text(line, 12, 0, how_near == ELSEWHERE ? ROLE_FAINT : ROLE_PLAIN,
                      row->entry->action->help);
    if (*screen->list.search && how_near == ELSEWHERE && row->entry->only_in)
        draw_textf(line, x + 1, 0, ROLE_FAINT, "(%s)", row->entry->only_in->title);
    text_free(&keys);
}

static void explain(const struct screen *screen, const struct workbench *bench,
                    struct side_pane *side)
{
    (void)screen, (void)bench;
    side_text(side, ROLE_PLAIN,
              "'binstep tutorial' teaches the method, and 'man binstep' has the rest.");
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    list_draw(screen, bench, pane, NULL, paint);
    if (screen->list.count == 0)
        draw_text(pane, 2, 0, ROLE_FAINT, "No action has those words.");
}

/* An action of another screen would act on rows that are not shown, so this goes there first. */
static void go_to_its_screen(struct ui *ui, const struct keymap_entry *entry)
{
    const struct view *view = entry->only_in;
    for (int page = 0; page < ui->page_count; page++)
        if (ui->pages[page].view == view)
            ui_open(ui, view, 0);
    if (ui_top(ui)->view != view && view->opener.help)
        ui_run(ui, &(struct keymap_entry){.action = &view->opener, .opens = view});
    struct text keys = {0};
    action_name_keys(entry->action, false, &keys);
    if (ui_top(ui)->view == view)
        ui_say(ui, "here, press %s: %s", keys.data, entry->action->help);
    else
        ui_say(ui, "that key works on its own screen: %s", view->title);
    text_free(&keys);
}

static void run_row(struct ui *ui)
{
    const struct screen *screen = ui_top(ui);
    if (screen->list.count == 0)
        return;
    struct row row = ((const struct row *)screen->items)[screen->list.cursor];
    if (row.is_heading)
        return;
    ui_pop(ui);
    if (keymap_reaches(row.entry, ui_top(ui)->view, ui->bench->study.model))
        ui_run(ui, row.entry);
    else if (ui->bench->study.model && row.entry->only_in)
        go_to_its_screen(ui, row.entry);
    else
        ui_say(ui, "that key works %s",
               ui->bench->study.model ? "outside this dialog" : "once a model is open");
}

static void choose(const struct action_call *call)
{
    run_row(call->ui);
}

static void open_help(const struct action_call *call)
{
    struct ui *ui = call->ui;
    struct help help = {ui->keymap, call->screen->view, ui->bench->study.model != NULL};
    if (call->screen->view != &help_view)
        *(struct help *)ui_open(ui, &help_view, 0)->state = help;
}

static void ask_for_action(const struct action_call *call)
{
    open_help(call);
    ui_search(call->ui, "Do what? (words; Enter runs the row)", run_row);
}

static const struct action actions[] = {
    {{'/'}, "find", "help: search it", .run = ask_for_action},
    {.help = NULL},
};

static const struct action general_actions[] = {
    {{':'},
     NULL,
     "find any action by its words, and run it",
     ask_for_action,
     .needs = NEEDS_NOTHING},
    {.help = NULL},
};

const struct view help_view = {
    .title = "Help",
    .pane_rows = 1,
    .state_size = sizeof(struct help),
    .opener_section = "Getting about",
    .opener = {{'?'}, "help", "this help; Enter runs an action", open_help, .needs = NEEDS_NOTHING},
    .other_openers = general_actions,
    .section = "In the help and the file picker",
    .actions = actions,
    .enter_hint = "do it",
    .is_dialog = true,
    .build = build,
    .draw = draw,
    .explain = explain,
    .choose = choose};
