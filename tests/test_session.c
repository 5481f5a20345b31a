#include <fcntl.h>
#include <signal.h>
#include <sys/resource.h>

#include "base/memory.h"
#include "base/path.h"
#include "process.h"
#include "session/file.h"
#include "session/recovery.h"

/* A copy of the fixture's folder, as "work" in the scratch folder. */
static const char *copy_fixture(void)
{
    assert_int_equal(shell("rm -rf work; cp -R '%s' work; chmod -R u+w work",
                           keep(path_absolute(fixture_path("sessions"))))
                         .status,
                     0);
    return scratch_path("work/version-1.binstep");
}

static struct session read_session(const char *path)
{
    struct session session;
    struct error error;
    require_ok(session_read(&session, path, &error), error);
    return session;
}

/* This file must open, whole and with these profiles, in every later release. */
static void version_1_opens_whole(void **state)
{
    (void)state;
    const char *path = copy_fixture(), *original = file_contents(path);
    struct result result = shell("binstep run work/version-1.binstep");
    assert_string_equal(result.out,
                        "node\tone\ttwo\tthree\nA\t1\t1\t0\nB\t0\t0\t1\nC\t1\t1\t1\nD\t1\t1\t0\n");
    assert_lacks(result.err, "changed on disk");
    assert_contains(
        shell("binstep run work/version-1.binstep --format report").out,
        "0.980\n    cause     above the midrange threshold\n    warning   this value breaks");

    struct session session = read_session(path);
    struct error error;
    assert_int_equal(session.decision_count, 9);
    require_ok(session_write(&session, path, false, &error), error);
    assert_string_equal(file_contents(path), original);
    session_free(&session);
}

/* Saving it again changes nothing. */
static void check_rewritten(const char *path, int decisions)
{
    const char *original = file_contents(path);
    struct session session = read_session(path);
    struct error error;
    assert_int_equal(session.decision_count, decisions);
    require_ok(session_write(&session, path, false, &error), error);
    assert_string_equal(file_contents(path), original);
    session_free(&session);
}

/* And so must the later ones. */
static void version_2_opens_whole(void **state)
{
    (void)state;
    copy_fixture();
    struct result result = shell("binstep run work/version-2.binstep");
    assert_string_equal(result.out, "node\tone\ttwo\nA\t0\t1\nB\t1\t0\nC\t0\t0\nD\t0\t1\n");
    assert_string_equal(result.err, "binstep: 4 of 4 nodes matched\n");
    assert_contains(shell("binstep convert work/version-2.binstep --format bnet").out,
                    "B, C & !D\nC, A\nD, A & (C | !B)\n");

    check_rewritten(scratch_path("work/version-2.binstep"), 10);
}

static void decisions_are_read_in_any_order(void **state)
{
    (void)state;
    struct session session = read_session(copy_fixture());
    shell("cd work; { head -n 1 version-1.binstep; sed 1d version-1.binstep | sort -r; } > other");
    struct session other = read_session(scratch_path("work/other"));
    assert_string_equal(keep(session_choices(&other)), keep(session_choices(&session)));
    session_free(&other);
    session_free(&session);
}

static void a_session_moves_with_its_inputs_and_notices_changes(void **state)
{
    (void)state;
    copy_fixture();
    struct result result = shell("rm -rf moved; mv work moved; cd moved; sed s/,one,/,uno,/ "
                                 "table.csv > t; mv t table.csv; cd /;"
                                 "binstep run '%s' --sample 2 --epsilon 0.01",
                                 scratch_path("moved/version-1.binstep"));
    assert_int_equal(result.status, 0);
    assert_contains(result.err, "table.csv has changed on disk");
    assert_contains(result.err, "2 decisions are kept but not applied");
}

static void a_damaged_session_is_refused_with_its_line(void **state)
{
    (void)state;
    const char *cases[][2] = {
        {"head -n 24", ":24: is cut off"},
        {"sed '1s/1/99/'", "version 99; open it with a newer binstep"},
        {"sed 's/0.02/2/'", ":5: delta takes a number from 0 to 1"},
        {"sed 's/^ignore/forget/'", ":29: cannot read this 'forget' line"},
        {"sed '/^pin-all/p'", ":24: an earlier 'pin-all' line"},
        {"sed 's/done/maybe/'", "'maybe' is not one of todo|done|flagged"},
    };
    copy_fixture();
    for (int i = 0; i < COUNT_OF(cases); i++) {
        struct result result =
            shell("%s < work/version-1.binstep > work/bad; binstep run work/bad", cases[i][0]);
        assert_int_equal(result.status, 1);
        assert_contains(result.err, cases[i][1]);
    }
}

static void any_file_name_and_note_survive(void **state)
{
    (void)state;
    struct session session = read_session(copy_fixture());
    struct error error;
    const char *odd = scratch_file(" a\tb%41\n\xff ", "x"), *path = scratch_path("work/odd");
    inputs_replace(&session.inputs, INPUT_MAP, odd);
    struct patch patch = {0};
    patch_decide(&patch, &session,
                 (struct decision){DECISION_IGNORE, "#one", "end", .note = "a\tb\nend \"c\""});
    patch_swap(&patch, &session);
    patch_free(&patch);
    require_ok(session_write(&session, path, false, &error), error);
    struct session again = read_session(path);
    assert_true(path_same_file(inputs_path(&again.inputs, INPUT_MAP), odd));
    assert_string_equal(
        session_find(&again, (struct decision){DECISION_IGNORE, "#one", .node = "end"})->note,
        "a b end \"c\"");
    session_free(&again);
    session_free(&session);
}

