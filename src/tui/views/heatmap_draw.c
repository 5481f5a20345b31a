#include "base/memory.h"
#include "draw/look_text.h"
#include "export/looks.h"
#include "session/results.h"
#include "tui/views/heatmap_state.h"
#include "tui/widgets.h"

#define LEGEND "1 0 sure  + - unsure  · NA  * pinned  # forced  ● chosen  d done  f flagged"

static struct look look_of(const struct study *study, const struct sample_result *result,
                           int sample, int node)
{
    struct look look = {result->profile[node],
                        .chance = result->probabilities ? result->probabilities[node] : NAN};
    const struct decision *fixing = study_fixing(study, sample, node);
    look.provenance = provenance_of_result(
        study->cohort->kappa[cohort_cell(study->cohort, sample, node)], result->overruled, node);
    if (fixing && fixing->value != NA)
        look.provenance = fixing->kind == DECISION_FORCE || fixing->kind == DECISION_COHORT_FORCE
                              ? FROM_FORCE
                              : FROM_PIN;
    return look;
}

static void draw_cell(struct pane line, int x, struct look look, int flags)
{
    uint32_t glyph = (look_is_unsure(look) ? U"-+" : U"01·")[look.value];
    if (*look_mark(look) && !look_is_unsure(look))
        glyph = (uint32_t)*look_mark(look);
    draw_char(line, x, 0, look.value | flags, glyph);
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int row)
{
    const struct heatmap *map = screen->state;
    int node = map->nodes.order[row];
    draw_fitted(line, 0, 0, map->left - 2, ROLE_PLAIN, node_name(bench, node));
    if (map->nodes.chosen[node])
        draw_char(line, map->left - 1, 0, ROLE_ACCENT | STYLE_BOLD, U'●');
    for (int i = 0; i < map->columns_shown; i++) {
        int column = map->first_column + i, sample = map->samples.order[column];
        const struct sample_result *result = results_get(&bench->study, sample);
        if (result)
            draw_cell(line, map->left + i, look_of(&bench->study, result, sample, node),
                      column == map->column ? STYLE_REVERSE : 0);
    }
}

/* Above each column: whether it is chosen, or else its mark; and the cursor. */
static void draw_column_heads(const struct heatmap *map, const struct workbench *bench,
                              struct pane pane)
{
    const struct study *study = &bench->study;
    const struct groups *groups = &bench->groups;
    if (groups->title)
        draw_fitted(pane, 2, 2, map->left - 2, ROLE_PLAIN | STYLE_BOLD, groups->title);
    const char *name = study_sample_name(study, map->samples.order[map->column]);
    int left = map->left + 2, at = left + map->column - map->first_column;
    int width = text_width(pane.canvas, name);
    draw_char(pane, at, 0, ROLE_ACCENT | STYLE_BOLD, U'▼');
    draw_text(pane, at + 2 + width <= pane.width ? at + 2 : MAX(at - width - 1, 0), 0,
              ROLE_ACCENT | STYLE_BOLD, name);
    for (int i = 0; i < map->columns_shown; i++) {
        int sample = map->samples.order[map->first_column + i];
        if (map->samples.chosen[sample])
            draw_char(pane, left + i, 1, ROLE_ACCENT | STYLE_BOLD, U'●');
        else
            draw_char(pane, left + i, 1, ROLE_FAINT, U" df"[study_mark(study, sample)]);
        if (groups->title)
            draw_char(pane, left + i, 2,
                      ROLE_ACCENT | (groups->by_sample[sample] % 2 ? 0 : STYLE_REVERSE),
                      (uint32_t)group_letter(groups->by_sample[sample]));
    }
}

static void describe_cell(const struct screen *screen, const struct workbench *bench,
                          struct text *out)
{
    const struct heatmap *map = screen->state;
    const struct study *study = &bench->study;
    int sample = map->samples.order[map->column], node = map->nodes.order[screen->list.cursor];
    const struct sample_result *result = results_get(study, sample);
    text_addf(out, "%s in %s: ", node_name(bench, node), study_sample_name(study, sample));
    if (result)
        text_addf(out, result->probabilities ? "%s,%s on" : "%s%s",
                  value_name(result->profile[node]),
                  chance_text(look_of(study, result, sample, node).chance).text);
    else
        text_add(out, *map->failure.message ? map->failure.message : "not worked out yet");
    if (map->samples.chosen_count || map->nodes.chosen_count)
        text_addf(out, ". Keys act on %d sample%s and %d node%s", MAX(map->samples.chosen_count, 1),
                  plural(MAX(map->samples.chosen_count, 1)), MAX(map->nodes.chosen_count, 1),
                  plural(MAX(map->nodes.chosen_count, 1)));
}

static void explain_groups(const struct workbench *bench, int node, struct side_pane *side)
{
    const struct groups *groups = &bench->groups;
    struct contrast contrast = groups_contrast(groups, &bench->study, node);
    struct text text = {0};
    for (int group = 0; group < groups->names.count; group++)
        text_addf(&text, "%s%c is %s (%d):%s on",
                  group == 0       ? ""
                  : side->is_below ? "; "
                                   : "\n",
                  group_letter(group), groups->names.items[group], groups->sizes[group],
                  chance_text(contrast.means[group]).text);
    side_text(side, ROLE_PLAIN, "%s", text.data);
    text_free(&text);
}

void heatmap_explain(const struct screen *screen, const struct workbench *bench,
                     struct side_pane *side)
{
    struct text text = {0};
    describe_cell(screen, bench, &text);
    side_text(side, ROLE_PLAIN, "%s", text.data);
    const struct heatmap *map = screen->state;
    if (bench->groups.title)
        explain_groups(bench, map->nodes.order[screen->list.cursor], side);
    side_text(side, ROLE_FAINT, LEGEND);
    int constant = node_count(bench) - map->nodes.count;
    if (constant > 0)
        side_text(side, ROLE_FAINT,
                  "%d node%s the same in every sample, and left out; , shows all.", constant,
                  constant == 1 ? " is" : "s are");
    text_free(&text);
}

void heatmap_draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    struct heatmap *map = screen->state;
    map->left = MIN(name_column(bench, pane), 14) + 2;
    map->columns_shown = MIN(pane.width - map->left - 3, map->samples.count);
    map->first_column = CLAMP(map->first_column, map->column - map->columns_shown + 1, map->column);
    map->first_column = CLAMP(map->first_column, 0, map->samples.count - map->columns_shown);
    text_addf(&screen->caption, "%d-%d of %d, ", map->first_column + 1,
              map->first_column + map->columns_shown, map->samples.count);
    text_add(&screen->caption, !map->is_ordered || map->in_file_order ? "as in the file"
                               : bench->groups.title                  ? "by difference"
                                                                      : "by likeness");
    draw_column_heads(map, bench, pane);
    list_draw(screen, bench,
              pane_part(pane, 0, bench->groups.title ? 3 : 2, pane.width, pane.height), NULL,
              paint);
}
