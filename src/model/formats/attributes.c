#include "model/formats/attributes.h"

#include <math.h>
#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"

bool read_level(struct model_builder *builder, const struct xml_element *element, const char *name,
                int *level)
{
    const char *value = xml_attribute(element, name);
    *level = UNSTATED;
    if (!value || !*value)
        return true;
    char *end;
    double number = strtod(value, &end);
    if (*end || !(number >= 0 && number <= LIMIT_LEVEL) || number != floor(number))
        return builder_failure(builder, element->line,
                               "%s is '%.20s'; give a whole number from 0 to the limit of %d", name,
                               value, LIMIT_LEVEL);
    *level = (int)number;
    return true;
}

char *copy_name(const struct xml_element *element, const char *name)
{
    const char *value = xml_attribute(element, name);
    return value && *value ? xstrndup(value, MIN(strlen(value), LIMIT_NAME_BYTES + 1)) : NULL;
}

double half_size(const struct xml_element *element, const char *name)
{
    double size = coordinate(xml_attribute(element, name));
    return size > 0 ? size / 2 : 0;
}

enum sign declared_sign(const char *name)
{
    if (name && is_one_of(name, "positive|negative"))
        return is_one_of(name, "positive") ? SIGN_PLUS : SIGN_MINUS;
    return SIGN_DUAL;
}
