#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/text.h"
#include "base/utf8.h"

void error_set(struct error *error, const char *path, long line, const char *format, ...)
{
    struct text text = {0};
    if (path) {
        text_add(&text, strcmp(path, "-") == 0 ? "standard input" : path);
        if (line > 0)
            text_addf(&text, ":%ld", line);
        text_add(&text, ": ");
    }
    va_list arguments;
    va_start(arguments, format);
    text_addv(&text, format, arguments);
    va_end(arguments);

    snprintf(error->message, sizeof error->message, "%s", text_string(&text));
    utf8_make_printable(error->message);
    text_free(&text);
}
