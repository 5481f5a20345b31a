/* From operands and options to a loaded study. */
#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "cli/command.h"
#include "session/automatic.h"
#include "session/file.h"
#include "session/finished.h"
#include "session/import_mutations.h"
#include "session/pins.h"
#include "session/records.h"

/* A file that has only moved keeps its checksum, so that any change is still noticed. */
static void override_inputs(const struct options *options, struct inputs *inputs)
{
    for (enum input_kind kind = 0; kind < INPUT_KINDS; kind++) {
        if (!options->inputs[kind])
            continue;
        char *checksum = NULL;
        for (int i = 0; i < inputs->count; i++)
            if (inputs->files[i].kind == kind)
                replace_string(&checksum, inputs->files[i].checksum);
        inputs_replace(inputs, kind, options->inputs[kind])->checksum = checksum;
    }
}

static bool refuse_missing(const struct input_file *file, struct error *error)
{
    return failure_at(error, file->path, 0,
                      "cannot read this input of the session; if it has moved, give --%s FILE",
                      input_option(file->kind));
}

bool describe_session(struct invocation *call, struct session *session, bool *is_astray)
{
    bool resumes = call->operand_count == 1;
    if (resumes && !session_read(session, call->operands[0], call->error))
        return false;
    if (!resumes)
        session_init(session);
    for (int i = 0; !resumes && i < call->operand_count; i++)
        inputs_add(&session->inputs, i == 0 ? INPUT_MODEL : INPUT_EXPRESSION, call->operands[i]);
    override_inputs(call->options, &session->inputs);
    options_override(call->options, &session->settings);
    const struct input_file *missing =
        resumes ? inputs_relocate(&session->inputs, call->operands[0], &call->remarks) : NULL;
    *is_astray = missing != NULL;
    return !missing || refuse_missing(missing, call->error);
}

/* Those that the model alone allows. */
static bool add_decisions(struct invocation *call, struct study *study)
{
    const struct options *options = call->options;
    const struct session *session = &study->session;
    struct patch patch = {0};
    bool ok = pins_add_assignments(&patch, session, study->model, DECISION_COHORT_PIN,
                                   &options->pin, call->error) &&
              pins_add_assignments(&patch, session, study->model, DECISION_COHORT_FORCE,
                                   &options->force, call->error) &&
              pins_add_assignments(&patch, session, study->model, DECISION_MRNA, &options->mrna,
                                   call->error);
    if (options->automatic)
        automatic_matching(study, &options->named, &patch, &call->choices);
    patch_swap(&patch, &study->session);
    patch_free(&patch);
    return ok;
}

/* Each adds to a patch the decisions of some options. */
typedef bool decider(struct invocation *call, const struct study *study, struct patch *patch);

static bool add_pin_files(struct invocation *call, const struct study *study, struct patch *patch)
{
    const struct options *options = call->options;
    bool ok = true;
    for (int i = 0; ok && i < options->pins.count; i++)
        ok = pins_add_file(patch, study, options->pins.items[i], &call->remarks, call->error);
    /* --pin has the last word. */
    return ok && (patch->count == 0 ||
                  pins_add_assignments(patch, &study->session, study->model, DECISION_COHORT_PIN,
                                       &options->pin, call->error));
}

static bool add_mutations(struct invocation *call, const struct study *study, struct patch *patch)
{
    const struct strings *paths = &call->options->mutations;
    return paths->count == 0 || import_mutations(patch, study, paths, &call->remarks, call->error);
}

static bool add_pairs(struct invocation *call, const struct study *study, struct patch *patch,
                      bool unpairs)
{
    const struct strings *pairs = &call->options->pair;
    for (int i = 0; i < pairs->count; i++) {
        const char *pair = pairs->items[i], *sign = strchr(pair, '=');
        if (!sign)
            return failure(call->error, "--pair takes NODE=COLUMN, not '%s'", pair);
        if (is_one_of(sign + 1, NO_COLUMN) != unpairs)
            continue;
        char *name = xstrndup(pair, (size_t)(sign - pair));
        int node = model_find(study->model, name, call->error);
        free(name);
        if (node < 0 || !records_pair_node(patch, study, node, sign + 1, call->error))
            return failure(call->error, "--pair: %s", call->error->message);
    }
    return true;
}

