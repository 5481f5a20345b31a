/* The cohort at a glance: nodes by samples, ordered by likeness. Many can be chosen, and then
 * pinned, marked or written at once. */
#include <string.h>

#include "base/memory.h"
#include "draw/picture/seriation.h"
#include "session/edits.h"
#include "session/results.h"
#include "tui/change.h"
#include "tui/curating.h"
#include "tui/moving.h"
#include "tui/stepping.h"
#include "tui/views/export.h"
#include "tui/views/heatmap_state.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

static void free_axis(struct heatmap_axis *axis)
{
    free(axis->order);
    free(axis->chosen);
}

static int *count_up(int count)
{
    int *numbers = NEW(int, count);
    for (int i = 0; i < count; i++)
        numbers[i] = i;
    return numbers;
}

static void reset_axis(struct heatmap_axis *axis, int count)
{
    free_axis(axis);
    *axis = (struct heatmap_axis){count, count_up(count), .chosen = NEW(bool, count)};
}

static int node_at(const struct screen *screen, int row)
{
    return ((const struct heatmap *)screen->state)->nodes.order[row];
}

static int sample_at(const struct screen *screen, int row)
{
    (void)row;
    const struct heatmap *map = screen->state;
    return map->samples.order[map->column];
}

/* The order outlives a change, so that nothing moves under the user's hand. */
static void build(struct screen *screen, struct workbench *bench)
{
    struct heatmap *map = screen->state;
    if (map->samples.count != study_sample_count(&bench->study)) {
        reset_axis(&map->samples, study_sample_count(&bench->study));
        reset_axis(&map->nodes, node_count(bench));
        map->column = bench->solution.sample;
        screen->list.cursor = bench->place.selected;
        map->is_ordered = false;
    }
    *map->failure.message = '\0';
    screen->list.count = map->nodes.count;
}

static void enter(struct screen *screen)
{
    ((struct heatmap *)screen->state)->samples.count = 0;
}

static void close_heatmap(struct screen *screen)
{
    struct heatmap *map = screen->state;
    free_axis(&map->samples);
    free_axis(&map->nodes);
}

/* Takes over the order. The cursor keeps to what it was on, if that still has a place. */
static void reorder(struct heatmap_axis *axis, int *order, int count, int *cursor)
{
    int shown = axis->order[*cursor];
    free(axis->order);
    axis->order = order;
    axis->count = count;
    *cursor = axis->last_chosen = axis->chosen_count = 0;
    for (int place = 0; place < count; place++) {
        axis->chosen_count += axis->chosen[order[place]];
        if (order[place] == shown)
            *cursor = axis->last_chosen = place;
    }
}

/* Both orders start as in the files. */
static bool order_alike(const struct study *study, int *samples, int *nodes, int node_count,
                        struct progress *progress)
{
    int sample_count = study_sample_count(study), *places = NEW(int, node_count);
    float *cells = NEW(float, (ptrdiff_t)sample_count *node_count);
    bool goes_on = true;
    for (int sample = 0; goes_on && sample < sample_count; sample++) {
        for (int i = 0; i < node_count; i++)
            cells[(ptrdiff_t)sample * node_count + i] =
                (float)result_chance(results_get(study, sample), nodes[i]);
        goes_on = progress_report(progress, "ordering", 0);
    }
    goes_on =
        goes_on && order_by_likeness(cells, sample_count, node_count, samples, places, progress);
    for (int i = 0; i < node_count; i++)
        places[i] = nodes[places[i]];
    memcpy(nodes, places, (size_t)node_count * sizeof *nodes);
    free(places);
    free(cells);
    return goes_on;
}

static void put_in_order(struct screen *screen, const struct workbench *bench,
                         struct progress *progress)
{
    struct heatmap *map = screen->state;
    const struct study *study = &bench->study;
    int sample_count = map->samples.count, rows = node_count(bench);
    int *samples = count_up(sample_count), *nodes = count_up(rows);
    if (!map->in_file_order)
        rows = results_keep_varying(study, samples, sample_count, nodes, rows);
    map->is_ordered =
        map->in_file_order ||
        (order_alike(study, samples, nodes, rows, progress) &&
         (!bench->groups.title || groups_rank_nodes(&bench->groups, study, nodes, rows, progress)));
    if (!map->is_ordered) {
        free(samples);
        free(nodes);
        return;
    }
    groups_sort(&bench->groups, samples, sample_count);
    reorder(&map->samples, samples, sample_count, &map->column);
    reorder(&map->nodes, nodes, rows, &screen->list.cursor);
    screen->list.count = rows;
    if (bench->groups.title && !map->in_file_order)
        screen->list.cursor = 0;
}

