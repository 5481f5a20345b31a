#include "data/genes/name_pieces.h"

#include <stdio.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"

#define PUNCTUATION "_-/:,.+ ()[]'&|;"
#define MOST_TOKENS (MOST_PIECES / 2) /* each gives at most a stem and a mark */
#define LONGEST_RUN 5
#define SURE_LENGTH 3 /* a shorter start or end may be there by chance */

struct substring {
    const char *start;
    size_t length;
};

struct tokenizer {
    const struct lexicon *lexicon;
    struct substring tokens[MOST_TOKENS];
    int token_count;
    struct name_piece *pieces;
    int count;
};

static const struct word detail = {WORD_FORM, "", "", ""};
static const struct word viral = {WORD_OTHER, "", "", ""};

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static bool is_lower(char c)
{
    return c >= 'a' && c <= 'z';
}

static bool is_number(struct substring span)
{
    return strspn(span.start, DIGITS) >= span.length;
}

/* A modified residue, such as pS473. */
static bool is_site(struct substring span)
{
    size_t residue = *span.start == 'p';
    return span.length > residue + 1 && strchr("STY", span.start[residue]) &&
           is_number((struct substring){span.start + residue + 1, span.length - residue - 1});
}

/* As bioLQM writes one: _b7. */
static bool is_level(struct substring span)
{
    return span.length > 1 && *span.start == 'b' &&
           is_number((struct substring){span.start + 1, span.length - 1});
}

/* Viruses number their proteins so, as in Orf3a and nsp12. */
static bool is_viral(struct substring span)
{
    char start[4];
    snprintf(start, sizeof start, "%.3s", span.start);
    return span.length > 3 && is_one_of(start, "orf|nsp") && is_digit(span.start[3]);
}

/* CellDesigner's compartments follow a '_' and have spaces, as in "BAX_M1 macrophage: nucleus". */
static bool tokenize(struct tokenizer *cutter, const char *name)
{
    for (const char *at = name; *at;) {
        size_t length = strcspn(at, PUNCTUATION), field = *at == '_' ? strcspn(at + 1, "_") : 0;
        if (memchr(at + 1, ' ', field))
            at += field;
        if (length >= LONGEST_PIECE || (length && cutter->token_count == MOST_TOKENS))
            return false;
        if (length)
            cutter->tokens[cutter->token_count++] = (struct substring){at, length};
        at += MAX(length, 1);
    }
    return true;
}

static const struct word *find(const struct tokenizer *cutter, enum word_place place,
                               struct substring span)
{
    return lexicon_find(cutter->lexicon, place, span.start, span.length);
}

static const struct word *find_whole(const struct tokenizer *cutter, struct substring span)
{
    const struct word *word = find(cutter, AS_NAME, span);
    return word ? word : find(cutter, AS_SYMBOL, span);
}

static struct name_piece *add(struct tokenizer *cutter, struct substring span,
                              const struct word *word, bool is_mark)
{
    struct name_piece *piece = &cutter->pieces[cutter->count++];
    *piece = (struct name_piece){.word = word, .is_mark = is_mark};
    piece->is_first = span.start == cutter->tokens[0].start;
    snprintf(piece->text, sizeof piece->text, "%.*s", (int)span.length, span.start);
    return piece;
}

/* Does the letter case show that a word ends before `at`? Symbols go from a digit to a capital. */
static bool is_joint(const char *at)
{
    return is_lower(at[-1]) != is_lower(*at) && !is_digit(*at);
}

/* Takes a word with a start or an end glued on, such as pAKT, MEKi or BCL2gene. */
static bool take_glued(struct tokenizer *cutter, struct substring span, bool any_stem)
{
    for (size_t cut = 1; cut < span.length; cut++) {
        struct substring head = {span.start, cut}, tail = {span.start + cut, span.length - cut};
        const struct word *end = find(cutter, AS_END, tail), *start = find(cutter, AS_START, head);
        if (!end && !start)
            continue;
        struct substring stem = end ? head : tail, mark = end ? tail : head;
        const struct word *known = find_whole(cutter, stem), *affix = end ? end : start;
        bool is_long = mark.length >= SURE_LENGTH, joint = is_joint(tail.start);
        if (start && !end && !is_long && !is_lower(*mark.start))
            continue; /* Nsp1 is a word with a capital, and no form of Sp1. */
        if (affix->kind == WORD_DRUG && !is_long && !is_lower(*mark.start))
            continue; /* a Roman numeral */
        bool fits_any = any_stem && end && is_long && stem.length >= SURE_LENGTH &&
                        (joint || affix->kind == WORD_DRUG);
        if (!fits_any && !(word_has_genes(known) && (is_long || joint)))
            continue;
        add(cutter, stem, known, false);
        add(cutter, mark, affix, true);
        return true;
    }
    return false;
}

static struct substring run_of(const struct tokenizer *cutter, int first, int last)
{
    const struct substring *tokens = cutter->tokens;
    size_t before_last = (size_t)(tokens[last].start - tokens[first].start);
    return (struct substring){tokens[first].start, before_last + tokens[last].length};
}

