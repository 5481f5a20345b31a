/* Reads the elements of SBML-qual, by namespace and leniently: many public files are invalid. */
#include <math.h>
#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "model/formats/attributes.h"
#include "model/formats/format.h"
#include "model/formats/qual.h"

struct glyph {
    char *species;
    double x, y;
};

/* Zero-initialize. */
struct sbml_layout {
    struct glyph *glyphs;
    int count, capacity;
    int layouts_seen;
    bool in_glyph;
};

static enum xml_answer start_glyph(struct sbml_layout *layout, const struct xml_element *element)
{
    const char *attribute = xml_is(element, "speciesGlyph") ? "species" : "reference";
    char *species = layout->count < LIMIT_EDGES ? copy_name(element, attribute) : NULL;
    layout->in_glyph = species != NULL;
    if (!species)
        return XML_SKIP_CONTENT;
    PUSH(layout->glyphs, layout->count, layout->capacity, (struct glyph){species, NAN, NAN});
    return XML_GO_ON;
}

/* For each element of the layout package. */
static enum xml_answer sbml_layout_start(struct sbml_layout *layout,
                                         const struct xml_element *element)
{
    if (xml_is(element, "layout"))
        return layout->layouts_seen++ == 0 ? XML_GO_ON : XML_SKIP_CONTENT;
    if (ends_with(element->name, "Glyph") || xml_is(element, "graphicalObject"))
        return start_glyph(layout, element);
    if (!layout->in_glyph)
        return XML_GO_ON;
    struct glyph *glyph = &layout->glyphs[layout->count - 1];
    if (xml_is(element, "position")) {
        glyph->x = coordinate(xml_attribute(element, "x"));
        glyph->y = coordinate(xml_attribute(element, "y"));
    } else if (xml_is(element, "dimensions")) {
        glyph->x += half_size(element, "width");
        glyph->y += half_size(element, "height");
        layout->in_glyph = false;
    }
    return XML_GO_ON;
}

/* Places the nodes, which the file may name later than their glyphs, and releases the layout. */
static void sbml_layout_finish(struct sbml_layout *layout, struct model_builder *builder)
{
    for (int i = 0; i < layout->count; i++) {
        struct glyph *glyph = &layout->glyphs[i];
        int node = index_get(&builder->model->by_id, glyph->species);
        if (node >= 0)
            builder_place(builder, node, glyph->x, glyph->y);
        free(glyph->species);
    }
    free(layout->glyphs);
}

/* An <apply> that is still open, or the <math> around them all. */
struct open_apply {
    enum operation operation;
    int operands;
};

struct reader {
    struct model_builder *builder;
    struct qual qual;
    int species; /* the node whose element is open, or -1 */
    int species_depth;
    struct transition *transition; /* the open one, or NULL */
    bool in_term;
    struct open_apply *open;
    int open_count, open_capacity;
    struct sbml_layout layout;
    bool has_reactions, has_production;
};

static bool start_species(struct reader *reader, const struct xml_element *element)
{
    struct model *model = reader->builder->model;
    const char *id = xml_attribute(element, "id");
    if (!id || !*id || index_get(&model->by_id, id) >= 0)
        return builder_failure(reader->builder, element->line,
                               "the species id '%.60s' is empty or repeated; give each its own",
                               id ? id : "");
    int node = reader->species = builder_node(reader->builder, id, element->line), max_level;
    if (node < 0 || !read_level(reader->builder, element, "maxLevel", &max_level))
        return false;
    model->nodes[node].max_level = MAX(max_level, 1);
    model->nodes[node].label = copy_name(element, "name");
    RESERVE(reader->qual.species, reader->qual.species_capacity, node + 1);
    reader->qual.species[node] =
        (struct species){xml_attribute_is(element, "constant", "true|1"), max_level != UNSTATED,
                         max_level == 0, element->line};
    return true;
}

static bool add_port(struct reader *reader, const struct xml_element *element, bool is_output)
{
    if (xml_attribute_is(element, "transitionEffect", "consumption"))
        return builder_failure(reader->builder, element->line,
                               "is a Petri net (its transitions consume tokens); binstep needs a "
                               "logical model");
    reader->has_production |= xml_attribute_is(element, "transitionEffect", "production");
    struct port port = {.is_output = is_output, .line = element->line};
    if (!read_level(reader->builder, element, is_output ? "outputLevel" : "thresholdLevel",
                    &port.level))
        return false;
    port.id = copy_name(element, "id");
    port.species = copy_name(element, "qualitativeSpecies");
    port.sign = declared_sign(xml_attribute(element, "sign"));
    struct transition *transition = reader->transition;
    PUSH(transition->ports, transition->port_count, transition->port_capacity, port);
    return true;
}

