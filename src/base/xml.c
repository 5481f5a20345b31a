#include "base/xml.h"

#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <libxml/parserInternals.h>
#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "base/utf8.h"

/* HUGE lifts the depth limit and the entity guards with it, hence the ban on a DOCTYPE.
 * The input is UTF-8 by now, whatever its declaration says. */
#define OPTIONS (XML_PARSE_HUGE | XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_IGNORE_ENC)

struct xml_reader {
    struct input *input;
    const struct xml_handler *handler;
    xmlParserCtxtPtr parser;
    struct error *error;
    bool allows_doctype;
    bool failed, drained;
    long blank_lines; /* before the declaration, where XML allows none */
    int depth;
    int skipped_depth; /* of the element being skipped, or -1 */
    const xmlChar **attributes;
    int attribute_count;
    struct text text, value;
};

static struct xml_reader *reader_of(void *parser)
{
    return ((xmlParserCtxtPtr)parser)->_private;
}

static long current_line(const struct xml_reader *reader)
{
    return xmlSAX2GetLineNumber(reader->parser) + reader->blank_lines;
}

static void stop(struct xml_reader *reader)
{
    reader->failed = true;
    xmlStopParser(reader->parser);
}

static int read_bytes(void *context, char *buffer, int size)
{
    struct xml_reader *reader = context;
    long count =
        reader->failed ? 0 : input_read(reader->input, buffer, (size_t)size, reader->error);
    reader->failed |= count < 0;
    reader->drained = count < size;
    return (int)MAX(count, 0);
}

static void on_problem(void *parser, const xmlError *problem)
{
    struct xml_reader *reader = reader_of(parser);
    if (problem->level != XML_ERR_FATAL || reader->failed)
        return;
    reader->failed = true;
    xmlParserInputPtr place = reader->parser->input;
    bool at_end = reader->drained && place && place->cur && !xmlStrchr(place->cur, '>');
    char *cause = xstrdup(problem->message ? problem->message : "unknown fault");
    error_set(reader->error, input_path(reader->input), problem->line + reader->blank_lines,
              at_end && reader->depth > 0 ? "the XML is cut off (%s); download or export it again"
                                          : "the XML is broken (%s); mend it or export it again",
              trim(cause));
    free(cause);
}

static void on_doctype(void *parser, const xmlChar *name, const xmlChar *public_id,
                       const xmlChar *system_id)
{
    (void)public_id, (void)system_id;
    struct xml_reader *reader = reader_of(parser);
    bool declares_nothing = *reader->parser->input->cur == '>'; /* and not '[' */
    if (reader->allows_doctype && declares_nothing)
        return;
    error_set(
        reader->error, input_path(reader->input), current_line(reader),
        "has a DOCTYPE (%s), which could load other files; remove it, or export the file again",
        name ? (const char *)name : "");
    stop(reader);
}

static struct xml_element element_of(struct xml_reader *reader, const xmlChar *name,
                                     const xmlChar *space)
{
    return (struct xml_element){(const char *)name,         space ? (const char *)space : "",
                                current_line(reader),       reader->depth,
                                text_string(&reader->text), reader};
}

static void on_start(void *parser, const xmlChar *name, const xmlChar *prefix, const xmlChar *space,
                     int space_count, const xmlChar **spaces, int attribute_count, int defaulted,
                     const xmlChar **attributes)
{
    (void)prefix, (void)space_count, (void)spaces, (void)defaulted;
    struct xml_reader *reader = reader_of(parser);
    const xmlChar *next = reader->parser->input->cur;
    if (reader->failed || (*next != '>' && *next != '/')) /* libxml2 is about to report that. */
        return;
    if (reader->depth >= LIMIT_XML_DEPTH) {
        error_set(reader->error, input_path(reader->input), current_line(reader),
                  "the XML nests deeper than the limit of %d; flatten the rule", LIMIT_XML_DEPTH);
        stop(reader);
        return;
    }
    if (reader->skipped_depth < 0) {
        reader->attributes = attributes;
        reader->attribute_count = attribute_count;
        text_truncate(&reader->text, 0);
        struct xml_element element = element_of(reader, name, space);
        enum xml_answer answer = reader->handler->start(reader->handler->context, &element);
        if (answer == XML_FAIL)
            stop(reader);
        else if (answer == XML_SKIP_CONTENT)
            reader->skipped_depth = reader->depth;
    }
    reader->depth++;
}

