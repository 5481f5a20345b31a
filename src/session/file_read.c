#include "session/file.h"

#include <string.h>

#include "base/bounds.h"
#include "base/input.h"
#include "base/memory.h"
#include "base/path.h"
#include "base/utf8.h"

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

/* Where each decision stood in the file, for naming a repeat once they are sorted. */
struct places {
    struct place {
        long line;
        const char *keyword;
    } * items;
    int count, capacity;
};

static char *next_field(char **rest)
{
    char *field = *rest ? trim(strsep(rest, "\t")) : NULL;
    return field && *field ? field : NULL;
}

static bool read_choice(struct decision *decision, char *word, struct error *error)
{
    struct option_spec spec = {
        .name = "", .kind = OPTION_CHOICE, .row_name = decision_type(decision)->choice_name};
    struct text words = {0};
    option_describe_argument(&spec, &words);
    decision->choice = choice_find(words.data, word);
    bool ok = decision->choice >= 0 || failure(error, "'%s' is not one of %s", word, words.data);
    text_free(&words);
    return ok;
}

static bool read_names(struct decision *decision, char *list, struct error *error)
{
    while (list) {
        const char *name = trim(strsep(&list, ","));
        if (*name)
            strings_add(&decision->names, name);
    }
    return decision->names.count > 0 || failure(error, "this list has no names");
}

/* After the keyword come the fields that the kind has, and then the note. */
static bool read_decision(struct session *session, struct decision decision, char *rest,
                          struct error *error)
{
    const struct decision_type *type = decision_type(&decision);
    char *value = NULL;
    if ((type->has_sample && !(decision.sample = next_field(&rest))) ||
        (type->has_node && !(decision.node = next_field(&rest))) ||
        (type->has_target && !(decision.target = next_field(&rest))) ||
        (type->has_text && !(decision.text = next_field(&rest))) ||
        ((type->choice_name || type->has_names) && !(value = next_field(&rest))))
        return failure(error, "this '%s' line lacks a field", type->keyword);
    if (value && !(type->has_names ? read_names : read_choice)(&decision, value, error))
        return false;
    decision.note = rest ? trim(rest) : NULL;
    session_append(session, &decision);
    strings_free(&decision.names);
    return session->decision_count <= LIMIT_DECISIONS ||
           failure(error, "past the limit of %d decisions", LIMIT_DECISIONS);
}

static bool read_finished_nodes(struct finished *finished, char *rest, struct error *error)
{
    if (finished->nodes.count > 0)
        return failure(error, "there is an earlier 'nodes' line");
    for (char *name; (name = next_field(&rest));)
        strings_addf(&finished->nodes, "%s", name);
    return true;
}

static bool read_finished_profile(struct finished *finished, const char *sample, const char *digits,
                                  struct error *error)
{
    if (digits[strspn(digits, FINISHED_DIGITS)])
        return failure(error, "a profile holds only the characters " FINISHED_DIGITS);
    strings_addf(&finished->samples, "%s", sample);
    strings_add(&finished->profiles, digits);
    return true;
}

static void read_input(struct inputs *inputs, enum input_kind kind, const char *path,
                       const char *checksum)
{
    struct input_file *file =
        (kind == INPUT_EXPRESSION ? inputs_add : inputs_replace)(inputs, kind, path);
    replace_string(&file->checksum, checksum);
}

static bool read_entry(struct session *session, const char *path, const char *keyword, char *rest,
                       struct error *error)
{
    for (struct decision decision = {0}; decision.kind < DECISION_KINDS; decision.kind++)
        if (strcmp(keyword, decision_type(&decision)->keyword) == 0)
            return read_decision(session, decision, rest, error);
    if (strcmp(keyword, "nodes") == 0)
        return read_finished_nodes(&session->finished, rest, error);
    char *first = next_field(&rest), *second = next_field(&rest);
    int input = choice_find(SESSION_INPUT_KEYWORDS, keyword);
    if (input >= 0 && first) {
        char *resolved = path_resolve(unescape(first), path);
        read_input(&session->inputs, (enum input_kind)input, resolved, second);
        free(resolved);
    } else if (strcmp(keyword, "view") == 0 && first) {
        replace_string(&session->view, utf8_make_printable(first));
    } else if (strcmp(keyword, "profile") == 0 && first && second) {
        return read_finished_profile(&session->finished, first, second, error);
    } else if (strcmp(keyword, "set") == 0 && first && second &&
               option_find(setting_specs, first)) {
        return option_set(option_find(setting_specs, first), &session->settings, unescape(second),
                          error);
    } else {
        return failure(error, "cannot read this '%.40s' line", keyword);
    }
    return true;
}

bool session_read_line(struct session *session, const char *path, char *line, struct error *error)
{
    const char *keyword = next_field(&line);
    return read_entry(session, path, keyword ? keyword : "", line, error);
}

static bool read_version(const char *keyword, char *rest, struct error *error)
{
    const char *field = next_field(&rest);
    int version;
    if (strcmp(keyword, SESSION_MAGIC) != 0 || !field || !parse_count(field, &version) ||
        version < 1)
        return failure(error, "is not a session, or has lost its tabs; for a model, give the "
                              "expression table too");
    return version <= SESSION_FORMAT ||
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
                 (struct place){line.number,
                                decision_type(&session->decisions[places->count])->keyword});
        started = true;
    }
    if (status == 0 && !ended)
        return failure_at(error, path, line.number,
                          "is cut off; restore it, or add a line 'end' to use what is left");
    return status == 0;
}

static bool check_whole(const struct session *session, const char *path, struct error *error)
{
    const struct finished *finished = &session->finished;
    for (int i = 0; i < finished->profiles.count; i++)
        if (strlen(finished->profiles.items[i]) != (size_t)finished->nodes.count)
            return failure_at(error, path, 0,
                              "the profile of %s does not fit the 'nodes' line; remove its line",
                              finished->samples.items[i]);
    return (inputs_path(&session->inputs, INPUT_MODEL) &&
            inputs_path(&session->inputs, INPUT_EXPRESSION)) ||
           failure_at(error, path, 0, "lacks its 'model' or 'expression' line; add it");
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
                      places->items[repeat].keyword);
}

bool session_read(struct session *session, const char *path, struct error *error)
{
    session_init(session);
    struct input *input = input_open(path, NULL, error);
    struct places places = {0};
    bool ok = input && read_lines(session, input, &places, error) &&
              check_whole(session, path, error) && sort_decisions(session, &places, path, error);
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
    bool is_session = input && strstr(input_head(input), SESSION_MAGIC "\t");
    input_close(input);
    return is_session;
}
