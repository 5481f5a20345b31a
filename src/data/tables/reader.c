#include "data/tables/reader.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/input.h"
#include "base/memory.h"
#include "data/tables/header.h"
#include "data/tables/long.h"
#include "data/tables/refuse.h"
#include "data/tables/roles.h"
#include "data/tables/shape.h"
#include "data/tables/sheet.h"
#include "data/tables/transposed.h"
#include "data/tables/wide.h"

/* Zero-initialize. */
struct envelope {
    char stated_separator; /* by a first line of "sep=;" */
    bool geo_table_open, geo_table_closed;
    char geo_supplement[300]; /* where GEO keeps the values of a series without a table */
    bool expects_gct_sizes;
    long gct_rows;
    int gct_annotations;
};

enum line_kind { LINE_FRAME, LINE_COMMENT, LINE_ROW };

static void read_geo_line(struct envelope *envelope, const char *text)
{
    envelope->geo_table_open |= find_folded(text, "!series_matrix_table_begin") == text;
    envelope->geo_table_closed |= find_folded(text, "!series_matrix_table_end") == text;
    if (starts_with(text, "!Series_supplementary_file") && !*envelope->geo_supplement)
        sscanf(text, "%*[^\"]\"%299[^\"]", envelope->geo_supplement);
}

/* Rows and samples, and in version 1.3 the counts of annotation columns and rows. */
static void read_gct_sizes(struct envelope *envelope, const char *text)
{
    long sizes[3] = {0};
    for (int i = 0; i < 3; i++) {
        char *end;
        sizes[i] = strtol(text + strspn(text, "\t,;\" "), &end, 10);
        text = end;
    }
    envelope->gct_rows = sizes[0];
    envelope->gct_annotations = sizes[2] > 0 && sizes[2] < 1000 ? (int)sizes[2] : 0;
    envelope->expects_gct_sizes = false;
}

/* Call it on every line, in order. */
static enum line_kind envelope_classify(struct envelope *envelope, const struct line *line)
{
    if ((unsigned char)*line->text >= '0' && *line->text != ';' && line->number > 1 &&
        !envelope->expects_gct_sizes)
        return LINE_ROW; /* as nearly all are */
    const char *text = line->text + strspn(line->text, "\" ");
    if (!text[strspn(text, "\t,;\" ")])
        return LINE_FRAME;
    if (envelope->expects_gct_sizes)
        read_gct_sizes(envelope, text);
    else if (*text == '!')
        read_geo_line(envelope, text);
    else if (line->number == 1 && starts_with(text, "sep=") && strchr("\t,;", text[4]))
        envelope->stated_separator = text[4];
    else if (*text != '#' || starts_with(text, "#N/A"))
        return LINE_ROW;
    else if (starts_with(text, "#1.2") || starts_with(text, "#1.3"))
        envelope->expects_gct_sizes = true;
    else
        return LINE_COMMENT;
    return LINE_FRAME;
}

static const struct {
    bool (*start)(struct table *table);
    bool (*take_row)(struct table *table);
} shapes[] = {
    [SHAPE_WIDE] = {wide_start, wide_take_row},
    [SHAPE_TRANSPOSED] = {transposed_start, transposed_take_row},
    [SHAPE_LONG] = {long_start, long_take_row},
};

struct reader {
    struct table_file *file;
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
    char separator = separators[table->parse.options->separator];
    if (reader->sheet.is_workbook)
        separator = '\t';
    else if (!separator)
        separator = reader->envelope.stated_separator;
    if (separator)
        preview_split(&reader->preview, separator);
    else
        separator = preview_choose_separator(&reader->preview);
    table->layout.separator = separator;

    const struct sheet *sheet = &reader->sheet;
    const struct table_parse *parse = &table->parse;
    bool is_choice = sheet->names.count > 1 && !sheet->wanted;
    if (sheet->is_workbook)
        strings_addf(is_choice ? parse->warnings : parse->guesses, "sheet: %s, of %d (--sheet)",
                     sheet->names.items[sheet->chosen], sheet->names.count);
    else
        strings_addf(parse->guesses, "separator: %s (--separator)",
                     names[strchr(separators + 1, separator) - separators]);
}

static bool take_row(struct reader *reader, struct line *line)
{
    if (table_passes_over(&reader->table, line))
        return true;
    table_begin_row(&reader->table, line);
    return shapes[reader->table.layout.shape].take_row(&reader->table);
}

static bool names_a_node(struct reader *reader)
{
    for (int row = 0; row < reader->preview.count; row++) {
        const struct cells *cells = &reader->preview.rows[row].cells;
        for (int i = 0; i < cells->count; i++)
            if (matcher_knows(reader->table.parse.matcher, cells->items[i], false))
                return true;
    }
    return false;
}

