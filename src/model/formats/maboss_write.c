/* Writes MaBoSS's pair of files. */
#include "model/edit.h"
#include "model/formats/bits.h"
#include "model/formats/writers.h"

#define RESERVED_WORDS "node|and|or|xor|not|true|false|custom_pop_output|SINGLE_EXPRESSION"

static void write_held(const struct variant *variant, const struct bits *bits, int node,
                       FILE *stream)
{
    for (int level = 1; level <= variant->model->nodes[node].max_level; level++)
        fprintf(
            stream,
            "Node %s { // an input: it keeps its istate\n  rate_up = 0;\n  rate_down = 0;\n}\n\n",
            bit_name(bits, node, level));
}

static bool write_regulated(struct variant *variant, struct bits *bits, int node, FILE *stream,
                            struct error *error)
{
    bool is_assumed = variant_role(variant, node) == ROLE_ASSUMED_RULE;
    struct strings logic = {0};
    bool ok = bits_logic(bits, variant, node, false, &logic, error);
    for (int i = 0; i < logic.count; i++) {
        fprintf(stream, "Node %s {%s\n  logic = %s;\n", bit_name(bits, node, i + 1),
                is_assumed ? " // " ASSUMED_RULE_NOTE : "", logic.items[i]);
        fputs("  rate_up = @logic ? 1 : 0;\n  rate_down = @logic ? 0 : 1;\n}\n\n", stream);
    }
    strings_free(&logic);
    return ok;
}

bool model_write_bnd(const struct model *model, const value_t *forced, FILE *stream,
                     struct error *error)
{
    struct model *held = model_forced(model, forced);
    struct variant variant = {.model = held};
    struct bits bits = bits_create(model, RESERVED_WORDS);
    bool ok = true;
    for (int node = 0; ok && node < model->node_count; node++)
        if (variant_role(&variant, node) == ROLE_HELD)
            write_held(&variant, &bits, node, stream);
        else
            ok = write_regulated(&variant, &bits, node, stream, error);
    write_edit_comments(held, "//", stream);
    bits_free(&bits);
    model_free(held);
    return ok;
}

bool write_as_bnd(const struct model *model, FILE *stream, struct strings *notes,
                  struct error *error)
{
    struct bits bits = bits_create(model, RESERVED_WORDS);
    variant_note_assumptions(&(struct variant){.model = model}, "MaBoSS", notes);
    bits_note(&bits, model, "MaBoSS", notes);
    bits_free(&bits);
    return model_write_bnd(model, NULL, stream, error);
}

/* A node that is on starts at level 1, since levels drawn apart could give 2 without 1. */
void model_write_cfg(const struct model *model, const value_t *forced, const double *chance_on,
                     FILE *stream)
{
    struct bits bits = bits_create(model, RESERVED_WORDS);
    for (int node = 0; node < model->node_count; node++) {
        double on = forced && forced[node] != NA ? forced[node] : chance_on[node];
        fprintf(stream, "[%s].istate = %g [0], %g [1];\n", bit_name(&bits, node, 1), 1 - on, on);
        for (int level = 2; level <= model->nodes[node].max_level; level++)
            fprintf(stream, "[%s].istate = 1 [0], 0 [1];\n", bit_name(&bits, node, level));
    }
    bits_free(&bits);
}
