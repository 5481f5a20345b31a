/* Plants faults in the models that are named, audits them against samples simulated from the right
 * ones, and prints how often each kind is found. The figures are those of binstep-method(7). */
#include <math.h>
#include <string.h>

#include "../support.h"
#include "base/memory.h"
#include "model/edit.h"
#include "session/study_audit.h"

#define SAMPLES 60
#define HIDDEN_SHARE 0.2 /* of the nodes */
#define MUTANT_SHARE 0.1 /* of the samples, each with one node forced */
#define VISIBLE 6        /* samples must break a planted rule */
#define COHORTS 2        /* for each model */
#define PLANTINGS 2      /* of each kind for each cohort */
#define ATTEMPTS 200
#define SWEEPS 50

enum fault { WRONG_SIGN, EXTRA_EDGE, MISSING_EDGE, WRONG_GATE, FAULTS };
static const char *const fault_names[] = {"wrong sign", "extra edge", "missing edge", "wrong gate"};

struct world {
    const struct model *model;
    uint64_t seed;
    int *levels[SAMPLES];
    int mutated[SAMPLES]; /* the forced node if it breaks its rule, else -1 */
    bool *hidden;
};

struct score {
    int planted[FAULTS], first[FAULTS], in_three[FAULTS];
    int cohorts, left_alone;
    int mutants, offered, offered_rightly;
};

static bool breaks(const struct model *model, const int *levels, int node)
{
    const struct rule *rule = model->nodes[node].rule;
    return rule && rule_level(rule, levels) != levels[node];
}

/* From a random start, by updates in random order. */
static bool find_steady_state(struct world *world, int forced, int *levels)
{
    const struct model *model = world->model;
    int nodes = model->node_count;
    for (int node = 0; node < nodes; node++)
        levels[node] = random_below(&world->seed, 2);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
        for (int i = 0; i < nodes; i++) {
            int node = random_below(&world->seed, nodes);
            levels[node] ^= node != forced && breaks(model, levels, node);
        }
        int unsettled = 0;
        for (int node = 0; node < nodes; node++)
            unsettled += node != forced && breaks(model, levels, node);
        if (unsettled == 0)
            return true;
    }
    return false;
}

static bool simulate_states(struct world *world)
{
    for (int sample = 0; sample < SAMPLES; sample++) {
        bool found = false, is_mutant = sample < MUTANT_SHARE * SAMPLES;
        for (int attempt = 0; !found && attempt < ATTEMPTS; attempt++) {
            int forced = is_mutant ? random_below(&world->seed, world->model->node_count) : -1;
            found = find_steady_state(world, forced, world->levels[sample]) &&
                    (!is_mutant || breaks(world->model, world->levels[sample], forced));
            world->mutated[sample] = forced;
        }
        if (!found)
            return false;
    }
    return true;
}

static double uniform(uint64_t *seed, double low, double high)
{
    return low + (high - low) * random_unit(seed);
}

static double normal(uint64_t *seed)
{
    double radius = sqrt(-2 * log(1 - random_unit(seed)));
    return radius * cos(2 * M_PI * random_unit(seed));
}

/* Each gene has its own level, a tenth of that when off, and lognormal noise. */
static const char *write_table(struct world *world)
{
    struct text table = {0};
    text_add(&table, "node");
    for (int sample = 0; sample < SAMPLES; sample++)
        text_addf(&table, "\ts%d", sample);
    for (int node = 0; node < world->model->node_count; node++) {
        world->hidden[node] = random_unit(&world->seed) < HIDDEN_SHARE;
        double level = uniform(&world->seed, 3, 100);
        level /= uniform(&world->seed, 0.25, 2);
        text_addf(&table, "\n%s", world->model->nodes[node].name);
        for (int sample = 0; sample < SAMPLES; sample++) {
            double mean = world->levels[sample][node] ? level : level / 10;
            if (world->hidden[node])
                text_add(&table, "\tNA");
            else
                text_addf(&table, "\t%.3f", mean * exp(0.5 * normal(&world->seed)));
        }
    }
    text_add(&table, "\n");
    return scratch_file("planted.tsv", keep(text_take(&table)));
}

