/* The real program on a real pseudo-terminal. */
#include <signal.h>
#include <unistd.h>

#include "base/memory.h"
#include "process.h"

#define PATIENT "\"$BINSTEP\" \"$E/breast-cancer.sbml\" \"$E/patient.tsv\" --epsilon 0.2"
#define LEAVE_SCREEN "\033[?1049l"
#define ORANGE "48;5;214m"
#define REDRAW "\f"

static struct terminal start(const char *command)
{
    struct terminal terminal = terminal_start(command);
    terminal_expect(&terminal, "quit");
    assert_false(terminal_is_cooked(&terminal));
    return terminal;
}

static const char *whole_screen(struct terminal *terminal, const char *keys)
{
    terminal_type(terminal, keys);
    terminal_type(terminal, REDRAW);
    terminal_expect(terminal, "\033[2J");
    return terminal_expect(terminal, "quit");
}

static void check_end(struct terminal *terminal, int status)
{
    terminal_expect(terminal, LEAVE_SCREEN);
    assert_int_equal(terminal_finish(terminal), status);
    assert_true(terminal_is_cooked(terminal));
}

static void it_steps_in_colour_and_quits(void **state)
{
    (void)state;
    struct terminal terminal = start("exec " PATIENT);
    const char *shown = whole_screen(&terminal, "\033[9;9rn"); /* an unknown key, then n */
    assert_contains(shown, ">INIT<");
    assert_contains(shown, ORANGE);
    assert_contains(shown, "▶");
    terminal_type(&terminal, "q");
    check_end(&terminal, 0);
}

static void it_does_without_colour_and_unicode(void **state)
{
    (void)state;
    struct terminal terminal = start("NO_COLOR=1 LC_ALL=C exec " PATIENT);
    const char *shown = whole_screen(&terminal, "n");
    assert_contains(shown, "eps 0.2");
    assert_lacks(shown, "8;5;");
    for (; *shown; shown++)
        assert_false(*shown & 0x80);
    terminal_type(&terminal, "q");
    check_end(&terminal, 0);
}

static void the_mouse_selects_on_request(void **state)
{
    (void)state;
    struct terminal terminal = start("exec " PATIENT " --mouse");
    assert_contains(whole_screen(&terminal, "\033[<0;6;4M\033[<0;6;4m"), "0.000 from 0.2591");
    terminal_type(&terminal, "q");
    check_end(&terminal, 0);
}

static void it_follows_a_resize(void **state)
{
    (void)state;
    struct terminal terminal = start("exec " PATIENT);
    terminal_resize(&terminal, 30, 8);
    terminal_expect(&terminal, "30x8");
    terminal_resize(&terminal, 150, 45);
    terminal_expect(&terminal, "quit");
    terminal_type(&terminal, "q");
    check_end(&terminal, 0);
}

static void signals_restore_the_terminal(void **state)
{
    (void)state;
    struct terminal terminal = start("exec " PATIENT);
    terminal_type(&terminal, "\003");
    check_end(&terminal, 128 + SIGINT);
    const int signals[] = {SIGTERM, SIGHUP, SIGABRT};
    for (int i = 0; i < COUNT_OF(signals); i++) {
        terminal = start("ulimit -c 0; exec " PATIENT);
        kill(terminal.process, signals[i]);
        check_end(&terminal, 128 + signals[i]);
    }
}

static void ctrl_z_hands_the_terminal_back_until_fg(void **state)
{
    (void)state;
    struct terminal terminal = start("set -m; " PATIENT "; echo stopped; read line; fg");
    terminal_type(&terminal, "\032");
    assert_contains(terminal_expect(&terminal, "stopped"), LEAVE_SCREEN);
    assert_true(terminal_is_cooked(&terminal));
    terminal_type(&terminal, "\n");
    terminal_expect(&terminal, "quit");
    terminal_type(&terminal, "q");
    check_end(&terminal, 0);
}

/* The shell keeps the SIGHUP to itself, so the program must notice unaided. */
static void a_vanished_terminal_ends_it_and_keeps_the_work(void **state)
{
    (void)state;
    struct terminal terminal = start("trap '' HUP; " PATIENT "; echo $? > status");
    assert_contains(whole_screen(&terminal, "p"), "unsaved");
    close(terminal.master);
    terminal.master = -1;
    terminal_finish(&terminal);
    assert_string_equal(
        shell("cat status binstep/*.recovery | grep -c -e '^pin' -e '^1$' -e '^129$'").out, "2\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_steps_in_colour_and_quits),
        cmocka_unit_test(it_does_without_colour_and_unicode),
        cmocka_unit_test(the_mouse_selects_on_request),
        cmocka_unit_test(it_follows_a_resize),
        cmocka_unit_test(signals_restore_the_terminal),
        cmocka_unit_test(ctrl_z_hands_the_terminal_back_until_fg),
        cmocka_unit_test(a_vanished_terminal_ends_it_and_keeps_the_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
