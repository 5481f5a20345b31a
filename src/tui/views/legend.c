#include "tui/views/legend.h"

#include "base/memory.h"
#include "tui/views/details.h"

/* In the order shown. Where room is short they go from the first on, as the best known. */
enum entry {
    ACTIVATES,
    INHIBITS,
    EITHER,
    MORE_EDGES,
    MEASURED,
    INFERRED,
    UNSURE,
    PINNED,
    FORCED,
    CONFUSED,
    CHANGED,
    PREDICTED,
    ENTRY_COUNT
};

static const char *const wordings[ENTRY_COUNT] = {
    [ACTIVATES] = "─▶ activates",   [INHIBITS] = "╌┤ inhibits", [EITHER] = "─? does both",
    [MORE_EDGES] = "+3 more edges", [MEASURED] = "[measured]",  [INFERRED] = "(inferred)",
    [UNSURE] = "? unsure",          [PINNED] = "* pinned",      [FORCED] = "# forced",
    [CONFUSED] = "! confused",      [CHANGED] = "~ changed",    [PREDICTED] = "^ predicted",
};

static void find_entries(const struct workbench *bench, bool *is_listed)
{
    const struct graph *graph = bench->solution.graph;
    const struct look *looks = workbench_looks(bench);
    for (int i = 0; i < graph->edge_count; i++) {
        is_listed[ACTIVATES] |= graph->edges[i].sign == SIGN_PLUS;
        is_listed[INHIBITS] |= graph->edges[i].sign == SIGN_MINUS;
        is_listed[EITHER] |= graph->edges[i].sign == SIGN_DUAL;
    }
    for (int node = 0; node < graph->node_count; node++) {
        char mark = node_mark(bench, node);
        is_listed[MEASURED] |= looks[node].provenance == FROM_MEASUREMENT;
        is_listed[INFERRED] |= looks[node].provenance == FROM_NETWORK;
        is_listed[UNSURE] |= look_is_unsure(looks[node]);
        is_listed[PINNED] |= looks[node].provenance == FROM_PIN || mark == '*';
        is_listed[FORCED] |= looks[node].provenance == FROM_FORCE || mark == '#';
        is_listed[CONFUSED] |= mark == '!';
        is_listed[CHANGED] |= mark == '~';
        is_listed[PREDICTED] |= mark == '^';
    }
}

static void join(const bool *is_listed, int first, const char *gap, struct text *out)
{
    text_truncate(out, 0);
    for (int entry = first; entry < ENTRY_COUNT; entry++)
        if (is_listed[entry])
            text_addf(out, "%s%s", out->length ? gap : "", wordings[entry]);
}

void draw_look_legend(const struct workbench *bench, bool hides_edges, struct pane line)
{
    bool is_listed[ENTRY_COUNT] = {[MORE_EDGES] = hides_edges};
    struct text text = {0};
    find_entries(bench, is_listed);
    join(is_listed, 0, "  ", &text);
    for (int first = 0;
         first <= ENTRY_COUNT && text_width(line.canvas, text_string(&text)) > line.width - 3;
         first++)
        join(is_listed, first, " ", &text);
    pane_fill(line, ROLE_FAINT, U'─');
    if (text.length)
        draw_textf(line, 1, 0, ROLE_FAINT, " %s ", text.data);
    text_free(&text);
}
