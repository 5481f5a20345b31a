/* Many files hold a rule as a long OR of ANDs. This finds an OR of ANDs without a needless term
 * (Minato and Morreale's irredundant cover), and then takes out common factors, as one does in
 * a b + a c = a (b + c) (Brayton's algebraic factoring). Neither is sure to find the shortest. */
#include "model/minimize.h"

#include <stdint.h>

#include "base/memory.h"
#include "model/bdd.h"

#define MOST_VARIABLES 32 /* so that a term fits in 64 bits */
#define MOST_TERMS 256
#define MOST_STEPS 20000

/* An AND of literals. Bit 2v stands for variable v, and bit 2v + 1 for its negation. */
typedef uint64_t term_t;

/* An OR of terms. */
struct cover {
    term_t terms[MOST_TERMS];
    int count;
};

struct minimizer {
    struct gate leaves[MOST_VARIABLES]; /* by variable */
    int variable_count;
    struct bdd bdd;
    struct rule *out;
};

static int variable_of(struct minimizer *work, struct gate leaf)
{
    for (int i = 0; i < work->variable_count; i++)
        if (work->leaves[i].a == leaf.a && work->leaves[i].b == leaf.b)
            return i;
    if (work->variable_count == MOST_VARIABLES) {
        work->bdd.steps_left = -1;
        return 0;
    }
    work->leaves[work->variable_count] = leaf;
    return work->variable_count++;
}

static int negation(struct bdd *bdd, int function)
{
    return bdd_apply(bdd, GATE_XOR, function, ALWAYS);
}

static int function_of(struct minimizer *work, const struct rule *rule)
{
    struct bdd *bdd = &work->bdd;
    int *functions = NEW(int, rule->gate_count);
    functions[ALWAYS] = ALWAYS;
    for (int i = ALWAYS + 1; i < rule->gate_count && bdd->steps_left >= 0; i++) {
        struct gate gate = rule->gates[i];
        if (gate.kind == GATE_AT_LEAST)
            functions[i] = bdd_variable(bdd, variable_of(work, gate));
        else if (gate.kind == GATE_NOT)
            functions[i] = negation(bdd, functions[gate.a]);
        else
            functions[i] = bdd_apply(bdd, gate.kind, functions[gate.a], functions[gate.b]);
    }
    int function = functions[rule->at_least[0]];
    free(functions);
    return function;
}

static int and_not(struct bdd *bdd, int a, int b)
{
    return bdd_apply(bdd, GATE_AND, a, negation(bdd, b));
}

/* Adds terms, each with `prefix`, that cover all of `least` and stay within `most`. Returns the
 * function that they cover. */
// NOLINTNEXTLINE(misc-no-recursion): one level for each variable.
static int find_cover(struct bdd *bdd, int least, int most, term_t prefix, struct cover *cover)
{
    if (least == NEVER || --bdd->steps_left < 0)
        return NEVER;
    if (most == ALWAYS) {
        if (cover->count == MOST_TERMS)
            bdd->steps_left = -1;
        else
            cover->terms[cover->count++] = prefix;
        return ALWAYS;
    }
    int top = bdd_top(bdd, least, most);
    struct branch need = bdd_split(bdd, least, top), may = bdd_split(bdd, most, top);
    term_t literal = (term_t)1 << 2 * top;
    int on = find_cover(bdd, and_not(bdd, need.high, may.low), may.high, prefix | literal, cover);
    int off =
        find_cover(bdd, and_not(bdd, need.low, may.high), may.low, prefix | literal << 1, cover);
    int left = bdd_apply(bdd, GATE_OR, and_not(bdd, need.high, on), and_not(bdd, need.low, off));
    int either = find_cover(bdd, left, bdd_apply(bdd, GATE_AND, may.low, may.high), prefix, cover);
    int variable = bdd_variable(bdd, top);
    int decided = bdd_apply(bdd, GATE_OR, bdd_apply(bdd, GATE_AND, variable, on),
                            and_not(bdd, off, variable));
    return bdd_apply(bdd, GATE_OR, decided, either);
}

/* So that names keep the order in which the author first wrote them. */
static int by_first_literal(const void *a, const void *b)
{
    term_t first = *(const term_t *)a, differing = first ^ *(const term_t *)b;
    return !differing ? 0 : first & differing & -differing ? -1 : 1;
}

static bool has_term(const struct cover *cover, term_t term)
{
    for (int i = 0; i < cover->count; i++)
        if (cover->terms[i] == term)
            return true;
    return false;
}

static term_t common_part(const struct cover *cover)
{
    term_t common = ~(term_t)0;
    for (int i = 0; i < cover->count; i++)
        common &= cover->terms[i];
    return common;
}

/* The terms that hold `part`, without it. */
static struct cover divide_by_term(const struct cover *cover, term_t part)
{
    struct cover quotient = {.count = 0};
    for (int i = 0; i < cover->count; i++)
        if ((cover->terms[i] & part) == part)
            quotient.terms[quotient.count++] = cover->terms[i] & ~part;
    return quotient;
}

/* The most terms that, joined to each of the divisor's, give terms of the cover. */
static struct cover divide(const struct cover *cover, const struct cover *divisor)
{
    struct cover quotient = divide_by_term(cover, divisor->terms[0]);
    for (int i = 1; i < divisor->count; i++) {
        struct cover other = divide_by_term(cover, divisor->terms[i]);
        int kept = 0;
        for (int j = 0; j < quotient.count; j++)
            if (has_term(&other, quotient.terms[j]))
                quotient.terms[kept++] = quotient.terms[j];
        quotient.count = kept;
    }
    return quotient;
}

