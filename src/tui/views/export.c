#include "tui/views/export.h"

#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "export/convert.h"
#include "export/export.h"
#include "tui/change.h"
#include "tui/destination.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

/* An item is a writer's number times this, plus the offer's; or -1 less a model writer's. */
#define OFFERS COUNT_OF(writers[0]->offers)

#define EDITS_LISTED 12

static const struct export_option *offer_of(int item)
{
    return &writers[item / OFFERS]->offers[item % OFFERS];
}

static int count_model_writers(void)
{
    int count = 0;
    while (model_writer_name(count))
        count++;
    return count;
}

static bool is_offered(const struct excerpt *excerpt, int item)
{
    const struct export_option *offer = offer_of(item);
    if (!offer->description || !excerpt->samples)
        return offer->description != NULL;
    return offer->reach == OF_COHORT ||
           (excerpt->nodes && offer->reach == OF_SAMPLE && writers[item / OFFERS]->takes_nodes);
}

static int item_at(const struct screen *screen, int row)
{
    return ((const int *)screen->items)[row];
}

/* Capitals are for the cohort, and digits for the model. */
static int key_of(int item)
{
    return item < 0 ? '0' - item : offer_of(item)->key;
}

/* The cursor starts at the last choice or, before there is one, at a model that has been edited. */
static void build(struct screen *screen, struct workbench *bench)
{
    const struct excerpt *excerpt = screen->state;
    int *items = screen->items = NEW(int, WRITER_COUNT *OFFERS + count_model_writers());
    for (int item = 0; item < WRITER_COUNT * OFFERS; item++)
        if (is_offered(excerpt, item))
            items[screen->list.count++] = item;
    for (int writer = 0; !excerpt->samples && model_writer_name(writer); writer++)
        items[screen->list.count++] = -1 - writer;
    int wanted = bench->last_export                ? bench->last_export
                 : bench->study.model->edits.count ? '1'
                                                   : 0;
    for (int row = 0; screen->list.cursor == 0 && row < screen->list.count; row++)
        if (key_of(items[row]) == wanted)
            screen->list.cursor = row;
}

static void paint(const struct screen *screen, const struct workbench *bench, struct pane line,
                  int row)
{
    (void)bench;
    int item = item_at(screen, row), x = draw_key(line, 0, key_of(item)) + 1;
    const char *many =
        ((const struct excerpt *)screen->state)->samples ? "the chosen" : "all samples";
    if (item < 0)
        x = draw_textf(line, x, 0, ROLE_PLAIN, "%-13s %-11s ", model_writer_name(-1 - item),
                       "the model");
    else
        x = draw_textf(line, x, 0, ROLE_PLAIN, "%-13s %-11s ", writer_name(item / OFFERS),
                       offer_of(item)->reach == OF_COHORT ? many : "this sample");
    draw_fitted(line, x, 0, line.width - x, ROLE_FAINT,
                item < 0 ? model_writer_description(-1 - item) : offer_of(item)->description);
}

/* Appends those of the whole cohort, and returns how many there are. */
static int list_forces(const struct study *study, struct text *out)
{
    int count = 0;
    for (int node = 0; node < study->model->node_count; node++)
        if (study->forced[node] != NA)
            text_addf(out, "%s%s=%s", count++ ? ", " : "", study->model->nodes[node].name,
                      value_name(study->forced[node]));
    return count;
}

static void explain(const struct screen *screen, const struct workbench *bench,
                    struct side_pane *side)
{
    const struct strings *edits = &bench->study.model->edits;
    struct text text = {0};
    const struct settings *settings = &bench->study.session.settings;
    bool is_of_results = item_at(screen, screen->list.cursor) >= 0;
    if (is_of_results && settings->method == METHOD_BELIEF && settings->fit.sure > 0.5) {
        text_addf(&text, "Calls less likely than %g are written as NA; %% writes them all.",
                  settings->fit.sure);
    } else if (is_of_results && settings->method == METHOD_BELIEF) {
        text_addf(&text,
                  "Even a call that is barely likelier than not is written as 0 or 1; %% writes NA "
                  "for those below %g.",
                  SURE_CHANCE);
    } else if (is_of_results) {
        text_add(&text, "All but a picture hold the final profiles, wherever you are in the steps. "
                        "To keep your decisions, save the session instead: Esc, then W.");
    } else {
        text_addf(&text, "The model with %d edit%s%s", edits->count, plural(edits->count),
                  edits->count ? ": " : "");
        strings_join(edits, EDITS_LISTED, &text);
        struct text forces = {0};
        if (list_forces(&bench->study, &forces))
            text_addf(&text, "\nForced in the whole cohort, and written only if you say so: %s",
                      forces.data);
        text_free(&forces);
    }
    side_text(side, ROLE_PLAIN, "%s", text.data);
    text_free(&text);
}

