#include "fuzz.h"

#include <stdlib.h>
#include <unistd.h>

static char path[] = "/tmp/binstep-fuzz.XXXXXX";

static void remove_file(void)
{
    unlink(path);
}

const char *fuzz_file(const uint8_t *data, size_t size)
{
    static int descriptor = -1;
    if (descriptor < 0) {
        descriptor = mkstemp(path);
        atexit(remove_file);
    }
    if (pwrite(descriptor, data, size, 0) != (ssize_t)size || ftruncate(descriptor, (off_t)size))
        abort();
    return path;
}

const struct model *fuzz_model(void)
{
    static struct model *model;
    struct error error;
    if (!model && !(model = model_read("data/examples/breast-cancer.sbml", NULL, &error))) {
        fprintf(stderr, "%s\n", error.message);
        abort();
    }
    return model;
}
