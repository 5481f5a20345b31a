#include "method/audit/edit_score.h"

#include "base/memory.h"
#include "model/edit.h"

#define PRIOR_SAMPLES 10 /* The usual rho counts for as much as this many samples. */
#define HALVINGS 10
#define CLEAR_VOTE 3.0 /* times as likely with the edit as without, or the reverse */
#define CLEAR_MEASUREMENT 0.8
#define REPORT_EVERY 32

double factor_kept(const struct factor *factor, const double *chances, double holds)
{
    if (!factor->signs)
        return holds;
    if (factor->signs[0] == SIGN_PLUS)
        return 1;
    double on_against_all = chances[0], off_against_all = 1 - chances[0];
    for (int i = 1; i < factor->member_count; i++) {
        double calls_on = factor->signs[i] == SIGN_PLUS ? chances[i] : 1 - chances[i];
        on_against_all *= 1 - calls_on;
        off_against_all *= calls_on;
    }
    return 1 - on_against_all - off_against_all;
}

static void fit_factor(const struct rule_score *score, const struct factor *factor,
                       struct rule_fit fit)
{
    const struct auditor *auditor = score->auditor;
    int members = factor->member_count;
    const float **rows = NEW(const float *, members);
    double *chances = NEW(double, members), *slopes = NEW(double, members);
    double *work = NEW(double, 2 * factor->branch_count);
    for (int i = 0; i < members; i++)
        rows[i] = cavity_row(score->cavities, score->target, factor->members[i]);
    for (int at = 0; at < score->cavities->count; at++) {
        if (at % REPORT_EVERY == 0 &&
            !progress_report(auditor->progress, auditor->task, auditor->fraction))
            break;
        for (int i = 0; i < members; i++)
            chances[i] = rows[i][at];
        double holds = factor_holds(factor, chances, slopes, work);
        /* A rule that reads its own node may allow both values, and then predicts neither. */
        double allowed = 2 * holds + slopes[0] * (1 - 2 * chances[0]);
        fit.holds[at] = isnan(chances[0]) ? NAN : holds / fmax(allowed, 1);
        fit.kept[at] = isnan(chances[0]) ? NAN : factor_kept(factor, chances, holds);
    }
    free((void *)rows);
    free(chances);
    free(slopes);
    free(work);
}

/* An input is on in its own share of the samples. */
static void fit_as_input(const struct rule_score *score, struct rule_fit fit)
{
    const float *on = cavity_row(score->cavities, score->target, score->target);
    double sum = 0, count = 0;
    for (int at = 0; at < score->cavities->count; at++)
        if (!isnan(on[at])) {
            sum += on[at];
            count++;
        }
    double share = sum / fmax(count, 1);
    for (int at = 0; at < score->cavities->count; at++)
        fit.holds[at] = fit.kept[at] = share * on[at] + (1 - share) * (1 - on[at]);
}

static double likelihood_at(const double *holds, int count, double rho)
{
    double sum = PRIOR_SAMPLES * (USUAL_RHO * log(rho) + (1 - USUAL_RHO) * log(1 - rho));
    for (int at = 0; at < count; at++)
        if (!isnan(holds[at]))
            sum += log(weight_of_holding(holds[at], rho));
    return sum;
}

/* The likelihood is concave in rho, so its slope says which half has the peak. */
static struct best_rho maximize_over_rho(const double *holds, int count)
{
    double low = LEAST_RHO, high = 1;
    for (int i = 0; i < HALVINGS; i++) {
        double rho = (low + high) / 2;
        double slope = PRIOR_SAMPLES * (USUAL_RHO / rho - (1 - USUAL_RHO) / (1 - rho));
        for (int at = 0; at < count; at++)
            if (!isnan(holds[at]))
                slope += (0.5 - holds[at]) / weight_of_holding(holds[at], rho);
        *(slope > 0 ? &low : &high) = rho;
    }
    return (struct best_rho){low, likelihood_at(holds, count, low)};
}

static double share_broken(const double *kept, int count, double rho)
{
    double broken = 0, free_samples = 0;
    for (int at = 0; at < count; at++)
        if (!isnan(kept[at])) {
            broken += chance_broken(kept[at], rho);
            free_samples++;
        }
    return free_samples > 0 ? broken / free_samples : NAN;
}

struct rule_score rule_score_open(const struct auditor *auditor, const struct cavities *cavities,
                                  int target)
{
    int count = cavities->count;
    struct rule_score score = {auditor,
                               cavities,
                               target,
                               auditor->unforced.factors[target],
                               .present = {NEW(double, count), NEW(double, count)},
                               .edited = {NEW(double, count), NEW(double, count)}};
    fit_factor(&score, score.factor, score.present);
    score.of_holds = maximize_over_rho(score.present.holds, count);
    score.of_kept = maximize_over_rho(score.present.kept, count);
    score.broken = share_broken(score.present.kept, count, score.of_kept.rho);
    if (score.of_kept.rho > USUAL_RHO)
        score.doubt =
            score.of_kept.likelihood - likelihood_at(score.present.kept, count, USUAL_RHO);
    return score;
}

