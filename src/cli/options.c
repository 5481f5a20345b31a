#include "cli/options.h"

#include <getopt.h>
#include <limits.h>
#include <string.h>

#include "base/memory.h"
#include "export/writers.h"
#include "model/writer.h"
#include "session/pins.h"

#define AT(field) offsetof(struct options, field)
#define FIRST_LONG_OPTION 256
#define OPPOSITE "no-"

/* clang-format off */
static const struct option_spec command_specs[] = {
    {"sample", OPTION_STRING, GROUP_SAMPLES, AT(sample), "NAME",
     .help = "one sample, by name or by number from 1"},
    {"pin", OPTION_LIST, GROUP_SAMPLES, AT(pin), "NODE=0|1",
     .help = "fix a biomarker in every sample; repeatable"},
    {"pins", OPTION_LIST, GROUP_SAMPLES, AT(pins), "FILE",
     .help = "the same from a file, or each sample's own from a table"},
    {"map", OPTION_STRING, GROUP_SAMPLES, AT(inputs[INPUT_MAP]), "FILE",
     .help = "the genes of each node"},
    {"genes", OPTION_STRING, GROUP_SAMPLES, AT(inputs[INPUT_GENES]), "FILE",
     .help = "an HGNC or probe table, for rows that go by id"},
    {"mrna", OPTION_LIST, GROUP_SAMPLES, AT(mrna), "NODE=0|1",
     .help = "whether a node's mRNA tells its activity; repeatable"},
    {"baseline", OPTION_STRING, GROUP_SAMPLES, AT(inputs[INPUT_BASELINE]), "FILE",
     .help = "a cohort to scale each sample against"},
    {"activities", OPTION_STRING, GROUP_SAMPLES, AT(inputs[INPUT_ACTIVITIES]), "FILE",
     .help = "scores from decoupleR or PROGENy, in place of mRNA"},
    {"clinical", OPTION_STRING, GROUP_SAMPLES, AT(inputs[INPUT_CLINICAL]), "FILE",
     .help = "a record for each sample, to set beside the calls"},
    {"pair", OPTION_LIST, GROUP_SAMPLES, AT(pair), "NODE=COLUMN",
     .help = "the record's column for a node; repeatable"},
    {"mutations", OPTION_LIST, GROUP_SAMPLES, AT(mutations), "FILE",
     .help = "a MAF, VCF or table, or a folder; truncations force 0"},
    {"auto", OPTION_FLAG, GROUP_SAMPLES, AT(automatic),
     .help = "choose matching, scaling and method from the data"},
    {"model", OPTION_STRING, GROUP_SESSION, AT(inputs[INPUT_MODEL]), "FILE",
     .help = "with a session: where its model is now"},
    {"expression", OPTION_STRING, GROUP_SAMPLES, AT(inputs[INPUT_EXPRESSION]), "FILE",
     .help = "with a session: where its table is now"},
    {"guesses", OPTION_FLAG, GROUP_SAMPLES, AT(guesses),
     .help = "show what was guessed about the table"},

    {"format", OPTION_CHOICE, GROUP_RUN, AT(format), NULL, "tsv",
     .help = "what to write", .row_name = writer_name},
    {"format", OPTION_CHOICE, GROUP_CONVERT, AT(model_writer), NULL, "sbml",
     .help = "what to write; without it, the ending of -o decides", .row_name = model_writer_name},
    {"margin", OPTION_LIST, GROUP_RUN, AT(margin), "NODE|all",
     .help = "with the fit: what the opposite value would cost"},
    {"outputs", OPTION_LIST, GROUP_RUN, AT(outputs), "NODE,...",
     .help = "for MaBoSS: the nodes to watch"},
    {"nodes", OPTION_LIST, GROUP_RUN, AT(nodes), "NODE,...",
     .help = "in a table or a figure, only these nodes"},
    {"around", OPTION_LIST, GROUP_RUN, AT(around), "NODE,...",
     .help = "the same, with their regulators and targets"},
    {"group", OPTION_STRING, GROUP_RUN, AT(group), "COLUMN",
     .help = "in a heatmap, the clinical column to group samples by"},
    {"reference", OPTION_STRING, GROUP_REFERENCE, AT(reference), "FILE",
     .help = "profiles to compare with"},
    {"trust", OPTION_FLAG, GROUP_AUDIT, AT(trust),
     .help = "write how well each measured node is predicted"},
    {"outliers", OPTION_FLAG, GROUP_AUDIT, AT(outliers),
     .help = "write the samples that break a rule which others keep"},
    {"mouse", OPTION_FLAG, GROUP_SCREEN, AT(mouse),
     .help = "select by clicking, and scroll with the wheel"},

    {"force", OPTION_LIST, GROUP_FORCE, AT(force), "NODE=0|1",
     .help = "hold a node, as a mutation or a drug does; repeatable"},
    {"limit", OPTION_INTEGER, GROUP_LIMIT, AT(limit), "COUNT", "100",
     .help = "the most steady states to list", .min = 1, .max = 100000},
    {"levels", OPTION_FLAG, GROUP_STEADY, AT(levels),
     .help = "write multi-valued levels, not 0 and 1"},
    {"seed", OPTION_INTEGER, GROUP_SEED, AT(simulation.seed), "NUMBER", "1",
     .help = "the same seed gives the same result", .max = INT_MAX},
    {"samples", OPTION_INTEGER, GROUP_SIMULATE, AT(simulation.samples), "COUNT", "3",
     .help = "how many samples, each from a random start", .min = 1, .max = 100000},
    {"time", OPTION_NUMBER, GROUP_SIMULATE, AT(simulation.time), "TIME", "25",
     .help = "when the snapshot is taken", .max = 10000},
    {"noise", OPTION_NUMBER, GROUP_SIMULATE, AT(simulation.noise), "SIGMA", "0",
     .help = "lognormal noise on each value", .max = 10},
    {"missing", OPTION_NUMBER, GROUP_SIMULATE, AT(simulation.missing), "SHARE", "0",
     .help = "the chance that a value is NA", .max = 1},
    {"truth", OPTION_STRING, GROUP_SIMULATE, AT(truth), "FILE",
     .help = "where to write the true profiles"},
    {"trials", OPTION_INTEGER, GROUP_VALIDATE, AT(trials), "COUNT", "100000",
     .help = "parameter sets in the sweep", .max = 1e9},
    {"threads", OPTION_INTEGER, GROUP_THREADS, AT(threads), "COUNT", "0",
     .help = "threads to work in; 0 is one for each core", .max = 1024},

    {"output", OPTION_STRING, GROUP_OUTPUT, AT(output), "FILE",
     .help = "write there, not to standard output; also -o"},
    {"quiet", OPTION_FLAG, GROUP_OUTPUT, AT(quiet),
     .help = "print errors, but no remarks; also -q"},
    {"help", OPTION_FLAG, GROUP_ALWAYS, AT(help), .help = "show this help; also -h"},
    {"version", OPTION_FLAG, GROUP_ALWAYS, AT(version), .help = "show the version"},
    {0},
};
/* clang-format on */

