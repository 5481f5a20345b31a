#include "base/resource.h"

#include "base/memory.h"
#include "base/path.h"
#include "base/text.h"

static char *data_folder(void)
{
    const char *stated = getenv("BINSTEP_DATA");
    if (stated && *stated)
        return xstrdup(stated);
    /* A moved installation, a build folder inside the source, and a build in the source. */
    static const char *const nearby[] = {"../share/binstep", "../data", "data"};
    char *program = realpath("/proc/self/exe", NULL), *found = NULL;
    for (int i = 0; program && !found && i < COUNT_OF(nearby); i++) {
        char *folder = path_resolve(nearby[i], program);
        char *landmark = string_format("%s/examples/breast-cancer.sbml", folder);
        found = path_exists(landmark) ? realpath(folder, NULL) : NULL;
        free(landmark);
        free(folder);
    }
    free(program);
    return found ? found : xstrdup(PKGDATADIR);
}

char *resource_path(const char *name)
{
    char *folder = data_folder(), *path = string_format("%s/%s", folder, name);
    free(folder);
    return path;
}
