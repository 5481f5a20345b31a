/* From operands and options to a loaded study. */
#include "base/memory.h"
#include "cli/command.h"
#include "session/file.h"
#include "session/pins.h"

static void set_input(struct session *session, enum input_kind kind, const char *path)
{
    if (!path)
        return;
    replace_string(&session->paths[kind], path);
    replace_string(&session->checksums[kind], NULL);
}

static bool add_pins(struct invocation *call, struct study *study)
{
    const struct options *options = call->options;
    if (options->pins &&
        !pins_read(&study->session, study->model, options->pins, &call->remarks, call->error))
        return false;
    for (int i = 0; i < options->pin.count; i++) {
        value_t value;
        int node = assignment_node(study->model, options->pin.items[i], &value, call->error);
        if (node < 0)
            return failure(call->error, "--pin: %s", call->error->message);
        pins_add(&study->session, study->model, node, value, NULL);
    }
    return true;
}

bool open_study(struct invocation *call, struct study *study)
{
    const struct options *options = call->options;
    struct session *session = &study->session;
    bool resumes = call->operand_count == 1;
    if (resumes && !session_read(session, call->operands[0], call->error))
        return false;
    if (!resumes) {
        session_init(session);
        set_input(session, INPUT_MODEL, call->operands[0]);
        set_input(session, INPUT_EXPRESSION, call->operands[1]);
    }
    set_input(session, INPUT_MAP, options->map);
    set_input(session, INPUT_GENES, options->genes);
    options_override(options, &session->settings);

    study->progress = &call->progress;
    if (!study_load_model(study, call->error) || !add_pins(call, study) ||
        !study_refresh(study, call->error))
        return false;
    if (resumes || study->interactive)
        study_accept_inputs(study, &call->remarks);
    progress_clear(&call->progress);
    if (options->guesses)
        strings_extend(&call->remarks, &study->expression->guesses);
    if (!study->interactive)
        study_warnings(study, &call->remarks);
    return true;
}

int choose_sample(struct invocation *call, const struct study *study)
{
    const struct strings *samples = &study->expression->samples;
    if (call->options->sample)
        return expression_find_sample(study->expression, call->options->sample, call->error);
    int sample = study->session.view ? MAX(strings_find(samples, study->session.view), 0) : 0;
    if (samples->count > 1 && !study->interactive)
        strings_addf(&call->remarks, "this is %s, one of %d samples; --sample chooses another",
                     samples->items[sample], samples->count);
    return sample;
}
