#include <string.h>

#include "base/memory.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Without a known name, lists the targets and their seeds for run.sh. */
static const struct fuzz_target *choose_target(const char *name)
{
    const struct fuzz_target *const tables[] = {model_targets, table_targets, gene_targets,
                                                session_targets};
    for (int i = 0; i < COUNT_OF(tables); i++)
        for (const struct fuzz_target *target = tables[i]; target->name; target++) {
            if (!name)
                printf("%s %s\n", target->name, target->seeds);
            else if (strcmp(name, target->name) == 0)
                return target;
        }
    fflush(stdout);
    _Exit(name != NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const struct fuzz_target *target;
    static struct trial trial;
    if (!target) {
        target = choose_target(getenv("BINSTEP_FUZZ"));
        trial.path = scratch_path("input");
        trial.spare_path = scratch_path("spare");
        trial.model = model_from_file(fixture_path("models/loop.bnet"));
        trial.table_path = fixture_path("tables/plain.tsv");
    }
    trial.data = (const char *)data;
    trial.size = size;
    FILE *stream = fopen(trial.path, "wb");
    fwrite(data, 1, size, stream);
    fclose(stream);
    target->run(&trial);
    return 0;
}
