#include "session/study.h"

#include <string.h>

#include "base/memory.h"
#include "method/profile.h"
#include "model/edit.h"

bool study_load_model(struct study *study, struct error *error)
{
    if (!study->original)
        study->original =
            model_read_as(inputs_path(&study->session.inputs, INPUT_MODEL),
                          study->session.settings.model_format, study->reading.progress, error);
    study->model = study->model ? study->model : study->original;
    return study->model != NULL;
}

static struct resolved_decision bind(const struct study *study, const struct decision *decision)
{
    const struct model *model = study->model;
    struct resolved_decision binding = {-1, -1, -1, true};
    if (decision->sample && (binding.sample = study_find_sample(study, decision->sample)) < 0)
        binding.applies = false;
    if (decision->node && (binding.node = model_find_exact(model, decision->node)) < 0)
        binding.applies = false;
    if (decision->target && (binding.target = model_find_exact(model, decision->target)) < 0)
        binding.applies = false;
    return binding;
}

static void bind_decisions(struct study *study)
{
    const struct session *session = &study->session;
    free(study->bindings);
    study->bindings = NEW(struct resolved_decision, session->decision_count);
    free((void *)study->records);
    study->records = NEW(const struct clinical_column *, study->model->node_count);
    for (int i = 0; i < session->decision_count; i++) {
        const struct decision *decision = &session->decisions[i];
        struct resolved_decision *binding = &study->bindings[i];
        *binding = bind(study, decision);
        if (decision->kind == DECISION_RECORD && binding->applies) {
            study->records[binding->node] =
                clinical_find(study->measurements.clinical, decision->text);
            binding->applies = study->records[binding->node] != NULL;
        }
    }
}

static void report_strays(struct study *study)
{
    const struct session *session = &study->session;
    int strays = 0, of_cohort = study_decisions_of(study, -1).end;
    struct text example = {0};
    for (int i = 0; i < session->decision_count; i++) {
        study->bindings[i].applies &= i >= of_cohort || !study->refused[i];
        if (!study->bindings[i].applies && strays++ == 0)
            decision_describe(&session->decisions[i], &example);
    }
    strings_free(&study->warnings);
    if (strays)
        strings_addf(&study->warnings,
                     "%d decision%s kept but not applied, since the inputs lack the node, edge, "
                     "column or sample: \"%s\"",
                     strays, strays == 1 ? " is" : "s are", example.data);
    text_free(&example);
}

struct decision_range study_decisions_of(const struct study *study, int sample)
{
    struct decision first = study_key(study, 0, sample, -1);
    struct decision past = study_key(study, DECISION_KINDS, sample, -1);
    return (struct decision_range){session_locate(&study->session, &first),
                                   session_locate(&study->session, &past)};
}

void study_take_effect(const struct study *study, int sample, enum stage stage,
                       struct effects *effects)
{
    struct decision_range span = study_decisions_of(study, sample);
    for (int i = span.first; i < span.end; i++) {
        const struct decision *decision = &study->session.decisions[i];
        const struct decision_type *type = decision_type(decision);
        if (study->bindings[i].applies && type->stage == stage)
            type->apply(decision, study->bindings[i], effects);
    }
}

/* Applies the decisions that edit the model, of the kinds from `first` to `last`. Gives `base`
 * itself if there are none. */
static struct model *edit_model(struct study *study, struct model *base, enum decision_kind first,
                                enum decision_kind last)
{
    int end = study_decisions_of(study, -1).end, count = 0, *positions = NEW(int, end);
    struct model_edit *edits = NEW(struct model_edit, end);
    for (int i = 0; i < end; i++) {
        const struct decision *decision = &study->session.decisions[i];
        if (decision->kind < first || decision->kind > last || !study->bindings[i].applies)
            continue;
        struct effects effects = {0};
        decision_type(decision)->apply(decision, study->bindings[i], &effects);
        positions[count] = i;
        edits[count++] = effects.edit;
    }
    bool *passed_over = NEW(bool, count);
    struct model *model = count ? model_edited_leniently(base, edits, count, passed_over) : base;
    for (int i = 0; i < count; i++)
        study->refused[positions[i]] = passed_over[i];
    free(passed_over);
    free(edits);
    free(positions);
    return model;
}

static void drop_cohort_effects(struct study *study)
{
    if (study->model != study->original && study->model != study->restated)
        model_free(study->model);
    if (study->restated != study->original)
        model_free(study->restated);
    free(study->refused);
    graph_free(study->forced_graph);
    free(study->pins);
    free(study->forced);
}

static void settle_cohort_effects(struct study *study)
{
    int nodes = study->model->node_count;
    struct effects effects = {.pins = profile_create(nodes), .forced = profile_create(nodes)};
    study_take_effect(study, -1, STAGE_SOLVING, &effects);
    cache_forget_results(&study->cache);
    drop_cohort_effects(study);
    study->pins = effects.pins;
    study->forced = effects.forced;
    study->refused = NEW(bool, study_decisions_of(study, -1).end);
    study->restated = edit_model(study, study->original, DECISION_RULE, DECISION_NEW_EDGE);
    study->model = edit_model(study, study->restated, DECISION_EDGE, DECISION_EDGE);
    study->graph = study->model->graph;
    bool forces = profile_count(study->forced, nodes, NA) < nodes;
    study->forced_graph = forces ? graph_forced(study->graph, study->forced) : NULL;
}

