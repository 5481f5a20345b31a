/* Reads a table in one pass: a preview, the guesses made from it, the rows, and a report. */
#include "data/expression.h"

#include <string.h>

#include "base/memory.h"
#include "data/genes/gene_key.h"
#include "data/tables/envelope.h"
#include "data/tables/sheet.h"
#include "data/tables/table.h"

struct reader {
    struct sheet sheet;
    struct envelope envelope;
    struct preview preview;
    struct table table;
    bool streaming;
    long last_line;
};

static void settle_separator(struct reader *reader)
{
    static const char separators[] = "\0\t,; "; /* by enum separator */
    static const char *const names[] = {"", "tab", "comma", "semicolon", "space"};
    struct table *table = &reader->table;
    char separator = separators[table->survey.options->separator];
    if (reader->sheet.is_workbook)
        separator = '\t';
    else if (!separator)
        separator = reader->envelope.stated_separator;
    if (separator)
        preview_split(&reader->preview, separator);
    else
        separator = preview_choose_separator(&reader->preview);
    table->layout.separator = separator;

    struct expression *expression = table->survey.expression;
    const struct sheet *sheet = &reader->sheet;
    if (sheet->is_workbook)
        strings_addf(
            sheet->names.count > 1 && !sheet->wanted ? &expression->warnings : &expression->guesses,
            "sheet: %s, of %d (--sheet)", sheet->names.items[sheet->chosen], sheet->names.count);
    else
        strings_addf(&expression->guesses, "separator: %s (--separator)",
                     names[strchr(separators + 1, separator) - separators]);
}

static bool start_streaming(struct reader *reader)
{
    struct table *table = &reader->table;
    struct survey *survey = &table->survey;
    survey->is_workbook = reader->sheet.is_workbook;
    survey->gct_annotations = reader->envelope.gct_annotations;
    settle_separator(reader);
    if (!layout_find_header(&table->layout, survey) ||
        !layout_assign_roles(&table->layout, survey) || !table_start(table))
        return false;
    decimals_init(&table->decimals, &table->layout, survey);
    reader->streaming = true;
    for (int i = table->layout.first_row; i < reader->preview.count; i++)
        if (!table_take_row(table, &reader->preview.rows[i].line))
            return false;
    return true;
}

static bool take_line(void *context, struct line *line)
{
    struct reader *reader = context;
    reader->last_line = line->number;
    enum line_kind kind = envelope_classify(&reader->envelope, line);
    if (kind == LINE_COMMENT && reader->preview.count == 0)
        preview_set_comment(&reader->preview, line);
    if (kind != LINE_ROW)
        return true;
    if (reader->streaming)
        return table_take_row(&reader->table, line);
    preview_add(&reader->preview, line);
    return !preview_is_full(&reader->preview) || start_streaming(reader);
}

static bool check_geo_table(const struct reader *reader)
{
    const struct envelope *envelope = &reader->envelope;
    if (envelope->geo_table_open && !envelope->geo_table_closed)
        return survey_failure(&reader->table.survey, reader->last_line,
                              "is cut off before the end of its table; download it again");
    if (envelope->geo_table_open && reader->preview.count <= 1)
        return survey_failure(&reader->table.survey, reader->last_line,
                              "the table of this GEO series is empty, as is usual for RNA-seq; "
                              "download its supplementary file %s",
                              envelope->geo_supplement);
    return true;
}

static void make_samples_unique(struct expression *expression)
{
    struct index seen = {0};
    bool warned = false;
    for (int i = 0; i < expression->samples.count; i++) {
        char **name = &expression->samples.items[i];
        while (index_get(&seen, *name) >= 0) {
            char *numbered = string_format("%s.%d", *name, i + 1);
            if (!warned)
                strings_addf(&expression->warnings,
                             "sample names repeat, so the later ones are numbered, as in %s",
                             numbered);
            warned = true;
            free(*name);
            *name = numbered;
        }
        index_add(&seen, *name, i);
    }
    index_free(&seen);
}

static const char *advice(const struct table *table)
{
    if (table->layout.header_hits > 0 && !table->layout.samples_in_rows)
        return "the header names nodes: try --samples-in rows";
    const struct strings *keys = &table->first_keys;
    return gene_key_advice(keys->count ? keys->items[0] : "", table->first_is_entrez,
                           table->genes != NULL);
}

/* The count of matches goes first among the warnings. */
static bool report_matches(const struct table *table)
{
    struct expression *expression = table->survey.expression;
    const struct model *model = table->request->model;
    struct strings unmatched = {0};
    for (int node = 0; node < model->node_count; node++)
        if (expression->matches[node].kind == MATCH_NONE)
            strings_add(&unmatched, model->nodes[node].name);
    expression->matched_count = model->node_count - unmatched.count;

    struct text report = {0};
    text_addf(&report, "%d of %d nodes matched", expression->matched_count, model->node_count);
    text_add(&report, unmatched.count ? "; no row for " : "");
    strings_join(&unmatched, expression->matched_count ? 8 : 4, &report);
    if (expression->matched_count == 0) {
        text_addf(&report, "; the table has %ld gene%s, such as ", table->gene_count,
                  plural(table->gene_count));
        strings_join(&table->first_keys, 4, &report);
        text_addf(&report, "; %s", advice(table));
    }
    struct strings *warnings = &expression->warnings;
    strings_addf(warnings, "%s", report.data);
    char *added = warnings->items[warnings->count - 1];
    memmove(warnings->items + 1, warnings->items, (size_t)(warnings->count - 1) * sizeof(char *));
    warnings->items[0] = added;
    text_free(&report);
    strings_free(&unmatched);
    return expression->matched_count > 0 || table->request->allow_no_match ||
           survey_failure(&table->survey, 0, "%s", added);
}

