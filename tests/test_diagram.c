/* Draws graphs of every shape, and reads each picture back. */
#include <glob.h>
#include <locale.h>
#include <string.h>

#include "base/memory.h"
#include "draw/label.h"
#include "draw/look_text.h"
#include "eye.h"
#include "support.h"

/* The graph's pane in terminals of 80x24, 160x50 and 60x16. */
static const int sizes[][2] = {{56, 17}, {120, 39}, {36, 9}};
enum { USUAL, LARGE, LEAST };

struct easel {
    struct model *model;
    struct look *looks;
    char *marks;
    bool *stepped, *used;
    struct scene scene;
    struct diagram diagram;
    struct canvas canvas;
    struct pane pane;
};

/* Takes over the model. Values of every width take turns. */
static struct easel *easel_for(struct model *model)
{
    int nodes = model->node_count;
    struct easel *easel = NEW(struct easel, 1);
    *easel = (struct easel){model, NEW(struct look, nodes), NEW(char, nodes), NEW(bool, nodes),
                            .used = NEW(bool, model->graph->edge_count + 1)};
    for (int node = 0; node < nodes; node++) {
        value_t value = (value_t)(node % 3);
        enum provenance provenance = value == NA ? FROM_NOTHING : (enum provenance)(1 + node % 4);
        easel->looks[node] = (struct look){value, provenance, NAN, false};
    }
    easel->scene = (struct scene){model,
                                  model->graph,
                                  easel->looks,
                                  .marks = easel->marks,
                                  .stepped = easel->stepped,
                                  .used = easel->used};
    return easel;
}

static void easel_free(struct easel *easel)
{
    model_free(easel->model);
    free(easel->looks);
    free(easel->marks);
    free(easel->stepped);
    free(easel->used);
    diagram_free(&easel->diagram);
    canvas_free(&easel->canvas);
    free(easel);
}

static void paint_in(struct easel *easel, int width, int height, int selected)
{
    struct text caption = {0};
    easel->scene.selected = easel->scene.centre = selected;
    easel->pane = canvas_reset(&easel->canvas, width, height);
    diagram_draw(&easel->diagram, easel->pane, &easel->scene, &caption);
    text_free(&caption);
}

/* Returns how many edges are drawn. */
static int paint_and_check(struct easel *easel, int size, int selected)
{
    paint_in(easel, sizes[size][0], sizes[size][1], selected);
    require(diagram_shows(&easel->diagram, selected));
    return check_picture(&easel->diagram, easel->pane, easel->model, easel->scene.graph);
}

static const char *dump(const struct easel *easel)
{
    struct text text = {0};
    canvas_dump(&easel->canvas, &text);
    return keep(text_take(&text));
}

static int largest_hub(const struct graph *graph)
{
    int hub = 0;
    for (int node = 0; node < graph->node_count; node++)
        if (in_degree(graph, node) + out_degree(graph, node) >
            in_degree(graph, hub) + out_degree(graph, hub))
            hub = node;
    return hub;
}

/* Counts, by size, the models that are drawn whole. */
static void check_model(struct model *model, uint64_t *seed, int *wholes)
{
    struct easel *easel = easel_for(model);
    int hub = largest_hub(model->graph), edges = model->graph->edge_count;
    for (int size = 0; size < COUNT_OF(sizes); size++) {
        easel->scene.zoom = ZOOM_FITTING;
        int drawn = paint_and_check(easel, size, hub);
        wholes[size] += easel->diagram.figure == &easel->diagram.whole;
        assert_true(size == LEAST || drawn >= MIN(edges, 3));
        for (enum zoom zoom = ZOOM_CLOSE; zoom <= ZOOM_WIDE; zoom++) {
            easel->scene.zoom = zoom;
            paint_and_check(easel, size, random_below(seed, model->node_count));
        }
    }
    easel_free(easel);
}

