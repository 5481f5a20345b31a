#include "session/study.h"

#include <string.h>

#include "base/checksum.h"
#include "base/memory.h"

bool study_load_model(struct study *study, struct error *error)
{
    if (!study->model)
        study->model = model_read(study->session.paths[INPUT_MODEL], study->progress, error);
    return study->model != NULL;
}

static int node_called(const struct model *model, const char *name)
{
    return name ? model_find_exact(model, name) : -1;
}

static char *describe_reading(const struct study *study)
{
    const struct session *session = &study->session;
    struct text out = {0};
    for (const struct option_spec *spec = setting_specs; spec->name; spec++)
        if (spec->group == GROUP_TABLE) {
            option_format(spec, &session->settings, &out);
            text_add(&out, "\n");
        }
    for (int i = INPUT_MAP; i < INPUT_KINDS; i++)
        text_addf(&out, "%s\n", session->paths[i] ? session->paths[i] : "");
    for (int i = 0; i < session->decision_count; i++)
        if (session->decisions[i].kind == DECISION_GENES)
            decision_describe(&session->decisions[i], &out);
    return text_take(&out);
}

static struct gene_map *build_map(const struct study *study, struct strings *warnings,
                                  struct error *error)
{
    const struct session *session = &study->session;
    const char *path = session->paths[INPUT_MAP];
    struct gene_map *map = path ? gene_map_read(path, study->model, warnings, error)
                                : gene_map_create(study->model->node_count);
    for (int i = 0; map && i < session->decision_count; i++) {
        const struct decision *decision = &session->decisions[i];
        int node =
            decision->kind == DECISION_GENES ? node_called(study->model, decision->node) : -1;
        if (node >= 0) {
            strings_free(&map->genes[node]);
            gene_map_add(map, node, decision->value);
        }
    }
    return map;
}

static void drop_cohort(struct study *study)
{
    for (int method = 0; method < METHOD_COUNT; method++) {
        thresholds_free(study->thresholds[method]);
        study->thresholds[method] = NULL;
    }
    cohort_free(study->cohort);
    study->cohort = NULL;
}

static void drop_expression(struct study *study)
{
    drop_cohort(study);
    gene_map_free(study->map);
    expression_free(study->expression);
    index_free(&study->samples);
    replace_string(&study->read_with, NULL);
}

/* The old table and cohort stay until their successors are whole, so that an undo needs no disk. */
static bool read_expression(struct study *study, const char *reading, struct error *error)
{
    const struct session *session = &study->session;
    struct strings warnings = {0};
    struct gene_map *map = build_map(study, &warnings, error);
    struct expression_request request = {.path = session->paths[INPUT_EXPRESSION],
                                         .model = study->model,
                                         .table = &session->settings.table,
                                         .map = map,
                                         .genes_path = session->paths[INPUT_GENES],
                                         .with_totals = session->settings.scaling.cpm,
                                         .with_keys = study->interactive,
                                         .allow_no_match = study->interactive,
                                         .progress = study->progress};
    struct expression *expression = map ? expression_read(&request, error) : NULL;
    struct cohort *cohort =
        expression ? cohort_scale(expression, study->model, &session->settings.scaling, error)
                   : NULL;
    if (cohort) {
        drop_expression(study);
        study->map = map;
        study->expression = expression;
        study->cohort = cohort;
        study->read_with = xstrdup(reading);
        strings_extend(&expression->warnings, &warnings);
        for (int sample = 0; sample < expression->samples.count; sample++)
            index_add(&study->samples, expression->samples.items[sample], sample);
    } else {
        gene_map_free(map);
        expression_free(expression);
    }
    strings_free(&warnings);
    return cohort != NULL;
}

static bool refresh_values(struct study *study, struct error *error)
{
    const struct scaling *wanted = &study->session.settings.scaling;
    char *reading = describe_reading(study);
    bool is_read = study->read_with && strcmp(reading, study->read_with) == 0 &&
                   (!wanted->cpm || study->expression->totals);
    bool ok = is_read || read_expression(study, reading, error);
    free(reading);
    if (!ok)
        return false;
    const struct scaling *had = &study->cohort->scaling;
    if (had->combine == wanted->combine && had->cpm == wanted->cpm && had->log == wanted->log &&
        had->scale == wanted->scale)
        return true;
    struct cohort *cohort = cohort_scale(study->expression, study->model, wanted, error);
    if (cohort) {
        drop_cohort(study);
        study->cohort = cohort;
    }
    return cohort != NULL;
}

