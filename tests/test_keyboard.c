/* From bytes on a pseudo-terminal to events. This program runs itself there, to report them. */
#include <locale.h>
#include <stdio.h>
#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "process.h"
#include "tui/terminal.h"

#define ESC "\033"
#define PASTE(text) ESC "[200~" text ESC "[201~"

static const char *self;

/* Prints each key as "<a>" or "<1b>", with a * if pasted. After a w, it works until cancelled. */
static int report_keys(double patience)
{
    struct error error;
    setlocale(LC_CTYPE, "");
    if (!terminal_open(false, &error))
        return EXIT_FAILURE;
    fputs("ready", stderr);
    struct terminal_event event;
    while ((event = terminal_wait(patience)).kind != TERMINAL_CLOSED && event.key != 'q') {
        if (event.kind != TERMINAL_KEY)
            continue;
        bool is_letter = event.key > ' ' && event.key <= '~';
        fprintf(stderr, is_letter ? "<%c%s>" : "<%x%s>", event.key, event.pasted ? "*" : "");
        while (event.key == 'w' && !terminal_cancelled())
            continue;
    }
    terminal_close();
    return EXIT_SUCCESS;
}

static struct terminal start(const char *arguments)
{
    struct terminal terminal = terminal_start(keep(string_format("exec '%s' %s", self, arguments)));
    assert_contains(terminal_expect(&terminal, "ready"), ESC "[?2004h");
    return terminal;
}

/* The reports up to the one that is `last`, without what ncurses prints before them. */
static const char *reports(struct terminal *terminal, const char *keys, const char *last)
{
    terminal_type(terminal, keys);
    return strchr(terminal_expect(terminal, last), '<');
}

static void quit(struct terminal *terminal)
{
    terminal_type(terminal, "q");
    terminal_expect(terminal, ESC "[?2004l");
    assert_int_equal(terminal_finish(terminal), 0);
}

static void alt_with_any_key_is_nothing(void **state)
{
    (void)state;
    const char *chords[] = {ESC "f",  ESC "F",    ESC "é",  ESC "😀",      ESC " ",
                            ESC "\r", ESC "\177", ESC "\t", ESC ESC "OA", ESC "[1;3A"};
    struct terminal terminal = start("60");
    for (int i = 0; i < COUNT_OF(chords); i++) {
        const char *keys = keep(string_format("a%sz", chords[i]));
        assert_string_equal(reports(&terminal, keys, "<z>"), "<a><z>");
    }
    quit(&terminal);
}

static void escape_stays_a_key(void **state)
{
    (void)state;
    const char *ways[] = {"60", "0", "60 < /dev/null"};
    for (int i = 0; i < COUNT_OF(ways); i++) {
        struct terminal terminal = start(ways[i]);
        assert_string_equal(reports(&terminal, ESC, "<1b>"), "<1b>");
        assert_string_equal(reports(&terminal, "fé", "<e9>"), "<f><e9>");
        assert_string_equal(reports(&terminal, ESC ESC, "<1b><1b>"), "<1b><1b>");
        assert_string_equal(reports(&terminal, ESC ESC "fz", "<z>"), "<1b><z>");
        quit(&terminal);
    }
}

static void pasted_text_is_marked_and_holds_no_control_key(void **state)
{
    (void)state;
    struct terminal terminal = start("60");
    assert_string_equal(reports(&terminal, "a" PASTE("fé\r\177" ESC "OAp\n") "z", "<z>"),
                        "<a><f*><e9*><p*><z>");
    quit(&terminal);
}

static void only_escape_cancels_and_other_keys_are_kept(void **state)
{
    (void)state;
    struct terminal terminal = start("60");
    reports(&terminal, "w", "<w>");
    assert_string_equal(reports(&terminal, "a" ESC "fb" ESC, "<b>"), "<a><b>");
    assert_string_equal(reports(&terminal, "z", "<z>"), "<z>");
    quit(&terminal);
}

int main(int argc, char **argv)
{
    if (argc > 1)
        return report_keys(strtod(argv[1], NULL));
    self = keep(path_of_command(argv[0]));
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(alt_with_any_key_is_nothing),
        cmocka_unit_test(escape_stays_a_key),
        cmocka_unit_test(pasted_text_is_marked_and_holds_no_control_key),
        cmocka_unit_test(only_escape_cancels_and_other_keys_are_kept),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
