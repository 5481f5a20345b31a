/* A monkey at the keyboard. It is worth most under the sanitizers. */
#include <ctype.h>
#include <string.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/utf8.h"
#include "driver.h"
#include "tui/views/edit_preview.h"
#include "tui/views/views.h"

static int random_key(uint64_t *seed, struct app *app)
{
    static const int common[] = {
        PRESS_ENTER, PRESS_ENTER, PRESS_ESCAPE, PRESS_DOWN, PRESS_RIGHT,     PRESS_TAB, 'n',
        'y',         '1',         'p',          'f',        PRESS_BACKSPACE, 0x6f22};
    const struct question *question = app->ui.prompt.question;
    /* It writes under the suggested names only, and browses nowhere: all stays in the scratch
     * folder. */
    bool is_picking = ui_top(&app->ui)->view == &picker_view;
    if (question && question->is_path)
        return is_picking || random_below(seed, 2) ? PRESS_ESCAPE : PRESS_ENTER;
    int key = random_below(seed, question ? 2 : 3) == 0
                  ? common[random_below(seed, COUNT_OF(common))]
                  : app->keymap.entries[random_below(seed, app->keymap.count)].action->keys[0];
    return is_picking && key == PRESS_ENTER ? PRESS_ESCAPE : key;
}

/* What a user sees as selected: the list's marked row, or the reversed box of the graph. */
static char *marked_text(const struct canvas *canvas, bool is_graph)
{
    struct text text = {0};
    for (int y = 2; y < canvas->height - 1; y++) {
        const struct cell *row = canvas->cells + (ptrdiff_t)y * canvas->width;
        for (int x = 0; x < canvas->width; x++) {
            char bytes[5];
            utf8_encode(row[x].code, bytes);
            bool is_selected_box =
                is_graph && (row[x].style & STYLE_REVERSE) && (row[x].style & ROLE_MASK) <= ROLE_NA;
            if (row[x].code &&
                ((row[0].code == '>' && row[1].code == ' ' && row[x].style & STYLE_UNDERLINE) ||
                 is_selected_box))
                text_add(&text, bytes);
        }
    }
    return text_take(&text);
}

/* The screen before a key, as far as it bears on what the key may decide. */
struct sight {
    char *marked, *status;
    char *column; /* the heatmap names its sample above the cells */
    bool has_chosen_many;
    bool is_dialog;
    bool names_a_change; /* the question or the row spells out what Enter or y will do */
    int revisions;
};

static struct sight look(struct app *app)
{
    const struct view *view = ui_top(&app->ui)->view;
    struct text dump = {0};
    canvas_dump(&app->ui.canvas, &dump);
    const char *pointer = view == &heatmap_view ? strstr(dump.data, "▼") : NULL;
    while (pointer && pointer[-1] != '\n')
        pointer--;
    char *column = pointer ? xstrndup(pointer, strcspn(pointer, "\n")) : xstrdup("");
    bool has_chosen_many = strstr(dump.data, "Keys act on");
    text_truncate(&dump, strcspn(dump.data, "\n"));
    return (struct sight){marked_text(&app->ui.canvas, view == &graph_view),
                          text_take(&dump),
                          column,
                          has_chosen_many,
                          view->is_dialog || app->ui.prompt.question,
                          app->ui.prompt.question || view == &genes_view || view == &help_view ||
                              view == &preview_view,
                          app->bench.history.position};
}

static bool shows(const char *text, const char *name)
{
    for (const char *at = text; (at = strstr(at, name)); at++)
        if ((at == text || !isalnum((unsigned char)at[-1])) &&
            !isalnum((unsigned char)at[strlen(name)]))
            return true;
    return false;
}

static bool is_answer(const struct sight *before, int key)
{
    return before->names_a_change && (key == PRESS_ENTER || key == 'y' || key == '+');
}

/* Returns how many decisions the key made. */
static int check_decisions(struct app *app, const struct sight *before, int key)
{
    const struct history *history = &app->bench.history;
    bool is_redo = !before->is_dialog && key == 'U';
    if (history->position <= before->revisions || is_redo || is_answer(before, key)) {
        bool has_closed = !app->bench.study.model;
        require(!before->is_dialog || is_answer(before, key) || has_closed ||
                history->position == before->revisions);
        return 0;
    }
    require(!before->is_dialog);
    if (key == 'A' && ui_top(&app->ui)->view == &files_view) /* It lists what it will do. */
        return 0;
    const struct patch *patch = &history->revisions[history->position - 1].patch;
    for (int i = 0; !before->has_chosen_many && i < patch->count; i++) {
        const struct decision *made = &patch->amendments[i].decision;
        bool node_shown = !made->node || shows(before->marked, made->node) ||
                          (made->target && shows(before->marked, made->target));
        bool sample_shown =
            !made->sample || shows(before->marked, made->sample) ||
            shows(before->column, made->sample) ||
            (shows(before->status, made->sample) && !ui_top(&app->ui)->view->sample_at);
        if (!node_shown || !sample_shown)
            fail_test(__FILE__, __LINE__, "key %d made \"%s\", but the screen marked \"%s\"", key,
                      history->revisions[history->position - 1].label, before->marked);
    }
    return patch->count;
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
        check_canvas(&app->ui.canvas);
        for (int node = 0; app->bench.study.model && node < node_count(&app->bench); node++)
            require(app->bench.solution.pins[node] == NA ||
                    app->bench.solution.pins[node] == app->bench.solution.trace.profile[node]);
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
        app->ui.canvas.ascii = round % 4 == 0;
        if (round % 6 == 5)
            press("O<Enter>");
        play(app, &seed, 300);
    }
}

static void a_decision_concerns_only_what_is_shown_as_selected(void **state)
{
    (void)state;
    int decisions = 0;
    const char *rounds = getenv("BINSTEP_ROUNDS");
    for (uint64_t round = 0, seed = 11; round < (rounds ? strtoul(rounds, NULL, 10) : 12);
         round++) {
        struct app *app = drive_files(
            scratch_file("rules", random_bnet(&seed, 40)),
            scratch_file("levels",
                         "g s1 s2 s3\nn1 1 5 2\nn2 4 0 9\nn3 7 7 1\nn4 0 3 8\nn5 9 1 1\n"),
            0.2);
        for (int i = 0; i < 600 && app->bench.study.model; i++) {
            int key = random_key(&seed, app);
            text_truncate(&app->ui.message, 0); /* It lasts until this key, and may cover a row. */
            app_draw(app, 100, 30);
            struct sight before = look(app);
            if (key != 'O')
                app_key(app, key);
            decisions += check_decisions(app, &before, key);
            free(before.marked);
            free(before.status);
            free(before.column);
            app_tick(app);
        }
    }
    assert_true(decisions > 200);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_keys_or_sizes_break_the_interface),
        cmocka_unit_test(a_decision_concerns_only_what_is_shown_as_selected),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