static void a_full_disk_leaves_the_old_session_whole(void **state)
{
    (void)state;
    const char *path = copy_fixture(), *original = file_contents(path);
    struct session session = read_session(path);
    struct error error;
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){100, usual.rlim_max});
    bool written = session_write(&session, path, false, &error);
    setrlimit(RLIMIT_FSIZE, &usual);
    assert_false(written);
    assert_contains(error.message, "free some space");
    assert_string_equal(file_contents(path), original);
    assert_string_equal(shell("ls -A work | grep version-1").out, "version-1.binstep\n");
    session_free(&session);
}

static void a_recovery_copy_is_offered_only_once_its_program_is_gone(void **state)
{
    (void)state;
    struct session session = read_session(copy_fixture());
    struct recovery running, next, other;
    struct error error;
    recovery_init(&running, &session, "mine");
    recovery_init(&other, &session, "another");
    recovery_init(&next, &session, NULL);
    require_ok(recovery_write(&running, &session, &error), error);
    assert_int_equal(fcntl(running.lock, F_GETFL) & O_ACCMODE, O_RDWR); /* or NFS would not lock */
    assert_false(recovery_adopt(&next));
    recovery_free(&running);
    assert_false(recovery_adopt(&other));
    recovery_free(&other);
    assert_true(recovery_adopt(&next));
    recovery_discard(&next);
    assert_false(recovery_adopt(&next));
    recovery_free(&next);
    session_free(&session);
}

static void a_session_can_be_pointed_at_an_input_that_moved(void **state)
{
    (void)state;
    copy_fixture();
    const char *profiles = shell("binstep run work/version-1.binstep").out;
    struct result result =
        shell("mv work/table.csv elsewhere.csv; binstep run work/version-1.binstep");
    assert_int_equal(result.status, 1);
    assert_contains(result.err, "if it has moved, give --expression FILE");
    result = shell("binstep run work/version-1.binstep --expression elsewhere.csv");
    assert_string_equal(result.out, profiles);
    assert_lacks(result.err, "changed");

    result = shell("mv elsewhere.csv work/table.csv; sed 's|table.csv|gone/&|' "
                   "work/version-1.binstep > work/s; binstep run work/s");
    assert_string_equal(result.out, profiles);
    assert_contains(result.err, "gone/table.csv has moved to");
}

static void edges_takes_a_session_with_its_edits(void **state)
{
    (void)state;
    copy_fixture();
    assert_contains(shell("binstep edges work/model.bnet").out, "C\tC\t");
    struct result result = shell("rm work/table.csv; binstep edges work/version-1.binstep");
    assert_string_equal(result.out, shell("binstep edges work/model.bnet | grep -v '^C.C'").out);
}

static void a_patch_keeps_only_what_it_changed_and_is_its_own_inverse(void **state)
{
    (void)state;
    struct session session = read_session(copy_fixture());
    const char *before = keep(session_choices(&session));
    struct patch patch = patch_between(&session, &session);
    patch_decide(&patch, &session, (struct decision){DECISION_PIN, "one", "C", .value = OFF});
    patch_decide(&patch, &session, (struct decision){DECISION_PIN, "two", "C", .value = OFF});
    patch_revoke(&patch, (struct decision){DECISION_IGNORE, "two", .node = "A"});
    patch_revoke(&patch, (struct decision){DECISION_IGNORE, "two", .node = "absent"});
    patch_swap(&patch, &session);
    assert_true(patch.count == 3 && !patch.settings && !patch.inputs);
    const char *after = keep(session_choices(&session));
    assert_contains(after, "pin\tone\tC\t0\tby staining\n");
    assert_lacks(after, "ignore");
    for (int i = 0; i < 4; i++) {
        patch_swap(&patch, &session);
        assert_string_equal(keep(session_choices(&session)), i % 2 ? after : before);
    }
    patch_free(&patch);
    session_free(&session);
}

static void version_3_opens_whole(void **state)
{
    (void)state;
    copy_fixture();
    assert_string_equal(
        shell("binstep run work/version-3.binstep").out,
        "node\tone\ttwo\tthree\nA\tNA\t1\t0\nB\tNA\tNA\tNA\nC\tNA\t0\t1\nD\t0\t1\t1\n");
    check_rewritten(scratch_path("work/version-3.binstep"), 2);
}

static void version_4_opens_whole(void **state)
{
    (void)state;
    copy_fixture();
    assert_contains(shell("binstep run work/version-4.binstep --format report").out,
                    "two: A is called 1, but A_IHC is neg");
    check_rewritten(scratch_path("work/version-4.binstep"), 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(version_1_opens_whole),
        cmocka_unit_test(version_2_opens_whole),
        cmocka_unit_test(decisions_are_read_in_any_order),
        cmocka_unit_test(a_session_moves_with_its_inputs_and_notices_changes),
        cmocka_unit_test(a_damaged_session_is_refused_with_its_line),
        cmocka_unit_test(any_file_name_and_note_survive),
        cmocka_unit_test(a_full_disk_leaves_the_old_session_whole),
        cmocka_unit_test(a_recovery_copy_is_offered_only_once_its_program_is_gone),
        cmocka_unit_test(a_session_can_be_pointed_at_an_input_that_moved),
        cmocka_unit_test(edges_takes_a_session_with_its_edits),
        cmocka_unit_test(a_patch_keeps_only_what_it_changed_and_is_its_own_inverse),
        cmocka_unit_test(version_3_opens_whole),
        cmocka_unit_test(version_4_opens_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
