/* Reads the picture back as an eye would, and compares it with the model. */
#include <string.h>
#include <uchar.h>

#include "base/memory.h"
#include "driver.h"
#include "tui/views/graph.h"

#define DIAGRAM(app) graph_diagram(&(app)->ui.bases[BASE_GRAPH])

enum { UP, RIGHT, DOWN, LEFT };
static const int steps[][2] = {{0, -1}, {1, 0}, {0, 1}, {-1, 0}};

static int position_in(const char32_t *symbols, uint32_t code)
{
    for (int i = 0; symbols[i]; i++)
        if (symbols[i] == code)
            return i;
    return -1;
}

static uint32_t code_at(const struct app *app, int x, int y)
{
    struct pane pane = app->ui.bases[BASE_GRAPH].list.rows;
    bool inside = x >= 0 && y >= 0 && x < pane.width && y < pane.height;
    return inside ? app->ui.canvas.cells[(pane.y + y) * app->ui.canvas.width + pane.x + x].code : 0;
}

/* Follows a line away from its arrowhead, and returns the node at which it starts. */
static int follow(const struct app *app, int x, int y, int direction, enum sign sign)
{
    static const char32_t *const turns_left = U"┐┘└┌", *const turns_right = U"┌┐┘└";
    for (;;) {
        x += steps[direction][0];
        y += steps[direction][1];
        uint32_t code = code_at(app, x, y);
        int node = diagram_node_at(DIAGRAM(app), x, y), straight = position_in(U"│─╎╌", code);
        if (node >= 0)
            return node;
        if (code == turns_left[direction] || code == turns_right[direction])
            direction = (direction + (code == turns_left[direction] ? 3 : 1)) % 4;
        else if (straight % 2 == direction % 2)
            assert_int_equal(straight >= 2, sign == SIGN_MINUS);
        else /* Only a level line may pass under another. */
            require(straight >= 0 && direction % 2 == 1);
    }
}

static void check_every_edge_can_be_followed(const struct app *app)
{
    const struct graph *graph = app->bench.study.graph;
    bool *found = NEW(bool, graph->edge_count);
    for (int y = 0; y < DIAGRAM(app)->height; y++)
        for (int x = 0; x < DIAGRAM(app)->width; x++) {
            int head = position_in(U"▲▶▼◀┬┤┴├", code_at(app, x, y)), direction = head % 4;
            if (head < 0)
                continue;
            enum sign sign = head < 4 ? SIGN_PLUS : SIGN_MINUS;
            int target =
                diagram_node_at(DIAGRAM(app), x + steps[direction][0], y + steps[direction][1]);
            require(target >= 0);
            const struct edge *edge =
                graph_edge(graph, follow(app, x, y, (direction + 2) % 4, sign), target);
            require(edge && edge->sign == sign && !found[edge - graph->edges]);
            found[edge - graph->edges] = true;
        }
    assert_null(memchr(found, false, (size_t)graph->edge_count));
    free(found);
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
        check_every_edge_can_be_followed(app);
    }
}

static void so_can_loops_and_the_edges_of_the_small_examples(void **state)
{
    (void)state;
    check_every_edge_can_be_followed(
        drive_files(example_path("toy.sbml"), example_path("toy.tsv"), 0.15));
    check_every_edge_can_be_followed(drive_files(scratch_file("loops", "A, A & !B\nB, !B | A\n"),
                                                 scratch_file("t", "A 1\n"), 0.1));
}

static struct app *drive_random_model(int node_count)
{
    uint64_t seed = 9;
    return drive_files(scratch_file("large", random_bnet(&seed, node_count)),
                       scratch_file("t", "n0 1\nn1 0\n"), 0.1);
}

static void a_large_graph_follows_the_selection_to_every_node(void **state)
{
    (void)state;
    struct app *app = drive_random_model(300);
    assert_contains(screen(), "nodes; its edges");
    for (int i = 0; i < node_count(&app->bench); i++)
        app_key(app, 'h');
    for (int i = 0; i < node_count(&app->bench); i++, press("l")) {
        assert_int_equal(DIAGRAM(app)->reading_rank[app->bench.place.selected], i);
        assert_contains(screen(), keep(string_format(
                                      "%s NA", node_name(&app->bench, app->bench.place.selected))));
    }
    const char *bottom = screen();
    assert_string_not_equal(press("<PgUp>"), bottom);
    assert_string_equal(press("<PgDn><PgDn>"), bottom);
}

static void a_dense_graph_keeps_every_node_in_view(void **state)
{
    (void)state;
    struct app *app =
        drive_files(corpus_path("models/cohen2015.sbml"), scratch_file("t", "p53 1\n"), 0.1);
    for (int node = 0; node < 32; node++)
        assert_contains(screen(), keep(string_format("%s NA", node_name(&app->bench, node))));
}

static void a_click_selects_a_node(void **state)
{
    (void)state;
    struct app *app = drive_patient();
    int x = 0, y = 0;
    while (diagram_node_at(DIAGRAM(app), x, y) != 7)
        y += (x = (x + 1) % 80) == 0;
    app_click(app, x, y + 3);
    assert_string_equal(node_name(&app->bench, app->bench.place.selected), "PTEN");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(all_21_edges_can_be_followed_at_any_usual_size),
        cmocka_unit_test(so_can_loops_and_the_edges_of_the_small_examples),
        cmocka_unit_test(a_large_graph_follows_the_selection_to_every_node),
        cmocka_unit_test(a_dense_graph_keeps_every_node_in_view),
        cmocka_unit_test(a_click_selects_a_node),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
