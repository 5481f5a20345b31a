#include "base/heading.h"

#include <string.h>

#include "base/memory.h"

#define RANKS_IN_KIND 10000

/* Within a kind, the better headings come first. */
static const char *const headings[HEADING_COUNT] = {
    [HEADING_SYMBOL] = "hugosymbol|symbol|symbols|genesymbol|genesymbols|hgncsymbol|hgncsymbols|"
                       "hugo|approvedsymbol|mgisymbol|pggenes|genename|genenames|externalgenename|"
                       "geneshortname",
    [HEADING_GENE] = "gene|genes|geneid|geneids|node|nodes|feature|featureid|trackingid|"
                     "targetid|targetname|hybridizationref|compositeelementref|geneassignment",
    [HEADING_ENTREZ] = "entrez|entrezid|entrezgene|entrezgeneid|ncbigeneid|ncbiid|"
                       "ncbigeneidsuppliedbyncbi|ncbigeneformerlyentrezgeneid",
    [HEADING_ENSEMBL] = "ensembl|ensemblid|ensemblgeneid|ensemblgene|genestableid|"
                        "ensemblidsuppliedbyensembl",
    [HEADING_HGNC] = "hgncid",
    [HEADING_PROBE] = "idref|probe|probes|probeid|probeset|probesetid|probename|reporterref",
    [HEADING_LABEL] = "id|name|names|identifier|description|rownames|rowname|row|index|unnamed0",
    [HEADING_SAMPLE] = "sample|samples|sampleid|samplename|patient|patientid|case|caseid|barcode|"
                       "cellline|modelid|depmapid|subject|subjectid",
    [HEADING_PREVIOUS] = "prevsymbol|prevsymbols|previoussymbol|previoussymbols",
    [HEADING_ALIAS] =
        "alias|aliases|aliassymbol|aliassymbols|synonym|synonyms|genesynonym|genenamessynonym",
    [HEADING_ANNOTATION] =
        "length|genelength|effectivelength|efflength|width|locus|cytoband|gccontent|"
        "genetype|type|biotype|genebiotype|transcriptid|transcriptids|locusid|taxid|notes|note|"
        "comment|unit|units|studyid|labid|setid|catalognumber|ibaqpeptides|numberpsm|maxpepprob|"
        "referenceintensity|nsequences|nproteotypicsequences|numberofproteins|molweightkda|mwkda|"
        "transcriptbiotype|transcripttype",
    [HEADING_CHROMOSOME] = "chr|chrom|chromosome|chromosomename|seqnames|strand",
    [HEADING_POSITION] = "start|end|stop|startposition|endposition|gc",

    [HEADING_SPECIMEN] =
        "tumorsamplebarcode|tumoursamplebarcode|sample|samples|sampleid|samplename|samplebarcode|"
        "sampleidentifier|samplesubmitterid|barcode|modelid|depmapid|modelname|cellline|"
        "celllinename|ccleid|cclename|tumor|tumour|tumorid|tumourid|tumorsample|specimen|"
        "specimenid|icgcsampleid|icgcspecimenid|patient|patientid|patientidentifier|"
        "patientbarcode|bcrpatientbarcode|case|caseid|casesubmitterid|subject|subjectid|donor|"
        "donorid|icgcdonorid|individual|participant|participantid",
    [HEADING_CONDITION] = "condition|cell|cellid|obs",
    [HEADING_NORMAL] = "norm|normal|matched|control|germline",
    [HEADING_NODE] = "node|nodes|nodename|nodeid|modelnode",
    [HEADING_MARKER] = "name|species|component|variable|marker|biomarker",
    [HEADING_OFFICIAL] = "genenamesprimary|officialsymbol",
    [HEADING_ASSIGNED] = "geneassignment|ilmngene|associatedgenename|gene",
    [HEADING_LOCUS] = "gene|genes|geneid|geneids|locuslinkid|locuslink",
    [HEADING_FEATURE] = "transcriptclusterid|arrayaddressid|entryname",
    [HEADING_ORGANISM] = "species|taxid|organism",
    [HEADING_AFFECTED_GENE] = "generefgene|generefgenewithver|geneknowngene|geneensgene|anngene|"
                              "ann0gene|effgene|geneaffected",
    [HEADING_EFFECT] =
        "variantclassification|consequence|consequencetype|effect|anneffect|ann0effect|effeffect|"
        "variantinfo|exonicfuncrefgene|exonicfuncrefgenewithver|exonicfuncknowngene|"
        "exonicfuncensgene|exonicfunc|mutationdescription|class|classification|mutationtype|type|"
        "variant|variantclass|varianttype|alteration",
    [HEADING_REGION] = "funcrefgene|funcrefgenewithver|funcknowngene|funcensgene|func",
    [HEADING_STATE] = "value|values|force|forced|state|pin|level|boolean|binary|call",
    [HEADING_MUTATED] =
        "mutated|mutant|ismutated|altered|alteration|mutation|mutationstatus|status",
    [HEADING_COPY_NUMBER] = "cna|cnv|cn|copynumber|copynumbercall|gistic|discretecna",
    [HEADING_CHANGE] = "hgvspshort|proteinchange|aachange|aminoacidchange|aamutation|mutationaa|"
                       "proteinmutation|hgvsp|annhgvsp|change|mutation",
    [HEADING_NOTE] = "note|notes|comment|comments|description|how|why|reason|source|evidence|"
                     "remark|remarks|reference|references",
    [HEADING_FILTER] = "filter|filters",
    [HEADING_VERDICT] = "validationstatus|mutationstatus|verificationstatus",
    [HEADING_CANONICAL] = "canonical",
    [HEADING_EXTRA] = "extra",
    [HEADING_ASSAY] = "status|final|consensus|ihc|immunohistochemistry|fish|ish|cish|snp6|by|of|"
                      "result|call|clinical|pathology|path|stain|staining|expression|protein|"
                      "positive|pos|positivity|breast|carcinoma|tumor|tumour|primary|lab|proc",
    [HEADING_FILE] = "filename|file",
    [HEADING_SOURCE] = "sourcegenesymbol|sourcesymbol|sourcehgnc|sourcename|genesymbola|tfsymbol|"
                       "entitya|source|sourcenode|sourcegene|from|regulator|tf|node1|gene1",
    [HEADING_TARGET] = "targetgenesymbol|targetsymbol|targethgnc|targetname|genesymbolb|entityb|"
                       "target|targetnode|targetgene|to|node2|gene2",
    [HEADING_RELATION] = "sign|effect|mor|modeofregulation|regulation|relation|relationship|"
                         "interaction|interactiontype|mode|type|weight",
    [HEADING_STIMULATION] = "isstimulation|stimulation|consensusstimulation",
    [HEADING_INHIBITION] = "isinhibition|inhibition|consensusinhibition",
    [HEADING_PATHWAY] = "source|pathway|pathways|tf|regulator|regulon|factor|geneset|term",
    [HEADING_SCORE] = "score|activity|nes|estimate|zscore|value",
    [HEADING_STATISTIC] = "statistic|method",
};

