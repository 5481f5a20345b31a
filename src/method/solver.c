#include "method/solver.h"

#include <glpk.h>

#include "base/memory.h"

struct solver_run {
    const struct clauses *clauses;
    const struct listener *listener;
    int *levels;
};

bool solver_available(const char *feature, struct error *error)
{
    (void)feature, (void)error;
    return true;
}

/* A clause is the row "its literals sum to 1 or more". GLPK wants each column once in a row, and
 * counts from 1. `signs` is all zero between calls. */
static void add_row(glp_prob *problem, const int *literals, int *signs, int *columns,
                    double *weights)
{
    int count = 0, negatives = 0;
    bool always_holds = false;
    for (; *literals; literals++) {
        int variable = abs(*literals), sign = *literals > 0 ? 1 : -1;
        always_holds |= signs[variable] == -sign;
        if (signs[variable])
            continue;
        signs[variable] = sign;
        columns[++count] = variable;
        weights[count] = sign;
        negatives += sign < 0;
    }
    for (int i = 1; i <= count; i++)
        signs[columns[i]] = 0;
    if (always_holds)
        return;
    int row = glp_add_rows(problem, 1);
    glp_set_mat_row(problem, row, count, columns, weights);
    glp_set_row_bnds(problem, row, GLP_LO, 1 - negatives, 0);
}

static glp_prob *load(const struct clauses *clauses, int whole_variables)
{
    glp_prob *problem = glp_create_prob();
    int variables = clauses->variable_count;
    glp_add_cols(problem, variables);
    for (int variable = 1; variable <= variables; variable++) {
        glp_set_col_bnds(problem, variable, GLP_DB, 0, 1);
        glp_set_col_kind(problem, variable, variable <= whole_variables ? GLP_BV : GLP_CV);
        glp_set_obj_coef(problem, variable, clauses->costs[variable]);
    }
    int *signs = NEW(int, variables + 1), *columns = NEW(int, variables + 1);
    double *weights = NEW(double, variables + 1);
    for (int i = 0; i < clauses->literal_count; i++)
        if (i == 0 || clauses->literals[i - 1] == 0)
            add_row(problem, clauses->literals + i, signs, columns, weights);
    free(signs);
    free(columns);
    free(weights);
    return problem;
}

static void read_levels(glp_prob *problem, const struct solver_run *search)
{
    const struct model *model = search->clauses->model;
    for (int node = 0; node < model->node_count; node++) {
        search->levels[node] = 0;
        for (int k = 0; k < model->nodes[node].max_level; k++)
            search->levels[node] +=
                glp_mip_col_val(problem, search->clauses->first_variable[node] + k) > 0.5;
    }
}

static void on_branching(glp_tree *tree, void *context)
{
    const struct solver_run *search = context;
    if (glp_ios_reason(tree) != GLP_IBINGO || !search->listener)
        return;
    read_levels(glp_ios_get_prob(tree), search);
    search->listener->improved(search->listener->context, search->levels);
}

static int branch_and_bound(glp_prob *problem, struct solver_run *search)
{
    glp_smcp relaxation;
    glp_init_smcp(&relaxation);
    relaxation.meth = GLP_DUALP;
    if (glp_simplex(problem, &relaxation) != 0)
        return GLP_UNDEF;
    if (glp_get_status(problem) != GLP_OPT)
        return glp_get_status(problem);
    glp_iocp options;
    glp_init_iocp(&options);
    options.tol_obj = 1e-10;
    options.cb_func = on_branching;
    options.cb_info = search;
    return glp_intopt(problem, &options) == 0 ? glp_mip_status(problem) : GLP_UNDEF;
}

enum solver_status solver_minimize(const struct clauses *clauses, const struct listener *listener,
                                   int *levels)
{
    glp_term_out(GLP_OFF);
    bool has_costs = false;
    for (int variable = 1; variable <= clauses->variable_count; variable++)
        has_costs |= clauses->costs[variable] != 0;

    /* Without costs any solution will do, and GLPK's SAT solver finds one much sooner. */
    struct solver_run search = {clauses, listener, levels};
    glp_prob *problem =
        load(clauses, has_costs ? clauses->node_variables : clauses->variable_count);
    int status = !has_costs && glp_minisat1(problem) == 0 ? glp_mip_status(problem)
                                                          : branch_and_bound(problem, &search);
    if (status == GLP_OPT)
        read_levels(problem, &search);
    glp_delete_prob(problem);
    return status == GLP_OPT      ? VERDICT_OPTIMAL
           : status == GLP_NOFEAS ? VERDICT_IMPOSSIBLE
                                  : VERDICT_FAILED;
}
