/* Writes MaBoSS's pair of files. */
#include "model/formats/maboss_write.h"

#include "base/memory.h"
#include "model/edit.h"
#include "model/formats/writers.h"

#define RESERVED_WORDS "node|and|or|xor|not|true|false|custom_pop_output|SINGLE_EXPRESSION"

struct bits maboss_names(const struct model *model)
{
    return bits_create(model, RESERVED_WORDS);
}

static void write_node(const char *name, const char *comment, const char *logic, bool is_tunable,
                       FILE *stream)
{
    fprintf(stream, "Node %s {%s\n  logic = %s;\n", name, comment, logic);
    if (is_tunable)
        fprintf(stream, "  rate_up = @logic ? $u_%s : 0;\n  rate_down = @logic ? 0 : $d_%s;\n}\n\n",
                name, name);
    else
        fputs("  rate_up = @logic ? 1 : 0;\n  rate_down = @logic ? 0 : 1;\n}\n\n", stream);
}

/* A level must not be on without the one below. */
static void write_input(const struct model *model, const struct bits *bits, int node,
                        bool is_tunable, FILE *stream)
{
    const char *first = bit_name(bits, node, 1), *comment = " // an input: it keeps its istate";
    if (is_tunable)
        write_node(first, comment, first, true, stream);
    else
        fprintf(stream, "Node %s {%s\n  rate_up = 0;\n  rate_down = 0;\n}\n\n", first, comment);
    for (int level = 2; level <= model->nodes[node].max_level; level++) {
        const char *name = bit_name(bits, node, level);
        char *logic = string_format("%s & %s", name, bit_name(bits, node, level - 1));
        write_node(name, comment, logic, is_tunable, stream);
        free(logic);
    }
}

static bool write_regulated(struct written_rules *written, struct bits *bits, int node,
                            bool is_tunable, FILE *stream, struct error *error)
{
    bool is_assumed = written_role(written, node) == ROLE_ASSUMED_RULE;
    struct strings logic = {0};
    bool ok = bits_logic(bits, written, node, false, &logic, error);
    for (int i = 0; i < logic.count; i++)
        write_node(bit_name(bits, node, i + 1), is_assumed ? " // " ASSUMED_RULE_NOTE : "",
                   logic.items[i], is_tunable, stream);
    strings_free(&logic);
    return ok;
}

static bool write_network(const struct model *model, struct bits *bits, bool is_tunable,
                          FILE *stream, struct error *error)
{
    struct written_rules written = {.model = model};
    bool ok = true;
    for (int node = 0; ok && node < model->node_count; node++)
        if (written_role(&written, node) == ROLE_HELD)
            write_input(model, bits, node, is_tunable, stream);
        else
            ok = write_regulated(&written, bits, node, is_tunable, stream, error);
    write_edit_comments(model, "//", stream);
    return ok;
}

bool maboss_write_tunable(const struct model *model, struct bits *bits, FILE *stream,
                          struct error *error)
{
    return write_network(model, bits, true, stream, error);
}

bool model_write_bnd(const struct model *model, const value_t *forced, FILE *stream,
                     struct error *error)
{
    struct model *held = model_forced(model, forced);
    struct bits bits = maboss_names(model);
    bool ok = write_network(held, &bits, false, stream, error);
    bits_free(&bits);
    model_free(held);
    return ok;
}

bool write_as_bnd(const struct model *model, FILE *stream, struct strings *notes,
                  struct error *error)
{
    struct bits bits = maboss_names(model);
    written_rules_note_assumptions(&(struct written_rules){.model = model}, "MaBoSS", notes);
    bits_note(&bits, model, "MaBoSS", notes);
    bits_free(&bits);
    return model_write_bnd(model, NULL, stream, error);
}

/* The higher levels need the first, so a force need hold only that. */
void maboss_write_rates(const struct model *model, const struct bits *bits, const value_t *forced,
                        FILE *stream)
{
    for (int node = 0; node < model->node_count; node++)
        for (int level = 1; level <= model->nodes[node].max_level; level++) {
            const char *name = bit_name(bits, node, level);
            value_t force = level == 1 ? forced[node] : NA;
            fprintf(stream, "$u_%s = %d;\n$d_%s = %d;\n", name, force != OFF, name, force != ON);
        }
}

/* A node that is on starts at level 1, since levels drawn apart could give 2 without 1. */
void maboss_write_start(const struct model *model, const struct bits *bits, const value_t *forced,
                        const double *chance_on, FILE *stream)
{
    for (int node = 0; node < model->node_count; node++) {
        double on = forced && forced[node] != NA ? forced[node] : chance_on[node];
        fprintf(stream, "[%s].istate = %g [0], %g [1];\n", bit_name(bits, node, 1), 1 - on, on);
        for (int level = 2; level <= model->nodes[node].max_level; level++)
            fprintf(stream, "[%s].istate = 1 [0], 0 [1];\n", bit_name(bits, node, level));
    }
}

void maboss_write_outputs(const struct model *model, const struct bits *bits, const bool *watched,
                          FILE *stream)
{
    for (int node = 0; node < model->node_count; node++)
        for (int level = 1; !watched[node] && level <= model->nodes[node].max_level; level++)
            fprintf(stream, "%s.is_internal = 1;\n", bit_name(bits, node, level));
}
