#include "method/audit/edit_search.h"

#include "base/memory.h"
#include "method/audit/edit_score.h"

#define LEAST_DOUBT 3.0 /* Both are log likelihood ratios, of 20 to 1. */
#define LEAST_GAIN 3.0
/* So many samples must speak for an edit, and such a share of all. Fewer may well be mutants. */
#define LEAST_VOTES 2
#define LEAST_VOTES_SHARE 0.03
#define FOR_EACH_AGAINST 2
#define MOST_FOR_ONE_RULE 3
#define SAME_GAIN 1e-6

#define MOST_REGULATORS_TRIED 12 /* of one rule */
#define MOST_ADDITIONS_TRIED 4
#define MOST_CANDIDATES (3 * MOST_REGULATORS_TRIED + 1 + MOST_ADDITIONS_TRIED)

/* A node this few edges downstream follows the target, and would seem to explain it. */
#define DOWNSTREAM_STEPS 4
#define WAYS_TO_ADD 4
#define ODDS_AGAINST_ADDING 20.0 /* any edge, where the modeller knew of none */

struct candidate_edit {
    struct model_edit edit;
    double estimate;
};

/* The most promising so far, in order. */
struct shortlist {
    struct candidate_edit items[MAX(MOST_REGULATORS_TRIED, MOST_ADDITIONS_TRIED) + 1];
    int count, room;
};

static void consider(struct shortlist *list, struct candidate_edit candidate)
{
    int place = list->count;
    for (; place > 0 && list->items[place - 1].estimate < candidate.estimate; place--)
        list->items[place] = list->items[place - 1];
    list->items[place] = candidate;
    list->count = MIN(list->count + 1, list->room);
}

/* A regulator can mend only the broken samples in which it works against the target's value. */
static double opposition_of(const struct rule_score *score, const struct edge *edge)
{
    const float *target = cavity_row(score->cavities, score->target, score->target);
    const float *source = cavity_row(score->cavities, score->target, edge->source);
    double opposition = 0;
    for (int at = 0; at < score->cavities->count; at++) {
        if (isnan(target[at]))
            continue;
        double differs = target[at] * (1 - source[at]) + (1 - target[at]) * source[at];
        double opposes = edge->sign == SIGN_MINUS ? 1 - differs : differs;
        opposition += (1 - score->present.kept[at]) * (edge->sign == SIGN_DUAL ? 1 : opposes);
    }
    return opposition;
}

/* A cohort in which no one got a drug cannot say what the drug does. */
static bool is_forced(const struct rule_score *score, int node)
{
    const value_t *forced = score->auditor->input->of_cohort.forced;
    return forced && forced[node] != NA;
}

static struct shortlist shortlist_regulators(const struct rule_score *score)
{
    struct shortlist list = {.room = MOST_REGULATORS_TRIED};
    FOR_REGULATORS (edge, score->auditor->input->graph, score->target) {
        struct model_edit edit = {EDIT_SIGN, edge->source, edge->target, .sign = edge->sign};
        if (!is_forced(score, edge->source) &&
            !read_one_row(score->auditor, edge->source, edge->target))
            consider(&list, (struct candidate_edit){edit, opposition_of(score, edge)});
    }
    return list;
}

/* By node: is it the target or on its row, just downstream of those, or a regulator already? */
static bool *find_excluded(const struct auditor *auditor, int target)
{
    const struct graph *graph = auditor->input->graph;
    bool *excluded = NEW(bool, graph->node_count);
    int *queue = NEW(int, graph->node_count), next = 0, count = 0;
    for (int node = 0; node < graph->node_count; node++)
        if (node == target || read_one_row(auditor, target, node)) {
            excluded[node] = true;
            queue[count++] = node;
        }
    for (int step = 0; step < DOWNSTREAM_STEPS; step++)
        for (int end = count; next < end; next++)
            FOR_TARGETS (edge, graph, queue[next])
                if (!excluded[edge->target]) {
                    excluded[edge->target] = true;
                    queue[count++] = edge->target;
                }
    FOR_REGULATORS (edge, graph, target)
        excluded[edge->source] = true;
    free(queue);
    return excluded;
}

