/* The figures of `run --format svg`, read back as XML. */
#include "process.h"

#include <libxml/parser.h>
#include <libxml/xpath.h>
#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "draw/picture/lettering.h"
#include "export/export.h"
#include "export/html_digest.h"
#include "export/svg_graph.h"

#define PATIENT "$E/breast-cancer.sbml $E/patient.tsv --epsilon 0.2"

static xmlDoc *parse(const char *svg)
{
    xmlDoc *figure = xmlReadMemory(svg, (int)strlen(svg), "figure.svg", NULL, XML_PARSE_NONET);
    require(figure);
    return figure;
}

static const char *figure_of(const char *arguments)
{
    struct result result = shell("binstep run %s --format svg", arguments);
    if (result.status != 0)
        fail_test(__FILE__, __LINE__, "%s", result.err);
    return result.out;
}

static int occurrences(const char *text, const char *part)
{
    int count = 0;
    for (; (text = strchr(text, *part)); text++)
        count += strncmp(text, part, strlen(part)) == 0;
    return count;
}

static const char *attribute(const xmlNode *node, const char *name)
{
    const xmlAttr *found = xmlHasProp(node, BAD_CAST name);
    return found ? (const char *)found->children->content : "";
}

static const char *inherited(const xmlNode *node, const char *name)
{
    while (node->type == XML_ELEMENT_NODE && !*attribute(node, name))
        node = node->parent;
    return node->type == XML_ELEMENT_NODE ? attribute(node, name) : "";
}

/* From the tops of its capitals to the tails of its letters, on the paper. */
static struct box box_of_label(const xmlNode *label)
{
    double size = strtod(inherited(label, "font-size"), NULL);
    const char *anchor = inherited(label, "text-anchor");
    struct box box = {
        strtod(attribute(label, "x"), NULL), strtod(attribute(label, "y"), NULL) - 0.27 * size,
        lettering_width(label->children ? (char *)label->children->content : "", size), size};
    if (strcmp(anchor, "middle") != 0)
        box.x += (*anchor ? -box.width : box.width) / 2;
    for (const xmlNode *group = label; group->type == XML_ELEMENT_NODE; group = group->parent) {
        const char *transform = attribute(group, "transform");
        if (strstr(transform, "rotate(-90)"))
            box = (struct box){box.y, -box.x, box.height, box.width};
        if (starts_with(transform, "translate(")) {
            char *rest;
            box.x += strtod(transform + strlen("translate("), &rest);
            box.y += strtod(rest, NULL);
        }
    }
    return box;
}

/* No label is cut by the paper's edge, or overlaps another. */
static void check_labels(const char *svg)
{
    xmlDoc *figure = parse(svg);
    xmlXPathContext *context = xmlXPathNewContext(figure);
    xmlXPathObject *labels = xmlXPathEval(BAD_CAST "//*[local-name()='text']", context);
    double width = strtod(attribute(xmlDocGetRootElement(figure), "width"), NULL);
    double height = strtod(attribute(xmlDocGetRootElement(figure), "height"), NULL);
    int count = labels->nodesetval->nodeNr;
    struct box *boxes = NEW(struct box, count);
    require(count > 5);
    for (int i = 0; i < count; i++) {
        struct box a = boxes[i] = box_of_label(labels->nodesetval->nodeTab[i]);
        require(a.x > a.width / 2 && a.x + a.width / 2 < width);
        require(a.y > a.height / 2 && a.y + a.height / 2 < height);
        for (const struct box *b = boxes; b < boxes + i; b++)
            require(fabs(a.x - b->x) >= (a.width + b->width) / 2 ||
                    fabs(a.y - b->y) >= (a.height + b->height) / 2);
    }
    free(boxes);
    xmlXPathFreeObject(labels);
    xmlXPathFreeContext(context);
    xmlFreeDoc(figure);
}

static void the_patient_has_a_title_a_legend_and_its_settings(void **state)
{
    (void)state;
    const char *svg = figure_of(PATIENT);
    check_labels(svg);
    assert_int_equal(occurrences(svg, "<g class=\"edge\""), 21);
    assert_contains(svg, "<title>patient</title>");
    assert_contains(svg, ">on, inferred<");
    assert_contains(svg, "method propagate, epsilon 0.2, delta 0.05");
    assert_contains(svg, "breast-cancer.sbml, patient.tsv");
    assert_lacks(svg, "pinned");
    assert_lacks(svg, "halo");
    assert_string_equal(svg, figure_of(PATIENT));

    svg = figure_of(PATIENT " --pin TP53=1 --force AKT1=0 --method belief");
    check_labels(svg);
    assert_int_equal(occurrences(svg, "<g class=\"edge\""), 20);
    assert_contains(svg, ">pinned<");
    assert_contains(svg, ">forced<");
    assert_contains(svg, ">0# · 0%<");
    assert_contains(svg, ">chance of being on<");
    assert_contains(svg, "Decisions: ");
}

