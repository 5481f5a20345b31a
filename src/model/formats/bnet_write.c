/* Writes BoolNet's format. It has no XOR, which BoolNet lacks. */
#include "model/formats/bits.h"
#include "model/formats/writers.h"

#define RESERVED_WORDS                                                                             \
    "target|targets|and|or|xor|not|true|false|all|any|maj|sumis|sumgt|sumlt|timeis|timegt|timelt"

static bool write_rule(struct written_rules *written, struct bits *bits, int node, FILE *stream,
                       struct error *error)
{
    struct strings logic = {0};
    bool ok = bits_logic(bits, written, node, true, &logic, error);
    if (written_role(written, node) == ROLE_ASSUMED_RULE)
        fputs("# " ASSUMED_RULE_NOTE ":\n", stream);
    for (int i = 0; i < logic.count; i++)
        fprintf(stream, "%s, %s\n", bit_name(bits, node, i + 1), logic.items[i]);
    strings_free(&logic);
    return ok;
}

/* MaBoSS and bioLQM want a line for every node. A level must not be on without the one below. */
static void write_input(const struct model *model, const struct bits *bits, int node, FILE *stream,
                        struct strings *looped)
{
    const char *first = bit_name(bits, node, 1);
    fprintf(stream, "%s, %s\n", first, first);
    strings_add(looped, first);
    for (int level = 2; level <= model->nodes[node].max_level; level++) {
        const char *name = bit_name(bits, node, level);
        fprintf(stream, "%s, %s & %s\n", name, name, bit_name(bits, node, level - 1));
    }
}

bool write_as_bnet(const struct model *model, FILE *stream, struct strings *notes,
                   struct error *error)
{
    struct written_rules written = {.model = model};
    struct bits bits = bits_create(model, RESERVED_WORDS);
    struct strings looped = {0};
    fputs("targets, factors\n", stream);
    bool ok = true;
    for (int node = 0; ok && node < model->node_count; node++)
        if (written_role(&written, node) != ROLE_HELD)
            ok = write_rule(&written, &bits, node, stream, error);
    for (int node = 0; ok && node < model->node_count; node++)
        if (written_role(&written, node) == ROLE_HELD)
            write_input(model, &bits, node, stream, &looped);
    write_edit_comments(model, "#", stream);

    written_rules_note_assumptions(&written, "bnet", notes);
    bits_note(&bits, model, "bnet", notes);
    note_cases(notes, &looped,
               "bnet needs a line for each node, so the inputs keep their value by a loop");
    bits_free(&bits);
    return ok;
}
