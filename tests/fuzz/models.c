#include <string.h>

#include "base/memory.h"
#include "fuzz.h"
#include "model/edit.h"
#include "model/rule_text.h"
#include "model/writer.h"

/* What is written must read back. Where the rules are all Boolean and the model's own, it must
 * have as many edges. */
static void check_written(const struct trial *trial, const struct model *model, bool is_exact)
{
    struct error error;
    struct model *again = model_read(trial->spare_path, NULL, &error);
    if (!again && strstr(error.message, "limit"))
        return;
    if (!again || (is_exact && again->graph->edge_count != model->graph->edge_count))
        abort();
    model_free(again);
}

static void write_and_read_back(const struct trial *trial, const struct model *model,
                                const value_t *profile)
{
    struct error error;
    bool is_exact = !model_assumes_rules(model, NULL);
    FILE *stream = fopen(trial->spare_path, "w");
    bool written = model_write_sbml(model, NULL, profile, stream, &error);
    fclose(stream);
    if (written && !model->is_sbml)
        check_written(trial, model, is_exact);

    for (int node = 0; node < model->node_count; node++)
        is_exact &= model->nodes[node].max_level == 1;
    stream = fopen(trial->spare_path, "w");
    written = model_write_bnd(model, NULL, stream, &error);
    fclose(stream);
    if (written)
        check_written(trial, model, is_exact);
}

static void use_model(const struct trial *trial, struct model *model)
{
    if (!model)
        return;
    value_t *profile = NEW(value_t, model->node_count);
    struct text rule = {0};
    for (int node = 0; node < MIN(model->node_count, 5); node++)
        if (model_breaks_rule(model, profile, node))
            model_describe_rule(model, node, 100, &rule);
    write_and_read_back(trial, model, profile);
    text_free(&rule);
    free(profile);
    model_free(model);
}

/* The target has the name of its format. A file that is not judged to be a model is read in that
 * format all the same, as under --model-format. */
static void fuzz_model(const struct trial *trial)
{
    struct error error;
    struct model *model = model_read(trial->path, NULL, &error);
    const char *name, *target = getenv("BINSTEP_FUZZ");
    for (int position = 1; !model && target && (name = model_format_name(position)); position++)
        if (strcmp(name, target) == 0)
            model = model_read_as(trial->path, position, NULL, &error);
    use_model(trial, model);
}

/* The data is the .cfg beside a .bnd whose rule depends on it. */
static void fuzz_config(const struct trial *trial)
{
    static const char *network, *config;
    if (!network) {
        network = scratch_file("pair.bnd", "Node A { logic = B; rate_up = $a ? 0 : @logic * $b; }");
        config = scratch_path("pair.cfg");
    }
    FILE *stream = fopen(config, "wb");
    fwrite(trial->data, 1, trial->size, stream);
    fclose(stream);
    struct error error;
    use_model(trial, model_read(network, NULL, &error));
}

/* A typed rule, once spelled out, must parse again. */
static void fuzz_typed_rule(const struct trial *trial)
{
    enum { LONGEST = 10000 };
    struct error error;
    int column = 0;
    char *typed = xstrndup(trial->data, trial->size);
    struct rule *rule = model_parse_rule(trial->model, 0, typed, &column, &error), *again = NULL;
    struct text spelled = {0};
    if (rule)
        model_spell_rule(trial->model, rule, LONGEST, &spelled);
    if (rule && spelled.length < LONGEST &&
        !(again = model_parse_rule(trial->model, 0, text_string(&spelled), &column, &error)))
        abort();
    if (!rule && (column < 1 || (size_t)column > trial->size + 1))
        abort();
    text_free(&spelled);
    rule_free(rule);
    rule_free(again);
    free(typed);
}

/* A line is a typed rule for a node or, after '#', an edit in each four bytes. */
static int decode_edits(const struct model *model, char *text, struct model_edit *edits, int most)
{
    int count = 0, nodes = model->node_count;
    for (char *line; count < most && (line = strsep(&text, "\n"));) {
        const unsigned char *at = (const unsigned char *)line + 1;
        if (*line != '#') {
            edits[count] = (struct model_edit){EDIT_RULE, .target = count % nodes, .rule = line};
            count++;
        }
        for (; *line == '#' && count < most && strlen((const char *)at) >= 4; at += 4)
            edits[count++] = (struct model_edit){at[0] % EDIT_RULE, at[1] % (nodes + 1) - 1,
                                                 at[2] % nodes, .sign = at[3] % (SIGN_DUAL + 1)};
    }
    return count;
}

/* An edit gives the sign that it asks for, and the edited model reads back with its edges. */
static void fuzz_edits(const struct trial *trial)
{
    static struct model *model;
    if (!model)
        model = model_from_file(fixture_path("models/levels.sbml"));
    struct model_edit edits[16];
    bool passed_over[COUNT_OF(edits)];
    char *text = xstrndup(trial->data, trial->size);
    int count = decode_edits(model, text, edits, COUNT_OF(edits));
    struct model *edited = model_edited_leniently(model, edits, count, passed_over);
    const struct model_edit *last = &edits[MAX(count - 1, 0)];
    if (count > 0 && !passed_over[count - 1] && last->kind < EDIT_EXCHANGE) {
        const struct edge *edge = graph_edge(edited->graph, last->source, last->target);
        if ((edge ? edge->sign : SIGN_NONE) != (last->kind == EDIT_DROP ? SIGN_NONE : last->sign))
            abort();
    }
    for (int writer = 0; model_writer_name(writer); writer++) {
        struct error error;
        struct strings notes = {0};
        FILE *stream = fopen(trial->spare_path, "w");
        bool written = model_write(edited, writer, stream, &notes, &error);
        fclose(stream);
        if (written)
            check_written(trial, edited, is_one_of(model_writer_name(writer), "sbml|sif"));
        strings_free(&notes);
    }
    model_free(edited);
    free(text);
}

const struct fuzz_target model_targets[] = {
    {"sbml", fuzz_model, "tests/fixtures/models/*.sbml"},
    {"ginml", fuzz_model, "tests/fixtures/models/*.ginml"},
    {"bnd", fuzz_model, "tests/fixtures/models/*.bnd"},
    {"cfg", fuzz_config, "tests/fixtures/models/seeds/*.cfg"},
    {"bnet", fuzz_model, "tests/fixtures/models/*.bnet"},
    {"booleannet", fuzz_model, "tests/fixtures/models/*.booleannet"},
    {"aeon", fuzz_model, "tests/fixtures/models/*.aeon"},
    {"sif", fuzz_model, "tests/fixtures/models/*.sif"},
    {"edges", fuzz_model, "tests/fixtures/models/*.edges"},
    {"rule", fuzz_typed_rule, "tests/fixtures/models/seeds/*.rule"},
    {"edits", fuzz_edits, "tests/fixtures/models/seeds/*.edits"},
    {0},
};
