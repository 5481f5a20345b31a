/* A command's help lists the options that change what it does, and no others. */
#include <string.h>

#include "base/memory.h"
#include "cli/commands.h"
#include "process.h"

#define SCREEN_LINES 24
#define SCREEN_WIDTH 80
#define SAMPLES 40

/* A use of each option that must show in any command that reads it, given `context`. */
static const struct probe {
    const char *name, *value, *context;
} probes[] = {
    {"epsilon", "0.4", ""},
    {"delta", "1", "--epsilon 0.15"},
    {"schedule", "phase", "--epsilon 0.3"},
    {"reset", "target", "--epsilon 0.3"},
    {"cpm", "", "--scale cohort"},
    {"log", "", ""},
    {"scale", "cohort", ""},
    {"combine", "max", "--map map"},
    {"depth", "", "--scale cohort"},
    {"pool", "5", ""},
    {"switched", "", ""},
    {"mrna", "BAX=0", ""},
    {"baseline", "baseline", "--scale cohort"},
    {"method", "kmeans", "--auto"},
    {"lambda", "100", "--method fit"},
    {"signs-only", "", "--method belief"},
    {"calibrate", "", "--method belief"},
    {"sure", "0.999", "--method belief"},
    {"separator", "comma", ""},
    {"decimal", "comma", ""},
    {"samples-in", "rows", ""},
    {"header", "2", ""},
    {"key-column", "2", ""},
    {"measure", "absent", ""},
    {"sample-column", "absent", ""},
    {"sheet", "absent", ""},
    {"lexicon", "", "--no-lexicon"},
    {"model-format", "bnet", ""},
    {"sample", "2", ""},
    {"pin", "TP53=1", ""},
    {"pins", "pins", ""},
    {"force", "TP53=1", ""},
    {"mutations", "mutations", ""},
    {"map", "map", ""},
    {"genes", "genes", ""},
    {"activities", "scores", ""},
    {"clinical", "record", "--format report"},
    {"pair", "BAX=EGFR_IHC", "--clinical record --format report"},
    {"auto", "", ""},
    {"format", "bnd", ""},
    {"margin", "all", "--method fit --format report"},
    {"outputs", "BAX", "--format maboss"},
    {"nodes", "BAX", ""},
    {"around", "BAX", ""},
    {"group", "site", "--clinical record --format svg"},
    {"reference", "other", ""},
    {"trust", "", ""},
    {"outliers", "", ""},
    {"limit", "1", ""},
    {"seed", "7", ""},
    {"samples", "1", ""},
    {"time", "0.1", ""},
    {"noise", "1", ""},
    {"missing", "0.5", ""},
    {"trials", "7", ""},
    {"output", "written", ""},
};

/* These do not show in a small run's standard output. Each has its own test elsewhere. */
#define UNPROBED "deadline|threads|mouse|quiet|help|version|guesses|truth|levels|model|expression"

/* The patient's model against noisy samples that keep no rule, so that the audit has work too. */
static void write_table(const char *name, unsigned seed)
{
    static const char *const genes[] = {"EGFR", "MAPK3", "PIK3CA", "AKT1",  "GSK3B",
                                        "MDM2", "TP53",  "PTEN",   "PARP1", "ENSG00000012048",
                                        "BCL2", "BAX",   "CCND1",  "MAPK1", "ACTB",
                                        "ALB",  "INS",   "TTN",    "VIM",   "KRT8",
                                        "CD4",  "CD19"};
    struct text table = {0};
    text_add(&table, "gene");
    for (int sample = 0; sample < SAMPLES; sample++)
        text_addf(&table, "\ts%d", sample);
    for (int gene = 0; gene < COUNT_OF(genes); gene++) {
        text_addf(&table, "\n%s", genes[gene]);
        for (int sample = 0; sample < SAMPLES; sample++) {
            seed = seed * 1103515245U + 12345U;
            bool is_high = (seed >> 16) % 8 == 0 ? gene % 2 : (sample >> gene % 3) % 2;
            text_addf(&table, "\t%u.5",
                      (is_high ? 600U : 20U) + (seed >> 20) % (is_high ? 400 : 90));
        }
    }
    text_add(&table, "\n");
    scratch_file(name, table.data);
    text_free(&table);
}

static void write_inputs(void)
{
    write_table("table", 1);
    write_table("baseline", 2);
    scratch_file("map", "node\tgenes\nBAX\tBAX EGFR\n");
    scratch_file("genes", "id\tsymbol\nENSG00000012048\tBRCA1\n");
    scratch_file("pins", "TP53\t1\n");
    scratch_file("mutations", "Hugo_Symbol\tVariant_Classification\nTP53\tNonsense_Mutation\n"
                              "AKT1\tNonsense_Mutation\nPIK3CA\tNonsense_Mutation\n");
    scratch_file("scores", "source\tcondition\tscore\np53\ts0\t4\np53\ts1\t-4\np53\ts2\t4\n");
    scratch_file("record", "sample\tEGFR_IHC\tsite\ns0\tPositive\tleft\ns1\tNegative\tright\n");
    scratch_file("truth",
                 "node\tideal\nEGFR\t1\nAKT1\t0\nTP53\t0\nBAX\t0\nPTEN\t1\nMDM2\t1\nBCL2\t1\n");
    scratch_file("other", "node\tideal\nEGFR\t0\n");
}

static const char *operands_of(const struct command *command)
{
    if (command->run == command_validate)
        return "--trials 3";
    if (command->run == command_compare)
        return "\"$E/breast-cancer.sbml\" table --reference truth";
    if (command->groups & GROUP_SAMPLES)
        return "\"$E/breast-cancer.sbml\" table";
    return command->most ? "\"$E/breast-cancer.sbml\"" : "";
}

