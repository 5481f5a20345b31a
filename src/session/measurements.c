#include "session/measurements.h"

#include <string.h>

#include "base/memory.h"

static bool shapes_reading(const struct decision *decision)
{
    return decision_type(decision)->stage == STAGE_READING;
}

static char *describe_reading(const struct session *session)
{
    struct text out = {0};
    settings_describe(&session->settings, GROUP_TABLE | GROUP_MATCHING, &out);
    for (int i = 0; i < session->inputs.count; i++) {
        const struct input_file *file = &session->inputs.files[i];
        text_addf(&out, "%d %d %s\n", file->kind, file->loads, file->path);
    }
    for (int i = 0; i < session->decision_count && !session->decisions[i].sample; i++)
        if (shapes_reading(&session->decisions[i]))
            decision_describe(&session->decisions[i], &out);
    return text_take(&out);
}

static struct gene_map *build_map(const struct session *session, const struct model *model,
                                  struct strings *warnings, struct error *error)
{
    const char *path = inputs_path(&session->inputs, INPUT_MAP);
    struct gene_map *map =
        path ? gene_map_read(path, model, warnings, error) : gene_map_create(model->node_count);
    for (int i = 0; map && i < session->decision_count; i++) {
        const struct decision *decision = &session->decisions[i];
        int node = shapes_reading(decision) ? model_find_exact(model, decision->node) : -1;
        if (node >= 0)
            decision_type(decision)->apply(decision, (struct resolved_decision){.node = node},
                                           &(struct effects){.map = map});
    }
    return map;
}

static struct expression *read_expression(const struct inputs *inputs,
                                          struct expression_request request, struct error *error)
{
    struct strings more_paths = {0};
    for (int i = 0; i < inputs->count; i++)
        if (inputs->files[i].kind == INPUT_EXPRESSION && request.path)
            strings_add(&more_paths, inputs->files[i].path);
        else if (inputs->files[i].kind == INPUT_EXPRESSION)
            request.path = inputs->files[i].path;
    request.more_paths = more_paths.count ? &more_paths : NULL;
    struct expression *expression = expression_read(&request, error);
    strings_free(&more_paths);
    return expression;
}

/* The baseline is another file, so the options that settle the patient's layout are not its. */
static bool read_tables(struct measurements *fresh, const struct session *session,
                        const struct model *model, const struct reading_options *options,
                        struct error *error)
{
    const struct scaling *scaling = &session->settings.scaling;
    struct expression_request request = {.model = model,
                                         .map = fresh->map,
                                         .genes_path = inputs_path(&session->inputs, INPUT_GENES),
                                         .use_lexicon = session->settings.lexicon,
                                         .with_totals = scaling->cpm,
                                         .with_depths = scaling->depth || scaling->pool,
                                         .with_components = scaling->pool > 0,
                                         .progress = options->progress};
    struct expression_request own = request;
    own.table = &session->settings.table;
    own.activities_path = inputs_path(&session->inputs, INPUT_ACTIVITIES);
    own.spare_sample = options->spare_sample;
    own.with_keys = own.allow_no_match = options->interactive;
    if (!(fresh->expression = read_expression(&session->inputs, own, error)))
        return false;
    const struct strings *samples = &fresh->expression->samples;
    for (int sample = 0; sample < samples->count; sample++)
        index_add(&fresh->samples, samples->items[sample], sample);
    const char *clinical = inputs_path(&session->inputs, INPUT_CLINICAL);
    if (clinical && !(fresh->clinical = clinical_read(clinical, samples, options->progress, error)))
        return false;
    request.path = inputs_path(&session->inputs, INPUT_BASELINE);
    if (request.path && (fresh->baseline = expression_read(&request, error)))
        expression_align(fresh->expression, fresh->baseline, model);
    return !request.path || fresh->baseline;
}

static struct cohort *scale(const struct measurements *from, const struct session *session,
                            const struct model *model, const struct reading_options *options,
                            struct error *error)
{
    return cohort_scale(from->expression, from->baseline, model, &session->settings.scaling,
                        options->progress, error);
}

static enum renewal read_again(struct measurements *measurements, const struct session *session,
                               const struct model *model, const struct reading_options *options,
                               struct error *error)
{
    struct strings warnings = {0};
    struct measurements fresh = {.map = build_map(session, model, &warnings, error),
                                 .read_with = describe_reading(session)};
    bool ok = fresh.map && read_tables(&fresh, session, model, options, error) &&
              (fresh.cohort = scale(&fresh, session, model, options, error));
    if (ok) {
        strings_extend(&fresh.expression->warnings, &warnings);
        struct error unused;
        fresh.genes = options->interactive
                          ? node_genes_create(model, fresh.map, options->progress, &unused)
                          : NULL;
        SWAP(struct measurements, fresh, *measurements);
    }
    measurements_free(&fresh);
    strings_free(&warnings);
    return ok ? RENEWAL_DONE : RENEWAL_FAILED;
}

static bool is_read(const struct measurements *measurements, const struct session *session)
{
    char *reading = describe_reading(session);
    bool is_same = measurements->read_with && strcmp(reading, measurements->read_with) == 0;
    free(reading);
    const struct scaling *scaling = &session->settings.scaling;
    return is_same && (!(scaling->cpm || scaling->depth) || measurements->expression->totals) &&
           (!scaling->pool || measurements->expression->components);
}

static bool is_scaled(const struct cohort *cohort, const struct settings *wanted)
{
    return settings_equal(&(struct settings){.scaling = cohort->scaling}, wanted, GROUP_SCALING);
}

enum renewal measurements_renew(struct measurements *measurements, const struct session *session,
                                const struct model *model, const struct reading_options *options,
                                struct error *error)
{
    if (!is_read(measurements, session))
        return read_again(measurements, session, model, options, error);
    if (is_scaled(measurements->cohort, &session->settings))
        return RENEWAL_NEEDLESS;
    struct cohort *cohort = scale(measurements, session, model, options, error);
    if (!cohort)
        return RENEWAL_FAILED;
    cohort_free(measurements->cohort);
    measurements->cohort = cohort;
    return RENEWAL_DONE;
}

void measurements_free(struct measurements *measurements)
{
    cohort_free(measurements->cohort);
    gene_map_free(measurements->map);
    expression_free(measurements->expression);
    expression_free(measurements->baseline);
    clinical_free(measurements->clinical);
    node_genes_free(measurements->genes);
    index_free(&measurements->samples);
    free(measurements->read_with);
    *measurements = (struct measurements){0};
}
