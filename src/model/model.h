/* A logical model, as read from any of the formats in formats/table.c. */
#ifndef BINSTEP_MODEL_MODEL_H
#define BINSTEP_MODEL_MODEL_H

#include <stdio.h>

#include "base/index.h"
#include "base/progress.h"
#include "base/text.h"
#include "model/graph.h"
#include "model/rule.h"

struct node {
    char *id;          /* as in the file */
    char *label;       /* the name in the file, which may repeat; NULL if it has none */
    char *name;        /* for display; unique */
    int max_level;     /* 1 in a Boolean model */
    struct rule *rule; /* NULL for an input, and where the file gives signs alone */
    /* The genes that annotate it: "TP53", "HGNC:11998", "7157" or "ENSG00000141510". */
    struct strings genes;
    bool is_placed; /* by the author, with its centre at x and y, which grows downwards */
    double x, y;
    bool is_edited; /* its rule or its regulators */
};

/* An edge whose declared sign the rule contradicts. The graph has the rule's. */
struct contradiction {
    int source, target;
    enum sign declared, derived;
};

struct model {
    char *path;
    char *title;
    const struct model_format *format; /* that it was read in */
    bool is_sbml;                      /* and so written as SBML by revising its own file */
    struct node *nodes;                /* in the file's order */
    int node_count, node_capacity;
    struct graph *graph;
    struct contradiction *contradictions;
    int contradiction_count, contradiction_capacity;
    struct strings warnings; /* one short line for each kind */
    struct index by_id, by_name;
    struct index by_any_case; /* names and ids; a node comes once under a key */

    /* Only in a model from edit.h, which borrows all that no edit changed. */
    const struct model *original; /* as it was read */
    struct strings edits;         /* a line for each, with what it did to other edges */
};

/* Judges the format by content. `progress` may be NULL. Release with model_free(). */
struct model *model_read(const char *path, struct progress *progress, struct error *error);
/* The names of the formats, for --model-format: "auto" at position 0, and NULL past the last. */
const char *model_format_name(int position);
/* The same as model_read(), in the format at that position. */
struct model *model_read_as(const char *path, int format_position, struct progress *progress,
                            struct error *error);
/* Does the file look like a model, whole or not? */
bool model_is_in(const char *path);
void model_free(struct model *model);

/* The node with exactly this name or id, or -1. */
int model_find_exact(const struct model *model, const char *name);
/* The same, or else ignoring case. Where there is none, or several,
 * returns -1 with an error that suggests what was meant. A suggestion looks at every node, so
 * pass a NULL `error` where the message will not be shown. */
int model_find(const struct model *model, const char *name, struct error *error);

/* Fills `out` with a unique name for each node, of ASCII letters, digits and '_' as SBML and
 * MaBoSS need them. They are made from the ids or else from the display names. */
void model_identifiers(const struct model *model, bool from_ids, struct strings *out);

bool model_has_rules(const struct model *model);
/* Is the node assigned a value that its rule cannot give, whatever the NA regulators are and
 * whichever level from 1 up each ON regulator has? False for a node without a rule. */
bool model_breaks_rule(const struct model *model, const value_t *profile, int node);
/* Appends the node's rule, which must exist, as "!MDM2 & (BRCA1 | !PARP1)": factored where that is
 * shorter, and cut short with "..." past `limit` bytes. */
void model_describe_rule(const struct model *model, int node, size_t limit, struct text *out);

/* These write a model for one sample; writer.h writes the model alone. `forced` may be NULL, and
 * has for each node NA, or the value at which it is held without rule or regulators. They fail
 * only on a rule too large to write, or an SBML file that can no longer be read. */

/* Writes SBML-qual with each initialLevel set from `profile`, which may be NULL, or unset for NA.
 * An SBML file is read again, and keeps all that it can; another format is converted. */
bool model_write_sbml(const struct model *model, const value_t *forced, const value_t *profile,
                      FILE *stream, struct error *error);

/* MaBoSS's network. In both, a force is written as its node's rule. */
bool model_write_bnd(const struct model *model, const value_t *forced, FILE *stream,
                     struct error *error);

/* Has a node signs alone? It is then written with an assumed rule, "some activator and no
 * inhibitor", unless SBML is written from SBML. */
bool model_assumes_rules(const struct model *model, const value_t *forced);

#endif
