#include "export/svg_caption.h"

#include <string.h>

#include "base/path.h"

#define MOST_DECISIONS 12

const char *caption_model(const struct study *study)
{
    const struct model *model = study->model;
    return model->title && *model->title ? model->title : path_name(model->path);
}

/* A default is stated only where a reader would ask for it. */
static bool is_worth_stating(const struct option_spec *spec, const struct settings *settings,
                             int method)
{
    if (spec->group == GROUP_PARAMETERS)
        return method == METHOD_PROPAGATE;
    if (is_one_of(spec->name, "method"))
        return false;
    return is_one_of(spec->name, method == METHOD_FIT ? "scale|lambda" : "scale") ||
           !option_is_initial(spec, settings);
}

static void describe_settings(const struct settings *settings, int method, struct text *out)
{
    text_addf(out, "Settings: method %s", method_name(method));
    for (const struct option_spec *spec = setting_specs; spec->name; spec++)
        if (is_worth_stating(spec, settings, method)) {
            text_addf(out, ", %s ", spec->name);
            option_format(spec, settings, out);
        }
    text_add(out, ".");
}

/* Without their folders, which do not belong in a paper. */
static void describe_inputs(const struct inputs *inputs, struct text *out)
{
    struct strings names = {0};
    for (int i = 0; i < inputs->count; i++)
        strings_add(&names, path_name(inputs->files[i].path));
    text_add(out, "Made by binstep " PACKAGE_VERSION " from ");
    strings_join(&names, 6, out);
    text_add(out, ".");
    strings_free(&names);
}

static void list_decisions(const struct study *study, int sample, bool names_sample,
                           struct strings *list)
{
    struct decision_range span = study_decisions_of(study, sample);
    const char *last_note = "";
    for (int i = span.first, alike; i < span.end; i += alike) {
        const struct decision *decision = &study->session.decisions[i];
        alike = decisions_alike(decision, span.end - i);
        if (!study->bindings[i].applies)
            continue;
        struct text text = {0};
        decisions_describe(decision, alike, MOST_DECISIONS, &text);
        if (names_sample)
            text_addf(&text, " in %s", decision->sample);
        if (decision->note)
            text_addf(&text, " (%s)",
                      strcmp(decision->note, last_note) == 0 ? "likewise" : decision->note);
        last_note = decision->note ? decision->note : "";
        strings_add(list, text_string(&text));
        text_free(&text);
    }
}

void caption_write(const struct export *export, int method, struct strings *paragraphs)
{
    const struct study *study = export->study;
    const struct export_request *request = export->request;
    struct text text = {0};
    describe_settings(&study->session.settings, method, &text);
    strings_add(paragraphs, text.data);

    struct strings decisions = {0};
    list_decisions(study, -1, false, &decisions);
    for (int i = 0; i < request->sample_count; i++)
        list_decisions(study, request->samples[i], request->sample_count > 1, &decisions);
    text_truncate(&text, 0);
    strings_join(&decisions, MOST_DECISIONS, &text);
    if (decisions.count > 0)
        strings_addf(paragraphs, "Decisions: %s.", text.data);
    strings_free(&decisions);

    text_truncate(&text, 0);
    describe_inputs(&study->session.inputs, &text);
    strings_add(paragraphs, text.data);
    text_free(&text);
}