/* From the best for comparing genes. The last are never the first choice of anyone, but they must
 * be known so that "Peptides liver" is not taken for a sample. */
static const char *const measures[] = {
    "tpm|tpmunstranded|genesmaxlfq",
    "ntpm|lfqintensity|maxlfqintensity|maxlfq|pgmaxlfq|reporterintensitycorrected|"
    "abundancesnormalized|normalizedabundance",
    "fpkm|rpkm|fpkmunstranded|scaledestimate|ibaq|reporterintensity|pgquantity|ptpm",
    "fpkmuq|fpkmuqunstranded|cpm|normalizedcount|normalizedcounts|"
    "normalizedreadcount|normalizedexpression|proteinexpression|intensity|abundance|npx|avgsignal|"
    "logratio",
    "count|counts|rawcount|rawcounts|readcount|readcounts|rawreadcount|expectedcount|estcounts|"
    "numreads|unstranded|spectralcount|msmscount",
    "strandedfirst|strandedsecond|coverage|cov|isopct|posteriormeancount|pmetpm|pmefpkm|"
    "uniqueintensity|totalintensity|razorintensity|maxlfquniqueintensity|maxlfqtotalintensity|"
    "uniquespectralcount|totalspectralcount|reporterintensitycount|peptides|uniquepeptides|"
    "razoruniquepeptides|sequencecoverage|abundancescount|abundancesgrouped|abundanceratio|"
    "avgnbeads|nobeads|unsharedlogratio",
};

