/* A compressed file gives its whole text or an error, wherever it is cut or changed. */
#include <archive.h>
#include <archive_entry.h>
#include <stdio.h>
#include <string.h>
#include <zlib.h>

#include "base/input.h"
#include "base/memory.h"
#include "support.h"

#define FIRST "gene\ta\nTP53\t1.25\nMDM2\t9.5\n"
#define SECOND "ESR1\t70.125\nERBB2\t3\n"
#define DAMAGED "is cut off or damaged"

/* The text, or NULL with the error. The caller frees it. */
static char *read_whole(const char *bytes, size_t length, struct error *error)
{
    static const char *path;
    if (!path)
        path = scratch_path("packed");
    FILE *file = fopen(path, "w");
    require(file && fwrite(bytes, 1, length, file) == length && fclose(file) == 0);

    struct input *input = input_open(path, NULL, error);
    struct text text = {0};
    char block[4096];
    long count = -1;
    while (input && (count = input_read(input, block, sizeof block, error)) > 0)
        text_add_bytes(&text, block, (size_t)count);
    input_close(input);
    if (count == 0)
        return text_take(&text);
    text_free(&text);
    return NULL;
}

static const char *outcome(const struct text *file, size_t length)
{
    struct error error;
    char *text = read_whole(file->data, length, &error);
    return keep(text ? text : xstrdup(error.message));
}

static la_ssize_t collect(struct archive *archive, void *file, const void *bytes, size_t length)
{
    (void)archive;
    text_add_bytes(file, bytes, length);
    return (la_ssize_t)length;
}

static void add_member(struct text *file, int format, int filter, const char *name,
                       const char *bytes, size_t length)
{
    struct archive *archive = archive_write_new();
    struct archive_entry *entry = archive_entry_new();
    archive_write_set_format(archive, format);
    archive_write_add_filter(archive, filter);
    archive_write_set_bytes_in_last_block(archive, 1);
    require(archive_write_open(archive, file, NULL, collect, NULL) == ARCHIVE_OK);
    archive_entry_set_pathname(entry, name);
    archive_entry_set_filetype(entry, AE_IFREG);
    archive_entry_set_size(entry, (la_int64_t)length);
    archive_write_header(archive, entry);
    archive_write_data(archive, bytes, length);
    archive_entry_free(entry);
    archive_write_free(archive);
}

static void add_packed(struct text *file, int format, int filter, const char *bytes, size_t length)
{
    add_member(file, format, filter, "t.tsv", bytes, length);
}

static void add_part(struct text *file, int filter, const char *text)
{
    add_packed(file, ARCHIVE_FORMAT_RAW, filter, text, strlen(text));
}

static void add_number(struct text *file, unsigned long number, int bytes)
{
    for (int i = 0; i < bytes; i++)
        text_add_bytes(file, &(char){(char)(number >> 8 * i)}, 1);
}

/* As the SAM specification defines it, with the text stored. */
static void add_bgzip_block(struct text *file, const char *text)
{
    size_t length = strlen(text);
    text_add_bytes(file, "\x1f\x8b\x08\x04\0\0\0\0\0\xff\x06\0BC\x02\0", 16);
    add_number(file, length + 30, 2);
    add_number(file, 1, 1);
    add_number(file, length, 2);
    add_number(file, ~length, 2);
    text_add(file, text);
    add_number(file, crc32(0, (const unsigned char *)text, (unsigned)length), 4);
    add_number(file, length, 4);
}

/* `seam` is a length at which the file is a whole shorter one, or 0. */
static void check_cuts(const struct text *file, size_t seam)
{
    enum { LONGEST_MAGIC = 10 };
    assert_string_equal(outcome(file, file->length), FIRST SECOND);
    for (size_t length = LONGEST_MAGIC; length < file->length; length++) {
        const char *read = outcome(file, length);
        if (length != seam && strcmp(read, FIRST SECOND) != 0)
            assert_contains(read, DAMAGED);
    }
}

static void check_changes(struct text *file)
{
    for (size_t at = 0; at < file->length; at++) {
        struct error error;
        file->data[at] ^= 2;
        char *text = read_whole(file->data, file->length, &error);
        if (text)
            assert_string_equal(keep(text), FIRST SECOND);
        file->data[at] ^= 2;
    }
}

static const int filters[] = {ARCHIVE_FILTER_GZIP, ARCHIVE_FILTER_BZIP2, ARCHIVE_FILTER_XZ};

static void every_part_of_a_joined_file_is_verified(void **state)
{
    (void)state;
    for (int i = 0; i < COUNT_OF(filters); i++) {
        struct text file = {0};
        add_part(&file, filters[i], FIRST);
        size_t seam = file.length;
        add_part(&file, filters[i], SECOND);
        check_cuts(&file, seam);
        check_changes(&file);
        text_add_bytes(&file, "\0\0\0\0", 4);
        assert_string_equal(outcome(&file, file.length), FIRST SECOND);
        text_free(&file);
    }
}

