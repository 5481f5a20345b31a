#include "method/audit/candidates.h"

#include "base/memory.h"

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

int candidates_list(const struct trial *trial, bool with_additions,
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
