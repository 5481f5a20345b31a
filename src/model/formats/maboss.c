/* MaBoSS's network: "Node A { logic = B & !C; rate_up = @logic ? $u_A : 0; ... }".
 * A node goes on where its rate_up is above 0, and stays on where its rate_down is 0. */
#include "model/formats/maboss.h"

#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "base/text.h"
#include "model/formats/format.h"

struct variable {
    const char *name, *formula;
    long line;
    enum { UNREAD, BEING_READ, READ } state;
    struct quantity value;
};

struct block {
    char *body; /* between the braces */
    long line;  /* of the opening one */
};

struct reader {
    struct model_builder *builder;
    struct maboss_parameters parameters;
    struct block *blocks; /* by node */
    int block_count, block_capacity;
    struct variable variables[LIMIT_NODE_VARIABLES]; /* of the node at hand */
    int variable_count;
    int overridden_count, first_overridden; /* nodes whose rates do not follow their logic */
};

static long count_lines(const char *from, const char *to)
{
    long count = 0;
    for (; from < to; from++)
        count += *from == '\n';
    return count;
}

/* Takes "Node NAME {" off the start of *text, and returns the name. Else NULL. */
static char *take_heading(char **text)
{
    char *keyword = *text, *name = keyword + strcspn(keyword, BLANKS);
    if (name - keyword != 4 || !*name)
        return NULL;
    name += strspn(name, BLANKS);
    char *end = name + strcspn(name, BLANKS "{"), *brace = end + strspn(end, BLANKS);
    if (*brace != '{')
        return NULL;
    keyword[4] = *end = '\0';
    *text = brace + 1;
    return is_one_of(keyword, "node") && formula_is_plain_name(name, 0) ? name : NULL;
}

static int score_maboss(const struct input *input)
{
    char *head = xstrdup(input_head(input));
    maboss_blank_comments(head);
    char *text = head + strspn(head, BLANKS);
    bool opens_with_node = take_heading(&text) != NULL;
    free(head);
    return opens_with_node ? SCORE_CERTAIN : 0;
}

static bool add_block(struct reader *reader, const char *name, struct block block)
{
    int node = builder_node(reader->builder, name, block.line);
    if (node < 0)
        return false;
    if (node < reader->block_count)
        return builder_failure(reader->builder, block.line,
                               "%s is already defined on line %ld; keep one of the two", name,
                               reader->blocks[node].line);
    PUSH(reader->blocks, reader->block_count, reader->block_capacity, block);
    return true;
}

static bool find_blocks(struct reader *reader, char *text)
{
    for (long line = 1;;) {
        char *start = text + strspn(text, BLANKS ";");
        line += count_lines(text, start);
        if (!*start)
            return true;
        long brace_line = line + count_lines(start, start + strcspn(start, "{"));
        const char *name = take_heading(&start);
        if (!name)
            return builder_failure(reader->builder, line,
                                   "expected 'Node NAME {'; see if the file is cut off, and start "
                                   "a comment with //");
        char *end = start + strcspn(start, "{}");
        if (*end != '}')
            return builder_failure(
                reader->builder, line,
                "%.60s lacks its closing }; add it, or see if the file is cut off", name);
        *end = '\0';
        if (!add_block(reader, name, (struct block){start, brace_line}))
            return false;
        line = brace_line + count_lines(start, end);
        text = end + 1;
    }
}

static struct variable *find_variable(struct reader *reader, const char *name)
{
    for (int i = 0; i < reader->variable_count; i++)
        if (strcmp(reader->variables[i].name, name) == 0)
            return &reader->variables[i];
    return NULL;
}

static bool add_variable(struct reader *reader, char *statement, long line)
{
    const char *name = trim(strsep(&statement, "="));
    if (!*name && !statement)
        return true;
    if (!statement || !formula_is_plain_name(name, MABOSS_DIALECT) || find_variable(reader, name))
        return builder_failure(reader->builder, line,
                               "expected a new 'name = formula;', not '%.40s'; mend or remove it",
                               name);
    if (reader->variable_count == LIMIT_NODE_VARIABLES)
        return builder_failure(reader->builder, line,
                               "a node is past the limit of %d variables; join some of them",
                               LIMIT_NODE_VARIABLES);
    reader->variables[reader->variable_count++] = (struct variable){name, statement, .line = line};
    return true;
}

static bool find_variables(struct reader *reader, struct block block)
{
    reader->variable_count = 0;
    while (block.body) {
        char *statement = strsep(&block.body, ";");
        long line = block.line + count_lines(statement, statement + strspn(statement, BLANKS));
        block.line += count_lines(statement, statement + strlen(statement));
        if (!add_variable(reader, statement, line))
            return false;
    }
    return true;
}

