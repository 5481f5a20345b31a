/* A slot for each file, under what looks wrong and what --auto would choose. The pane says what was
 * read, matched and assumed. The state is the choices that are on offer. */

#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "session/automatic.h"
#include "tui/change.h"
#include "tui/loading.h"
#include "tui/saving.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

#define MOST_FILES 8
#define NAMED_IN_PANE 12
#define LABEL_WIDTH 12

enum { ROW_CHECK = FILE_KINDS, ROW_REMARKS };

static const struct slot {
    int kind;
    const char *label;
} slots[] = {
    {ROW_CHECK, "Check"},         {ROW_REMARKS, "Remarks"},
    {INPUT_MODEL, "Model"},       {INPUT_EXPRESSION, "Expression"},
    {INPUT_CLINICAL, "Clinical"}, {FILE_MUTATIONS, "Mutations"},
    {INPUT_BASELINE, "Baseline"}, {INPUT_MAP, "Map"},
    {INPUT_GENES, "Gene ids"},    {INPUT_ACTIVITIES, "Activities"},
    {FILE_PINS, "Pins"},          {FILE_REFERENCE, "Reference"},
};

/* Adds "count what: a, b, c" if there are any, and frees the names. */
static void add_names(struct strings *items, const char *what, struct strings *names)
{
    struct text text = {0};
    strings_join(names, NAMED_IN_PANE, &text);
    if (names->count > 0)
        strings_addf(items, "%d %s: %s", names->count, what, text.data);
    text_free(&text);
    strings_free(names);
}

static void list_matched(const struct study *study, struct strings *items)
{
    for (int kind = MATCH_MAP; kind <= MATCH_SCORE + 1; kind++) {
        enum match_kind wanted = kind > MATCH_SCORE ? MATCH_NONE : (enum match_kind)kind;
        struct strings names = {0};
        for (int node = 0; node < study->model->node_count; node++)
            if (study->expression->matches[node].kind == wanted)
                strings_add(&names, study->model->nodes[node].name);
        char *what = wanted == MATCH_NONE ? xstrdup("left unmeasured")
                                          : string_format("by %s", match_kind_name(wanted));
        add_names(items, what, &names);
        free(what);
    }
}

static void list_switched(const struct workbench *bench, struct strings *items)
{
    struct strings switched = {0};
    for (int node = 0; node < node_count(bench); node++)
        if (cohort_basis(bench->study.cohort, node) == BASIS_SWITCHED)
            strings_add(&switched, node_name(bench, node));
    add_names(items, "whose mRNA is left out (i under M overrules that)", &switched);
}

static void list_forced(const struct workbench *bench, struct strings *items)
{
    struct strings forced = {0};
    for (int node = 0; node < node_count(bench); node++)
        if (bench->solution.forced[node] != NA)
            strings_addf(&forced, "%s=%d", node_name(bench, node), bench->solution.forced[node]);
    add_names(items, "forced", &forced);
}

static void list_variants(const struct workbench *bench, struct strings *items)
{
    const struct study *study = &bench->study;
    struct decision_range span = study_decisions_of(study, bench->solution.sample);
    for (int i = span.first; i < span.end; i++) {
        const struct decision *decision = &study->session.decisions[i];
        if (decision->kind == DECISION_VARIANT && study->bindings[i].applies &&
            bench->solution.forced[study->bindings[i].node] == NA)
            strings_addf(items, "%s: %s", decision->node,
                         decision->note ? decision->note : "a variant");
    }
}

/* Nothing, if the choices are taken already. */
static void list_choices(const struct study *study, struct strings *items)
{
    struct patch patch = {0};
    struct error error;
    automatic_matching(study, NULL, &patch, items);
    if (!automatic_analysis(study, NULL, &patch, items, &error))
        strings_add(items, error.message);
    else if (patch.count == 0 &&
             settings_equal(patch.settings, &study->session.settings, ALL_GROUPS))
        strings_free(items);
    patch_free(&patch);
}

static void build(struct screen *screen, struct workbench *bench)
{
    (void)bench;
    screen->list.count = COUNT_OF(slots);
}

static void work(struct screen *screen, struct workbench *bench, struct progress *progress)
{
    if (progress_report(progress, "checking", 0))
        list_choices(&bench->study, screen->state);
}

static void release(struct screen *screen)
{
    strings_free(screen->state);
}

static int count_decisions(const struct session *session, enum decision_kind a,
                           enum decision_kind b)
{
    int count = 0;
    for (int i = 0; i < session->decision_count; i++)
        count += session->decisions[i].kind == a || session->decisions[i].kind == b;
    return count;
}