static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    list_draw(screen, bench, pane, NULL, paint);
}

static void write_offer(struct ui *ui, const char *path, int item);

/* It is suggested under the same name, with its own ending. */
static void ask_for_companion(struct ui *ui, const char *path, int writer)
{
    if (!writers[writer]->companion)
        return;
    int item = writer_find(writers[writer]->companion) * OFFERS;
    const char *ending = strrchr(path_name(path), '.');
    int length = ending ? (int)(ending - path) : (int)strlen(path);
    char *suggestion = string_format("%.*s%s", length, path, strrchr(offer_of(item)->suffix, '.'));
    ask_destination(ui, "the file that goes with it", suggestion,
                    (struct destination){write_offer, .argument = item});
    free(suggestion);
}

/* The caller frees its samples and nodes. */
static struct excerpt excerpt_for(const struct workbench *bench, const struct excerpt *chosen,
                                  enum export_scope reach)
{
    struct excerpt excerpt = {.sample_count =
                                  reach == OF_COHORT ? study_sample_count(&bench->study) : 1};
    bool takes_chosen = chosen && chosen->samples && reach == OF_COHORT;
    if (takes_chosen)
        excerpt.sample_count = chosen->sample_count;
    excerpt.samples = NEW(int, excerpt.sample_count);
    for (int i = 0; i < excerpt.sample_count; i++)
        excerpt.samples[i] = takes_chosen         ? chosen->samples[i]
                             : reach == OF_COHORT ? i
                                                  : bench->solution.sample;
    if (chosen && chosen->nodes)
        excerpt.nodes = COPY(int, chosen->nodes, excerpt.node_count = chosen->node_count);
    if (reach != OF_NEIGHBOURHOOD)
        return excerpt;
    bool *is_near = NEW(bool, node_count(bench));
    graph_flag_neighbourhood(bench->solution.graph, bench->place.selected, is_near);
    excerpt.nodes = NEW(int, node_count(bench));
    for (int node = 0; node < node_count(bench); node++)
        if (is_near[node])
            excerpt.nodes[excerpt.node_count++] = node;
    free(is_near);
    return excerpt;
}

static void write_offer(struct ui *ui, const char *path, int item)
{
    struct study *study = &ui->bench->study;
    bool takes_all = offer_of(item)->reach == OF_COHORT,
         is_listed = ui_top(ui)->view == &export_view;
    struct excerpt excerpt =
        excerpt_for(ui->bench, is_listed ? ui_top(ui)->state : NULL, offer_of(item)->reach);
    struct export_request request = {item / OFFERS,
                                     excerpt.samples,
                                     excerpt.sample_count,
                                     path,
                                     .nodes = excerpt.nodes,
                                     .node_count = excerpt.node_count,
                                     .groups = ui->bench->groups.title ? &ui->bench->groups : NULL};
    struct stage_of_run stage = workbench_stage(ui->bench);
    const struct cursor *cursor = &ui->bench->place.cursor;
    char title[80];
    snprintf(title, sizeof title, "step %d of %d, %s", cursor->step, cursor->steps.count - 1,
             cursor->step ? phase_name(cursor_step(cursor)->phase) : "the start");
    if (!takes_all && !stage.at_end) {
        request.stage = &stage;
        request.stage_title = title;
    }
    struct strings changed = {0}, notes = {0};
    struct error error;
    if (writers[request.writer]->reads_inputs)
        inputs_check(&study->session.inputs, &ui->progress, &changed);
    if (!export_samples(study, &request, &ui->progress, &notes, &error)) {
        ui_warn(ui, "%s", error.message);
    } else if (changed.count) {
        ui_warn(ui, "wrote %s, but %s", path, changed.items[0]);
    } else {
        if (is_listed)
            ui_pop(ui);
        ui_say(ui, "wrote %s", path);
        for (int i = 0; i < notes.count; i++)
            text_addf(&ui->message, "; %s", notes.items[i]);
        ask_for_companion(ui, path, request.writer);
    }
    strings_free(&changed);
    strings_free(&notes);
    free(excerpt.samples);
    free(excerpt.nodes);
}

