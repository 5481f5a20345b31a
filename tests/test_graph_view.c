/* The graph under the keys and the mouse. */
#include <string.h>

#include "base/memory.h"
#include "driver.h"
#include "eye.h"
#include "tui/views/graph.h"
#include "tui/views/legend.h"

#define DIAGRAM(app) graph_diagram(&(app)->ui.pages[0])
#define PANE(app) ((app)->ui.pages[0].list.rows)
#define SELECTED(app) ((app)->bench.place.selected)

static int check_screen(const struct app *app)
{
    require(diagram_shows(DIAGRAM(app), SELECTED(app)));
    return check_picture(DIAGRAM(app), PANE(app), app->bench.study.model,
                         app->bench.solution.graph);
}

static struct app *drive_random_model(int node_count)
{
    uint64_t seed = 9;
    struct text table = {0};
    for (int node = 0; node < node_count; node += 2)
        text_addf(&table, "n%d %d\n", node, random_below(&seed, 2));
    return drive_files(scratch_file("large", random_bnet(&seed, node_count)),
                       scratch_file("t", keep(text_take(&table))), 0.1);
}

static void all_21_edges_can_be_followed_at_any_usual_size(void **state)
{
    (void)state;
    const int sizes[][2] = {{80, 24}, {80, 25}, {100, 30}, {120, 40}, {200, 60}};
    struct app *app = drive_patient();
    for (int i = 0; i < COUNT_OF(sizes); i++) {
        drive_resize(sizes[i][0], sizes[i][1]);
        for (int node = 0; node < 13; node++)
            assert_contains(screen(), keep(string_format("%s NA", node_name(&app->bench, node))));
        assert_int_equal(check_screen(app), 21);
    }
}

static void a_step_back_restores_a_neighbourhood(void **state)
{
    (void)state;
    struct app *app = drive_random_model(200);
    const char *seen[10];
    for (int i = 0; i < COUNT_OF(seen); i++, press("n")) {
        seen[i] = screen_with_colours();
        assert_int_equal(diagram_centre(DIAGRAM(app)), SELECTED(app));
        check_screen(app);
    }
    for (int i = COUNT_OF(seen) - 1; i >= 0; i--) {
        press("b");
        assert_string_equal(screen_with_colours(), seen[i]);
    }
}

static void arrows_and_steps_leave_the_places_alone(void **state)
{
    (void)state;
    struct app *app = drive_random_model(200);
    press("/n17<Enter>");
    struct figure first = *DIAGRAM(app)->figure;
    int centre = SELECTED(app), visited = 1;
    while (diagram_neighbour(DIAGRAM(app), SELECTED(app), -1, 0) >= 0)
        press("h");
    for (; diagram_neighbour(DIAGRAM(app), SELECTED(app), 1, 0) >= 0; visited++) {
        press("ln");
        assert_int_equal(diagram_centre(DIAGRAM(app)), centre);
        assert_memory_equal(DIAGRAM(app)->figure->boxes, first.boxes, sizeof first.boxes);
    }
    assert_true(visited > 4 && visited == figure_shown(&first).count);
    require(SELECTED(app) != centre);
    assert_contains(screen(), "Enter centres");
    assert_contains(press("<Enter>"), "( ) zoom");
    assert_int_equal(diagram_centre(DIAGRAM(app)), SELECTED(app));
}

static void walking_follows_edges_and_recentres(void **state)
{
    (void)state;
    struct app *app = drive_random_model(200);
    const struct graph *graph = app->bench.solution.graph;
    press("/n17<Enter>");
    for (int i = 0; i < 6; i++) {
        int from = SELECTED(app);
        press(i % 2 ? "<PgDn>" : "K");
        assert_non_null(i % 2 ? graph_edge(graph, from, SELECTED(app))
                              : graph_edge(graph, SELECTED(app), from));
        assert_int_equal(diagram_centre(DIAGRAM(app)), SELECTED(app));
    }
    while (diagram_neighbour(DIAGRAM(app), SELECTED(app), 0, -1) >= 0)
        press("k");
    require(diagram_centre(DIAGRAM(app)) != SELECTED(app));
    press("k");
    assert_int_equal(diagram_centre(DIAGRAM(app)), SELECTED(app));

    drive_files(scratch_file("model", "A, B\n"), scratch_file("t", "A 1\n"), 0.1);
    assert_contains(press("/A<Enter>KK"), "B has no regulator to walk to");
}

