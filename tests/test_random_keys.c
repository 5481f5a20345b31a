/* A monkey at the keyboard. It is worth most under the sanitizers. */
#include <unistd.h>

#include "base/memory.h"
#include "base/utf8.h"
#include "driver.h"
#include "tui/actions.h"
#include "tui/key.h"

static int random_key(uint64_t *seed, const struct app *app)
{
    static const int common[] = {PRESS_ENTER,     PRESS_ENTER, PRESS_ESCAPE, PRESS_DOWN,
                                 PRESS_RIGHT,     'n',         'y',          '1',
                                 PRESS_BACKSPACE, 0x6f22};
    const struct question *question = app->prompt.question;
    /* It writes under the suggested names only, and browses nowhere: all stays in the scratch
     * folder. */
    if (question && question->is_path)
        return app->screens[app->screen_count - 1].view == &picker_view || random_below(seed, 2)
                   ? PRESS_ESCAPE
                   : PRESS_ENTER;
    if (app->screens[app->screen_count - 1].view == &picker_view)
        return (int[]){PRESS_ESCAPE, PRESS_DOWN, '/', '?'}[random_below(seed, 4)];
    if (random_below(seed, question ? 2 : 3) == 0)
        return common[random_below(seed, COUNT_OF(common))];
    int count = 0;
    while (actions[count].help)
        count++;
    return actions[random_below(seed, MAX(count, 1))].keys[0];
}

static void check_canvas(const struct canvas *canvas)
{
    for (int i = 0; i < canvas->width * canvas->height; i++) {
        uint32_t code = canvas->cells[i].code;
        require(code ? utf8_is_printable(code) && (!canvas->ascii || code < 0x80)
                     : i % canvas->width > 0);
    }
}

static void play(struct app *app, uint64_t *seed, int keys)
{
    int width = 80, height = 24;
    for (int i = 0; i < keys; i++) {
        if (random_below(seed, 50) == 0) {
            int most = random_below(seed, 4) ? 100 : 300;
            width = 1 + random_below(seed, most);
            height = 1 + random_below(seed, most / 3);
        }
        if (random_below(seed, 30) == 0)
            app_click(app, random_below(seed, width), random_below(seed, height));
        app_key(app, random_key(seed, app));
        app_tick(app);
        app_draw(app, width, height);
        check_canvas(&app->canvas);
        for (int node = 0; app->study.model && node < app_node_count(app); node++)
            require(app->solution.pins[node] == NA ||
                    app->solution.pins[node] == app->solution.trace.profile[node]);
    }
}

static void no_keys_or_sizes_break_the_interface(void **state)
{
    (void)state;
    setenv("BINSTEP_SOURCE", keep(realpath(source_path("."), NULL)), 1);
    require(chdir(scratch_path(".")) == 0);
    const char *rounds = getenv("BINSTEP_ROUNDS");
    for (uint64_t round = 0, seed = 10; round < (rounds ? strtoul(rounds, NULL, 10) : 30);
         round++) {
        const char *files[][2] = {
            {example_path("toy.sbml"), example_path("toy.tsv")},
            {example_path("breast-cancer.sbml"), example_path("patient.tsv")},
            {fixture_path("models/quirks.sbml"), fixture_path("tables/plain.tsv")},
            {scratch_file("wide", "漢字漢字漢字漢字漢字漢字漢字漢字\tup\tA\n"),
             scratch_file("one", "g\t字\nA\t1\n")},
            {scratch_file("dense", random_bnet(&seed, 60)),
             scratch_file("few", "n1 1 5 2\nn2 4 0 9\nn3 7 7 1\n")},
        };
        const char **chosen = files[round % COUNT_OF(files)];
        struct app *app = drive_files(chosen[0], chosen[1], 0.2);
        app->canvas.ascii = round % 4 == 0;
        if (round % 6 == 5)
            press("O<Enter>");
        play(app, &seed, 300);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_keys_or_sizes_break_the_interface),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
