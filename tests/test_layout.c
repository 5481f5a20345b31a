/* Graphs laid out for pictures, judged by their geometry alone. */
#include "support.h"

#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "draw/picture/graph_layout.h"
#include "draw/picture/spacing.h"
#include "export/svg_node.h"

static struct drawing draw(const struct model *model, struct progress *progress, bool succeeds)
{
    struct box *boxes = NEW(struct box, model->node_count);
    bool are_placed = true;
    for (int node = 0; node < model->node_count; node++) {
        boxes[node] = svg_node_size(model->nodes[node].name, false);
        boxes[node].x = model->nodes[node].x;
        boxes[node].y = model->nodes[node].y;
        are_placed &= model->nodes[node].is_placed;
    }
    struct drawing drawing;
    assert_int_equal(lay_out(model->graph, boxes, are_placed, &drawing, progress), succeeds);
    free(boxes);
    return drawing;
}

/* Negative inside the box. */
static double distance_outside(struct point point, const struct box *box)
{
    return fmax(fabs(point.x - box->x) - box->width / 2, fabs(point.y - box->y) - box->height / 2);
}

static bool is_on_paper(struct point point, const struct drawing *drawing)
{
    struct box paper = {drawing->width / 2, drawing->height / 2, drawing->width, drawing->height};
    return distance_outside(point, &paper) < 2;
}

static void check_boxes(const struct drawing *drawing)
{
    const struct box *end = drawing->boxes + drawing->graph->node_count;
    for (const struct box *a = drawing->boxes; a < end; a++) {
        require(is_on_paper((struct point){a->x - a->width / 2, a->y - a->height / 2}, drawing));
        require(is_on_paper((struct point){a->x + a->width / 2, a->y + a->height / 2}, drawing));
        for (const struct box *b = a + 1; b < end; b++)
            require(fabs(a->x - b->x) > (a->width + b->width) / 2 + 10 ||
                    fabs(a->y - b->y) > (a->height + b->height) / 2 + 10);
    }
}

/* Walks the curve in steps of a pixel or less, past each box that its controls span. */
static void check_curve(const struct drawing *drawing, const struct curve *curve)
{
    const struct point points[] = {curve->from, curve->leaving, curve->arriving, curve->to};
    struct point low = points[0], high = points[0];
    for (int i = 1; i < COUNT_OF(points); i++) {
        low = (struct point){fmin(low.x, points[i].x), fmin(low.y, points[i].y)};
        high = (struct point){fmax(high.x, points[i].x), fmax(high.y, points[i].y)};
    }
    int steps = 1 + 3 * (int)(high.x - low.x + high.y - low.y);
    require(is_on_paper(curve_point(curve, 0.5), drawing) && is_on_paper(curve->to, drawing));
    for (int node = 0; node < drawing->graph->node_count; node++) {
        const struct box *box = &drawing->boxes[node];
        if (box->y + box->height / 2 < low.y || box->y - box->height / 2 > high.y ||
            box->x + box->width / 2 < low.x || box->x - box->width / 2 > high.x)
            continue;
        for (int step = 0; step <= steps; step++)
            require(distance_outside(curve_point(curve, (double)step / steps), box) > -0.5);
    }
}

static double apart(struct point a, struct point b)
{
    return hypot(a.x - b.x, a.y - b.y);
}

static void check_route(const struct drawing *drawing, const struct edge *edge)
{
    const struct route *route = &drawing->routes[edge - drawing->graph->edges];
    require(route->count > 0);
    struct point at = route->curves[0].from;
    require(fabs(distance_outside(at, &drawing->boxes[edge->source])) < 0.01);
    for (int i = 0; i < route->count; i++) {
        require(apart(at, route->curves[i].from) < 0.01);
        check_curve(drawing, &route->curves[i]);
        at = route->curves[i].to;
    }
    check_curve(drawing, &(struct curve){at, at, route->tip, route->tip});
    require(fabs(apart(at, route->tip) - HEAD_LENGTH) < 0.01);
    require(fabs(distance_outside(route->tip, &drawing->boxes[edge->target])) < 0.01);
    FOR_REGULATORS (other, drawing->graph, edge->target)
        require(other == edge ||
                apart(drawing->routes[other - drawing->graph->edges].tip, route->tip) > 8.9);
}

/* Frees the model. `crossings` may be NULL. */
static enum arrangement check(struct model *model, int *crossings)
{
    struct drawing drawing = draw(model, NULL, true);
    enum arrangement arrangement = drawing.arrangement;
    check_boxes(&drawing);
    for (int i = 0; arrangement != ARRANGED_IN_ROWS && i < model->graph->edge_count; i++)
        check_route(&drawing, &model->graph->edges[i]);
    if (crossings)
        *crossings = drawing_crossings(&drawing);
    drawing_free(&drawing);
    model_free(model);
    return arrangement;
}

#define THINGS 4
#define SPAN 10

/* -1 if a gap is too small. */
static long cost_of(const long *places, const struct gap *gaps, int count)
{
    long cost = 0;
    for (const struct gap *gap = gaps; gap < gaps + count; gap++) {
        if (places[gap->high] - places[gap->low] < gap->least)
            return -1;
        cost += gap->weight * (places[gap->high] - places[gap->low]);
    }
    return cost;
}

