#include "export/svg_heatmap.h"

#include "base/memory.h"
#include "draw/picture/lettering.h"

#define ROW 13.0
#define SAMPLE_TYPE 8.0
#define BESIDE_LABEL 5.0
#define MOST_CONTRASTS 5
#define MOST_CONSTANT 30 /* that are named */
#define SWATCH_CELLS 2
#define SWATCH_WIDTH 22.0
/* A dot amid each cell. */
#define DOTTED " stroke-dasharray=\".22 .78\" stroke-dashoffset=\".61\""

/* A stroke along a row, through the tiles that call for it. */
struct pen {
    const char *colour;
    double weight, offset;
    int value, confidence, provenance; /* each -1 for any */
};

/* The darker blue, since the graph's has the same grey as the orange, and no digit helps here. */
static const struct pen pens[] = {
    {ORANGE, 12, 0, ON, 4, -1},
    {ORANGE, 8.5, 0, ON, 3, -1},
    {ORANGE, 5.5, 0, ON, 2, -1},
    {ORANGE, 3, 0, ON, 1, -1},
    {BLUE, 12, 0, OFF, 4, -1},
    {BLUE, 8.5, 0, OFF, 3, -1},
    {BLUE, 5.5, 0, OFF, 2, -1},
    {BLUE, 3, 0, OFF, 1, -1},
    {"white", 2, 0, -1, -1, FROM_NETWORK},
    {"black", 1.5, -2, -1, -1, FROM_PIN},
    {"black", 1.5, 2, -1, -1, FROM_PIN},
    {"black", 5, 0, -1, -1, FROM_FORCE},
};

static bool calls_for(struct tile tile, const struct pen *pen)
{
    if (pen->provenance >= 0)
        return tile.provenance == pen->provenance;
    return tile.value == pen->value && tile.confidence == pen->confidence;
}

static void add_stroke(struct text *markup, const struct pen *pen, const struct tile *tiles,
                       int count)
{
    bool is_open = false;
    for (int first = 0, end; first < count; first = end + 1) {
        for (end = first; end < count && calls_for(tiles[end], pen);)
            end++;
        if (end == first)
            continue;
        if (!is_open)
            text_addf(markup, "<path stroke=\"%s\" stroke-width=\"%g\"%s d=\"", pen->colour,
                      pen->weight, pen->provenance == FROM_NETWORK ? DOTTED : "");
        is_open = true;
        text_addf(markup, "M%d %gh%d", first, pen->offset, end - first);
    }
    text_add(markup, is_open ? "\"/>" : "");
}

static void add_row(struct svg_sheet *sheet, double x, double y, double column_width,
                    const struct tile *tiles, int count)
{
    text_addf(&sheet->markup,
              "<g transform=\"translate(%.1f %.1f) scale(%g 1)\" fill=\"none\">"
              "<path stroke=\"" GREY "\" stroke-width=\"12\" d=\"M0 0h%d\"/>",
              x, y, column_width, count);
    for (int i = 0; i < COUNT_OF(pens); i++)
        add_stroke(&sheet->markup, &pens[i], tiles, count);
    sheet_close_group(sheet);
}

static bool names_samples(const struct tiling *tiling)
{
    return tiling->pooled == 1 && tiling->columns <= LIMIT_NAMED_SAMPLES;
}

static double column_width(const struct tiling *tiling)
{
    double even = floor(1000.0 / MAX(tiling->columns, 1));
    return names_samples(tiling) ? CLAMP(even, SAMPLE_TYPE + 1.5, 24) : even;
}

static double names_width(const struct study *study, const struct tiling *tiling)
{
    double width = 0;
    for (int row = 0; row < tiling->rows; row++)
        width =
            fmax(width, lettering_width(study->model->nodes[tiling->nodes[row]].name, SMALL_TYPE));
    return ceil(width) + BESIDE_LABEL;
}

double svg_heatmap_width(const struct study *study, const struct tiling *tiling)
{
    return names_width(study, tiling) + tiling->columns * column_width(tiling);
}