static struct cover remainder_of(const struct cover *cover, const struct cover *a,
                                 const struct cover *b)
{
    struct cover product = {.count = 0}, rest = {.count = 0};
    for (int i = 0; i < a->count; i++)
        for (int j = 0; j < b->count && product.count < MOST_TERMS; j++)
            product.terms[product.count++] = a->terms[i] | b->terms[j];
    for (int i = 0; i < cover->count; i++)
        if (!has_term(&product, cover->terms[i]))
            rest.terms[rest.count++] = cover->terms[i];
    return rest;
}

/* Of the literals `among`, the one that most terms hold; 0 if none is in two. */
static term_t commonest_literal(const struct cover *cover, term_t among)
{
    term_t best = 0;
    int most = 1;
    for (term_t literal = 1; literal; literal <<= 1) {
        int count = 0;
        for (int i = 0; (literal & among) && i < cover->count; i++)
            count += (cover->terms[i] & literal) != 0;
        if (count > most)
            best = literal, most = count;
    }
    return best;
}

/* What is left when the commonest literal is divided out again and again. */
static struct cover find_kernel(const struct cover *cover)
{
    struct cover kernel = *cover;
    for (term_t literal; (literal = commonest_literal(&kernel, ~(term_t)0));)
        kernel = divide_by_term(&kernel, literal);
    return kernel;
}

/* Splits a cover in which some literal repeats into "first & second | the rest". */
static void choose_factors(const struct cover *cover, struct cover *first, struct cover *second)
{
    term_t part = common_part(cover);
    if (!part) {
        struct cover kernel = find_kernel(cover);
        *first = divide(cover, &kernel);
        part = common_part(first);
        if (first->count > 1) {
            *first = divide_by_term(first, part);
            *second = divide(cover, first);
            return;
        }
        part = commonest_literal(cover, part);
    }
    *first = (struct cover){{part}, 1};
    *second = divide_by_term(cover, part);
}

static int gate_of_term(struct minimizer *work, term_t term)
{
    int gate = ALWAYS;
    for (int bit = 0; bit < 2 * work->variable_count; bit++)
        if (term >> bit & 1) {
            int leaf = rule_leaf(work->out, work->leaves[bit / 2].a, work->leaves[bit / 2].b);
            gate = rule_join(work->out, GATE_AND, gate, bit % 2 ? rule_not(work->out, leaf) : leaf);
        }
    return gate;
}

// NOLINTNEXTLINE(misc-no-recursion): each level takes out a literal.
static int factor(struct minimizer *work, const struct cover *cover)
{
    struct cover *parts = NEW(struct cover, 3), *rest = &parts[2];
    int gate = NEVER;
    for (*rest = *cover; commonest_literal(rest, ~(term_t)0);
         *rest = remainder_of(rest, &parts[0], &parts[1])) {
        choose_factors(rest, &parts[0], &parts[1]);
        bool swaps = by_first_literal(parts[0].terms, parts[1].terms) > 0;
        int first = factor(work, &parts[swaps]), second = factor(work, &parts[!swaps]);
        gate = rule_join(work->out, GATE_OR, gate, rule_join(work->out, GATE_AND, first, second));
    }
    for (int i = 0; i < rest->count; i++)
        gate = rule_join(work->out, GATE_OR, gate, gate_of_term(work, rest->terms[i]));
    free(parts);
    return gate;
}

/* How many names the rule's text has. A gate that is used twice is written twice. */
static double count_names(const struct rule *rule, int top)
{
    double *names = NEW(double, rule->gate_count);
    for (int i = ALWAYS + 1; i <= top; i++) {
        struct gate gate = rule->gates[i];
        names[i] = gate.kind == GATE_AT_LEAST ? 1
                   : gate.kind == GATE_NOT    ? names[gate.a]
                                              : names[gate.a] + names[gate.b];
    }
    double count = names[top];
    free(names);
    return count;
}

/* An AND of ORs has far fewer terms when it is negated, so that is tried too. */
struct rule *rule_minimized(const struct rule *rule)
{
    struct minimizer work = {.bdd.steps_left = MOST_STEPS, .out = rule_create(1, rule->line)};
    int function = function_of(&work, rule), best = -1;
    long steps_left = work.bdd.steps_left;
    double fewest = count_names(rule, rule->at_least[0]);
    for (int is_negated = 0; is_negated < 2 && steps_left >= 0; is_negated++) {
        struct cover cover = {.count = 0};
        int wanted = is_negated ? negation(&work.bdd, function) : function;
        find_cover(&work.bdd, wanted, wanted, 0, &cover);
        if (work.bdd.steps_left >= 0) {
            qsort(cover.terms, (size_t)cover.count, sizeof *cover.terms, by_first_literal);
            int gate = factor(&work, &cover);
            if (count_names(work.out, gate) < fewest) {
                fewest = count_names(work.out, gate);
                best = is_negated ? rule_not(work.out, gate) : gate;
            }
        } else { /* What it has remembered since the steps ran out is meaningless. */
            bdd_free(&work.bdd);
            work.bdd = (struct bdd){.steps_left = MOST_STEPS};
            function = function_of(&work, rule);
        }
    }
    bdd_free(&work.bdd);
    if (best < 0) {
        rule_free(work.out);
        return NULL;
    }
    work.out->at_least[0] = best;
    return work.out;
}
