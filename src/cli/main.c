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
#include "cli/commands.h"

#define EXIT_USAGE 2

static bool print_help_or_version(const struct command *command, const struct options *options,
                                  struct error *error)
{
    struct output output;
    output_open(&output, NULL, error);
    if (options->help)
        print_help(command, options->operand_count > 0);
    else
        puts("binstep " PACKAGE_VERSION);
    bool ok = output_close(&output, true, error);
    if (!ok)
        fprintf(stderr, "binstep: %s\n", error->message);
    return ok;
}

static const struct command *find_command(const struct options *options)
{
    for (int i = 1; options->operand_count > 0 && i < command_count; i++)
        if (strcmp(options->operands[0], commands[i].name) == 0)
            return &commands[i];
    return commands;
}

/* A first word that is neither a command nor a file, nor looks like one, is a slip. */
static bool check_first_word(const char *word, bool has_table, struct error *error)
{
    if (strpbrk(word, "./-") || path_exists(word))
        return true;
    for (int i = 1; i < command_count; i++)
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

static void remark_on_idle_options(const struct command *command, struct invocation *call)
{
    const struct strings *named = &call->options->named;
    for (int i = 0; i < named->count; i++)
        if (command_ignores(command, named->items[i]) && strings_find(named, named->items[i]) == i)
            strings_addf(&call->remarks, "--%s has no effect on %s", named->items[i],
                         command->name);
}

static int run_command(const struct command *command, struct invocation *call)
{
    threads_allow(call->options->threads);
    options_remark_on_repeats(call->options, &call->remarks);
    remark_on_idle_options(command, call);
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