static bool finish(struct reader *reader)
{
    struct table *table = &reader->table;
    reader->preview.is_whole_file = !reader->streaming;
    if (!check_geo_table(reader) || (!reader->streaming && !start_streaming(reader)))
        return false;
    if (table->survey.options->orientation == SAMPLES_AUTO && table->key_hits > 0 &&
        table->key_hits >= table->layout.header_hits)
        return layout_is_ambiguous(&table->layout, &table->survey);
    struct expression *expression = table->survey.expression;
    if (expression->samples.count == 0)
        return survey_failure(&table->survey, 0, "has no samples; check --samples-in");
    if (reader->envelope.gct_rows > table->gene_count * 101 / 100)
        strings_addf(&expression->warnings, "the file seems cut off: it has %ld of its %ld rows",
                     table->gene_count, reader->envelope.gct_rows);
    if (reader->sheet.assumed_windows)
        strings_add(&expression->warnings, "the table is not UTF-8, and is read as Windows-1252; "
                                           "if names look wrong, save it as UTF-8");
    make_samples_unique(expression);
    matcher_finish(table->survey.matcher, expression->matches, &expression->warnings);
    return decimals_finish(&table->decimals, &table->layout, &table->survey) &&
           report_matches(table);
}

/* Sets *late_comma if a decimal comma showed only after values had been read without knowing. */
static struct expression *read_once(const struct expression_request *request,
                                    const struct table_options *options,
                                    const struct gene_table *genes, bool *late_comma,
                                    struct error *error)
{
    struct expression *expression = NEW(struct expression, 1);
    expression->path = xstrdup(request->path);
    expression->node_count = request->model->node_count;
    expression->matches = NEW(struct match, expression->node_count);
    struct matcher matcher;
    if (!matcher_init(&matcher, request, genes, error)) {
        expression_free(expression);
        return NULL;
    }

    struct reader reader = {.table = {.request = request, .genes = genes}};
    reader.sheet = (struct sheet){request->path, options->sheet, request->progress, take_line,
                                  .context = &reader};
    reader.table.survey = (struct survey){request->path, options,    &reader.preview,
                                          &matcher,      expression, .error = error};
    bool ok = sheet_read(&reader.sheet, error) && finish(&reader);
    if (!ok && reader.sheet.names.count > 1 && !options->sheet) {
        struct text names = {0};
        strings_join(&reader.sheet.names, 10, &names);
        error_set(error, NULL, 0, "%s; or give --sheet one of %s", error->message, names.data);
        text_free(&names);
    }
    *late_comma = ok && reader.table.decimals.assumed_wrongly;
    strings_free(&reader.sheet.names);
    preview_free(&reader.preview);
    table_free(&reader.table);
    matcher_free(&matcher);
    if (ok && !*late_comma)
        return expression;
    expression_free(expression);
    return NULL;
}

struct expression *expression_read(const struct expression_request *request, struct error *error)
{
    struct gene_table *genes = NULL;
    if (request->genes_path &&
        !(genes = gene_table_read(request->genes_path, request->progress, error)))
        return NULL;
    struct table_options options = request->table ? *request->table : (struct table_options){0};
    bool late_comma;
    struct expression *expression = read_once(request, &options, genes, &late_comma, error);
    if (late_comma) {
        options.decimal = DECIMAL_COMMA;
        expression = read_once(request, &options, genes, &late_comma, error);
    }
    if (expression && genes && request->with_keys) {
        expression->aliases = NEW(struct strings, expression->node_count);
        for (int node = 0; node < expression->node_count; node++)
            gene_table_aliases(genes, request->model->nodes[node].name, &expression->aliases[node]);
    }
    gene_table_free(genes);
    return expression;
}

void expression_free(struct expression *expression)
{
    if (!expression)
        return;
    for (int i = 0; i < expression->row_count; i++) {
        free(expression->rows[i].key);
        free(expression->rows[i].values);
    }
    for (int node = 0; node < expression->node_count; node++) {
        match_free(&expression->matches[node]);
        if (expression->aliases)
            strings_free(&expression->aliases[node]);
    }
    free(expression->path);
    free(expression->rows);
    free(expression->matches);
    free(expression->aliases);
    free(expression->totals);
    strings_free(&expression->samples);
    strings_free(&expression->keys);
    strings_free(&expression->guesses);
    strings_free(&expression->warnings);
    free(expression);
}

int expression_find_sample(const struct expression *expression, const char *name,
                           struct error *error)
{
    int sample = strings_pick(&expression->samples, name);
    if (sample < 0) {
        struct text names = {0};
        strings_join(&expression->samples, 4, &names);
        error_set(error, expression->path, 0,
                  "has no sample '%s'; give a number from 1 to %d, or one of %s", name,
                  expression->samples.count, text_string(&names));
        text_free(&names);
    }
    return sample;
}

void expression_list_rows(const struct expression *expression, int node, const char *separator,
                          struct text *out)
{
    const struct match *match = &expression->matches[node];
    for (int i = 0; i < match->row_count; i++)
        text_addf(out, "%s%s", i ? separator : "", expression->rows[match->rows[i]].key);
}
