#include "method/audit/suggest.h"

#include "base/memory.h"
#include "method/audit/trial.h"

#define DOUBT_TO_BLAME 3.0 /* Both are log likelihood ratios, of 20 to 1. */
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

/* A node this few edges downstream echoes the target, and would seem to explain it. */
#define ECHO_STEPS 4
#define WAYS_TO_ADD 4
#define ODDS_AGAINST_ADDING 20.0 /* any edge, where the modeller knew of none */

struct prospect {
    struct model_edit edit;
    double promise;
};

/* The most promising so far, in order. */
struct shortlist {
    struct prospect items[MAX(MOST_REGULATORS_TRIED, MOST_ADDITIONS_TRIED) + 1];
    int count, room;
};

static void consider(struct shortlist *list, struct prospect prospect)
{
    int place = list->count;
    for (; place > 0 && list->items[place - 1].promise < prospect.promise; place--)
        list->items[place] = list->items[place - 1];
    list->items[place] = prospect;
    list->count = MIN(list->count + 1, list->room);
}

/* A regulator can mend only the broken samples in which it works against the target's value. */
static double blame_of(const struct trial *trial, const struct edge *edge)
{
    const float *target = testimony_row(trial->testimony, trial->target, trial->target);
    const float *source = testimony_row(trial->testimony, trial->target, edge->source);
    double blame = 0;
    for (int at = 0; at < trial->testimony->count; at++) {
        if (isnan(target[at]))
            continue;
        double differs = target[at] * (1 - source[at]) + (1 - target[at]) * source[at];
        double opposes = edge->sign == SIGN_MINUS ? 1 - differs : differs;
        blame += (1 - trial->present.kept[at]) * (edge->sign == SIGN_DUAL ? 1 : opposes);
    }
    return blame;
}

/* A cohort in which no one got a drug cannot say what the drug does. */
static bool is_forced(const struct trial *trial, int node)
{
    const value_t *forced = trial->hearing->docket->of_cohort.forced;
    return forced && forced[node] != NA;
}

static struct shortlist shortlist_regulators(const struct trial *trial)
{
    struct shortlist list = {.room = MOST_REGULATORS_TRIED};
    FOR_REGULATORS (edge, trial->hearing->docket->graph, trial->target) {
        struct model_edit edit = {EDIT_SIGN, edge->source, edge->target, .sign = edge->sign};
        if (!is_forced(trial, edge->source) &&
            !hearing_are_twins(trial->hearing, edge->source, edge->target))
            consider(&list, (struct prospect){edit, blame_of(trial, edge)});
    }
    return list;
}

/* By node: is it the target, a twin of it, an echo of either, or one of its regulators? */
static bool *find_barred(const struct hearing *hearing, int target)
{
    const struct graph *graph = hearing->docket->graph;
    bool *barred = NEW(bool, graph->node_count);
    int *queue = NEW(int, graph->node_count), next = 0, count = 0;
    for (int node = 0; node < graph->node_count; node++)
        if (node == target || hearing_are_twins(hearing, target, node)) {
            barred[node] = true;
            queue[count++] = node;
        }
    for (int step = 0; step < ECHO_STEPS; step++)
        for (int end = count; next < end; next++)
            FOR_TARGETS (edge, graph, queue[next])
                if (!barred[edge->target]) {
                    barred[edge->target] = true;
                    queue[count++] = edge->target;
                }
    FOR_REGULATORS (edge, graph, target)
        barred[edge->source] = true;
    free(queue);
    return barred;
}

/* By sample, what would be gained if a new regulator overruled the rule there to give `value`. */
static double *gains_of_overruling(const struct trial *trial, value_t value)
{
    const float *on = testimony_row(trial->testimony, trial->target, trial->target);
    double *gains = NEW(double, trial->testimony->count);
    for (int at = 0; at < trial->testimony->count; at++)
        if (!isnan(on[at]))
            gains[at] = log(weight_of_holding(value == ON ? on[at] : 1 - on[at], USUAL_RHO) /
                            weight_of_holding(trial->present.holds[at], USUAL_RHO));
    return gains;
}

/* The best of the four ways to join `source` to the rule. */
static struct prospect best_addition(const struct trial *trial, int source, double *const gains[2])
{
    const float *on = testimony_row(trial->testimony, trial->target, source);
    struct prospect best = {.promise = -INFINITY};
    for (int value = OFF; value <= ON; value++) {
        double when[2] = {0, 0}; /* the source is off, and on */
        for (int at = 0; at < trial->testimony->count; at++) {
            when[OFF] += (1 - on[at]) * gains[value][at];
            when[ON] += on[at] * gains[value][at];
        }
        int acts_at = when[ON] >= when[OFF] ? ON : OFF;
        bool is_usual = acts_at == ON || trial->factor->signs;
        struct model_edit edit = {is_usual ? EDIT_ADD : EDIT_ADD_OTHERWISE, source, trial->target,
                                  .sign = acts_at == value ? SIGN_PLUS : SIGN_MINUS};
        if (when[acts_at] > best.promise)
            best = (struct prospect){edit, when[acts_at]};
    }
    return best;
}