/* By sample, what would be gained if a new regulator overruled the rule there to give `value`. */
static double *gains_of_overruling(const struct rule_score *score, value_t value)
{
    const float *on = cavity_row(score->cavities, score->target, score->target);
    double *gains = NEW(double, score->cavities->count);
    for (int at = 0; at < score->cavities->count; at++)
        if (!isnan(on[at]))
            gains[at] = log(weight_of_holding(value == ON ? on[at] : 1 - on[at], USUAL_RHO) /
                            weight_of_holding(score->present.holds[at], USUAL_RHO));
    return gains;
}

/* The best of the four ways to join `source` to the rule. */
static struct candidate_edit best_addition(const struct rule_score *score, int source,
                                           double *const gains[2])
{
    const float *on = cavity_row(score->cavities, score->target, source);
    struct candidate_edit best = {.estimate = -INFINITY};
    for (int value = OFF; value <= ON; value++) {
        double when[2] = {0, 0}; /* the source is off, and on */
        for (int at = 0; at < score->cavities->count; at++) {
            when[OFF] += (1 - on[at]) * gains[value][at];
            when[ON] += on[at] * gains[value][at];
        }
        int acts_at = when[ON] >= when[OFF] ? ON : OFF;
        bool is_usual = acts_at == ON || score->factor->signs;
        struct model_edit edit = {is_usual ? EDIT_ADD : EDIT_ADD_OTHERWISE, source, score->target,
                                  .sign = acts_at == value ? SIGN_PLUS : SIGN_MINUS};
        if (when[acts_at] > best.estimate)
            best = (struct candidate_edit){edit, when[acts_at]};
    }
    return best;
}

static struct shortlist shortlist_additions(const struct rule_score *score)
{
    const struct auditor *auditor = score->auditor;
    const struct graph *graph = auditor->input->graph;
    struct shortlist list = {.room = MOST_ADDITIONS_TRIED};
    double *gains[2] = {gains_of_overruling(score, OFF), gains_of_overruling(score, ON)};
    bool *excluded = find_excluded(auditor, score->target);
    for (int i = 0; i < graph->node_count; i++) {
        if (!progress_report(auditor->progress, auditor->task, auditor->fraction))
            break;
        if (!excluded[graph->order[i]] && !is_forced(score, graph->order[i]))
            consider(&list, best_addition(score, graph->order[i], gains));
    }
    free(excluded);
    free(gains[OFF]);
    free(gains[ON]);
    return list;
}

/* Fills in the edit and the word of each, and starts its gain at minus its penalty. Simpler edits
 * come first. Returns how many there are. */
static int candidates_list(const struct rule_score *score, bool with_additions,
                           struct suggestion candidates[MOST_CANDIDATES])
{
    struct shortlist regulators = shortlist_regulators(score);
    int count = 0, target = score->target;
    for (int i = 0; i < regulators.count; i++) {
        struct model_edit edit = regulators.items[i].edit;
        if (edit.sign == SIGN_DUAL)
            continue;
        edit.sign = edit.sign == SIGN_PLUS ? SIGN_MINUS : SIGN_PLUS;
        candidates[count++] = (struct suggestion){edit, .word = "flip"};
    }
    for (int i = 0; i < regulators.count; i++) {
        struct model_edit edit = {EDIT_DROP, regulators.items[i].edit.source, .target = target};
        candidates[count++] = (struct suggestion){edit, .word = "drop"};
    }
    for (int i = 0; regulators.count > 1 && i <= regulators.count; i++) {
        int source = i < regulators.count ? regulators.items[i].edit.source : -1;
        struct model_edit edit = {EDIT_EXCHANGE, source, .target = target};
        candidates[count++] = (struct suggestion){edit, .word = "exchange"};
    }
    if (!with_additions)
        return count;
    /* The best of many gains by chance, about the logarithm of their number. */
    double penalty = log(ODDS_AGAINST_ADDING * WAYS_TO_ADD * score->auditor->cohort.node_count);
    struct shortlist additions = shortlist_additions(score);
    for (int i = 0; i < additions.count; i++)
        candidates[count++] = (struct suggestion){additions.items[i].edit, "add", .gain = -penalty};
    return count;
}

struct doubted_rule {
    int node, rank;
    double doubt;
};

static int by_doubt(const void *a, const void *b)
{
    const struct doubted_rule *first = a, *second = b;
    if (first->doubt != second->doubt)
        return first->doubt < second->doubt ? 1 : -1;
    return first->rank - second->rank;
}

