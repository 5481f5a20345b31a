/* Folders as inputs, and finding the program's own files. */
#include <string.h>

#include "base/checksum.h"
#include "base/memory.h"
#include "base/path.h"
#include "base/resource.h"
#include "process.h"

static const char *sum_of(const char *name)
{
    char *sum = file_checksum(scratch_path(name), NULL);
    require(sum);
    return keep(sum);
}

static void a_folder_has_the_sum_of_its_listing(void **state)
{
    (void)state;
    const char *expected = shell("mkdir -p listed/a/deep && cd listed && echo 1 > a/deep/x &&"
                                 "echo 2 > a.tsv && : > Z && cksum Z a.tsv a/deep/x | cksum")
                               .out;
    assert_string_equal(keep(string_format("%s\n", sum_of("listed"))), expected);
    assert_string_equal(sum_of("listed/"), sum_of("listed"));
}

static void only_names_and_contents_change_the_sum(void **state)
{
    (void)state;
    const struct {
        const char *command;
        bool changes;
    } edits[] = {
        {"echo 3 > a/x", true},
        {"mv a/x a/y", true},
        {"mv a b", true},
        {": > empty", true},
        {"ln -s ../../original/a b/linked", true},
        {"touch a/x", false},
        {"mkdir .git && echo 1 > .git/x && echo 1 > a/.DS_Store", false},
        {"echo 1 > work.binstep", false},
        {"ln -s .. a/loop && ln -s absent dangling && mkfifo pipe", false},
    };
    shell("mkdir -p original/a original/b/c && echo 1 > original/a/x && echo 2 > original/z");
    for (int i = 0; i < COUNT_OF(edits); i++) {
        assert_int_equal(
            shell("rm -rf copy && cp -R original copy && cd copy && %s", edits[i].command).status,
            0);
        assert_int_equal(strcmp(sum_of("copy"), sum_of("original")) != 0, edits[i].changes);
    }
}

static const char *relative(const char *path, const char *from)
{
    return keep(path_relative(scratch_path(path), scratch_path(from)));
}

static void a_folder_is_named_alike_however_it_is_written(void **state)
{
    (void)state;
    shell("mkdir -p study/counts.v2/inner study/work");
    const char *spellings[] = {"study/counts.v2", "study/counts.v2/", "study/counts.v2//",
                               "study/counts.v2/.", "study/counts.v2/inner/../"};
    for (int i = 0; i < COUNT_OF(spellings); i++) {
        const char *path = scratch_path(spellings[i]);
        assert_string_equal(keep(path_title(path)), "counts.v2");
        assert_string_equal(keep(path_stem(path)), "counts");
        assert_true(ends_with(keep(path_absolute(path)), "/study/counts.v2"));
        assert_string_equal(relative(spellings[i], "study/s"), "counts.v2");
        assert_string_equal(relative(spellings[i], "study/work/s"), "../counts.v2");
        assert_string_equal(relative(spellings[i], "study/counts.v2/s"), ".");
        assert_string_equal(relative(spellings[i], "study/counts.v2/inner/s"), "..");
    }
    assert_string_equal(keep(path_absolute("/")), "/");
}

static void the_examples_are_found_through_the_command(void **state)
{
    (void)state;
    shell("mkdir -p moved/bin moved/share/binstep/examples links decoy && : > decoy/tool &&"
          ": > moved/share/binstep/examples/breast-cancer.sbml && : > moved/bin/tool &&"
          "chmod +x moved/bin/tool && ln -s ../moved/bin/tool links/tool");
    unsetenv("BINSTEP_DATA");
    const char *search = getenv("PATH");
    setenv("PATH",
           keep(string_format("%s::%s:%s", scratch_path("decoy"), scratch_path("links"),
                              search ? search : "")),
           1);
    const char *commands[] = {"tool", scratch_path("links/tool")};
    for (int i = 0; i < COUNT_OF(commands); i++) {
        resource_set_command(commands[i]);
        assert_true(ends_with(keep(resource_path("lessons")), "/moved/share/binstep/lessons"));
    }
    assert_null(path_of_command("no-such-tool"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_folder_has_the_sum_of_its_listing),
        cmocka_unit_test(only_names_and_contents_change_the_sum),
        cmocka_unit_test(a_folder_is_named_alike_however_it_is_written),
        cmocka_unit_test(the_examples_are_found_through_the_command),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
