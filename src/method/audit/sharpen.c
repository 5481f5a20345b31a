#include "method/audit/sharpen.h"

/* The halves of one Gaussian lie so far apart: their squared gap, in their own variances. */
#define GAP_OF_ONE_MODE 7.0
/* By chance that figure strays, by up to this share over the root of the number of samples. */
#define STRAY 5.0
#define FEWEST_IN_MODE 2

struct mode {
    double count, mean, squares;
};

static void add_level(struct mode *mode, double level)
{
    double step = level - mode->mean;
    mode->mean += step / ++mode->count;
    mode->squares += step * (level - mode->mean);
}

void split_sharpen(struct split *split, const struct cohort *cohort, int node)
{
    struct mode low = {0}, high = {0}, all = {0};
    for (int sample = 0; sample < cohort->sample_count; sample++) {
        double level = cohort->level[cohort_cell(cohort, sample, node)];
        if (isnan(level))
            continue;
        add_level(level < split->middle ? &low : &high, level);
        add_level(&all, level);
    }
    if (split->slope == 0 || low.count < FEWEST_IN_MODE || high.count < FEWEST_IN_MODE)
        return;
    /* One more value, as scattered as the whole, keeps a few tidy ones from seeming certain. */
    double variance = (low.squares + high.squares + all.squares / all.count) / (all.count - 1);
    double gap = high.mean - low.mean;
    double separation = gap * gap / variance;
    if (separation > GAP_OF_ONE_MODE * (1 + STRAY / sqrt(all.count)))
        split->slope = fmax(split->slope, (1 - GAP_OF_ONE_MODE / separation) * gap / variance);
}
