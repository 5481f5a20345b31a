#include "session/file.h"

#include <string.h>

#include "base/bounds.h"
#include "base/input.h"
#include "base/memory.h"
#include "base/output.h"
#include "base/path.h"
#include "base/utf8.h"

#define MAGIC "binstep-session"
#define FORMAT_VERSION 1
#define INPUT_NAMES "model|expression|map|gene-table"

/* After the keyword come the fields that the kind has, and then the note. */
static const struct syntax {
    const char *keyword;
    bool sample, node, target;
    const char *values; /* NULL for no value, and "" for any */
} syntaxes[DECISION_KINDS] = {
    [DECISION_GENES] = {"genes", false, true, false, ""},
    [DECISION_EDGE] = {"edge", false, true, true, "+|-|off"},
    [DECISION_COHORT_PIN] = {"pin-all", false, true, false, "0|1"},
    [DECISION_PIN] = {"pin", true, true, false, "0|1|NA"},
    [DECISION_IGNORE] = {"ignore", true, true, false, NULL},
    [DECISION_METHOD] = {"method", true, false, false, METHOD_NAMES},
    [DECISION_MARK] = {"mark", true, false, false, MARK_NAMES},
};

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

static char *unescape(char *text)
{
    char *out = text;
    for (const char *at = text; *at; at++) {
        bool is_escape = *at == '%' && strspn(at + 1, "0123456789ABCDEF") >= 2;
        *out++ = (char)(is_escape ? strtol((char[]){at[1], at[2], '\0'}, NULL, 16) : *at);
        at += is_escape ? 2 : 0;
    }
    *out = '\0';
    return text;
}

static void add_choices(const struct session *session, struct text *out)
{
    for (const struct option_spec *spec = setting_specs; spec->name; spec++) {
        struct text value = {0};
        option_format(spec, &session->settings, &value);
        if (value.length) {
            text_addf(out, "set\t%s\t", spec->name);
            add_escaped(out, value.data);
            text_add(out, "\n");
        }
        text_free(&value);
    }
    for (int i = 0; i < session->decision_count; i++) {
        const struct decision *decision = &session->decisions[i];
        const char *fields[] = {decision->sample, decision->node, decision->target, decision->value,
                                decision->note};
        text_add(out, syntaxes[decision->kind].keyword);
        for (int j = 0; j < COUNT_OF(fields); j++)
            if (fields[j])
                text_addf(out, "\t%s", fields[j]);
        text_add(out, "\n");
    }
}

char *session_choices(const struct session *session)
{
    struct text out = {0};
    for (int i = INPUT_MAP; i < INPUT_KINDS; i++)
        text_addf(&out, "%s\n", session->paths[i] ? session->paths[i] : "");
    add_choices(session, &out);
    return text_take(&out);
}

static bool add_inputs(const struct session *session, const char *path, struct text *out,
                       struct error *error)
{
    for (int i = 0; i < INPUT_KINDS; i++) {
        const char *input = session->paths[i];
        if (!input)
            continue;
        if (strcmp(input, "-") == 0 || starts_with(input, "/dev/"))
            return failure(error, "an input came through a pipe, which a session cannot name; "
                                  "export the profiles, or open files");
        if (path_same_file(input, path))
            return failure_at(error, path, 0, "is an input of this session; choose another name");
        char *relative = path_relative(input, path);
        choice_format(INPUT_NAMES, i, out);
        text_add(out, "\t");
        add_escaped(out, relative);
        text_addf(out, "\t%s\n", session->checksums[i] ? session->checksums[i] : "");
        free(relative);
    }
    return true;
}

bool session_write(const struct session *session, const char *path, bool hurried,
                   struct error *error)
{
    struct text text = {0};
    struct output output;
    text_addf(&text, MAGIC "\t%d\n", FORMAT_VERSION);
    bool ok = add_inputs(session, path, &text, error) && output_open(&output, path, error);
    if (ok) {
        add_choices(session, &text);
        if (session->view)
            text_addf(&text, "view\t%s\n", session->view);
        fprintf(output.stream, "%send\n", text.data);
        output.hurried = hurried;
        ok = output_close(&output, true, error);
    }
    text_free(&text);
    return ok;
}

/* Where each decision stood in the file, for naming a repeat once they are sorted. */
struct places {
    struct place {
        long line;
        enum decision_kind kind;
    } * items;
    int count, capacity;
};

static char *next_field(char **rest)
{
    char *field = *rest ? trim(strsep(rest, "\t")) : NULL;
    return field && *field ? field : NULL;
}

