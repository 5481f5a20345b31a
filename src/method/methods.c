#include "method/methods.h"

#define DECLARE(ID, name) extern const struct method name##_method;
METHODS(DECLARE)

#define ADDRESS(ID, name) &name##_method,
const struct method *const methods[METHOD_COUNT] = {METHODS(ADDRESS)};

const char *method_name(int method)
{
    return method < METHOD_COUNT ? methods[method]->name : NULL;
}
