#include "tui/terminal.h"

#include <curses.h>
#include <langinfo.h>
#include <limits.h>
#include <signal.h>
#include <string.h>
#include <sys/select.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/progress.h"
#include "tui/key.h"

#define ESCAPE_MILLISECONDS 25
#define LONGEST_WAIT 0.25       /* A signal may come just before a wait begins. */
#define LONGEST_PASTE_PAUSE 1.0 /* If the end of a paste is lost, the keys must come back. */

/* The ncurses of macOS has no room for a fifth button, so there the wheel only goes up. */
#ifndef BUTTON5_PRESSED
#define BUTTON5_PRESSED 0
#endif

static SCREEN *screen;
static FILE *keyboard;
static pid_t owner;
static volatile sig_atomic_t ending_signal, must_suspend;
static attr_t role_attributes[ROLE_COUNT];
static struct terminal_event queue[256]; /* read, and not yet handed out */
static int queue_length;
static bool pasting;
static double last_input;

/* Values are black on orange and on sky blue, which differ for every kind of colour blindness
 * and on any background. Text colours are of middle lightness for the same reason. */
static const struct colours {
    short text, background;   /* of 256 */
    short text8, background8; /* of 8 */
    attr_t plain;             /* without any */
} palette[ROLE_COUNT] = {
    [ROLE_OFF] = {16, 117, COLOR_BLACK, COLOR_CYAN, A_NORMAL},
    [ROLE_ON] = {16, 214, COLOR_BLACK, COLOR_YELLOW, A_BOLD},
    [ROLE_NA] = {-1, -1, -1, -1, A_NORMAL},
    [ROLE_PLAIN] = {-1, -1, -1, -1, A_NORMAL},
    [ROLE_FAINT] = {244, -1, -1, -1, A_NORMAL},
    [ROLE_ACCENT] = {133, -1, COLOR_MAGENTA, -1, A_BOLD},
    [ROLE_ACTIVE] = {36, -1, COLOR_GREEN, -1, A_BOLD},
    [ROLE_WARNING] = {166, -1, COLOR_RED, -1, A_BOLD},
};

static void set_up_colours(void)
{
    const char *refusal = getenv("NO_COLOR");
    bool coloured =
        !(refusal && *refusal) && has_colors() && start_color() == OK && use_default_colors() == OK;
    for (int role = 0; role < ROLE_COUNT; role++) {
        const struct colours *colours = &palette[role];
        if (coloured && COLORS >= 256 && COLORS < 0x10000) /* Past that, numbers are RGB. */
            init_pair((short)(role + 1), colours->text, colours->background);
        else if (coloured)
            init_pair((short)(role + 1), colours->text8, colours->background8);
        role_attributes[role] = coloured ? (attr_t)COLOR_PAIR(role + 1) : colours->plain;
    }
}

/* Asks the terminal to put marks around pasted text. One that cannot ignores this. */
static void bracket_pastes(bool wanted)
{
    fputs(wanted ? "\033[?2004h" : "\033[?2004l", stdout);
    fflush(stdout);
}

static void restore(void)
{
    if (!screen || getpid() != owner || isendwin())
        return;
    bracket_pastes(false);
    endwin();
}

static void on_request_to_end(int number)
{
    ending_signal = number;
}

/* ncurses would do this itself, but it drops a Ctrl-Z that comes while it is drawing. */
static void on_request_to_suspend(int number)
{
    (void)number;
    must_suspend = true;
}

static void suspend(void)
{
    struct sigaction ours;
    must_suspend = false;
    restore();
    sigaction(SIGTSTP, &(struct sigaction){.sa_handler = SIG_DFL}, &ours);
    raise(SIGTSTP);
    sigaction(SIGTSTP, &ours, NULL);
    bracket_pastes(true);
    refresh();
}

/* Not safe in a handler, but the program is lost anyway and the user's shell is not. */
static void on_crash(int number)
{
    restore();
    raise(number);
}

static void catch_signals(void)
{
    static const int requests[] = {SIGINT,  SIGTERM, SIGHUP,  SIGQUIT, SIGPIPE,
                                   SIGXCPU, SIGUSR1, SIGUSR2, SIGALRM};
    static const int crashes[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};
    for (int i = 0; i < COUNT_OF(requests); i++)
        sigaction(requests[i], &(struct sigaction){.sa_handler = on_request_to_end}, NULL);
    sigaction(SIGTSTP, &(struct sigaction){.sa_handler = on_request_to_suspend}, NULL);
    for (int i = 0; i < COUNT_OF(crashes); i++)
        sigaction(crashes[i],
                  &(struct sigaction){.sa_handler = on_crash, .sa_flags = (int)SA_RESETHAND}, NULL);
}

