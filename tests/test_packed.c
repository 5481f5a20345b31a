/* Compressed files and workbooks, which are made here with libarchive. */
#include <archive.h>
#include <archive_entry.h>
#include <string.h>
#include <unistd.h>

#include "base/memory.h"
#include "reading.h"

#define TABLE "gene\ta\nTP53\t1\nMDM2\t9\n"
#define PARTS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* `parts` alternates names and contents; the last content is written `repeats` times. */
static const char *pack(int format, int filter, const char *const *parts, int repeats)
{
    const char *path = scratch_path("packed");
    struct archive *archive = archive_write_new();
    archive_write_set_format(archive, format);
    archive_write_add_filter(archive, filter);
    require(archive_write_open_filename(archive, path) == ARCHIVE_OK);
    for (; *parts; parts += 2) {
        struct archive_entry *entry = archive_entry_new();
        size_t length = strlen(parts[1]);
        archive_entry_set_pathname(entry, parts[0]);
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_entry_set_size(entry, (la_int64_t)length * (parts[2] ? 1 : repeats));
        archive_write_header(archive, entry);
        for (int i = 0; i < (parts[2] ? 1 : repeats); i++)
            archive_write_data(archive, parts[1], length);
        archive_entry_free(entry);
    }
    archive_write_free(archive);
    return path;
}

/* The first sample's name and its values of TP53 and MDM2, or the error. */
static const char *read_table(const char *path, const char *settings)
{
    struct study study;
    struct error error;
    bool ok = study_try(&study, fixture_path("models/loop.bnet"), path, settings, &error);
    char *text = ok ? string_format("%s %g %g", study_sample_name(&study, 0),
                                    study.cohort->measured[0], study.cohort->measured[1])
                    : xstrdup(error.message);
    study_free(&study);
    return keep(text);
}

static void every_compression_is_seen_through_and_a_cut_is_noticed(void **state)
{
    (void)state;
    const int filters[] = {ARCHIVE_FILTER_GZIP, ARCHIVE_FILTER_BZIP2, ARCHIVE_FILTER_XZ};
    for (int i = 0; i < COUNT_OF(filters); i++) {
        const char *path = pack(ARCHIVE_FORMAT_RAW, filters[i], PARTS("", TABLE), 1);
        assert_string_equal(read_table(path, ""), "a 1 9");
        require(truncate(path, 30) == 0);
        assert_contains(read_table(path, ""), "cut off");
    }
}

static void an_archive_gives_its_one_file(void **state)
{
    (void)state;
    assert_string_equal(read_table(pack(ARCHIVE_FORMAT_ZIP, ARCHIVE_FILTER_NONE,
                                        PARTS("t.tsv", TABLE, "__MACOSX/._t.tsv", "x"), 1),
                                   ""),
                        "a 1 9");
    assert_string_equal(read_table(pack(ARCHIVE_FORMAT_TAR_USTAR, ARCHIVE_FILTER_GZIP,
                                        PARTS("MANIFEST.txt", "x", "id/t.tsv", TABLE), 1),
                                   ""),
                        "a 1 9");
    assert_contains(
        read_table(pack(ARCHIVE_FORMAT_ZIP, ARCHIVE_FILTER_NONE, PARTS("a", TABLE, "b", TABLE), 1),
                   ""),
        "holds several files (a, b)");
    assert_contains(
        model_refusal(pack(ARCHIVE_FORMAT_ZIP, ARCHIVE_FILTER_NONE,
                           PARTS("GINsim-data/regulatoryGraph.ginml", "x", "b", "x"), 1)),
        ".zginml");
}

static void a_bomb_is_refused(void **state)
{
    (void)state;
    char *line = memset(NEW(char, 65537), '#', 65535);
    line[65535] = '\n';
    assert_contains(
        read_table(pack(ARCHIVE_FORMAT_RAW, ARCHIVE_FILTER_GZIP, PARTS("", keep(line)), 1200), ""),
        "expands past the limit");
}

static const char *workbook(const char *rows)
{
    const char *folder = "workbook/xl/";
    const char *names[] = {"workbook.xml", "_rels/workbook.xml.rels", "sharedStrings.xml",
                           "styles.xml", "worksheets/sheet2.xml"};
    const char *parts[2 * COUNT_OF(names) + 3] = {
        "xl/worksheets/sheet1.xml", keep(string_format("<worksheet>%s</worksheet>", rows))};
    for (int i = 0; i < COUNT_OF(names); i++) {
        parts[2 * i + 2] = keep(string_format("xl/%s", names[i]));
        parts[2 * i + 3] =
            file_contents(fixture_path(keep(string_format("%s%s", folder, names[i]))));
    }
    return pack(ARCHIVE_FORMAT_ZIP, ARCHIVE_FILTER_NONE, parts, 1);
}

