#include "export/svg_heatmap.h"

#include "base/memory.h"
#include "draw/picture/lettering.h"

#define ROW 13.0
#define SAMPLE_TYPE 8.0
#define BESIDE_LABEL 5.0
#define SWATCH_CELLS 2
#define SWATCH_WIDTH 22.0
/* A dot amid each cell. */
#define DOTTED " stroke-dasharray=\".22 .78\" stroke-dashoffset=\".61\""

/* A stroke along a row, through the tiles that call for it. */
struct pen {
    const char *colour;
    double weight, offset;
    int value, confidence, ground; /* each -1 for any */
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
    {"white", 2, 0, -1, -1, GROUND_INFERRED},
    {"black", 1.5, -2, -1, -1, GROUND_PINNED},
    {"black", 1.5, 2, -1, -1, GROUND_PINNED},
    {"black", 5, 0, -1, -1, GROUND_FORCED},
};

static bool calls_for(struct tile tile, const struct pen *pen)
{
    if (pen->ground >= 0)
        return tile.ground == pen->ground;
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
                      pen->weight, pen->ground == GROUND_INFERRED ? DOTTED : "");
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
        [GROUND_INFERRED] = "inferred", [GROUND_PINNED] = "pinned", [GROUND_FORCED] = "forced"};
    bool has_ground[GROUND_FORCED + 1] = {0}, has_unsure = false;
    for (int i = 0; i < tiling->rows * tiling->columns; i++) {
        has_ground[tiling->tiles[i].ground] = true;
        has_unsure |= tiling->tiles[i].value != NA && tiling->tiles[i].confidence < SURE;
    }
    add_swatch(sheet, (struct tile){ON, GROUND_MEASURED, SURE}, "on, measured");
    add_swatch(sheet, (struct tile){OFF, GROUND_MEASURED, SURE}, "off, measured");
    add_swatch(sheet, (struct tile){NA, GROUND_NONE, SURE}, "no value");
    for (int ground = GROUND_INFERRED; ground <= GROUND_FORCED; ground++)
        if (has_ground[ground])
            add_swatch(sheet, (struct tile){ON, (unsigned char)ground, SURE}, marks[ground]);
    for (unsigned char confidence = SURE; has_unsure && confidence >= 1; confidence--) {
        char *meaning = string_format("%s ≥ %g", confidence == SURE ? "sure: chance" : "unsure:",
                                      confidence_floor(confidence));
        add_swatch(sheet, (struct tile){ON, GROUND_MEASURED, confidence}, meaning);
        free(meaning);
    }
    sheet_end_legend(sheet);
}

void svg_add_heatmap(struct svg_sheet *sheet, const struct export *export,
                     const struct tiling *tiling)
{
    const struct study *study = export->study;
    double left = names_width(study, tiling);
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
}
