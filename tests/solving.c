#include "solving.h"

#include "base/memory.h"
#include "method/profile.h"

static struct expression *read_table(const struct model *model, const char *name, const char *text)
{
    struct error error;
    struct expression_request request = {
        .path = scratch_file(name, text), .model = model, .table = &(struct table_options){0}};
    struct expression *expression = expression_read(&request, &error);
    require_ok(expression, error);
    return expression;
}

struct problem *problem_from(const char *model, const char *table, const char *baseline,
                             enum scale scale)
{
    struct error error;
    struct problem *problem = NEW(struct problem, 1);
    problem->model = model_from_text(model);
    problem->expression = read_table(problem->model, "table", table);
    problem->baseline = baseline ? read_table(problem->model, "baseline", baseline) : NULL;
    problem->cohort = cohort_scale(problem->expression, problem->baseline, problem->model,
                                   &(struct scaling){.scale = (int)scale}, NULL, &error);
    require_ok(problem->cohort, error);
    problem->pins = profile_create(problem->model->node_count);
    problem->fit = (struct fit_options){.lambda = 0.25, .deadline = 60};
    problem->evidence = (struct evidence){.model = problem->model,
                                          .graph = problem->model->graph,
                                          .cohort = problem->cohort,
                                          .pins = problem->pins,
                                          .fit = &problem->fit};
    return problem;
}

static void forget(struct problem *problem)
{
    if (problem->learned)
        problem->method->forget(problem->learned);
}

const char *problem_learn(struct problem *problem, enum method_id method, struct progress *progress)
{
    struct error error;
    forget(problem);
    problem->method = methods[method];
    problem->learned = problem->method->learn(&problem->evidence, progress, &error);
    problem->evidence.learned = problem->learned;
    return problem->learned ? NULL : keep(xstrdup(error.message));
}

const char *problem_solve(struct problem *problem, int sample)
{
    struct error error;
    int nodes = problem->model->node_count;
    require(problem->learned);
    problem->evidence.sample = sample;
    problem->evidence.kappa = &problem->cohort->kappa[cohort_cell(problem->cohort, sample, 0)];
    answer_reset(&problem->answer, nodes);
    require_ok(problem->method->solve(&problem->evidence, &problem->answer, NULL, &error), error);
    return profile_string(problem->answer.profile, nodes);
}

void problem_free(struct problem *problem)
{
    forget(problem);
    answer_free(&problem->answer);
    cohort_free(problem->cohort);
    expression_free(problem->expression);
    expression_free(problem->baseline);
    model_free(problem->model);
    free(problem->pins);
    free(problem);
}

double problem_kappa(const struct problem *problem, int sample, const char *node)
{
    const struct cohort *cohort = problem->cohort;
    return cohort->kappa[cohort_cell(cohort, sample, node_named(problem->model, node))];
}

const char *problem_warnings(const struct problem *problem)
{
    struct text text = {0};
    for (int i = 0; i < problem->cohort->warnings.count; i++)
        text_addf(&text, "%s\n", problem->cohort->warnings.items[i]);
    for (int i = 0; i < problem->cohort->doubts.count; i++)
        text_addf(&text, "%s\n", problem->cohort->doubts.items[i]);
    return text.length ? keep(text_take(&text)) : "";
}

const char *problem_explain(const struct problem *problem, const char *node, bool in_full)
{
    struct text text = {0};
    problem->method->explain(&problem->evidence, &problem->answer, node_named(problem->model, node),
                             in_full, &text);
    return keep(text_take(&text));
}

double random_normal(uint64_t *seed)
{
    double sum = -6;
    for (int i = 0; i < 12; i++)
        sum += random_unit(seed);
    return sum;
}
