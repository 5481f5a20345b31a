/* What a variant's class says about the protein. */
#ifndef BINSTEP_DATA_GENES_VARIANT_EFFECT_H
#define BINSTEP_DATA_GENES_VARIANT_EFFECT_H

/* From the least effect to the greatest. */
enum effect {
    EFFECT_UNKNOWN, /* no class that is known */
    EFFECT_NONE,    /* silent or non-coding */
    EFFECT_CHANGE,  /* missense or in-frame, or a gain of copies: the file does not say which way */
    EFFECT_LOSS     /* truncating, or a deep deletion */
};

/* Knows MAF's classes, the Sequence Ontology's terms, ANNOVAR's and COSMIC's. Of a list, the
 * greatest. */
enum effect variant_effect(const char *class);

/* Of such as p.R213*, K60fs or p.Arg175His. */
enum effect protein_change_effect(const char *change);

enum filtering { FILTER_PASSED, FILTER_CAUTION, FILTER_FAILED };
/* What the tags of a FILTER column say of the call. */
enum filtering filtering_of(const char *filter);

#endif
