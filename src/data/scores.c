#include "data/scores.h"

#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "base/utf8.h"
#include "base/words.h"
#include "data/genes/barcode.h"
#include "data/genes/switched.h"
#include "data/score_file.h"
#include "data/series.h"
#include "data/split.h"

/* A pathway's t-value differs by about this much between samples that are treated alike. */
#define T_VALUE_NOISE 5.0
#define UNSCALED_ABOVE 10.0 /* no z-score or enrichment score reaches that */
#define UNSURE_LOG_ODDS 2.0 /* a chance of 0.88 */

struct score_pairing {
    struct expression *expression;
    const struct expression_request *request;
    const struct lexicon *lexicon;
    struct score_file file;
    struct index sources;        /* from a name, in any case and with any punctuation */
    int *columns;                /* by the table's sample: the file's, or -1 */
    int *rows;                   /* by source: its position among the table's rows, or -1 */
    double noise;                /* the variance of a score; 0 if its units do not tell */
    struct strings paired, kept; /* for the remarks */
};

static int find_source(const struct score_pairing *pairing, const char *name)
{
    struct words words;
    words_split(&words, name);
    return index_get(&pairing->sources, words.letters);
}

static const char *source_name(const struct score_pairing *pairing, int source)
{
    return pairing->file.sources.entries[source].key;
}

static bool find_columns(struct score_pairing *pairing, struct error *error)
{
    const struct strings *samples = &pairing->expression->samples;
    const struct index *names = &pairing->file.samples;
    struct sample_finder finder;
    sample_finder_init(&finder, samples);
    pairing->columns = memset(NEW(int, samples->count), -1, (size_t)samples->count * sizeof(int));
    for (int column = 0; column < names->count; column++) {
        const char *name = names->entries[column].key;
        for (int i = sample_finder_find(&finder, name) - 1; i >= 0; i--)
            if (pairing->columns[finder.found[i]] < 0 ||
                strcmp(name, samples->items[finder.found[i]]) == 0)
                pairing->columns[finder.found[i]] = column;
    }
    sample_finder_free(&finder);
    int lacking = 0, example = 0;
    for (int sample = samples->count - 1; sample >= 0; sample--)
        if (pairing->columns[sample] < 0) {
            lacking++;
            example = sample;
        }
    const char *path = pairing->request->activities_path;
    if (lacking == samples->count)
        return failure_at(error, path, 0,
                          "names samples such as %.40s, but the table has %.40s; name them alike",
                          names->entries[0].key, samples->items[0]);
    if (lacking)
        strings_addf(&pairing->expression->warnings,
                     "%s: has no scores for %d of %d samples, such as %.40s", path, lacking,
                     samples->count, samples->items[example]);
    return true;
}

static double find_noise(const struct score_file *file)
{
    double largest = 0;
    for (int source = 0; source < file->sources.count; source++)
        for (int sample = 0; sample < file->samples.count; sample++)
            largest = fmax(largest, fabs(file->rows[source].values[sample]));
    if (!score_file_has_t_values(file) && largest < UNSCALED_ABOVE)
        return 0;
    /* Raw sums have larger units, and there the typical source shows the noise. */
    double *noises = NEW(double, file->sources.count);
    for (int source = 0; source < file->sources.count; source++)
        noises[source] = noise_of_values(file->rows[source].values, file->samples.count);
    double typical = median_of(noises, file->sources.count);
    free(noises);
    return fmax(T_VALUE_NOISE * T_VALUE_NOISE, typical);
}

/* A score is judged among all the file's samples, whether or not the table has them. */
static int add_row(struct score_pairing *pairing, int source)
{
    struct expression *expression = pairing->expression;
    const struct score_row *scores = &pairing->file.rows[source];
    struct split split = split_of_noisy_values(scores->values, scores->count, pairing->noise);
    if (scores->count < FEWEST_FOR_COHORT) /* Then only its sign tells. */
        split = (struct split){0, 1 / T_VALUE_NOISE};
    double most = pairing->noise > 0 ? MOST_LOG_ODDS : UNSURE_LOG_ODDS;
    int samples = expression->samples.count;
    struct expression_row row = {
        utf8_make_printable(string_format(SCORE_PREFIX "%s", source_name(pairing, source))), 0,
        NEW(double, samples), NEW(double, samples)};
    for (int sample = 0; sample < samples; sample++) {
        int column = pairing->columns[sample];
        row.values[sample] = column < 0 ? NAN : scores->values[column];
        double log_odds = split_log_odds(split, row.values[sample]);
        row.chances[sample] = isnan(log_odds) ? NAN : chance_of(CLAMP(log_odds, -most, most));
    }
    PUSH(expression->rows, expression->row_count, expression->row_capacity, row);
    return expression->row_count - 1;
}

/* A few sources, each once. */
struct sources {
    int *items;
    int count, capacity;
};

static void add_source(struct sources *sources, int source)
{
    for (int i = 0; i < sources->count; i++)
        if (sources->items[i] == source)
            return;
    PUSH(sources->items, sources->count, sources->capacity, source);
}

/* A source's bare name serves where the table has no such gene. */
static void list_mapped(const struct score_pairing *pairing, int node, struct sources *sources)
{
    const struct strings *entries = &pairing->request->map->genes[node];
    for (int i = 0; i < entries->count; i++) {
        const char *entry = entries->items[i];
        bool is_marked = starts_with(entry, SCORE_PREFIX);
        int source = find_source(pairing, entry + (is_marked ? strlen(SCORE_PREFIX) : 0));
        if (source >= 0 && (is_marked || pairing->expression->matches[node].row_count == 0))
            add_source(sources, source);
        else if (is_marked)
            strings_addf(&pairing->expression->warnings, "%s: has no %.40s; check its spelling",
                         pairing->request->activities_path, entry);
    }
}