/* A variable is read when it is first used, and once. */
static bool read_variable(const struct formula *user, const char *name, struct quantity *out)
{
    struct variable *variable = find_variable(user->context, name);
    if (!variable || variable->state == BEING_READ)
        return formula_failure(user, "@%.60s %s; give it a formula of nodes", name,
                               variable ? "depends on itself" : "is not defined in this node");
    if (variable->state == UNREAD) {
        struct formula formula = *user;
        formula.line = variable->line;
        variable->state = BEING_READ;
        if (!formula_parse(&formula, variable->formula, &variable->value))
            return false;
        variable->state = READ;
    }
    *out = variable->value;
    return true;
}

static bool look_up(struct formula *formula, const char *name, int level, struct quantity *out)
{
    (void)level;
    struct reader *reader = formula->context;
    if (*name == '@')
        return read_variable(formula, name + 1, out);
    if (*name == '$') {
        *out = parameter_value(&reader->parameters, name);
        return true;
    }
    int node = builder_node(reader->builder, name, formula->line);
    if (node >= 0)
        *out = condition(rule_leaf(formula->rule, node, 1));
    return node >= 0;
}

/* Leaves *out as it is where the node has no such variable. */
static bool read_if_given(const struct formula *formula, const char *name, struct quantity *out)
{
    return !find_variable(formula->context, name) || read_variable(formula, name, out);
}

static bool are_opposites(const struct rule *rule, int a, int b)
{
    int earlier = MIN(a, b);
    struct gate later = rule->gates[MAX(a, b)];
    return earlier <= ALWAYS ? a + b == ALWAYS : later.kind == GATE_NOT && later.a == earlier;
}

static bool read_rule(struct reader *reader, int node)
{
    struct model_builder *builder = reader->builder;
    struct formula formula = builder_start_rule(builder, node, reader->blocks[node].line);
    formula.dialect = MABOSS_DIALECT;
    formula.look_up = look_up;
    formula.context = reader;
    struct rule *rule = formula.rule;
    bool has_logic = find_variable(reader, "logic") != NULL;
    struct quantity logic = condition(NEVER);
    if (!read_if_given(&formula, "logic", &logic) || !formula_check_known(&formula, logic))
        return false;
    struct quantity up = logic, down = condition(has_logic ? rule_not(rule, logic.gate) : NEVER);
    if (!read_if_given(&formula, "rate_up", &up) || !read_if_given(&formula, "rate_down", &down) ||
        !builder_count_gates(builder, rule->gate_count, formula.line))
        return false;

    rule->at_least[0] = up.gate;
    if (!are_opposites(rule, up.gate, down.gate)) {
        int stays = rule_not(rule, down.gate);
        rule->at_least[0] = rule_choose(rule, rule_leaf(rule, node, 1), stays, up.gate);
    }
    bool follows_logic = are_opposites(rule, up.gate, down.gate) && up.gate == logic.gate;
    if (has_logic && !follows_logic && reader->overridden_count++ == 0)
        reader->first_overridden = node;
    if (up.gate == NEVER && down.gate == NEVER) { /* It never changes, as an input. */
        rule_free(rule);
        builder->model->nodes[node].rule = NULL;
    }
    return true;
}

static bool read_rules(struct reader *reader)
{
    bool ok = true;
    reader->overridden_count = 0;
    for (int node = 0; ok && node < reader->block_count; node++) {
        struct node *target = &reader->builder->model->nodes[node];
        rule_free(target->rule);
        target->rule = NULL;
        ok = find_variables(reader, reader->blocks[node]) && read_rule(reader, node);
    }
    return ok;
}

/* A .cfg of another name may be a mutant's, so it serves only a model that cannot do without. */
static bool read_rules_with_any_config(struct reader *reader, char *text, size_t size)
{
    struct model *model = reader->builder->model;
    char *uncut = COPY(char, text, (ptrdiff_t)size); /* Reading cuts the text into statements. */
    bool ok = read_rules(reader);
    if (!ok && reader->parameters.count > 0 &&
        parameters_borrow(&reader->parameters, model->path, &model->warnings)) {
        memcpy(text, uncut, size);
        ok = read_rules(reader);
    }
    free(uncut);
    return ok;
}

static bool read_maboss(struct model_builder *builder)
{
    struct model *model = builder->model;
    struct reader reader = {.builder = builder};
    char *text = maboss_read_text(builder->input, builder->error);
    bool ok = text != NULL;
    size_t size = ok ? strlen(text) + 1 : 0;
    if (ok && strchr(text, '$'))
        ok = parameters_read(&reader.parameters, model->path, builder->error);
    ok = ok && find_blocks(&reader, text);
    ok = ok && read_rules_with_any_config(&reader, text, size);
    if (ok)
        builder_warn_of_case_slips(builder, reader.block_count);
    if (ok && reader.overridden_count > 0)
        strings_addf(&model->warnings,
                     "the rates of %d node%s, such as %s, depart from the logic, and the rates "
                     "count",
                     reader.overridden_count, plural(reader.overridden_count),
                     model->nodes[reader.first_overridden].id);
    parameters_free(&reader.parameters);
    free(reader.blocks);
    free(text);
    return ok;
}

const struct model_format maboss_format = {"bnd", score_maboss, read_maboss};