/* "CXCL1_2" is not CXCL12, nor "SOS_T" SOST. */
static bool may_join(const struct tokenizer *cutter, int first, int last, const struct word *symbol)
{
    struct substring before = cutter->tokens[last - 1], after = cutter->tokens[last];
    if (strchr(symbol->spelling, '-'))
        return true;
    if (is_digit(before.start[before.length - 1]) && is_digit(*after.start))
        return false;
    const struct word *mark = find(cutter, AS_MARK, after);
    return !mark || !word_is_form(mark) || !find_whole(cutter, cutter->tokens[first]);
}

/* In IC_e, the end says that this is a stimulus, and nothing speaks for the protein ICE. */
static bool ends_in_class(const struct tokenizer *cutter, int first, int last)
{
    const struct word *mark = find(cutter, AS_MARK, cutter->tokens[last]);
    return mark && !word_is_form(mark) && cutter->tokens[last].length == 1 &&
           is_lower(*cutter->tokens[last].start) && !find_whole(cutter, cutter->tokens[first]);
}

/* Takes the most tokens that make one word, as in "Bcl_xL". Returns how many, or 0. */
static int take_run(struct tokenizer *cutter, int first)
{
    for (int last = MIN(first + LONGEST_RUN, cutter->token_count) - 1; last > first; last--) {
        struct substring run = run_of(cutter, first, last);
        const struct word *word = find_whole(cutter, run);
        if (word_has_genes(word) && ends_in_class(cutter, first, last))
            continue;
        if (word && (word->kind != WORD_GENE || may_join(cutter, first, last, word)))
            add(cutter, run, word, false);
        else if (word || find(cutter, AS_MARK, cutter->tokens[last]) ||
                 !take_glued(cutter, run, false))
            continue;
        return last - first + 1;
    }
    return 0;
}

/* The 3 of "SMAD2/3" is SMAD3, and the B of "PPP3CA/B" is PPP3CB. */
static bool take_sibling(struct tokenizer *cutter, struct substring end)
{
    if (cutter->count == 0 || cutter->pieces[cutter->count - 1].is_mark)
        return false;
    const char *before = cutter->pieces[cutter->count - 1].text;
    bool is_listed = strchr("/,", end.start[-1]);
    int stem = (int)strlen(before);
    while (is_number(end) && stem > 0 && is_digit(before[stem - 1]))
        stem--;
    if (!is_number(end) && is_listed && end.length == 1 && !is_digit(before[stem - 1]))
        stem--;
    if (stem < 2 || !before[stem])
        return false;
    char sibling[2 * LONGEST_PIECE];
    snprintf(sibling, sizeof sibling, "%.*s%.*s", stem, before, (int)end.length, end.start);
    struct substring span = {sibling, strlen(sibling)};
    const struct word *word = find_whole(cutter, span);
    if (!word_has_genes(word) && !is_listed)
        return false;
    add(cutter, span, word, false);
    return true;
}

/* A word that the lexicon lacks may be a symbol, and go on: "ERVK3-1", "CXCL_17". */
static int take_unknown(struct tokenizer *cutter, int at)
{
    struct substring token = cutter->tokens[at];
    struct name_piece *piece = add(cutter, token, NULL, false);
    if (at + 1 == cutter->token_count)
        return 1;
    struct substring next = cutter->tokens[at + 1];
    bool numbers_it = is_number(next) && !is_digit(token.start[token.length - 1]);
    if (!numbers_it && (next.start[-1] != '-' || find_whole(cutter, next)))
        return 1;
    snprintf(piece->text + token.length, sizeof piece->text - token.length, "%s%.*s",
             numbers_it ? "" : "-", (int)next.length, next.start);
    return 2;
}

/* Returns how many tokens it took. */
static int take_token(struct tokenizer *cutter, int at)
{
    struct substring token = cutter->tokens[at];
    if (take_sibling(cutter, token))
        return 1;
    const struct word *word = find_whole(cutter, token);
    const struct word *mark = cutter->token_count > 1 ? find(cutter, AS_MARK, token) : NULL;
    if (mark && (at > 0 || !word))
        add(cutter, token, mark, true);
    else if ((at > 0 && is_level(token)) ||
             (!word && !is_viral(token) && (is_number(token) || (at > 0 && is_site(token)))))
        add(cutter, token, &detail, true);
    else if (!word && is_viral(token))
        add(cutter, token, &viral, false);
    else if (word)
        add(cutter, token, word, false);
    else if (!take_glued(cutter, token, true))
        return take_unknown(cutter, at);
    return 1;
}

int name_cut(const struct lexicon *lexicon, const char *name, struct name_piece pieces[MOST_PIECES])
{
    struct tokenizer cutter = {lexicon, .pieces = pieces};
    if (!tokenize(&cutter, name))
        return 0;
    for (int at = 0; at < cutter.token_count;) {
        int taken = take_run(&cutter, at);
        at += taken ? taken : take_token(&cutter, at);
    }
    return cutter.count;
}