static struct binding bind(const struct study *study, const struct decision *decision)
{
    struct binding binding = {decision->sample ? index_get(&study->samples, decision->sample) : -1,
                              node_called(study->model, decision->node),
                              node_called(study->model, decision->target), false};
    binding.applies =
        (!decision->sample || binding.sample >= 0) && (!decision->node || binding.node >= 0) &&
        (!decision->target ||
         (binding.target >= 0 && graph_edge(study->model->graph, binding.node, binding.target)));
    return binding;
}

static void bind_decisions(struct study *study)
{
    const struct session *session = &study->session;
    free(study->bindings);
    study->bindings = NEW(struct binding, session->decision_count);
    struct edge *edits = NEW(struct edge, session->decision_count);
    int edit_count = 0, strays = 0;
    struct text example = {0};
    for (int i = 0; i < session->decision_count; i++) {
        const struct decision *decision = &session->decisions[i];
        struct binding binding = study->bindings[i] = bind(study, decision);
        if (!binding.applies && strays++ == 0)
            decision_describe(decision, &example);
        if (binding.applies && decision->kind == DECISION_EDGE)
            edits[edit_count++] = (struct edge){binding.node, binding.target,
                                                (enum sign)choice_find("off|+|-", decision->value)};
    }
    graph_free(study->graph);
    study->graph = graph_edited(study->model->graph, edits, edit_count);
    strings_free(&study->warnings);
    if (strays)
        strings_addf(&study->warnings,
                     "%d decision%s kept but not applied, since the inputs lack the node, edge or "
                     "sample: \"%s\"",
                     strays, strays == 1 ? " is" : "s are", example.data);
    text_free(&example);
    free(edits);
}

bool study_refresh(struct study *study, struct error *error)
{
    if (!study_load_model(study, error) || !refresh_values(study, error))
        return false;
    bind_decisions(study);
    return true;
}

const struct thresholds *study_thresholds(struct study *study, enum method method,
                                          struct error *error)
{
    if (!study->thresholds[method])
        study->thresholds[method] = thresholds_create(method, study->cohort, error);
    return study->thresholds[method];
}

void study_free(struct study *study)
{
    drop_expression(study);
    graph_free(study->graph);
    model_free(study->model);
    free(study->bindings);
    strings_free(&study->warnings);
    session_free(&study->session);
    *study = (struct study){0};
}

static void compare_checksums(struct study *study, bool accept, struct strings *warnings)
{
    struct session *session = &study->session;
    for (int i = 0; i < INPUT_KINDS; i++) {
        if (!session->paths[i])
            continue;
        char *checksum = file_checksum(session->paths[i], study->progress);
        if (session->checksums[i] && !checksum)
            strings_addf(warnings, "%s has gone, or could not be checked", session->paths[i]);
        else if (session->checksums[i] && strcmp(checksum, session->checksums[i]) != 0)
            strings_addf(warnings, "%s has changed on disk since the session used it",
                         session->paths[i]);
        if (checksum && (accept || !session->checksums[i]))
            replace_string(&session->checksums[i], checksum);
        free(checksum);
    }
}

void study_check_inputs(struct study *study, struct strings *warnings)
{
    compare_checksums(study, false, warnings);
}

void study_accept_inputs(struct study *study, struct strings *warnings)
{
    compare_checksums(study, true, warnings);
}

void study_warnings(const struct study *study, struct strings *out)
{
    strings_extend(out, &study->expression->warnings);
    strings_extend(out, &study->model->warnings);
    strings_extend(out, &study->cohort->warnings);
    strings_extend(out, &study->warnings);
}

const char *study_sample_name(const struct study *study, int sample)
{
    return study->expression->samples.items[sample];
}

struct decision study_key(const struct study *study, enum decision_kind kind, int sample, int node)
{
    return (struct decision){kind, sample < 0 ? NULL : study->expression->samples.items[sample],
                             .node = node < 0 ? NULL : study->model->nodes[node].name};
}

const struct decision *study_decision(const struct study *study, enum decision_kind kind,
                                      int sample, int node)
{
    return session_find(&study->session, study_key(study, kind, sample, node));
}

enum method study_method(const struct study *study, int sample)
{
    const struct decision *chosen = study_decision(study, DECISION_METHOD, sample, -1);
    return (enum method)(chosen ? choice_find(METHOD_NAMES, chosen->value)
                                : study->session.settings.method);
}

enum mark study_mark(const struct study *study, int sample)
{
    const struct decision *mark = study_decision(study, DECISION_MARK, sample, -1);
    return mark ? (enum mark)choice_find(MARK_NAMES, mark->value) : MARK_TODO;
}