/* Most of the node's genes must have a score. A node that is no gene may bear a source's name,
 * unless the lexicon gives that source to its effector. */
static void list_by_lexicon(const struct score_pairing *pairing, int node, struct sources *sources)
{
    const struct model *model = pairing->request->model;
    struct node_name name;
    struct strings symbols = {0};
    node_name_read(&name, pairing->lexicon, model, node);
    list_symbols(&pairing->expression->matches[node], &name, &symbols);
    int scored = 0;
    for (int i = 0; i < symbols.count && !name.is_transcript; i++) {
        const struct word *pathway =
            lexicon_listing(pairing->lexicon, WORD_SCORE, symbols.items[i]);
        int source = pathway ? find_source(pairing, pathway->spelling) : -1;
        if (source < 0)
            source = find_source(pairing, symbols.items[i]);
        if (source >= 0)
            add_source(sources, source);
        scored += source >= 0;
    }
    if (2 * scored <= symbols.count)
        sources->count = 0;
    int namesake = find_source(pairing, model->nodes[node].name);
    if (sources->count == 0 && namesake >= 0 && name.class != NODE_GENE_PRODUCT &&
        !lexicon_has_pathway(pairing->lexicon, source_name(pairing, namesake)))
        add_source(sources, namesake);
    strings_free(&symbols);
    node_name_free(&name);
}

static void replace_match(struct score_pairing *pairing, int node, const struct sources *sources,
                          bool is_mapped)
{
    struct expression *expression = pairing->expression;
    struct match *match = &expression->matches[node];
    match_free(match);
    *match = (struct match){MATCH_SCORE, .how = xstrdup(is_mapped ? "map" : "lexicon: effector")};
    for (int i = 0; i < sources->count; i++) {
        int *row = &pairing->rows[sources->items[i]];
        if (*row < 0)
            *row = add_row(pairing, sources->items[i]);
        match_add_row(match, *row, expression->rows[*row].key);
    }
    strings_addf(&pairing->paired, "%s (%s)", pairing->request->model->nodes[node].name,
                 source_name(pairing, sources->items[0]));
}

static void pair_node(struct score_pairing *pairing, int node)
{
    const struct gene_map *map = pairing->request->map;
    bool is_mapped = map && map->genes[node].count > 0;
    struct sources sources = {0};
    if (is_mapped)
        list_mapped(pairing, node, &sources);
    bool is_overruled = sources.count == 0 && map && (is_mapped || map->trusts_mrna[node] == ON);
    if (sources.count == 0)
        list_by_lexicon(pairing, node, &sources);
    if (sources.count > 0 && is_overruled)
        strings_addf(&pairing->kept, "%s (" SCORE_PREFIX "%s)",
                     pairing->request->model->nodes[node].name,
                     source_name(pairing, sources.items[0]));
    else if (sources.count > 0)
        replace_match(pairing, node, &sources, is_mapped);
    free(sources.items);
}

static void report(const struct score_pairing *pairing)
{
    struct strings *warnings = &pairing->expression->warnings;
    const char *path = pairing->request->activities_path;
    struct text names = {0};
    strings_join(&pairing->paired, MOST_NAMED, &names);
    if (pairing->paired.count)
        strings_addf(warnings, "%s: scores stand in for %s", path, names.data);
    else
        strings_addf(warnings,
                     "%s: no node takes a score; a map pairs them, as with " SCORE_PREFIX "%.40s",
                     path, source_name(pairing, 0));
    text_truncate(&names, 0);
    strings_join(&pairing->kept, MOST_NAMED, &names);
    if (pairing->kept.count)
        strings_addf(warnings, "%s: as you matched them, these take no score: %s", path,
                     names.data);
    if (pairing->file.has_other_statistics)
        strings_addf(warnings, "%s: of several statistics, %.40s is read", path,
                     pairing->file.statistic);
    if (pairing->noise == 0 && pairing->paired.count)
        strings_addf(warnings,
                     "%s: the scores are scaled or small, which hides how much they vary, so none "
                     "counts as sure",
                     path);
    text_free(&names);
}

static void pair_nodes(struct score_pairing *pairing)
{
    int count = pairing->file.sources.count;
    pairing->rows = memset(NEW(int, count), -1, (size_t)count * sizeof(int));
    pairing->noise = find_noise(&pairing->file);
    for (int source = 0; source < count; source++) {
        struct words words;
        words_split(&words, source_name(pairing, source));
        index_add(&pairing->sources, words.letters, source);
        if (pairing->request->with_keys)
            strings_addf(&pairing->expression->keys, SCORE_PREFIX "%s",
                         source_name(pairing, source));
    }
    for (int node = 0; node < pairing->expression->node_count; node++)
        pair_node(pairing, node);
    report(pairing);
}

bool scores_add(struct expression *expression, const struct expression_request *request,
                const struct lexicon *lexicon, struct error *error)
{
    struct score_pairing pairing = {expression, request, .lexicon = lexicon};
    bool ok = score_file_read(&pairing.file, request->activities_path, &expression->samples,
                              request->progress, error) &&
              find_columns(&pairing, error);
    if (ok)
        pair_nodes(&pairing);
    score_file_free(&pairing.file);
    index_free(&pairing.sources);
    strings_free(&pairing.paired);
    strings_free(&pairing.kept);
    free(pairing.columns);
    free(pairing.rows);
    return ok;
}
