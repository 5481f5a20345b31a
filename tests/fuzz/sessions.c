#include <string.h>

#include "base/memory.h"
#include "fuzz.h"
#include "session/file.h"
#include "tui/teach/lesson.h"

/* What opens must be the same after it is saved and opened again. */
static void fuzz_session(const struct trial *trial)
{
    struct error error;
    struct session session, again;
    if (!session_read(&session, trial->path, &error))
        return;
    inputs_free(&session.inputs); /* A neighbour's path is spelled the same when read back. */
    inputs_add(&session.inputs, INPUT_MODEL, trial->path);
    inputs_add(&session.inputs, INPUT_EXPRESSION, trial->path);
    if (!session_write(&session, trial->spare_path, true, &error) ||
        !session_read(&again, trial->spare_path, &error))
        abort();
    char *before = session_choices(&session), *after = session_choices(&again);
    if (strcmp(before, after) != 0)
        abort();
    free(before);
    free(after);
    session_free(&again);
    session_free(&session);
}

static void fuzz_lesson(const struct trial *trial)
{
    struct error error;
    struct lesson lesson;
    lesson_read(&lesson, trial->path, &error);
    lesson_free(&lesson);
}

const struct fuzz_target session_targets[] = {
    {"session", fuzz_session, "tests/fixtures/sessions/*.binstep"},
    {"lesson", fuzz_lesson, "data/lessons/*.lesson"},
    {0},
};