/* `choice` is twice the writer's position, plus 1 with the forces. */
static void write_model(struct ui *ui, const char *path, int choice)
{
    struct strings notes = {0};
    struct error error;
    if (convert_model(&ui->bench->study, choice / 2, choice % 2, path, &notes, &error)) {
        ui_pop(ui);
        ui_say(ui, "wrote %s", path);
        int edits = ui->bench->study.model->edits.count;
        if (edits > 0)
            text_addf(&ui->message, ", with %d edit%s", edits, plural(edits));
        struct text forces = {0};
        int count = list_forces(&ui->bench->study, &forces);
        if (count > 0)
            text_addf(&ui->message, ", %s %d force%s",
                      choice % 2 ? "and as rules its" : "without its", count, plural(count));
        text_free(&forces);
        for (int i = 0; i < notes.count; i++)
            if (!starts_with(notes.items[i], "edit ")) /* The list showed those. */
                text_addf(&ui->message, "; %s", notes.items[i]);
    } else {
        ui_warn(ui, "%s", error.message);
    }
    strings_free(&notes);
}

static void ask_for_model(struct ui *ui, int writer, bool with_forces)
{
    const struct model *model = ui->bench->study.model;
    char *stem = path_stem(model->path);
    char *suggestion = string_format("%s%s%s.%s", stem, model->edits.count ? "-edited" : "",
                                     with_forces ? "-forced" : "", model_writer_name(writer));
    ask_destination(ui, "the model", suggestion,
                    (struct destination){write_model, .argument = writer * 2 + with_forces});
    free(suggestion);
    free(stem);
}

static void answer_about_forces(struct ui *ui, void *context, const char *key)
{
    ask_for_model(ui, *(const int *)context, *key == 'y');
}

/* A force says something of these samples, and is no edit of the model. */
static void choose_model(struct ui *ui, int writer)
{
    static const struct question question = {
        .keys = "ny", .context_size = sizeof(int), .answer = answer_about_forces};
    struct text forces = {0};
    int count = list_forces(&ui->bench->study, &forces);
    if (count > 0)
        prompt_ask(&ui->prompt, &question, &writer, NULL,
                   "Write the cohort's %d force%s into the model as rules? y yes, n no", count,
                   plural(count));
    else
        ask_for_model(ui, writer, false);
    text_free(&forces);
}

static void choose(const struct action_call *call)
{
    int item = item_at(call->screen, call->screen->list.cursor);
    call->bench->last_export = key_of(item);
    if (item < 0) {
        choose_model(call->ui, -1 - item);
        return;
    }
    char *stem = offer_of(item)->reach == OF_COHORT
                     ? path_stem(call->bench->study.expression->path)
                     : xstrdup(path_name(open_sample_name(call->bench)));
    char *suggestion = string_format("%s.%s", stem, offer_of(item)->suffix);
    ask_destination(call->ui, "it", suggestion,
                    (struct destination){write_offer, .argument = item});
    free(suggestion);
    free(stem);
}

static bool choose_by_key(const struct action_call *call, int key)
{
    for (int row = 0; row < call->screen->list.count; row++)
        if (key_of(item_at(call->screen, row)) == key) {
            call->screen->list.cursor = row;
            choose(call);
            return true;
        }
    return false;
}

static void close_export(struct screen *screen)
{
    struct excerpt *excerpt = screen->state;
    free(excerpt->samples);
    free(excerpt->nodes);
}

void export_excerpt(struct ui *ui, struct excerpt excerpt)
{
    *(struct excerpt *)ui_open(ui, &export_view, 0)->state = excerpt;
}

static bool has_chances(const struct action_call *call)
{
    return call->bench->study.session.settings.method == METHOD_BELIEF;
}

static void toggle_sure(const struct action_call *call)
{
    const struct settings *settings = &call->bench->study.session.settings;
    char *chance = string_format("%g", settings->fit.sure > 0.5 ? 0.5 : SURE_CHANCE);
    if (has_chances(call))
        change_setting(call->ui, "sure", chance);
    else
        ui_say(call->ui, "only belief tells sure calls from unsure ones");
    free(chance);
}

static const struct action actions[] = {
    {{'%'},
     "sure only",
     "write NA for unsure calls, or write them all",
     toggle_sure,
     .is_apt = has_chances},
    {.help = NULL},
};

const struct view export_view = {
    .title = "Write",
    .pane_rows = 2,
    .is_dialog = true,
    .state_size = sizeof(struct excerpt),
    .close = close_export,
    .opener_section = "Curating",
    .opener = {{'w'},
               "write",
               "write the profiles, a picture or the edited model to a file",
               .run = NULL},
    .section = "In writing",
    .actions = actions,
    .enter_hint = "write",
    .build = build,
    .draw = draw,
    .explain = explain,
    .choose = choose,
    .type = choose_by_key};
