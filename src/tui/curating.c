#include "tui/curating.h"

#include "base/memory.h"
#include "session/pending.h"
#include "session/records.h"
#include "tui/change.h"
#include "tui/stepping.h"

#define MOST_OFFERED 8

static void tell_what_to_decide(struct ui *ui, struct pending pending)
{
    const struct study *study = &ui->bench->study;
    const char *name = node_name(ui->bench, pending.node);
    value_t value = results_get(study, pending.sample)->profile[pending.node];
    if (pending.kind == PENDING_CONFLICT)
        ui_warn(ui,
                "%s is %s, but the record's %s is %s. @ pins the record, p your own value; f "
                "marks the sample done.",
                name, value_name(value), study->records[pending.node]->heading,
                clinical_cell(study->records[pending.node], pending.sample));
    else if (pending.kind == PENDING_VARIANT)
        ui_warn(ui, "%s has a variant of unknown effect. # forces it; f marks the sample done.",
                name);
    else
        ui_say(ui, "%s is %s. p pins it if you know better; f marks the sample done.", name,
               value == NA ? "NA" : "unsure");
}

void go_to_next_doubt(const struct action_call *call)
{
    struct workbench *bench = call->bench;
    bool is_at_one = bench->place.selection_held && cursor_at_end(&bench->place.cursor);
    struct pending pending = {.sample = bench->solution.sample,
                              .node = is_at_one ? bench->place.selected : -1};
    struct error error;
    ui_show_tab(call->ui, TAB_SAMPLE);
    workbench_stop_work(bench);
    bool ok = pending_next(&pending, &bench->study, &call->ui->progress, &error);
    bool is_found = ok && pending.kind != NOTHING_PENDING;
    if (!bench->is_solved || (is_found && pending.sample != bench->solution.sample))
        workbench_show_sample(bench, is_found ? pending.sample : bench->solution.sample);
    if (is_found) {
        show_end(call->ui, pending.node);
        tell_what_to_decide(call->ui, pending);
    } else if (ok) {
        ui_say(call->ui, "nothing is in doubt in the samples that are still to do");
    } else {
        ui_warn(call->ui, "%s", error.message);
    }
}

bool has_clinical_table(const struct action_call *call)
{
    return call->bench->study.measurements.clinical != NULL;
}

bool has_record_to_pin(const struct action_call *call)
{
    const struct study *study = &call->bench->study;
    if (call->node < 0 || call->sample < 0 || record_of(study, call->sample, call->node) == NA)
        return false;
    const struct decision *fixing = study_fixing(study, call->sample, call->node);
    return !fixing || fixing->value != record_of(study, call->sample, call->node);
}

static bool requires_table(struct ui *ui)
{
    if (!ui->bench->study.measurements.clinical)
        ui_say(ui, "there is no clinical table; I has a slot for one");
    return ui->bench->study.measurements.clinical != NULL;
}

void pin_record(const struct action_call *call)
{
    const struct study *study = &call->bench->study;
    if (!requires_table(call->ui))
        return;
    if (call->sample < 0) {
        ui_say(call->ui, "no sample is selected on this screen");
        return;
    }
    const char *name = node_name(call->bench, call->node);
    const struct decision *fixing = study_fixing(study, call->sample, call->node);
    value_t record = record_of(study, call->sample, call->node);
    if (record == NA) {
        ui_say(call->ui, "the record of this sample says nothing of %s", name);
    } else if (fixing && fixing->value != NA &&
               (fixing->kind == DECISION_FORCE || fixing->kind == DECISION_COHORT_FORCE)) {
        ui_say(call->ui, "%s is forced, which overrides a pin; # changes that", name);
    } else {
        struct patch patch = {0};
        records_pin(&patch, study, study->records[call->node], call->sample, call->node);
        ui_say(call->ui, "%s is pinned to its record already", name);
        change_commit(call->ui, &patch, "pin %s to %d, as in the record", name, record);
    }
}

