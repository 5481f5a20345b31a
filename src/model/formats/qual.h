/* SBML-qual's transitions as the file states them. They may name species that come later, so
 * sbml.c collects them first, and qual.c turns them into rules afterwards. */
#ifndef BINSTEP_MODEL_FORMATS_QUAL_H
#define BINSTEP_MODEL_FORMATS_QUAL_H

#include "model/formats/builder.h"

enum operation {
    MATH_NAME,
    MATH_NUMBER,
    MATH_BRACKET, /* an <apply> without an operator */
    MATH_AND,
    MATH_OR,
    MATH_XOR,
    MATH_NOT,
    MATH_IMPLIES,
    MATH_EQ,
    MATH_NEQ,
    MATH_GEQ,
    MATH_GT,
    MATH_LEQ,
    MATH_LT,
    MATH_NODE, /* a name, once it has been found to be a species */
};

/* MathML in postfix order. */
struct token {
    enum operation operation;
    int count; /* an operation's operands, or the node */
    double number;
    char *name;
    long line;
};

/* An input or an output. */
struct port {
    char *id, *species;
    bool is_output;
    int level; /* thresholdLevel or outputLevel */
    enum sign sign;
    int node;
    long line;
};

struct term {
    int result;
    int first_token, token_count;
};

struct transition {
    struct port *ports;
    int port_count, port_capacity;
    struct term *terms;
    int term_count, term_capacity;
    struct token *tokens;
    int token_count, token_capacity;
    int default_level;
    bool has_empty_term;
    long line;
};

struct species {
    bool constant, states_max_level;
    bool is_knocked_out; /* by maxLevel="0" */
    long line;
};

struct qual {
    struct species *species; /* by node */
    int species_capacity;
    struct transition *transitions;
    int transition_count, transition_capacity;
};

bool qual_build_rules(struct qual *qual, struct model_builder *builder);
void qual_free(struct qual *qual);

/* Adds the gates for a term's condition to `rule`, and returns the last. Names are resolved. */
int mathml_gate(const struct token *tokens, int count, const struct model *model,
                struct rule *rule);

#endif
