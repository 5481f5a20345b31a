#include "model/rule_text.h"

#include "base/memory.h"
#include "base/utf8.h"
#include "model/formula.h"
#include "model/minimize.h"
#include "model/rewrite.h"

#define TYPED_DIALECT (WITH_WORDS | WITH_COUNTING | WITH_LEVELS)

/* What is still to be written: punctuation, or else a gate. */
struct unwritten_text {
    const char *punctuation;
    int gate;
    enum gate_kind parent; /* GATE_FALSE at the top */
};

struct pieces {
    struct unwritten_text *items;
    int count, capacity;
};

static void push_piece(struct pieces *stack, const char *punctuation, int gate,
                       enum gate_kind parent)
{
    PUSH(stack->items, stack->count, stack->capacity,
         (struct unwritten_text){punctuation, gate, parent});
}

static void open_operator(struct pieces *stack, struct gate gate, enum gate_kind parent,
                          struct text *out)
{
    static const char *const symbols[] = {
        [GATE_AND] = " & ", [GATE_OR] = " | ", [GATE_XOR] = " ^ "};
    if (gate.kind == GATE_NOT) {
        text_add(out, "!");
    } else {
        if (parent != GATE_FALSE && parent != gate.kind) {
            text_add(out, "(");
            push_piece(stack, ")", NEVER, gate.kind);
        }
        push_piece(stack, NULL, gate.b, gate.kind);
        push_piece(stack, symbols[gate.kind], NEVER, gate.kind);
    }
    push_piece(stack, NULL, gate.a, gate.kind);
}

bool rule_text(const struct rule *rule, int gate, leaf_writer *write_leaf, const void *context,
               size_t limit, struct text *out)
{
    struct pieces stack = {0};
    size_t start = out->length;
    push_piece(&stack, NULL, gate, GATE_FALSE);
    while (stack.count > 0 && out->length - start < limit) {
        struct unwritten_text piece = stack.items[--stack.count];
        struct gate next = rule->gates[piece.gate];
        if (piece.punctuation)
            text_add(out, piece.punctuation);
        else if (piece.gate <= ALWAYS)
            text_addf(out, "%d", piece.gate);
        else if (next.kind == GATE_AT_LEAST)
            write_leaf(context, next.a, next.b, out);
        else
            open_operator(&stack, next, piece.parent, out);
    }
    if (stack.count > 0)
        text_add(out, "...");
    free(stack.items);
    return stack.count == 0;
}

static void write_level(const struct node *node, int level, struct text *out)
{
    if (node->max_level > 1)
        text_addf(out, ":%d", level);
}

static void write_name(const void *model, int node, int level, struct text *out)
{
    const struct node *named = &((const struct model *)model)->nodes[node];
    text_add(out, named->name);
    write_level(named, level, out);
}

void model_spell_name(const struct model *model, int node, struct text *out)
{
    const struct node *named = &model->nodes[node];
    const char *quote = formula_is_plain_name(named->name, TYPED_DIALECT) ? "" : "\"";
    text_add(out, quote);
    for (const char *at = named->name; *at; at++) {
        text_add_bytes(out, at, 1);
        if (*at == '"')
            text_add(out, "\"");
    }
    text_add(out, quote);
}

static void write_quoted_name(const void *model, int node, int level, struct text *out)
{
    model_spell_name(model, node, out);
    write_level(&((const struct model *)model)->nodes[node], level, out);
}

void model_describe_rule(const struct model *model, int node, size_t limit, struct text *out)
{
    struct rule *shorter = rule_minimized(model->nodes[node].rule);
    const struct rule *rule = shorter ? shorter : model->nodes[node].rule;
    rule_text(rule, rule->at_least[0], write_name, model, limit, out);
    rule_free(shorter);
}

void model_spell_rule(const struct model *model, const struct rule *rule, size_t limit,
                      struct text *out)
{
    int levels = rule->max_level;
    while (levels > 1 && rule->at_least[levels - 1] == NEVER)
        levels--;
    size_t start = out->length;
    bool is_whole = true;
    for (int i = 0; is_whole && i < levels; i++) {
        text_add(out, i > 0 ? "; " : "");
        size_t room = limit - MIN(limit, out->length - start);
        is_whole = rule_text(rule, rule->at_least[i], write_quoted_name, model, room, out);
    }
}

static bool look_up_node(struct formula *formula, const char *name, int level, struct quantity *out)
{
    const struct model *model = *(const struct model **)formula->context;
    int node = model_find(model, name, formula->error);
    if (node < 0)
        return false;
    if (level > model->nodes[node].max_level)
        return formula_failure(formula, "%s has no level %d; its highest is %d",
                               model->nodes[node].name, level, model->nodes[node].max_level);
    *out = condition(rule_leaf(formula->rule, node, MAX(level, 1)));
    return true;
}

/* Up to the first semicolon outside quotes. */
static size_t condition_length(const char *text)
{
    size_t length = 0;
    for (bool is_quoted = false; text[length] && (is_quoted || text[length] != ';'); length++)
        is_quoted ^= text[length] == '"';
    return length;
}

/* formula->column counts from *start, which is left at the condition that fails. */
static bool parse_levels(struct formula *formula, const char *target, const char **start)
{
    struct rule *rule = formula->rule;
    for (int level = 0; level < rule->max_level; level++) {
        size_t length = condition_length(*start);
        char *condition = xstrndup(*start, length);
        struct quantity result;
        bool ok = formula_parse(formula, condition, &result);
        free(condition);
        if (!ok)
            return false;
        rule->at_least[level] = result.gate;
        if (!(*start)[length])
            return true;
        *start += length + 1;
    }
    formula->column = 0; /* the semicolon */
    return formula_failure(formula, "a ';' starts the next level, but the highest of %s is %d",
                           target, rule->max_level);
}

struct rule *model_parse_rule(const struct model *model, int target, const char *text, int *column,
                              struct error *error)
{
    struct rule *rule = rule_create(model->nodes[target].max_level, 0);
    struct formula formula = {TYPED_DIALECT, rule, look_up_node, (void *)&model, .error = error};
    const char *start = text;
    if (parse_levels(&formula, model->nodes[target].name, &start))
        return rule_settled(rule);
    *column = formula.column;
    while (text < start) {
        utf8_next(&text);
        ++*column;
    }
    rule_free(rule);
    return NULL;
}
