#include "process.h"

#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include "base/memory.h"

#define PATIENCE_SECONDS 60 /* only spent when a test is about to fail */

static _Noreturn void become_shell(const char *command)
{
    const char *program = getenv("BINSTEP");
    char *absolute = realpath(program ? program : "binstep", NULL),
         *data = realpath(source_path("data"), NULL);
    if (absolute && data && chdir(scratch_path(".")) == 0) {
        setenv("BINSTEP", absolute, 1);
        setenv("BINSTEP_DATA", data, 1);
        setenv("E", string_format("%s/examples", data), 1);
        signal(SIGINT, SIG_DFL);
        signal(SIGPIPE, SIG_DFL);
        execl("/bin/sh", "sh", "-c",
              string_format("binstep() { \"$BINSTEP\" \"$@\"; }\n%s", command), (char *)NULL);
    }
    _exit(127);
}

static int wait_for(pid_t process)
{
    int status;
    require(waitpid(process, &status, 0) == process);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

struct result shell(const char *format, ...)
{
    const char *out = scratch_path("stdout"), *err = scratch_path("stderr");
    struct text command = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addf(&command, "exec </dev/null >'%s' 2>'%s'\n", out, err);
    text_addv(&command, format, arguments);
    va_end(arguments);
    pid_t process = fork();
    if (process == 0)
        become_shell(command.data);
    text_free(&command);
    int status = wait_for(process);
    return (struct result){status, file_contents(out), file_contents(err)};
}

void terminal_resize(const struct terminal *terminal, int width, int height)
{
    struct winsize size = {.ws_row = (unsigned short)height, .ws_col = (unsigned short)width};
    require(ioctl(terminal->master, TIOCSWINSZ, &size) == 0);
}

struct terminal terminal_start(const char *command)
{
    struct terminal terminal = {.master = posix_openpt(O_RDWR | O_NOCTTY)};
    require(terminal.master >= 0 && grantpt(terminal.master) == 0 &&
            unlockpt(terminal.master) == 0);
    terminal.slave = open(ptsname(terminal.master), O_RDWR | O_NOCTTY);
    terminal_resize(&terminal, 80, 24);
    scratch_path(".");
    if ((terminal.process = fork()) != 0)
        return terminal;
    setsid();
    ioctl(terminal.slave, TIOCSCTTY, 0);
    for (int descriptor = 0; descriptor <= STDERR_FILENO; descriptor++)
        dup2(terminal.slave, descriptor);
    close(terminal.master);
    close(terminal.slave);
    setenv("TERM", "xterm-256color", 1);
    setenv("LC_ALL", "C.UTF-8", 1);
    unsetenv("NO_COLOR");
    unsetenv("LINES");
    unsetenv("COLUMNS");
    become_shell(command);
}

void terminal_type(struct terminal *terminal, const char *keys)
{
    require(write(terminal->master, keys, strlen(keys)) == (ssize_t)strlen(keys));
}

static bool read_more(struct terminal *terminal, int milliseconds)
{
    char block[4096];
    struct pollfd wanted = {terminal->master, POLLIN, 0};
    ssize_t count = terminal->master >= 0 && poll(&wanted, 1, milliseconds) > 0
                        ? read(terminal->master, block, sizeof block)
                        : 0;
    if (count > 0)
        text_add_bytes(&terminal->seen, block, (size_t)count);
    return count > 0;
}

const char *terminal_expect(struct terminal *terminal, const char *text)
{
    const char *found;
    while (!(found = strstr(text_string(&terminal->seen), text)))
        if (!read_more(terminal, PATIENCE_SECONDS * 1000)) {
            kill(terminal->process, SIGKILL);
            assert_contains(text_string(&terminal->seen), text);
        }
    size_t length = (size_t)(found - terminal->seen.data) + strlen(text);
    const char *until = keep(xstrndup(terminal->seen.data, length));
    text_drop(&terminal->seen, length);
    return until;
}

bool terminal_is_cooked(const struct terminal *terminal)
{
    struct termios modes;
    require(tcgetattr(terminal->master, &modes) == 0);
    return (modes.c_lflag & ICANON) && (modes.c_lflag & ECHO);
}

int terminal_finish(struct terminal *terminal)
{
    close(terminal->slave);
    while (read_more(terminal, PATIENCE_SECONDS * 1000))
        continue;
    keep(text_take(&terminal->seen));
    alarm(PATIENCE_SECONDS);
    int status = wait_for(terminal->process);
    alarm(0);
    return status;
}

const char *cell_in(const char *table, const char *row, const char *column)
{
    const char *line = strstr(table, keep(string_format("\n%s\t", row)));
    require(line);
    char *headings = (char *)keep(xstrndup(table, strcspn(table, "\n")));
    char *cells = (char *)keep(xstrndup(line + 1, strcspn(line + 1, "\n")));
    while (headings && cells) {
        const char *cell = strsep(&cells, "\t");
        if (strcmp(strsep(&headings, "\t"), column) == 0)
            return cell;
    }
    fail_test(__FILE__, __LINE__, "no column %s in\n%s", column, table);
}

double number_in(const char *table, const char *row, const char *column)
{
    const char *cell = cell_in(table, row, column);
    return strcmp(cell, "NA") == 0 ? NAN : strtod(cell, NULL);
}
