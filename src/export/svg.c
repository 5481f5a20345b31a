/* A figure for a paper: the graph of one sample, or the heatmap of many. */
#include "base/memory.h"
#include "export/svg_caption.h"
#include "export/svg_graph.h"
#include "export/svg_heatmap.h"

#define NARROWEST 480.0
#define BETWEEN_PARTS 14.0

static struct svg_sheet begin_figure(double width, const char *title, const char *subtitle)
{
    struct svg_sheet sheet = {.width = fmax(width, NARROWEST)};
    sheet_add_paragraph(&sheet, 17, "font-weight=\"bold\"", title);
    sheet_add_paragraph(&sheet, 13, "", subtitle);
    sheet.top += BETWEEN_PARTS;
    return sheet;
}

static void end_figure(struct export *export, struct svg_sheet *sheet, const char *title,
                       int method)
{
    struct strings caption = {0};
    struct text file = {0};
    caption_write(export, method, &caption);
    sheet->top += BETWEEN_PARTS / 2;
    for (int i = 0; i < caption.count; i++)
        sheet_add_paragraph(sheet, SMALL_TYPE, "fill=\"#444444\"", caption.items[i]);
    text_add(&file, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    sheet_finish(sheet, title, &file);
    fputs(file.data, export->stream);
    text_free(&file);
    strings_free(&caption);
}

/* By node and by edge: what the last step to change anything did. NULL for a result. */
struct emphasis {
    bool *changed, *used;
};

static struct emphasis emphasize(const struct graph *graph, const struct stage_of_run *stage)
{
    if (!stage || stage->at_end)
        return (struct emphasis){0};
    struct emphasis emphasis = {NEW(bool, graph->node_count), NEW(bool, graph->edge_count)};
    for (int i = stage->position - 1; i >= 0; i--) {
        const struct event *event = &stage->trace->events[i];
        const struct event *last = &stage->trace->events[stage->position - 1];
        if (event->round != last->round || event->phase != last->phase)
            break;
        emphasis.changed[event->node] = true;
        mark_edges_used(graph, event, emphasis.used);
    }
    return emphasis;
}

/* By the edges of the part that is drawn. */
static bool *edges_used_in(const struct export *export, const struct graph *part,
                           const struct graph *whole, const bool *used)
{
    bool *used_here = NEW(bool, part->edge_count);
    for (int i = 0; i < part->edge_count; i++)
        used_here[i] = used[graph_edge(whole, export_node(export, part->edges[i].source),
                                       export_node(export, part->edges[i].target)) -
                            whole->edges];
    return used_here;
}

static void add_graph(struct svg_sheet *sheet, const struct export *export,
                      const struct graph *whole, const struct drawing *drawing,
                      const struct look *looks, const struct looks_used *used)
{
    int nodes = drawing->graph->node_count;
    struct emphasis emphasis = emphasize(whole, export->request->stage);
    bool *used_edges =
        emphasis.used ? edges_used_in(export, drawing->graph, whole, emphasis.used) : NULL;
    sheet_open_group(sheet, round((sheet->width - drawing->width) / 2), round(sheet->top));
    for (int node = 0; emphasis.changed && node < nodes; node++)
        if (emphasis.changed[export_node(export, node)])
            svg_add_halo(sheet, &drawing->boxes[node]);
    svg_add_edges(sheet, drawing, used_edges);
    for (int node = 0; node < nodes; node++)
        svg_add_node(sheet, &drawing->boxes[node],
                     export->study->model->nodes[export_node(export, node)].name,
                     looks[export_node(export, node)]);
    sheet_close_group(sheet);
    sheet->top += drawing->height + BETWEEN_PARTS;
    svg_add_graph_legend(sheet, drawing, used, emphasis.changed != NULL);
    if (drawing->arrangement == ARRANGED_IN_ROWS)
        sheet_add_paragraph(sheet, SMALL_TYPE, "", "Nodes in name order: " EDGES_LEFT_OUT ".");
    if (nodes < whole->node_count) {
        char *text = string_format("%d of the %d nodes, and the edges among them. The values come "
                                   "from the whole model.",
                                   nodes, whole->node_count);
        sheet_add_paragraph(sheet, SMALL_TYPE, "", text);
        free(text);
    }
    free(used_edges);
    free(emphasis.changed);
    free(emphasis.used);
}

static bool write_graph(struct export *export)
{
    const struct study *study = export->study;
    const struct stage_of_run *stage = export->request->stage;
    struct solution solution = {0};
    struct look *looks = looks_of_result(study, export->request->samples[0], &solution);
    if (stage) {
        free(looks);
        looks = looks_at(&solution, stage);
    }
    struct looks_used used = {0};
    for (int i = 0; i < export_node_count(export); i++)
        looks_used_add(&used, looks[export_node(export, i)]);

    const int *nodes = export->request->nodes;
    struct graph *part =
        nodes ? graph_part(solution.graph, nodes, export_node_count(export)) : NULL;
    struct drawing drawing;
    bool ok = svg_lay_out(export, part ? part : solution.graph, used.chances, &drawing);
    if (ok) {
        const char *step = stage ? export->request->stage_title : NULL;
        char *title = string_format("%s%s%s", study_sample_name(study, solution.sample),
                                    step ? ": " : "", step ? step : "");
        struct svg_sheet sheet = begin_figure(drawing.width, title, caption_model(study));
        add_graph(&sheet, export, solution.graph, &drawing, looks, &used);
        bool is_of_paper = stage && !stage->at_end && !stage->trace->is_of_sweeps;
        end_figure(export, &sheet, title, is_of_paper ? METHOD_PROPAGATE : solution.method);
        free(title);
    }
    drawing_free(&drawing);
    graph_free(part);
    free(looks);
    solution_free(&solution);
    return ok;
}

static bool write_heatmap(struct export *export)
{
    const struct study *study = export->study;
    struct tiling tiling;
    bool ok = tiling_create(export, &tiling);
    if (ok) {
        const char *title = caption_model(study);
        struct text subtitle = {0};
        text_addf(&subtitle, "%d node%s in %d samples, ordered by likeness", tiling.rows,
                  plural(tiling.rows), export->request->sample_count);
        if (tiling.pooled > 1)
            text_addf(&subtitle, "; a column is the mean of %d samples", tiling.pooled);
        struct svg_sheet sheet =
            begin_figure(svg_heatmap_width(study, &tiling), title, subtitle.data);
        svg_add_heatmap(&sheet, export, &tiling);
        end_figure(export, &sheet, title, study->session.settings.method);
        text_free(&subtitle);
    }
    tiling_free(&tiling);
    return ok;
}

static bool write_figure(struct export *export)
{
    return export->request->sample_count == 1 ? write_graph(export) : write_heatmap(export);
}

const struct writer svg_writer = {
    .name = "svg",
    .finish = write_figure,
    .takes_nodes = true,
    .offers = {{'g', OF_SAMPLE, "graph.svg", "a picture of the graph, at the step shown"},
               {'a', OF_NEIGHBOURHOOD, "around.svg", "the same, around the selected node"},
               {'H', OF_COHORT, "heatmap.svg", "a heatmap of every sample"}}};
