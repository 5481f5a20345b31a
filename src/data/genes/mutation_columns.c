#include "data/genes/mutation_columns.h"

#include "base/memory.h"
#include "base/words.h"
#include "data/genes/pin_file.h"
#include "data/genes/variant.h"

#define MOST_RANKS 3
#define NODE_HEADINGS "node|nodes|nodename"
#define WHETHER_HEADINGS "mutated|mutant|ismutated|altered|mutation|mutationstatus|status"

/* From the best heading down: a MAF has several columns for most of these. */
static const char *const headings[FIELD_COUNT][MOST_RANKS] = {
    [FIELD_GENE] = {"hugosymbol|" NODE_HEADINGS,
                    "symbol|genesymbol|hgncsymbol|genename|generefgene", "gene|genes|name"},
    [FIELD_EFFECT] = {"variantclassification|value|force|forced|state",
                      "consequence|effect|class|classification|mutationtype|variantinfo|"
                      "exonicfuncrefgene",
                      "type|variant|variantclass|varianttype|alteration|" WHETHER_HEADINGS},
    [FIELD_SAMPLE] = {"tumorsamplebarcode|tumoursamplebarcode",
                      "sample|samples|sampleid|samplename|samplebarcode|barcode|modelid|depmapid|"
                      "cellline|tumor|tumour",
                      "patient|patientid|case|caseid|subject|subjectid|donor|id"},
    [FIELD_ENTREZ] = {"entrezgeneid|entrezid|entrez"},
    [FIELD_CHANGE] = {"hgvspshort|proteinchange", "aachange|aminoacidchange|hgvsp",
                      "change|note|notes|comment"},
    [FIELD_STATUS] = {"mutationstatus"},
};

static bool is_headed(const struct cells *cells, int column, const char *list)
{
    struct words words;
    words_split(&words, cell_at_or_empty(cells, column));
    return words_are(&words, list);
}

static int find_column(const struct cells *cells, enum mutation_field field)
{
    for (int rank = 0; rank < MOST_RANKS && headings[field][rank]; rank++)
        for (int i = 0; i < cells->count; i++)
            if (is_headed(cells, i, headings[field][rank]))
                return i;
    return -1;
}

bool mutation_columns_from_header(struct mutation_columns *columns, const struct cells *cells)
{
    int *at = columns->at;
    for (int field = 0; field < FIELD_COUNT; field++)
        at[field] = find_column(cells, (enum mutation_field)field);
    if (at[FIELD_STATUS] == at[FIELD_EFFECT])
        at[FIELD_STATUS] = -1;
    columns->lists_nodes = is_headed(cells, at[FIELD_GENE], NODE_HEADINGS);
    columns->says_whether = is_headed(cells, at[FIELD_EFFECT], WHETHER_HEADINGS);
    return at[FIELD_GENE] >= 0 && at[FIELD_EFFECT] >= 0;
}

bool mutation_columns_from_row(struct mutation_columns *columns, const struct cells *cells,
                               struct sample_finder *samples)
{
    int count = cells_filled(cells), effect = count - 1;
    if (count != 2 && count != 3)
        return false;
    while (effect >= 0 && value_in_cell(cells->items[effect]) == NA &&
           variant_effect(cells->items[effect]) == EFFECT_UNKNOWN)
        effect--;
    int values = 0;
    for (int i = 0; i < count; i++)
        values += value_in_cell(cells->items[i]) != NA;
    int first = effect == 0, second = effect == 2 ? 1 : 2;
    *columns = (struct mutation_columns){.at = {first, effect, -1, -1, -1, -1}};
    if (count == 3) {
        bool is_sample_last = sample_finder_find(samples, cells->items[second]) > 0;
        columns->at[FIELD_SAMPLE] = is_sample_last ? second : first;
        columns->at[FIELD_GENE] = is_sample_last ? first : second;
    }
    return effect >= 0 && values <= 1;
}
