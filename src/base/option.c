#include "base/option.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/memory.h"

#define FIELD(type, spec, values) ((type *)((char *)(values) + (spec)->offset))

int choice_count(const char *choices)
{
    int count = 1;
    for (; *choices; choices++)
        count += *choices == '|';
    return count;
}

void choice_format(const char *choices, int position, struct text *out)
{
    for (; position > 0; position--)
        choices += strcspn(choices, "|") + 1;
    text_add_bytes(out, choices, strcspn(choices, "|"));
}

int choice_find(const char *choices, const char *word)
{
    int found = -1;
    for (int i = choice_count(choices) - 1; i >= 0; i--) {
        struct text choice = {0};
        choice_format(choices, i, &choice);
        found = compare_folded(choice.data, word) == 0 ? i : found;
        text_free(&choice);
    }
    return found;
}

const struct option_spec *option_find(const struct option_spec *table, const char *name)
{
    for (; table->name; table++)
        if (strcmp(table->name, name) == 0)
            return table;
    return NULL;
}

static bool set_number(const struct option_spec *spec, void *values, const char *text,
                       struct error *error)
{
    char *end;
    double number = strtod(text, &end);
    bool is_whole = spec->kind == OPTION_INTEGER;
    if (end == text || *end || !(number >= spec->min && number <= spec->max) ||
        (spec->below_max && number == spec->max) || (is_whole && number != floor(number)))
        return failure(error, "%s takes a %snumber from %.10g to %s%.10g, not '%s'", spec->name,
                       is_whole ? "whole " : "", spec->min, spec->below_max ? "below " : "",
                       spec->max, text);
    if (is_whole)
        *FIELD(int, spec, values) = (int)number;
    else
        *FIELD(double, spec, values) = number + 0.0; /* turns -0 into 0 */
    return true;
}

void option_describe_argument(const struct option_spec *spec, struct text *out)
{
    for (int row = 0; spec->row_name && spec->row_name(row); row++)
        text_addf(out, "%s%s", row ? "|" : "", spec->row_name(row));
    if (!spec->row_name)
        text_add(out, spec->kind == OPTION_FLAG ? "no|yes" : spec->argument);
}

static bool set_choice(const struct option_spec *spec, void *values, const char *text,
                       struct error *error)
{
    struct text choices = {0};
    option_describe_argument(spec, &choices);
    int choice = choice_find(text_string(&choices), text);
    if (choice < 0)
        error_set(error, NULL, 0, "%s takes one of %s, not '%s'", spec->name, choices.data, text);
    else if (spec->kind == OPTION_FLAG)
        *FIELD(bool, spec, values) = choice;
    else
        *FIELD(int, spec, values) = choice;
    text_free(&choices);
    return choice >= 0;
}

bool option_set(const struct option_spec *spec, void *values, const char *text, struct error *error)
{
    switch (spec->kind) {
    case OPTION_STRING:
        replace_string(FIELD(char *, spec, values), *text ? text : NULL);
        return true;
    case OPTION_LIST:
        strings_add(FIELD(struct strings, spec, values), text);
        return true;
    case OPTION_INTEGER:
    case OPTION_NUMBER:
        return set_number(spec, values, text, error);
    default:
        return set_choice(spec, values, text, error);
    }
}

static void format_number(double number, struct text *out)
{
    char digits[40];
    snprintf(digits, sizeof digits, "%.15g", number);
    text_addf(out, "%.*g", strtod(digits, NULL) == number ? 15 : 17, number);
}

void option_format(const struct option_spec *spec, const void *values, struct text *out)
{
    if (spec->kind == OPTION_FLAG)
        text_add(out, *FIELD(bool, spec, values) ? "yes" : "no");
    else if (spec->row_name)
        text_add(out, spec->row_name(*FIELD(int, spec, values)));
    else if (spec->kind == OPTION_CHOICE)
        choice_format(spec->argument, *FIELD(int, spec, values), out);
    else if (spec->kind == OPTION_INTEGER)
        text_addf(out, "%d", *FIELD(int, spec, values));
    else if (spec->kind == OPTION_NUMBER)
        format_number(*FIELD(double, spec, values), out);
    else if (spec->kind == OPTION_STRING && *FIELD(char *, spec, values))
        text_add(out, *FIELD(char *, spec, values));
}

bool option_is_initial(const struct option_spec *spec, const void *values)
{
    struct text value = {0};
    option_format(spec, values, &value);
    const char *unset = spec->kind == OPTION_FLAG ? "no" : "";
    bool is_initial = strcmp(text_string(&value), spec->initial ? spec->initial : unset) == 0;
    text_free(&value);
    return is_initial;
}

void options_init(const struct option_spec *table, void *values)
{
    struct error unused;
    for (; table->name; table++)
        if (table->initial)
            option_set(table, values, table->initial, &unused);
}

void options_copy(const struct option_spec *table, void *to, const void *from)
{
    struct error unused;
    for (; table->name; table++) {
        struct text value = {0};
        option_format(table, from, &value);
        option_set(table, to, text_string(&value), &unused);
        text_free(&value);
    }
}

void options_free(const struct option_spec *table, void *values)
{
    for (; table->name; table++)
        if (table->kind == OPTION_STRING)
            replace_string(FIELD(char *, table, values), NULL);
        else if (table->kind == OPTION_LIST)
            strings_free(FIELD(struct strings, table, values));
}
