#include "cli/commands.h"

#include <limits.h>
#include <string.h>

#include "base/memory.h"

#define MODEL "MODEL | SESSION"
#define MODEL_GROUPS (GROUP_MODEL | GROUP_SESSION)
#define STUDY "MODEL EXPRESSION... | SESSION"
#define STUDY_GROUPS                                                                               \
    (GROUP_PARAMETERS | GROUP_SCALING | GROUP_METHOD | GROUP_DEADLINE | GROUP_TABLE |              \
     GROUP_MATCHING | GROUP_SAMPLES | GROUP_FORCE | MODEL_GROUPS)

#define PATIENT_MODEL "breast-cancer.sbml"
#define PATIENT PATIENT_MODEL " patient.tsv"
#define COHORT PATIENT_MODEL " cohort.tsv"

#define PAPER "epsilon|delta|schedule|reset"
#define SCALING "log|scale|baseline|depth|cpm|pool|combine|switched|mrna"
#define KNOWN "pin|pins|force|mutations"
#define RECORD "clinical|pair"
#define FIT "lambda|deadline"
#define BELIEF "calibrate|sure|signs-only"

/* clang-format off */
const struct command commands[] = {
    {"", "[" STUDY "]", "step through a sample in the terminal", 0, INT_MAX,
     STUDY_GROUPS | GROUP_SCREEN | GROUP_REFERENCE | GROUP_THREADS, command_interface,
     "auto|sample|clinical|pin", NULL, PATIENT},
    {"tutorial", "[LESSON...]", "take the guided lessons", 0, INT_MAX,
     GROUP_SCREEN, command_tutorial,
     "mouse", NULL, "tutorial"},
    {"run", STUDY, "write each sample's profile", 1, INT_MAX,
     STUDY_GROUPS | GROUP_RUN | GROUP_THREADS | GROUP_OUTPUT, command_run,
     "auto|output|format|sample|sure", NULL, "run " PATIENT " -o profile.tsv"},
    {"trace", STUDY, "list one sample's assignments, with reasons", 1, INT_MAX,
     STUDY_GROUPS | GROUP_OUTPUT, command_trace,
     "sample|epsilon|delta|pin|output", RECORD "|" FIT "|" BELIEF,
     "trace " PATIENT " --epsilon 0.1"},
    {"values", STUDY, "show the rows and the value behind each node", 1, INT_MAX,
     STUDY_GROUPS | GROUP_OUTPUT, command_values,
     "sample|log|scale|auto|output", PAPER "|" KNOWN "|" RECORD "|" FIT "|" BELIEF,
     "values " PATIENT " --log"},
    {"match", STUDY, "draft a map from nodes to genes, for --map", 1, INT_MAX,
     STUDY_GROUPS | GROUP_OUTPUT, command_match,
     "output|genes|map",
     "auto|sample|method|" PAPER "|" SCALING "|" KNOWN "|" RECORD "|" FIT "|" BELIEF,
     "match " PATIENT " -o map.tsv"},
    {"sensitivity", STUDY, "show the profile across epsilon and delta", 1, INT_MAX,
     STUDY_GROUPS | GROUP_OUTPUT, command_sensitivity,
     "sample|pin|output", RECORD "|" FIT "|" BELIEF, "sensitivity " PATIENT},
    {"advise", STUDY, "rank the biomarkers to measure next in one sample", 1, INT_MAX,
     STUDY_GROUPS | GROUP_OUTPUT, command_advise,
     "sample|auto|pin|output", RECORD "|" FIT "|sure", "advise " PATIENT " --auto"},
    {"compare", STUDY, "count where each profile differs from --reference", 1, INT_MAX,
     STUDY_GROUPS | GROUP_REFERENCE | GROUP_THREADS | GROUP_OUTPUT, command_compare,
     "reference|auto|sample|output", RECORD, "compare " PATIENT " --reference profile.tsv"},
    {"audit", STUDY, "rank the edits of the model that the cohort calls for", 1, INT_MAX,
     STUDY_GROUPS | GROUP_AUDIT | GROUP_THREADS | GROUP_OUTPUT, command_audit,
     "auto|trust|outliers|output", "sample|sure|" PAPER "|" RECORD "|" FIT, "audit " COHORT " --auto"},
    {"edges", MODEL, "list the signed edges", 1, 1,
     MODEL_GROUPS | GROUP_OUTPUT, command_edges,
     "output", NULL, "edges " PATIENT_MODEL},
    {"convert", MODEL, "write the model, with a session's edits, in another format", 1, 1,
     MODEL_GROUPS | GROUP_FORCE | GROUP_CONVERT | GROUP_OUTPUT, command_convert,
     "output|format|force", NULL, "convert " PATIENT_MODEL " -o model.bnet"},
    {"steady", MODEL, "list the steady states", 1, 1,
     MODEL_GROUPS | GROUP_FORCE | GROUP_LIMIT | GROUP_STEADY | GROUP_DEADLINE | GROUP_OUTPUT,
     command_steady,
     "force|limit|levels|deadline|output", NULL, "steady " PATIENT_MODEL " --force BRCA1=0"},
    {"simulate", MODEL, "make an expression table and its truth", 1, 1,
     MODEL_GROUPS | GROUP_FORCE | GROUP_SEED | GROUP_SIMULATE | GROUP_OUTPUT, command_simulate,
     "samples|output|truth|noise|force", NULL,
     "simulate " PATIENT_MODEL " --samples 30 -o cohort.tsv"},
    {"validate", "[MODEL]", "repeat the paper's experiments", 0, 1,
     MODEL_GROUPS | GROUP_PARAMETERS | GROUP_LIMIT | GROUP_DEADLINE | GROUP_SEED | GROUP_VALIDATE |
     GROUP_THREADS | GROUP_OUTPUT, command_validate,
     "trials|seed|output", NULL, "validate --trials 1000"},
    {"keys", "", "list the keys of the interface", 0, 0,
     GROUP_OUTPUT, command_keys,
     "output", NULL, "keys"},
};
/* clang-format on */
const int command_count = COUNT_OF(commands);

