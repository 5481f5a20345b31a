/* Finding and changing the elements of an SBML document, whatever prefixes it uses. */
#ifndef BINSTEP_MODEL_FORMATS_SBML_TREE_H
#define BINSTEP_MODEL_FORMATS_SBML_TREE_H

#include <libxml/tree.h>
#include <stdbool.h>

#define XML(string) ((const xmlChar *)(string))
#define ATTRIBUTES(...) ((const char *const[]){__VA_ARGS__, NULL})

bool sbml_is(const xmlNode *element, const char *name);
/* The element after `element` in the document, but within `top`; or NULL. */
xmlNodePtr sbml_next(xmlNodePtr element, const xmlNode *top);
/* The same, with that name. */
xmlNodePtr sbml_next_named(xmlNodePtr from, const xmlNode *top, const char *name);
/* NULL if there is none, or no `parent`. */
xmlNodePtr sbml_child(xmlNodePtr parent, const char *name);

/* Trimmed; "" if it is absent. The caller frees it. */
char *sbml_attribute(xmlNodePtr element, const char *name);
/* `values` is a list, as for is_one_of(). */
bool sbml_attribute_is(xmlNodePtr element, const char *name, const char *values);
/* It is written the way the attribute `like` is: with the package's prefix or without. */
void sbml_set_attribute(xmlNodePtr element, const char *name, const char *value, const char *like);
void sbml_remove_attribute(xmlNodePtr element, const char *name);

/* `attributes` alternate names and values up to a NULL name. A NULL value leaves that one out. */
xmlNodePtr sbml_add_element(xmlNodePtr parent, xmlNsPtr space, const char *name,
                            const char *const *attributes);
void sbml_remove(xmlNodePtr element);

#endif