const struct option_spec *const option_tables[OPTION_TABLES] = {setting_specs, command_specs};

static bool is_setting(const struct option_spec *spec)
{
    return spec->group < SETTING_GROUPS_END;
}

static bool take_option(struct options *options, const struct option_spec *spec, const char *value,
                        struct error *error)
{
    size_t name_length;
    value_t assigned;
    if (spec->kind != OPTION_FLAG && !*value)
        return failure(error, "--%s needs a value", spec->name);
    if (spec->argument && starts_with(spec->argument, "NODE=0") &&
        !assignment_split(value, &name_length, &assigned))
        return failure(error, "--%s takes NODE=0 or NODE=1, not '%s'", spec->name, value);
    PUSH(options->given, options->given_count, options->given_capacity,
         (struct given_option){spec, value});
    strings_add(&options->named, spec->name);
    return true;
}

/* The leading '-' hands over operands in place, even under POSIXLY_CORRECT. */
static int next_option(int argc, char **argv, const struct option *long_options)
{
    if (optind < argc && strcmp(argv[optind], "-") == 0) { /* musl would stop there. */
        optarg = argv[optind++];
        return 1;
    }
    return getopt_long(argc, argv, "-:o:qh", long_options, NULL);
}

/* Each option for getopt_long(). A setting that is a flag has an opposite too, such as --no-log. */
struct spellings {
    struct option *options;
    const struct option_spec **specs;
    int count, capacity, spec_capacity;
    struct strings opposites;
};

static void add_spelling(struct spellings *spellings, const char *name,
                         const struct option_spec *spec)
{
    RESERVE(spellings->specs, spellings->spec_capacity, spellings->count + 1);
    spellings->specs[spellings->count] = spec;
    int takes = spec && spec->kind != OPTION_FLAG ? required_argument : no_argument;
    struct option option = {name, takes, NULL, spec ? FIRST_LONG_OPTION + spellings->count : 0};
    PUSH(spellings->options, spellings->count, spellings->capacity, option);
}

static struct spellings list_spellings(void)
{
    struct spellings spellings = {0};
    for (int i = 0; i < OPTION_TABLES; i++)
        for (const struct option_spec *spec = option_tables[i]; spec->name; spec++) {
            if (option_find(option_tables[i], spec->name) == spec) /* and not its namesake */
                add_spelling(&spellings, spec->name, spec);
            if (spec->kind != OPTION_FLAG || !is_setting(spec))
                continue;
            strings_addf(&spellings.opposites, OPPOSITE "%s", spec->name);
            add_spelling(&spellings, spellings.opposites.items[spellings.opposites.count - 1],
                         spec);
        }
    /* A released abbreviation keeps its meaning when a newer option starts likewise. */
    add_spelling(&spellings, "a", option_find(command_specs, "auto"));
    add_spelling(&spellings, "outp", option_find(command_specs, "output"));
    add_spelling(&spellings, "outpu", option_find(command_specs, "output"));
    add_spelling(&spellings, NULL, NULL);
    return spellings;
}

