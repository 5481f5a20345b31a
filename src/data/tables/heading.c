#include "data/tables/heading.h"

#include "base/memory.h"
#include "base/text.h"

#define LONGEST 48

static const char *const headings[] = {
    [HEADING_SYMBOL] = "symbol|symbols|genesymbol|genesymbols|hugosymbol|hgncsymbol|hgncsymbols|"
                       "hugo|approvedsymbol|genename|genenames|externalgenename",
    [HEADING_GENE] = "gene|genes|geneid|geneids|node|nodes|feature|featureid|trackingid|"
                     "targetid|hybridizationref|compositeelementref",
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
        "comment|unit|units",
    [HEADING_CHROMOSOME] = "chr|chrom|chromosome|chromosomename|seqnames|strand",
    [HEADING_POSITION] = "start|end|stop|startposition|endposition|gc",
};

static const char *const measures[] = {
    "tpm|tpmunstranded",
    "fpkm|rpkm|fpkmunstranded|scaledestimate",
    "fpkmuq|fpkmuqunstranded|cpm|normalizedcount",
    "count|counts|rawcount|rawcounts|readcount|expectedcount|estcounts|numreads|unstranded",
    "strandedfirst|strandedsecond|coverage|cov|isopct|posteriormeancount|pmetpm|pmefpkm",
};

static const char *letters_and_digits(const char *heading, char out[LONGEST])
{
    int length = 0;
    for (; *heading && length < LONGEST - 1; heading++) {
        int c = ascii_lower((unsigned char)*heading);
        if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c >= 0x80)
            out[length++] = (char)c;
    }
    out[length] = '\0';
    return out;
}

int measure_rank(const char *heading)
{
    char word[LONGEST];
    letters_and_digits(heading, word);
    int rank = 0;
    while (rank < COUNT_OF(measures) && !is_one_of(word, measures[rank]))
        rank++;
    return rank;
}

enum heading heading_kind(const char *heading)
{
    char word[LONGEST];
    letters_and_digits(heading, word);
    for (int kind = HEADING_SYMBOL; kind < COUNT_OF(headings); kind++)
        if (is_one_of(word, headings[kind]))
            return (enum heading)kind;
    return measure_rank(word) < COUNT_OF(measures) ? HEADING_MEASURE : HEADING_UNKNOWN;
}
