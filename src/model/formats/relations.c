#include "model/formats/relations.h"

#include <string.h>

#include "base/memory.h"

#define ACTIVATIONS                                                                                \
    "activate|activates|activation|activator|activating|activ|ac|up|upreg|upregulates|"            \
    "upregulation|up-regulates|stimulate|stimulates|stimulation|promotes|induces|increases|"       \
    "positive|1|+1|1.0|+|->|-->|→"
#define INHIBITIONS                                                                                \
    "inhibit|inhibits|inhibition|inhibitor|inhibiting|inhib|in|down|downreg|downregulates|"        \
    "downregulation|down-regulates|repress|represses|repression|repressor|decreases|negative|"     \
    "-1|-1.0|−1|-|⊣"

/* SIGNOR goes on to say how: "down-regulates quantity by destabilization". */
static bool opens_with(const char *relation, const char *verb)
{
    return ascii_lower((unsigned char)*relation) == *verb &&
           find_folded(relation, verb) == relation;
}

enum sign relation_sign(const char *relation)
{
    if (is_one_of(relation, ACTIVATIONS) || opens_with(relation, "up-regulates"))
        return SIGN_PLUS;
    if (is_one_of(relation, INHIBITIONS) || opens_with(relation, "down-regulates") ||
        strcmp(relation, "-|") == 0 || strcmp(relation, "--|") == 0)
        return SIGN_MINUS;
    return is_one_of(relation, "dual|bimodal|both|?|-?|+-|+/-") ? SIGN_DUAL : SIGN_NONE;
}

void skip_line(struct skipped_lines *skipped, const char *word, long line)
{
    if (skipped->count++ > 0)
        return;
    skipped->first_line = line;
    skipped->first_word = xstrdup(word);
}

bool report_skipped_lines(struct model_builder *builder, struct skipped_lines *skipped,
                          bool read_well)
{
    bool ok = read_well;
    if (ok && skipped->count > 0 && builder->model->node_count == 0)
        ok = builder_failure(builder, skipped->first_line,
                             "no line has a sign ('%.40s' is none); give each edge one, such as "
                             "activates, inhibits, 1 or -1",
                             skipped->first_word);
    else if (skipped->count > 0)
        strings_addf(&builder->model->warnings,
                     "skipped %d line%s without an activation or inhibition ('%.40s' on line %ld)",
                     skipped->count, plural(skipped->count), skipped->first_word,
                     skipped->first_line);
    free(skipped->first_word);
    return ok;
}
