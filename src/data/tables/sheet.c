#include "data/tables/sheet.h"

#include <string.h>

#include "base/bounds.h"
#include "base/error.h"
#include "base/memory.h"
#include "base/source.h"
#include "data/tables/xlsx.h"

#define MOST_LINES 100 /* A quote that stays open for longer is a stray one. */
#define FROM_PANDAS "; load it in pandas, and save it with to_csv()"

#define MAGIC(bytes) bytes, sizeof(bytes) - 1
#define FROM_R "; load it in R, and save the matrix with write.table(x, \"x.tsv\", sep = \"\\t\")"

static const struct {
    const char *magic;
    size_t length;
    const char *verdict;
} formats[] = {
    {MAGIC("\x89HDF\r\n"),
     "an HDF5 file, such as .h5, .h5ad or .loom; load it with scanpy or Seurat, and write the "
     "cells or clusters that you need as a table, as with adata.to_df().to_csv()"},
    {MAGIC("X\n\0\0\0"), "an R object (.rds)" FROM_R},
    {MAGIC("RDX2\n"), "an R workspace (.RData)" FROM_R},
    {MAGIC("RDX3\n"), "an R workspace (.RData)" FROM_R},
    {MAGIC("PAR1"), "a Parquet file" FROM_PANDAS},
    {MAGIC("ARROW1"), "an Arrow or Feather file" FROM_PANDAS},
    {MAGIC("\x80\x04\x95"), "a Python pickle" FROM_PANDAS},
    {MAGIC("\x80\x05\x95"), "a Python pickle" FROM_PANDAS},
    {MAGIC("\x93NUMPY"), "a NumPy array, which names no genes; save it with their names, as text"},
    {MAGIC("MATLAB "), "a MATLAB file; save the table with writetable()"},
    {MAGIC("\xd0\xcf\x11\xe0"), "an old or encrypted Excel workbook (.xls); save it as xlsx"},
    {MAGIC("BAM\1"), "a BAM file of reads; count them by gene first, as with featureCounts"},
    {MAGIC("CRAM"), "a CRAM file of reads; count them by gene first, as with featureCounts"},
    {MAGIC("BCF\2"), "a BCF file of variants, not expression; give a table of expression"},
    {MAGIC("@\0\0\0\4\0\0\0"), "a raw Affymetrix array (CEL); normalize it first, as with RMA"},
    {MAGIC(";\1\0\0\0"), "a raw Affymetrix array (CEL); normalize it first, as with RMA"},
    {MAGIC("IDAT"), "a raw Illumina array (IDAT); normalize it first, as with limma"},
    {MAGIC("%PDF"), "a PDF; look for the table as xlsx or text"},
};

/* For a file that would not open as text: if its format is a known one, replaces the error and
 * returns true. */
static bool explain_binary(const char *path, struct error *error)
{
    struct source source;
    struct error ignored;
    char head[16];
    long count = 0;
    if (source_open(&source, path, &ignored) && source_unpack(&source, NULL, &ignored) &&
        !source.undecided)
        count = source_read(&source, head, sizeof head, &ignored);
    source_close(&source);
    for (int i = 0; i < COUNT_OF(formats); i++)
        if (count >= (long)formats[i].length &&
            memcmp(head, formats[i].magic, formats[i].length) == 0) {
            error_set(error, path, 0, "is %s", formats[i].verdict);
            return true;
        }
    return false;
}

#define SEPARATORS "\t,;"

enum quoting { CLOSED, OPEN, STRAY };

/* Lines that wait for a closing quote, each with its line end. */
struct quoted_lines {
    struct text text;
    long first_number;
};

/* How a line ends, given whether it starts inside quotes. */
static enum quoting follow_quotes(const char *line, bool continues)
{
    bool inside = continues;
    if (!continues && (*line == '#' || *line == '!'))
        return CLOSED;
    for (const char *at = line; (at = strchr(at, '"')); at++) {
        if (!inside)
            inside = at == line || strchr(SEPARATORS, at[-1]);
        else if (at[1] == '"')
            at++;
        else if (continues && !strchr(SEPARATORS, at[1]))
            return STRAY;
        else
            inside = continues = false;
    }
    return inside ? OPEN : CLOSED;
}

static bool release_apart(struct sheet *sheet, struct quoted_lines *held)
{
    bool ok = true;
    for (size_t start = 0; ok && start < held->text.length;) {
        char *text = held->text.data + start;
        size_t length = strcspn(text, "\n");
        struct line line = {text, length, held->first_number++, text[length] == '\n'};
        text[length] = '\0';
        start += length + 1;
        ok = sheet->take(sheet->context, &line);
    }
    text_truncate(&held->text, 0);
    return ok;
}

static bool release_joined(struct sheet *sheet, struct quoted_lines *held, bool ended)
{
    text_truncate(&held->text, held->text.length - ended);
    struct line record = {held->text.data, held->text.length, held->first_number, ended};
    for (char *at = record.text; (at = strchr(at, '\n'));)
        *at = ' ';
    bool ok = sheet->take(sheet->context, &record);
    text_truncate(&held->text, 0);
    return ok;
}

static bool take_line(struct sheet *sheet, struct quoted_lines *held, struct line *line)
{
    enum quoting quoting = follow_quotes(line->text, held->text.length > 0);
    if (held->text.length && (quoting == STRAY || line->number - held->first_number > MOST_LINES ||
                              held->text.length + line->length > LIMIT_LINE_BYTES)) {
        if (!release_apart(sheet, held))
            return false;
        quoting = follow_quotes(line->text, false);
    }
    if (held->text.length == 0 && quoting == CLOSED)
        return sheet->take(sheet->context, line);

    if (held->text.length == 0)
        held->first_number = line->number;
    text_add_bytes(&held->text, line->text, line->length);
    text_add(&held->text, line->ended ? "\n" : "");
    return quoting == OPEN || release_joined(sheet, held, line->ended);
}

/* Hands each record to the sheet, as one line with the number of its first. */
static bool records_read(struct sheet *sheet, struct input *input, struct error *error)
{
    struct quoted_lines held = {0};
    struct line line;
    int status;
    while ((status = input_line(input, &line, error)) > 0 &&
           (input_has_quotes(input) ? take_line(sheet, &held, &line)
                                    : sheet->take(sheet->context, &line)))
        continue;
    bool ok = status == 0 && release_apart(sheet, &held);
    text_free(&held.text);
    return ok;
}

bool sheet_read(struct sheet *sheet, struct error *error)
{
    struct input *input = input_open(sheet->path, sheet->progress, error);
    if (!input) {
        sheet->is_binary = explain_binary(sheet->path, error);
        return false;
    }
    sheet->is_workbook = input_member(input, "xl/workbook.xml") != NULL;
    const char *head = input_head(input);
    bool ok;
    if (sheet->is_workbook) {
        ok = xlsx_read(sheet, input, error);
    } else if (sheet->wanted) {
        ok = failure_at(error, sheet->path, 0, "is not an xlsx workbook; leave out --sheet");
    } else if (starts_with(head, "<?xml") || starts_with(head, "<!") ||
               starts_with(head, "<html")) {
        ok = failure_at(error, sheet->path, 1,
                        "is XML or a web page, not a table; the model comes first, then the table");
    } else {
        ok = records_read(sheet, input, error);
        sheet->assumed_windows = input_assumed_windows(input);
    }
    input_close(input);
    return ok;
}
