/* Reads the elements of GINML, alone or inside a .zginml. */
#include "model/formats/ginsim.h"

#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "model/formats/attributes.h"
#include "model/formats/format.h"

#define GRAPH_MEMBER "regulatoryGraph.ginml"

struct reader {
    struct model_builder *builder;
    struct ginsim ginsim;
    int node;  /* whose element is open, or -1 */
    int level; /* of the last <value> */
    long case_count;
};

static int name_node(struct reader *reader, const char *id, long line)
{
    struct ginsim *ginsim = &reader->ginsim;
    if (!id || !*id) {
        error_set(reader->builder->error, reader->builder->model->path, line,
                  "a node has no id, or an edge no end; save the model again in GINsim");
        return -1;
    }
    int node = builder_node(reader->builder, id, line);
    if (node == ginsim->component_count)
        PUSH(ginsim->components, ginsim->component_count, ginsim->component_capacity,
             (struct component){.line = line});
    return node;
}

static bool start_graph(struct reader *reader, const struct xml_element *element)
{
    const char *class = xml_attribute(element, "class");
    if (class && !is_one_of(class, "regulatory"))
        return builder_failure(reader->builder, element->line,
                               "is a GINsim graph of the class '%.40s'; give the regulatory graph "
                               "that it was made from",
                               class);
    char *order = xml_copy_attribute(element, "nodeorder"), *rest = order;
    bool ok = true;
    while (ok && rest) {
        const char *id = strsep(&rest, " ");
        ok = !*id || name_node(reader, id, element->line) >= 0;
    }
    free(order);
    return ok;
}

static bool add_case(struct reader *reader, const char *text, bool is_formula, int level, long line)
{
    struct component *component = &reader->ginsim.components[reader->node];
    struct node *node = &reader->builder->model->nodes[reader->node];
    if (level == UNSTATED || level > node->max_level)
        return builder_failure(reader->builder, line,
                               "%s is given no level, or one above its maxvalue; mend it in GINsim",
                               node->id);
    PUSH(component->cases, component->case_count, component->case_capacity,
         (struct level_case){xstrdup(text ? text : ""), is_formula, level, line});
    reader->case_count++;
    return builder_count_gates(reader->builder, 1, line);
}

static bool start_node(struct reader *reader, const struct xml_element *element)
{
    struct model_builder *builder = reader->builder;
    int max_level, basal_level;
    reader->node = name_node(reader, xml_attribute(element, "id"), element->line);
    if (reader->node < 0 || !read_level(builder, element, "maxvalue", &max_level) ||
        !read_level(builder, element, "basevalue", &basal_level))
        return false;
    struct component *component = &reader->ginsim.components[reader->node];
    struct node *node = &builder->model->nodes[reader->node];
    if (component->is_defined)
        return builder_failure(builder, element->line,
                               "%s is already defined on line %ld; keep one of the two", node->id,
                               component->line);
    component->is_defined = true;
    component->is_input = xml_attribute_is(element, "input", "true");
    component->line = element->line;
    node->max_level = MAX(max_level, 1);
    node->label = copy_name(element, "name");
    reader->level = UNSTATED;
    return basal_level <= 0 || add_case(reader, "", false, basal_level, element->line);
}

/* A parameter names an interaction by its edge's id, to which a threshold may be added. */
static bool add_interaction(struct reader *reader, const char *id, struct interaction interaction,
                            long line)
{
    struct ginsim *ginsim = &reader->ginsim;
    if (interaction.low < 1 || interaction.low > LIMIT_LEVEL)
        return builder_failure(reader->builder, line,
                               "an edge needs a threshold from 1 to the limit of %d; mend it in "
                               "GINsim",
                               LIMIT_LEVEL);
    if (ginsim->interaction_count == LIMIT_EDGES)
        return builder_refuse_edges(reader->builder, line);
    interaction.number = ginsim->interaction_count;
    char *with_threshold = string_format("%s:%d", id, interaction.low);
    index_add(&ginsim->interaction_ids, id, interaction.number);
    index_add(&ginsim->interaction_ids, with_threshold, interaction.number);
    free(with_threshold);
    PUSH(ginsim->interactions, ginsim->interaction_count, ginsim->interaction_capacity,
         interaction);
    return true;
}

/* As in effects="1:positive 2:negative". */
static bool add_effects(struct reader *reader, const char *id, struct interaction interaction,
                        char *effects, long line)
{
    while (effects) {
        char *sign = strsep(&effects, " ");
        if (!*sign)
            continue;
        if (!parse_count(strsep(&sign, ":"), &interaction.low))
            interaction.low = 0;
        interaction.sign = declared_sign(sign);
        if (!add_interaction(reader, id, interaction, line))
            return false;
    }
    return true;
}

