/* The user's own choice of genes for nodes. */
#ifndef BINSTEP_DATA_GENES_GENE_MAP_H
#define BINSTEP_DATA_GENES_GENE_MAP_H

#include <stdio.h>

#include "data/genes/match.h"
#include "model/model.h"

/* In place of a gene: the node is unmeasured, whatever rows bear its name. A line without genes
 * means the same, as PROFILE's maps use it for a protein whose transcript has its own node. */
#define NO_GENE "none"
/* Before a pathway or factor of --activities, in place of a gene. */
#define SCORE_PREFIX "score:"

struct gene_map {
    int node_count;
    struct strings *genes; /* by node; empty leaves the node to the other ways of matching */
    value_t *trusts_mrna;  /* by node: to tell its activity; NA leaves that to the lexicon */
};

struct gene_map *gene_map_create(int node_count);
/* Adds genes from a list such as "CDK4, CDK6". */
void gene_map_add(struct gene_map *map, int node, const char *genes);
/* Lines that name no node of the model are counted in one warning. */
struct gene_map *gene_map_read(const char *path, const struct model *model,
                               struct strings *warnings, struct error *error);
void gene_map_write(const struct gene_map *map, const struct model *model, FILE *stream);
/* Writes `node genes how` for every node of a table that has been read. As a map, with the same
 * gene table, it gives the same values. */
void gene_map_write_draft(const struct match *matches, const struct model *model, FILE *stream);
void gene_map_free(struct gene_map *map);

/* Is this the node's name or label, in any case? A map takes that whole, whatever is in it. */
bool is_called(const struct node *node, const char *name);
/* Adds the words of an entry such as "CDK4 CDK6", but none of one that is a single row's key, such
 * as "AKT1 AKT2|Akt" or "TP53 (7157)". */
void gene_map_split_entry(const char *entry, const struct node *node, struct strings *words);

#endif
