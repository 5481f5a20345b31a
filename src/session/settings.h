/* Every setting that shapes a result, and so is saved in a session. */
#ifndef BINSTEP_SESSION_SETTINGS_H
#define BINSTEP_SESSION_SETTINGS_H

#include "base/option.h"
#include "method/evidence.h"

struct settings {
    struct parameters parameters;
    struct scaling scaling;
    int method; /* an enum method_id */
    struct fit_options fit;
    bool lexicon;
    struct table_options table;
    int model_format; /* see model_format_name() */
};

/* The groups of setting_specs. Other tables continue from SETTING_GROUPS_END. */
enum {
    GROUP_PARAMETERS = 1 << 0,
    GROUP_SCALING = 1 << 1,
    GROUP_METHOD = 1 << 2,
    GROUP_DEADLINE = 1 << 3,
    GROUP_TABLE = 1 << 4,
    GROUP_MATCHING = 1 << 5,
    GROUP_MODEL = 1 << 6,
    SETTING_GROUPS_END = 1 << 7,
    ALL_GROUPS = SETTING_GROUPS_END - 1,
};

extern const struct option_spec setting_specs[];

/* Appends the values of the settings in these groups, one on each line. */
void settings_describe(const struct settings *settings, unsigned groups, struct text *out);
bool settings_equal(const struct settings *a, const struct settings *b, unsigned groups);
/* The first setting that a message names as an option, or NULL. */
const struct option_spec *setting_named_in(const char *message);

#endif
