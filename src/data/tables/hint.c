#include "data/tables/hint.h"

#include "base/memory.h"
#include "data/tables/words.h"

static const struct {
    enum hint hint;
    const char *whole, *within, *last; /* where in the heading each list is looked for */
} vocabulary[] = {
    {HINT_CONDITION,
     .whole = "variable|var2|key|group|rep|id|name|ind|hour|hours|day|days|week|dose",
     .within = "sample|samples|sampleid|samplename|patient|patientid|donor|subject|subjectid|"
               "specimen|barcode|cell|cellline|celltype|modelid|depmapid|tissue|run|file|filename|"
               "library|condition|treatment|genotype|replicate|time|timepoint|cluster"},
    {HINT_VALUE,
     .whole = "value|values|expression|expr|exprs|level|signal|expressionvalue|geneexpression|"
              "expressionlevel|quantity"},
    {HINT_CHANGE, .whole = "fc", .last = "lfc",
     .within = "logfc|log2fc|foldchange|log2foldchange|logfoldchange|logfoldchanges|avgdiff|"
               "ttestdifference|postfc|realfc|foldenrichment"},
    {HINT_P_VALUE, .whole = "fdr|adjp|pep|ppde|ppee",
     .within = "pvalue|pvalues|pval|pvals|padj|padjust|qvalue|qval|fdrp|svalue"},
    {HINT_TEST,
     .whole =
         "t|b|f|z|p|q|lr|df|cil|cir|pct1|pct2|value1|value2|c1mean|c2mean|cluster|group|auc|num",
     .last = "score|scores|rank|goodsgrna",
     .within = "basemean|basemeana|basemeanb|aveexpr|logcpm|lfcse|stat|statistic|fdr|fc|mean|avg|"
               "average|dispersion|pct|significant|ratio|meanobs|varobs|seb|rss|sigmasq"},
    {HINT_SPREAD, .whole = "sd|se|sem|std|stdev|stddev|var|variance|cv",
     .within = "conflo|confhi|conflow|confhigh|lowerbound|upperbound|quartilevariation|"
               "standarddeviation|stderr"},
    {HINT_MIDDLE, .whole = "mean|average|avg|median|min|max|rowmean|rowmeans|basemean|aveexpr|"
                           "meanexpression|meantpm|meanfpkm|meancount|meancounts"},
    {HINT_TOTAL, .whole = "total|sum|rowsum|rowsums|totalcount|totalcounts"},
    {HINT_FEATURE,
     .whole = "txstart|txend|chromstart|chromend|exoncount|percentgc|gcpercent|exons|tss",
     .last = "id|ids|length|size|position|probability|kda|version"},
    {HINT_PROTEIN,
     .within = "proteinid|proteinids|proteingroup|proteingroups|proteinprobability|peptides|"
               "peptidecounts|psms|fastaheaders"},
    {HINT_ANTIBODY, .within = "antibody|proteinantibody|antibodyname|peptidetarget"},
    {HINT_DECOY, .whole = "reverse|contaminant|potentialcontaminant|onlyidentifiedbysite"},
    {HINT_DEFAULT, .whole = "isdefaultentryformodel|isdefaultentry"},
};

unsigned heading_hints(const char *heading)
{
    struct words words;
    words_split(&words, heading);
    unsigned hints = 0;
    for (int i = 0; i < COUNT_OF(vocabulary); i++)
        if ((vocabulary[i].whole && words_are(&words, vocabulary[i].whole)) ||
            (vocabulary[i].within && words_hold(&words, vocabulary[i].within, NULL)) ||
            (vocabulary[i].last && words_end_in(&words, vocabulary[i].last)))
            hints |= vocabulary[i].hint;
    return hints;
}