static const char *path_in(const struct workbench *bench, int kind)
{
    if (kind == FILE_REFERENCE)
        return bench->reference ? bench->reference->path : NULL;
    return kind < INPUT_KINDS ? inputs_path(&bench->study.session.inputs, (enum input_kind)kind)
                              : NULL;
}

/* Appends nothing for an empty slot. */
static void summarize(const struct screen *screen, int kind, struct text *out)
{
    const struct workbench *bench = screen->bench;
    const struct session *session = &bench->study.session;
    struct strings warnings = {0};
    int count = 0;
    if (kind == ROW_CHECK) {
        count = bench->notices.count + bench->doubts.count;
        text_addf(out, "%d warning%s%s", count, plural(count),
                  ((const struct strings *)screen->state)->count ? ", and advice" : "");
    } else if (kind == ROW_REMARKS) {
        study_warnings(&bench->study, &warnings);
        text_addf(out, "%d", warnings.count);
    } else if (kind == FILE_MUTATIONS) {
        if ((count = count_decisions(session, DECISION_FORCE, DECISION_VARIANT)))
            text_addf(out, "%d forces or variants", count);
    } else if (kind == FILE_PINS) {
        if ((count = count_decisions(session, DECISION_PIN, DECISION_COHORT_PIN)))
            text_addf(out, "%d pin%s", count, plural(count));
    } else if (path_in(bench, kind)) {
        char *title = path_title(path_in(bench, kind));
        text_add(out, title);
        free(title);
    }
    strings_free(&warnings);
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int row)
{
    struct text summary = {0};
    summarize(screen, slots[row].kind, &summary);
    bool warns = slots[row].kind == ROW_CHECK && bench->notices.count + bench->doubts.count > 0;
    draw_text(line, 0, 0, ROLE_PLAIN, slots[row].label);
    draw_fitted(line, LABEL_WIDTH, 0, line.width - LABEL_WIDTH,
                warns            ? ROLE_WARNING
                : summary.length ? ROLE_PLAIN
                                 : ROLE_FAINT,
                summary.length ? summary.data : "none");
    text_free(&summary);
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    list_draw(screen, bench, pane, NULL, paint);
}

static void explain_check(const struct screen *screen, const struct workbench *bench,
                          struct side_pane *side)
{
    struct strings items = {0};
    strings_extend(&items, &bench->notices);
    strings_extend(&items, &bench->doubts);
    if (items.count == 0)
        side_text(side, ROLE_PLAIN, "Nothing looks wrong.");
    side_section(side, "Looks wrong", &items);
    strings_extend(&items, screen->state);
    side_section(side, "For real data, A accepts (as --auto)", &items);
    strings_extend(&items, &bench->choices);
    side_section(side, "What --auto chose", &items);
}

static void explain_model(const struct workbench *bench, struct side_pane *side)
{
    const struct model *model = bench->study.model;
    struct strings items = {0};
    side_text(side, ROLE_PLAIN, "%s: %d node%s, %d edge%s", model->title, model->node_count,
              plural(model->node_count), model->graph->edge_count,
              plural(model->graph->edge_count));
    for (int i = 0; i < model->contradiction_count; i++) {
        const struct contradiction *edge = &model->contradictions[i];
        strings_addf(&items, "%s %s %s, though declared %s", node_name(bench, edge->source),
                     arrow_of(edge->derived), node_name(bench, edge->target),
                     sign_name(edge->declared));
    }
    side_section(side, "Signs that follow the rule", &items);
}

static void explain_expression(const struct workbench *bench, struct side_pane *side)
{
    const struct expression *expression = bench->study.expression;
    struct strings items = {0}, samples = {0};
    strings_extend(&samples, &expression->samples);
    add_names(&items, samples.count == 1 ? "sample" : "samples", &samples);
    side_section(side, "Read", &items);
    list_matched(&bench->study, &items);
    list_switched(bench, &items);
    side_section(side, "Matched (M corrects it)", &items);
    strings_extend(&items, &expression->guesses);
    side_section(side, "Guessed (o overrides it)", &items);
}

static void explain_clinical(const struct workbench *bench, struct side_pane *side)
{
    const struct study *study = &bench->study;
    struct strings items = {0};
    const char *summary = study->measurements.clinical->warnings.items[0];
    const char *path = path_in(bench, INPUT_CLINICAL); /* which the pane has just shown */
    if (starts_with(summary, path) && starts_with(summary + strlen(path), ": "))
        summary += strlen(path) + strlen(": ");
    side_text(side, ROLE_PLAIN, "%s", summary);
    for (int node = 0; node < node_count(bench); node++)
        if (study->records[node])
            strings_addf(&items, "%s beside %s", study->records[node]->heading,
                         node_name(bench, node));
    if (items.count == 0)
        strings_add(&items, "no column stands beside a node");
    side_section(side, "Paired (@ under M corrects it)", &items);
}

