#include "session/doubts.h"

#include "base/memory.h"
#include "data/genes/node_genes.h"
#include "session/automatic.h"

#define NAMED_IN_DOUBT 4
#define FEW_OF_THE_NODES 10 /* one in so many */

/* Flags the nodes that some row of the table would feed. Where few nodes have matched, the rows may
 * go by ids, which only a real search can tell. */
static bool *findable_nodes(const struct study *study, const struct node_genes *genes)
{
    const struct expression *expression = study->expression;
    bool *findable = NEW(bool, expression->node_count);
    for (int node = 0; node < expression->node_count; node++)
        findable[node] = expression->matched_count * FEW_OF_THE_NODES < expression->node_count;
    for (int i = 0; genes && i < expression->keys.count; i++)
        for (const struct gene_use *feeding = node_genes_first(genes, expression->keys.items[i]);
             feeding; feeding = node_genes_next(genes, feeding))
            findable[feeding->node] = true;
    return findable;
}

static void doubt_matching(const struct study *study, struct strings *doubts)
{
    const struct node_genes *genes =
        study->session.settings.lexicon ? NULL : study->measurements.genes;
    struct strings missed = {0};
    bool *findable = findable_nodes(study, genes);
    for (int node = 0; genes && node < study->model->node_count; node++)
        if (findable[node] && genes->classes[node] == NODE_GENE_PRODUCT &&
            study->expression->matches[node].row_count == 0 &&
            study->measurements.map->genes[node].count == 0)
            strings_add(&missed, study->model->nodes[node].name);
    struct text names = {0};
    strings_join(&missed, NAMED_IN_DOUBT, &names);
    if (missed.count * FEW_OF_THE_NODES > study->model->node_count)
        strings_addf(
            doubts,
            "%d unmatched node%s named after genes (%s); --auto looks them up in the lexicon",
            missed.count, missed.count == 1 ? " is" : "s are", names.data);
    text_free(&names);
    strings_free(&missed);
    free(findable);
}

static void doubt_matches(const struct study *study, struct strings *doubts)
{
    struct strings pairs = {0};
    for (int node = 0; study->session.settings.lexicon && node < study->model->node_count; node++) {
        const struct match *match = &study->expression->matches[node];
        if (match->is_doubtful)
            strings_addf(&pairs, "%s as %s", study->model->nodes[node].name, match->genes.items[0]);
    }
    struct text list = {0};
    strings_join(&pairs, NAMED_IN_DOUBT, &list);
    if (pairs.count)
        strings_addf(doubts, "some matches are doubtful (%s); M confirms or corrects them",
                     list.data);
    text_free(&list);
    strings_free(&pairs);
}

static void doubt_drugs(const struct study *study, const struct solution *solution,
                        struct strings *doubts)
{
    struct error unused;
    bool *drugs = find_free_drugs(study, &unused);
    struct strings given = {0};
    for (int node = 0; drugs && node < study->model->node_count; node++)
        if (drugs[node] && solution->pins[node] == NA && solution->answer.profile[node] == ON)
            strings_add(&given, study->model->nodes[node].name);
    struct text names = {0};
    strings_join(&given, NAMED_IN_DOUBT, &names);
    if (given.count)
        strings_addf(doubts, "this sample ends up on a drug (%s); --auto turns drugs off",
                     names.data);
    text_free(&names);
    strings_free(&given);
    free(drugs);
}

void find_doubts(const struct study *study, const struct solution *solution, struct strings *doubts)
{
    struct text advice = {0};
    if (solution_diagnose(solution, study, &advice))
        strings_add(doubts, advice.data);
    text_free(&advice);
    strings_extend(doubts, &study->cohort->doubts);
    study_caution(study, solution->method, doubts);
    doubt_matching(study, doubts);
    doubt_matches(study, doubts);
    doubt_drugs(study, solution, doubts);
}