static void a_workbook_gives_the_sheet_asked_for(void **state)
{
    (void)state;
    const char *path =
        workbook("<row><c t='inlineStr'><is><t>TP53</t></is></c><c><v>7</v></c></row>");
    assert_string_equal(read_table(path, ""), "tumour 12.5 nan");
    assert_string_equal(read_table(path, "sheet Other"), "column2 7 nan");
    assert_string_equal(read_table(path, "sheet 2"), "column2 7 nan");
    assert_contains(read_table(path, "sheet Third"), "give --sheet one of Values, Other");
    assert_contains(read_table(workbook("<row><c t='s'><v>99</v></c></row>"), "sheet 2"),
                    "refers to a text that it lacks");
    path = workbook(
        "<row><c t='inlineStr'><is><t>T_x0050_53_x000D_</t></is></c><c><v>7</v></c></row>");
    assert_string_equal(read_table(path, "sheet 2"), "column2 7 nan");
    assert_contains(read_table(workbook(""), "sheet 2"), "the sheet is empty");
}

#define TEXT(text) "<c t='inlineStr'><is><t>" text "</t></is></c>"
#define ROW(cells) "<row>" cells "</row>"
#define PLAIN_ROWS ROW(TEXT("gene") TEXT("a")) ROW(TEXT("MDM2") "<c s='3'><v>9</v></c>")

static const char *read_cell(const char *cell)
{
    return read_table(workbook(keep(string_format(PLAIN_ROWS ROW(TEXT("TP53") "%s"), cell))),
                      "sheet 2");
}

static void a_date_is_not_a_value(void **state)
{
    (void)state;
    assert_contains(read_cell("<c s='1'><v>45413</v></c>"),
                    ":3: '2024-05-01' in column 2 is a date");
    assert_contains(read_cell("<c s='2'><v>45413</v></c>"), "is a date");
    assert_string_equal(read_cell("<c s='0'><v>45413</v></c>"), "a 45413 9");
    read_file(LOOP, workbook(PLAIN_ROWS ROW("<c s='1'><v>45544</v></c><c><v>1</v></c>")),
              "sheet 2");
    assert_contains(all_warnings(), "the name '2024-09-09' is a date");
}

static void a_formula_needs_its_result(void **state)
{
    (void)state;
    assert_contains(read_cell("<c><f>1+1</f><v></v></c>"), "a formula that was never calculated");
    assert_contains(read_cell("<c t='str'><f>1+1</f></c>"), "a formula that was never calculated");
    assert_string_equal(read_cell("<c t='str'><f>T(1)</f><v></v></c>"), "a nan 9");
    read_file(LOOP, workbook(PLAIN_ROWS ROW(TEXT("TP53") "<c><f>1+1</f><v>0</v></c>")), "sheet 2");
    assert_contains(all_warnings(), "every formula of the sheet gives 0");
}

static void parts_are_found_through_their_relationships(void **state)
{
    (void)state;
    const char *path =
        pack(ARCHIVE_FORMAT_ZIP, ARCHIVE_FILTER_NONE,
             PARTS("xl/workbook.xml", "<workbook><sheet name='a' id='r1'/></workbook>",
                   "xl/_rels/workbook.xml.rels",
                   "<R><Relationship Id='r1' Target='data.xml'/>"
                   "<Relationship Id='r2' Type='x/sharedStrings' Target='/xl/words.xml'/></R>",
                   "xl/words.xml", "<sst><si><t>TP53</t></si></sst>", "xl/data.xml",
                   "<w><row><c t='s'><v>0</v></c><c><v>7</v></c></row></w>"),
             1);
    assert_string_equal(read_table(path, ""), "column2 7 nan");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_compression_is_seen_through_and_a_cut_is_noticed),
        cmocka_unit_test(an_archive_gives_its_one_file),
        cmocka_unit_test(a_bomb_is_refused),
        cmocka_unit_test(a_workbook_gives_the_sheet_asked_for),
        cmocka_unit_test(a_date_is_not_a_value),
        cmocka_unit_test(a_formula_needs_its_result),
        cmocka_unit_test(parts_are_found_through_their_relationships),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
