/* Other profiles to set beside the open sample's: a column for each method, sample or reference,
 * or the nearest steady state. */
#ifndef BINSTEP_TUI_COMPARED_H
#define BINSTEP_TUI_COMPARED_H

#include "tui/workbench.h"

enum compared_with { OF_METHODS, OF_SAMPLES, OF_REFERENCE, OF_STEADY_STATE, SOURCE_COUNT };

struct compared_profile {
    struct answer answer; /* without a profile until its work has begun */
    bool is_finished;
    char *refusal; /* why it cannot be had, or NULL */
};

int compared_count(const struct workbench *bench, enum compared_with source);
const char *compared_name(const struct workbench *bench, enum compared_with source, int column);
/* NULL while there is nothing to show. A long method shows its best so far. */
const struct answer *compared_answer(const struct compared_profile *compared);

/* Works one out, with the fit's margin of a node unless that is -1. False if cancelled. */
bool compared_solve(struct compared_profile *compared, struct workbench *bench,
                    enum compared_with source, int column, int margin_node,
                    struct progress *progress);
void compared_free(struct compared_profile *compared);

#endif
