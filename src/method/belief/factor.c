#include "method/belief/factor.h"

#include <string.h>

#include "base/memory.h"

struct factor *factor_of_signs(const struct graph *graph, int node)
{
    struct factor *factor = NEW(struct factor, 1);
    factor->members = NEW(int, in_degree(graph, node) + 1);
    factor->signs = NEW(enum sign, in_degree(graph, node) + 1);
    factor->members[factor->member_count++] = node;
    FOR_REGULATORS (edge, graph, node) {
        if (edge->sign == SIGN_DUAL)
            continue;
        int member = edge->source == node ? 0 : factor->member_count++;
        factor->members[member] = edge->source;
        factor->signs[member] = edge->sign;
    }
    if (factor->member_count > 1)
        return factor;
    factor_free(factor); /* A self-loop alone holds as well at 0 as at 1. */
    return NULL;
}

void factor_free(struct factor *factor)
{
    if (!factor)
        return;
    free(factor->members);
    free(factor->branches);
    free(factor->signs);
    free(factor);
}

static double signs_hold(const struct factor *factor, const double *chances, double *slopes)
{
    double share = 1.0 / (factor->member_count - (factor->signs[0] == SIGN_NONE));
    double on = chances[0], holds = factor->signs[0] == SIGN_PLUS ? share : 0;
    slopes[0] = 0;
    for (int i = 1; i < factor->member_count; i++) {
        bool activates = factor->signs[i] == SIGN_PLUS;
        double calls_on = activates ? chances[i] : 1 - chances[i];
        holds += share * (on * calls_on + (1 - on) * (1 - calls_on));
        slopes[0] += share * (2 * calls_on - 1);
        slopes[i] = (activates ? share : -share) * (2 * on - 1);
    }
    return holds;
}

static double chance_of_high(const struct factor_branch *branch, const double *chances)
{
    return branch->member < 0 ? branch->level_chance : chances[branch->member];
}

/* One pass up finds the chance of holding from each branch, and one pass down the chance of
 * reaching it. A member matters as much as its branches are reached and make a difference. */
static double rule_holds(const struct factor *factor, const double *chances, double *slopes,
                         double *work)
{
    double *holds = work, *reached = work + factor->branch_count;
    int top = factor->branch_count - 1;
    for (int i = NEVER; i <= MIN(top, ALWAYS); i++)
        holds[i] = reached[i] = i == ALWAYS;
    for (int i = ALWAYS + 1; i <= top; i++) {
        const struct factor_branch *branch = &factor->branches[i];
        double high = chance_of_high(branch, chances);
        holds[i] = high * holds[branch->high] + (1 - high) * holds[branch->low];
        reached[i] = i == top;
    }
    memset(slopes, 0, (size_t)factor->member_count * sizeof *slopes);
    for (int i = top; i > ALWAYS; i--) {
        const struct factor_branch *branch = &factor->branches[i];
        double high = chance_of_high(branch, chances);
        reached[branch->high] += reached[i] * high;
        reached[branch->low] += reached[i] * (1 - high);
        if (branch->member >= 0)
            slopes[branch->member] += reached[i] * (holds[branch->high] - holds[branch->low]);
    }
    return holds[top];
}

double factor_holds(const struct factor *factor, const double *chances, double *slopes,
                    double *work)
{
    return factor->signs ? signs_hold(factor, chances, slopes)
                         : rule_holds(factor, chances, slopes, work);
}