static struct shortlist shortlist_additions(const struct trial *trial)
{
    const struct hearing *hearing = trial->hearing;
    const struct graph *graph = hearing->docket->graph;
    struct shortlist list = {.room = MOST_ADDITIONS_TRIED};
    double *gains[2] = {gains_of_overruling(trial, OFF), gains_of_overruling(trial, ON)};
    bool *barred = find_barred(hearing, trial->target);
    for (int i = 0; i < graph->node_count; i++) {
        if (!progress_report(hearing->progress, hearing->task, hearing->fraction))
            break;
        if (!barred[graph->order[i]] && !is_forced(trial, graph->order[i]))
            consider(&list, best_addition(trial, graph->order[i], gains));
    }
    free(barred);
    free(gains[OFF]);
    free(gains[ON]);
    return list;
}

/* Fills in the edit and the word of each, and starts its gain at minus its toll. Simpler edits come
 * first. Returns how many there are. */
static int candidates_list(const struct trial *trial, bool with_additions,
                           struct suggestion candidates[MOST_CANDIDATES])
{
    struct shortlist regulators = shortlist_regulators(trial);
    int count = 0, target = trial->target;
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
    double toll = log(ODDS_AGAINST_ADDING * WAYS_TO_ADD * trial->hearing->cohort.node_count);
    struct shortlist additions = shortlist_additions(trial);
    for (int i = 0; i < additions.count; i++)
        candidates[count++] = (struct suggestion){additions.items[i].edit, "add", .gain = -toll};
    return count;
}

struct suspect {
    int node, rank;
    double doubt;
};

static int by_doubt(const void *a, const void *b)
{
    const struct suspect *first = a, *second = b;
    if (first->doubt != second->doubt)
        return first->doubt < second->doubt ? 1 : -1;
    return first->rank - second->rank;
}

static bool go_on(struct hearing *hearing, const char *task, double fraction)
{
    hearing->task = task;
    hearing->fraction = fraction;
    return progress_report(hearing->progress, task, fraction);
}

/* Signs alone misjudge more of the unmeasured nodes, and so need twice as many. */
static double votes_needed(const struct trial *trial)
{
    double votes = fmax(LEAST_VOTES, LEAST_VOTES_SHARE * trial->testimony->count);
    return trial->factor->signs ? 2 * votes : votes;
}

/* Lists them most doubted first, and returns how many there are. */
static int find_suspects(struct hearing *hearing, struct audit *audit, struct suspect *suspects)
{
    int nodes = audit->node_count, count = 0;
    for (int node = 0; node < nodes; node++) {
        audit->trust[node].broken = NAN;
        if (!hearing->unforced.factors[node] ||
            !go_on(hearing, "checking the rules", (double)node / nodes))
            continue;
        struct trial trial = trial_open(hearing, audit->testimony, node);
        audit->trust[node].broken = trial.broken;
        if (audit->examined >= FEWEST_TO_AUDIT) {
            audit->trust[node].is_doubted = trial.doubt >= DOUBT_TO_BLAME;
            if (trial_most_votes(&trial) >= votes_needed(&trial))
                suspects[count++] =
                    (struct suspect){node, hearing->docket->graph->rank[node], trial.doubt};
        }
        trial_close(&trial);
    }
    qsort(suspects, (size_t)count, sizeof *suspects, by_doubt);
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

static void mend_rule(struct trial *trial, bool with_additions, struct audit *audit)
{
    struct suggestion candidates[MOST_CANDIDATES];
    int count = candidates_list(trial, with_additions, candidates);
    for (int i = 0; i < count; i++)
        candidates[i].gain += trial_gain(trial, &candidates[i].edit);
    for (int kept = 0; kept < MOST_FOR_ONE_RULE;) {
        struct suggestion best = take_best(candidates, count);
        if (best.gain < LEAST_GAIN)
            break;
        trial_poll(trial, &best);
        if (best.samples_for < fmax(votes_needed(trial), FOR_EACH_AGAINST * best.samples_against)) {
            free(best.votes);
            continue;
        }
        insert(audit, best);
        kept++;
        audit->trust[trial->target].is_doubted = true;
    }
}

bool suggest_edits(struct hearing *hearing, struct audit *audit)
{
    struct suspect *suspects = NEW(struct suspect, audit->node_count);
    int count = find_suspects(hearing, audit, suspects);
    audit->suggestions = NEW(struct suggestion, LIMIT_SUGGESTIONS + 1);
    for (int i = 0; i < count && go_on(hearing, "trying edits", (double)i / count); i++) {
        struct trial trial = trial_open(hearing, audit->testimony, suspects[i].node);
        /* With signs alone any new regulator at all ends some confusions. */
        bool may_extend = !trial.factor->signs || trial.doubt >= DOUBT_TO_BLAME;
        mend_rule(&trial, may_extend && i < LIMIT_RULES_EXTENDED, audit);
        trial_close(&trial);
    }
    free(suspects);
    return go_on(hearing, "trying edits", 1);
}