static void bgzip_needs_its_end_marker(void **state)
{
    (void)state;
    struct text file = {0};
    add_bgzip_block(&file, FIRST);
    assert_contains(outcome(&file, file.length), "end marker is missing");
    add_bgzip_block(&file, SECOND);
    add_bgzip_block(&file, "");
    check_cuts(&file, 0);
    check_changes(&file);
    add_part(&file, ARCHIVE_FILTER_GZIP, "AKT1\t2\n");
    assert_string_equal(outcome(&file, file.length), FIRST SECOND "AKT1\t2\n");
    text_free(&file);
}

/* What pzstd makes of the two texts: a skippable frame, a header, the text and its checksum. */
static const char pzstd_first[] = "\x50\x2a\x4d\x18\x04\x00\x00\x00\x27\x00\x00\x00"
                                  "\x28\xb5\x2f\xfd\x04\x58\xd1\x00\x00" FIRST "\xdc\x6c\xb8\xb2";
static const char pzstd_second[] = "\x50\x2a\x4d\x18\x04\x00\x00\x00\x21\x00\x00\x00"
                                   "\x28\xb5\x2f\xfd\x04\x58\xa1\x00\x00" SECOND "\x10\xbd\xd3\x0b";

static void pzstd_is_read_and_verified(void **state)
{
    (void)state;
    struct text file = {0};
    text_add_bytes(&file, pzstd_first, sizeof pzstd_first - 1);
    size_t seam = file.length;
    text_add_bytes(&file, pzstd_second, sizeof pzstd_second - 1);
    check_cuts(&file, seam);
    check_changes(&file);
    text_free(&file);
}

static void an_archive_is_verified(void **state)
{
    (void)state;
    for (int i = 0; i <= COUNT_OF(filters); i++) {
        struct text file = {0};
        bool zip = i == COUNT_OF(filters);
        add_packed(&file, zip ? ARCHIVE_FORMAT_ZIP : ARCHIVE_FORMAT_TAR_USTAR,
                   zip ? ARCHIVE_FILTER_NONE : filters[i], FIRST SECOND, strlen(FIRST SECOND));
        check_cuts(&file, 0);
        check_changes(&file);
        text_free(&file);
    }
}

static void a_checksum_long_after_the_end_of_a_tar_is_verified(void **state)
{
    (void)state;
    struct text tar = {0};
    add_packed(&tar, ARCHIVE_FORMAT_TAR_USTAR, ARCHIVE_FILTER_NONE, FIRST, strlen(FIRST));
    while (tar.length < 500000)
        add_number(&tar, 0, 4);
    for (int i = 0; i < COUNT_OF(filters); i++) {
        struct text file = {0};
        add_packed(&file, ARCHIVE_FORMAT_RAW, filters[i], tar.data, tar.length);
        assert_string_equal(outcome(&file, file.length), FIRST);
        file.data[file.length - 3] ^= 2;
        assert_contains(outcome(&file, file.length), DAMAGED);
        text_free(&file);
    }
    text_free(&tar);
}

static void compress_again(struct text *file)
{
    struct text outer = {0};
    add_packed(&outer, ARCHIVE_FORMAT_RAW, ARCHIVE_FILTER_GZIP, file->data, file->length);
    text_free(file);
    *file = outer;
}

static void an_inner_compression_is_verified_too(void **state)
{
    (void)state;
    struct text file = {0};
    add_bgzip_block(&file, FIRST);
    compress_again(&file);
    assert_contains(outcome(&file, file.length), "end marker is missing");

    text_truncate(&file, 0);
    text_add(&file, FIRST);
    for (int depth = 1; depth <= 5; depth++) {
        compress_again(&file);
        assert_contains(outcome(&file, file.length), depth < 5 ? FIRST : "limit of 4 times");
    }
    text_free(&file);
}

static void a_compressed_member_is_verified_whether_named_or_not(void **state)
{
    (void)state;
    struct text inner = {0};
    add_part(&inner, ARCHIVE_FILTER_GZIP, FIRST);
    for (int changed = 0; changed <= 1; changed++) {
        struct text tar = {0};
        struct error error;
        ((unsigned char *)inner.data)[inner.length - 8] ^= (unsigned char)changed;
        add_member(&tar, ARCHIVE_FORMAT_TAR_USTAR, ARCHIVE_FILTER_NONE, "t.gz", inner.data,
                   inner.length);
        const char *expected = changed ? DAMAGED : FIRST;
        assert_contains(outcome(&tar, tar.length), expected);
        struct input *input = input_open_member(scratch_path("packed"), "t.gz", NULL, &error);
        assert_contains(input ? input_head(input) : error.message, expected);
        input_close(input);
        text_free(&tar);
    }
    text_free(&inner);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_part_of_a_joined_file_is_verified),
        cmocka_unit_test(bgzip_needs_its_end_marker),
        cmocka_unit_test(pzstd_is_read_and_verified),
        cmocka_unit_test(an_archive_is_verified),
        cmocka_unit_test(a_checksum_long_after_the_end_of_a_tar_is_verified),
        cmocka_unit_test(an_inner_compression_is_verified_too),
        cmocka_unit_test(a_compressed_member_is_verified_whether_named_or_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
