#include "base/memory.h"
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
    bool ok = pin_file_read(path, model, &pins, &warnings, &error);
    for (const struct listed_pin *pin = pins.items; ok && pin < pins.items + pins.count; pin++)
        text_addf(&text, "%s=%d(%s)", model->nodes[pin->node].name, pin->value,
                  pin->note ? pin->note : "");
    text_add(&text, ok ? "" : error.message);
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
    };
    for (int i = 0; i < COUNT_OF(forms); i++)
        assert_string_equal(pins_of(scratch_file("pins", forms[i])), expected);
    assert_contains(pins_of(scratch_file("pins", "TP35\t1\n")),
                    "pins:1: the model has no node 'TP35'");
    assert_contains(pins_of(scratch_file("pins", "TP53\t2\n")), "pins:1: the pin of TP53 is '2'");
    assert_contains(pins_of(scratch_file("pins", "TP53\t1\nTP53\t0\n")),
                    "pins:2: TP53 has the other value on line 1");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pins_are_read_however_they_were_typed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
