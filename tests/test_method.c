#include <string.h>

#include "base/memory.h"
#include "method/causes.h"
#include "method/profile.h"
#include "method/sensitivity.h"
#include "support.h"

#define MIXED "s, R1 & R2 & !R3 & !R4\n"
#define ACTIVATORS "s, R1 | R2 | R3 | R4\n"
#define DEFAULTS ((struct parameters){0.05, 0.05, SCHEDULE_GENE, RESET_ALL})

/* The events after initialization, as "phase:node=value". `pins` is a profile string or NULL. */
static const char *events_of(const char *bnet, const double *kappa, const char *pins,
                             struct parameters parameters)
{
    struct model *model = model_from_text(bnet);
    value_t pinned[5];
    for (int node = 0; node < model->node_count; node++)
        pinned[node] = pins && pins[node] != '.' ? pins[node] == '1' : NA;
    struct trace trace = {0};
    struct text text = {0};
    propagate(model->graph, kappa, pinned, &parameters, &trace);
    for (const struct event *event = trace.events; event < trace.events + trace.event_count;
         event++)
        if (event->round > 0) {
            text_separate(&text, " ");
            text_addf(&text, "%c:%s=%s", *phase_name(event->phase), model->nodes[event->node].name,
                      value_name(event->to));
        }
    trace_free(&trace);
    model_free(model);
    return keep(text_take(&text));
}

static void initialization_includes_its_bounds(void **state)
{
    (void)state;
    struct study study =
        study_from(scratch_file("m", "A, 0\nB, 0\nC, 0\nD, 0\n"),
                   scratch_file("t", "A 0.07\nB 0.93\nC 0.0701\nD NA\n"), "epsilon 0.07");
    assert_string_equal(study_profile(&study, 0), "01..");
    study_free(&study);
}

static void forward_needs_every_regulator(void **state)
{
    (void)state;
    assert_string_equal(events_of(MIXED, (double[]){NAN, 1, 1, 0, 0}, NULL, DEFAULTS), "f:s=1");
    assert_string_equal(events_of(MIXED, (double[]){NAN, 0, 0, 1, 1}, NULL, DEFAULTS), "f:s=0");
    assert_string_equal(events_of(MIXED, (double[]){NAN, 1, 1, 1, 0}, NULL, DEFAULTS), "");
    assert_string_equal(events_of(MIXED, (double[]){NAN, 1, 0.5, 0, 0}, NULL, DEFAULTS), "");
    assert_string_equal(events_of("s, A ^ B\n", (double[]){NAN, 1, 1}, NULL, DEFAULTS), "");
}

static void backward_takes_every_least_tau(void **state)
{
    (void)state;
    assert_string_equal(events_of(ACTIVATORS, (double[]){1, 0.3, 0.8, 0.6, NAN}, NULL, DEFAULTS),
                        "b:R2=1");
    assert_string_equal(events_of(MIXED, (double[]){1, 0.7, 0.2, 0.3, 0.9}, NULL, DEFAULTS),
                        "b:R1=1 b:R3=0");
    assert_string_equal(events_of(MIXED, (double[]){1, 0.8, 0, 0, 1}, NULL, DEFAULTS), "");
    assert_string_equal(events_of(MIXED, (double[]){1, 0.1, 0, 1, 1}, NULL, DEFAULTS), "b:R1=1");
}

static void harmonization_stops_short_of_delta(void **state)
{
    (void)state;
    assert_string_equal(events_of(ACTIVATORS, (double[]){1, 0.76, 0.8, 0.75, 0.2}, NULL, DEFAULTS),
                        "b:R2=1 h:R1=1");
}

static void a_confusion_resets_all_but_pins(void **state)
{
    (void)state;
    const double kappa[] = {0, 1, 1, 0, 0};
    assert_string_equal(events_of(MIXED, kappa, NULL, DEFAULTS),
                        "t:s=NA t:R1=NA t:R2=NA t:R3=NA t:R4=NA");
    assert_string_equal(events_of(MIXED, kappa, ".1.00", DEFAULTS), "t:s=NA t:R2=NA");
    assert_string_equal(events_of(MIXED, kappa, "01100", DEFAULTS), "");
    assert_string_equal(
        events_of(MIXED, kappa, NULL, (struct parameters){0.05, 0.05, .reset = RESET_TARGET}),
        "t:s=NA f:s=1");
}

