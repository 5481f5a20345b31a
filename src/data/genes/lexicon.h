/* The words of data/lexicon.tsv: what modellers call genes, and which of their names are none. */
#ifndef BINSTEP_DATA_GENES_LEXICON_H
#define BINSTEP_DATA_GENES_LEXICON_H

#include "base/text.h"

enum word_kind {
    WORD_GENE,
    WORD_PROTEIN,
    WORD_FAMILY,
    WORD_COMPLEX,
    WORD_SPELLING, /* an older symbol, or the mouse's */
    WORD_HOMONYM,  /* one gene's symbol, and a common name for others */
    WORD_DRUG,
    WORD_STIMULUS,
    WORD_METABOLITE,
    WORD_PHENOTYPE,
    WORD_CELL,
    WORD_FORM,       /* a state or place of a gene's product */
    WORD_OTHER,      /* makes the name stand for something else, as "receptor" does */
    WORD_TRANSCRIPT, /* a form that is the gene's mRNA, or all of its protein */
    WORD_MODIFIED,   /* a form that is made after translation */
    WORD_SWITCHED,   /* no name: its genes make proteins that are switched after translation */
    WORD_SCORE,      /* a pathway, whose genes are its effectors */
    WORD_KINDS
};

struct word {
    enum word_kind kind;
    const char *spelling;
    /* Symbols with spaces between. For a word that is no gene: the one it looks like, or "". */
    const char *genes;
    /* Beside a node with one of these in its name, the word is not the gene so spelled. */
    const char *neighbours;
};

/* The file writes these as "ERK", "_rna", "anti*" and "*inib". A symbol is any that it lists. */
enum word_place { AS_NAME, AS_MARK, AS_START, AS_END, AS_SYMBOL };

struct lexicon;

/* Reads the installed file. */
struct lexicon *lexicon_read(struct error *error);
void lexicon_free(struct lexicon *lexicon);

/* Ignores case and punctuation, and how Greek letters are written. NULL if there is no such word,
 * as always where `lexicon` is NULL. */
const struct word *lexicon_find(const struct lexicon *lexicon, enum word_place place,
                                const char *text, size_t length);
/* Adds the other symbols that a table may have for this gene. */
void lexicon_add_spellings(const struct lexicon *lexicon, const char *symbol, struct strings *out);

/* The line of WORD_SWITCHED or WORD_SCORE that lists this symbol, in any case; or NULL. */
const struct word *lexicon_listing(const struct lexicon *lexicon, enum word_kind kind,
                                   const char *symbol);

bool lexicon_has_pathway(const struct lexicon *lexicon, const char *name);

const char *word_kind_name(enum word_kind kind);
/* Adds the items of a word's `genes` or `neighbours`. */
void word_list_split(const char *list, struct strings *out);

static inline bool word_is_form(const struct word *word)
{
    return word->kind == WORD_FORM || word->kind == WORD_TRANSCRIPT || word->kind == WORD_MODIFIED;
}

static inline bool word_has_genes(const struct word *word)
{
    return word && word->kind <= WORD_HOMONYM;
}

#endif
