/* The coloured graph, for Graphviz. */
#include "export/writer.h"

static void write_dot_text(const char *text, FILE *stream)
{
    for (; *text; text++)
        if (*text == '&') /* Graphviz reads entities even in plain labels. */
            fputs("&amp;", stream);
        else
            fprintf(stream, "%s%c", *text == '"' || *text == '\\' ? "\\" : "", *text);
}

static bool write_sample(struct export *export, const struct solution *solution)
{
    const struct study *study = export->study;
    FILE *stream = export->stream;
    /* Okabe and Ito's sky blue and orange, which colour-blind readers tell apart. */
    static const char *const fills[] = {[OFF] = "#56B4E9", [ON] = "#E69F00", [NA] = "#EEEEEE"};
    static const char *const heads[] = {
        [SIGN_PLUS] = "normal", [SIGN_MINUS] = "tee", [SIGN_DUAL] = "odot"};
    fputs("digraph binstep {\n    label=\"", stream);
    write_dot_text(study_sample_name(study, solution->sample), stream);
    fputs("\";\n    node [shape=box, style=\"rounded,filled\", fontname=Helvetica];\n", stream);
    for (int node = 0; node < study->model->node_count; node++) {
        value_t value = solution->answer.profile[node];
        fprintf(stream, "    n%d [label=\"", node);
        write_dot_text(study->model->nodes[node].name, stream);
        fprintf(stream, "\\n%s\", fillcolor=\"%s\"%s];\n", value_name(value), fills[value],
                solution->pins[node] != NA ? ", peripheries=2" : "");
    }
    for (int i = 0; i < solution->graph->edge_count; i++) {
        const struct edge *edge = &solution->graph->edges[i];
        fprintf(stream, "    n%d -> n%d [arrowhead=%s];\n", edge->source, edge->target,
                heads[edge->sign]);
    }
    fputs("}\n", stream);
    return true;
}

const struct writer dot_writer = {
    .name = "dot",
    .holds_one_sample = true,
    .write_sample = write_sample,
    .offers = {{'d', OF_SAMPLE, "profile.dot", "the coloured graph, for Graphviz"}}};
