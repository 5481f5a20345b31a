#include "data/tables/heading.h"

#include <string.h>

#include "base/memory.h"

static const char *const headings[] = {
    [HEADING_SYMBOL] = "symbol|symbols|genesymbol|genesymbols|hugosymbol|hgncsymbol|hgncsymbols|"
                       "hugo|approvedsymbol|genename|genenames|externalgenename|geneshortname|"
                       "mgisymbol|pggenes",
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
    [HEADING_ALIAS] = "alias|aliases|aliassymbol|aliassymbols|synonym|synonyms",
    [HEADING_ANNOTATION] =
        "length|genelength|effectivelength|efflength|width|locus|cytoband|gccontent|"
        "genetype|type|biotype|genebiotype|transcriptid|transcriptids|locusid|taxid|notes|note|"
        "comment|unit|units|studyid|labid|setid|catalognumber|ibaqpeptides|numberpsm|maxpepprob|"
        "referenceintensity|nsequences|nproteotypicsequences|numberofproteins|molweightkda|mwkda|"
        "transcriptbiotype|transcripttype",
    [HEADING_CHROMOSOME] = "chr|chrom|chromosome|chromosomename|seqnames|strand",
    [HEADING_POSITION] = "start|end|stop|startposition|endposition|gc",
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
    for (int kind = HEADING_SYMBOL; kind < COUNT_OF(headings); kind++)
        if (words_are(&words, headings[kind]))
            return (enum heading)kind;
    return rank_of(&words) < COUNT_OF(measures) ? HEADING_MEASURE : HEADING_UNKNOWN;
}
