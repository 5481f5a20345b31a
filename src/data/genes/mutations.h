/* The mutations of MAFs, VCFs and other tables of variants or copy numbers, as forces on a model's
 * nodes. */
#ifndef BINSTEP_DATA_GENES_MUTATIONS_H
#define BINSTEP_DATA_GENES_MUTATIONS_H

#include "base/bounds.h"
#include "base/progress.h"
#include "data/expression.h"
#include "data/genes/gene_map.h"
#include "data/genes/gene_table.h"

struct mutation {
    int sample; /* a position among the request's, or EVERY_SAMPLE if the file names none */
    int node;
    /* In an offer: what the file suggests for one gene of several, or NA for a missense variant. */
    value_t value;
    char *note; /* "TP53 Nonsense_Mutation p.R213*"; safe to print */
};

/* In the file's order, with at most one for each sample and node. */
struct mutation_list {
    struct mutation *items;
    int count, capacity;
};

/* Zero-initialize. A truncating variant forces 0 on a node that is that gene alone. On a family or
 * a complex it is only offered, since the other genes may do the work. So is a missense or in-frame
 * variant, whose effect is not in the file. What is forced is not also offered. */
struct mutations {
    struct mutation_list forces, offers;
};

struct mutation_request {
    const char *path; /* a file, or a folder of them */
    const struct model *model;
    const struct gene_map *map; /* may be NULL; the lexicon is always used */
    const struct strings *samples;
    struct progress *progress;        /* may be NULL */
    const struct gene_table *genes;   /* likewise */
    const struct strings *more_paths; /* likewise */
};

/* The first warning that it adds sums up the files. Call mutations_free() even after a failure. */
bool mutations_read(const struct mutation_request *request, struct mutations *mutations,
                    struct strings *warnings, struct error *error);
void mutations_free(struct mutations *mutations);

#endif
