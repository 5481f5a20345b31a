#include "data/genes/node_name.h"

#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "data/genes/gene_id.h"
#include "data/genes/name_pieces.h"

#define SMALL_LETTERS "abcdefghijklmnopqrstuvwxyz"
#define LONGEST_HOW 60 /* no further note is begun past this */

struct reader {
    struct node_name *name;
    const struct model *model;
    int node;
};

/* Where names repeat, the node goes by its id, and its label says more. */
static const char *telling_name(const struct node *node)
{
    return node->label && strcmp(node->name, node->id) == 0 ? node->label : node->name;
}

static bool has_node(const struct model *model, const char *name, size_t length, const char *end)
{
    char *other = string_format("%.*s%s", (int)length, name, end);
    bool found = index_get(&model->by_name, other) >= 0;
    free(other);
    return found;
}

/* X_2 is a level of X if the model has X, and X_3 if it has X_2; but ERBB1_2 beside ERBB2 is a
 * pair. Returns the length of the name without its level. */
static size_t without_level(const struct model *model, const char *name)
{
    size_t length = strlen(name);
    if (length < 3 || name[length - 2] != '_' || !strchr("23456789", name[length - 1]))
        return length;
    size_t stem = length - 2, letters = stem;
    while (letters > 0 && strchr(DIGITS, name[letters - 1]))
        letters--;
    const char *level = name + length - 1, lower[] = {'_', (char)(*level - 1), '\0'};
    bool is_pair =
        letters < stem && name[letters] < *level && has_node(model, name, letters, level);
    return !is_pair && has_node(model, name, stem, *level == '2' ? "" : lower) ? stem : length;
}

static bool is_beside(const struct reader *reader, const char *neighbours)
{
    struct strings words = {0};
    word_list_split(neighbours, &words);
    const struct node *nodes = reader->model->nodes;
    bool found = false;
    for (int i = 0; i < words.count && !found; i++) {
        FOR_REGULATORS (edge, reader->model->graph, reader->node)
            found |= find_folded(telling_name(&nodes[edge->source]), words.items[i]) != NULL;
        FOR_TARGETS (edge, reader->model->graph, reader->node)
            found |= find_folded(telling_name(&nodes[edge->target]), words.items[i]) != NULL;
    }
    strings_free(&words);
    return found;
}

/* CDH1 and CAMP, where the lexicon has Cdh1 and cAMP. */
static bool is_written_as_symbol(const struct name_piece *piece)
{
    return !strpbrk(piece->text, SMALL_LETTERS) && strpbrk(piece->word->spelling, SMALL_LETTERS);
}

static bool has_rival(const struct name_piece *piece)
{
    const struct word *word = piece->word;
    return word && (word->kind == WORD_HOMONYM || (!word_has_genes(word) && *word->genes));
}

static bool means_rival(const struct reader *reader, const struct name_piece *piece)
{
    const char *neighbours = piece->word->neighbours;
    bool is_usual = !word_has_genes(piece->word) || !*neighbours;
    return (is_usual && !is_written_as_symbol(piece)) || is_beside(reader, neighbours);
}

static void note(struct node_name *name, const char *what, const char *text, const char *fate)
{
    if (name->how.length > LONGEST_HOW)
        return;
    text_separate(&name->how, ", ");
    text_addf(&name->how, "%s%s%s", what, text, fate);
}

static void add_part(const struct reader *reader, const struct name_piece *piece)
{
    struct node_name *name = reader->name;
    for (int i = 0; i < name->part_count; i++)
        if (compare_folded(name->parts[i].name, piece->text) == 0)
            return;
    const struct word *word = piece->word;
    struct name_part part = {xstrdup(piece->text), {0}};
    if (word && (word->kind != WORD_HOMONYM || means_rival(reader, piece))) {
        word_list_split(word->genes, &part.genes);
    } else {
        strings_add(&part.genes, piece->text);
        word = NULL;
    }
    PUSH(name->parts, name->part_count, name->part_capacity, part);

    char kind[16];
    snprintf(kind, sizeof kind, "%s ", word_kind_name(word ? word->kind : WORD_GENE));
    note(name, kind, piece->text, word && *word->neighbours ? " by its neighbours" : "");
}

static enum node_class class_of_word(const struct word *word)
{
    static const enum node_class classes[WORD_KINDS] = {[WORD_DRUG] = NODE_DRUG,
                                                        [WORD_STIMULUS] = NODE_STIMULUS,
                                                        [WORD_METABOLITE] = NODE_METABOLITE,
                                                        [WORD_PHENOTYPE] = NODE_PHENOTYPE,
                                                        [WORD_CELL] = NODE_PHENOTYPE};
    return word_has_genes(word) ? NODE_GENE_PRODUCT : classes[word->kind];
}

/* The Rest of "Raf_Rest" is not the gene REST. */
static bool looks_like_symbol(const char *text)
{
    return strlen(text) >= 3 && (strpbrk(text, DIGITS) || !text[strspn(text, CAPITALS "-")]);
}

/* A drug, a phenotype or a mark says what the whole name is. The other words that are no gene give
 * way to one, as in RAS_GTP, LPS_TLR4 and STAT3_macrophage; but not to two letters, as in
 * Calcium_ER. */
