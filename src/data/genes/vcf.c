#include "data/genes/vcf.h"

#include <limits.h>
#include <string.h>

#include "base/memory.h"

enum { ALT_COLUMN = 4, FILTER_COLUMN = 6, INFO_COLUMN, FORMAT_COLUMN, FIRST_SAMPLE };

#define ANY_ALLELE (-1)

bool is_vcf_header(const struct cells *cells)
{
    return is_one_of(cell_at_or_empty(cells, 0), "CHROM") &&
           is_one_of(cell_at_or_empty(cells, INFO_COLUMN), "INFO");
}

/* VEP lists its fields in the tag's description, after "Format: ". */
static void read_format(struct vcf *vcf, const char *format)
{
    char *copy = xstrndup(format, strcspn(format, "\""));
    struct cells fields = {0};
    cells_split(&fields, copy, '|');
    vcf->gene = heading_column(&fields, HEADINGS(HEADING_SYMBOL));
    vcf->id = heading_column(&fields, HEADINGS(HEADING_GENE));
    vcf->effect = heading_column(&fields, HEADINGS(HEADING_EFFECT));
    vcf->change = heading_column(&fields, HEADINGS(HEADING_CHANGE));
    vcf->canonical = heading_column(&fields, HEADINGS(HEADING_CANONICAL));
    cells_free(&fields);
    free(copy);
}

struct vcf vcf_plan(const struct side_table *table, struct calls *calls)
{
    static const char start[] = "##INFO=<ID=", format[] = "Format: ";
    struct vcf vcf = {"ANN=", .gene = 3, .id = 4, .effect = 1, .change = 10, .canonical = -1};
    for (int i = 0; i < table->header.position; i++) {
        const char *text = table->lines[i].text, *fields = strstr(text, format);
        if (!fields || !starts_with(text, start) || !strstr(fields, "Consequence"))
            continue;
        text += strlen(start);
        snprintf(vcf.tag, sizeof vcf.tag, "%.*s=", (int)MIN(strcspn(text, ","), 6), text);
        read_format(&vcf, fields + strlen(format));
    }
    for (int column = FIRST_SAMPLE; column < table->header.cells.count; column++)
        vcf.names_samples |= calls_choose_sample(calls, side_table_heading(table, column));
    return vcf;
}

static bool is_normal(const struct side_table *table, int column)
{
    return heading_mentions(side_table_heading(table, column), HEADING_NORMAL);
}

int vcf_count_tumours(const struct side_table *table, const char **name)
{
    int count = 0;
    for (int column = FIRST_SAMPLE; column < table->header.cells.count; column++)
        if (!is_normal(table, column)) {
            *name = side_table_heading(table, column);
            count++;
        }
    return count;
}

/* Without a genotype, as from Strelka, a call is the tumour's. */
static bool carries(const struct side_table *table, int column, int allele)
{
    if (!starts_with(side_table_cell(table, FORMAT_COLUMN), "GT"))
        return !is_normal(table, column);
    for (const char *at = side_table_cell(table, column); *at && *at != ':';) {
        long number = strtol(at, NULL, 10);
        if (number > 0 && (allele == ANY_ALLELE || number == allele))
            return true;
        at += strcspn(at, "/|:");
        at += *at == '/' || *at == '|';
    }
    return false;
}

/* Its number among the alternatives. VEP drops the base that an indel shares with the reference. */
static int find_allele(const char *alternatives, const char *allele)
{
    size_t wanted = strlen(allele);
    for (size_t shared = 0; shared < 2; shared++) {
        int number = 1;
        for (const char *at = alternatives; *at; number++) {
            size_t length = strcspn(at, ",");
            if (length == wanted + shared && strncmp(at + shared, allele, wanted) == 0)
                return number;
            at += length + (at[length] == ',');
        }
    }
    return ANY_ALLELE;
}

static bool give_to_carriers(const struct vcf *vcf, const struct side_table *table,
                             const struct call *call, int allele, struct calls *calls)
{
    bool is_carried = table->cells.count <= FIRST_SAMPLE, ok = true;
    if (call->effect <= EFFECT_NONE || !calls_know_gene(calls, call->gene))
        return calls_take(calls, call); /* which only counts it */
    for (int column = FIRST_SAMPLE; ok && column < table->cells.count; column++) {
        if (!carries(table, column, allele))
            continue;
        is_carried |= !is_normal(table, column);
        if (vcf->names_samples && calls_choose_sample(calls, side_table_heading(table, column)))
            ok = calls_take(calls, call);
    }
    return vcf->names_samples || !is_carried ? ok : calls_take(calls, call);
}

static bool take_annotations(const struct vcf *vcf, const struct side_table *table, char *list,
                             struct call call, struct calls *calls)
{
    struct cells fields = {0};
    bool ok = true;
    while (ok && list) {
        cells_split(&fields, strsep(&list, ","), '|');
        call.gene = cell_at_or_empty(&fields, vcf->gene);
        if (!*call.gene)
            call.gene = cell_at_or_empty(&fields, vcf->id);
        call.class = cell_at_or_empty(&fields, vcf->effect);
        call.change = cell_at_or_empty(&fields, vcf->change);
        call.effect = variant_effect(call.class);
        call.is_noncanonical = vcf->canonical >= 0 && !*cell_at_or_empty(&fields, vcf->canonical);
        int allele = find_allele(side_table_cell(table, ALT_COLUMN), fields.items[0]);
        ok = give_to_carriers(vcf, table, &call, allele, calls);
    }
    cells_free(&fields);
    return ok;
}

/* ANNOVAR writes its table's columns as keys. */
static void take_key(struct call *call, char *item)
{
    const char *key = strsep(&item, "=");
    if (!item || !strchr(key, '.'))
        return;
    if (heading_is(key, HEADING_AFFECTED_GENE) && !*call->gene)
        call->gene = item;
    if (heading_rank(key, HEADINGS(HEADING_EFFECT, HEADING_REGION)) >= 0 &&
        variant_effect(item) > call->effect) {
        call->class = item;
        call->effect = variant_effect(item);
    }
}

bool vcf_take_row(struct vcf *vcf, struct side_table *table, struct line *line, struct calls *calls)
{
    side_table_split(table, line, INT_MAX);
    if (table->cells.count < cells_filled(&table->header.cells))
        return side_table_refuse_short(table, line, calls->error);
    struct call call = {line->number, "", "", "", "", side_table_cell(table, FILTER_COLUMN),
                        .stated = NA};
    for (char *rest = table->cells.items[INFO_COLUMN]; rest;) {
        char *item = strsep(&rest, ";");
        if (starts_with(item, vcf->tag)) {
            vcf->is_annotated = true;
            return take_annotations(vcf, table, item + strlen(vcf->tag), call, calls);
        }
        take_key(&call, item);
    }
    vcf->is_annotated |= *call.gene != '\0';
    return give_to_carriers(vcf, table, &call, ANY_ALLELE, calls);
}
