#include "model/formats/sbml_tree.h"

#include "base/memory.h"
#include "base/text.h"

bool sbml_is(const xmlNode *element, const char *name)
{
    return element->ns && xmlStrEqual(element->name, XML(name));
}

xmlNodePtr sbml_next(xmlNodePtr element, const xmlNode *top)
{
    xmlNodePtr next = xmlFirstElementChild(element);
    for (; !next && element != top; element = element->parent)
        next = xmlNextElementSibling(element);
    return next;
}

xmlNodePtr sbml_next_named(xmlNodePtr from, const xmlNode *top, const char *name)
{
    do
        from = sbml_next(from, top);
    while (from && !sbml_is(from, name));
    return from;
}

xmlNodePtr sbml_child(xmlNodePtr parent, const char *name)
{
    xmlNodePtr child = xmlFirstElementChild(parent);
    while (child && !sbml_is(child, name))
        child = xmlNextElementSibling(child);
    return child;
}

static xmlAttrPtr find_attribute(xmlNodePtr element, const char *name)
{
    xmlAttrPtr own = element->ns ? xmlHasNsProp(element, XML(name), element->ns->href) : NULL;
    return own ? own : xmlHasProp(element, XML(name));
}

char *sbml_attribute(xmlNodePtr element, const char *name)
{
    xmlAttrPtr attribute = find_attribute(element, name);
    char *content = attribute ? (char *)xmlNodeGetContent((xmlNodePtr)attribute) : NULL;
    char *value = xstrdup(content ? trim(content) : "");
    xmlFree(content);
    return value;
}

bool sbml_attribute_is(xmlNodePtr element, const char *name, const char *values)
{
    char *value = sbml_attribute(element, name);
    bool is = is_one_of(value, values);
    free(value);
    return is;
}

void sbml_remove_attribute(xmlNodePtr element, const char *name)
{
    xmlAttrPtr old;
    while ((old = xmlHasProp(element, XML(name))) && xmlRemoveProp(old) == 0)
        continue;
}

void sbml_set_attribute(xmlNodePtr element, const char *name, const char *value, const char *like)
{
    sbml_remove_attribute(element, name);
    xmlAttrPtr pattern = find_attribute(element, like);
    xmlSetNsProp(element, pattern ? pattern->ns : NULL, XML(name), XML(value));
}

xmlNodePtr sbml_add_element(xmlNodePtr parent, xmlNsPtr space, const char *name,
                            const char *const *attributes)
{
    xmlNodePtr element = xmlNewChild(parent, space, XML(name), NULL);
    for (; attributes && attributes[0]; attributes += 2)
        if (attributes[1])
            xmlSetNsProp(element, space, XML(attributes[0]), XML(attributes[1]));
    return element;
}

/* Its indentation goes with it. */
void sbml_remove(xmlNodePtr element)
{
    xmlNodePtr blank = element->prev;
    if (blank && xmlIsBlankNode(blank)) {
        xmlUnlinkNode(blank);
        xmlFreeNode(blank);
    }
    xmlUnlinkNode(element);
    xmlFreeNode(element);
}