static void work(struct screen *screen, struct workbench *bench, struct progress *progress)
{
    struct heatmap *map = screen->state;
    int first = map->samples.order[map->first_column];
    if (results_fill(&bench->study, first, progress, &map->failure) && !map->is_ordered)
        put_in_order(screen, bench, progress);
}

static void move_across(const struct action_call *call)
{
    struct heatmap *map = call->screen->state;
    map->column = CLAMP(map->column + call->argument, 0, map->samples.count - 1);
}

static void page_across(const struct action_call *call)
{
    struct heatmap *map = call->screen->state;
    int step = call->argument * MAX(map->columns_shown - 1, 1);
    map->first_column += step;
    map->column = CLAMP(map->column + step, 0, map->samples.count - 1);
    map->first_column = CLAMP(map->first_column, 0, map->column);
}

static void click(struct screen *screen, struct workbench *bench, int x, int y)
{
    (void)bench;
    struct heatmap *map = screen->state;
    screen->list.cursor = MIN(screen->list.top + y, screen->list.count - 1);
    if (x - 2 >= map->left)
        map->column = MIN(map->first_column + x - 2 - map->left, map->samples.count - 1);
}

static void set_chosen(struct heatmap_axis *axis, int place, bool is_chosen)
{
    bool *chosen = &axis->chosen[axis->order[place]];
    axis->chosen_count += is_chosen - *chosen;
    *chosen = is_chosen;
}

static void toggle(struct heatmap_axis *axis, int *cursor)
{
    set_chosen(axis, *cursor, !axis->chosen[axis->order[*cursor]]);
    axis->last_chosen = *cursor;
    *cursor = MIN(*cursor + 1, axis->count - 1);
}

static void choose_sample(const struct action_call *call)
{
    struct heatmap *map = call->screen->state;
    toggle(&map->samples, &map->column);
}

static void choose_node(const struct action_call *call)
{
    toggle(&((struct heatmap *)call->screen->state)->nodes, &call->screen->list.cursor);
}

static void choose_span(const struct action_call *call)
{
    struct heatmap *map = call->screen->state;
    int from = map->samples.chosen_count ? map->samples.last_chosen : 0;
    for (int place = MIN(from, map->column); place <= MAX(from, map->column); place++)
        set_chosen(&map->samples, place, true);
}

static void choose_alike(const struct action_call *call)
{
    struct heatmap *map = call->screen->state;
    const struct study *study = &call->bench->study;
    if (study->cache.known_count < map->samples.count) {
        ui_say(call->ui, "not every sample has been worked out yet");
        return;
    }
    value_t value = results_get(study, call->sample)->profile[call->node];
    for (int place = 0; place < map->samples.count; place++)
        set_chosen(&map->samples, place,
                   results_get(study, map->samples.order[place])->profile[call->node] == value);
}

static void choose_none_or_go_back(const struct action_call *call)
{
    struct heatmap *map = call->screen->state;
    if (map->samples.chosen_count + map->nodes.chosen_count == 0) {
        go_back(call);
        return;
    }
    for (int place = 0; place < map->samples.count; place++)
        set_chosen(&map->samples, place, false);
    for (int place = 0; place < map->nodes.count; place++)
        set_chosen(&map->nodes, place, false);
}

/* Those chosen, in the screen's order, or else the one under the cursor. */
static int *list_chosen(const struct heatmap_axis *axis, int under_cursor, int *count)
{
    int *items = NEW(int, axis->chosen_count + 1);
    *count = 0;
    for (int place = 0; place < axis->count; place++)
        if (axis->chosen[axis->order[place]])
            items[(*count)++] = axis->order[place];
    if (*count == 0)
        items[(*count)++] = under_cursor;
    return items;
}

static struct excerpt chosen_cells(const struct action_call *call)
{
    const struct heatmap *map = call->screen->state;
    struct excerpt cells = {0};
    cells.samples = list_chosen(&map->samples, call->sample, &cells.sample_count);
    cells.nodes = list_chosen(&map->nodes, call->node, &cells.node_count);
    return cells;
}

/* All take the value that comes next for the first. The argument is the kind of decision. */
static void fix_chosen(const struct action_call *call)
{
    const struct study *study = &call->bench->study;
    enum decision_kind kind = (enum decision_kind)call->argument;
    struct excerpt cells = chosen_cells(call);
    const struct decision *first = study_decision(study, kind, cells.samples[0], cells.nodes[0]);
    value_t of_cohort = (kind == DECISION_PIN ? study->pins : study->forced)[cells.nodes[0]];
    value_t value = value_after(first ? (value_t)first->value : of_cohort);
    struct patch patch = {0};
    if ((long)cells.sample_count * cells.node_count > MOST_PINS_AT_ONCE) {
        ui_warn(call->ui,
                "that is more than %d at once; choose fewer, or pin a node in every sample with P",
                MOST_PINS_AT_ONCE);
    } else {
        for (int i = 0; i < cells.sample_count; i++)
            for (int j = 0; j < cells.node_count; j++)
                edit_fixed(&patch, study, kind, cells.samples[i], cells.nodes[j], value, NULL);
        change_commit(call->ui, &patch, "%s %d node%s in %d sample%s to %s",
                      kind == DECISION_PIN ? "pin" : "force", cells.node_count,
                      plural(cells.node_count), cells.sample_count, plural(cells.sample_count),
                      value == NA ? "nothing" : value_name(value));
    }
    free(cells.samples);
    free(cells.nodes);
}