/* What a command writes, with its status. NULL if it refuses, or lacks a library. */
static char *outcome(const struct command *command, const char *context, const char *option)
{
    struct result result =
        shell("binstep %s %s %s %s", command->name, operands_of(command), context, option);
    if (result.status == 2 || strstr(result.err, "needs GLPK") || strstr(result.err, "needs GSL"))
        return NULL;
    return string_format("%d\n%s", result.status, result.out);
}

static char *help_of(const struct command *command)
{
    return xstrdup(shell("binstep %s --help", *command->name ? command->name : "MODEL").out);
}

static bool lists(const char *help, const char *name)
{
    struct text line = {0};
    text_addf(&line, "\n  --%s ", name);
    bool is_listed = strstr(help, line.data);
    text_free(&line);
    return is_listed;
}

/* -1 if that cannot be told here. */
static int has_effect_in(const struct command *command, const struct probe *probe, const char *more)
{
    struct text option = {0}, context = {0};
    text_addf(&option, "--%s %s", probe->name, probe->value);
    /* Only `run` has these formats. The others show what they read of a record by themselves. */
    bool lacks_format = strstr(probe->context, "--format") && command->run != command_run;
    if (command->groups & GROUP_SAMPLES)
        text_add(&context, lacks_format ? "--clinical record" : probe->context);
    text_addf(&context, " %s", more);
    char *without = outcome(command, context.data, "");
    char *with = outcome(command, context.data, option.data);
    int effect = without && with ? strcmp(without, with) != 0 : -1;
    free(without);
    free(with);
    text_free(&option);
    text_free(&context);
    return effect;
}

/* The values of one sample can hide an effect, so one that is expected is looked for further. */
static int has_effect(const struct command *command, const struct probe *probe, bool is_expected)
{
    static const char *const of_samples[] = {"--scale cohort --epsilon 0.3",
                                             "--sample 2",
                                             "--sample 3 --epsilon 0.02",
                                             "--sample 6 --log",
                                             "--method belief",
                                             "--signs-only --sample 4 --epsilon 0.1"};
    if (!options_find(probe->name, command->groups))
        return 0;
    /* The audit judges each node across the cohort under every scale but this one. */
    static const struct probe unscaled = {"scale", "none", ""};
    if (command->run == command_audit && strcmp(probe->name, unscaled.name) == 0)
        probe = &unscaled;
    int effect = has_effect_in(command, probe, "");
    if (is_expected && !effect && command->run == command_validate)
        return has_effect_in(command, probe, "\"$E/breast-cancer.sbml\" --epsilon 0.05");
    for (int i = 0; is_expected && !effect && i < COUNT_OF(of_samples); i++)
        effect = has_effect_in(command, probe, of_samples[i]);
    return effect;
}

static void an_option_is_listed_if_and_only_if_it_has_an_effect(void **state)
{
    (void)state;
    write_inputs();
    int wrong = 0, tried = 0;
    for (const struct command *command = commands; command < commands + command_count; command++) {
        if (command->groups & GROUP_SCREEN)
            continue;
        char *help = help_of(command);
        for (const struct probe *probe = probes; probe < probes + COUNT_OF(probes); probe++) {
            int effect = has_effect(command, probe, lists(help, probe->name));
            tried += effect == 1;
            if (effect >= 0 && effect != lists(help, probe->name)) {
                print_message("%s --%s: %s\n", command->name, probe->name,
                              effect ? "acts, but is not listed" : "is listed, but does nothing");
                wrong++;
            }
        }
        free(help);
    }
    assert_int_equal(wrong, 0);
    assert_true(tried > 150);
}

static bool is_probed(const char *name)
{
    for (int i = 0; i < COUNT_OF(probes); i++)
        if (strcmp(probes[i].name, name) == 0)
            return true;
    return choice_find(UNPROBED, name) >= 0;
}

static void every_option_has_a_probe_and_a_place_in_the_help(void **state)
{
    (void)state;
    for (const struct command *command = commands; command < commands + command_count; command++) {
        char *help = help_of(command);
        for (int i = 0; i < OPTION_TABLES; i++)
            for (const struct option_spec *spec = option_tables[i]; spec->name; spec++) {
                assert_true(is_probed(spec->name));
                if (spec->group & command->groups)
                    assert_int_not_equal(lists(help, spec->name),
                                         command_ignores(command, spec->name));
            }
        free(help);
    }
}

static void an_option_without_effect_is_still_taken_with_a_remark(void **state)
{
    (void)state;
    struct result result = shell("binstep match \"$E/toy.sbml\" \"$E/toy.tsv\" --epsilon 0.1");
    assert_int_equal(result.status, 0);
    assert_contains(result.err, "binstep: --epsilon has no effect on match\n");
}

static void the_first_help_fits_a_screen(void **state)
{
    (void)state;
    int lines = 0;
    for (const char *line = shell("binstep --help").out; *line; line = strchr(line, '\n') + 1) {
        assert_true(strcspn(line, "\n") <= SCREEN_WIDTH);
        lines++;
    }
    assert_in_range(lines, command_count, SCREEN_LINES - 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_option_is_listed_if_and_only_if_it_has_an_effect),
        cmocka_unit_test(every_option_has_a_probe_and_a_place_in_the_help),
        cmocka_unit_test(an_option_without_effect_is_still_taken_with_a_remark),
        cmocka_unit_test(the_first_help_fits_a_screen),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
