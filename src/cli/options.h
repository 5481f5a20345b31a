/* The command line. */
#ifndef BINSTEP_CLI_OPTIONS_H
#define BINSTEP_CLI_OPTIONS_H

#include <stdio.h>

#include "session/inputs.h"
#include "session/settings.h"
#include "sim/simulate.h"

enum {
    GROUP_SAMPLES = SETTING_GROUPS_END << 0,
    GROUP_RUN = SETTING_GROUPS_END << 1,
    GROUP_OUTPUT = SETTING_GROUPS_END << 2,
    GROUP_SCREEN = SETTING_GROUPS_END << 3,
    GROUP_REFERENCE = SETTING_GROUPS_END << 4,
    GROUP_FORCE = SETTING_GROUPS_END << 5,
    GROUP_LIMIT = SETTING_GROUPS_END << 6,
    GROUP_STEADY = SETTING_GROUPS_END << 7,
    GROUP_SEED = SETTING_GROUPS_END << 8,
    GROUP_SIMULATE = SETTING_GROUPS_END << 9,
    GROUP_VALIDATE = SETTING_GROUPS_END << 10,
    GROUP_SESSION = SETTING_GROUPS_END << 11,
    GROUP_ALWAYS = SETTING_GROUPS_END << 12,
    GROUP_AUDIT = SETTING_GROUPS_END << 13,
    GROUP_CONVERT = SETTING_GROUPS_END << 14,
    GROUP_THREADS = SETTING_GROUPS_END << 15,
};

struct given_option {
    const struct option_spec *spec;
    const char *value;
};

struct options {
    struct settings settings;
    char *inputs[INPUT_KINDS]; /* by kind */
    char *sample, *output, *reference, *truth, *group;
    struct strings pin, margin, outputs, force, mrna, pins, mutations, pair, nodes, around;
    int format, model_writer, limit, trials, threads;
    struct simulation_options simulation;
    bool automatic, guesses, levels, mouse, trust, outliers, quiet, help, version;

    struct given_option *given; /* in order; the values point into argv */
    int given_count, given_capacity;
    struct strings named; /* the same, by name alone */
    char **operands;
    int operand_count;
};

/* The settings, and the options that no session stores. */
#define OPTION_TABLES 2
extern const struct option_spec *const option_tables[OPTION_TABLES];

/* Call options_release() even after a failure. */
bool options_parse(struct options *options, int argc, char **argv, struct error *error);
/* Then reads their values. Where commands differ in what a name means, `groups` decides. */
bool options_settle(struct options *options, unsigned groups, struct error *error);
void options_release(struct options *options);

bool options_has(const struct options *options, const char *name);
/* Names each file that a later use of the same option has replaced. */
void options_remark_on_repeats(const struct options *options, struct strings *remarks);
/* Lays the settings that were given over those of a saved session. */
void options_override(const struct options *options, struct settings *settings);

/* The option of this name that is in one of the groups, or NULL. */
const struct option_spec *options_find(const char *name, unsigned groups);
void options_print_line(const struct option_spec *spec, FILE *stream);

#endif
