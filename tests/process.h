/* Running the real program, through pipes or on a pseudo-terminal. */
#ifndef BINSTEP_TESTS_PROCESS_H
#define BINSTEP_TESTS_PROCESS_H

#include <sys/types.h>

#include "support.h"

struct result {
    int status; /* 128 and the signal, if one ended it */
    const char *out, *err;
};

/* Runs a shell command in the scratch folder. In it, `binstep` is the program under test, and
 * $E the folder of examples. */
struct result shell(const char *format, ...) PRINTF_LIKE(1);

/* The cell of a table with tabs, in the row that starts with `row`, under the heading `column`. */
const char *cell_in(const char *table, const char *row, const char *column);
/* The same as a number; NAN for NA. */
double number_in(const char *table, const char *row, const char *column);

struct terminal {
    pid_t process;
    int master, slave;
    struct text seen; /* since the last terminal_expect() */
};

/* Starts such a command on an 80x24 terminal. It should end in `exec "$BINSTEP" ...`. */
struct terminal terminal_start(const char *command);
void terminal_type(struct terminal *terminal, const char *keys);
/* Reads until the text appears, and returns all that came up to it. */
const char *terminal_expect(struct terminal *terminal, const char *text);
void terminal_resize(const struct terminal *terminal, int width, int height);
/* Does it echo and edit lines, as a shell wants it? */
bool terminal_is_cooked(const struct terminal *terminal);
/* Waits for the end, and returns the status. */
int terminal_finish(struct terminal *terminal);

#endif