static bool start_edge(struct reader *reader, const struct xml_element *element)
{
    struct interaction interaction = {.sign = declared_sign(xml_attribute(element, "sign"))};
    long line = element->line;
    if ((interaction.source = name_node(reader, xml_attribute(element, "from"), line)) < 0 ||
        (interaction.target = name_node(reader, xml_attribute(element, "to"), line)) < 0 ||
        !read_level(reader->builder, element, "minvalue", &interaction.low) ||
        !read_level(reader->builder, element, "maxvalue", &interaction.high))
        return false;
    interaction.low = MAX(interaction.low, 1);
    interaction.high = MAX(interaction.high, 0);
    char *id = copy_name(element, "id"), *effects = xml_copy_attribute(element, "effects");
    bool ok = effects ? add_effects(reader, id ? id : "", interaction, effects, line)
                      : add_interaction(reader, id ? id : "", interaction, line);
    free(id);
    free(effects);
    return ok;
}

/* Older files put the corner and the size on the shape. Newer ones take the size from a style,
 * and the corner alone then serves. */
static void place_node(struct reader *reader, const struct xml_element *element)
{
    builder_place(reader->builder, reader->node,
                  coordinate(xml_attribute(element, "x")) + half_size(element, "width"),
                  coordinate(xml_attribute(element, "y")) + half_size(element, "height"));
}

static bool start_in_node(struct reader *reader, const struct xml_element *element)
{
    const char *text;
    int level;
    if (xml_is(element, "value"))
        return read_level(reader->builder, element, "val", &reader->level);
    if (xml_is(element, "exp") && (text = xml_attribute(element, "str")) && *text)
        return add_case(reader, text, true, reader->level, element->line);
    if (xml_is(element, "parameter"))
        return read_level(reader->builder, element, "val", &level) &&
               add_case(reader, xml_attribute(element, "idActiveInteractions"), false, level,
                        element->line);
    if (xml_is(element, "link") && (text = xml_attribute(element, "href")))
        annotation_add_gene(text, &reader->builder->model->nodes[reader->node].genes);
    else if (is_one_of(element->name, "nodevisualsetting|rect|ellipse|point"))
        place_node(reader, element);
    return true;
}

static enum xml_answer on_start(void *context, const struct xml_element *element)
{
    struct reader *reader = context;
    bool ok = true;
    if (reader->node >= 0)
        ok = start_in_node(reader, element);
    else if (xml_is(element, "graph"))
        ok = start_graph(reader, element);
    else if (xml_is(element, "node"))
        ok = start_node(reader, element);
    else if (xml_is(element, "edge"))
        ok = start_edge(reader, element);
    return ok ? XML_GO_ON : XML_FAIL;
}

static bool on_end(void *context, const struct xml_element *element)
{
    struct reader *reader = context;
    if (xml_is(element, "node"))
        reader->node = -1;
    return true;
}

/* In a graph that was only drawn, GINsim would hold every node at 0. */
static bool finish_graph(struct reader *reader)
{
    struct model_builder *builder = reader->builder;
    const struct ginsim *ginsim = &reader->ginsim;
    for (int node = 0; node < ginsim->component_count; node++)
        if (!ginsim->components[node].is_defined)
            return builder_failure(builder, ginsim->components[node].line,
                                   "'%.60s' is not among the nodes; define it or mend the name",
                                   builder->model->nodes[node].id);
    for (int i = 0; i < ginsim->interaction_count; i++) {
        const struct interaction *edge = &ginsim->interactions[i];
        if (!ginsim->components[edge->target].is_input &&
            !builder_declare(builder, edge->source, edge->target, edge->sign, 0))
            return false;
    }
    if (reader->case_count > 0)
        return ginsim_build_rules(&reader->ginsim, builder);
    strings_add(&builder->model->warnings, "the graph has no rules, so its declared signs count");
    return true;
}

static void ginsim_free(struct ginsim *ginsim)
{
    for (int node = 0; node < ginsim->component_count; node++) {
        for (int i = 0; i < ginsim->components[node].case_count; i++)
            free(ginsim->components[node].cases[i].text);
        free(ginsim->components[node].cases);
    }
    free(ginsim->components);
    free(ginsim->interactions);
    index_free(&ginsim->interaction_ids);
}

static const char *graph_member(const struct input *input)
{
    const char *member = input_member(input, "/" GRAPH_MEMBER);
    return member ? member : input_member(input, ".ginml");
}

static bool read_graph(struct model_builder *builder, struct input *input)
{
    if (!is_xml_with(input, "<gxl"))
        return builder_failure(builder, 0,
                               "holds no GINsim graph, as a .ginml or .zginml does; save it again "
                               "in GINsim");
    struct reader reader = {builder, .node = -1};
    struct xml_handler handler = {on_start, on_end, &reader};
    bool ok = xml_read_past_doctype(input, &handler, builder->error) && finish_graph(&reader);
    ginsim_free(&reader.ginsim);
    return ok;
}

static bool read_ginsim(struct model_builder *builder)
{
    const char *member = graph_member(builder->input);
    if (!member)
        return read_graph(builder, builder->input);
    struct input *input =
        input_open_member(builder->model->path, member, builder->progress, builder->error);
    if (input)
        input_limit(input, LIMIT_MODEL_BYTES);
    bool ok = input && read_graph(builder, input);
    input_close(input);
    return ok;
}

static int score_ginsim(const struct input *input)
{
    return graph_member(input) || is_xml_with(input, "<gxl") ? SCORE_CERTAIN : 0;
}

const struct model_format ginsim_format = {"ginml", score_ginsim, read_ginsim};
