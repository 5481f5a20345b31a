#include <string.h>

#include "base/memory.h"
#include "data/genes/node_list.h"
#include "data/genes/pin_file.h"
#include "support.h"

/* The pins as "node=value(note)", or the error. */
static const char *pins_of(const char *path)
{
    struct model *model = model_from_file(fixture_path("models/loop.bnet"));
    struct pin_list pins = {0};
    struct strings warnings = {0};
    struct error error;
    struct text text = {0};
    struct strings samples = {(char *[]){"first", "second"}, .count = 2};
    bool ok = pin_file_read(path, model, &samples, &pins, &warnings, &error);
    for (const struct listed_pin *pin = pins.items; ok && pin < pins.items + pins.count; pin++)
        text_addf(&text, "%s%s=%d(%s)",
                  pin->sample < 0 ? ""
                  : pin->sample   ? "second:"
                                  : "first:",
                  model->nodes[pin->node].name, pin->value, pin->note ? pin->note : "");
    text_add(&text, ok ? "" : error.message);
    strings_join(&warnings, warnings.count, &text);
    pin_list_free(&pins);
    strings_free(&warnings);
    model_free(model);
    return keep(text_take(&text));
}

static void pins_are_read_however_they_were_typed(void **state)
{
    (void)state;
    const char *expected = "TP53=0(mutated, by sequencing)PTEN=1()";
    assert_string_equal(pins_of(fixture_path("pins/loop.tsv")), expected);
    const char *forms[] = {
        "TP53=0 # mutated, by sequencing\npten = 1\n",
        "Biomarkers,,\nnode,value,note\nTP53,0,\"mutated, by sequencing\"\nPTEN,TRUE,\n,,\n",
        "TP53 0 mutated, by sequencing\r\nPTEN 1\r\nMDM2 NA\r\n",
        "note;state;node\nmutated, by sequencing;off;TP53\n;yes;PTEN\n",
        "Gene\tComment\tP1\nTP53\tmutated, by sequencing\t0\nPTEN\t\t1.0\n",
        ("\"node\" \"value\" \"note\"\n\"1\" \"TP53\" 0 \"mutated, by sequencing\"\n"
         "\"2\" \"PTEN\" 1 \"\"\n"),
        ",node,value,note\n0,TP53,0,\"mutated, by sequencing\"\n1,PTEN,1,\n",
        "0\tTP53\tmutated, by sequencing\n1\tPTEN\n",
    };
    for (int i = 0; i < COUNT_OF(forms); i++)
        assert_string_equal(pins_of(scratch_file("pins", forms[i])), expected);
    assert_contains(pins_of(scratch_file("pins", "TP35\t1\n")),
                    "pins:1: the model has no node 'TP35'");
    assert_contains(pins_of(scratch_file("pins", "TP53\t2\n")), "pins:1: the pin of TP53 is '2'");
    assert_contains(pins_of(scratch_file("pins", "TP53\t1\nTP53\t0\n")),
                    "pins:2: TP53 has the other value on line 1");
}

static void a_bad_first_line_is_no_title(void **state)
{
    (void)state;
    const char *firsts[] = {"TP53:0", "TP35:0", "TP53 high", "TP53", "TP53->0"};
    for (int i = 0; i < COUNT_OF(firsts); i++) {
        const char *said =
            pins_of(scratch_file("pins", keep(string_format("%s\nPTEN=1\n", firsts[i]))));
        assert_contains(said, "pins:1: ");
        assert_lacks(said, "PTEN=1");
    }
    const char *said = pins_of(scratch_file("pins", "TP35\thigh\nPTEN=1\n"));
    assert_contains(said, "PTEN=1()");
    assert_contains(said, "pins:1: 'TP35' is taken for a title");
    assert_contains(pins_of(scratch_file("pins", "node\tvalue\nTP35\thigh\nPTEN\t1\n")),
                    "pins:2: the model has no node 'TP35'");
}

static void each_sample_gets_its_own_pins(void **state)
{
    (void)state;
    const char *forms[] = {
        "sample,node,value\nfirst,TP53,0\nsecond,PTEN,1\n",
        "node\tvalue\tdonor\nTP53\t0\tfirst\nPTEN\t1\tsecond\n",
        "who;node;call\nfirst;TP53;neg\nsecond;PTEN;pos\n",
        "first TP53 0\nsecond PTEN 1\n",
        "node\tfirst\tsecond\nTP53\t0\tNA\nPTEN\t\t1\n",
        ",first,second\nTP53,0,NA\nPTEN,NA,1\n",
    };
    for (int i = 0; i < COUNT_OF(forms); i++)
        assert_string_equal(pins_of(scratch_file("pins", forms[i])),
                            "first:TP53=0()second:PTEN=1()");
    assert_contains(pins_of(scratch_file("pins", "donor,node,value\nfirst,TP53,0\nb,PTEN,1\n")),
                    "passed over 1 pin of samples that the table lacks");
    assert_contains(pins_of(scratch_file("pins", "donor,node,value\na,TP53,0\nb,PTEN,1\n")),
                    "has pins of other samples only");
}

static void other_encodings_are_read(void **state)
{
    (void)state;
    const char wide[] = "\xff\xfeT\0P\0"
                        "5\0"
                        "3\0\t\0"
                        "1\0\n";
    assert_string_equal(pins_of(scratch_bytes("pins", wide, sizeof wide)), "TP53=1()");
    const char *said = pins_of(scratch_file("pins", "TP53\t0\tmut\xe9\n"));
    assert_contains(said, "TP53=0(muté)");
    assert_contains(said, "Windows-1252");
}

static void pins_may_be_a_workbook(void **state)
{
    (void)state;
    const char *said = pins_of(fixture_path("pins/loop.xlsx"));
    if (strstr(said, "needs libarchive"))
        skip();
    assert_string_equal(said, "TP53=0()PTEN=1()");
}

static void too_many_lines_are_refused(void **state)
{
    (void)state;
    struct text text = {0};
    for (int i = 0; i <= LIMIT_LIST_LINES; i++)
        text_add(&text, "TP53=1\n");
    assert_contains(pins_of(scratch_file("pins", text.data)), "past the limit of 1000000 lines");
    text_free(&text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pins_are_read_however_they_were_typed),
        cmocka_unit_test(a_bad_first_line_is_no_title),
        cmocka_unit_test(each_sample_gets_its_own_pins),
        cmocka_unit_test(other_encodings_are_read),
        cmocka_unit_test(pins_may_be_a_workbook),
        cmocka_unit_test(too_many_lines_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
