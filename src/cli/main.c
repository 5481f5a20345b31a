#include <locale.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/output.h"
#include "base/path.h"
#include "base/resource.h"
#include "base/similar.h"
#include "base/threads.h"
#include "base/utf8.h"
#include "base/worker.h"
#include "cli/command.h"

#define EXIT_USAGE 2

#define MODEL "MODEL | SESSION"
#define MODEL_GROUPS (GROUP_MODEL | GROUP_SESSION)
#define STUDY "MODEL EXPRESSION... | SESSION"
#define STUDY_GROUPS                                                                               \
    (GROUP_PARAMETERS | GROUP_SCALING | GROUP_METHOD | GROUP_DEADLINE | GROUP_TABLE |              \
     GROUP_MATCHING | GROUP_SAMPLES | GROUP_FORCE | MODEL_GROUPS)

struct command {
    const char *name, *operands, *summary;
    int fewest, most; /* operands */
    unsigned groups;  /* of the options that it takes */
    bool (*run)(struct invocation *call);
};

/* The first is the one without a name. */
static const struct command commands[] = {
    {"", "[" STUDY "]", "step through a sample in the terminal", 0, INT_MAX,
     STUDY_GROUPS | GROUP_SCREEN | GROUP_REFERENCE | GROUP_THREADS, command_interface},
    {"tutorial", "[LESSON...]", "take the guided lessons", 0, INT_MAX, GROUP_SCREEN,
     command_tutorial},
    {"run", STUDY, "write each sample's profile", 1, INT_MAX,
     STUDY_GROUPS | GROUP_RUN | GROUP_THREADS | GROUP_OUTPUT, command_run},
    {"trace", STUDY, "list one sample's assignments, with reasons", 1, INT_MAX,
     STUDY_GROUPS | GROUP_OUTPUT, command_trace},
    {"values", STUDY, "show the rows and the value behind each node", 1, INT_MAX,
     STUDY_GROUPS | GROUP_OUTPUT, command_values},
    {"match", STUDY, "draft a map from nodes to genes, for --map", 1, INT_MAX,
     STUDY_GROUPS | GROUP_OUTPUT, command_match},
    {"sensitivity", STUDY, "show the profile across epsilon and delta", 1, INT_MAX,
     STUDY_GROUPS | GROUP_OUTPUT, command_sensitivity},
    {"advise", STUDY, "rank the biomarkers to measure next in one sample", 1, INT_MAX,
     STUDY_GROUPS | GROUP_OUTPUT, command_advise},
    {"compare", STUDY, "give d between each profile and --reference", 1, INT_MAX,
     STUDY_GROUPS | GROUP_REFERENCE | GROUP_THREADS | GROUP_OUTPUT, command_compare},
    {"audit", STUDY, "rank the edits of the model that the cohort calls for", 1, INT_MAX,
     STUDY_GROUPS | GROUP_AUDIT | GROUP_THREADS | GROUP_OUTPUT, command_audit},
    {"edges", MODEL, "list the signed edges", 1, 1, MODEL_GROUPS | GROUP_OUTPUT, command_edges},
    {"convert", MODEL, "write the model, with a session's edits, in another format", 1, 1,
     MODEL_GROUPS | GROUP_FORCE | GROUP_CONVERT | GROUP_OUTPUT, command_convert},
    {"steady", MODEL, "list the steady states", 1, 1,
     MODEL_GROUPS | GROUP_FORCE | GROUP_LIMIT | GROUP_STEADY | GROUP_DEADLINE | GROUP_OUTPUT,
     command_steady},
    {"simulate", MODEL, "make an expression table and its truth", 1, 1,
     MODEL_GROUPS | GROUP_FORCE | GROUP_SEED | GROUP_SIMULATE | GROUP_OUTPUT, command_simulate},
    {"validate", "[MODEL]", "repeat the paper's experiments", 0, 1,
     MODEL_GROUPS | GROUP_PARAMETERS | GROUP_LIMIT | GROUP_DEADLINE | GROUP_SEED | GROUP_VALIDATE |
         GROUP_THREADS | GROUP_OUTPUT,
     command_validate},
    {"keys", "", "list the keys of the interface", 0, 0, GROUP_OUTPUT, command_keys},
};

