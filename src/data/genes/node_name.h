/* What a node's name stands for, by the lexicon alone. */
#ifndef BINSTEP_DATA_GENES_NODE_NAME_H
#define BINSTEP_DATA_GENES_NODE_NAME_H

#include "data/genes/lexicon.h"
#include "model/model.h"

enum node_class {
    NODE_UNKNOWN,
    NODE_GENE_PRODUCT,
    NODE_METABOLITE,
    NODE_STIMULUS,
    NODE_PHENOTYPE,
    NODE_DRUG
};

/* "CycD_CDK46" has two parts. */
struct name_part {
    char *name;
    struct strings genes; /* a part that the lexicon lacks is taken for a symbol */
};

struct node_name {
    enum node_class class;
    struct name_part *parts; /* none unless it is a gene product, or unknown */
    int part_count, part_capacity;
    struct text how;                 /* "family ERK, suffix _rna dropped" */
    bool is_transcript, is_modified; /* by a mark, such as _rna or _phosphorylated */
    const char *doubt;               /* why its parts may not be what it means, or NULL */
    char *joined; /* a symbol that it may be as a whole, as BMP_6 is BMP6; or NULL */

    /* Where the whole name is spelled like a gene's symbol, but may mean something else. */
    const struct word *rival;
    bool means_rival;
    const struct word *homonym; /* in place of a rival, where it is written just as the symbol is */
};

/* `lexicon` may be NULL, and must outlive the result. */
void node_name_read(struct node_name *name, const struct lexicon *lexicon,
                    const struct model *model, int node);
void node_name_free(struct node_name *name);

const char *node_class_name(enum node_class class);

static inline bool is_no_gene(enum node_class class)
{
    return class > NODE_GENE_PRODUCT;
}

#endif