static void add_sample_names(struct svg_sheet *sheet, const struct study *study,
                             const struct tiling *tiling, double left)
{
    double longest = 0, size = fmin(column_width(tiling) - 1.5, SMALL_TYPE);
    text_addf(&sheet->markup,
              "<g transform=\"translate(%.1f %.1f) rotate(-90)\" text-anchor=\"end\" "
              "font-size=\"%g\">\n",
              left, sheet->top + BESIDE_LABEL, size);
    for (int column = 0; column < tiling->columns; column++) {
        const char *name = study_sample_name(study, tiling->samples[column]);
        sheet_add_label(sheet, 0, (column + 0.5) * column_width(tiling) + 0.35 * size, "", name);
        longest = fmax(longest, lettering_width(name, size));
    }
    sheet_close_group(sheet);
    sheet->top += BESIDE_LABEL + longest;
}

/* Where the names do not fit, the file still tells the order. */
static void describe_samples(struct svg_sheet *sheet, const struct export *export,
                             const struct tiling *tiling)
{
    text_add(&sheet->markup, "<desc>Samples, from the left:\n");
    for (int i = 0; i < export->request->sample_count; i++) {
        markup_add_text(&sheet->markup, study_sample_name(export->study, tiling->samples[i]));
        text_add(&sheet->markup, "\n");
    }
    text_add(&sheet->markup, "</desc>\n");
}

static void add_swatch(struct svg_sheet *sheet, struct tile tile, const char *meaning)
{
    sheet_open_swatch(sheet, SWATCH_WIDTH, meaning);
    add_row(sheet, 0, 0, SWATCH_WIDTH / SWATCH_CELLS, (struct tile[SWATCH_CELLS]){tile, tile},
            SWATCH_CELLS);
    sheet_close_group(sheet);
}

static void add_legend(struct svg_sheet *sheet, const struct tiling *tiling)
{
    static const char *const marks[] = {
        [FROM_NETWORK] = "inferred", [FROM_PIN] = "pinned", [FROM_FORCE] = "forced"};
    bool has_ground[FROM_FORCE + 1] = {0}, has_unsure = false;
    for (int i = 0; i < tiling->rows * tiling->columns; i++) {
        has_ground[tiling->tiles[i].provenance] = true;
        has_unsure |= tiling->tiles[i].value != NA && tiling->tiles[i].confidence < SURE;
    }
    add_swatch(sheet, (struct tile){ON, FROM_MEASUREMENT, SURE}, "on, measured");
    add_swatch(sheet, (struct tile){OFF, FROM_MEASUREMENT, SURE}, "off, measured");
    add_swatch(sheet, (struct tile){NA, FROM_NOTHING, SURE}, "no value");
    for (int provenance = FROM_NETWORK; provenance <= FROM_FORCE; provenance++)
        if (has_ground[provenance])
            add_swatch(sheet, (struct tile){ON, (unsigned char)provenance, SURE},
                       marks[provenance]);
    for (unsigned char confidence = SURE; has_unsure && confidence >= 1; confidence--) {
        char *meaning = string_format("%s ≥ %g", confidence == SURE ? "sure: chance" : "unsure:",
                                      confidence_floor(confidence));
        add_swatch(sheet, (struct tile){ON, FROM_MEASUREMENT, confidence}, meaning);
        free(meaning);
    }
    sheet_end_legend(sheet);
}

