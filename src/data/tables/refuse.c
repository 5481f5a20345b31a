#include "data/tables/refuse.h"

#include <string.h>

#include "base/memory.h"

#define HEADER_ROWS 60    /* instruments write long preambles */
#define MOST_HEADINGS 300 /* a wider row is a header of samples or genes */
#define MANY_NUMBERS 12   /* more than a clinical sheet has side by side */
#define CELLS_PER_WORD 3  /* A clinical row has a word in one cell of so many, or more. */

#define MUTATIONS "not expression; give it with --mutations, beside a table of expression"
#define COUNT_READS "count them by gene first, as with salmon or featureCounts"
#define CYCLES                                                                                     \
    "holds qPCR cycles (Ct), where a low value means high expression; convert them to -dCt or "    \
    "2^-dCt"

static const struct {
    const char *start, *verdict;
} openings[] = {
    {"##fileformat=VCF", "is a VCF file of variants, not expression; give it with --mutations"},
    {"%%MatrixMarket", "is a Matrix Market file, which names no genes; load it with Seurat or "
                       "scanpy, and write the cells or clusters that you need as a table"},
    {"##gff-version", "is a genome annotation (GFF), not expression; give it with --genes, beside "
                      "a table of counts"},
    {"# stringtie", "is StringTie's GTF; give the table that its option -A writes"},
    {"@HD\tVN:", "holds aligned reads (SAM); " COUNT_READS},
    {"@SQ\tSN:", "holds aligned reads (SAM); " COUNT_READS},
    {"[CEL]", "is a raw Affymetrix array (CEL); normalize it first, as with RMA"},
    {"{\"", "is JSON, not a table; the model comes first, then the table"},
};

/* A header with one of `marks`, and `needed` headings of both lists together. */
static const struct signature {
    const char *marks, *company;
    int needed;
    bool yields_to_measure, yields_to_genes;
    const char *verdict;
} signatures[] = {
    {"variantclassification|tumorseqallele2|hgvspshort|exonicfuncrefgene|mutationaa|"
     "mutationcds|consequencetype",
     "", 1, .verdict = "is a mutation table (MAF), " MUTATIONS},
    {"ref|referenceallele|refallele|proteinchange|aachange|aminoacidchange|hgvsp|hgvsc|varianttype|"
     "mutationtype|vaf|dnavaf|taltcount",
     "alt|altallele|chrom|chr|chromosome|pos|position|startposition|consequence|effect|mutation|"
     "tumorsamplebarcode|trefcount",
     3, .verdict = "is a mutation table, " MUTATIONS},
    {"vaf|proteinchange|aachange|hgvsp|mutationtype", "mutation|variant|sample|sampleid", 2,
     .yields_to_measure = true, .yields_to_genes = true,
     .verdict = "is a mutation table, " MUTATIONS},
    {"consequence|proteinchange|genomicchange|hgvsp|hgvsc|variantclass|variantinfo", "", 2,
     .verdict = "is a mutation table, " MUTATIONS},
    {"svstatus|site1hugosymbol|fusionname", "", 1,
     .verdict = "is a table of fusions or structural variants, not expression; give a table of "
                "expression"},
    {"segmean|segmentmean|nummark|numprobes|majorcopynumber|mincopynumber|nmajor", "", 1,
     .yields_to_measure = true,
     .verdict = "holds copy numbers or their segments, not expression; give a table of expression"},
    {"locusid", "genesymbol|cytoband", 3, .yields_to_measure = true,
     .verdict = "holds GISTIC's copy numbers, not expression; give a table of expression"},
    {"betavalue", "", 1, .yields_to_measure = true,
     .verdict = "holds methylation (beta values), where a high value often means a silent gene; "
                "give a table of expression"},
    {"prob", "m|d|ranking|theta|log2fc", 3, .yields_to_measure = true, .yields_to_genes = true,
     .verdict = "is the result of a differential test (NOISeq), not expression; give the table "
                "that was tested, or name a column of levels with --measure"},
    {"ctmean|cqmean|meanct|meancq|ctsd|cqstddev", "", 1, .yields_to_measure = true,
     .verdict = CYCLES},
    {"ct|cq|cp|crt", "well|wellposition|task|fluor|detector|reporter|pos", 2,
     .yields_to_measure = true, .verdict = CYCLES},
    {"age|sex|gender|race|vitalstatus|osstatus|osmonths|ostime|dfsstatus|dfsmonths|daystodeath|"
     "ageatdiagnosis|diagnosisage|ageatindex|stage|tumorstage|grade|ajccpathologicstage|"
     "overallsurvival",
     "os|ethnicity|subtype|histology|diagnosis|cancertype|erstatus|survival|status", 2,
     .yields_to_measure = true, .yields_to_genes = true,
     .verdict = "is a clinical sheet, with no column of numbers for any node; give the table of "
                "expression that goes with it"},
};

bool check_first_line(const struct table_parse *parse, const struct line *line)
{
    for (int i = 0; i < COUNT_OF(openings); i++)
        if (starts_with(line->text, openings[i].start))
            return survey_failure(parse, 0, "%s", openings[i].verdict);
    return true;
}

