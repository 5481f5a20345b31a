#include <string.h>

#include "base/memory.h"
#include "reading.h"

#define TABLE "gene\ts\nTP53\t1\nMDM2\t5\nPTEN\t20\nACTB\t40\n"

static const char *read_with(const char *map)
{
    return read_text(TABLE, keep(string_format("map %s", scratch_file("map", map))));
}

static void maps_are_read_however_they_were_typed(void **state)
{
    (void)state;
    const char *forms[] = {
        file_contents(fixture_path("maps/reordered.csv")),
        "DAMAGE ACTB PTEN\nMDM2\n",
        "DAMAGE ACTB, PTEN # not TP53\nMDM2 none\n",
        "DAMAGE = ACTB, PTEN\nMDM2 =\n",
        "DAMAGE,ACTB;PTEN\nMDM2,\n",
        "DAMAGE\tACTB\tPTEN\tupstream of TP53\nMDM2\tNA\n",
        "node genes note\nDAMAGE ACTB, PTEN like TP53\nMDM2\n",
        "node,genes\nDAMAGE,ACTB,PTEN\nMDM2\n",
        "node\tgenes\thow\nDAMAGE\tACTB, PTEN\tTP53\nMDM2\tnone\tmap\n",
        "Node;Gene 1;Gene 2;Pathway\nDAMAGE;ACTB;PTEN;TP53\nMDM2;;;TP53\n",
        "symbol\tProtein\nACTB\tDAMAGE\nPTEN\tdamage\n\tMDM2\n",
        "\"node\"\t\"genes\"\n\"1\"\t\"DAMAGE\"\t\"ACTB, PTEN\"\n\"2\"\t\"MDM2\"\tNA\n",
        "\t\t\n\tnode\tmembers\tcomment\n\tDAMAGE\tACTB PTEN\tTP53\n\tMDM2\t\tTP53\n",
    };
    for (int i = 0; i < COUNT_OF(forms); i++) {
        assert_string_equal(read_with(forms[i]), "s: 1 nan 20 30");
        assert_lacks(all_warnings(), "of the map");
        assert_lacks(all_warnings(), "has no node");
    }
}

static void a_map_may_be_a_workbook(void **state)
{
    (void)state;
    const char *said = read_text(TABLE, with_file("map", "maps/loop.xlsx"));
    if (strstr(said, "needs libarchive"))
        skip();
    assert_string_equal(said, "s: 1 nan 20 30");
}

static void a_guessed_column_is_told(void **state)
{
    (void)state;
    assert_string_equal(read_with("ACTB\tDAMAGE\nPTEN\tDAMAGE\n"), "s: 1 5 20 30");
    assert_contains(all_warnings(), "the nodes are taken from column 2");
    assert_string_equal(read_with("node,gene,other\nDAMAGE,ACTB,\"PTEN\tTP53\"\n"), "s: 1 5 20 40");
    assert_contains(all_warnings(), "column 3 is taken for notes");
}

static void what_matches_nothing_is_reported(void **state)
{
    (void)state;
    assert_string_equal(read_with("DAMGE\tACTB\nDAMAGE\tACTB PTNE\nMDM2\tHDM2\n"),
                        "s: 1 nan 20 40");
    assert_contains(all_warnings(), "lacks genes of the map: HDM2 (MDM2), PTNE (DAMAGE)");
    assert_contains(all_warnings(), "no node DAMGE (line 1)");
    assert_string_equal(read_with("node\tentrez\tsymbol\nDAMAGE\t60\tACTB\n"), "s: 1 5 20 40");
    assert_lacks(all_warnings(), "of the map");
    assert_string_equal(read_with("note,genes,node\nsee the note,TP53,Gone\nTP53,ACTB,DAMAGE\n"),
                        "s: 1 5 20 40");
    assert_contains(all_warnings(), "no node Gone (line 2)");
    assert_contains(read_with("A\tB\n"), "names no node of the model");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(maps_are_read_however_they_were_typed),
        cmocka_unit_test(a_map_may_be_a_workbook),
        cmocka_unit_test(a_guessed_column_is_told),
        cmocka_unit_test(what_matches_nothing_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