/* Each has its name if that fits, and else its letter. */
static void add_group_bars(struct svg_sheet *sheet, const struct export *export,
                           const struct tiling *tiling, double left)
{
    const struct groups *groups = export->request->groups;
    int count = export->request->sample_count;
    double pitch = column_width(tiling) / tiling->pooled;
    for (int first = 0, end = 0; first < count; first = end) {
        int group = groups->by_sample[tiling->samples[first]];
        while (end < count && groups->by_sample[tiling->samples[end]] == group)
            end++;
        if (group == NO_GROUP)
            continue;
        double x = left + first * pitch, width = (end - first) * pitch;
        text_addf(
            &sheet->markup,
            "<path class=\"group\" stroke=\"%s\" stroke-width=\"5\" d=\"M%.1f %.1fh%.1f\"/>\n",
            group % 2 ? "#999999" : "black", x, sheet->top + ROW + 2, width);
        char *label = string_format("%c: %s", group_letter(group), groups->names.items[group]);
        if (lettering_width(label, SMALL_TYPE) + 2 > width)
            label[1] = '\0';
        if (lettering_width(label, SMALL_TYPE) <= width)
            sheet_add_label(sheet, x + width / 2, sheet->top + ROW - 4, "text-anchor=\"middle\"",
                            label);
        free(label);
    }
    sheet->top += ROW + 7;
}

static void describe_groups(struct svg_sheet *sheet, const struct export *export,
                            const struct tiling *tiling)
{
    const struct groups *groups = export->request->groups;
    struct text text = {0};
    text_addf(&text, "Grouped by %s:", groups->title);
    for (int group = 0; group < groups->names.count; group++)
        text_addf(&text, "%s %c is %s", group ? "," : "", group_letter(group),
                  groups->names.items[group]);
    int *nodes = COPY(int, tiling->nodes, tiling->rows);
    if (export->request->sample_count == study_sample_count(export->study) &&
        groups_rank_nodes(groups, export->study, nodes, tiling->rows, export->progress))
        for (int i = 0; i < MIN(tiling->rows, MOST_CONTRASTS); i++) {
            text_add(&text, i ? ", " : ". The mean chance of being on differs most for ");
            groups_describe_node(groups, export->study, nodes[i], &text);
        }
    text_add(&text, ".");
    sheet_add_paragraph(sheet, SMALL_TYPE, "", text.data);
    free(nodes);
    text_free(&text);
}

static void describe_constant_nodes(struct svg_sheet *sheet, const struct export *export,
                                    const struct tiling *tiling)
{
    const struct model *model = export->study->model;
    const value_t *profile = results_get(export->study, tiling->samples[0])->profile;
    bool *is_shown = NEW(bool, model->node_count);
    for (int row = 0; row < tiling->rows; row++)
        is_shown[tiling->nodes[row]] = true;
    struct text text = {0};
    for (int value = OFF; value <= NA; value++) {
        struct strings names = {0};
        for (int node = 0; node < model->node_count; node++)
            if (!is_shown[node] && profile[node] == value)
                strings_add(&names, model->nodes[node].name);
        if (names.count > 0)
            text_addf(&text, "%s as %s in every sample: ", text.length ? ". Left out" : "Left out",
                      value_name((value_t)value));
        strings_join(&names, MOST_CONSTANT, &text);
        strings_free(&names);
    }
    text_add(&text, ".");
    sheet_add_paragraph(sheet, SMALL_TYPE, "", text.data);
    text_free(&text);
    free(is_shown);
}

void svg_add_heatmap(struct svg_sheet *sheet, const struct export *export,
                     const struct tiling *tiling)
{
    const struct study *study = export->study;
    double left = names_width(study, tiling);
    if (export->request->groups)
        add_group_bars(sheet, export, tiling, left);
    for (int row = 0; row < tiling->rows; row++) {
        double middle = sheet->top + ROW / 2;
        sheet_add_label(sheet, left - BESIDE_LABEL, middle + 4, "text-anchor=\"end\"",
                        study->model->nodes[tiling->nodes[row]].name);
        add_row(sheet, left, middle, column_width(tiling),
                tiling->tiles + (ptrdiff_t)row * tiling->columns, tiling->columns);
        sheet->top += ROW;
    }
    if (names_samples(tiling))
        add_sample_names(sheet, study, tiling, left);
    else
        describe_samples(sheet, export, tiling);
    sheet->top += 8;
    add_legend(sheet, tiling);
    if (export->request->groups)
        describe_groups(sheet, export, tiling);
    if (tiling->rows < export_node_count(export))
        describe_constant_nodes(sheet, export, tiling);
}