static bool find_layout(struct reader *reader)
{
    struct table_layout *layout = &reader->table.layout;
    struct table_parse *parse = &reader->table.parse;
    parse->is_workbook = reader->sheet.is_workbook;
    parse->gct_annotations = reader->envelope.gct_annotations;
    settle_separator(reader);
    if (!check_headings(parse)) {
        reader->file->is_foreign = true;
        return false;
    }
    if (!layout_find_header(layout, parse)) {
        reader->file->is_foreign = !names_a_node(reader);
        return false;
    }
    if (!layout_assign_roles(layout, parse)) {
        reader->file->is_foreign =
            layout->is_differential || (reader->preview.is_whole_file && !names_a_node(reader));
        return false;
    }
    return check_cycle_thresholds(layout, parse);
}

static bool start_streaming(struct reader *reader)
{
    struct table *table = &reader->table;
    if (!find_layout(reader))
        return false;
    table_prepare(table);
    if (!shapes[table->layout.shape].start(table))
        return false;
    reader->streaming = true;
    for (int i = table->layout.first_row; i < reader->preview.count; i++)
        if (!take_row(reader, &reader->preview.rows[i].line))
            return false;
    return true;
}

static bool take_line(void *context, struct line *line)
{
    struct reader *reader = context;
    reader->last_line = line->number;
    if (line->number == 1 && !check_first_line(&reader->table.parse, line)) {
        reader->file->is_foreign = true;
        return false;
    }
    enum line_kind kind = envelope_classify(&reader->envelope, line);
    if (kind == LINE_COMMENT && reader->preview.count == 0)
        preview_set_comment(&reader->preview, line);
    if (kind != LINE_ROW)
        return true;
    if (reader->streaming)
        return take_row(reader, line);
    preview_add(&reader->preview, line);
    return !preview_is_full(&reader->preview) || start_streaming(reader);
}

static bool check_geo_table(const struct reader *reader)
{
    const struct envelope *envelope = &reader->envelope;
    if (envelope->geo_table_open && !envelope->geo_table_closed)
        return survey_failure(&reader->table.parse, reader->last_line,
                              "is cut off before the end of its table; download it again");
    if (envelope->geo_table_open && reader->preview.count <= 1)
        return survey_failure(&reader->table.parse, reader->last_line,
                              "the table of this GEO series is empty, as is usual for RNA-seq; "
                              "download its supplementary file %s",
                              envelope->geo_supplement);
    return true;
}

static void warn_of_file(const struct reader *reader)
{
    const struct table *table = &reader->table;
    struct strings *warnings = table->parse.warnings;
    if (reader->envelope.gct_rows > table->gene_count * 101 / 100)
        strings_addf(warnings, "the file seems cut off: it has %ld of its %ld rows",
                     table->gene_count, reader->envelope.gct_rows);
    if (reader->sheet.assumed_windows)
        strings_add(warnings, "the table is not UTF-8, and is read as Windows-1252; if names look "
                              "wrong, save it as UTF-8");
    if (reader->sheet.formulas_are_zero)
        strings_add(warnings, "every formula of the sheet gives 0, so they may never have been "
                              "calculated; open the file in a spreadsheet and save it");
}

static bool finish(struct reader *reader)
{
    struct table *table = &reader->table;
    reader->preview.is_whole_file = !reader->streaming;
    if (!check_geo_table(reader) || (!reader->streaming && !start_streaming(reader)) ||
        !table_check_not_long(table))
        return false;
    if (table->parse.options->orientation == SAMPLES_AUTO && table->key_hits > 0 &&
        table->key_hits >= table->layout.header_hits)
        return layout_is_ambiguous(&table->layout, &table->parse);
    warn_of_file(reader);
    return decimals_finish(&table->decimals, &table->layout, &table->parse);
}

static void offer_other_sheets(const struct sheet *sheet, struct error *error)
{
    struct text names = {0};
    strings_join(&sheet->names, 10, &names);
    error_set(error, NULL, 0, "%s; or give --sheet one of %s", error->message, names.data);
    text_free(&names);
}

bool table_file_read(struct table_file *file, struct store *store)
{
    struct reader reader = {.file = file, .table = {.store = store}};
    struct table *table = &reader.table;
    reader.sheet = (struct sheet){file->path, file->options->sheet,
                                  file->is_one_sample ? NULL : store->request->progress, take_line,
                                  .context = &reader};
    table->parse = (struct table_parse){.path = file->path,
                                        .options = file->options,
                                        .preview = &reader.preview,
                                        .matcher = &store->matcher,
                                        .guesses = file->guesses,
                                        .warnings = file->warnings,
                                        .sample_columns = store->plan->sample_columns,
                                        .is_one_sample = file->is_one_sample,
                                        .error = store->error};
    bool ok = sheet_read(&reader.sheet, store->error) && finish(&reader);
    if (!ok && reader.sheet.names.count > 1 && !file->options->sheet)
        offer_other_sheets(&reader.sheet, store->error);
    if (ok)
        replace_string(&file->measure, table->layout.columns[table->layout.last_value].name);
    file->is_foreign |= reader.sheet.is_binary;
    file->node_rows = table->node_rows;
    file->must_be_reread = ok && table->decimals.assumed_wrongly;
    if (file->must_be_reread)
        file->options->decimal = DECIMAL_COMMA;
    strings_free(&reader.sheet.names);
    preview_free(&reader.preview);
    table_free(table);
    return ok;
}
