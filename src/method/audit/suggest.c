#include "method/audit/suggest.h"

#include "base/memory.h"
#include "method/audit/candidates.h"

#define DOUBT_TO_BLAME 3.0 /* Both are log likelihood ratios, of 20 to 1. */
#define LEAST_GAIN 3.0
/* So many samples must speak for an edit, and such a share of all. Fewer may well be mutants. */
#define LEAST_VOTES 2
#define LEAST_VOTES_SHARE 0.03
#define FOR_EACH_AGAINST 2
#define MOST_FOR_ONE_RULE 3
#define SAME_GAIN 1e-6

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
