#include <math.h>
#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "base/path.h"
#include "model/formats/maboss.h"

/* The end of the comment or string that starts here, or else `at` itself. */
static char *skip_comment(char *at)
{
    if (*at == '#' || (at[0] == '/' && at[1] == '/'))
        return at + strcspn(at, "\n");
    if (at[0] == '/' && at[1] == '*') {
        char *close = strstr(at + 2, "*/");
        return close ? close + 2 : at + strlen(at);
    }
    if (*at != '"')
        return at;
    for (at++; *at && *at != '"'; at++)
        at += at[0] == '\\' && at[1];
    return *at ? at + 1 : at;
}

void maboss_blank_comments(char *text)
{
    for (char *at = text; *at;) {
        char *end = starts_with(at, "\u00a0") ? at + strlen("\u00a0") : skip_comment(at);
        if (end == at)
            at++;
        for (; at < end; at++)
            if (*at != '\n')
                *at = ' ';
    }
}

char *maboss_read_text(struct input *input, struct error *error)
{
    struct text text = {0};
    char block[16384];
    long count;
    while ((count = input_read(input, block, sizeof block, error)) > 0)
        text_add_bytes(&text, block, (size_t)count);
    if (count < 0) {
        text_free(&text);
        return NULL;
    }
    char *whole = text_take(&text);
    maboss_blank_comments(whole);
    return whole;
}

static const struct index_entry *parameter_entry(struct maboss_parameters *parameters,
                                                 const char *name)
{
    if (!index_first(&parameters->by_name, name)) {
        index_add(&parameters->by_name, name, parameters->count);
        strings_add(&parameters->names, name);
        PUSH(parameters->values, parameters->count, parameters->capacity, NAN);
    }
    return index_first(&parameters->by_name, name);
}

struct quantity parameter_value(struct maboss_parameters *parameters, const char *name)
{
    const struct index_entry *entry = parameter_entry(parameters, name);
    struct quantity quantity = constant_quantity(parameters->values[entry->value]);
    if (isnan(quantity.amount))
        quantity.unknown = entry->key;
    return quantity;
}

static bool look_up_parameter(struct formula *formula, const char *name, int level,
                              struct quantity *out)
{
    (void)level;
    *out = parameter_value(formula->context, name);
    return true;
}

/* A value that cannot be worked out stays unknown, which is an error only where it matters. */
static void read_statement(struct maboss_parameters *parameters, char *statement)
{
    const char *name = trim(strsep(&statement, "="));
    if (*name != '$' || !statement)
        return;
    struct error ignored;
    struct formula formula = {MABOSS_DIALECT, rule_create(1, 0), look_up_parameter, parameters,
                              .error = &ignored};
    struct quantity result;
    bool is_known = formula_parse(&formula, statement, &result) && !result.unknown;
    int position = parameter_entry(parameters, name)->value;
    parameters->values[position] = is_known ? result.amount : NAN;
    rule_free(formula.rule);
}

static char *config_path(const char *model_path)
{
    const char *name = path_name(model_path), *suffix = find_folded(name, ".bnd");
    if (!suffix)
        suffix = strrchr(name, '.');
    size_t length = suffix ? (size_t)(suffix - model_path) : strlen(model_path);
    return string_format("%.*s.cfg", (int)length, model_path);
}

static bool read_config(struct maboss_parameters *parameters, const char *path, struct error *error)
{
    struct input *input = input_open(path, NULL, error);
    if (!input)
        return false;
    input_limit(input, LIMIT_CONFIG_BYTES);
    char *text = maboss_read_text(input, error);
    input_close(input);
    bool ok = text != NULL;
    for (char *rest = text; rest;)
        read_statement(parameters, strsep(&rest, ";"));
    free(text);
    return ok;
}

bool parameters_read(struct maboss_parameters *parameters, const char *model_path,
                     struct error *error)
{
    char *path = config_path(model_path);
    bool ok = !path_is_file(path) || read_config(parameters, path, error);
    free(path);
    return ok;
}

/* The .cfg files beside a model that has none of its own name. */
static struct strings other_configs(const char *model_path)
{
    struct strings names = {0}, paths = {0};
    char *own = config_path(model_path), *folder = path_folder(model_path);
    if (!path_is_file(own))
        path_list(folder, &names);
    for (int i = 0; i < names.count; i++) {
        char *path = path_resolve(names.items[i], model_path);
        if (ends_with(path, ".cfg") && path_is_file(path))
            strings_add(&paths, path);
        free(path);
    }
    strings_free(&names);
    free(folder);
    free(own);
    return paths;
}

/* Where two files differ on a parameter, neither is believed. */
static void keep_agreed(struct maboss_parameters *agreed, struct maboss_parameters *other,
                        struct index *disputed)
{
    for (int i = 0; i < other->count; i++) {
        const char *name = other->names.items[i];
        int position = parameter_entry(agreed, name)->value;
        double *value = &agreed->values[position];
        if (!isnan(*value) && !isnan(other->values[i]) && *value != other->values[i])
            index_add(disputed, name, 0);
        *value = index_first(disputed, name) ? NAN : isnan(*value) ? other->values[i] : *value;
    }
}

bool parameters_borrow(struct maboss_parameters *parameters, const char *model_path,
                       struct strings *warnings)
{
    struct strings paths = other_configs(model_path), used = {0};
    struct index disputed = {0};
    for (int i = 0; paths.count <= LIMIT_OTHER_CONFIGS && i < paths.count; i++) {
        struct maboss_parameters other = {0};
        struct error ignored;
        if (read_config(&other, paths.items[i], &ignored) && other.count > 0) {
            keep_agreed(parameters, &other, &disputed);
            strings_add(&used, path_name(paths.items[i]));
        }
        parameters_free(&other);
    }
    bool found = used.count > 0;
    struct text list = {0};
    strings_join(&used, 3, &list);
    if (found)
        strings_addf(warnings, "no .cfg has the model's name, so the parameters are taken from %s",
                     list.data);
    text_free(&list);
    index_free(&disputed);
    strings_free(&used);
    strings_free(&paths);
    return found;
}

void parameters_free(struct maboss_parameters *parameters)
{
    index_free(&parameters->by_name);
    strings_free(&parameters->names);
    free(parameters->values);
}