void pin_records(struct ui *ui, const int *samples, int count)
{
    const struct study *study = &ui->bench->study;
    struct patch patch = {0};
    if (!requires_table(ui))
        return;
    for (int node = 0; node < study->model->node_count; node++)
        for (int i = 0; study->records[node] && i < count && patch.count <= MOST_PINS_AT_ONCE; i++)
            if (!study_fixing(study, samples[i], node))
                records_pin(&patch, study, study->records[node], samples[i], node);
    if (patch.count > MOST_PINS_AT_ONCE)
        ui_warn(ui,
                "that is more than %d pins at once; list fewer samples with /, or load the "
                "table under Pins in I",
                MOST_PINS_AT_ONCE);
    else if (patch.count == 0)
        ui_say(ui, "the record has nothing that is not pinned or forced already");
    else
        change_commit(ui, &patch, "pin %d recorded value%s in %d sample%s", patch.count,
                      plural(patch.count), count, plural(count));
    patch_free(&patch);
}

/* The context of a question for a column: the node to pair it with, or -1 to group by it. */
static struct strings list_columns(const struct ui *ui, int node)
{
    const struct clinical *clinical = ui->bench->study.measurements.clinical;
    struct strings headings = {0};
    for (int i = 0; i < clinical->count; i++)
        if (node >= 0 ? clinical->columns[i].is_status : column_makes_groups(&clinical->columns[i]))
            strings_add(&headings, clinical->columns[i].heading);
    strings_add(&headings, NO_COLUMN);
    return headings;
}

static void offer_columns(struct ui *ui, const struct strings *headings)
{
    ui_say(ui, "Type one, or go through them with ↑↓: ");
    strings_join(headings, MOST_OFFERED, &ui->message);
}

static void next_column(struct ui *ui, void *context, int direction)
{
    struct strings headings = list_columns(ui, *(const int *)context);
    int shown = MAX(strings_find(&headings, text_string(&ui->prompt.text)), 0);
    prompt_set_text(&ui->prompt,
                    headings.items[(shown - direction + headings.count) % headings.count]);
    offer_columns(ui, &headings);
    strings_free(&headings);
}

static void pair(struct ui *ui, int node, const char *heading)
{
    struct patch patch = {0};
    struct error error;
    if (records_pair_node(&patch, &ui->bench->study, node, heading, &error))
        change_commit(ui, &patch, "pair %s with %s", node_name(ui->bench, node), heading);
    else
        ui_warn(ui, "%s", error.message);
    patch_free(&patch);
}

static void take_column(struct ui *ui, void *context, const char *heading)
{
    struct workbench *bench = ui->bench;
    struct error error;
    if (*(const int *)context >= 0) {
        pair(ui, *(const int *)context, heading);
        return;
    }
    ui_reenter(ui);
    if (is_one_of(heading, NO_COLUMN))
        groups_free(&bench->groups);
    else if (!groups_by_column(&bench->groups, &bench->study, heading, &error))
        ui_warn(ui, "%s", error.message);
}

static void ask_column(struct ui *ui, int node, const char *present)
{
    static const struct question question = {
        .context_size = sizeof node, .answer = take_column, .nudge = next_column};
    if (!requires_table(ui))
        return;
    struct strings headings = list_columns(ui, node);
    prompt_ask(&ui->prompt, &question, &node, present ? present : headings.items[0],
               "%s%s:", node >= 0 ? "The record of " : "Group by",
               node >= 0 ? node_name(ui->bench, node) : "");
    offer_columns(ui, &headings);
    strings_free(&headings);
}

void ask_pairing(const struct action_call *call)
{
    const struct clinical_column *column = call->bench->study.records[call->node];
    ask_column(call->ui, call->node, column ? column->heading : NULL);
}

void ask_grouping(const struct action_call *call)
{
    const char *present = call->bench->groups.title;
    if (present && !has_clinical_table(call)) {
        take_column(call->ui, &(int){-1}, NO_COLUMN);
        return;
    }
    ask_column(call->ui, -1, present ? NO_COLUMN : NULL);
}