static bool take_coded_option(struct options *options, const struct spellings *spellings, int code,
                              struct error *error)
{
    if (code == 'o')
        return take_option(options, option_find(command_specs, "output"), optarg, error);
    if (code < FIRST_LONG_OPTION)
        return take_option(options, option_find(command_specs, code == 'q' ? "quiet" : "help"),
                           "yes", error);
    const struct option_spec *spec = spellings->specs[code - FIRST_LONG_OPTION];
    if (spec->kind != OPTION_FLAG)
        return take_option(options, spec, optarg, error);
    bool is_opposite = starts_with(spellings->options[code - FIRST_LONG_OPTION].name, OPPOSITE);
    return take_option(options, spec, is_opposite ? "no" : "yes", error);
}

static bool refuse_option(int code, const char *argument, struct error *error)
{
    if (code == ':')
        return failure(error, "%s needs a value", argument);
    if (optopt > 0 && optopt < FIRST_LONG_OPTION)
        return failure(error, "unknown or ambiguous option '-%c'", optopt);
    return failure(error, "unknown or ambiguous option '%s'", argument);
}

bool options_parse(struct options *options, int argc, char **argv, struct error *error)
{
    *options = (struct options){.operands = NEW(char *, argc)};
    options_init(setting_specs, &options->settings);
    options_init(command_specs, options);
    struct spellings spellings = list_spellings();
    bool ok = true;
    for (int code; ok && (code = next_option(argc, argv, spellings.options)) != -1;)
        if (code == 1)
            options->operands[options->operand_count++] = optarg;
        else if (code == ':' || code == '?')
            ok = refuse_option(code, argv[optind - 1], error);
        else
            ok = take_coded_option(options, &spellings, code, error);
    while (ok && optind < argc)
        options->operands[options->operand_count++] = argv[optind++];
    free(spellings.options);
    free(spellings.specs);
    strings_free(&spellings.opposites);
    return ok;
}

static const struct option_spec *meaning_in(unsigned groups, const struct option_spec *first)
{
    for (const struct option_spec *spec = first; spec; spec = option_find(spec + 1, first->name))
        if (spec->group & groups)
            return spec;
    return first;
}

bool options_settle(struct options *options, unsigned groups, struct error *error)
{
    for (int i = 0; i < options->given_count; i++) {
        struct given_option *given = &options->given[i];
        given->spec = meaning_in(groups, given->spec);
        void *values = is_setting(given->spec) ? (void *)&options->settings : options;
        if (!option_set(given->spec, values, given->value, error))
            return failure(error, "--%s", error->message);
    }
    return true;
}

void options_release(struct options *options)
{
    options_free(setting_specs, &options->settings);
    options_free(command_specs, options);
    free(options->given);
    strings_free(&options->named);
    free(options->operands);
}

bool options_has(const struct options *options, const char *name)
{
    return strings_find(&options->named, name) >= 0;
}

void options_remark_on_repeats(const struct options *options, struct strings *remarks)
{
    for (int i = 0; i < options->given_count; i++) {
        const struct given_option *given = &options->given[i];
        const struct given_option *last = &options->given[options->given_count - 1];
        if (given->spec->kind != OPTION_STRING)
            continue;
        while (last->spec != given->spec)
            last--;
        if (strcmp(last->value, given->value) != 0)
            strings_addf(remarks, "--%s takes one value, so %s is passed over for %s",
                         given->spec->name, given->value, last->value);
    }
}

void options_override(const struct options *options, struct settings *settings)
{
    struct error unused; /* They were checked when they were parsed. */
    for (int i = 0; i < options->given_count; i++)
        if (is_setting(options->given[i].spec))
            option_set(options->given[i].spec, settings, options->given[i].value, &unused);
}

const struct option_spec *options_find(const char *name, unsigned groups)
{
    for (int i = 0; i < OPTION_TABLES; i++) {
        const struct option_spec *spec = meaning_in(groups, option_find(option_tables[i], name));
        if (spec && spec->group & groups)
            return spec;
    }
    return NULL;
}

void options_print_line(const struct option_spec *spec, FILE *stream)
{
    enum { HELP_COLUMN = 23 };
    struct text argument = {0};
    if (spec->kind != OPTION_FLAG)
        option_describe_argument(spec, &argument);
    int column = fprintf(stream, "  --%s %s", spec->name, text_string(&argument));
    text_free(&argument);
    if (column >= HELP_COLUMN)
        column = fprintf(stream, "\n") - 1;
    fprintf(stream, "%*s%s", HELP_COLUMN - column, "", spec->help);
    /* Of a choice, the first word is the default. */
    if (spec->initial && spec->kind != OPTION_CHOICE)
        fprintf(stream, " (%s)", spec->initial);
    fputc('\n', stream);
}