static bool go_on(struct auditor *auditor, const char *task, double fraction)
{
    auditor->task = task;
    auditor->fraction = fraction;
    return progress_report(auditor->progress, task, fraction);
}

/* Signs alone misjudge more of the unmeasured nodes, and so need twice as many. */
static double votes_needed(const struct rule_score *score)
{
    double votes = fmax(LEAST_VOTES, LEAST_VOTES_SHARE * score->cavities->count);
    return score->factor->signs ? 2 * votes : votes;
}

/* Lists them most doubted first, and returns how many there are. */
static int find_doubted_rules(struct auditor *auditor, struct audit *audit,
                              struct doubted_rule *doubted)
{
    int nodes = audit->node_count, count = 0;
    for (int node = 0; node < nodes; node++) {
        audit->trust[node].broken = NAN;
        if (!auditor->unforced.factors[node] ||
            !go_on(auditor, "checking the rules", (double)node / nodes))
            continue;
        struct rule_score score = rule_score_open(auditor, audit->cavities, node);
        audit->trust[node].broken = score.broken;
        if (audit->examined >= FEWEST_TO_AUDIT) {
            audit->trust[node].is_doubted = score.doubt >= LEAST_DOUBT;
            if (most_possible_votes(&score) >= votes_needed(&score))
                doubted[count++] =
                    (struct doubted_rule){node, auditor->input->graph->rank[node], score.doubt};
        }
        rule_score_close(&score);
    }
    qsort(doubted, (size_t)count, sizeof *doubted, by_doubt);
    return count;
}

/* Keeps the list in order of gain, the earlier first among equals, and within its limit. */
static void insert(struct audit *audit, struct suggestion suggestion)
{
    struct suggestion *list = audit->suggestions;
    int place = audit->suggestion_count++;
    for (; place > 0 && list[place - 1].gain < suggestion.gain; place--)
        list[place] = list[place - 1];
    list[place] = suggestion;
    if (audit->suggestion_count > LIMIT_SUGGESTIONS)
        free(list[--audit->suggestion_count].votes);
}

/* Edits that come to the same rule have the same gain, and the first stands for them all. */
static struct suggestion take_best(struct suggestion *candidates, int count)
{
    struct suggestion best = {0};
    for (int i = 0; i < count; i++)
        if (candidates[i].gain > best.gain + SAME_GAIN)
            best = candidates[i];
    for (int i = 0; i < count; i++)
        if (candidates[i].gain >= best.gain - SAME_GAIN)
            candidates[i].gain = 0;
    return best;
}

static void search_rule(struct rule_score *score, bool with_additions, struct audit *audit)
{
    struct suggestion candidates[MOST_CANDIDATES];
    int count = candidates_list(score, with_additions, candidates);
    for (int i = 0; i < count; i++)
        candidates[i].gain += score_edit(score, &candidates[i].edit);
    for (int kept = 0; kept < MOST_FOR_ONE_RULE;) {
        struct suggestion best = take_best(candidates, count);
        if (best.gain < LEAST_GAIN)
            break;
        count_votes(score, &best);
        if (best.samples_for < fmax(votes_needed(score), FOR_EACH_AGAINST * best.samples_against)) {
            free(best.votes);
            continue;
        }
        insert(audit, best);
        kept++;
        audit->trust[score->target].is_doubted = true;
    }
}

bool suggest_edits(struct auditor *auditor, struct audit *audit)
{
    struct doubted_rule *doubted = NEW(struct doubted_rule, audit->node_count);
    int count = find_doubted_rules(auditor, audit, doubted);
    audit->suggestions = NEW(struct suggestion, LIMIT_SUGGESTIONS + 1);
    for (int i = 0; i < count && go_on(auditor, "trying edits", (double)i / count); i++) {
        struct rule_score score = rule_score_open(auditor, audit->cavities, doubted[i].node);
        /* With signs alone any new regulator at all ends some confusions. */
        bool may_extend = !score.factor->signs || score.doubt >= LEAST_DOUBT;
        search_rule(&score, may_extend && i < LIMIT_RULES_EXTENDED, audit);
        rule_score_close(&score);
    }
    free(doubted);
    return go_on(auditor, "trying edits", 1);
}
