#include "session/study_audit.h"

#include "base/memory.h"
#include "base/threads.h"
#include "method/audit/audit.h"
#include "session/solution.h"

#define NAMED_UNMENDED 5
#define LEAST_MEASURED 0.25 /* of the nodes; with fewer, most rules touch no measurement */

struct sample_source {
    const struct study *study;
    struct solution *solutions; /* by slot */
};

static struct evidence evidence_of_sample(void *context, int sample, int slot)
{
    const struct sample_source *source = context;
    solution_propagate(&source->solutions[slot], source->study, sample);
    return solution_evidence(&source->solutions[slot], source->study, METHOD_PROPAGATE);
}

bool study_audit(struct study *study, struct audit *audit, struct progress *progress,
                 struct error *error)
{
    int slots = pipeline_slots(study->model->node_count);
    struct sample_source source = {study, NEW(struct solution, slots)};
    value_t *pins = study_fixed_values(study);
    struct audit_input input = {study_evidence(study, pins), study->graph, evidence_of_sample,
                                slots, &source};
    bool ok = audit_cohort(&input, audit, progress);
    for (int slot = 0; slot < slots; slot++)
        solution_free(&source.solutions[slot]);
    free(source.solutions);
    free(pins);
    return ok || failure(error, "the audit was cancelled");
}

/* Lists the doubted rules that have no suggestion, and returns how many have one. */
static int find_unmended(const struct audit *audit, const struct model *model,
                         struct strings *unmended)
{
    bool *has_edit = NEW(bool, audit->node_count);
    int mended = 0;
    for (int i = 0; i < audit->suggestion_count; i++)
        has_edit[audit->suggestions[i].edit.target] = true;
    for (int i = 0; i < audit->node_count; i++) {
        int node = model->graph->order[i];
        mended += has_edit[node];
        if (audit->trust[node].is_doubted && !has_edit[node])
            strings_add(unmended, model->nodes[node].name);
    }
    free(has_edit);
    return mended;
}

void audit_summarize(const struct audit *audit, const struct model *model, struct text *out)
{
    if (audit->examined < FEWEST_TO_AUDIT) {
        text_addf(out,
                  "too few samples to tell a wrong rule from noise: an audit needs %d or more, "
                  "and has %d",
                  FEWEST_TO_AUDIT, audit->examined);
        return;
    }
    bool is_thin = audit->measured < LEAST_MEASURED * audit->node_count;
    if (is_thin)
        text_addf(out, "too little is measured to judge the model: %d of %d nodes", audit->measured,
                  audit->node_count);
    if (is_thin && audit->suggestion_count == 0) {
        text_add(out, "; a map or --activities may measure more");
        return;
    }
    text_add(out, is_thin ? "; " : "");
    struct strings unmended = {0};
    int mended = find_unmended(audit, model, &unmended);
    if (mended)
        text_addf(out, "%d rule%s can be edited to explain", mended, plural(mended));
    else
        text_add(out, "nothing to mend: no edit explains");
    if (audit->examined < audit->sample_count)
        text_addf(out, " %d of", audit->examined);
    text_addf(out, " the %d samples clearly better", audit->sample_count);
    if (unmended.count) {
        text_addf(out, "; no single edit helps the often broken rule%s of ",
                  plural(unmended.count));
        strings_join(&unmended, NAMED_UNMENDED, out);
    }
    strings_free(&unmended);
}
