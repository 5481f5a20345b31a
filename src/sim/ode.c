#include "sim/ode.h"

#include "base/memory.h"
#include "sim/numerics.h"

/* x^60 / (x^60 + theta^60) by squaring; past the cap it is 1 to the last digit. */
static double hill(double x, double theta)
{
    double ratio = CLAMP(x / theta, 0, 1e3), fourth = ratio * ratio * ratio * ratio;
    double twelfth = fourth * fourth * fourth, twice = twelfth * twelfth;
    double power = twice * twice * twelfth;
    return power / (1 + power);
}

int ode_variable(const struct ode *ode, int node, int level)
{
    return level == 1 ? node : ode->first_higher[node] + level - 2;
}

/* Working out each gate both plain and negated pushes the negations to the leaves. */
static void evaluate_gates(const struct ode *ode, const struct rule *rule)
{
    for (int i = ALWAYS + 1; i < rule->gate_count; i++) {
        struct gate gate = rule->gates[i];
        double *out = ode->gates[i];
        if (gate.kind == GATE_AT_LEAST) {
            out[1] = ode->rising[ode_variable(ode, gate.a, gate.b)];
            out[0] = 1 - out[1];
            continue;
        }
        const double *a = ode->gates[gate.a], *b = ode->gates[gate.b];
        for (int side = 0; side < 2; side++)
            out[side] = gate.kind == GATE_NOT             ? a[!side]
                        : gate.kind == GATE_XOR           ? a[1] * b[!side] + a[0] * b[side]
                        : (gate.kind == GATE_AND) == side ? a[side] * b[side]
                                                          : a[side] + b[side];
    }
}

static void derivative(const double *x, double *change, void *context)
{
    const struct ode *ode = context;
    for (int i = 0; i < ode->count; i++)
        ode->rising[i] = hill(x[i], ode->theta[i]);
    for (int node = 0; node < ode->model->node_count; node++) {
        const struct node *species = &ode->model->nodes[node];
        value_t forced = ode->forced ? ode->forced[node] : NA;
        if (species->rule && forced == NA)
            evaluate_gates(ode, species->rule);
        for (int level = 1; level <= species->max_level; level++) {
            int i = ode_variable(ode, node, level);
            if (forced != NA)
                change[i] = ode->k[i] * forced - ode->gamma[i] * x[i];
            else if (species->rule)
                change[i] = ode->k[i] * ode->gates[species->rule->at_least[level - 1]][1] -
                            ode->gamma[i] * x[i];
            else
                change[i] = 0;
        }
    }
}

static double *filled(int count, double value)
{
    double *array = NEW(double, count);
    for (int i = 0; i < count; i++)
        array[i] = value;
    return array;
}

struct ode *ode_create(const struct model *model, struct error *error)
{
    if (!model_has_rules(model)) {
        error_set(error, model->path, 0,
                  "has signs but no rules to simulate; use a model with rules");
        return NULL;
    }
    struct ode *ode = NEW(struct ode, 1);
    ode->model = model;
    ode->count = model->node_count;
    ode->first_higher = NEW(int, model->node_count);
    int most_gates = ALWAYS + 1;
    for (int node = 0; node < model->node_count; node++) {
        ode->first_higher[node] = ode->count;
        ode->count += model->nodes[node].max_level - 1;
        if (model->nodes[node].rule)
            most_gates = MAX(most_gates, model->nodes[node].rule->gate_count);
    }
    ode->k = filled(ode->count, 2);
    ode->gamma = filled(ode->count, 0.5);
    ode->theta = filled(ode->count, 0.5);
    ode->x = filled(ode->count, 0);
    ode->rising = filled(ode->count, 0);
    ode->gates = xcalloc((size_t)most_gates, sizeof *ode->gates);
    ode->gates[NEVER][0] = ode->gates[ALWAYS][1] = 1;
    ode->integrator = integrator_create(ode->count, derivative, ode, error);
    if (ode->integrator)
        return ode;
    ode_free(ode);
    return NULL;
}

void ode_free(struct ode *ode)
{
    if (!ode)
        return;
    integrator_free(ode->integrator);
    free(ode->k);
    free(ode->gamma);
    free(ode->theta);
    free(ode->x);
    free(ode->first_higher);
    free(ode->rising);
    free(ode->gates);
    free(ode);
}

void ode_restart(struct ode *ode)
{
    ode->time = 0;
    integrator_restart(ode->integrator);
}

bool ode_advance(struct ode *ode, double time, struct error *error)
{
    return integrator_advance(ode->integrator, &ode->time, time, ode->x) ||
           failure_at(error, ode->model->path, 0,
                      "the ODEs are too stiff to follow past t = %g; try another --seed",
                      ode->time);
}

void ode_levels(const struct ode *ode, const double *x, int *levels)
{
    for (int node = 0; node < ode->model->node_count; node++)
        for (levels[node] = 0; levels[node] < ode->model->nodes[node].max_level; levels[node]++) {
            int next = ode_variable(ode, node, levels[node] + 1);
            if (x[next] <= ode->theta[next])
                break;
        }
}

bool ode_is_steady(const struct ode *ode, const int *levels)
{
    for (int node = 0; node < ode->model->node_count; node++) {
        const struct rule *rule = ode->model->nodes[node].rule;
        bool is_forced = ode->forced && ode->forced[node] != NA;
        if (rule && !is_forced && rule_level(rule, levels) != levels[node])
            return false;
    }
    return true;
}