static void every_edge_of_every_public_model_is_drawn_or_counted(void **state)
{
    (void)state;
    glob_t paths;
    uint64_t seed = 1;
    int wholes[COUNT_OF(sizes)] = {0};
    require(glob(keep(string_format("%s/*", corpus_path("models"))), 0, NULL, &paths) == 0);
    for (size_t i = 0; i < paths.gl_pathc; i++) {
        struct error error;
        struct model *model =
            strstr(paths.gl_pathv[i], ".tsv") ? NULL : model_read(paths.gl_pathv[i], NULL, &error);
        if (model)
            check_model(model, &seed, wholes);
    }
    globfree(&paths);
    print_message("whole: %d at 80x24, %d at 160x50\n", wholes[USUAL], wholes[LARGE]);
    assert_true(wholes[USUAL] >= 10 && wholes[LARGE] >= 20);
}

static void so_is_every_edge_of_random_models(void **state)
{
    (void)state;
    uint64_t seed = 7;
    int wholes[COUNT_OF(sizes)] = {0};
    for (int nodes = 1; nodes < 500; nodes += 1 + nodes / 2)
        check_model(model_from_text(random_bnet(&seed, nodes)), &seed, wholes);
    assert_true(wholes[LEAST] >= 1 && wholes[USUAL] >= 4 && wholes[LARGE] >= 6);
}

static struct model *star(int regulators, const char *suffix)
{
    struct text text = {0};
    for (int i = 0; i < regulators; i++)
        text_addf(&text, "r%d%s\t%s\thub\n", i, suffix, i % 3 ? "activates" : "inhibits");
    return model_from_text(keep(text_take(&text)));
}

static void a_hub_shows_the_regulators_that_the_step_used(void **state)
{
    (void)state;
    const char *suffix = keep(string_format("_%0100d", 0));
    struct easel *easel = easel_for(star(83, suffix));
    const struct graph *graph = easel->model->graph;
    int hub = node_named(easel->model, "hub");
    int last = node_named(easel->model, keep(string_format("r9%s", suffix)));
    for (int size = 0; size < COUNT_OF(sizes); size++) {
        assert_true(paint_and_check(easel, size, hub) >= 2);
        assert_false(diagram_shows(&easel->diagram, last));
        const char *before = dump(easel);
        bool *used = &easel->used[graph_edge(graph, last, hub) - graph->edges];
        *used = true;
        paint_and_check(easel, size, hub);
        assert_true(diagram_shows(&easel->diagram, last));
        *used = false;
        paint_and_check(easel, size, hub);
        assert_string_equal(dump(easel), before);
    }
    easel_free(easel);
}

static void edits_are_drawn_and_move_no_box(void **state)
{
    (void)state;
    struct easel *easel = easel_for(model_from_file(example_path("breast-cancer.sbml")));
    const struct graph *graph = easel->model->graph;
    struct edge edges[22], edit = graph->edges[0];
    require(graph->edge_count == 21);
    memcpy(edges, graph->edges, 21 * sizeof *edges);
    edges[21] = (struct edge){edit.target, edit.target, SIGN_DUAL};
    struct graph *edited[3] = {graph_create(graph->node_count, graph->order, edges, 22)};
    edit.sign = edit.sign == SIGN_PLUS ? SIGN_MINUS : SIGN_PLUS;
    edited[1] = graph_edited(graph, &edit, 1);
    edit.sign = SIGN_NONE;
    edited[2] = graph_edited(graph, &edit, 1);

    assert_int_equal(paint_and_check(easel, LARGE, 0), 21);
    struct figure first = easel->diagram.whole;
    for (int i = 0; i < COUNT_OF(edited); i++) {
        easel->scene.graph = edited[i];
        easel->scene.zoom = ZOOM_AROUND;
        paint_and_check(easel, LARGE, edit.target);
        easel->scene.zoom = ZOOM_FITTING;
        assert_int_equal(paint_and_check(easel, LARGE, 0), 22 - i);
        assert_memory_equal(easel->diagram.whole.boxes, first.boxes, sizeof first.boxes);
        graph_free(edited[i]);
    }
    easel_free(easel);
}