static void print_help(const struct command *command)
{
    printf("Usage: binstep %s%s[OPTION]... %s\n", command->name, *command->name ? " " : "",
           command->operands);
    if (command == commands) {
        puts("   or: binstep COMMAND [OPTION]... OPERAND...\n"
             "Turn gene expression into 0, 1 and NA along a regulatory graph, step by step.\n"
             "With no operands, offer the tutorial, the examples and a file picker.\n\n"
             "Commands (binstep COMMAND --help has each one's options):");
        for (int i = 1; i < COUNT_OF(commands); i++)
            printf("  %-12s %s\n", commands[i].name, commands[i].summary);
    } else {
        printf("%c%s.\n", *command->summary - 'a' + 'A', command->summary + 1);
    }
    puts("\nOptions (the default is in brackets, or is the first choice):");
    options_print_help(command->groups | GROUP_ALWAYS, stdout);
    puts("\nA setting such as --log has an opposite, --no-log.\nA file named - is standard input. "
         "The manual is binstep(1).");
}

static bool print_help_or_version(const struct command *command, const struct options *options,
                                  struct error *error)
{
    struct output output;
    output_open(&output, NULL, error);
    if (options->help)
        print_help(command);
    else
        puts("binstep " PACKAGE_VERSION);
    bool ok = output_close(&output, true, error);
    if (!ok)
        fprintf(stderr, "binstep: %s\n", error->message);
    return ok;
}

static const struct command *find_command(const struct options *options)
{
    for (int i = 1; options->operand_count > 0 && i < COUNT_OF(commands); i++)
        if (strcmp(options->operands[0], commands[i].name) == 0)
            return &commands[i];
    return commands;
}

/* A first word that is neither a command nor a file, nor looks like one, is a slip. */
static bool check_first_word(const char *word, bool has_table, struct error *error)
{
    if (strpbrk(word, "./-") || path_exists(word))
        return true;
    for (int i = 1; i < COUNT_OF(commands); i++)
        if (name_distance(word, commands[i].name) != NOT_SIMILAR)
            return failure(error, "'%s' is no command or file; did you mean '%s'?", word,
                           commands[i].name);
    return has_table || failure(error, "'%s' is no command or file", word);
}

static bool check_usage(const struct command *command, const struct invocation *call)
{
    const struct options *options = call->options;
    const char *name = *command->name ? command->name : "the interface";
    if (command == commands && call->operand_count > 0 &&
        !check_first_word(call->operands[0], call->operand_count >= 2, call->error))
        return false;
    if (call->operand_count < command->fewest || call->operand_count > command->most)
        return failure(call->error, "%s takes %s", name,
                       *command->operands ? command->operands : "no operands");
    if ((command->groups & GROUP_SAMPLES) && call->operand_count == 1 &&
        model_is_in(call->operands[0]))
        return failure(call->error, "%s is a model; give the expression table after it",
                       call->operands[0]);
    if (command->run == command_compare && !options->reference)
        return failure(call->error, "compare needs --reference FILE");
    if (call->operand_count > 1 &&
        (options->inputs[INPUT_MODEL] || options->inputs[INPUT_EXPRESSION]))
        return failure(call->error, "--model and --expression go with a session alone");
    int piped = 0;
    for (int i = 0; i < call->operand_count; i++)
        piped += strcmp(call->operands[i], "-") == 0;
    if (piped > 1)
        return failure(call->error, "only one file can be standard input");
    for (int i = 0; i < options->given_count; i++)
        if (!(options->given[i].spec->group & command->groups))
            return failure(call->error, "--%s does not apply to %s", options->given[i].spec->name,
                           name);
    return true;
}

