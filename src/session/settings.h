/* Every setting that shapes a result, and so is saved in a session. */
#ifndef BINSTEP_SESSION_SETTINGS_H
#define BINSTEP_SESSION_SETTINGS_H

#include "base/option.h"
#include "method/fit.h"
#include "method/propagate.h"

struct settings {
    struct parameters parameters;
    struct scaling scaling;
    int method; /* an enum method */
    struct fit_options fit;
    struct table_options table;
};

/* The groups of setting_specs. Other tables continue from SETTING_GROUPS_END. */
enum {
    GROUP_PARAMETERS = 1 << 0,
    GROUP_SCALING = 1 << 1,
    GROUP_METHOD = 1 << 2,
    GROUP_DEADLINE = 1 << 3,
    GROUP_TABLE = 1 << 4,
    SETTING_GROUPS_END = 1 << 5,
};

extern const struct option_spec setting_specs[];

const char *method_name(enum method method);

#endif
