#include "session/settings.h"

#include <string.h>

#include "method/methods.h"

#define AT(field) offsetof(struct settings, field)

/* clang-format off */
const struct option_spec setting_specs[] = {
    {"epsilon", OPTION_NUMBER, GROUP_PARAMETERS, AT(parameters.epsilon), "NUMBER", "0.05",
     .help = "how near 0 or 1 a value must be to start assigned", .max = 0.5, .below_max = true},
    {"delta", OPTION_NUMBER, GROUP_PARAMETERS, AT(parameters.delta), "NUMBER", "0.05",
     .help = "how near the least tau a regulator is harmonized", .max = 1},
    {"schedule", OPTION_CHOICE, GROUP_PARAMETERS, AT(parameters.schedule), "gene|phase", "gene",
     .help = "go gene by gene, as the authors do, or phase by phase"},
    {"reset", OPTION_CHOICE, GROUP_PARAMETERS, AT(parameters.reset), "all|target", "all",
     .help = "a confusion resets regulators too, or the target"},

    {"cpm", OPTION_FLAG, GROUP_SCALING, AT(scaling.cpm),
     .help = "take counts per million of each whole sample"},
    {"log", OPTION_FLAG, GROUP_SCALING, AT(scaling.log),
     .help = "take log2(x + 1)"},
    {"scale", OPTION_CHOICE, GROUP_SCALING, AT(scaling.scale), "sample|cohort|none|split", "sample",
     .help = "min-max over nodes or samples, or the chance of on"},
    {"combine", OPTION_CHOICE, GROUP_SCALING, AT(scaling.combine), "mean|min|max|sum", "mean",
     .help = "how several rows give one node's value"},
    {"depth", OPTION_FLAG, GROUP_SCALING, AT(scaling.depth),
     .help = "bring each sample's counts to the median total", .since = 3},
    {"pool", OPTION_INTEGER, GROUP_SCALING, AT(scaling.pool), "CELLS", "0",
     .help = "single cells: average each over so many similar ones", .max = 200, .since = 3},
    {"switched", OPTION_FLAG, GROUP_SCALING, AT(scaling.switched),
     .help = "leave out the mRNA of kinases and other switches", .since = 3},

    {"method", OPTION_CHOICE, GROUP_METHOD, AT(method), NULL, "propagate",
     .help = "the paper's method, belief, the fit, or a threshold", .row_name = method_name},
    {"lambda", OPTION_NUMBER, GROUP_METHOD, AT(fit.lambda), "NUMBER", "0.25",
     .help = "what a broken rule costs in the fit", .max = 1000},
    {"signs-only", OPTION_FLAG, GROUP_METHOD, AT(fit.signs_only),
     .help = "the fit and belief go by signs, not by the rules"},
    {"calibrate", OPTION_FLAG, GROUP_METHOD, AT(fit.calibrate),
     .help = "belief is only as sure as the cohort allows", .since = 3},
    {"sure", OPTION_NUMBER, GROUP_METHOD, AT(fit.sure), "CHANCE", "0.5",
     .help = "belief writes NA for a call less likely than this", .min = 0.5, .max = 1, .since = 3},
    {"deadline", OPTION_NUMBER, GROUP_DEADLINE, AT(fit.deadline), "SECONDS", "10",
     .help = "time for one fit, or for finding steady states", .min = 0.01, .max = 1e6},

    {"separator", OPTION_CHOICE, GROUP_TABLE, AT(table.separator),
     "auto|tab|comma|semicolon|space", "auto", .help = "what separates the table's cells"},
    {"decimal", OPTION_CHOICE, GROUP_TABLE, AT(table.decimal), "auto|point|comma", "auto",
     .help = "the decimal mark"},
    {"samples-in", OPTION_CHOICE, GROUP_TABLE, AT(table.orientation), "auto|columns|rows", "auto",
     .help = "which way the table lies"},
    {"header", OPTION_STRING, GROUP_TABLE, AT(table.header), "LINE|none",
     .help = "the line number of the header"},
    {"key-column", OPTION_STRING, GROUP_TABLE, AT(table.key_column), "COLUMN",
     .help = "the column that names the rows, by name or number"},
    {"measure", OPTION_STRING, GROUP_TABLE, AT(table.measure), "COLUMN",
     .help = "the one column to read, in place of TPM"},
    {"sample-column", OPTION_STRING, GROUP_TABLE, AT(table.sample_column), "COLUMN",
     .help = "in a long table, the column that names the samples", .since = 2},
    {"sheet", OPTION_STRING, GROUP_TABLE, AT(table.sheet), "SHEET",
     .help = "the sheet of a workbook, by name or number"},
    {"lexicon", OPTION_FLAG, GROUP_MATCHING, AT(lexicon),
     .help = "also match modellers' names, such as p53 and ERK", .since = 2},
    {"model-format", OPTION_CHOICE, GROUP_MODEL, AT(model_format), NULL, "auto",
     .help = "the format of the model", .row_name = model_format_name, .since = 2},
    {0},
};
/* clang-format on */

void settings_describe(const struct settings *settings, unsigned groups, struct text *out)
{
    for (const struct option_spec *spec = setting_specs; spec->name; spec++)
        if (spec->group & groups) {
            option_format(spec, settings, out);
            text_add(out, "\n");
        }
}

bool settings_equal(const struct settings *a, const struct settings *b, unsigned groups)
{
    struct text first = {0}, second = {0};
    settings_describe(a, groups, &first);
    settings_describe(b, groups, &second);
    bool is_same = strcmp(text_string(&first), text_string(&second)) == 0;
    text_free(&first);
    text_free(&second);
    return is_same;
}

const struct option_spec *setting_named_in(const char *message)
{
    for (const char *at = message; (at = strstr(at, " --")); at++) {
        const char *name = at + strlen(" --");
        size_t length = strspn(name, "abcdefghijklmnopqrstuvwxyz-");
        for (const struct option_spec *spec = setting_specs; spec->name; spec++)
            if (strlen(spec->name) == length && strncmp(spec->name, name, length) == 0)
                return spec;
    }
    return NULL;
}