static void explain_files(const struct workbench *bench, int kind, struct side_pane *side)
{
    const struct inputs *inputs = &bench->study.session.inputs;
    for (int i = 0, listed = 0; i < inputs->count; i++)
        if ((int)inputs->files[i].kind == kind && (listed++ < MOST_FILES || side->is_whole))
            side_text(side, ROLE_FAINT, "%s", inputs->files[i].path);
    if (!path_in(bench, kind))
        side_text(side, ROLE_PLAIN, "Enter loads %s.", file_purpose(kind));
    else if (kind == INPUT_MODEL)
        explain_model(bench, side);
    else if (kind == INPUT_EXPRESSION)
        explain_expression(bench, side);
    else if (kind == INPUT_CLINICAL)
        explain_clinical(bench, side);
    else if (kind == INPUT_BASELINE)
        side_text(side, ROLE_PLAIN, "%d samples",
                  bench->study.measurements.baseline->samples.count);
}

static void explain(const struct screen *screen, const struct workbench *bench,
                    struct side_pane *side)
{
    int kind = slots[screen->list.cursor].kind;
    struct strings items = {0};
    if (kind == ROW_CHECK) {
        explain_check(screen, bench, side);
    } else if (kind == ROW_REMARKS) {
        study_warnings(&bench->study, &items);
        side_section(side, "Remarks on the files", &items);
    } else {
        explain_files(bench, kind, side);
    }
    if (kind == FILE_MUTATIONS) {
        list_forced(bench, &items);
        side_section(side, "In this sample", &items);
        list_variants(bench, &items);
        side_section(side, "Of unknown effect (# forces a node)", &items);
    }
}

static void take_choices(const struct action_call *call)
{
    const struct study *study = &call->bench->study;
    struct patch patch = {0};
    struct strings choices = {0};
    struct error error;
    automatic_matching(study, NULL, &patch, &choices);
    bool ok = change_preview(call->ui, &patch);
    if (ok && !(ok = automatic_analysis(study, NULL, &patch, &choices, &error)))
        ui_warn(call->ui, "%s", error.message);
    if (ok && change_extend(call->ui, &patch)) {
        ui_say(call->ui, "the choices of --auto are taken already");
        change_keep(call->ui, "take the choices of --auto");
        SWAP(struct strings, call->bench->choices, choices);
    } else {
        change_abandon(call->ui);
    }
    patch_free(&patch);
    strings_free(&choices);
}

static bool offers_choices(const struct action_call *call)
{
    return ((const struct strings *)call->screen->state)->count > 0;
}

/* Decisions go by the model's names, so another model is another study. */
static void choose(const struct action_call *call)
{
    int kind = slots[call->screen->list.cursor].kind;
    if (kind >= FILE_KINDS)
        full_pane_view.opener.run(call);
    else if (kind == INPUT_MODEL)
        close_study(call);
    else
        pick_file(call->ui, kind);
}

static bool can_be_removed(const struct action_call *call)
{
    int kind = slots[call->screen->list.cursor].kind;
    return kind > INPUT_EXPRESSION && kind < INPUT_KINDS && path_in(call->bench, kind);
}

static void remove_file(const struct action_call *call)
{
    const struct slot *slot = &slots[call->screen->list.cursor];
    struct patch patch = {0};
    if (!can_be_removed(call)) {
        ui_say(call->ui, "there is no file to do without here; D lists the decisions");
        return;
    }
    inputs_remove(patch_inputs(&patch, &call->bench->study.session), (enum input_kind)slot->kind);
    change_commit(call->ui, &patch, "do without %s", path_in(call->bench, slot->kind));
}

static const struct action actions[] = {
    {{'A'}, "accept", "accept the choices of --auto", take_choices, .is_apt = offers_choices},
    {{'X'}, "remove", "do without the row's file", remove_file, .is_apt = can_be_removed},
    {.help = NULL},
};

const struct view files_view = {
    .title = "Check",
    .tab = TAB_DATA,
    .label = "files",
    .state_size = sizeof(struct strings),
    .pane_place = PANE_HALF,
    .opener_section = "Curating",
    .opener = {{'I'}, .help = "Data: load files, and check what was read and assumed"},
    .section = "Among the files",
    .actions = actions,
    .enter_hint = "open",
    .hinted = "u",
    .enter = list_rewind,
    .build = build,
    .work = work,
    .release = release,
    .draw = draw,
    .explain = explain,
    .choose = choose};
