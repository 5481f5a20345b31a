/* What the readers share: collecting nodes, rules and declared signs into a model. */
#ifndef BINSTEP_MODEL_FORMATS_BUILDER_H
#define BINSTEP_MODEL_FORMATS_BUILDER_H

#include "base/input.h"
#include "model/formula.h"
#include "model/meaning.h"
#include "model/model.h"

#define UNSTATED (-1) /* a level that the file leaves out */

struct model_builder {
    struct model *model;
    struct input *input;
    struct progress *progress;
    struct edge_list declared;
    long gate_count; /* in the rules so far */
    struct error *error;
};

/* Fails with the model's path and this line. */
#define builder_failure(builder, line, ...)                                                        \
    failure_at((builder)->error, (builder)->model->path, line, __VA_ARGS__)

/* The node with this id, which is added if it is new. Returns -1 past a limit. */
int builder_node(struct model_builder *builder, const char *id, long line);
/* Removes the marked nodes and their edges, from a model that has no rules yet. */
void builder_drop_nodes(struct model_builder *builder, const bool *dropped);

/* A node keeps its first place. NAN is none. */
void builder_place(struct model_builder *builder, int node, double x, double y);
/* The number in `text`, which may be NULL, or NAN. */
double coordinate(const char *text);

/* Records a sign that the file states. It counts only where the target has no rule. */
bool builder_declare(struct model_builder *builder, int source, int target, enum sign sign,
                     long line);
/* The same, adding the nodes that are new. */
bool builder_declare_by_id(struct model_builder *builder, const char *source, const char *target,
                           enum sign sign, long line);
/* Fails, for a file past the limit on edges. */
bool builder_refuse_edges(struct model_builder *builder, long line);

/* Gives the node a rule that is always 0. The formula for it lacks only a dialect and a look-up. */
struct formula builder_start_rule(struct model_builder *builder, int node, long line);
/* Fails if, with these, the rules have too many gates. */
bool builder_count_gates(struct model_builder *builder, long added, long line);

/* For a last line without a line end whose last word made a new node: warns if that word is the
 * start of another node's name. */
void builder_warn_if_cut_off(struct model_builder *builder, int node, long line);
/* Warns if a node past the first `defined_count` differs from one of them only in letter case. */
void builder_warn_of_case_slips(struct model_builder *builder, int defined_count);

/* Chooses display names, derives the signs and builds the graph. */
bool builder_finish(struct model_builder *builder);

#endif