static void spacing_is_as_good_as_brute_force(void **state)
{
    (void)state;
    for (uint64_t round = 0, seed = 1; round < 100; round++) {
        struct spacing spacing = {.count = THINGS};
        struct gap gaps[6];
        for (int i = 0; i < COUNT_OF(gaps); i++) {
            int high = 1 + random_below(&seed, THINGS - 1), low = random_below(&seed, high);
            gaps[i] = (struct gap){low, high, random_below(&seed, 4), 0};
            gaps[i].weight = random_below(&seed, 4);
            spacing_add(&spacing, gaps[i]);
        }
        long least = -1, *found = spacing_solve(&spacing, NULL, 0);
        for (int code = 0; code < SPAN * SPAN * SPAN * SPAN; code++) {
            const long places[THINGS] = {code % SPAN, code / SPAN % SPAN, code / SPAN / SPAN % SPAN,
                                         code / SPAN / SPAN / SPAN};
            long cost = cost_of(places, gaps, COUNT_OF(gaps));
            least = cost >= 0 && (least < 0 || cost < least) ? cost : least;
        }
        require(least >= 0);
        assert_int_equal(cost_of(found, gaps, COUNT_OF(gaps)), least);
        free(found);
    }
}

static void crossings_are_avoided_where_they_can_be(void **state)
{
    (void)state;
    int crossings;
    check(model_from_text("b, a\nc, a\nd, c\ne, b\nf, c\ng, b\nh, g & d & h\na, h\nz, z\n"),
          &crossings);
    assert_int_equal(crossings, 0);
    check(model_from_text("c, a & b\nd, a & b\n"), &crossings);
    assert_int_equal(crossings, 1);
    check(model_from_text("a, a\nb, 1\n"), &crossings);
    assert_int_equal(crossings, 0);
}

static void random_models_are_clean(void **state)
{
    (void)state;
    for (uint64_t round = 0, seed = 1; round < 30; round++) {
        struct model *model = model_from_text(random_bnet(&seed, 1 + (int)round));
        for (int node = 0; node < model->node_count; node++) {
            char *name = model->nodes[node].name;
            model->nodes[node].name =
                string_format("%s%0*d", name, random_below(&seed, 3) ? 1 : 60, 0);
            free(name);
        }
        assert_int_equal(check(model, NULL), ARRANGED_IN_LAYERS);
    }
}

static void place(struct model *model, int node, double x, double y)
{
    model->nodes[node].is_placed = true;
    model->nodes[node].x = x;
    model->nodes[node].y = y;
}

static void the_authors_places_are_kept_where_they_serve(void **state)
{
    (void)state;
    static const char row[] = "a, b\nb, a & b\nc, a & b\n";
    struct model *model = model_from_text(row);
    for (int node = 0; node < 3; node++)
        place(model, node, node, 5);
    struct drawing drawing = draw(model, NULL, true);
    assert_true(drawing.boxes[0].x < drawing.boxes[1].x && drawing.boxes[1].x < drawing.boxes[2].x);
    assert_true(drawing.boxes[0].y == drawing.boxes[2].y);
    drawing_free(&drawing);
    assert_int_equal(check(model, NULL), ARRANGED_BY_AUTHOR);

    static const double useless[] = {0, 1e-9, 1e300};
    for (int i = 0; i < COUNT_OF(useless); i++) {
        model = model_from_text(row);
        for (int node = 0; node < 3; node++)
            place(model, node, node < 2 ? node : useless[i], 0);
        assert_int_equal(check(model, NULL), ARRANGED_IN_LAYERS);
    }

    int kept = 0;
    for (uint64_t round = 0, seed = 2; round < 30; round++) {
        model = model_from_text(random_bnet(&seed, 2 + (int)round / 3));
        for (int node = 0; node < model->node_count; node++) {
            div_t cell = div(node, 3);
            place(model, node, cell.rem + random_unit(&seed) / 4, cell.quot);
        }
        kept += check(model, NULL) == ARRANGED_BY_AUTHOR;
    }
    assert_in_range(kept, 10, 30);
}

static void every_model_of_the_corpus_is_clean(void **state)
{
    (void)state;
    struct strings names = {0};
    const char *folder = corpus_path("models");
    assert_true(path_list(folder, &names));
    int counts[ARRANGED_IN_ROWS + 1] = {0};
    for (int i = 0; i < names.count; i++) {
        struct error error;
        const char *path = keep(string_format("%s/%s", folder, names.items[i]));
        struct model *model = ends_with(path, ".tsv") ? NULL : model_read(path, NULL, &error);
        if (model)
            counts[check(model, NULL)]++;
    }
    strings_free(&names);
    assert_true(counts[ARRANGED_IN_LAYERS] > 0 && counts[ARRANGED_BY_AUTHOR] > 0);
    assert_int_equal(counts[ARRANGED_IN_ROWS], 0);
}

static bool refuse(void *context, const char *task, double fraction)
{
    (void)context, (void)task, (void)fraction;
    return false;
}

static void a_huge_graph_is_set_in_rows_and_a_large_one_can_be_cancelled(void **state)
{
    (void)state;
    uint64_t seed = 3;
    assert_int_equal(check(model_from_text(random_bnet(&seed, LIMIT_LAYERED_NODES + 1)), NULL),
                     ARRANGED_IN_ROWS);
    struct model *model = model_from_text(random_bnet(&seed, 500));
    struct drawing drawing = draw(model, &(struct progress){.show = refuse}, false);
    drawing_free(&drawing);
    model_free(model);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(spacing_is_as_good_as_brute_force),
        cmocka_unit_test(crossings_are_avoided_where_they_can_be),
        cmocka_unit_test(random_models_are_clean),
        cmocka_unit_test(the_authors_places_are_kept_where_they_serve),
        cmocka_unit_test(every_model_of_the_corpus_is_clean),
        cmocka_unit_test(a_huge_graph_is_set_in_rows_and_a_large_one_can_be_cancelled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