static bool start_term(struct reader *reader, const struct xml_element *element)
{
    struct transition *transition = reader->transition;
    struct term term = {.first_token = transition->token_count};
    if (!read_level(reader->builder, element, "resultLevel", &term.result))
        return false;
    if (term.result == UNSTATED)
        return builder_failure(reader->builder, element->line,
                               "the term has no resultLevel; add one");
    PUSH(transition->terms, transition->term_count, transition->term_capacity, term);
    reader->in_term = true;
    reader->open_count = 0;
    PUSH(reader->open, reader->open_count, reader->open_capacity,
         (struct open_apply){MATH_BRACKET, 0});
    return true;
}

static bool start_qual(struct reader *reader, const struct xml_element *element)
{
    struct qual *qual = &reader->qual;
    if (xml_is(element, "qualitativeSpecies"))
        return start_species(reader, element);
    if (xml_is(element, "transition")) {
        PUSH(qual->transitions, qual->transition_count, qual->transition_capacity,
             (struct transition){.default_level = UNSTATED, .line = element->line});
        reader->transition = &qual->transitions[qual->transition_count - 1];
    }
    if (!reader->transition)
        return true;
    if (xml_is(element, "input") || xml_is(element, "output"))
        return add_port(reader, element, xml_is(element, "output"));
    if (xml_is(element, "defaultTerm"))
        return read_level(reader->builder, element, "resultLevel",
                          &reader->transition->default_level);
    return !xml_is(element, "functionTerm") || start_term(reader, element);
}

static bool start_math(struct reader *reader, const struct xml_element *element)
{
    static const char *const operators[] = {
        [MATH_AND] = "and",         [MATH_OR] = "or",   [MATH_XOR] = "xor", [MATH_NOT] = "not",
        [MATH_IMPLIES] = "implies", [MATH_EQ] = "eq",   [MATH_NEQ] = "neq", [MATH_GEQ] = "geq",
        [MATH_GT] = "gt",           [MATH_LEQ] = "leq", [MATH_LT] = "lt",
    };
    if (xml_is(element, "apply"))
        PUSH(reader->open, reader->open_count, reader->open_capacity,
             (struct open_apply){MATH_BRACKET, 0});
    if (is_one_of(element->name, "apply|ci|cn|true|false|math|semantics"))
        return true;
    struct open_apply *open = &reader->open[reader->open_count - 1];
    for (int i = MATH_AND; i <= MATH_LT; i++)
        if (xml_is(element, operators[i]) && open->operation == MATH_BRACKET) {
            open->operation = (enum operation)i;
            return true;
        }
    return builder_failure(reader->builder, element->line,
                           "cannot use <%.40s> here; write the rule with and, or, not, xor, "
                           "implies and comparisons",
                           element->name);
}

static bool add_token(struct reader *reader, struct token token)
{
    struct transition *transition = reader->transition;
    PUSH(transition->tokens, transition->token_count, transition->token_capacity, token);
    reader->open[reader->open_count - 1].operands++;
    return builder_count_gates(reader->builder, 1, token.line);
}

static bool takes_operands(enum operation operation, int count)
{
    switch (operation) {
    case MATH_BRACKET:
        return count <= 1;
    case MATH_NOT:
        return count == 1;
    case MATH_IMPLIES:
        return count == 2;
    default:
        return operation < MATH_EQ || count >= 2;
    }
}

static bool close_apply(struct reader *reader, long line)
{
    struct open_apply open = reader->open[reader->open_count - 1];
    int count = open.operands;
    bool is_root = reader->open_count == 1;
    if (!takes_operands(open.operation, count))
        return builder_failure(reader->builder, line,
                               "an <apply> lacks its operator or cannot take %d operand%s; mend "
                               "the rule",
                               count, plural(count));
    reader->open_count -= !is_root;
    if (open.operation != MATH_BRACKET)
        return add_token(reader, (struct token){open.operation, count, .line = line});
    reader->open[reader->open_count - 1].operands += count;
    return true;
}

