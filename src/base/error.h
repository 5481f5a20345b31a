/* A function that can fail takes a `struct error *` last, and returns false or NULL.
 * The message reads "FILE:LINE: cause; remedy", and is safe to print on a terminal. */
#ifndef BINSTEP_BASE_ERROR_H
#define BINSTEP_BASE_ERROR_H

#include <stdbool.h>

#define PRINTF_LIKE(at) __attribute__((format(printf, at, (at) + 1)))

struct error {
    char message[1024];
};

/* `path` may be NULL and `line` 0. The arguments may point into `error` itself. */
void error_set(struct error *error, const char *path, long line, const char *format, ...)
    PRINTF_LIKE(4);

/* Both yield false, for `return failure(...)`. As macros, they let the analyzer see that. */
#define failure(error, ...) (error_set(error, NULL, 0, __VA_ARGS__), false)
#define failure_at(error, path, line, ...) (error_set(error, path, line, __VA_ARGS__), false)

#endif
