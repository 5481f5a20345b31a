/* How far the curator is with a sample. It also holds the sample's note. */
#include "session/decision.h"

const char *mark_name(int mark)
{
    static const char *const names[MARK_COUNT + 1] = {"todo", "done", "flagged"};
    return names[mark];
}

static void describe(const struct decision *decision, struct text *out)
{
    text_addf(out, "mark as %s", mark_name(decision->choice));
}

const struct decision_type mark_type = {
    .keyword = "mark", .has_sample = true, .choice_name = mark_name, .describe = describe};