static bool add_given_pairs(struct invocation *call, const struct study *study, struct patch *patch)
{
    return add_pairs(call, study, patch, false);
}

static bool add_other_pairs(struct invocation *call, const struct study *study, struct patch *patch)
{
    bool is_new = call->options->inputs[INPUT_CLINICAL] != NULL;
    return (!is_new || records_pair(patch, study, &call->remarks, call->error)) &&
           add_pairs(call, study, patch, true);
}

static bool add_choices(struct invocation *call, const struct study *study, struct patch *patch)
{
    return !call->options->automatic ||
           automatic_analysis(study, &call->options->named, patch, &call->choices, call->error);
}

/* Those that need the table. --auto comes last, since it leaves a pinned or forced drug alone. */
static bool add_later_decisions(struct invocation *call, struct study *study)
{
    static decider *const deciders[] = {add_pin_files, add_mutations, add_given_pairs,
                                        add_other_pairs, add_choices};
    bool ok = true;
    for (int i = 0; ok && i < COUNT_OF(deciders); i++) {
        struct patch patch = {0};
        ok = deciders[i](call, study, &patch) &&
             (patch_is_empty(&patch) || study_apply(study, &patch, call->error));
        patch_free(&patch);
    }
    return ok;
}

bool load_study(struct invocation *call, struct study *study)
{
    study->reading.progress = &call->progress;
    study->reading.spare_sample = call->options->sample;
    if (!study_load_model(study, call->error) || !add_decisions(call, study) ||
        !study_load(study, call->error) || !add_later_decisions(call, study))
        return false;
    bool resumes = call->operand_count == 1;
    if ((resumes || study->reading.interactive) &&
        inputs_accept(&study->session.inputs, &call->progress, &call->remarks))
        finished_report(study, &call->progress, &call->remarks);
    progress_clear(&call->progress);
    if (call->options->guesses)
        strings_extend(&call->remarks, &study->expression->guesses);
    if (!study->reading.interactive) {
        study_warnings(study, &call->remarks);
        strings_extend(&call->remarks, &study->cohort->doubts);
    }
    return true;
}

bool open_study(struct invocation *call, struct study *study)
{
    bool is_astray;
    return describe_session(call, &study->session, &is_astray) && load_study(call, study);
}

bool open_model(struct invocation *call, struct study *study)
{
    struct session *session = &study->session;
    const char *path = call->operands[0];
    bool resumes = path_is_file(path) && is_session_file(path);
    if (resumes && !session_read(session, path, call->error))
        return false;
    if (!resumes) {
        session_init(session);
        inputs_add(&session->inputs, INPUT_MODEL, path);
    }
    override_inputs(call->options, &session->inputs);
    options_override(call->options, &session->settings);
    const struct input_file *missing =
        resumes ? inputs_relocate(&session->inputs, path, &call->remarks) : NULL;
    if (missing && missing->kind == INPUT_MODEL)
        return refuse_missing(missing, call->error);
    study->reading.progress = &call->progress;
    inputs_protect(&session->inputs);
    if (!study_load_model(study, call->error) || !add_decisions(call, study))
        return false;
    study_settle_model(study);
    progress_clear(&call->progress);
    strings_extend(&call->remarks, &study->model->warnings);
    return true;
}

int choose_sample(struct invocation *call, const struct study *study)
{
    const struct strings *samples = &study->expression->samples;
    if (call->options->sample)
        return expression_find_sample(study->expression, call->options->sample, call->error);
    int sample = study->session.view ? MAX(strings_find(samples, study->session.view), 0) : 0;
    if (samples->count > 1 && !study->reading.interactive)
        strings_addf(&call->remarks, "this is %s, one of %d samples; --sample chooses another",
                     samples->items[sample], samples->count);
    return sample;
}