static void the_papers_tables_come_out(void **state)
{
    (void)state;
    const char *cases[][4] = {
        {"toy.sbml", "toy.tsv", "epsilon 0.15", "00101"},
        {"oscillator.sbml", "oscillator.tsv", "epsilon 0.2", "11010"},
        {"oscillator.sbml", "oscillator.tsv", "epsilon 0.2 schedule phase", "00101"},
        {"breast-cancer.sbml", "breast-cancer.tsv", "epsilon 0.15", "1111000010101"},
        {"breast-cancer.sbml", "patient.tsv", "epsilon 0.2", "00001..0..000"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        struct study study =
            study_from(example_path(cases[i][0]), example_path(cases[i][1]), cases[i][2]);
        for (int sample = 0; sample < study.cohort->sample_count; sample++)
            assert_string_equal(study_profile(&study, sample), cases[i][3]);
        study_free(&study);
    }
}

static void the_patient_is_explained_and_swept(void **state)
{
    (void)state;
    struct study study =
        study_from(example_path("breast-cancer.sbml"), example_path("patient.tsv"), "epsilon 0.2");
    struct solution solution = {0};
    struct error error;
    solution_propagate(&solution, &study, 0);
    require_ok(solution_finish(&solution, &study, NULL, &error), error);
    struct traced_run traced = solution_traced_run(&solution, &study);
    struct text text = {0};
    explain_ending(&traced, &text);
    assert_string_equal(keep(text_take(&text)),
                        "a cycle: round 6 repeats round 4; NA since they vary: BRCA1, PARP1, TP53");
    solution_explain(&solution, &study, node_named(study.model, "MDM2"), false, &text);
    assert_contains(keep(text_take(&text)),
                    "reset by the confusion at TP53: TP53 is 0, but activator BRCA1 is 1");

    struct sweep sweep = sweep_run(&traced, SWEEP_EPSILON, NULL);
    for (int i = 0; i < sweep.count; i++)
        if (sweep_changes(&sweep, i))
            text_addf(&text, " %g", sweep_setting(i));
    assert_string_equal(keep(text_take(&text)), " 0.11 0.13 0.18 0.45");
    sweep_free(&sweep);
    solution_free(&solution);
    study_free(&study);
}

static void check_replay(const struct trace *trace, const value_t *pins)
{
    value_t *profile = profile_create(trace->node_count);
    for (const struct event *event = trace->events; event < trace->events + trace->event_count;
         event++) {
        assert_int_equal(profile[event->node], event->from);
        assert_true((event->from == NA) != (event->to == NA));
        assert_true(pins[event->node] == NA || event->cause == CAUSE_PIN);
        profile[event->node] = event->to;
    }
    assert_memory_equal(profile, trace->profile, (size_t)trace->node_count);
    for (int node = 0; node < trace->node_count; node++)
        assert_true(pins[node] == NA || profile[node] == pins[node]);
    free(profile);
}

static void check_steps(const struct trace *trace)
{
    struct steps steps = {0};
    steps_build(&steps, trace);
    int position = 0, *phases = NEW(int, trace->round_count + 1);
    for (const struct step *step = steps.items; step < steps.items + steps.count; step++) {
        assert_int_equal(step->first, position);
        for (; position < step->end; position++)
            assert_int_equal(trace->events[position].phase, step->phase);
        phases[step->round] |= step->phase < PHASE_END ? 1 << step->phase : 0;
    }
    assert_int_equal(position, trace->event_count);
    for (int round = 1; round <= trace->round_count; round++)
        assert_int_equal(phases[round], 0x1e);
    free(phases);
    free(steps.items);
}

static void check_every_na_has_a_cause(const struct traced_run *traced)
{
    const struct trace *trace = traced->trace;
    struct moment end = {trace->profile, trace->event_count, true};
    for (int node = 0; node < trace->node_count; node++) {
        struct text text = {0};
        int count;
        explain_node(traced, &end, node, true, &text);
        assert_int_equal(trace->profile[node] == NA, starts_with(text.data, "never reached") ||
                                                         starts_with(text.data, "reset by") ||
                                                         starts_with(text.data, "cycling"));
        text_free(&text);
        struct cause_line *links = cause_tree(traced, &end, node, &count);
        for (int i = 0; i < count; i++) /* A chain ends only at an initial value, or at a repeat. */
            if (links[i].event >= 0 && !links[i].repeat &&
                (i == count - 1 || links[i + 1].depth <= links[i].depth))
                assert_int_equal(trace->events[links[i].event].phase, PHASE_INIT);
        free(links);
    }
}

static const char *reversed_lines(const char *text)
{
    struct text out = {0};
    for (char *copy = (char *)keep(xstrdup(strchr(text, '\n'))), *line;
         (line = strrchr(copy, '\n')); *line = '\0')
        text_addf(&out, "%s\n", line + 1);
    return keep(text_take(&out));
}

static void random_runs_keep_every_promise(void **state)
{
    (void)state;
    enum { MOST = 16 };
    int cycles = 0;
    struct trace trace = {0}, other_trace = {0};
    for (uint64_t trial = 0, seed = 4; trial < 1500; trial++) {
        const char *bnet = random_bnet(&seed, 2 + random_below(&seed, MOST - 2));
        struct model *model = model_from_text(bnet), *other = model_from_text(reversed_lines(bnet));
        double kappa[MOST], other_kappa[MOST];
        value_t pins[MOST] = {0}, other_pins[MOST] = {0};
        for (int node = 0; node < model->node_count; node++) {
            int twin = node_named(other, model->nodes[node].name);
            kappa[node] = other_kappa[twin] =
                random_below(&seed, 5) ? random_below(&seed, 21) / 20.0 : NAN;
            pins[node] = other_pins[twin] =
                random_below(&seed, 8) ? NA : (value_t)random_below(&seed, 2);
        }
        struct parameters parameters = {random_below(&seed, 9) / 20.0,
                                        random_below(&seed, 4) / 20.0, (int)(trial % 2),
                                        (int)(trial / 2 % 2)};
        propagate(model->graph, kappa, pins, &parameters, &trace);
        propagate(other->graph, other_kappa, other_pins, &parameters, &other_trace);

        assert_int_not_equal(trace.ending, ENDING_ROUND_LIMIT);
        cycles += trace.ending == ENDING_CYCLE;
        check_replay(&trace, pins);
        check_steps(&trace);
        check_every_na_has_a_cause(
            &(struct traced_run){model, model->graph, kappa, pins, &parameters, .trace = &trace});
        for (int node = 0; node < model->node_count; node++)
            assert_int_equal(trace.profile[node],
                             other_trace.profile[node_named(other, model->nodes[node].name)]);
        model_free(model);
        model_free(other);
    }
    assert_true(cycles > 20);
    trace_free(&trace);
    trace_free(&other_trace);
}

/* Each round sets one more link of the chain, since name order runs against it. */
static void at_the_round_limit_the_last_half_counts_as_the_cycle(void **state)
{
    (void)state;
    enum { LINKS = ROUND_LIMIT + 100 };
    struct text rules = {0};
    for (int link = 1; link <= LINKS; link++)
        text_addf(&rules, "n%04d, n%04d\n", LINKS - link, LINKS - link + 1);
    struct model *model = model_from_text(rules.data);
    double kappa[LINKS + 1];
    for (int node = 0; node <= LINKS; node++)
        kappa[node] = node == LINKS ? 1 : NAN; /* The input comes last. */
    struct trace trace = {0};
    propagate(model->graph, kappa, NULL, &(struct parameters){.epsilon = 0.05}, &trace);
    assert_int_equal(trace.ending, ENDING_ROUND_LIMIT);
    for (int link = 1; link <= LINKS; link++) { /* It was set in the round of its number. */
        bool varies = link > ROUND_LIMIT / 2 + 1 && link <= ROUND_LIMIT;
        assert_int_equal(trace.cycling[link - 1], varies);
        assert_int_equal(trace.profile[link - 1], link <= ROUND_LIMIT / 2 + 1 ? ON : NA);
    }
    trace_free(&trace);
    text_free(&rules);
    model_free(model);
}

static void a_sweep_that_skips_equal_runs_has_the_profile_of_each_setting(void **state)
{
    (void)state;
    enum { NODES = 12 };
    uint64_t seed = 20;
    for (int round = 0; round < 100; round++) {
        struct model *model = model_from_text(random_bnet(&seed, NODES));
        double kappa[NODES + 1];
        for (int node = 0; node < model->node_count; node++) /* Many lie just on a setting. */
            kappa[node] = random_below(&seed, 5) ? random_below(&seed, 201) / 200.0 : NAN;
        struct parameters parameters = {0.15, 0.05, round % 2, round / 2 % 2};
        struct traced_run traced = {model, model->graph, kappa, .parameters = &parameters};
        struct trace trace = {0};
        for (enum swept swept = SWEEP_EPSILON; swept <= SWEEP_DELTA; swept++) {
            struct sweep sweep = sweep_run(&traced, swept, NULL);
            struct parameters own = parameters;
            for (int i = 0; i < sweep.count; i++) {
                *(swept == SWEEP_EPSILON ? &own.epsilon : &own.delta) = sweep_setting(i);
                propagate(model->graph, kappa, NULL, &own, &trace);
                assert_memory_equal(sweep_profile(&sweep, i), trace.profile,
                                    (size_t)model->node_count);
            }
            sweep_free(&sweep);
        }
        trace_free(&trace);
        model_free(model);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(initialization_includes_its_bounds),
        cmocka_unit_test(forward_needs_every_regulator),
        cmocka_unit_test(backward_takes_every_least_tau),
        cmocka_unit_test(harmonization_stops_short_of_delta),
        cmocka_unit_test(a_confusion_resets_all_but_pins),
        cmocka_unit_test(the_papers_tables_come_out),
        cmocka_unit_test(the_patient_is_explained_and_swept),
        cmocka_unit_test(random_runs_keep_every_promise),
        cmocka_unit_test(at_the_round_limit_the_last_half_counts_as_the_cycle),
        cmocka_unit_test(a_sweep_that_skips_equal_runs_has_the_profile_of_each_setting),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
