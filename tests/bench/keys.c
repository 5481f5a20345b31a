/* How long any key can keep the screen waiting, with many samples and with many nodes. It presses
 * every key of every screen, and lets background work go on meanwhile. */
#include <unistd.h>

#include "../driver.h"
#include "base/memory.h"
#include "timing.h"
#include "tui/views/views.h"

#define TICKS 40 /* of background work that are watched after a key */
#define SLOWEST_LISTED 3

struct watch {
    struct app *app;
    double last_paint;
    double wait; /* the longest between two paintings, since it was last reset */
};

static void note_paint(struct watch *watch)
{
    watch->wait = fmax(watch->wait, clock_seconds() - watch->last_paint);
    watch->last_paint = clock_seconds();
}

/* Work that holds the keys draws its bar, and is cancelled once that has been seen for a while. */
static bool show_bar(void *context, const char *task, double fraction)
{
    static int showings;
    (void)fraction;
    note_paint(context);
    return !task || ++showings % 20 != 0;
}

static void paint(struct watch *watch)
{
    app_draw(watch->app, 80, 24);
    note_paint(watch);
}

/* A key that comes just as a slice begins waits for that too, so the longest slice is added. */
static double time_keys(struct watch *watch, const char *keys)
{
    double slowest = 0;
    while (*keys) {
        int key = next_key(&keys);
        *watch = (struct watch){watch->app, clock_seconds(), 0};
        app_key(watch->app, key);
        paint(watch);
        double own = watch->wait;
        watch->wait = 0;
        for (int tick = 0; tick < TICKS && workbench_is_busy(&watch->app->bench); tick++) {
            app_tick(watch->app);
            paint(watch);
        }
        slowest = fmax(slowest, own + watch->wait);
    }
    return slowest * 1000;
}

static void return_to_graph(struct app *app)
{
    if (app->ui.prompt.question)
        app_key(app, PRESS_ESCAPE);
    workbench_stop_work(&app->bench);
    ui_open(&app->ui, &graph_view, 0);
    if (app->bench.quiz.guesses)
        app_key(app, 't');
    app->bench.place.next_beat = 0;
}

static void add_key(int key, struct text *script)
{
    bool is_character = key >= ' ' && key < PRESS_UP;
    if (is_character) {
        text_addf(script, "%c", key);
        return;
    }
    text_add(script, "<");
    name_key(key, script);
    text_add(script, ">");
}

/* The keys that open the entry's screen, then its own. NULL for those that would end the study. */
static char *script_for(const struct keymap_entry *entry)
{
    int key = entry->action->keys[0];
    if (key == 'q' || key == 'O' || key == CONTROL('l') ||
        (entry->only_in && !entry->only_in->opener.help && !entry->only_in->follows_steps))
        return NULL;
    struct text script = {0};
    if (entry->only_in && entry->only_in->opener.help)
        add_key(entry->only_in->opener.keys[0], &script);
    else if (entry->only_in && !entry->only_in->click)
        text_add(&script, "<Shift-Tab>");
    add_key(key, &script);
    return text_take(&script);
}

static struct strings list_scripts(const struct keymap *keymap)
{
    static const char *const sequences[] = {"/n1<Up><Enter>",
                                            "e<Up><Up><Enter>",
                                            "r/n0<Enter>R",
                                            "r/n0<Enter>y",
                                            "r!<Enter>",
                                            "M<Enter>/n1<Enter><Enter>u",
                                            "Hllll~ppu",
                                            "H~G",
                                            ";;f;",
                                            "C,",
                                            "C/?<Enter>",
                                            "r|",
                                            "<Shift-Tab>,",
                                            "H<PgDn><End>}}}}",
                                            "C/S9<Enter>fu",
                                            "w<Enter><Enter>y",
                                            "fW<Enter>y",
                                            "/n7<Enter>L | n1<Tab><Enter>yu",
                                            "/n0<Enter>EY!n17<Enter>oyu",
                                            "Z<Tab><Tab><Esc>",
                                            "ojjjjj<Enter>jj<Up><Enter>uu",
                                            "IA<Esc>nnrpp]F<Esc><Esc>H<Esc><Esc>uuu"};
    struct strings scripts = {0};
    for (int i = 0; i < keymap->count; i++) {
        char *script = script_for(&keymap->entries[i]);
        if (script)
            strings_add(&scripts, script);
        free(script);
    }
    for (int i = 0; i < COUNT_OF(sequences); i++)
        strings_add(&scripts, sequences[i]);
    return scripts;
}

/* Every tenth node also regulates n0, or is its target, which makes it a hub. */
static const char *write_model(int nodes)
{
    uint64_t seed = 2;
    struct text rules = {0};
    const char *random = random_bnet(&seed, nodes - 1), *second = find_folded(random, "\nn1,");
    text_add(&rules, "n0, n1");
    for (int node = 10; node < nodes - 1; node += 10)
        text_addf(&rules, " | n%d", node);
    text_add(&rules, second);
    const char *path = scratch_file("model.bnet", rules.data);
    text_free(&rules);
    return path;
}

static void time_study(int nodes, int samples)
{
    const char *path = write_model(nodes);
    struct model *model = model_from_file(path);
    struct watch watch = {
        .app = drive_files(path, write_table(model, MAX(nodes, 2000), samples), 0.2)};
    model_free(model);
    watch.app->ui.progress =
        (struct progress){show_bar, &watch, .quiet = BAR_QUIET_SECONDS, .pause = BAR_PAUSE_SECONDS};
    double repaint = time_keys(&watch, "\f");
    struct strings scripts = list_scripts(&watch.app->keymap);
    double *times = NEW(double, scripts.count);
    for (int i = 0; i < scripts.count; i++) {
        times[i] = time_keys(&watch, scripts.items[i]);
        return_to_graph(watch.app);
    }
    report(keep(string_format("%d nodes, %d samples: median of %d key scripts", nodes, samples,
                              scripts.count)),
           quantile(times, scripts.count, 0.5), "repaint", repaint);
    report("  a step", time_keys(&watch, "gnnnnnnbbb"), "repaint", repaint);
    press("H");
    report("  scrolling the heatmap", time_keys(&watch, "lllljjjj}}<PgDn>"), "repaint", repaint);
    for (int rank = 0; rank < SLOWEST_LISTED; rank++) {
        int slowest = 0;
        for (int i = 0; i < scripts.count; i++)
            slowest = times[i] > times[slowest] ? i : slowest;
        report(keep(string_format("  slowest: %.32s", scripts.items[slowest])), times[slowest],
               "repaint", repaint);
        times[slowest] = 0;
    }
    free(times);
    strings_free(&scripts);
}

int main(void)
{
    setenv("BINSTEP_SOURCE", keep(realpath(source_path("."), NULL)), 1);
    require(chdir(scratch_path(".")) == 0);
    time_study(100, 10000);
    time_study(10000, 20);
    return 0;
}