/* Every option, in the order of the help. */
static const struct {
    const char *title, *options;
} sections[] = {
    {"What is known of the samples", "sample|" KNOWN "|" RECORD "|reference"},
    {"Which rows measure a node", "lexicon|map|genes|activities"},
    {"Scaling", "auto|" SCALING},
    {"The method", "method|" PAPER "|" BELIEF "|" FIT},
    {"Steady states and simulations", "limit|levels|samples|time|noise|missing|truth|seed|trials"},
    {"What to write", "output|format|nodes|around|group|outputs|margin|trust|outliers"},
    {"If a file is misread",
     "guesses|separator|decimal|header|samples-in|key-column|sample-column|measure|sheet|"
     "model-format"},
    {"Other options", "model|expression|threads|mouse|quiet|help|version"},
};

bool command_ignores(const struct command *command, const char *option)
{
    return command->ignored && choice_find(command->ignored, option) >= 0;
}

static void print_section(const struct command *command, const char *title, const char *names)
{
    for (int i = 0; i < choice_count(names); i++) {
        struct text name = {0};
        choice_format(names, i, &name);
        const struct option_spec *spec = options_find(name.data, command->groups | GROUP_ALWAYS);
        bool is_listed = names != command->common && choice_find(command->common, name.data) >= 0;
        if (spec && !is_listed && !command_ignores(command, name.data)) {
            if (title)
                printf("\n%s:\n", title);
            title = NULL;
            options_print_line(spec, stdout);
        }
        text_free(&name);
    }
}

static void print_commands(void)
{
    puts("Usage: binstep [OPTION]... [" STUDY "]\n"
         "   or: binstep COMMAND [OPTION]... OPERAND...\n"
         "Turn gene expression into 0, 1 and NA along a regulatory graph, step by step.\n"
         "Without a command it opens the interface. Start with binstep alone.\n");
    for (int i = 1; i < command_count; i++)
        printf("  %-12s %s\n", commands[i].name, commands[i].summary);
    puts("\nbinstep COMMAND --help lists a command's options, and binstep MODEL --help\n"
         "the interface's. --version gives the version. The manual is binstep(1).");
}

void print_help(const struct command *command, bool has_operands)
{
    if (command == commands && !has_operands) {
        print_commands();
        return;
    }
    printf("Usage: binstep %s%s[OPTION]... %s\n", command->name, *command->name ? " " : "",
           command->operands);
    printf("%c%s.\n\nExample:\n  $ binstep %s\n", *command->summary - 'a' + 'A',
           command->summary + 1, command->example);
    print_section(command, "Most used", command->common);
    for (int i = 0; i < COUNT_OF(sections); i++)
        print_section(command, sections[i].title, sections[i].options);
    puts("\nA default is in brackets, or is the first choice.");
    if (command->groups & GROUP_SAMPLES)
        puts("A setting such as --lexicon has an opposite, --no-lexicon.\nA file named - is "
             "standard input.");
}
