/* One thing that the user has decided. It goes by name, so it survives a changed input, and is not
 * lost when its node or sample has gone. */
#ifndef BINSTEP_SESSION_DECISION_H
#define BINSTEP_SESSION_DECISION_H

#include "base/text.h"
#include "model/edit_kind.h"

/* A row names a `const struct decision_type NAME_type` in decisions/. Within a sample, the session
 * file lists decisions in this order, and they are applied in it. */
#define DECISIONS(ROW)                                                                             \
    ROW(GENES, genes)                                                                              \
    ROW(MRNA, mrna)                                                                                \
    ROW(RECORD, record)                                                                            \
    ROW(RULE, rule)                                                                                \
    ROW(NEW_EDGE, new_edge)                                                                        \
    ROW(EDGE, edge)                                                                                \
    ROW(COHORT_PIN, cohort_pin)                                                                    \
    ROW(PIN, pin)                                                                                  \
    ROW(IGNORE, ignore)                                                                            \
    ROW(METHOD, method)                                                                            \
    ROW(MARK, mark)                                                                                \
    ROW(COHORT_FORCE, cohort_force)                                                                \
    ROW(FORCE, force)                                                                              \
    ROW(VARIANT, variant)

#define DECISION_ID(ID, name) DECISION_##ID,
enum decision_kind { DECISIONS(DECISION_ID) DECISION_KINDS };

enum mark { MARK_TODO, MARK_DONE, MARK_FLAGGED, MARK_COUNT };
/* NULL for MARK_COUNT. */
const char *mark_name(int mark);

/* How the notes start that say where a value came from, and so go when the value changes. */
#define NOTE_ADOPTED "adopted from "
#define NOTE_REPAIR "repairs the confusion at "
#define NOTE_RULE_REPAIR "repairs the broken rule of "
#define NOTE_AUDIT "suggested by the audit"
#define NOTE_RECORD "from the record's "
#define NOTE_DRUG "taken for a drug"

/* The kind and the three names identify it; a name that the kind does not use is NULL.
 * A session or a patch owns the strings of its decisions, and any other decision borrows them. */
struct decision {
    enum decision_kind kind;
    const char *sample, *node, *target;
    union {
        int choice;     /* any of the next four, as a number */
        int value;      /* of a pin or force: OFF, ON, or NA to lift the cohort's */
        enum sign sign; /* of an edge */
        int method;     /* an enum method_id */
        enum mark mark;
    };
    struct strings names; /* the genes of a node */
    const char *text;     /* a rule, or a heading */
    const char *note;
};

/* The `choice` of a new edge. */
enum joining { JOIN_OR, JOIN_AND_NOT, JOIN_AND, JOIN_OR_NOT, JOIN_COUNT };

/* A decision's names as numbers: -1 where it has none, or the inputs lack it. */
struct resolved_decision {
    int sample, node, target;
    bool applies;
};

/* What decisions act on. Only the fields of the stage at hand are set. */
struct effects {
    struct gene_map *map;   /* STAGE_READING */
    struct model_edit edit; /* STAGE_MODEL */
    value_t *pins, *forced; /* STAGE_SOLVING, by node */
    bool *ignored;
    int method;
};

enum stage { STAGE_NONE, STAGE_READING, STAGE_MODEL, STAGE_SOLVING };

struct decision_type {
    const char *keyword; /* in the session file, where the names, a value and a note follow it */
    int since;           /* the first session format that has it */
    bool has_sample, has_node, has_target;
    /* The word for each `choice`, and NULL past the last. Without it, there is no value but
     * perhaps the names or the text. */
    const char *(*choice_name)(int choice);
    bool has_names, has_text;

    void (*describe)(const struct decision *decision, struct text *out);
    enum stage stage;
    void (*apply)(const struct decision *decision, struct resolved_decision binding,
                  struct effects *effects);
};

const struct decision_type *decision_type(const struct decision *decision);

/* Appends the decision in words, without its sample and note. */
void decision_describe(const struct decision *decision, struct text *out);
/* How many of these, from the first on, read as one: they fix nodes alike, for one reason that
 * binstep gave. The second appends that many in words, with up to `most` names. */
int decisions_alike(const struct decision *first, int count);
void decisions_describe(const struct decision *first, int count, int most, struct text *out);
/* Those of the whole cohort come first, and then each sample's stand together. */
int decision_compare(const struct decision *a, const struct decision *b);
/* For two with the same key: do they decide the same, whatever their notes? */
bool decision_agrees(const struct decision *a, const struct decision *b);
bool note_tells_origin(const char *note);

/* An owned copy, in which no string holds what the session file could not. */
struct decision decision_copy(const struct decision *decision);
void decision_free(struct decision *decision);

#endif