static bool check_outputs(const struct invocation *call)
{
    const struct options *options = call->options;
    /* A command may open its output before it reads these, or leave one unread. */
    output_protect(options->reference);
    for (int i = 0; i < options->pins.count; i++)
        output_protect(options->pins.items[i]);
    for (int i = 0; i < options->mutations.count; i++)
        output_protect(options->mutations.items[i]);
    for (int i = 0; i < call->operand_count; i++)
        output_protect(call->operands[i]);
    if (!output_may_replace(options->output, call->error) ||
        !output_may_replace(options->truth, call->error))
        return false;
    return !options->output || !options->truth || strcmp(options->output, options->truth) != 0 ||
           failure_at(call->error, options->truth, 0,
                      "cannot take both the table and its truth; name two files");
}

/* A long task draws a bar on standard error, and erases it before anything else is printed. */
static bool show_progress(void *context, const char *task, double fraction)
{
    (void)context;
    static const char bar[] = "##############################";
    int width = (int)strlen(bar), done = (int)(fraction * width);
    char *name = utf8_make_printable(xstrdup(task ? path_name(task) : ""));
    if (task)
        fprintf(stderr, "[%-*.*s] %3d%% %.36s", width, done, bar, (int)(fraction * 100), name);
    fputs("\033[K\r", stderr);
    free(name);
    return true;
}

static int run_command(const struct command *command, struct invocation *call)
{
    threads_allow(call->options->threads);
    options_remark_on_repeats(call->options, &call->remarks);
    bool ok = check_outputs(call) && command->run(call);
    progress_clear(&call->progress);
    for (int i = 0; i < call->choices.count && !call->options->quiet; i++)
        fprintf(stderr, "binstep: auto: %s\n", call->choices.items[i]);
    strings_free(&call->choices);
    for (int i = 0; i < call->remarks.count && !call->options->quiet; i++)
        fprintf(stderr, "binstep: %s\n", call->remarks.items[i]);
    strings_free(&call->remarks);
    if (!ok)
        fprintf(stderr, "binstep: %s\n", call->error->message);
    return ok ? EXIT_SUCCESS : call->misused ? EXIT_USAGE : EXIT_FAILURE;
}

static int dispatch(const struct options *options, bool parsed, struct error *error)
{
    const struct command *command = find_command(options);
    int skipped = command != commands;
    struct invocation call = {options, options->operands + skipped,
                              options->operand_count - skipped, .error = error};
    if (isatty(STDERR_FILENO) && !options->quiet)
        call.progress = (struct progress){show_progress, .quiet = 0.5, .pause = 0.1};

    if (parsed && (options->help || options->version))
        return print_help_or_version(command, options, error) ? EXIT_SUCCESS : EXIT_FAILURE;
    if (parsed && check_usage(command, &call))
        return run_command(command, &call);
    fprintf(stderr, "binstep: %s\nTry 'binstep %s%s--help'.\n", error->message, command->name,
            skipped ? " " : "");
    return EXIT_USAGE;
}

static void on_interruption(int number)
{
    output_abandon_all();
    worker_kill_all();
    raise(number);
}

/* A signal that the caller ignores, as nohup does, stays ignored. */
static void clean_up_on_signals(void)
{
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};
    struct sigaction action = {.sa_handler = on_interruption, .sa_flags = (int)SA_RESETHAND};
    for (int i = 0; i < COUNT_OF(signals); i++)
        if (signal(signals[i], SIG_IGN) != SIG_IGN)
            sigaction(signals[i], &action, NULL);
    signal(SIGXFSZ, SIG_IGN); /* A file past its quota is an error to report, like a full disk. */
}

int main(int argc, char **argv)
{
    setlocale(LC_CTYPE, ""); /* Numbers stay in C's notation. */
    resource_set_command(argv[0]);
    clean_up_on_signals();
    struct options options;
    struct error error;
    bool parsed = options_parse(&options, argc, argv, &error) &&
                  options_settle(&options, find_command(&options)->groups, &error);
    int status = dispatch(&options, parsed, &error);
    options_release(&options);
    return status;
}
