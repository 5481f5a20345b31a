#include "base/memory.h"
#include "method/method.h"
#include "method/profile.h"

void answer_reset(struct answer *answer, int node_count)
{
    answer_free(answer);
    answer->profile = profile_create(node_count);
}

void answer_free(struct answer *answer)
{
    free(answer->profile);
    free(answer->broken);
    free(answer->margins);
    free(answer->detail);
    text_free(&answer->summary);
    *answer = (struct answer){0};
}