static enum node_class class_of_pieces(const struct name_piece *pieces, int count)
{
    enum node_class sure = NODE_UNKNOWN, first = NODE_UNKNOWN;
    for (const struct name_piece *piece = pieces; piece < pieces + count; piece++) {
        if (!piece->word)
            continue;
        enum node_class class = class_of_word(piece->word);
        bool is_slight = first && word_has_genes(piece->word) && strlen(piece->text) <= 2;
        bool is_place = piece > pieces && piece->word->kind == WORD_CELL && !pieces->word &&
                        looks_like_symbol(pieces->text);
        if (is_slight || is_place)
            continue;
        if (piece->is_mark || word_has_genes(piece->word) || piece->word->kind == WORD_DRUG ||
            piece->word->kind == WORD_PHENOTYPE)
            sure = MAX(sure, class);
        else if (!first)
            first = class;
    }
    return sure ? sure : first;
}

static void pass_over(struct node_name *name, const struct name_piece *piece)
{
    note(name, "", piece->text, " passed over");
    if (!piece->word)
        name->doubt = "only a piece of the name";
}

static void add_parts(const struct reader *reader, const struct name_piece *pieces, int count)
{
    int words = 0;
    for (int i = 0; i < count; i++) {
        if (pieces[i].word && pieces[i].word->kind == WORD_OTHER) {
            reader->name->class = NODE_UNKNOWN;
            return;
        }
        words += !pieces[i].is_mark && !(pieces[i].word && pieces[i].word->kind == WORD_CELL);
    }
    for (const struct name_piece *piece = pieces; piece < pieces + count; piece++) {
        bool may_be_symbol = words == 1 ? piece->text[1] : looks_like_symbol(piece->text);
        if (piece->word ? word_has_genes(piece->word) : may_be_symbol)
            add_part(reader, piece);
        else if (!piece->is_mark)
            pass_over(reader->name, piece);
        else
            note(reader->name, piece->is_first ? "prefix " : "suffix _", piece->text, " dropped");
    }
}

/* A name that is spelled like a symbol is that gene, unless something speaks against it. */
static void weigh_rival(const struct reader *reader, struct name_piece *piece)
{
    struct node_name *name = reader->name;
    name->means_rival = means_rival(reader, piece);
    if (name->means_rival || !word_has_genes(piece->word) || !is_written_as_symbol(piece))
        name->rival = piece->word;
    else
        name->homonym = piece->word;
    if (!name->means_rival && !word_has_genes(piece->word))
        piece->word = NULL;
}

/* A number after a family picks a member, and a capital before a dash may begin a symbol. */
static void consider_joining(struct node_name *name, const struct name_piece *pieces, int count)
{
    if (count != 2 || name->part_count != 1)
        return;
    bool is_member = pieces[0].word && pieces[0].word->kind == WORD_FAMILY && pieces[1].is_mark &&
                     !pieces[1].text[strspn(pieces[1].text, DIGITS)];
    bool has_initial = pieces[0].is_mark && !pieces[0].text[1] && strchr(CAPITALS, *pieces[0].text);
    if (!is_member && !has_initial)
        return;
    name->joined = string_format("%s%s", pieces[0].text, pieces[1].text);
    name->doubt = is_member ? "a family for its member" : "only a piece of the name";
}

/* Such as GS, tat and FUS: any field has its own words of two or three letters. */
static bool may_be_abbreviation(const struct name_piece *piece)
{
    if (!is_short_word(piece->text))
        return false;
    return !piece->word ||
           (strlen(piece->text) == 2 && strcmp(piece->text, piece->word->spelling) != 0);
}

void node_name_read(struct node_name *name, const struct lexicon *lexicon,
                    const struct model *model, int node)
{
    *name = (struct node_name){0};
    struct reader reader = {name, model, node};
    const char *whole = telling_name(&model->nodes[node]);
    char *stem = xstrndup(whole, without_level(model, whole));
    struct name_piece pieces[MOST_PIECES];
    int count = name_cut(lexicon, stem, pieces);
    if (count == 1 && has_rival(pieces) && strcmp(pieces->text, whole) == 0)
        weigh_rival(&reader, pieces);

    for (int i = 0; i < count; i++) {
        name->is_transcript |= pieces[i].word && pieces[i].word->kind == WORD_TRANSCRIPT;
        name->is_modified |= pieces[i].word && pieces[i].word->kind == WORD_MODIFIED;
    }
    name->class = class_of_pieces(pieces, count);
    if (is_no_gene(name->class))
        note(name, node_class_name(name->class), "", ", no gene");
    else
        add_parts(&reader, pieces, count);
    consider_joining(name, pieces, count);
    if (name->part_count == 1 && !name->doubt && may_be_abbreviation(pieces) && !pieces->is_mark &&
        !name->rival && !name->homonym)
        name->doubt = "so short a name may stand for something else";
    if (name->part_count > 0 && whole[strlen(stem)])
        note(name, "level ", whole + strlen(stem), " dropped");
    if (name->class == NODE_UNKNOWN && model->nodes[node].genes.count > 0)
        name->class = NODE_GENE_PRODUCT;
    free(stem);
}

void node_name_free(struct node_name *name)
{
    for (int i = 0; i < name->part_count; i++) {
        free(name->parts[i].name);
        strings_free(&name->parts[i].genes);
    }
    free(name->parts);
    free(name->joined);
    text_free(&name->how);
}

const char *node_class_name(enum node_class class)
{
    static const char *const names[] = {"unknown",  "gene product", "metabolite",
                                        "stimulus", "phenotype",    "drug"};
    return names[class];
}
