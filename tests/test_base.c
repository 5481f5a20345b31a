#include <sys/stat.h>
#include <unistd.h>

#include "base/cells.h"
#include "base/checksum.h"
#include "base/memory.h"
#include "base/output.h"
#include "base/path.h"
#include "base/utf8.h"
#include "base/worker.h"
#include "process.h"

static void unprintable_text_is_defused(void **state)
{
    (void)state;
    char text[] = "a\033[2Jb\tc\xff\xc2\x9b\xe2\x80\xa8 é漢";
    assert_string_equal(utf8_make_printable(text), "a?[2Jb c??? é漢");
}

static void an_index_keeps_every_value_of_a_key(void **state)
{
    (void)state;
    struct index index = {.folded = true};
    for (int i = 0; i < 1000; i++)
        index_add(&index, keep(string_format(i % 2 ? "KEY%d" : "key%d", i / 2)), i);
    const struct index_entry *first = index_first(&index, "Key321");
    assert_int_equal(first->value, 642);
    assert_int_equal(index_next(&index, first)->value, 643);
    assert_null(index_next(&index, index_next(&index, first)));
    assert_int_equal(index_get(&index, "key500"), -1);
    index_free(&index);
}

static void cells_lose_their_quotes_and_blanks(void **state)
{
    (void)state;
    char line[] = " a ,\"b,\"\"c\"\"\", 5\" disk,,\u00a0d";
    struct cells cells = {0};
    cells_split(&cells, line, ',');
    const char *expected[] = {"a", "b,\"c\"", "5\" disk", "", "d"};
    assert_int_equal(cells.count, COUNT_OF(expected));
    for (int i = 0; i < cells.count; i++)
        assert_string_equal(cells.items[i], expected[i]);
    cells_free(&cells);
}

static void the_checksum_is_that_of_cksum(void **state)
{
    (void)state;
    static const int sizes[] = {0, 1, 7, 8, 9, 255, 256, 65536, 65549};
    uint64_t seed = 1;
    for (int i = 0; i < COUNT_OF(sizes); i++) {
        FILE *stream = fopen(scratch_path("bytes"), "w");
        for (int byte = 0; byte < sizes[i]; byte++)
            fputc(random_below(&seed, 256), stream);
        fclose(stream);
        const char *checksum = keep(file_checksum(scratch_path("bytes"), NULL));
        assert_string_equal(keep(string_format("%s\n", checksum)), shell("cksum < bytes").out);
    }
    assert_null(file_checksum(scratch_path("absent"), NULL));
}

static void paths_are_made_relative_and_back(void **state)
{
    (void)state;
    require(path_make_folders(scratch_path("a/b")) && path_make_folders(scratch_path("ab")));
    const char *file = scratch_file("ab/table", "x"), *from = scratch_path("a/b/session");
    const char *relative = keep(path_relative(file, from));
    assert_string_equal(relative, "../../ab/table");
    assert_true(path_same_file(keep(path_resolve(relative, from)), file));
}

static void output_replaces_the_file_behind_a_link_or_nothing(void **state)
{
    (void)state;
    const char *file = scratch_file("kept", "old"), *link = scratch_path("link");
    require(symlink(file, link) == 0 && chmod(file, 0640) == 0);
    for (int keep_it = 0; keep_it < 2; keep_it++) {
        struct output output;
        struct error error;
        require_ok(output_open(&output, link, &error), error);
        fputs("new", output.stream);
        assert_int_equal(output_close(&output, keep_it, &error), keep_it);
        assert_string_equal(file_contents(file), keep_it ? "new" : "old");
    }
    assert_string_equal(shell("ls -l kept* | cut -c1-10").out, "-rw-r-----\n");
}

static bool count_showing(void *context, const char *task, double fraction)
{
    (void)fraction;
    *(int *)context += task ? 1 : -1;
    return false;
}

static void progress_shows_only_once_work_is_slow(void **state)
{
    (void)state;
    int showings = 0;
    struct progress progress = {count_showing, &showings, .quiet = 0.5};
    assert_true(progress_report(&progress, "task", 0.1));
    assert_int_equal(showings, 0);
    progress.next_showing -= 0.5; /* as if that time had passed */
    assert_false(progress_report(&progress, "task", 0.2));
    assert_int_equal(showings, 1);
    progress_clear(&progress);
    assert_int_equal(showings, 0);
}

static void report_and_hang(struct worker *worker, void *context)
{
    worker_send(worker, context);
    for (;;)
        pause();
}

static void a_worker_that_hangs_is_ended_at_its_deadline(void **state)
{
    (void)state;
    struct worker worker;
    struct error error;
    int sent = 42, received = 0;
    require_ok(worker_start(&worker, 1, sizeof sent, report_and_hang, &sent, &error), error);
    assert_true(worker_receive(&worker, INFINITY, &received));
    assert_int_equal(received, sent);
    assert_false(worker_receive(&worker, INFINITY, &received));
    assert_int_equal(worker.process, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(unprintable_text_is_defused),
        cmocka_unit_test(an_index_keeps_every_value_of_a_key),
        cmocka_unit_test(cells_lose_their_quotes_and_blanks),
        cmocka_unit_test(the_checksum_is_that_of_cksum),
        cmocka_unit_test(paths_are_made_relative_and_back),
        cmocka_unit_test(output_replaces_the_file_behind_a_link_or_nothing),
        cmocka_unit_test(progress_shows_only_once_work_is_slow),
        cmocka_unit_test(a_worker_that_hangs_is_ended_at_its_deadline),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