static bool bears(const struct preview_row *row, const struct signature *signature)
{
    int marks = 0, company = 0;
    for (int i = 0; i < row->cells.count; i++) {
        struct words words;
        words_split(&words, row->cells.items[i]);
        marks += words_are(&words, signature->marks);
        company += words_are(&words, signature->company);
    }
    return marks > 0 && marks + company >= signature->needed;
}

/* Samples in rows, and long tables, often come with clinical columns beside their genes. */
static bool may_measure_genes(const struct table_parse *parse, const struct preview_row *header)
{
    const struct preview *preview = parse->preview;
    const struct preview_row *last = &preview->rows[preview->count - 1];
    for (int i = 0; i < header->cells.count; i++) {
        const char *heading = header->cells.items[i];
        bool is_id = starts_with(heading, "ENS") || header->kinds[i] == CELL_NUMBER;
        int shift = last->cells.count == header->cells.count + 1;
        bool is_level =
            heading_kind(heading) == HEADING_MEASURE || heading_hints(heading) & HINT_VALUE;
        if (is_id || is_level ||
            (kind_at(last, i + shift) != CELL_TEXT && matcher_knows(parse->matcher, heading, true)))
            return true;
    }
    return last->numbers > MANY_NUMBERS &&
           (last->cells.count - last->numbers) * CELLS_PER_WORD < last->cells.count;
}

static bool is_excused(const struct table_parse *parse, const struct preview_row *row,
                       const struct signature *signature)
{
    const struct table_options *options = parse->options;
    if (signature->yields_to_measure && options->measure)
        return true;
    return signature->yields_to_genes &&
           (options->orientation != SAMPLES_AUTO || may_measure_genes(parse, row));
}

static bool check_row(const struct table_parse *parse, const struct preview_row *row)
{
    if (row->cells.count < 2 || row->cells.count > MOST_HEADINGS || row->numbers)
        return true;
    for (int i = 0; i < COUNT_OF(signatures); i++)
        if (bears(row, &signatures[i]) && !is_excused(parse, row, &signatures[i]))
            return survey_failure(parse, row->line.number, "%s", signatures[i].verdict);
    return true;
}

static bool is_read(const struct preview_row *row)
{
    return row->line.length >= 20 && !row->line.text[strspn(row->line.text, "ACGTN")];
}

/* The last cell, such as 3,3,4,6,9, has the least value, the quartiles and the greatest. */
static bool has_quartiles(const struct preview_row *row)
{
    const char *at = strrchr(row->line.text, '\t');
    double last = 0;
    int count = 0;
    for (char *end; at && *at == (count ? ',' : '\t'); at = end, count++) {
        double number = strtod(at + 1, &end);
        if (end == at + 1 || number < last)
            return false;
        last = number;
    }
    return count == 5 && !*at;
}

bool check_headings(const struct table_parse *parse)
{
    const struct preview *preview = parse->preview;
    if (preview->count == 0)
        return true;
    if (preview->count > 1 && strchr("@>", *preview->rows[0].line.text) &&
        is_read(&preview->rows[1]))
        return survey_failure(parse, 0, "holds sequences (FASTQ or FASTA); " COUNT_READS);
    const struct preview_row *last = &preview->rows[preview->count - 1];
    if (has_quartiles(last) && !parse->options->measure && !parse->options->separator)
        return survey_failure(parse, last->line.number,
                              "has five numbers in a cell, as Expression Atlas gives quartiles; "
                              "download its table of medians, or keep each cell's third number");
    /* Only the header of the widest rows counts: above it, a title may say anything. */
    int width = MAX(preview_usual_width(preview), preview->rows[preview->count - 1].cells.count);
    for (int i = 0; i < MIN(preview->count, HEADER_ROWS); i++) {
        const struct preview_row *row = &preview->rows[i];
        if (cells_filled(&row->cells) * 2 < width)
            continue;
        if (!check_row(parse, row))
            return false;
        if (row->numbers)
            break;
    }
    return preview->comment.cells.count != width || check_row(parse, &preview->comment);
}

/* In this case only, since CT is often a control. */
static bool names_cycles(const char *heading)
{
    struct words words;
    words_split(&words, heading);
    for (int i = 0; i < words.count; i++)
        if (words.to[i] - words.from[i] == 2 && (starts_with(heading + words.from[i], "Ct") ||
                                                 starts_with(heading + words.from[i], "Cq")))
            return true;
    return false;
}

bool check_cycle_thresholds(const struct table_layout *layout, const struct table_parse *parse)
{
    int values = layout_count_role(layout, COLUMN_VALUE), cycles = 0;
    struct words words;
    words_split(&words, layout->columns[layout->last_value].name);
    bool is_certain =
        values == 1 && words_are(&words, "ct|cq|ctmean|cqmean|meanct|ctvalue|dct|deltact");
    for (int i = 0; i < layout->width && layout->shape != SHAPE_TRANSPOSED; i++)
        cycles += layout->columns[i].role == COLUMN_VALUE && names_cycles(layout->columns[i].name);
    if (is_certain && !parse->options->measure)
        return survey_failure(parse, layout->header_line,
                              CYCLES ", or name the column with --measure to read it as it is");
    if (is_certain || cycles == values)
        strings_add(parse->warnings, "the table " CYCLES);
    return true;
}