/* A node's markup without its colours or its words. */
static const char *outline_of(enum provenance provenance, double chance)
{
    struct svg_sheet sheet = {0};
    struct box box = svg_node_size("A", true);
    svg_add_node(&sheet, &box, "A",
                 (struct look){.value = ON, .provenance = provenance, .chance = chance});
    char *markup = text_take(&sheet.markup);
    *strstr(markup, "<text") = '\0';
    for (char *colour = markup; (colour = strchr(colour, '#'));)
        memset(colour, '-', strlen("#123456"));
    return keep(markup);
}

static void looks_differ_without_colour(void **state)
{
    (void)state;
    const char *outlines[] = {outline_of(FROM_MEASUREMENT, 1),   outline_of(FROM_NETWORK, 1),
                              outline_of(FROM_PIN, 1),           outline_of(FROM_FORCE, 1),
                              outline_of(FROM_MEASUREMENT, 0.7), outline_of(FROM_NETWORK, 0.7)};
    for (int i = 0; i < COUNT_OF(outlines); i++)
        for (int j = 0; j < i; j++)
            assert_string_not_equal(outlines[i], outlines[j]);
}

static const char *exported(struct study *study, struct export_request request)
{
    struct strings notes = {0};
    struct error error;
    request.writer = WRITER_SVG;
    request.path = scratch_path("figure.svg");
    require_ok(export_samples(study, &request, NULL, &notes, &error), error);
    strings_free(&notes);
    return file_contents(request.path);
}

static void a_step_shows_what_it_changed_and_used(void **state)
{
    (void)state;
    struct study study = study_from(scratch_file("step.bnet", "c, a & !b\nd, e\n"),
                                    scratch_file("step.tsv", "gene\ts\na\t1\nb\t0\n"), "");
    struct solution solution = {0};
    solution_propagate(&solution, &study, 0);
    value_t profile[5];
    trace_replay(&solution.trace, 3, profile);
    struct stage_of_run stage = {.trace = &solution.trace, .position = 3, .profile = profile};
    const char *svg = exported(&study, (struct export_request){.samples = (int[]){0},
                                                               .sample_count = 1,
                                                               .stage = &stage,
                                                               .stage_title = "forward"});
    assert_contains(svg, "<title>s: forward</title>");
    assert_int_equal(occurrences(svg, "<g class=\"edge\" stroke=\"black\""), 2);
    assert_int_equal(occurrences(svg, "<g class=\"edge\">"), 1);
    assert_int_equal(occurrences(svg, "class=\"halo\""), 2); /* one is the legend's */
    solution_free(&solution);
    study_free(&study);
}

static void the_heatmap_has_each_value_under_its_sample(void **state)
{
    (void)state;
    struct study study = study_from(
        scratch_file("few.bnet", "b, a\nc, c\n"),
        scratch_file("few.tsv", "gene\tp\tq\tr\ts\na\t1\t0\t1\t0.5\nc\t1\t0\t1\t0\n"), "");
    const int nodes[] = {node_named(study.model, "b")};
    const char *svg = exported(&study, (struct export_request){.samples = (int[]){0, 1, 2, 3},
                                                               .sample_count = 4,
                                                               .nodes = nodes,
                                                               .node_count = 1});
    check_labels(svg);
    assert_contains(svg, "1 node in 4 samples");
    assert_true(strstr(svg, ">p<") < strstr(svg, ">r<") && strstr(svg, ">r<") < strstr(svg, ">s<"));
    assert_true(strstr(svg, ">s<") < strstr(svg, ">q<"));
    const char *row = strstr(svg, ">b<");
    require(row);
    row = keep(xstrndup(row, (size_t)(strstr(row, "</g>") - row)));
    assert_contains(row, "\"" ORANGE "\" stroke-width=\"12\" d=\"M0 0h2\"");
    assert_contains(row, "\"" BLUE "\" stroke-width=\"12\" d=\"M3 0h1\"");
    assert_contains(row, "d=\"M0 0h2M3 0h1\""); /* the dots of what is inferred */
    study_free(&study);
}

static void ten_thousand_samples_are_pooled(void **state)
{
    (void)state;
    uint64_t seed = 5;
    struct text table = {0};
    text_add(&table, "gene");
    for (int sample = 0; sample < 10000; sample++)
        text_addf(&table, "\ts%d", sample);
    for (int node = 0; node < 20; node++) {
        text_addf(&table, "\nn%d", node);
        for (int sample = 0; sample < 10000; sample++)
            text_addf(&table, "\t%d", random_below(&seed, 2));
    }
    scratch_file("many.tsv", keep(text_take(&table)));
    scratch_file("many.bnet", random_bnet(&seed, 20));
    const char *svg = figure_of("many.bnet many.tsv");
    check_labels(svg);
    assert_contains(svg, "a column is the mean of 10 samples");
    assert_contains(svg, "\ns9999\n");
    assert_in_range(strlen(svg), 1, 500000);
}

