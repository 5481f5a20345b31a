#include "session/groups.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "session/results.h"

#define NAMED_HEADINGS 8

bool column_makes_groups(const struct clinical_column *column)
{
    return column->levels.count >= 2 && column->levels.count <= LIMIT_GROUPS;
}

void groups_free(struct groups *groups)
{
    free(groups->title);
    strings_free(&groups->names);
    free(groups->by_sample);
    *groups = (struct groups){0};
}

static bool refuse_column(const struct study *study, const char *heading, struct error *error)
{
    const struct clinical *clinical = study->measurements.clinical;
    struct strings headings = {0};
    struct text list = {0};
    for (int i = 0; i < clinical->count; i++)
        if (column_makes_groups(&clinical->columns[i]))
            strings_add(&headings, clinical->columns[i].heading);
    strings_join(&headings, NAMED_HEADINGS, &list);
    error_set(error, inputs_path(&study->session.inputs, INPUT_CLINICAL), 0,
              "has no column '%s' with 2 to %d different values; %s%s", heading, LIMIT_GROUPS,
              list.length ? "choose among " : "add one", text_string(&list));
    strings_free(&headings);
    text_free(&list);
    return false;
}

static int by_name(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

bool groups_by_column(struct groups *groups, const struct study *study, const char *heading,
                      struct error *error)
{
    if (!study->measurements.clinical)
        return failure(error, "there is no clinical table to group by; give --clinical FILE");
    const struct clinical_column *column = clinical_find(study->measurements.clinical, heading);
    if (!column || !column_makes_groups(column))
        return refuse_column(study, heading, error);
    groups_free(groups);
    groups->title = xstrdup(column->heading);
    for (int level = 0; level < column->levels.count; level++)
        strings_add(&groups->names, column->levels.entries[level].key);
    qsort(groups->names.items, (size_t)groups->names.count, sizeof(char *), by_name);
    groups->by_sample = NEW(int, study_sample_count(study));
    for (int sample = 0; sample < study_sample_count(study); sample++) {
        int group = strings_find(&groups->names, clinical_cell(column, sample));
        groups->by_sample[sample] = group;
        if (group != NO_GROUP)
            groups->sizes[group]++;
    }
    for (int group = 0; column->is_status && group < groups->names.count; group++) {
        char *value = groups->names.items[group]; /* A bare 0 or + would say nothing. */
        groups->names.items[group] = string_format("%s %s", column->heading, value);
        free(value);
    }
    return true;
}

void groups_by_hand(struct groups *groups, const bool *chosen, int sample_count)
{
    groups_free(groups);
    groups->title = xstrdup("choice");
    strings_add(&groups->names, "chosen");
    strings_add(&groups->names, "the others");
    groups->by_sample = NEW(int, sample_count);
    for (int sample = 0; sample < sample_count; sample++)
        groups->sizes[groups->by_sample[sample] = !chosen[sample]]++;
}

char group_letter(int group)
{
    return (char)(group == NO_GROUP ? ' ' : 'A' + group);
}

void groups_sort(const struct groups *groups, int *samples, int count)
{
    int *before = COPY(int, samples, count), placed = 0;
    for (int group = 0; groups->title && group <= groups->names.count; group++)
        for (int i = 0; i < count; i++)
            if (groups->by_sample[before[i]] == (group < groups->names.count ? group : NO_GROUP))
                samples[placed++] = before[i];
    free(before);
}

struct contrast groups_contrast(const struct groups *groups, const struct study *study, int node)
{
    struct contrast contrast = {.variance = 0};
    int counts[LIMIT_GROUPS] = {0}, total = 0;
    double sum = 0;
    for (int sample = 0; sample < study_sample_count(study); sample++) {
        const struct sample_result *result = results_get(study, sample);
        int group = groups->by_sample[sample];
        if (!result || group == NO_GROUP)
            continue;
        contrast.means[group] += result_chance(result, node);
        sum += result_chance(result, node);
        counts[group]++;
        total++;
    }
    for (int group = 0; group < groups->names.count; group++) {
        contrast.means[group] = counts[group] ? contrast.means[group] / counts[group] : NAN;
        if (counts[group])
            contrast.variance +=
                counts[group] * pow(contrast.means[group] - sum / total, 2) / total;
    }
    return contrast;
}

struct ranked_node {
    int node;
    double variance;
};

static int by_variance(const void *a, const void *b)
{
    const struct ranked_node *first = a, *second = b;
    int order = (first->variance < second->variance) - (first->variance > second->variance);
    return order ? order : first->node - second->node;
}

bool groups_rank_nodes(const struct groups *groups, const struct study *study, int *nodes,
                       int count, struct progress *progress)
{
    struct ranked_node *ranking = NEW(struct ranked_node, count);
    bool goes_on = true;
    for (int i = 0; goes_on && i < count; i++) {
        ranking[i] =
            (struct ranked_node){nodes[i], groups_contrast(groups, study, nodes[i]).variance};
        goes_on = progress_report(progress, "comparing groups", (double)i / count);
    }
    qsort(ranking, (size_t)count, sizeof *ranking, by_variance);
    for (int i = 0; goes_on && i < count; i++)
        nodes[i] = ranking[i].node;
    free(ranking);
    return goes_on;
}

void groups_describe_node(const struct groups *groups, const struct study *study, int node,
                          struct text *out)
{
    struct contrast contrast = groups_contrast(groups, study, node);
    const char *separator = "";
    text_addf(out, "%s (", study->model->nodes[node].name);
    for (int group = 0; group < groups->names.count; group++)
        if (!isnan(contrast.means[group])) {
            text_addf(out, "%s%c %.0f%%", separator, group_letter(group),
                      100 * contrast.means[group]);
            separator = ", ";
        }
    text_add(out, ")");
}