static bool renew_measurements(struct study *study, struct error *error)
{
    enum renewal renewal = measurements_renew(&study->measurements, &study->session,
                                              study->original, &study->reading, error);
    study->expression = study->measurements.expression;
    study->cohort = study->measurements.cohort;
    if (renewal == RENEWAL_DONE)
        cache_reset(&study->cache, study_sample_count(study));
    return renewal != RENEWAL_FAILED;
}

void study_settle_model(struct study *study)
{
    bind_decisions(study);
    settle_cohort_effects(study);
    report_strays(study);
}

/* A session may be older than the sample sheet, or than binstep's reading it. */
static void follow_sample_sheet(struct study *study)
{
    const struct expression *expression = study->expression;
    struct index renamed = {0};
    for (int i = 0;
         expression->file_names.count == expression->samples.count && i < expression->samples.count;
         i++)
        if (study_find_sample(study, expression->file_names.items[i]) < 0)
            index_add(&renamed, expression->file_names.items[i], i);
    if (renamed.count)
        session_rename_samples(&study->session, &renamed, &expression->samples);
    index_free(&renamed);
}

bool study_load(struct study *study, struct error *error)
{
    if (!study_load_model(study, error) || !renew_measurements(study, error))
        return false;
    follow_sample_sheet(study);
    study_settle_model(study);
    return true;
}

static void forget_outdated(struct study *study, const struct patch *patch)
{
    bool touches_all = patch->settings || patch->inputs;
    for (int i = 0; i < patch->count; i++) {
        const struct decision *decision = &patch->amendments[i].decision;
        if (patch->amendments[i].only_notes)
            continue;
        touches_all |= !decision->sample; /* Even one without effect moves those in `refused`. */
        if (decision_type(decision)->stage == STAGE_NONE)
            continue;
        int sample = decision->sample ? study_find_sample(study, decision->sample) : -1;
        if (sample >= 0)
            cache_forget_sample(&study->cache, sample);
        study->cache.is_audit_stale = true;
    }
    if (touches_all)
        settle_cohort_effects(study);
}

bool study_apply(struct study *study, struct patch *patch, struct error *error)
{
    patch_swap(patch, &study->session);
    if (!renew_measurements(study, error)) {
        patch_swap(patch, &study->session);
        return false;
    }
    bind_decisions(study);
    forget_outdated(study, patch);
    report_strays(study);
    return true;
}

struct study study_fork(const struct study *study, struct patch *patch)
{
    struct study fork = {.session = session_copy(&study->session),
                         .model = study->original,
                         .original = study->original,
                         .measurements = study->measurements,
                         .expression = study->expression,
                         .cohort = study->cohort,
                         .is_fork = true};
    patch_swap(patch, &fork.session);
    patch_free(patch);
    cache_reset(&fork.cache, study_sample_count(study));
    study_settle_model(&fork);
    return fork;
}

void study_free(struct study *study)
{
    cache_reset(&study->cache, 0);
    drop_cohort_effects(study);
    if (!study->is_fork) {
        measurements_free(&study->measurements);
        model_free(study->original);
    }
    free(study->bindings);
    free((void *)study->records);
    strings_free(&study->warnings);
    session_free(&study->session);
    *study = (struct study){0};
}

void study_warnings(const struct study *study, struct strings *out)
{
    strings_extend(out, &study->expression->warnings);
    const struct expression *baseline = study->measurements.baseline;
    for (int i = 1; baseline && i < baseline->warnings.count; i++) /* The first counts matches. */
        strings_addf(out, "in the baseline, %s", baseline->warnings.items[i]);
    if (study->measurements.clinical)
        strings_extend(out, &study->measurements.clinical->warnings);
    strings_extend(out, &study->model->warnings);
    strings_extend(out, &study->cohort->warnings);
    strings_extend(out, &study->warnings);
}

const char *study_sample_name(const struct study *study, int sample)
{
    return study->expression->samples.items[sample];
}

int study_sample_count(const struct study *study)
{
    return study->expression->samples.count;
}

int study_find_sample(const struct study *study, const char *name)
{
    return index_get(&study->measurements.samples, name);
}

struct decision study_key(const struct study *study, enum decision_kind kind, int sample, int node)
{
    return (struct decision){.kind = kind,
                             .sample = sample < 0 ? NULL : study_sample_name(study, sample),
                             .node = node < 0 ? NULL : study->model->nodes[node].name};
}

const struct decision *study_decision(const struct study *study, enum decision_kind kind,
                                      int sample, int node)
{
    return session_find(&study->session, study_key(study, kind, sample, node));
}

const struct decision *study_fixing(const struct study *study, int sample, int node)
{
    const struct decision *force = study_decision(study, DECISION_FORCE, sample, node);
    force = force ? force : study_decision(study, DECISION_COHORT_FORCE, -1, node);
    const struct decision *pin = study_decision(study, DECISION_PIN, sample, node);
    pin = pin ? pin : study_decision(study, DECISION_COHORT_PIN, -1, node);
    return force && (force->value != NA || !pin) ? force : pin;
}

int study_method(const struct study *study, int sample)
{
    const struct decision *chosen = study_decision(study, DECISION_METHOD, sample, -1);
    return chosen ? chosen->method : study->session.settings.method;
}

enum mark study_mark(const struct study *study, int sample)
{
    const struct decision *decision = study_decision(study, DECISION_MARK, sample, -1);
    return decision ? decision->mark : MARK_TODO;
}
