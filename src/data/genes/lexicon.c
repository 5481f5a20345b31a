#include "data/genes/lexicon.h"

#include <string.h>

#include "base/cells.h"
#include "base/index.h"
#include "base/input.h"
#include "base/memory.h"
#include "base/resource.h"

#define LONGEST_KEY 48
#define CODE_DIGITS 3 /* as many make "ABT" a drug's code */

struct lexicon {
    struct word *words;
    int count, capacity;
    struct index places[AS_SYMBOL + 1];
    struct index spellings; /* from a symbol */
    struct index listings;  /* likewise */
    struct strings texts;   /* that the words point to */
};

static const char *const kind_names[] = {
    "gene",  "protein",    "family",     "complex",   "spelling", "homonym",
    "drug",  "stimulus",   "metabolite", "phenotype", "cell",     "form",
    "other", "transcript", "modified",   "switched",  "score"};

static const char *const short_forms[][2] = {{"alpha", "a"},
                                             {"beta", "b"},
                                             {"gamma", "g"},
                                             {"delta", "d"},
                                             {"epsilon", "e"},
                                             {"zeta", "z"},
                                             {"theta", "q"},
                                             {"kappa", "k"},
                                             {"α", "a"},
                                             {"β", "b"},
                                             {"γ", "g"},
                                             {"δ", "d"},
                                             {"ε", "e"},
                                             {"ζ", "z"},
                                             {"θ", "q"},
                                             {"κ", "k"},
                                             {"interleukin", "il"},
                                             {"interferon", "ifn"},
                                             {"cyclin", "cyc"},
                                             {"caspase", "casp"},
                                             {"receptor", "r"}};

/* A short key stays as it is, or a node called D would be Delta, and Calpha would be Ca. */
static void shorten(char *key)
{
    for (char *at = key; *at; at++)
        for (int i = 0; i < COUNT_OF(short_forms); i++) {
            const char *full = short_forms[i][0], *brief = short_forms[i][1];
            if (*at != *full || !starts_with(at, full) ||
                strlen(key) - strlen(full) + strlen(brief) <= 2)
                continue;
            const char *rest = at + strlen(full);
            memmove(at + strlen(brief), rest, strlen(rest) + 1);
            for (int j = 0; brief[j]; j++)
                at[j] = brief[j];
        }
}

/* False for a text too long to be a word. */
static bool make_key(const char *text, size_t length, char key[LONGEST_KEY])
{
    int used = 0;
    for (size_t i = 0; i < length; i++) {
        int c = ascii_lower((unsigned char)text[i]);
        if (used == LONGEST_KEY - 1)
            return false;
        if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '#' || c >= 0x80)
            key[used++] = (char)c;
    }
    key[used] = '\0';
    shorten(key);
    return true;
}

static const char *keep_text(struct lexicon *lexicon, const char *text)
{
    if (!*text)
        return "";
    strings_add(&lexicon->texts, text);
    return lexicon->texts.items[lexicon->texts.count - 1];
}

static enum word_place place_of(const char *name)
{
    if (*name == '_')
        return AS_MARK;
    if (*name == '*')
        return AS_END;
    return ends_with(name, "*") ? AS_START : AS_NAME;
}

/* Of two words with one key, the first holds. */
static void add_word(struct lexicon *lexicon, enum word_place place, struct word word)
{
    char key[LONGEST_KEY];
    if (!make_key(word.spelling, strlen(word.spelling), key) ||
        index_get(&lexicon->places[place], key) >= 0)
        return;
    word.spelling = keep_text(lexicon, word.spelling);
    if (place == AS_SYMBOL)
        word.genes = word.spelling;
    if (word.kind == WORD_SPELLING)
        index_add(&lexicon->spellings, word.genes, lexicon->count);
    index_add(&lexicon->places[place], key, lexicon->count);
    PUSH(lexicon->words, lexicon->count, lexicon->capacity, word);
}

/* These lines name nothing, so they play no part in matching. */
static void add_listing(struct lexicon *lexicon, struct word word, const char *name, char *genes)
{
    word.spelling = keep_text(lexicon, name);
    while (genes)
        index_add(&lexicon->listings, cell_next(&genes, ' '), lexicon->count);
    PUSH(lexicon->words, lexicon->count, lexicon->capacity, word);
}

