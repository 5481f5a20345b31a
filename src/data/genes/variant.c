#include "data/genes/variant.h"

#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "base/words.h"

static const char *const classes[] = {
    [EFFECT_NONE] = "silent|synonymous|stopretained|startretained|intron|intronic|3utr|"
                    "5utr|utr3|utr5|3primeutr|5primeutr|3flank|5flank|igr|intergenic|"
                    "intergenicregion|rna|lincrna|ncrna|noncoding|noncodingtranscript|"
                    "noncodingtranscriptexon|nmdtranscript|upstream|downstream|upstreamgene|"
                    "downstreamgene|regulatoryregion|tfbindingsite|targetedregion|spliceregion|"
                    "splicedonorregion|splicedonor5thbase|splicepolypyrimidinetract|"
                    "denovostartinframe|denovostartoutofframe|wt|wildtype|none",
    [EFFECT_CHANGE] = "missense|nonsynonymous|inframe|inframedel|inframeins|inframeindel|"
                      "inframedeletion|inframeinsertion|conservativeinframedeletion|"
                      "conservativeinframeinsertion|disruptiveinframedeletion|"
                      "disruptiveinframeinsertion|nonframeshiftdeletion|nonframeshiftinsertion|"
                      "nonframeshiftsubstitution|proteinaltering|codingsequence|nonstop|stoplost|"
                      "stoploss|fusion|amp|amplification|itd|mutated|mutant|mut|multihit",
    [EFFECT_LOSS] = "nonsense|stopgained|stopgain|frameshift|frameshiftdel|frameshiftins|"
                    "frameshiftdeletion|frameshiftinsertion|frameshiftsubstitution|splicesite|"
                    "splice|splicing|spliceacceptor|splicedonor|translationstartsite|startlost|"
                    "startloss|startcodonsnp|startcodondel|startcodonins|transcriptablation|"
                    "truncating|truncation|trunc|lof|lossoffunction|homdel|deepdeletion|"
                    "homozygousdeletion|knockout|ko",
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
        enum effect effect = term_effect(strsep(&rest, ",;&"));
        greatest = MAX(greatest, effect);
    }
    free(copy);
    return greatest;
}
