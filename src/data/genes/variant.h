/* What a variant's class says about the protein. */
#ifndef BINSTEP_DATA_GENES_VARIANT_H
#define BINSTEP_DATA_GENES_VARIANT_H

/* From the least effect to the greatest. */
enum effect {
    EFFECT_UNKNOWN, /* no class that is known */
    EFFECT_NONE,    /* silent or non-coding */
    EFFECT_CHANGE,  /* missense or in-frame, or a gain of copies: the file does not say which way */
    EFFECT_LOSS     /* truncating, or a deep deletion */
};

/* Knows MAF's classes, the Sequence Ontology's terms and ANNOVAR's. Of a list, the greatest. */
enum effect variant_effect(const char *class);

#endif