void rule_score_close(struct rule_score *score)
{
    free(score->present.holds);
    free(score->present.kept);
    free(score->edited.holds);
    free(score->edited.kept);
}

/* NULL if no regulator is left, or the edit is not one of signs. */
static struct factor *edit_signs(const struct factor *old, const struct model_edit *edit)
{
    if (edit->kind == EDIT_EXCHANGE || edit->source == edit->target)
        return NULL;
    struct factor *factor = NEW(struct factor, 1);
    factor->members = NEW(int, old->member_count + 1);
    factor->signs = NEW(enum sign, old->member_count + 1);
    for (int i = 0; i < old->member_count; i++)
        if (old->members[i] != edit->source) {
            factor->members[factor->member_count] = old->members[i];
            factor->signs[factor->member_count++] = old->signs[i];
        }
    if (edit->kind != EDIT_DROP) {
        factor->members[factor->member_count] = edit->source;
        factor->signs[factor->member_count++] = edit->sign;
    }
    if (factor->member_count > 1)
        return factor;
    factor_free(factor);
    return NULL;
}

static struct factor *edit_rule(const struct model *model, const struct model_edit *edit)
{
    struct error ignored;
    struct rule *rule = rule_edited(model, edit, &ignored);
    struct factor *factor = rule ? factor_of_rule(model, edit->target, rule) : NULL;
    rule_free(rule);
    return factor;
}

static bool try_edit(struct rule_score *score, const struct model_edit *edit)
{
    const struct audit_input *input = score->auditor->input;
    if (edit->kind == EDIT_DROP && in_degree(input->graph, score->target) == 1) {
        fit_as_input(score, score->edited);
        return true;
    }
    struct factor *factor = score->factor->signs ? edit_signs(score->factor, edit)
                                                 : edit_rule(input->of_cohort.model, edit);
    if (!factor)
        return false;
    fit_factor(score, factor, score->edited);
    factor_free(factor);
    return true;
}

double score_edit(struct rule_score *score, const struct model_edit *edit)
{
    if (!try_edit(score, edit))
        return 0;
    int count = score->cavities->count;
    double gain =
        maximize_over_rho(score->edited.holds, count).likelihood - score->of_holds.likelihood;
    if (!score->factor->signs)
        return gain;
    /* Signs predict best when only the strongest is left, so an edit must also end confusions. */
    return fmin(gain, maximize_over_rho(score->edited.kept, count).likelihood -
                          score->of_kept.likelihood);
}

int most_possible_votes(const struct rule_score *score)
{
    double bar = weight_of_holding(1, USUAL_RHO) / CLEAR_VOTE;
    int votes = 0;
    for (int at = 0; at < score->cavities->count; at++)
        votes += weight_of_holding(score->present.kept[at], USUAL_RHO) <= bar;
    return votes;
}

/* Does the target's own measurement, if it has one, show the value that it is taken to have? Else
 * the vote would rest on messages that go round loops and grow out of the noise of steady genes. */
static bool is_measured_so(const struct rule_score *score, int at)
{
    const struct cavities *cavities = score->cavities;
    double local = cavities->of_local[(ptrdiff_t)score->target * cavities->count + at];
    double on = cavity_row(cavities, score->target, score->target)[at];
    return isnan(local) || (on > 0.5 ? local : 1 - local) >= CLEAR_MEASUREMENT;
}

void count_votes(struct rule_score *score, struct suggestion *suggestion)
{
    const struct cavities *cavities = score->cavities;
    double best = 0;
    try_edit(score, &suggestion->edit);
    suggestion->votes = NEW(signed char, score->auditor->cohort.sample_count);
    for (int at = 0; at < cavities->count; at++) {
        if (!is_measured_so(score, at))
            continue;
        int sample = cavities->samples[at];
        double ratio = weight_of_holding(score->edited.kept[at], USUAL_RHO) /
                       weight_of_holding(score->present.kept[at], USUAL_RHO);
        bool is_for = ratio >= CLEAR_VOTE, is_against = ratio <= 1 / CLEAR_VOTE;
        suggestion->votes[sample] = (signed char)(is_for - is_against);
        suggestion->samples_for += is_for;
        suggestion->samples_against += is_against;
        if (ratio > best) {
            best = ratio;
            suggestion->best_sample = sample;
        }
    }
}
