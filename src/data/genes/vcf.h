/* A VCF that SnpEff, VEP or ANNOVAR has annotated. */
#ifndef BINSTEP_DATA_GENES_VCF_H
#define BINSTEP_DATA_GENES_VCF_H

#include "data/genes/variant_calls.h"
#include "data/tables/side_table.h"

/* The positions of the fields within one annotation, or -1. */
struct vcf {
    char tag[8]; /* such as "ANN=" or "CSQ=" */
    int gene, id, effect, change, canonical;
    bool names_samples; /* some column of genotypes is one of the table's samples */
    bool is_annotated;  /* as far as it has been read */
};

bool is_vcf_header(const struct cells *cells);
/* During the table's plan(). */
struct vcf vcf_plan(const struct side_table *table, struct calls *calls);
/* How many columns of genotypes may be a tumour's, and the name of the last. */
int vcf_count_tumours(const struct side_table *table, const char **name);
/* Unless it names samples, the calls go to those that have been chosen. */
bool vcf_take_row(struct vcf *vcf, struct side_table *table, struct line *line,
                  struct calls *calls);

#endif
