/* XML through libxml2, with one set of guards: no DOCTYPE, nothing external, bounded depth. */
#ifndef BINSTEP_BASE_XML_H
#define BINSTEP_BASE_XML_H

#include "base/bounds.h"
#include "base/input.h"

struct xml_element {
    const char *name;  /* without its prefix */
    const char *space; /* its namespace, or "" */
    long line;
    int depth;        /* 0 for the root */
    const char *text; /* at the end of an element: what came since the last tag */
    struct xml_reader *reader;
};

enum xml_answer { XML_FAIL, XML_GO_ON, XML_SKIP_CONTENT };

struct xml_handler {
    /* After XML_SKIP_CONTENT the handler hears nothing until the element, and its end, is past. */
    enum xml_answer (*start)(void *context, const struct xml_element *element);
    bool (*end)(void *context, const struct xml_element *element);
    void *context;
};

/* A handler that fails has set the same `error`. */
bool xml_read(struct input *input, const struct xml_handler *handler, struct error *error);
/* The same for a kind of file that has a DOCTYPE. That is passed over, and what it names is never
 * loaded. One with declarations of its own is still refused. */
bool xml_read_past_doctype(struct input *input, const struct xml_handler *handler,
                           struct error *error);

/* By its name without prefix. */
bool xml_is(const struct xml_element *element, const char *name);
/* During `start`: an attribute by its name without prefix, trimmed and printable, or NULL.
 * Valid until the next call. One in the element's own namespace wins over one in another. */
const char *xml_attribute(const struct xml_element *element, const char *name);
/* The same as a copy, which the caller frees. */
char *xml_copy_attribute(const struct xml_element *element, const char *name);
/* Is the attribute there, and one of `values`, as for is_one_of()? */
bool xml_attribute_is(const struct xml_element *element, const char *name, const char *values);

/* The whole document as a tree, for changing it. Release with xmlFreeDoc(). */
void *xml_read_tree(struct input *input, struct error *error);

#endif
