#include "method/audit/sharpen.h"

/* The halves of one Gaussian lie so far apart: their squared gap, in their own variances. */
#define GAP_OF_ONE_MODE 7.0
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
    double clarity = fmax(1 - GAP_OF_ONE_MODE * variance / gap / gap, 0);
    split->slope = fmax(split->slope, clarity * gap / variance);
}
