#include "base/resource.h"

#include "base/memory.h"
#include "base/path.h"
#include "base/text.h"

static const char *invoked_as;

void resource_set_command(const char *command)
{
    invoked_as = command;
}

static char *folder_near(const char *command)
{
    /* A moved installation, a build folder inside the source, and a build in the source. */
    static const char *const nearby[] = {"../share/binstep", "../data", "data"};
    char *program = path_of_command(command), *found = NULL;
    for (int i = 0; program && !found && i < COUNT_OF(nearby); i++) {
        char *folder = path_resolve(nearby[i], program);
        char *landmark = string_format("%s/examples/breast-cancer.sbml", folder);
        found = path_exists(landmark) ? realpath(folder, NULL) : NULL;
        free(landmark);
        free(folder);
    }
    free(program);
    return found;
}

static char *data_folder(void)
{
    const char *stated = getenv("BINSTEP_DATA");
    if (stated && *stated)
        return xstrdup(stated);
    char *found = invoked_as ? folder_near(invoked_as) : NULL;
    if (!found) /* A launcher may pass any name, and only Linux knows better. */
        found = folder_near("/proc/self/exe");
    return found ? found : xstrdup(PKGDATADIR);
}

char *resource_path(const char *name)
{
    char *folder = data_folder(), *path = string_format("%s/%s", folder, name);
    free(folder);
    return path;
}