static void on_end(void *parser, const xmlChar *name, const xmlChar *prefix, const xmlChar *space)
{
    (void)prefix;
    struct xml_reader *reader = reader_of(parser);
    if (reader->failed)
        return;
    if (--reader->depth == reader->skipped_depth) {
        reader->skipped_depth = -1;
    } else if (reader->skipped_depth < 0) {
        struct xml_element element = element_of(reader, name, space);
        if (!reader->handler->end(reader->handler->context, &element))
            stop(reader);
        text_truncate(&reader->text, 0);
    }
}

static void on_text(void *parser, const xmlChar *bytes, int length)
{
    struct xml_reader *reader = reader_of(parser);
    if (reader->skipped_depth < 0 && reader->text.length < MEBIBYTE)
        text_add_bytes(&reader->text, (const char *)bytes, (size_t)length);
}

bool xml_is(const struct xml_element *element, const char *name)
{
    return strcmp(element->name, name) == 0;
}

const char *xml_attribute(const struct xml_element *element, const char *name)
{
    enum { NAME, PREFIX, SPACE, VALUE, VALUE_END, FIELDS };
    struct xml_reader *reader = element->reader;
    const xmlChar **found = NULL, **attribute = reader->attributes;
    for (int i = 0; i < reader->attribute_count; i++, attribute += FIELDS)
        if (strcmp((const char *)attribute[NAME], name) == 0 &&
            (!found || xmlStrEqual(attribute[SPACE], (const xmlChar *)element->space)))
            found = attribute;
    if (!found)
        return NULL;
    text_truncate(&reader->value, 0);
    text_add_bytes(&reader->value, (const char *)found[VALUE],
                   (size_t)(found[VALUE_END] - found[VALUE]));
    return trim(utf8_make_printable(reader->value.data));
}

char *xml_copy_attribute(const struct xml_element *element, const char *name)
{
    const char *value = xml_attribute(element, name);
    return value ? xstrdup(value) : NULL;
}

bool xml_attribute_is(const struct xml_element *element, const char *name, const char *values)
{
    const char *value = xml_attribute(element, name);
    return value && is_one_of(value, values);
}

/* Returns the tree, if the callbacks built one. */
static xmlDocPtr parse(struct xml_reader *reader, xmlSAXHandler *callbacks)
{
    const char *head = input_head(reader->input);
    for (size_t i = 0, blanks = strspn(head, " \t\n"); i < blanks; i++) {
        char blank;
        reader->failed |= input_read(reader->input, &blank, 1, reader->error) < 0;
        reader->blank_lines += blank == '\n';
    }
    callbacks->internalSubset = on_doctype;
    callbacks->serror = (xmlStructuredErrorFunc)on_problem; /* const only in later versions */
    reader->parser =
        xmlCreateIOParserCtxt(callbacks, NULL, read_bytes, NULL, reader, XML_CHAR_ENCODING_NONE);
    if (!reader->parser) {
        reader->failed = !failure(reader->error, "out of memory");
        return NULL;
    }
    reader->parser->_private = reader;
    xmlCtxtUseOptions(reader->parser, OPTIONS);
    if (xmlParseDocument(reader->parser) != 0 && !reader->failed)
        reader->failed = !failure_at(reader->error, input_path(reader->input), current_line(reader),
                                     "the XML is broken; export it again");
    xmlDocPtr tree = reader->parser->myDoc;
    xmlFreeParserCtxt(reader->parser);
    text_free(&reader->text);
    text_free(&reader->value);
    return tree;
}

static bool read_elements(struct xml_reader reader)
{
    reader.skipped_depth = -1;
    xmlSAXHandler callbacks = {.initialized = XML_SAX2_MAGIC,
                               .startElementNs = on_start,
                               .endElementNs = on_end,
                               .characters = on_text,
                               .cdataBlock = on_text};
    xmlFreeDoc(parse(&reader, &callbacks));
    return !reader.failed;
}

bool xml_read(struct input *input, const struct xml_handler *handler, struct error *error)
{
    return read_elements((struct xml_reader){input, handler, .error = error});
}

bool xml_read_past_doctype(struct input *input, const struct xml_handler *handler,
                           struct error *error)
{
    return read_elements(
        (struct xml_reader){input, handler, .error = error, .allows_doctype = true});
}

void *xml_read_tree(struct input *input, struct error *error)
{
    struct xml_reader reader = {input, .error = error};
    xmlSAXHandler callbacks;
    xmlSAXVersion(&callbacks, 2);
    xmlDocPtr tree = parse(&reader, &callbacks);
    if (!reader.failed)
        return tree;
    xmlFreeDoc(tree);
    return NULL;
}