static void any_pane_will_do(void **state)
{
    (void)state;
    uint64_t seed = 3;
    struct easel *easel = easel_for(model_from_text(random_bnet(&seed, 150)));
    for (int i = 0; i < 60; i++) {
        int height = i < 56 ? i / 4 : 150, width = i < 56 ? 30 + random_below(&seed, 50) : 500;
        easel->scene.zoom = (enum zoom)(ZOOM_CLOSE + i % 4);
        paint_in(easel, width, height, i);
        if (height >= 3 && easel->scene.zoom != ZOOM_OVERVIEW) {
            assert_true(diagram_shows(&easel->diagram, i));
            check_picture(&easel->diagram, easel->pane, easel->model, easel->scene.graph);
        }
    }
    easel_free(easel);
}

static void an_overview_has_a_cell_for_every_run_of_nodes(void **state)
{
    (void)state;
    struct easel *easel = easel_for(star(99999, ""));
    int hub = node_named(easel->model, "hub");
    for (int node = 0; node < 100000; node++)
        easel->looks[node].value = easel->model->nodes[node].name[1] < '5' ? ON : OFF;
    assert_true(paint_and_check(easel, USUAL, hub) >= 5);
    easel->scene.zoom = ZOOM_OVERVIEW;
    paint_in(easel, 52, 20, hub); /* 50 by 20 cells of 100 nodes */
    assert_contains(dump(easel), " 11111111111111111111111111111111111111111111111111\n");
    assert_contains(dump(easel), " 0000000000000000000000000000000000000000000000000●\n");
    assert_int_equal(easel->diagram.overview.rank[diagram_node_at(&easel->diagram, 3, 1)], 5200);
    easel_free(easel);
}

static void looks_differ_without_colour(void **state)
{
    (void)state;
    const struct {
        struct look look;
        char mark;
        const char *text, *label;
    } cases[] = {
        {{ON, FROM_MEASUREMENT, NAN, false}, 0, "1", "[A 1]\n"},
        {{OFF, FROM_NETWORK, NAN, true}, '!', "(0)", "(A 0!)\n"},
        {{ON, FROM_PIN, NAN, false}, '*', "1*", "[A 1*]\n"},
        {{ON, FROM_PIN, NAN, true}, '!', "1*", "[A!1*]\n"},
        {{OFF, FROM_FORCE, 0, false}, '#', "0#", "[A 0#]\n"},
        {{NA, FROM_NOTHING, NAN, false}, '~', "NA", "(A~NA)\n"},
        {{ON, FROM_MEASUREMENT, 0.997, false}, 0, "1", "[A 1]\n"},
        {{ON, FROM_NETWORK, 0.624, false}, 0, "(1?)", "(A 1?)\n"},
    };
    struct easel *easel = easel_for(model_from_text("A, A\n"));
    for (int i = 0; i < COUNT_OF(cases); i++) {
        easel->looks[0] = cases[i].look;
        easel->marks[0] = cases[i].mark;
        draw_label(canvas_reset(&easel->canvas, 20, 1), label_box(1), &easel->scene, 0);
        assert_string_equal(dump(easel), cases[i].label);
        assert_string_equal(look_text(cases[i].look).text, cases[i].text);
    }
    easel_free(easel);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_edge_of_every_public_model_is_drawn_or_counted),
        cmocka_unit_test(so_is_every_edge_of_random_models),
        cmocka_unit_test(a_hub_shows_the_regulators_that_the_step_used),
        cmocka_unit_test(edits_are_drawn_and_move_no_box),
        cmocka_unit_test(any_pane_will_do),
        cmocka_unit_test(an_overview_has_a_cell_for_every_run_of_nodes),
        cmocka_unit_test(looks_differ_without_colour),
    };
    setlocale(LC_CTYPE, "C.UTF-8");
    return cmocka_run_group_tests(tests, NULL, NULL);
}
