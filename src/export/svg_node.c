#include "export/svg_node.h"

#include "base/memory.h"
#include "draw/look_text.h"
#include "draw/picture/lettering.h"

#define NAME_TYPE 13.0
#define LINE 15.0
#define WIDEST_NAME 150.0
#define PADDING 7.0

void looks_used_add(struct looks_used *used, struct look look)
{
    used->provenances[look.provenance] = true;
    used->unsure |= look_is_unsure(look);
    used->confused |= look.is_confused;
    used->chances |= !isnan(look.chance);
}

struct box svg_node_size(const char *name, bool has_chance)
{
    struct strings lines = {0};
    lettering_wrap(name, NAME_TYPE, WIDEST_NAME, &lines);
    double width = has_chance ? 74 : 36, height = (lines.count + 1) * LINE + PADDING;
    for (int i = 0; i < lines.count; i++)
        width = fmax(width, lettering_width(lines.items[i], NAME_TYPE));
    strings_free(&lines);
    return (struct box){.width = ceil(width + 2 * PADDING), .height = height};
}

static void add_rectangle(struct svg_sheet *sheet, const struct box *box, double inset,
                          double radius, const char *attributes)
{
    text_addf(&sheet->markup,
              "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"%g\" %s/>\n",
              box->x - box->width / 2 + inset, box->y - box->height / 2 + inset,
              box->width - 2 * inset, box->height - 2 * inset, radius, attributes);
}

static void add_frame(struct svg_sheet *sheet, const struct box *box, struct look look)
{
    static const char *const full[] = {[OFF] = SKY_BLUE, [ON] = ORANGE, [NA] = "white"};
    static const char *const pale[] = {[OFF] = "#D5ECFA", [ON] = "#F9E7BF", [NA] = "white"};
    static const double weights[] = {[FROM_NOTHING] = 1,
                                     [FROM_MEASUREMENT] = 1.5,
                                     [FROM_NETWORK] = 1,
                                     [FROM_PIN] = 1.2,
                                     [FROM_FORCE] = 3.5};
    double weight = weights[look.provenance];
    char *attributes = string_format(
        "fill=\"%s\" stroke=\"%s\" stroke-width=\"%g\"%s",
        (look.provenance == FROM_NETWORK ? pale : full)[look_is_unsure(look) ? NA : look.value],
        look.value == NA ? "#999999" : "black", weight,
        look_is_unsure(look) ? " stroke-dasharray=\"4 3\"" : "");
    add_rectangle(sheet, box, weight / 2, look.provenance == FROM_FORCE ? 0 : 6, attributes);
    if (look.provenance == FROM_PIN)
        add_rectangle(sheet, box, 3.2, 3.5, "fill=\"none\" stroke=\"black\"");
    free(attributes);
}

/* A warning triangle. */
static void add_confusion(struct svg_sheet *sheet, double x, double y)
{
    text_addf(&sheet->markup,
              "<path d=\"M%.1f %.1fl6 11h-12z\"/>"
              "<path d=\"M%.1f %.1fv4m0 1v1.5\" stroke=\"white\" stroke-width=\"1.5\"/>\n",
              x, y - 6, x, y - 2.5);
}

static void add_value(struct svg_sheet *sheet, double x, double y, struct look look)
{
    struct text value = {0};
    text_addf(&value, "%s%s%s", look_text(look).text, isnan(look.chance) ? "" : " ·",
              chance_text(look.chance).text);
    sheet_add_label(sheet, x, y, "class=\"value\" font-size=\"12\"", value.data);
    text_free(&value);
}

static void open_type(struct svg_sheet *sheet, struct look look)
{
    bool is_given = look.provenance != FROM_NOTHING && look.provenance != FROM_NETWORK;
    text_addf(&sheet->markup, "<g text-anchor=\"middle\" font-size=\"%g\"%s%s>\n", NAME_TYPE,
              is_given ? " font-weight=\"bold\"" : "", look.value == NA ? " fill=\"#555555\"" : "");
}

void svg_add_node(struct svg_sheet *sheet, const struct box *box, const char *name,
                  struct look look)
{
    struct strings lines = {0};
    lettering_wrap(name, NAME_TYPE, WIDEST_NAME, &lines);
    open_type(sheet, look);
    add_frame(sheet, box, look);
    double y = box->y - box->height / 2 + LINE + 1;
    for (int i = 0; i < lines.count; i++) {
        sheet_add_label(sheet, box->x, y, "", lines.items[i]);
        y += LINE;
    }
    add_value(sheet, box->x - (look.is_confused ? 6 : 0), y - 1, look);
    if (look.is_confused)
        add_confusion(sheet, box->x + box->width / 2 - 11, y - 5);
    sheet_close_group(sheet);
    strings_free(&lines);
}

void svg_add_halo(struct svg_sheet *sheet, const struct box *box)
{
    add_rectangle(sheet, box, -5, 10,
                  "class=\"halo\" fill=\"" YELLOW "\" stroke=\"black\" stroke-width=\"0.5\"");
}

static void add_swatch(struct svg_sheet *sheet, struct look look, const char *meaning)
{
    double width = isnan(look.chance) ? 30 : 66;
    sheet_open_swatch(sheet, width, meaning);
    open_type(sheet, look);
    add_frame(sheet, &(struct box){width / 2, 0, width, 21}, look);
    add_value(sheet, width / 2, 4, look);
    sheet_close_group(sheet);
    sheet_close_group(sheet);
}

void svg_add_node_legend(struct svg_sheet *sheet, const struct looks_used *used)
{
    static const struct {
        value_t value;
        enum provenance provenance;
        const char *meaning;
    } entries[] = {
        {ON, FROM_MEASUREMENT, "on, measured"},
        {OFF, FROM_MEASUREMENT, "off, measured"},
        {ON, FROM_NETWORK, "on, inferred"},
        {OFF, FROM_NETWORK, "off, inferred"},
        {NA, FROM_NOTHING, "no value"},
        {ON, FROM_PIN, "pinned"},
        {ON, FROM_FORCE, "forced"},
    };
    for (int i = 0; i < COUNT_OF(entries); i++)
        if (used->provenances[entries[i].provenance])
            add_swatch(sheet, (struct look){entries[i].value, entries[i].provenance, NAN, false},
                       entries[i].meaning);
    if (used->chances)
        add_swatch(sheet, (struct look){ON, FROM_MEASUREMENT, 0.97, false}, "chance of being on");
    if (used->unsure)
        add_swatch(sheet, (struct look){ON, FROM_MEASUREMENT, 0.7, false}, "unsure");
    if (used->confused) {
        sheet_open_swatch(sheet, 12, "contradicts all its regulators");
        add_confusion(sheet, 6, 0);
        sheet_close_group(sheet);
    }
}
