/* A format that results are written in. Each is one file, and one row in writers.h. */
#ifndef BINSTEP_EXPORT_WRITER_H
#define BINSTEP_EXPORT_WRITER_H

#include <stdio.h>

#include "export/looks.h"
#include "session/groups.h"
#include "session/results.h"

struct export_request {
    int writer; /* an enum writer_id */
    const int *samples;
    int sample_count;
    const char *path;    /* NULL for standard output */
    const bool *margins; /* see struct evidence */
    const bool *outputs; /* by node: those that MaBoSS watches; NULL to choose them */
    const int *nodes;    /* for tables and figures; NULL for all */
    int node_count;
    const struct groups *groups;      /* for a heatmap; may be NULL */
    const struct stage_of_run *stage; /* for a picture of one sample; NULL for its result */
    const char *stage_title;
};

/* What a writer works with. */
struct export
{
    struct study *study;
    const struct export_request *request;
    FILE *stream;
    struct strings *notes; /* what the user should know of the result */
    struct progress *progress;
    struct error *error;
};

static inline int export_node_count(const struct export *export)
{
    return export->request->nodes ? export->request->node_count : export->study->model->node_count;
}

static inline int export_node(const struct export *export, int position)
{
    return export->request->nodes ? export->request->nodes[position] : position;
}

enum export_scope { OF_SAMPLE, OF_NEIGHBOURHOOD, OF_COHORT };

/* A line of the interface's list. */
struct export_option {
    char key;
    enum export_scope reach;
    const char *suffix, *description;
};

/* Any of the functions may be NULL. */
struct writer {
    const char *name;
    struct export_option offers[3];
    bool holds_one_sample;
    bool takes_nodes;      /* it can leave the others out */
    bool is_folder;        /* which finish() writes; there is no stream */
    bool reads_inputs;     /* again, so a change on disk matters */
    const char *companion; /* the writer whose file goes with this one's, or NULL */

    bool (*begin)(struct export *export);
    /* Unless the writer holds one sample, this runs in several threads and may take no notes. */
    bool (*write_sample)(struct export *export, const struct solution *solution);
    /* By now results_get() has every sample. */
    bool (*finish)(struct export *export);
};

#endif