static bool end_math(struct reader *reader, const struct xml_element *element)
{
    if (xml_is(element, "apply"))
        return close_apply(reader, element->line);
    if (!is_one_of(element->name, "ci|cn|true|false"))
        return true;
    char *copy = xstrdup(element->text), *text = trim(copy), *end = text;
    struct token token = {MATH_NUMBER, .number = xml_is(element, "true"), .line = element->line};
    if (xml_is(element, "ci"))
        token = (struct token){MATH_NAME, .name = xstrdup(text), .line = element->line};
    else if (xml_is(element, "cn"))
        token.number = strtod(text, &end);
    bool ok = !xml_is(element, "cn") || (end > text && !*end && isfinite(token.number)) ||
              builder_failure(reader->builder, element->line,
                              "'%.40s' is not a number; mend the rule", text);
    free(copy);
    return add_token(reader, token) && ok;
}

static bool end_term(struct reader *reader, long line)
{
    struct transition *transition = reader->transition;
    reader->in_term = false;
    if (!close_apply(reader, line))
        return false;
    struct term *term = &transition->terms[transition->term_count - 1];
    term->token_count = transition->token_count - term->first_token;
    if (term->token_count == 0) {
        transition->term_count--;
        transition->has_empty_term = true;
    }
    return true;
}

/* A homolog, a place or an organism is not the species itself. */
static enum xml_answer start_annotation(struct reader *reader, const struct xml_element *element)
{
    if (is_one_of(element->name, "notes|isHomologTo|occursIn|hasTaxon"))
        return XML_SKIP_CONTENT;
    const char *uri = xml_is(element, "li") ? xml_attribute(element, "resource") : NULL;
    if (uri)
        annotation_add_gene(uri, &reader->builder->model->nodes[reader->species].genes);
    return XML_GO_ON;
}

static bool is_of_package(const struct xml_element *element, const char *package)
{
    return strstr(element->space, package) && strstr(element->space, "sbml.org");
}

static enum xml_answer on_start(void *context, const struct xml_element *element)
{
    struct reader *reader = context;
    bool ok = true;
    if (reader->species >= 0)
        return start_annotation(reader, element);
    if (element->depth == 0)
        ok = xml_is(element, "sbml") ||
             builder_failure(reader->builder, element->line,
                             "is XML of the kind <%.40s>, not SBML; export the model as SBML-qual",
                             element->name);
    else if (is_one_of(element->name, "notes|annotation|annotation-xml"))
        return XML_SKIP_CONTENT;
    else if (reader->in_term)
        ok = start_math(reader, element);
    else if (is_of_package(element, "/layout/"))
        return sbml_layout_start(&reader->layout, element);
    else if (is_of_package(element, "/qual/"))
        ok = start_qual(reader, element);
    else if (!xml_is(element, "model")) {
        reader->has_reactions |= is_one_of(element->name, "listOfReactions|listOfSpecies");
        return XML_SKIP_CONTENT;
    }
    reader->species_depth = element->depth;
    return ok ? XML_GO_ON : XML_FAIL;
}

static bool on_end(void *context, const struct xml_element *element)
{
    struct reader *reader = context;
    if (reader->species >= 0) {
        if (element->depth == reader->species_depth)
            reader->species = -1;
    } else if (reader->in_term) {
        return xml_is(element, "functionTerm") ? end_term(reader, element->line)
                                               : end_math(reader, element);
    } else if (xml_is(element, "transition")) {
        reader->transition = NULL;
    }
    return true;
}

static const char *why_no_species(const struct reader *reader, bool is_celldesigner)
{
    if (is_celldesigner)
        return "is a CellDesigner map, a reaction SBML model; convert it to SBML-qual with CaSQ";
    if (reader->has_reactions)
        return "is a reaction SBML model, not SBML-qual; convert it to a logical model, as CaSQ "
               "does";
    return "has no qualitative species; export the model as SBML-qual";
}

static bool read_sbml(struct model_builder *builder)
{
    builder->model->is_sbml = true;
    bool is_celldesigner = is_xml_with(builder->input, "xmlns:celldesigner");
    struct reader reader = {builder, .species = -1};
    struct xml_handler handler = {on_start, on_end, &reader};
    bool ok = xml_read(builder->input, &handler, builder->error);
    sbml_layout_finish(&reader.layout, builder);
    if (ok && builder->model->node_count == 0)
        ok = builder_failure(builder, 0, "%s", why_no_species(&reader, is_celldesigner));
    if (ok && reader.has_production)
        strings_add(&builder->model->warnings, "outputs marked 'production' are read as levels");
    ok = ok && qual_build_rules(&reader.qual, builder);
    qual_free(&reader.qual);
    free(reader.open);
    return ok;
}

static int score_sbml(const struct input *input)
{
    return is_xml_with(input, "<sbml") || is_xml_with(input, ":sbml ") ? SCORE_CERTAIN : 0;
}

const struct model_format sbml_format = {"sbml", score_sbml, read_sbml};
