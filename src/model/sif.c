/* The simple interaction format: "source relation target..." on each line. */
#include <string.h>

#include "base/cells.h"
#include "base/memory.h"
#include "model/builder.h"

struct skipped {
    int count;
    long line;
    char *example;
};

static enum sign relation_sign(const char *relation)
{
    if (is_one_of(relation, "activate|activates|activation|activator|activ|ac|up|upreg|"
                            "upregulates|up-regulates|stimulates|promotes|induces|positive|"
                            "1|+1|1.0|+|->|-->|→"))
        return SIGN_PLUS;
    if (is_one_of(relation, "inhibit|inhibits|inhibition|inhibitor|inhib|in|down|downreg|"
                            "downregulates|down-regulates|represses|repression|negative|"
                            "-1|-1.0|−1|-|⊣") ||
        strcmp(relation, "-|") == 0 || strcmp(relation, "--|") == 0)
        return SIGN_MINUS;
    return is_one_of(relation, "dual|?|-?") ? SIGN_DUAL : SIGN_NONE;
}

/* Returns the number of cells; none for a comment. */
static int split_line(struct cells *cells, char *line)
{
    line = trim(line);
    cells_split(cells, line, likely_separator(line));
    return cells->items[0][0] == '#' ? 0 : cells_filled(cells);
}

int sif_line_score(char *line)
{
    struct cells cells = {0};
    bool is_edge = split_line(&cells, line) >= 3 && relation_sign(cells.items[1]) != SIGN_NONE &&
                   cells.items[2][strspn(cells.items[2], "0123456789.,-")];
    cells_free(&cells);
    return is_edge;
}

static bool add_edges(struct builder *builder, const struct cells *cells, const struct line *line)
{
    int source = builder_node(builder, cells->items[0], line->number);
    for (int i = 2; source >= 0 && i < cells->count; i++) {
        if (!*cells->items[i])
            continue;
        int known = builder->model->node_count;
        int target = builder_node(builder, cells->items[i], line->number);
        if (target < 0 ||
            !builder_declare(builder, source, target, relation_sign(cells->items[1]), line->number))
            return false;
        if (target == known && !line->ended && i == cells->count - 1)
            return builder_check_stump(builder, target, line->number);
    }
    return source >= 0;
}

static bool read_line(struct builder *builder, struct line *line, struct cells *cells,
                      struct skipped *skipped)
{
    int count = split_line(cells, line->text);
    if (count == 0)
        return true;
    bool signed_relation = count >= 2 && relation_sign(cells->items[1]) != SIGN_NONE;
    bool started = builder->model->node_count > 0;
    if (count >= 3 && signed_relation && *cells->items[0])
        return add_edges(builder, cells, line);
    if (count == 1 && started && line->ended) /* a node without edges */
        return builder_node(builder, cells->items[0], line->number) >= 0;
    if (signed_relation || (count < 3 && started))
        return builder_failure(builder, line->number,
                               "expected 'source relation target'; see if the file is cut off");
    if (skipped->count++ == 0) {
        skipped->line = line->number;
        skipped->example = xstrdup(cells->items[count > 1]);
    }
    return true;
}

bool sif_read(struct builder *builder)
{
    struct cells cells = {0};
    struct skipped skipped = {0};
    struct line line;
    int status;
    while ((status = input_line(builder->input, &line, builder->error)) > 0 &&
           read_line(builder, &line, &cells, &skipped))
        continue;
    if (skipped.count)
        strings_addf(&builder->model->warnings,
                     "skipped %d line%s without an activation or inhibition ('%.40s' on line %ld)",
                     skipped.count, plural(skipped.count), skipped.example, skipped.line);
    free(skipped.example);
    cells_free(&cells);
    return status == 0;
}