static int rank_of(const struct words *words)
{
    int rank = 0;
    while (rank < COUNT_OF(measures) && !words_are(words, measures[rank]))
        rank++;
    return rank;
}

int measure_rank(const char *heading)
{
    struct words words;
    words_split(&words, heading);
    return rank_of(&words);
}

int measure_within(const char *heading, struct phrase *found)
{
    struct words words;
    struct phrase phrase;
    words_split(&words, heading);
    int best = -1;
    for (int rank = 0; rank < COUNT_OF(measures); rank++) {
        if (words_hold(&words, measures[rank], &phrase) &&
            (best < 0 || strlen(phrase.letters) > strlen(found->letters))) {
            best = rank;
            *found = phrase;
        }
    }
    return best;
}

enum heading heading_kind(const char *heading)
{
    struct words words;
    words_split(&words, heading);
    for (int kind = HEADING_SYMBOL; kind < HEADING_MEASURE; kind++)
        if (words_are(&words, headings[kind]))
            return (enum heading)kind;
    return rank_of(&words) < COUNT_OF(measures) ? HEADING_MEASURE : HEADING_UNKNOWN;
}

bool heading_is(const char *heading, enum heading kind)
{
    return heading_rank(heading, HEADINGS(kind)) >= 0;
}

bool heading_mentions(const char *heading, enum heading kind)
{
    struct words words;
    words_split(&words, heading);
    return words_hold(&words, headings[kind], NULL);
}

bool names_specimens(const char *heading)
{
    struct words words;
    words_split(&words, heading);
    return words_end_in(&words, headings[HEADING_SPECIMEN]) ||
           (words_end_in(&words, "id|name|barcode|code|number|identifier") &&
            heading_mentions(heading, HEADING_SPECIMEN)) ||
           heading_is(heading, HEADING_SPECIMEN);
}

int heading_rank(const char *heading, const enum heading *kinds)
{
    struct words words;
    words_split(&words, heading);
    for (int i = 0; kinds[i] != HEADING_UNKNOWN; i++) {
        int place = words_place(&words, headings[kinds[i]]);
        if (place >= 0)
            return i * RANKS_IN_KIND + place;
    }
    return -1;
}

int heading_column(const struct cells *header, const enum heading *kinds)
{
    int best = -1, best_rank = 0;
    for (int column = 0; column < header->count; column++) {
        int rank = heading_rank(header->items[column], kinds);
        if (rank >= 0 && (best < 0 || rank < best_rank)) {
            best = column;
            best_rank = rank;
        }
    }
    return best;
}

static const struct {
    enum hint hint;
    const char *whole, *within, *last; /* where in the heading each list is looked for */
} hinted[] = {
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
     .whole = "genestart|geneend|genestartbp|geneendbp|transcriptstart|transcriptend|txstart|txend|"
              "chromstart|chromend|exoncount|percentgc|gcpercent|exons|tss",
     .last = "id|ids|length|size|position|probability|kda|version"},
    {HINT_PROTEIN,
     .within = "proteinid|proteinids|proteingroup|proteingroups|proteinprobability|peptides|"
               "peptidecounts|psms|fastaheaders"},
    {HINT_ANTIBODY, .within = "antibody|proteinantibody|antibodyname|peptidetarget"},
    {HINT_DECOY, .whole = "reverse|contaminant|potentialcontaminant|onlyidentifiedbysite"},
    {HINT_DEFAULT, .whole = "isdefaultentryformodel|isdefaultentry"},
    {HINT_PROBE, .within = "affy|affymetrix", .last = "probe"},
    {HINT_NOTE, .within = "note|notes|comment|comments|description|descriptions"},
    {HINT_GENES,
     .whole = "gene1|gene2|gene3|gene4|gene5|gene6|gene7|gene8|gene9|targetgenes|humangenes",
     .within = "symbol|symbols|genesymbol|genesymbols|hugo|hgnc", .last = "genes"},
};

unsigned heading_hints(const char *heading)
{
    struct words words;
    words_split(&words, heading);
    unsigned hints = 0;
    for (int i = 0; i < COUNT_OF(hinted); i++)
        if ((hinted[i].whole && words_are(&words, hinted[i].whole)) ||
            (hinted[i].within && words_hold(&words, hinted[i].within, NULL)) ||
            (hinted[i].last && words_end_in(&words, hinted[i].last)))
            hints |= hinted[i].hint;
    return hints;
}
