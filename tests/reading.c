#include "reading.h"

#include <math.h>

static struct strings warnings;

const char *read_file(const char *model, const char *path, const char *settings)
{
    struct study study;
    struct error error;
    struct text text = {0};
    bool ok = study_try(&study, model, path, settings, &error);
    for (int sample = 0; ok && sample < study.cohort->sample_count; sample++) {
        text_separate(&text, "; ");
        text_addf(&text, "%s:", study_sample_name(&study, sample));
        for (int node = 0; node < study.cohort->node_count; node++)
            text_addf(&text, " %.8g", study.cohort->level[cohort_cell(study.cohort, sample, node)]);
    }
    strings_free(&warnings);
    if (ok)
        study_warnings(&study, &warnings);
    text_add(&text, ok ? "" : error.message);
    study_free(&study);
    return keep(text_take(&text));
}

const char *read_text(const char *text, const char *settings)
{
    return read_file(LOOP, scratch_file("table", text), settings);
}

const char *read_request(struct expression_request request)
{
    struct error error;
    struct text text = {0};
    struct model *model = model_from_file(LOOP);
    request.model = model;
    struct expression *table = expression_read(&request, &error);
    for (int sample = 0; table && sample < table->samples.count; sample++) {
        text_separate(&text, "; ");
        text_addf(&text, "%s:", table->samples.items[sample]);
        for (int node = 0; node < table->node_count; node++) {
            const struct match *match = &table->matches[node];
            text_addf(&text, " %.8g",
                      match->row_count ? table->rows[match->rows[0]].values[sample] : NAN);
        }
    }
    strings_free(&warnings);
    if (table)
        strings_extend(&warnings, &table->warnings);
    text_add(&text, table ? "" : error.message);
    expression_free(table);
    model_free(model);
    return keep(text_take(&text));
}

const char *all_warnings(void)
{
    struct text text = {0};
    strings_join(&warnings, warnings.count, &text);
    return keep(text_take(&text));
}

const char *with_file(const char *option, const char *fixture)
{
    return keep(string_format("%s %s", option, fixture_path(fixture)));
}
