/* A short table with a line for each node, such as a map or a file of pins. It is held whole, so
 * that its columns can be told by what they hold as well as by their headings. */
#ifndef BINSTEP_DATA_GENES_NODE_LIST_H
#define BINSTEP_DATA_GENES_NODE_LIST_H

#include "base/bounds.h"
#include "data/tables/side_table.h"
#include "model/model.h"

#define JUDGED_COLUMNS 16
#define JUDGED_LINES 1000

enum list_column {
    LIST_UNKNOWN,
    LIST_UNHEADED,
    LIST_NODE,
    LIST_GENES,
    LIST_VALUE,
    LIST_NOTE,
    LIST_SAMPLE
};

struct listed_line {
    char *text;
    long number;
};

struct node_list {
    struct side_table table;
    const struct model *model;
    struct error *error;
    struct listed_line *lines; /* below any header, without empty ones and comments */
    int count, capacity;
    long long bytes;

    char separator;            /* the header's; 0 without one */
    enum list_column *columns; /* by their headings */
    int width;
    int node_column;

    struct cells cells; /* of the line last split */
    struct text copy;
    struct index folded; /* the nodes' names and ids */
};

/* Call node_list_free() even after a failure. */
bool node_list_read(struct node_list *list, const char *path, const struct model *model,
                    struct strings *warnings, struct error *error);
void node_list_free(struct node_list *list);

/* Fills `cells` from one of the lines, and returns the separator. */
char node_list_split(struct node_list *list, const char *text);
/* As model_find(), in constant time and without the advice. */
int node_list_find(const struct node_list *list, const char *name);
/* The first column with such a heading, the nodes' apart; or -1. */
int node_list_column(const struct node_list *list, enum list_column kind);

#endif
