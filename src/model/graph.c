#include "model/graph.h"

#include "base/memory.h"

/* Groups edges by target or by source, keeping their order within a group. Returns where each
 * group starts. With `rank`, the groups themselves come in name order. */
static int *group_edges(struct edge *to, const struct edge *from, const struct graph *graph,
                        bool by_target, const int *rank)
{
    int *first = NEW(int, graph->node_count + 2);
    for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i < graph->edge_count; i++) {
            int node = by_target ? from[i].target : from[i].source;
            int group = rank ? rank[node] : node;
            if (pass == 0)
                first[group + 2]++;
            else
                to[first[group + 1]++] = from[i];
        }
        for (int group = 0; pass == 0 && group < graph->node_count; group++)
            first[group + 2] += first[group + 1];
    }
    return first;
}

struct graph *graph_create(int node_count, const int *order, const struct edge *edges,
                           int edge_count)
{
    struct graph *graph = NEW(struct graph, 1);
    graph->node_count = node_count;
    graph->edge_count = edge_count;
    graph->order = COPY(int, order, node_count);
    graph->rank = NEW(int, node_count);
    for (int i = 0; i < node_count; i++)
        graph->rank[order[i]] = i;
    graph->rewired = NEW(bool, node_count);
    graph->edges = NEW(struct edge, edge_count);
    graph->out = NEW(struct edge, edge_count);

    struct edge *sorted = NEW(struct edge, edge_count);
    free(group_edges(sorted, edges, graph, false, graph->rank));
    graph->first_in = group_edges(graph->edges, sorted, graph, true, NULL);
    free(group_edges(sorted, edges, graph, true, graph->rank));
    graph->first_out = group_edges(graph->out, sorted, graph, false, NULL);
    free(sorted);
    return graph;
}

struct graph *graph_edited(const struct graph *graph, const struct edge *edits, int edit_count)
{
    struct edge *edges = COPY(struct edge, graph->edges, graph->edge_count);
    for (int i = 0; i < edit_count; i++) {
        const struct edge *edge = graph_edge(graph, edits[i].source, edits[i].target);
        if (edge)
            edges[edge - graph->edges].sign = edits[i].sign;
    }
    bool *rewired = COPY(bool, graph->rewired, graph->node_count);
    int kept = 0;
    for (int i = 0; i < graph->edge_count; i++) {
        if (edges[i].sign != graph->edges[i].sign)
            rewired[edges[i].target] = true;
        if (edges[i].sign != SIGN_NONE)
            edges[kept++] = edges[i];
    }
    struct graph *edited = graph_create(graph->node_count, graph->order, edges, kept);
    free(edited->rewired);
    edited->rewired = rewired;
    free(edges);
    return edited;
}

struct graph *graph_forced(const struct graph *graph, const value_t *forced)
{
    struct edge *kept = NEW(struct edge, graph->edge_count);
    int count = 0;
    for (int i = 0; i < graph->edge_count; i++)
        if (forced[graph->edges[i].target] == NA)
            kept[count++] = graph->edges[i];
    struct graph *copy = graph_create(graph->node_count, graph->order, kept, count);
    for (int node = 0; node < graph->node_count; node++)
        copy->rewired[node] = graph->rewired[node] || forced[node] != NA;
    free(kept);
    return copy;
}

struct graph *graph_part(const struct graph *graph, const int *nodes, int count)
{
    int *places = NEW(int, graph->node_count), *order = NEW(int, count), ordered = 0;
    for (int i = 0; i < count; i++)
        places[nodes[i]] = i + 1;
    for (int i = 0; i < graph->node_count; i++)
        if (places[graph->order[i]])
            order[ordered++] = places[graph->order[i]] - 1;
    struct edge *edges = NEW(struct edge, graph->edge_count);
    int edge_count = 0;
    for (int i = 0; i < count; i++)
        FOR_REGULATORS (edge, graph, nodes[i])
            if (places[edge->source])
                edges[edge_count++] = (struct edge){places[edge->source] - 1, i, edge->sign};
    struct graph *part = graph_create(count, order, edges, edge_count);
    free(places);
    free(order);
    free(edges);
    return part;
}

void graph_flag_neighbourhood(const struct graph *graph, int node, bool *flags)
{
    flags[node] = true;
    FOR_REGULATORS (edge, graph, node)
        flags[edge->source] = true;
    FOR_TARGETS (edge, graph, node)
        flags[edge->target] = true;
}

void graph_free(struct graph *graph)
{
    if (!graph)
        return;
    free(graph->order);
    free(graph->rank);
    free(graph->edges);
    free(graph->out);
    free(graph->first_in);
    free(graph->first_out);
    free(graph->rewired);
    free(graph);
}

const struct edge *graph_edge(const struct graph *graph, int source, int target)
{
    int low = graph->first_in[target], high = graph->first_in[target + 1];
    while (low < high) {
        int middle = low + (high - low) / 2;
        const struct edge *edge = &graph->edges[middle];
        if (edge->source == source)
            return edge;
        if (graph->rank[edge->source] < graph->rank[source])
            low = middle + 1;
        else
            high = middle;
    }
    return NULL;
}

bool is_confused(const struct graph *graph, const value_t *profile, int node)
{
    FOR_REGULATORS (edge, graph, node)
        if (!is_inconsistent(edge, profile))
            return false;
    return in_degree(graph, node) > 0;
}

const char *value_name(value_t value)
{
    if (value == NA)
        return "NA";
    return value == ON ? "1" : "0";
}

const char *sign_name(enum sign sign)
{
    static const char *const names[] = {"off", "+", "-", "?"};
    return names[sign];
}