static bool take_line(struct lexicon *lexicon, char *rest)
{
    if (!*rest || *rest == '#')
        return true;
    char *names = strsep(&rest, "\t"), *kind_name = strsep(&rest, "\t");
    char *genes = strsep(&rest, "\t");
    int kind = 0;
    while (kind_name && kind < COUNT_OF(kind_names) && strcmp(kind_name, kind_names[kind]) != 0)
        kind++;
    if (!kind_name || kind == COUNT_OF(kind_names))
        return false;

    struct word word = {(enum word_kind)kind, NULL, keep_text(lexicon, genes ? genes : ""),
                        keep_text(lexicon, rest ? rest : "")};
    if (word.kind >= WORD_SWITCHED) {
        add_listing(lexicon, word, names, genes);
        return true;
    }
    while (names && *(word.spelling = cell_next(&names, ' ')))
        add_word(lexicon, place_of(word.spelling), word);
    while (genes && word_has_genes(&word))
        add_word(lexicon, AS_SYMBOL, (struct word){WORD_GENE, cell_next(&genes, ' '), "", ""});
    return true;
}

struct lexicon *lexicon_read(struct error *error)
{
    char *path = resource_path("lexicon.tsv");
    struct input *input = input_open(path, NULL, error);
    struct lexicon *lexicon = NEW(struct lexicon, 1);
    lexicon->spellings.folded = lexicon->listings.folded = true;
    struct line line;
    int status = -1;
    while (input && (status = input_line(input, &line, error)) > 0 && take_line(lexicon, line.text))
        continue;
    if (status > 0)
        error_set(error, path, line.number, "has no known kind in its second column");
    if (input)
        input_close(input);
    free(path);
    if (status == 0)
        return lexicon;
    error_set(error, NULL, 0, "%s; install binstep again, or set BINSTEP_DATA to its data folder",
              error->message);
    lexicon_free(lexicon);
    return NULL;
}

void lexicon_free(struct lexicon *lexicon)
{
    if (!lexicon)
        return;
    for (int place = 0; place < COUNT_OF(lexicon->places); place++)
        index_free(&lexicon->places[place]);
    index_free(&lexicon->spellings);
    index_free(&lexicon->listings);
    strings_free(&lexicon->texts);
    free(lexicon->words);
    free(lexicon);
}

const struct word *lexicon_find(const struct lexicon *lexicon, enum word_place place,
                                const char *text, size_t length)
{
    char key[LONGEST_KEY];
    if (!lexicon || !make_key(text, length, key) || !*key)
        return NULL;
    int found = index_get(&lexicon->places[place], key);
    char *number = key + strcspn(key, "0123456789");
    size_t digits = strspn(number, "0123456789");
    if (found < 0 && digits >= CODE_DIGITS && !number[digits]) {
        memcpy(number, "#", 2);
        found = index_get(&lexicon->places[place], key);
    }
    return found < 0 ? NULL : &lexicon->words[found];
}

void lexicon_add_spellings(const struct lexicon *lexicon, const char *symbol, struct strings *out)
{
    for (const struct index_entry *entry = index_first(&lexicon->spellings, symbol); entry;
         entry = index_next(&lexicon->spellings, entry))
        strings_add(out, lexicon->words[entry->value].spelling);
}

const struct word *lexicon_listing(const struct lexicon *lexicon, enum word_kind kind,
                                   const char *symbol)
{
    const struct word *older = lexicon_find(lexicon, AS_NAME, symbol, strlen(symbol));
    if (older && older->kind == WORD_SPELLING)
        symbol = older->genes;
    const struct index_entry *entry = index_first(&lexicon->listings, symbol);
    // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): an entry implies that there are words.
    while (entry && lexicon->words[entry->value].kind != kind)
        entry = index_next(&lexicon->listings, entry);
    return entry ? &lexicon->words[entry->value] : NULL;
}

bool lexicon_has_pathway(const struct lexicon *lexicon, const char *name)
{
    for (int i = 0; i < lexicon->count; i++)
        if (lexicon->words[i].kind == WORD_SCORE &&
            compare_folded(lexicon->words[i].spelling, name) == 0)
            return true;
    return false;
}

const char *word_kind_name(enum word_kind kind)
{
    return kind_names[kind];
}

void word_list_split(const char *list, struct strings *out)
{
    while (*(list += strspn(list, " "))) {
        int length = (int)strcspn(list, " ");
        strings_addf(out, "%.*s", length, list);
        list += length;
    }
}