bool terminal_check(struct error *error)
{
    const char *name = getenv("TERM");
    return (isatty(STDOUT_FILENO) && name && *name && strcmp(name, "dumb") != 0) ||
           failure(error, "the interface needs a terminal; use 'binstep run MODEL EXPRESSION' to "
                          "print the profiles");
}

bool terminal_open(bool mouse, struct error *error)
{
    keyboard = isatty(STDIN_FILENO) ? stdin : fopen("/dev/tty", "re");
    if (!keyboard)
        return failure(error, "the interface needs a keyboard; use 'binstep run' in a script");
    catch_signals();
    if (!(screen = newterm(NULL, stdout, keyboard)))
        return failure(error,
                       "the terminal type '%s' is unknown here; try TERM=xterm, or use "
                       "'binstep run'",
                       getenv("TERM"));
    owner = getpid();
    atexit(restore);
    cbreak();
    noecho();
    keypad(stdscr, TRUE);
    nodelay(stdscr, TRUE);
    set_escdelay(ESCAPE_MILLISECONDS);
    bracket_pastes(true);
    set_up_colours();
    if (mouse) {
        mousemask(BUTTON1_PRESSED | BUTTON4_PRESSED | BUTTON5_PRESSED, NULL);
        mouseinterval(0);
    }
    return true;
}

int terminal_close(void)
{
    restore();
    delscreen(screen);
    screen = NULL;
    if (keyboard != stdin)
        fclose(keyboard);
    return ending_signal;
}

bool terminal_is_ascii(void)
{
    return strcmp(nl_langinfo(CODESET), "UTF-8") != 0;
}

void terminal_size(int *width, int *height)
{
    getmaxyx(stdscr, *height, *width);
}

void terminal_show(const struct canvas *canvas, int cursor_x, int cursor_y)
{
    const struct cell *cell = canvas->cells;
    erase();
    for (int y = 0; y < canvas->height; y++)
        for (int x = 0; x < canvas->width; x++, cell++) {
            if (cell->code == 0 || (cell->code == ' ' && cell->style == ROLE_PLAIN))
                continue;
            attr_t attributes = role_attributes[cell->style & ROLE_MASK] |
                                (cell->style & STYLE_BOLD ? A_BOLD : 0) |
                                (cell->style & STYLE_REVERSE ? A_REVERSE : 0) |
                                (cell->style & STYLE_UNDERLINE ? A_UNDERLINE : 0);
            attrset((int)attributes);
            mvaddnwstr(y, x, (wchar_t[]){(wchar_t)cell->code}, 1);
        }
    curs_set(cursor_x >= 0);
    move(cursor_y, MAX(cursor_x, 0));
    refresh();
}

static struct terminal_event from_mouse(void)
{
    MEVENT mouse;
    if (getmouse(&mouse) != OK)
        return (struct terminal_event){0};
    if (mouse.bstate & (BUTTON4_PRESSED | BUTTON5_PRESSED))
        return (struct terminal_event){
            TERMINAL_KEY, .key = mouse.bstate & BUTTON4_PRESSED ? PRESS_UP : PRESS_DOWN};
    return (struct terminal_event){TERMINAL_CLICK, .x = mouse.x, .y = mouse.y};
}

static struct terminal_event from_function_key(int code)
{
    static const int keys[][2] = {
        {KEY_UP, PRESS_UP},
        {KEY_DOWN, PRESS_DOWN},
        {KEY_LEFT, PRESS_LEFT},
        {KEY_RIGHT, PRESS_RIGHT},
        {KEY_PPAGE, PRESS_PAGE_UP},
        {KEY_NPAGE, PRESS_PAGE_DOWN},
        {KEY_HOME, PRESS_HOME},
        {KEY_END, PRESS_END},
        {KEY_DC, PRESS_DELETE},
        {KEY_BTAB, PRESS_BACK_TAB},
        {KEY_ENTER, PRESS_ENTER},
        {KEY_BACKSPACE, PRESS_BACKSPACE},
        {KEY_F(1), '?'},
    };
    for (int i = 0; i < COUNT_OF(keys); i++)
        if (keys[i][0] == code)
            return (struct terminal_event){TERMINAL_KEY, .key = keys[i][1]};
    if (code == KEY_MOUSE)
        return from_mouse();
    return (struct terminal_event){.kind = code == KEY_RESIZE ? TERMINAL_RESIZED : TERMINAL_IDLE};
}

