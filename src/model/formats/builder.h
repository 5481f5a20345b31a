/* What the readers share: collecting nodes, rules and declared signs into a model. */
#ifndef BINSTEP_MODEL_FORMATS_BUILDER_H
#define BINSTEP_MODEL_FORMATS_BUILDER_H

#include "base/input.h"
#include "model/meaning.h"
#include "model/model.h"

struct builder {
    struct model *model;
    struct input *input;
    struct edge_list declared;
    struct error *error;
};

/* Fails with the model's path and this line. */
#define builder_failure(builder, line, ...)                                                        \
    failure_at((builder)->error, (builder)->model->path, line, __VA_ARGS__)

/* The node with this id, which is added if it is new. Returns -1 past a limit. */
int builder_node(struct builder *builder, const char *id, long line);
/* Records a sign that the file states. It counts only where the target has no rule. */
bool builder_declare(struct builder *builder, int source, int target, enum sign sign, long line);
/* Fails if the rules so far have too many gates. */
bool builder_check_gates(struct builder *builder, long gates, long line);
/* For a last line without a line end whose last word made a new node: fails if that word looks
 * like the stump of another node's name. */
bool builder_check_last_name(struct builder *builder, int node, long line);
/* Chooses display names, derives the signs and builds the graph. */
bool builder_finish(struct builder *builder);

#endif
