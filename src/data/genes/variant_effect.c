#include "data/genes/variant_effect.h"

#include <stdio.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "base/words.h"

#define LONGEST_CHANGE 64
/* These are about how the sample was prepared, or a population, and not about the call's evidence.
 */
#define CAUTIONS "wga|native_wga_mix|nonpreferredpair|common_variant|common_in_exac|NonExonic|bitgt"

static const char *const classes[] = {
    [EFFECT_NONE] = "silent|synonymous|stopretained|startretained|intron|intronic|3utr|"
                    "5utr|utr3|utr5|3primeutr|5primeutr|3flank|5flank|igr|intergenic|"
                    "intergenicregion|rna|lincrna|ncrna|noncoding|noncodingtranscript|"
                    "noncodingtranscriptexon|nmdtranscript|upstream|downstream|upstreamgene|"
                    "downstreamgene|regulatoryregion|tfbindingsite|targetedregion|spliceregion|"
                    "splicedonorregion|splicedonor5thbase|splicepolypyrimidinetract|"
                    "denovostartinframe|denovostartoutofframe|wt|wildtype|none|ncrnaexonic|"
                    "ncrnaintronic|ncrnasplicing|exon|intragenic|5primeutrprematurestartcodongain|"
                    "substitutioncodingsilent|codingsilent|maturemirna|diploid|neutral|gain|"
                    "hetloss|shallowdeletion",
    [EFFECT_CHANGE] =
        "missense|nonsynonymous|inframe|inframedel|inframeins|inframeindel|"
        "inframedeletion|inframeinsertion|conservativeinframedeletion|"
        "conservativeinframeinsertion|disruptiveinframedeletion|"
        "disruptiveinframeinsertion|nonframeshiftdeletion|nonframeshiftinsertion|"
        "nonframeshiftsubstitution|proteinaltering|codingsequence|nonstop|stoplost|"
        "stoploss|fusion|amp|amplification|itd|mutated|mutant|mut|multihit|"
        "substitutionmissense|deletioninframe|insertioninframe|complexdeletioninframe|"
        "complexinsertioninframe|nonstopextension|amplified|initiatorcodon",
    [EFFECT_LOSS] =
        "nonsense|stopgained|stopgain|frameshift|frameshiftdel|frameshiftins|"
        "frameshiftdeletion|frameshiftinsertion|frameshiftsubstitution|splicesite|"
        "splice|splicing|spliceacceptor|splicedonor|translationstartsite|startlost|"
        "startloss|startcodonsnp|startcodondel|startcodonins|transcriptablation|"
        "truncating|truncation|trunc|lof|lossoffunction|homdel|deepdeletion|"
        "homozygousdeletion|knockout|ko|esssplice|essentialsplice|essentialsplicesite|"
        "substitutionnonsense|deletionframeshift|insertionframeshift|complexframeshift|"
        "exonloss|featuretruncation|deepdel|deeploss|homozygousloss|frameshifttruncation|"
        "frameshiftelongation|splicesitesnp|splicesitedel|splicesiteins",
};

static enum effect term_effect(const char *term)
{
    static const char *const fillers[] = {"mutation", "variant", "snv"};
    struct words words;
    words_split(&words, term);
    char *word = words.letters;
    for (int i = 0; i < COUNT_OF(fillers); i++)
        if (ends_with(word, fillers[i]))
            word[strlen(word) - strlen(fillers[i])] = '\0';
    for (int effect = EFFECT_NONE; effect <= EFFECT_LOSS; effect++)
        if (words_are(&words, classes[effect]))
            return (enum effect)effect;
    return EFFECT_UNKNOWN;
}

enum effect variant_effect(const char *class)
{
    char *copy = xstrdup(class);
    enum effect greatest = EFFECT_UNKNOWN;
    for (char *rest = copy; rest;) {
        enum effect effect = term_effect(strsep(&rest, ",;&+|"));
        greatest = MAX(greatest, effect);
    }
    free(copy);
    return greatest;
}

/* Steps over a residue, in one letter or three. Returns NULL if there is none. */
static const char *past_residue(const char *at)
{
    if (*at == '*')
        return at + 1;
    if (*at < 'A' || *at > 'Z')
        return NULL;
    bool is_long = strspn(at + 1, "abcdefghijklmnopqrstuvwxyz") >= 2 &&
                   !starts_with(at + 1, "fs") && !starts_with(at + 1, "ext");
    return at + (is_long ? 3 : 1);
}

enum effect protein_change_effect(const char *change)
{
    const char *marked = strstr(change, "p."), *start = marked ? marked + 2 : change;
    start += *start == '(';
    const char *place = past_residue(start);
    size_t digits = place ? strspn(place, "0123456789") : 0;
    if (digits == 0)
        return EFFECT_UNKNOWN;
    char end[LONGEST_CHANGE];
    snprintf(end, sizeof end, "%.*s", (int)strcspn(place + digits, "),; "), place + digits);
    size_t residue = (size_t)(place - start);
    if (strcmp(end, "=") == 0 || strcmp(end, "%3D") == 0 ||
        (strlen(end) == residue && strncmp(end, start, residue) == 0))
        return EFFECT_NONE;
    if (strstr(end, "ext") || *start == '*' || starts_with(start, "Ter"))
        return EFFECT_CHANGE;
    if (strstr(end, "fs") || strstr(end, "splice") || ends_with(end, "*") || ends_with(end, "X") ||
        ends_with(end, "Ter"))
        return EFFECT_LOSS;
    const char *rest = past_residue(end);
    return marked || (rest && !*rest) || strstr(end, "del") || strstr(end, "dup") ||
                   strstr(end, "ins")
               ? EFFECT_CHANGE
               : EFFECT_UNKNOWN;
}

enum filtering filtering_of(const char *filter)
{
    char *copy = xstrdup(filter);
    enum filtering worst = FILTER_PASSED;
    for (char *rest = copy; rest;) {
        const char *tag = trim(strsep(&rest, ",;&|"));
        if (!is_one_of(tag, "|PASS|.|NA|-"))
            worst = MAX(worst, is_one_of(tag, CAUTIONS) ? FILTER_CAUTION : FILTER_FAILED);
    }
    free(copy);
    return worst;
}
