#include "data/tables/binary.h"

#include <string.h>

#include "base/memory.h"
#include "base/source.h"

#define MAGIC(bytes) bytes, sizeof(bytes) - 1
#define FROM_R "; load it in R, and save the matrix with write.table(x, \"x.tsv\", sep = \"\\t\")"
#define FROM_PANDAS "; load it in pandas, and save it with to_csv()"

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

bool explain_binary(const char *path, struct error *error)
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