static void mark_chosen(const struct action_call *call)
{
    const struct study *study = &call->bench->study;
    int count, *samples = list_chosen(&((struct heatmap *)call->screen->state)->samples,
                                      call->sample, &count);
    enum mark mark = mark_after(study_mark(study, samples[0]));
    struct patch patch = {0};
    for (int i = 0; i < count; i++)
        edit_mark(&patch, study, samples[i], mark);
    change_commit(call->ui, &patch, "mark %d sample%s as %s", count, plural(count),
                  mark_name((int)mark));
    free(samples);
}

/* Along an axis where nothing is chosen, it takes everything. */
static void write_chosen(const struct action_call *call)
{
    const struct heatmap *map = call->screen->state;
    struct excerpt cells = chosen_cells(call);
    if (map->samples.chosen_count == 0) {
        free(cells.samples);
        cells.samples = COPY(int, map->samples.order, cells.sample_count = map->samples.count);
    }
    if (map->nodes.chosen_count == 0) {
        free(cells.nodes);
        cells.nodes = NULL;
    }
    export_excerpt(call->ui, cells);
}

static void switch_order(const struct action_call *call)
{
    struct heatmap *map = call->screen->state;
    screen_outdate(call->screen);
    map->in_file_order = !map->in_file_order;
    map->is_ordered = false;
}

static void group(const struct action_call *call)
{
    const struct heatmap_axis *samples = &((const struct heatmap *)call->screen->state)->samples;
    if (samples->chosen_count == 0) {
        ask_grouping(call);
        return;
    }
    ui_reenter(call->ui);
    groups_by_hand(&call->bench->groups, samples->chosen, study_sample_count(&call->bench->study));
}

static void choose(const struct action_call *call)
{
    ui_show_tab(call->ui, TAB_SAMPLE);
    workbench_show_sample(call->bench, call->sample);
    show_end(call->ui, call->node);
}

/* clang-format off */
static const struct action actions[] = {
    {{PRESS_LEFT, 'h'}, NULL, "the sample to the left", move_across, .argument = -1},
    {{PRESS_RIGHT, 'l'}, NULL, "the sample to the right", move_across, .argument = 1},
    {{'{'}, NULL, "a page to the left", page_across, .argument = -1},
    {{'}'}, NULL, "a page to the right", page_across, .argument = 1},
    {{' '}, "sample", "choose the sample, or no longer", .run = choose_sample},
    {{'G'}, "group", "group by a clinical column, or by what is chosen", .run = group},
    {{'*'}, "node", "choose the node, or no longer", .run = choose_node},
    {{'V'}, NULL, "choose the samples from the last one chosen to here", .run = choose_span},
    {{'~'}, NULL, "choose the samples that have this value of this node", .run = choose_alike},
    {{PRESS_ESCAPE}, NULL, "choose nothing, or go back", .run = choose_none_or_go_back},
    {{'p'}, "pin", "pin the chosen nodes in the chosen samples", fix_chosen, .argument = DECISION_PIN},
    {{'f'}, "mark", "mark the chosen samples", .run = mark_chosen},
    {{'w'}, "write", "write what is chosen to a file", .run = write_chosen},
    {{','}, "sort", "order by likeness, or as in the files with the constant nodes", .run = switch_order},
    {{'#'}, "force", "force them", fix_chosen, .argument = DECISION_FORCE},
    {.help = NULL},
};
/* clang-format on */

const struct view heatmap_view = {
    .title = "Heatmap",
    .tab = TAB_COHORT,
    .label = "heatmap",
    .pane_rows = 3,
    .state_size = sizeof(struct heatmap),
    .opener_section = "Curating",
    .opener = {{'H'}, .help = "the cohort as a heatmap: pin, mark or write many at once"},
    .section = "In the heatmap",
    .actions = actions,
    .enter = enter,
    .build = build,
    .work = work,
    .close = close_heatmap,
    .draw = heatmap_draw,
    .explain = heatmap_explain,
    .choose = choose,
    .click = click,
    .node_at = node_at,
    .sample_at = sample_at};
