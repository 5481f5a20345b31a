#include <string.h>

#include "base/memory.h"
#include "base/output.h"
#include "base/path.h"
#include "base/utf8.h"
#include "method/methods.h"
#include "session/file.h"

/* A file name may hold any byte, so what a field cannot hold is written as %XX. */
static void add_escaped(struct text *out, const char *text)
{
    for (const char *at = text; *at;) {
        const char *start = at;
        uint32_t code = utf8_next(&at);
        bool is_outer = start == text || !*at;
        if (utf8_is_printable(code) && code != '%' && !(is_outer && (code == ' ' || code >= 0xa0)))
            text_add_bytes(out, start, (size_t)(at - start));
        else
            while (start < at)
                text_addf(out, "%%%02X", (unsigned char)*start++);
    }
}

/* A setting that the first format lacks is left out for as long as it can be. */
static bool is_written(const struct option_spec *spec, const struct settings *settings)
{
    return spec->since <= 1 || !option_is_initial(spec, settings);
}

static void add_settings(const struct settings *settings, struct text *out)
{
    for (const struct option_spec *spec = setting_specs; spec->name; spec++) {
        struct text value = {0};
        option_format(spec, settings, &value);
        if (value.length && is_written(spec, settings)) {
            text_addf(out, "set\t%s\t", spec->name);
            add_escaped(out, value.data);
            text_add(out, "\n");
        }
        text_free(&value);
    }
}

static void add_field(struct text *out, const char *field)
{
    if (!field)
        return;
    text_add(out, "\t");
    text_add(out, field);
}

static void add_decision(const struct decision *decision, struct text *out)
{
    const struct decision_type *type = decision_type(decision);
    text_add(out, type->keyword);
    add_field(out, decision->sample);
    add_field(out, decision->node);
    add_field(out, decision->target);
    add_field(out, decision->text);
    if (type->choice_name)
        add_field(out, type->choice_name(decision->choice));
    for (int i = 0; i < decision->names.count; i++)
        text_addf(out, "%s%s", i ? ", " : "\t", decision->names.items[i]);
    add_field(out, decision->note);
    text_add(out, "\n");
}

static void add_choices(const struct session *session, struct text *out)
{
    add_settings(&session->settings, out);
    for (int i = 0; i < session->decision_count; i++)
        add_decision(&session->decisions[i], out);
}

char *session_choices(const struct session *session)
{
    struct text out = {0};
    for (int i = 0; i < session->inputs.count; i++)
        text_addf(&out, "%d %s\n", session->inputs.files[i].kind, session->inputs.files[i].path);
    add_choices(session, &out);
    return text_take(&out);
}

static void add_finished(const struct finished *finished, struct text *out)
{
    if (finished->samples.count == 0)
        return;
    text_add(out, "nodes");
    for (int i = 0; i < finished->nodes.count; i++)
        add_field(out, finished->nodes.items[i]);
    text_add(out, "\n");
    for (int i = 0; i < finished->samples.count; i++)
        text_addf(out, "profile\t%s\t%s\n", finished->samples.items[i],
                  finished->profiles.items[i]);
}

static bool add_input(const struct input_file *file, const char *path, struct text *out,
                      struct error *error)
{
    if (strcmp(file->path, "-") == 0 || starts_with(file->path, "/dev/"))
        return failure(error, "an input came through a pipe, which a session cannot name; "
                              "export the profiles, or open files");
    if (path_same_file(file->path, path))
        return failure_at(error, path, 0, "is an input of this session; choose another name");
    char *relative = path_relative(file->path, path);
    choice_format(SESSION_INPUT_KEYWORDS, (int)file->kind, out);
    text_add(out, "\t");
    add_escaped(out, relative);
    text_addf(out, "\t%s\n", file->checksum ? file->checksum : "");
    free(relative);
    return true;
}

static int format_of_inputs(const struct inputs *inputs)
{
    static const int since[INPUT_KINDS] = {
        [INPUT_BASELINE] = 2, [INPUT_ACTIVITIES] = 3, [INPUT_CLINICAL] = 4};
    int format = 1;
    for (int i = 1; i < inputs->count; i++) {
        enum input_kind kind = inputs->files[i].kind;
        format = MAX(format, kind == inputs->files[i - 1].kind ? 2 : since[kind]);
    }
    return format;
}

static int oldest_format(const struct session *session)
{
    const struct settings *settings = &session->settings;
    int format = MAX(format_of_inputs(&session->inputs), methods[settings->method]->since);
    if (settings->scaling.scale == SCALE_SPLIT || session->finished.samples.count > 0)
        format = MAX(format, 2);
    for (const struct option_spec *spec = setting_specs; spec->name; spec++)
        if (is_written(spec, settings))
            format = MAX(format, spec->since);
    for (int i = 0; i < session->decision_count; i++) {
        const struct decision *decision = &session->decisions[i];
        format = MAX(format, decision_type(decision)->since);
        if (decision->kind == DECISION_METHOD)
            format = MAX(format, methods[decision->method]->since);
    }
    return format;
}

bool session_spell(const struct session *session, const char *path, struct text *out,
                   struct error *error)
{
    for (int i = 0; i < session->inputs.count; i++)
        if (!add_input(&session->inputs.files[i], path, out, error))
            return false;
    add_choices(session, out);
    return true;
}

bool session_may_replace(const char *path, struct error *error)
{
    return output_may_replace(path, error) || is_session_file(path);
}

bool session_write(const struct session *session, const char *path, bool hurried,
                   struct error *error)
{
    struct text text = {0};
    struct output output;
    text_addf(&text, SESSION_MAGIC "\t%d\n", oldest_format(session));
    bool ok = session_spell(session, path, &text, error) &&
              (hurried || session_may_replace(path, error)) &&
              output_open_in_place(&output, path, error);
    if (ok) {
        add_finished(&session->finished, &text);
        if (session->view)
            text_addf(&text, "view\t%s\n", session->view);
        fprintf(output.stream, "%send\n", text.data);
        output.hurried = hurried;
        ok = output_close(&output, true, error);
    }
    text_free(&text);
    return ok;
}