static bool read_decision(struct session *session, enum decision_kind kind, char *rest,
                          struct error *error)
{
    const struct syntax *syntax = &syntaxes[kind];
    struct decision decision = {.kind = kind};
    if ((syntax->sample && !(decision.sample = next_field(&rest))) ||
        (syntax->node && !(decision.node = next_field(&rest))) ||
        (syntax->target && !(decision.target = next_field(&rest))) ||
        (syntax->values && !(decision.value = next_field(&rest))))
        return failure(error, "this '%s' line lacks a field", syntax->keyword);
    struct text value = {0};
    if (decision.value && *syntax->values) {
        int choice = choice_find(syntax->values, decision.value);
        if (choice < 0)
            return failure(error, "'%s' is not one of %s", decision.value, syntax->values);
        choice_format(syntax->values, choice, &value);
        decision.value = value.data;
    }
    decision.note = rest ? trim(rest) : NULL;
    session_append(session, decision);
    text_free(&value);
    return session->decision_count <= LIMIT_DECISIONS ||
           failure(error, "past the limit of %d decisions", LIMIT_DECISIONS);
}

static bool read_entry(struct session *session, const char *path, const char *keyword, char *rest,
                       struct error *error)
{
    for (int kind = 0; kind < DECISION_KINDS; kind++)
        if (strcmp(keyword, syntaxes[kind].keyword) == 0)
            return read_decision(session, (enum decision_kind)kind, rest, error);
    char *first = next_field(&rest), *second = next_field(&rest);
    int input = choice_find(INPUT_NAMES, keyword);
    if (input >= 0 && first) {
        free(session->paths[input]);
        session->paths[input] = path_resolve(unescape(first), path);
        replace_string(&session->checksums[input], second);
    } else if (strcmp(keyword, "view") == 0 && first) {
        replace_string(&session->view, utf8_make_printable(first));
    } else if (strcmp(keyword, "set") == 0 && first && second &&
               option_find(setting_specs, first)) {
        return option_set(option_find(setting_specs, first), &session->settings, unescape(second),
                          error);
    } else {
        return failure(error, "cannot read this '%.40s' line", keyword);
    }
    return true;
}

static bool read_version(const char *keyword, char *rest, struct error *error)
{
    const char *field = next_field(&rest);
    int version;
    if (strcmp(keyword, MAGIC) != 0 || !field || !parse_count(field, &version) || version < 1)
        return failure(error, "is not a session, or has lost its tabs; for a model, give the "
                              "expression table too");
    return version <= FORMAT_VERSION ||
           failure(error, "is a session of version %d; open it with a newer binstep", version);
}

static bool read_lines(struct session *session, struct input *input, struct places *places,
                       struct error *error)
{
    const char *path = input_path(input);
    struct line line = {0};
    bool started = false, ended = false;
    int status;
    while ((status = input_line(input, &line, error)) > 0) {
        char *rest = trim(line.text), *keyword = next_field(&rest);
        if (!keyword || *keyword == '#')
            continue;
        if (!started && !read_version(keyword, rest, error))
            return failure_at(error, path, line.number, "%s", error->message);
        if (strcmp(keyword, "end") == 0)
            ended = true;
        else if (started && !read_entry(session, path, keyword, rest, error))
            return failure_at(error, path, line.number, "%s; correct or remove the line%s",
                              error->message, line.ended ? "" : ", and see if the file is cut off");
        if (session->decision_count > places->count)
            PUSH(places->items, places->count, places->capacity,
                 (struct place){line.number, session->decisions[places->count].kind});
        started = true;
    }
    if (status == 0 && !ended)
        return failure_at(error, path, line.number,
                          "is cut off; restore it, or add a line 'end' to use what is left");
    return status == 0 &&
           ((session->paths[INPUT_MODEL] && session->paths[INPUT_EXPRESSION]) ||
            failure_at(error, path, 0, "lacks its 'model' or 'expression' line; add it"));
}

static bool sort_decisions(struct session *session, const struct places *places, const char *path,
                           struct error *error)
{
    if (places->count == 0)
        return true;
    int repeat = session_sort(session);
    return repeat == places->count ||
           failure_at(error, path, places->items[repeat].line,
                      "an earlier '%s' line decides the same thing; correct or remove the line",
                      syntaxes[places->items[repeat].kind].keyword);
}

bool session_read(struct session *session, const char *path, struct error *error)
{
    session_init(session);
    struct input *input = input_open(path, NULL, error);
    struct places places = {0};
    bool ok = input && read_lines(session, input, &places, error) &&
              sort_decisions(session, &places, path, error);
    free(places.items);
    input_close(input);
    if (!ok)
        session_free(session);
    return ok;
}

bool is_session_file(const char *path)
{
    struct error error;
    struct input *input = input_open(path, NULL, &error);
    bool is_session = input && strstr(input_head(input), MAGIC "\t");
    input_close(input);
    return is_session;
}
