#include "base/text.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "base/memory.h"
#include "base/utf8.h"

char *text_reserve(struct text *text, size_t extra)
{
    size_t needed = text->length + extra + 1;
    if (!text->data || needed > text->capacity) {
        text->capacity = MAX(needed + 64, text->capacity * 2);
        text->data = xrealloc(text->data, text->capacity, 1);
    }
    return text->data + text->length;
}

void text_add_bytes(struct text *text, const char *bytes, size_t length)
{
    char *end = text_reserve(text, length);
    memcpy(end, bytes, length);
    end[length] = '\0';
    text->length += length;
}

void text_add(struct text *text, const char *string)
{
    text_add_bytes(text, string, strlen(string));
}

void text_addv(struct text *text, const char *format, va_list arguments)
{
    /* Most pieces are short, and need formatting only once. */
    char piece[256];
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(piece, sizeof piece, format, again);
    va_end(again);
    if (length < 0)
        return;
    char *end = text_reserve(text, (size_t)length);
    if ((size_t)length < sizeof piece)
        memcpy(end, piece, (size_t)length + 1);
    else
        vsnprintf(end, (size_t)length + 1, format, arguments);
    text->length += (size_t)length;
}

void text_addf(struct text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_addv(text, format, arguments);
    va_end(arguments);
}

void text_separate(struct text *text, const char *separator)
{
    if (text->length)
        text_add(text, separator);
}

const char *text_string(const struct text *text)
{
    return text->data ? text->data : "";
}

char *text_take(struct text *text)
{
    char *string = text->data ? text->data : xstrdup("");
    *text = (struct text){0};
    return string;
}

void text_truncate(struct text *text, size_t length)
{
    if (length < text->length) {
        text->length = length;
        text->data[length] = '\0';
    }
}

void text_drop(struct text *text, size_t length)
{
    if (length == 0)
        return;
    text->length -= length;
    memmove(text->data, text->data + length, text->length + 1);
}

void text_free(struct text *text)
{
    free(text->data);
    *text = (struct text){0};
}

char *string_format(const char *format, ...)
{
    struct text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&text, format, arguments);
    va_end(arguments);
    return text_take(&text);
}

void strings_add(struct strings *list, const char *string)
{
    PUSH(list->items, list->count, list->capacity, xstrdup(string));
}

void strings_extend(struct strings *list, const struct strings *more)
{
    for (int i = 0; i < more->count; i++)
        strings_add(list, more->items[i]);
}

void strings_addf(struct strings *list, const char *format, ...)
{
    struct text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&text, format, arguments);
    va_end(arguments);
    PUSH(list->items, list->count, list->capacity, utf8_make_printable(text_take(&text)));
}

int strings_find(const struct strings *list, const char *string)
{
    for (int i = 0; i < list->count; i++)
        if (strcmp(list->items[i], string) == 0)
            return i;
    return -1;
}

int strings_pick(const struct strings *list, const char *name)
{
    int position = strings_find(list, name), number;
    if (position < 0 && parse_count(name, &number) && number >= 1 && number <= list->count)
        position = number - 1;
    for (int i = 0; position < 0 && i < list->count; i++)
        if (compare_folded(list->items[i], name) == 0)
            position = i;
    return position;
}

void strings_join(const struct strings *list, int most, struct text *out)
{
    for (int i = 0; i < MIN(list->count, most); i++)
        text_addf(out, "%s%s", i ? ", " : "", list->items[i]);
    if (list->count > most)
        text_addf(out, " and %d more", list->count - most);
}

void strings_free(struct strings *list)
{
    for (int i = 0; i < list->count; i++)
        free(list->items[i]);
    free(list->items);
    *list = (struct strings){0};
}

static int folded_difference(char a, char b)
{
    return ascii_lower((unsigned char)a) - ascii_lower((unsigned char)b);
}

int compare_folded(const char *a, const char *b)
{
    while (*a && folded_difference(*a, *b) == 0)
        a++, b++;
    return folded_difference(*a, *b);
}

const char *find_folded(const char *haystack, const char *needle)
{
    for (;; haystack++) {
        size_t i = 0;
        while (needle[i] && folded_difference(haystack[i], needle[i]) == 0)
            i++;
        if (!needle[i])
            return haystack;
        if (!*haystack)
            return NULL;
    }
}

bool starts_with(const char *string, const char *prefix)
{
    return strncmp(string, prefix, strlen(prefix)) == 0;
}

bool ends_with(const char *string, const char *suffix)
{
    size_t length = strlen(string), suffix_length = strlen(suffix);
    return length >= suffix_length && strcmp(string + length - suffix_length, suffix) == 0;
}

bool is_one_of(const char *word, const char *list)
{
    for (size_t length = strlen(word);; list++) {
        size_t span = strcspn(list, "|"), same = 0;
        while (span == length && same < span && folded_difference(word[same], list[same]) == 0)
            same++;
        if (span == length && same == span)
            return true;
        list += span;
        if (!*list)
            return false;
    }
}

/* The length of the blank that starts at `at`: spreadsheets leave no-break and zero-width ones. */
static size_t blank_length(const char *at)
{
    if (*at == ' ' || (*at >= '\t' && *at <= '\r'))
        return 1;
    if (!(*at & 0x80))
        return 0;
    return starts_with(at, "\u00a0") ? 2 : starts_with(at, "\u200b") ? 3 : 0;
}

char *trim(char *string)
{
    while (blank_length(string))
        string += blank_length(string);
    char *end = string;
    for (char *at = string; *at;) {
        size_t blank = blank_length(at);
        at += blank ? blank : 1;
        if (!blank)
            end = at;
    }
    *end = '\0';
    return string;
}

bool parse_count(const char *string, int *count)
{
    size_t digits = strspn(string, "0123456789");
    long long number = digits && !string[digits] ? strtoll(string, NULL, 10) : -1;
    if (number < 0 || number > INT_MAX)
        return false;
    *count = (int)number;
    return true;
}

const char *plural(long count)
{
    return count == 1 ? "" : "s";
}