static struct terminal_event from_character(int code)
{
    if (code == CONTROL('l')) {
        clearok(curscr, TRUE);
        return (struct terminal_event){.kind = TERMINAL_RESIZED};
    }
    return (struct terminal_event){TERMINAL_KEY, .key = code == '\b' ? PRESS_BACKSPACE : code};
}

/* Returns false if nothing is waiting. A key that means nothing here is TERMINAL_IDLE. */
static bool read_raw(struct terminal_event *event)
{
    wint_t code;
    int status = get_wch(&code);
    if (status == ERR)
        return false;
    last_input = clock_seconds();
    *event = status == OK ? from_character((int)code) : from_function_key((int)code);
    return true;
}

static void enqueue(struct terminal_event event)
{
    bool is_text = event.key >= ' ' && event.key != PRESS_BACKSPACE && event.key < PRESS_UP;
    event.pasted = pasting && event.kind == TERMINAL_KEY;
    if (event.kind == TERMINAL_IDLE || (event.pasted && !is_text))
        return;
    int room =
        COUNT_OF(queue) - (event.key != PRESS_ESCAPE); /* The last place is for cancelling. */
    if (queue_length < room)
        queue[queue_length++] = event;
}

/* The rest of a sequence that the terminal's description lacks: a paste's mark, or some key. */
static void read_sequence(void)
{
    char sequence[8] = {0};
    size_t length = 0;
    int next;
    timeout(ESCAPE_MILLISECONDS);
    do {
        next = getch();
        if (length < sizeof sequence - 1)
            sequence[length++] = (char)next;
    } while (next != ERR && (next < '@' || next > '~'));
    nodelay(stdscr, TRUE);
    if (strcmp(sequence, "200~") == 0)
        pasting = true;
    else if (strcmp(sequence, "201~") == 0)
        pasting = false;
}

/* Alt and a key arrive as Esc with that key right behind it, and neither is a command. ncurses has
 * already waited for what may follow an Esc. Returns false if nothing was waiting. */
static bool read_input(void)
{
    struct terminal_event event, next;
    if (!read_raw(&event))
        return false;
    while (event.key == PRESS_ESCAPE && read_raw(&next)) {
        if (next.key == '[' || next.key == 'O')
            read_sequence();
        if (next.key != PRESS_ESCAPE && (next.kind == TERMINAL_KEY || next.kind == TERMINAL_IDLE))
            return true;
        enqueue(event);
        event = next;
    }
    enqueue(event);
    return true;
}

/* Reads what is waiting, until the queue holds `wanted` events. */
static void fill_queue(int wanted)
{
    if (must_suspend) {
        suspend();
        enqueue((struct terminal_event){.kind = TERMINAL_RESIZED});
    }
    while (queue_length < wanted && !ending_signal) {
        if (!read_input()) {
            pasting = pasting && clock_seconds() < last_input + LONGEST_PASTE_PAUSE;
            return;
        }
    }
}

static struct terminal_event dequeue(int place)
{
    struct terminal_event event = queue[place];
    queue_length--;
    memmove(queue + place, queue + place + 1, (size_t)(queue_length - place) * sizeof event);
    return event;
}

/* Returns false if the terminal has gone. On macOS, poll() does not work on /dev/tty. */
static bool await_input(double seconds)
{
    int descriptor = fileno(keyboard);
    fd_set readable;
    FD_ZERO(&readable);
    FD_SET(descriptor, &readable);
    struct timeval patience = {.tv_usec = (suseconds_t)(CLAMP(seconds, 0, LONGEST_WAIT) * 1e6)};
    return select(descriptor + 1, &readable, NULL, NULL, &patience) == 0 || isatty(descriptor);
}

struct terminal_event terminal_wait(double seconds)
{
    double until = clock_seconds() + seconds;
    while (!ending_signal) {
        fill_queue(1);
        if (queue_length > 0)
            return dequeue(0);
        double left = until - clock_seconds();
        if (!await_input(left))
            break;
        if (left <= 0)
            return (struct terminal_event){.kind = TERMINAL_IDLE};
    }
    return (struct terminal_event){.kind = TERMINAL_CLOSED};
}

bool terminal_cancelled(void)
{
    fill_queue(INT_MAX); /* An Esc may wait behind more keys than the queue can keep. */
    for (int i = 0; i < queue_length; i++)
        if (queue[i].key == PRESS_ESCAPE) {
            dequeue(i);
            return true;
        }
    return ending_signal != 0;
}