static void names_stay_text(void **state)
{
    (void)state;
    const char *wide = "WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW";
    scratch_file("odd.sif", keep(string_format("a\tup\t</text><b>&amp;\n%s\tdown\ta\n"
                                               "a\tup\t細胞周期の停止と細胞死と増殖\n",
                                               wide)));
    scratch_file("odd.tsv", keep(string_format("gene\t]]><i>\t%s\na\t1\t0\n", wide)));
    static const char *const choices[] = {"", "--sample 1", "--sample 2"};
    for (int i = 0; i < COUNT_OF(choices); i++) {
        const char *svg = figure_of(keep(string_format("odd.sif odd.tsv %s", choices[i])));
        check_labels(svg);
        assert_contains(svg, "&#60;/text&#62;&#60;b&#62;&#38;amp;");
        assert_lacks(svg, "<i>");
    }
}

static void a_note_is_shown_as_text(void **state)
{
    (void)state;
    struct study study = study_from(example_path("toy.sbml"), example_path("toy.tsv"), "");
    struct decision pin = study_key(&study, DECISION_PIN, 0, 0);
    struct patch patch = {0};
    struct error error;
    pin.value = ON;
    pin.note = "<b>seen</b>";
    patch_decide(&patch, &study.session, pin);
    require_ok(study_apply(&study, &patch, &error), error);
    patch_free(&patch);
    for (int count = 1; count <= 2; count++)
        assert_contains(exported(&study, (struct export_request){.samples = (int[]){0, 1},
                                                                 .sample_count = count}),
                        "(&#60;b&#62;seen&#60;/b&#62;)");
    study_free(&study);
}

static void no_label_of_a_random_model_overlaps_or_is_cut(void **state)
{
    (void)state;
    scratch_file("one.tsv", "gene\ts\nn0\t1\nn1\t0\n");
    for (uint64_t round = 0, seed = 9; round < 10; round++) {
        scratch_file("random.bnet", random_bnet(&seed, 2 + 2 * (int)round));
        check_labels(figure_of(round % 2 ? "random.bnet one.tsv" : "random.bnet one.tsv --auto"));
    }
}

static void no_label_of_the_corpus_overlaps_or_is_cut(void **state)
{
    (void)state;
    struct strings names = {0};
    const char *folder = corpus_path("models");
    assert_true(path_list(folder, &names));
    int drawn = 0;
    for (int i = 0; i < names.count; i++) {
        struct error error;
        const char *path = keep(string_format("%s/%s", folder, names.items[i]));
        struct model *model = ends_with(path, ".tsv") ? NULL : model_read(path, NULL, &error);
        if (!model)
            continue;
        scratch_file("two.tsv", keep(string_format("gene\tp\tq\n%s\t1\t0\n", model->nodes[0].id)));
        model_free(model);
        check_labels(figure_of(keep(string_format("'%s' two.tsv", path))));
        check_labels(figure_of(keep(string_format("'%s' two.tsv --sample p", path))));
        drawn++;
    }
    strings_free(&names);
    assert_true(drawn > 0);
}

static void the_page_allows_only_its_own_code(void **state)
{
    (void)state;
    /* The examples of FIPS 180, in base 64. */
    struct text digests = {0};
    html_add_digest(&digests, "abc");
    html_add_digest(&digests, "abcdbcdecdefdefgefghfghighijhijkijkljklmklmnlmnomnopnopq");
    assert_string_equal(keep(text_take(&digests)),
                        "'sha256-ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0='"
                        "'sha256-JI1qYdIGOLjlwCaTDD5gOaM85Flk/yFn9uzt1BnbBsE='");

    const char *page = shell("binstep run " PATIENT " --format html").out;
    assert_contains(page, "content=\"default-src 'none'; ");
    assert_lacks(page, "unsafe-");
    assert_lacks(page, "{{sample}}");
    assert_int_equal(occurrences(page, "</script>"), 2);
    struct result lost = shell("BINSTEP_DATA=nowhere \"$BINSTEP\" run " PATIENT " --format html");
    assert_int_equal(lost.status, 1);
    assert_string_equal(lost.out, "");
    assert_contains(lost.err, "nowhere/page/page.html");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_patient_has_a_title_a_legend_and_its_settings),
        cmocka_unit_test(looks_differ_without_colour),
        cmocka_unit_test(a_step_shows_what_it_changed_and_used),
        cmocka_unit_test(the_heatmap_has_each_value_under_its_sample),
        cmocka_unit_test(ten_thousand_samples_are_pooled),
        cmocka_unit_test(names_stay_text),
        cmocka_unit_test(a_note_is_shown_as_text),
        cmocka_unit_test(no_label_of_a_random_model_overlaps_or_is_cut),
        cmocka_unit_test(no_label_of_the_corpus_overlaps_or_is_cut),
        cmocka_unit_test(the_page_allows_only_its_own_code),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
