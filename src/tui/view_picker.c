/* Browsing for a file. It stays open until whoever asked has accepted one. */
#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "tui/views.h"

struct picker {
    const char *wanted;
    void (*picked)(struct app *app, const char *path);
    char folder[4096];
    struct strings names; /* folders first, each ending in '/' */
};

static void build(struct app *app, struct screen *screen)
{
    (void)app;
    struct picker *picker = screen->state;
    struct strings names = {0};
    path_list(picker->folder, &names);
    strings_add(&picker->names, "../");
    for (int files = 0; files < 2; files++)
        for (int i = 0; i < names.count; i++) {
            char *path = string_format("%s/%s%s", picker->folder, names.items[i], files ? "" : "/");
            if (path_is_folder(path) != files)
                strings_add(&picker->names, path + strlen(picker->folder) + 1);
            free(path);
        }
    strings_free(&names);
    screen->count = picker->names.count;
}

static void release(struct screen *screen)
{
    strings_free(&((struct picker *)screen->state)->names);
}

static void paint(struct app *app, struct screen *screen, struct pane line, int row)
{
    (void)app;
    const char *name = ((struct picker *)screen->state)->names.items[row];
    draw_text(line, 0, 0, ends_with(name, "/") ? ROLE_ACCENT : ROLE_PLAIN, name);
}

static void draw(struct app *app, struct screen *screen, struct pane pane)
{
    const struct picker *picker = screen->state;
    char *heading = string_format("Choose %s", picker->wanted);
    list_draw(app, screen, draw_footnote(pane, 1, picker->folder), heading, paint);
    free(heading);
}

static void visit(struct app *app, const char *path)
{
    struct screen *screen = app_screen(app);
    struct picker *picker = screen->state;
    char *real = path_is_folder(path) ? realpath(path, NULL) : NULL;
    if (real) {
        snprintf(picker->folder, sizeof picker->folder, "%s", real);
        screen->stale = true;
        screen->cursor = 0;
    } else if (strcmp(path, "-") != 0) {
        picker->picked(app, path);
    }
    free(real);
}

static void visit_name(struct app *app, const char *name)
{
    const struct picker *picker = app_screen(app)->state;
    char *path = *name == '/' ? xstrdup(name) : string_format("%s/%s", picker->folder, name);
    visit(app, path);
    free(path);
}

static void choose(struct app *app, struct screen *screen)
{
    visit_name(app, ((struct picker *)screen->state)->names.items[screen->cursor]);
}

void picker_type(struct app *app, int unused)
{
    (void)unused;
    static const struct question question = {.is_path = true, .answer = visit_name};
    char *start = string_format("%s/", ((struct picker *)app_screen(app)->state)->folder);
    prompt_ask(&app->prompt, &question, start, "Path (Tab completes):");
    free(start);
}

/* If the picker is open already, it stays in its folder. */
void picker_open(struct app *app, const char *wanted,
                 void (*picked)(struct app *app, const char *path))
{
    bool is_open = app_screen(app)->view == &picker_view;
    struct picker *picker = (is_open ? app_screen(app) : app_push(app, &picker_view, 0))->state;
    picker->wanted = wanted;
    picker->picked = picked;
    if (!is_open)
        visit(app, ".");
}

const struct view picker_view = {
    "Files", sizeof(struct picker), "open", build, release, draw, choose, NULL};