static void zooming_ends_in_an_overview_that_reaches_every_node(void **state)
{
    (void)state;
    struct app *app = drive_random_model(80);
    assert_contains(press("/n17<Enter>(("), "this is the closest view");
    for (int level = 0, fewer = 1; level < 3; level++, press(")")) {
        check_screen(app);
        assert_true(figure_shown(DIAGRAM(app)->figure).count > fewer);
        fewer = figure_shown(DIAGRAM(app)->figure).count;
    }
    assert_contains(press(")"), "this is the widest view");
    for (int i = 0; i < node_count(&app->bench); i++)
        app_key(app, 'h');
    for (int i = 0; i < node_count(&app->bench); i++, press("l")) {
        assert_int_equal(DIAGRAM(app)->overview.rank[SELECTED(app)], i);
        assert_contains(screen(),
                        keep(string_format(">(%s NA)", node_name(&app->bench, SELECTED(app)))));
    }
    press("(");
    assert_int_equal(diagram_centre(DIAGRAM(app)), SELECTED(app));
}

static void click_on(struct app *app, int node)
{
    struct pane pane = PANE(app);
    int cell = 0;
    for (; diagram_node_at(DIAGRAM(app), cell % pane.width, cell / pane.width) != node; cell++)
        require(cell < pane.width * pane.height);
    app_click(app, pane.x + cell % pane.width, pane.y + cell / pane.width);
    screen();
    assert_int_equal(SELECTED(app), node);
}

static void a_click_selects_and_a_second_centres(void **state)
{
    (void)state;
    click_on(drive_patient(), 7);
    struct app *app = drive_random_model(45);
    int centre = SELECTED(app), near = figure_shown(DIAGRAM(app)->figure).nodes[1], far = 0;
    click_on(app, near);
    assert_int_equal(diagram_centre(DIAGRAM(app)), centre);
    click_on(app, near);
    assert_int_equal(diagram_centre(DIAGRAM(app)), near);
    while (diagram_shows(DIAGRAM(app), far))
        far++;
    click_on(app, far); /* in the strip */
    assert_int_equal(diagram_centre(DIAGRAM(app)), far);
}

static void every_zoom_has_its_signs_in_ascii(void **state)
{
    (void)state;
    struct app *app = drive_random_model(80);
    app->ui.canvas.ascii = true;
    press("r(");
    for (int level = 0; level < 4; level++, press(")"))
        for (int i = 0; i < 80 * 24; i++)
            assert_in_range(app->ui.canvas.cells[i].code, ' ', '~');
    assert_contains(screen(), "^ regulator v target");
}

static const char *legend(const struct app *app, int width)
{
    struct canvas canvas = {0};
    struct text text = {0};
    draw_look_legend(&app->bench, false, canvas_reset(&canvas, width, 1));
    canvas_dump(&canvas, &text);
    canvas_free(&canvas);
    return keep(text_take(&text));
}

static void the_legend_explains_the_signs_in_use(void **state)
{
    (void)state;
    struct app *app = drive_patient();
    assert_contains(legend(app, 80), "─ ─▶ activates  ╌┤ inhibits ──");
    press("nn");
    assert_contains(legend(app, 80), "inhibits  [measured]  (inferred)  ! confused ──");
    press("/TP53<Enter>p");
    assert_contains(legend(app, 80),
                    "inhibits [measured] (inferred) * pinned ! confused ~ changed ");
    assert_contains(legend(app, 60), "─ [measured] (inferred) * pinned ! confused ~ changed ─");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(all_21_edges_can_be_followed_at_any_usual_size),
        cmocka_unit_test(a_step_back_restores_a_neighbourhood),
        cmocka_unit_test(arrows_and_steps_leave_the_places_alone),
        cmocka_unit_test(walking_follows_edges_and_recentres),
        cmocka_unit_test(zooming_ends_in_an_overview_that_reaches_every_node),
        cmocka_unit_test(a_click_selects_and_a_second_centres),
        cmocka_unit_test(every_zoom_has_its_signs_in_ascii),
        cmocka_unit_test(the_legend_explains_the_signs_in_use),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