static struct model_edit draw_edit(struct world *world, enum fault fault)
{
    const struct graph *graph = world->model->graph;
    struct edge edge = graph->edges[random_below(&world->seed, graph->edge_count)];
    struct model_edit edit = {EDIT_SIGN, edge.source, edge.target,
                              .sign = edge.sign == SIGN_PLUS ? SIGN_MINUS : SIGN_PLUS};
    if (fault == MISSING_EDGE)
        edit.kind = EDIT_DROP;
    if (fault == WRONG_GATE)
        edit.kind = EDIT_EXCHANGE;
    if (fault == EXTRA_EDGE) {
        edit.kind = random_below(&world->seed, 2) ? EDIT_ADD : EDIT_ADD_OTHERWISE;
        edit.source = random_below(&world->seed, graph->node_count);
    }
    return edit;
}

/* A fault that the true states would show, at a measured node. NULL if none turns up. */
static struct model *plant(struct world *world, enum fault fault, struct model_edit *edit)
{
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        struct error ignored;
        *edit = draw_edit(world, fault);
        if (world->hidden[edit->target] || edit->source == edit->target)
            continue;
        struct model *wrong = model_edited(world->model, edit, 1, &ignored);
        int broken = 0;
        for (int sample = 0; wrong && sample < SAMPLES; sample++)
            broken += breaks(wrong, world->levels[sample], edit->target);
        if (broken >= VISIBLE)
            return wrong;
        if (wrong)
            model_free(wrong);
    }
    return NULL;
}

static struct audit audit_with(const struct study *study, struct model *model)
{
    struct study changed = *study;
    struct audit audit;
    struct error error;
    changed.model = model;
    changed.graph = model->graph;
    require_ok(study_audit(&changed, &audit, NULL, &error), error);
    return audit;
}

static void score_fault(struct world *world, const struct study *study, enum fault fault,
                        struct score *score)
{
    struct model_edit planted;
    struct model *wrong = plant(world, fault, &planted);
    if (!wrong)
        return;
    struct audit audit = audit_with(study, wrong);
    score->planted[fault]++;
    for (int place = 0; place < MIN(audit.suggestion_count, 3); place++) {
        struct model_edit edit = audit.suggestions[place].edit;
        bool is_same =
            fault == WRONG_GATE ? edit.kind == EDIT_EXCHANGE : edit.source == planted.source;
        if (edit.target == planted.target && is_same) {
            score->first[fault] += place == 0;
            score->in_three[fault]++;
            break;
        }
    }
    audit_free(&audit);
    model_free(wrong);
}

static void score_right_model(const struct world *world, struct study *study, struct score *score)
{
    struct audit audit = audit_with(study, study->model);
    score->cohorts++;
    score->left_alone += audit.suggestion_count == 0;
    for (int sample = 0; sample < SAMPLES; sample++)
        score->mutants += world->mutated[sample] >= 0;
    score->offered += audit.outlier_count;
    for (int i = 0; i < audit.outlier_count; i++)
        score->offered_rightly +=
            world->mutated[audit.outliers[i].sample] == audit.outliers[i].node;
    audit_free(&audit);
}

static void score_cohort(const char *path, uint64_t seed, struct score *score)
{
    struct model *model = model_from_file(path);
    struct world world = {model, seed, .hidden = NEW(bool, model->node_count)};
    for (int sample = 0; sample < SAMPLES; sample++)
        world.levels[sample] = NEW(int, model->node_count);
    if (simulate_states(&world)) {
        struct study study = study_from(path, write_table(&world), "log yes");
        score_right_model(&world, &study, score);
        for (int i = 0; i < FAULTS * PLANTINGS; i++)
            score_fault(&world, &study, (enum fault)(i % FAULTS), score);
        study_free(&study);
    } else {
        fprintf(stderr, "%s: too few steady states\n", path);
    }
    for (int sample = 0; sample < SAMPLES; sample++)
        free(world.levels[sample]);
    free(world.hidden);
    model_free(model);
}

int main(int argc, char **argv)
{
    struct score score = {0};
    uint64_t seed = 1;
    for (int i = 1; i < argc; i++)
        for (int cohort = 0; cohort < COHORTS; cohort++)
            score_cohort(argv[i], (uint64_t)random_below(&seed, INT32_MAX) + 1, &score);
    puts("fault\tplanted\tfirst\tfirst three");
    for (int fault = 0; fault < FAULTS; fault++)
        printf("%s\t%d\t%d\t%d\n", fault_names[fault], score.planted[fault], score.first[fault],
               score.in_three[fault]);
    printf("right models left alone: %d of %d\n", score.left_alone, score.cohorts);
    printf("mutants: %d; forces offered: %d, of which right: %d\n", score.mutants, score.offered,
           score.offered_rightly);
    return 0;
}
