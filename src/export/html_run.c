#include "export/html_run.h"

#include <string.h>

#include "base/memory.h"
#include "export/svg_graph.h"

/* Nodes times steps. In a longer run, a node is explained only when it changes. */
#define MOST_EXPLANATIONS 100000

struct recital {
    const struct solution *solution;
    struct account account;
    struct text *json;
    bool explains_all;

    /* By node, as the steps so far have left them. */
    value_t *profile;
    int *looks;
    char **whys;
    uint32_t *looks_taken;
};

static int look_number(struct look look)
{
    return ((int)look.ground * 3 + look.value) * 2 + look.is_confused;
}

struct look look_numbered(int number)
{
    return (struct look){(value_t)(number / 2 % 3), (enum ground)(number / 6), NAN, number % 2};
}

static void add_string(struct text *json, const char *string)
{
    text_add(json, "\"");
    for (; *string; string++)
        if ((unsigned char)*string < ' ' || strchr("\"\\<>&", *string))
            text_addf(json, "\\u%04x", (unsigned)*string);
        else
            text_add_bytes(json, string, 1);
    text_add(json, "\"");
}

/* Empties the text. */
static void add_taken(struct text *json, struct text *text)
{
    add_string(json, text_string(text));
    text_free(text);
}

static void begin_item(struct text *json)
{
    text_add(json, json->data[json->length - 1] == '[' ? "" : ",");
}

static void add_nodes(const struct recital *recital)
{
    const struct account *account = &recital->account;
    struct text *json = recital->json;
    text_add(json, "\"nodes\":[");
    for (int node = 0; node < account->graph->node_count; node++) {
        begin_item(json);
        text_add(json, "{\"name\":");
        add_string(json, account->model->nodes[node].name);
        if (!isnan(account->kappa[node]))
            text_addf(json, ",\"kappa\":\"%.3f\"", account->kappa[node]);
        if (account->pins[node] != NA)
            text_addf(json, ",\"held\":\"%s to %d\"", pin_word(account->forced, node),
                      account->pins[node]);
        text_add(json, "}");
    }
    text_add(json, "],\n\"order\":[");
    for (int i = 0; i < account->graph->node_count; i++)
        text_addf(json, "%s%d", i > 0 ? "," : "", account->graph->order[i]);
    text_add(json, "],\n\"edges\":[");
    for (int i = 0; i < account->graph->edge_count; i++) {
        const struct edge *edge = &account->graph->edges[i];
        text_addf(json, "%s[%d,%d,\"%s\"]", i > 0 ? "," : "", edge->source, edge->target,
                  sign_name(edge->sign));
    }
    text_add(json, "]");
}

/* Also brings the profile to the end of the step. */
static void add_events(struct recital *recital, const struct step *step)
{
    const struct graph *graph = recital->account.graph;
    struct text *json = recital->json, reason = {0};
    bool *used = NEW(bool, graph->edge_count);
    text_add(json, ",\"events\":[");
    for (int i = step->first; i < step->end; i++) {
        const struct event *event = &recital->account.trace->events[i];
        recital->profile[event->node] = event->to;
        mark_edges_used(graph, event, used);
        explain_event(&recital->account, event, &reason);
        begin_item(json);
        text_addf(json, "{\"node\":%d,\"from\":\"%s\",\"to\":\"%s\",\"reason\":", event->node,
                  value_name(event->from), value_name(event->to));
        add_taken(json, &reason);
        text_add(json, "}");
    }
    text_add(json, "],\"used\":[");
    for (int i = 0; i < graph->edge_count; i++)
        if (used[i]) {
            begin_item(json);
            text_addf(json, "%d", i);
        }
    text_add(json, "]");
    free(used);
}

/* Lists the nodes whose look or explanation the step has changed. */
static void add_updates(struct recital *recital, const struct step *step)
{
    struct text *json = recital->json, why = {0};
    struct moment moment = {recital->profile, step->end, step->phase == PHASE_END};
    struct look *looks =
        looks_at(recital->solution, &(struct stage_of_run){.trace = recital->account.trace,
                                                           .position = step->end,
                                                           .profile = recital->profile});
    text_add(json, ",\"updates\":[");
    for (int node = 0; node < recital->account.graph->node_count; node++) {
        int look = look_number(looks[node]);
        bool looks_same = recital->whys[node] && look == recital->looks[node];
        if (looks_same && !recital->explains_all && !moment.at_end)
            continue;
        text_truncate(&why, 0);
        if (recital->explains_all || moment.at_end || recital->whys[node])
            explain_node(&recital->account, &moment, node, true, &why);
        else
            text_add(&why, "not reached yet");
        if (looks_same && strcmp(text_string(&why), recital->whys[node]) == 0)
            continue;
        replace_string(&recital->whys[node], text_string(&why));
        recital->looks[node] = look;
        recital->looks_taken[node] |= 1U << look;
        begin_item(json);
        text_addf(json, "{\"node\":%d,\"value\":\"%s\",\"look\":%d,\"why\":", node,
                  value_name(recital->profile[node]), look);
        add_taken(json, &why);
        text_add(json, "}");
    }
    text_add(json, "]");
    text_free(&why);
    free(looks);
}

static void add_step(struct recital *recital, const struct step *step, bool is_start)
{
    struct text *json = recital->json, summary = {0};
    if (!is_start)
        explain_step(&recital->account, step, step->end, &summary);
    begin_item(json);
    text_addf(json, "\n{\"round\":%d,\"phase\":\"%s\",\"summary\":", step->round,
              is_start ? "start" : phase_name(step->phase));
    add_taken(json, &summary);
    add_events(recital, step);
    add_updates(recital, step);
    text_add(json, "}");
}

static bool add_steps(struct export *export, struct recital *recital, const struct steps *steps)
{
    if (steps->count > LIMIT_PAGE_STEPS || recital->account.trace->event_count > LIMIT_PAGE_EVENTS)
        return failure(export->error,
                       "this run has %d steps and %d assignments, and a page holds at most %d and "
                       "%d; read it with `binstep trace`",
                       steps->count, recital->account.trace->event_count, LIMIT_PAGE_STEPS,
                       LIMIT_PAGE_EVENTS);
    text_add(recital->json, "\"steps\":[");
    for (int i = 0; i < steps->count; i++) {
        add_step(recital, &steps->items[i], i == 0);
        if (!progress_report(export->progress, "writing the page", (double)i / steps->count))
            return failure(export->error, "writing the page was cancelled");
    }
    text_add(recital->json, "]");
    return true;
}

bool html_add_run(struct export *export, const struct solution *solution, struct text *json,
                  uint32_t *looks_taken)
{
    int nodes = solution->graph->node_count;
    struct steps steps = {0};
    steps_build(&steps, &solution->trace);
    struct recital recital = {.solution = solution,
                              .account = solution_account(solution, export->study),
                              .json = json,
                              .explains_all = (long)nodes * steps.count <= MOST_EXPLANATIONS,
                              .profile = memset(NEW(value_t, nodes), NA, (size_t)nodes),
                              .looks = NEW(int, nodes),
                              .whys = NEW(char *, nodes),
                              .looks_taken = looks_taken};
    recital.account.greek = true;
    text_add(json, "{");
    add_nodes(&recital);
    text_add(json, ",\n");
    bool ok = add_steps(export, &recital, &steps);
    text_add(json, "}");

    for (int node = 0; node < nodes; node++)
        free(recital.whys[node]);
    free(recital.whys);
    free(recital.looks);
    free(recital.profile);
    free(steps.items);
    return ok;
}
