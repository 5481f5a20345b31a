#include <iconv.h>
#include <string.h>

#include "base/input.h"
#include "base/memory.h"
#include "support.h"

/* The lines, each followed by '|', or the error. */
static const char *lines_of(const char *path)
{
    struct error error;
    struct text text = {0};
    struct line line;
    struct input *input = input_open(path, NULL, &error);
    int status = -1;
    while (input && (status = input_line(input, &line, &error)) > 0)
        text_addf(&text, "%s|", line.text);
    input_close(input);
    text_add(&text, status < 0 ? error.message : "");
    return keep(text_take(&text));
}

static const char *encoded_file(const char *text, const char *encoding)
{
    size_t left = strlen(text), size = left * 4 + 8, room = size;
    char *bytes = NEW(char, size), *out = bytes, *in = (char *)text;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    assert_int_equal(iconv(converter, &in, &left, &out, &room), 0);
    iconv_close(converter);
    return scratch_bytes("encoded", keep(bytes), size - room);
}

static void every_encoding_gives_the_same_text(void **state)
{
    (void)state;
    const char *encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "CP1252"};
    for (int i = 0; i < COUNT_OF(encodings); i++) {
        if (starts_with(encodings[i], "UTF"))
            assert_string_equal(lines_of(encoded_file("\ufeffgène\n5 €", encodings[i])),
                                "gène|5 €|");
        if (!starts_with(encodings[i], "UTF-32"))
            assert_string_equal(lines_of(encoded_file("gène\t1\nA\t2\n", encodings[i])),
                                "gène\t1|A\t2|");
    }
    assert_contains(
        lines_of(encoded_file("<?xml version='1.0' encoding='KOI8-R'?>\nген", "KOI8-R")), "|ген|");
}

static void every_line_end_gives_the_same_lines(void **state)
{
    (void)state;
    assert_string_equal(lines_of(scratch_file("ends", "a\r\nb\rc\n\r\nd\x1a")), "a|b|c||d|");
}

/* Lines of an odd length make a block end at every place in them, sooner or later. */
static void characters_and_line_ends_survive_block_boundaries(void **state)
{
    (void)state;
    struct text text = {0}, expected = {0};
    text_add(&text, "\ufeff");
    for (int i = 0; i < 140000; i++) {
        text_add(&text, "é😀a\r\n");
        text_add(&expected, "é😀a|");
    }
    assert_true(strcmp(lines_of(scratch_file("long", text.data)), expected.data) == 0);
    assert_true(strcmp(lines_of(encoded_file(text.data, "UTF-16LE")), expected.data) == 0);
    text_free(&text);
    text_free(&expected);
}

static void what_is_no_text_is_named(void **state)
{
    (void)state;
    assert_contains(lines_of(scratch_path("absent")), "absent: cannot read: No such file");
    assert_contains(lines_of(scratch_file("blank", "\xef\xbb\xbf \n\n")), "blank: is empty");
    assert_contains(lines_of(scratch_path(".")), "is a folder");
    assert_contains(lines_of(scratch_bytes("binary", "\xd0\xcf\x11\xe0\0\0\0\1", 8)),
                    "is not text");
    assert_contains(lines_of("/dev/zero"), "device");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_encoding_gives_the_same_text),
        cmocka_unit_test(every_line_end_gives_the_same_lines),
        cmocka_unit_test(characters_and_line_ends_survive_block_boundaries),
        cmocka_unit_test(what_is_no_text_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
