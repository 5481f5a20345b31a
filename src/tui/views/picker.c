#include "tui/views/picker.h"

#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "base/utf8.h"
#include "tui/key.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

#define THIS_FOLDER "./"

struct picker {
    char *wanted;
    picked_function *picked;
    bool takes_folder;
    void *context;
    void (*release_context)(void *context);

    char *folder;
    struct strings entries; /* folders first, each ending in '/' */
};

/* The items are positions among the entries. */
static const char *name_at(const struct screen *screen, int row)
{
    const struct picker *picker = screen->state;
    return picker->entries.items[((const int *)screen->items)[row]];
}

static void enter_folder(struct screen *screen, const char *folder)
{
    struct picker *picker = screen->state;
    struct strings names = {0}, files = {0};
    screen_outdate(screen);
    screen->list.cursor = 0;
    *screen->list.search = '\0';
    replace_string(&picker->folder, folder);
    strings_free(&picker->entries);
    strings_add(&picker->entries, "../");
    strings_add(&picker->entries, THIS_FOLDER);
    path_list(folder, &names);
    for (int i = 0; i < names.count; i++) {
        char *path = string_format("%s/%s/", folder, names.items[i]);
        if (path_is_folder(path))
            strings_add(&picker->entries, path + strlen(folder) + 1);
        else
            strings_add(&files, names.items[i]);
        free(path);
    }
    strings_extend(&picker->entries, &files);
    strings_free(&files);
    strings_free(&names);
}

static void build(struct screen *screen, struct workbench *bench)
{
    (void)bench;
    const struct picker *picker = screen->state;
    int *rows = screen->items = NEW(int, picker->entries.count);
    for (int i = 0; i < picker->entries.count; i++) {
        const char *name = picker->entries.items[i];
        if (find_folded(name, screen->list.search) &&
            (picker->takes_folder || strcmp(name, THIS_FOLDER) != 0))
            rows[screen->list.count++] = i;
    }
}

static void close_picker(struct screen *screen)
{
    struct picker *picker = screen->state;
    if (picker->context)
        picker->release_context(picker->context);
    free(picker->wanted);
    free(picker->folder);
    strings_free(&picker->entries);
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int row)
{
    (void)bench;
    const char *name = name_at(screen, row);
    int x = draw_text(line, 0, 0, ends_with(name, "/") ? ROLE_ACCENT : ROLE_PLAIN, name);
    if (strcmp(name, THIS_FOLDER) == 0)
        draw_text(line, x + 2, 0, ROLE_FAINT, "this whole folder, with a file for each sample");
}

static void explain(const struct screen *screen, const struct workbench *bench,
                    struct side_pane *side)
{
    (void)bench;
    side_text(side, ROLE_PLAIN, "%s", ((const struct picker *)screen->state)->folder);
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    const struct picker *picker = screen->state;
    char *heading = string_format("Choose %s", picker->wanted);
    list_draw(screen, bench, pane, heading, paint);
    free(heading);
    if (*screen->list.search)
        text_addf(&screen->caption, "%d with '%s'", screen->list.count, screen->list.search);
}

static bool type(const struct action_call *call, int key)
{
    struct screen *screen = call->screen;
    char *search = screen->list.search, bytes[5];
    size_t length = strlen(search);
    if (key == PRESS_BACKSPACE) {
        while (length > 0 && (search[--length] & 0xc0) == 0x80)
            continue;
        search[length] = '\0';
    } else if (length + sizeof bytes < sizeof screen->list.search) {
        memcpy(search + length, bytes, (size_t)utf8_encode((uint32_t)key, bytes) + 1);
    }
    screen->list.cursor = 0;
    screen_outdate(screen);
    return true;
}

/* Whoever is handed a file may close the picker. */
static void visit(struct ui *ui, void *context, const char *name)
{
    (void)context;
    struct screen *screen = ui_top(ui);
    const struct picker *picker = screen->state;
    bool takes_this = picker->takes_folder && strcmp(name, THIS_FOLDER) == 0;
    char *path = *name == '/' ? xstrdup(name) : string_format("%s/%s", picker->folder, name);
    char *folder = path_is_folder(path) ? realpath(path, NULL) : NULL;
    if (folder && !takes_this)
        enter_folder(screen, folder);
    else
        picker->picked(ui, picker->context, folder ? folder : path);
    free(folder);
    free(path);
}

static void choose(const struct action_call *call)
{
    visit(call->ui, NULL, name_at(call->screen, call->screen->list.cursor));
}

static void ask_for_path(const struct action_call *call)
{
    static const struct question question = {.is_path = true, .answer = visit};
    char *start = string_format("%s/", ((struct picker *)call->screen->state)->folder);
    prompt_ask(&call->ui->prompt, &question, NULL, start, "Path (Tab completes):");
    free(start);
}

void picker_open(struct ui *ui, void *context, void (*release)(void *context))
{
    struct screen *screen = ui_open(ui, &picker_view, 0);
    *(struct picker *)screen->state =
        (struct picker){.context = context, .release_context = release};
    char *here = realpath(".", NULL);
    enter_folder(screen, here ? here : "/");
    free(here);
}

void picker_ask(struct ui *ui, const char *wanted, picked_function *picked, bool takes_folder)
{
    struct screen *screen = ui_top(ui);
    struct picker *picker = screen->state;
    replace_string(&picker->wanted, wanted);
    picker->picked = picked;
    picker->takes_folder = takes_folder;
    *screen->list.search = '\0';
    screen->list.cursor = 0;
    screen_outdate(screen);
}

static const struct action actions[] = {
    {{'/'}, "type a path", "files: type a path", .run = ask_for_path},
    {.help = NULL},
};

const struct view picker_view = {.title = "Files",
                                 .pane_rows = 2,
                                 .state_size = sizeof(struct picker),
                                 .section = "In the help and the file picker",
                                 .actions = actions,
                                 .enter_hint = "open",
                                 .is_dialog = true,
                                 .build = build,
                                 .close = close_picker,
                                 .draw = draw,
                                 .explain = explain,
                                 .choose = choose,
                                 .type = type};
