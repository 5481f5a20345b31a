/* Divisive clustering: each group is split by two-means, and its halves are turned to face their
 * neighbours. That needs no table of distances, which 10,000 samples would make too large. */
#include "draw/picture/seriation.h"

#include <string.h>

#include "base/memory.h"

#define MOST_REFINEMENTS 6
#define CELLS_BETWEEN_REPORTS 500000

/* The lines at places `first` up to `end`. */
struct group {
    int first, end;
};

/* A line is a row or a column. */
struct ordering {
    const float *cells; /* line by line */
    int count, length;
    int *order;
    bool *is_far;      /* by place: in the second half of the group being split */
    int *spare;        /* as long as `order` */
    float *centres[2]; /* of the two halves */

    struct progress *progress;
    double fraction;
    long unreported;
    bool cancelled;
};

static const float *line_at(const struct ordering *ordering, int place)
{
    return ordering->cells + (ptrdiff_t)ordering->order[place] * ordering->length;
}

static float distance(struct ordering *ordering, const float *a, const float *b)
{
    float sum = 0;
    for (int i = 0; i < ordering->length; i++)
        sum += (a[i] - b[i]) * (a[i] - b[i]);
    ordering->unreported += ordering->length;
    if (ordering->unreported > CELLS_BETWEEN_REPORTS) {
        ordering->unreported = 0;
        ordering->cancelled |=
            !progress_report(ordering->progress, "ordering by likeness", ordering->fraction);
    }
    return sum;
}

/* Returns how many lines that half has. */
static int find_centre(struct ordering *ordering, struct group group, bool far)
{
    float *centre = ordering->centres[far];
    int count = 0;
    memset(centre, 0, (size_t)ordering->length * sizeof *centre);
    for (int place = group.first; place < group.end; place++) {
        if (ordering->is_far[place] != far)
            continue;
        const float *line = line_at(ordering, place);
        for (int i = 0; i < ordering->length; i++)
            centre[i] += line[i];
        count++;
    }
    for (int i = 0; count > 0 && i < ordering->length; i++)
        centre[i] /= (float)count;
    return count;
}

/* The line farthest from the group's centre, and its mirror image, so that the first cut runs
 * through the centre and does not merely peel off that line. */
static void seed_centres(struct ordering *ordering, struct group group)
{
    memset(ordering->is_far + group.first, 0, (size_t)(group.end - group.first) * sizeof(bool));
    find_centre(ordering, group, false);
    const float *farthest = line_at(ordering, group.first);
    float most = 0;
    for (int place = group.first; place < group.end; place++) {
        float away = distance(ordering, line_at(ordering, place), ordering->centres[0]);
        if (away > most) {
            most = away;
            farthest = line_at(ordering, place);
        }
    }
    for (int i = 0; i < ordering->length; i++) {
        ordering->centres[1][i] = farthest[i];
        ordering->centres[0][i] = 2 * ordering->centres[0][i] - farthest[i];
    }
}

/* Fills is_far. False if the lines are all alike. */
static bool halve(struct ordering *ordering, struct group group)
{
    seed_centres(ordering, group);
    bool moved = true;
    for (int pass = 0; moved && pass < MOST_REFINEMENTS; pass++) {
        moved = false;
        for (int place = group.first; place < group.end && !ordering->cancelled; place++) {
            const float *line = line_at(ordering, place);
            bool far = distance(ordering, line, ordering->centres[1]) <
                       distance(ordering, line, ordering->centres[0]);
            moved |= far != ordering->is_far[place];
            ordering->is_far[place] = far;
        }
        if (!find_centre(ordering, group, false) || !find_centre(ordering, group, true))
            return false;
    }
    return true;
}

/* How much farther a half is from the line before the group than from the one after it. With no
 * neighbour, the half with more nodes on comes first. */
static float pull_to_end(struct ordering *ordering, struct group group, const float *centre)
{
    float pull = 0;
    if (group.first > 0)
        pull += distance(ordering, centre, line_at(ordering, group.first - 1));
    if (group.end < ordering->count)
        pull -= distance(ordering, centre, line_at(ordering, group.end));
    for (int i = 0; group.end - group.first == ordering->count && i < ordering->length; i++)
        pull -= centre[i];
    return pull;
}

/* Moves the halves apart, and returns where the second begins. */
static int separate(struct ordering *ordering, struct group group)
{
    bool far_leads = pull_to_end(ordering, group, ordering->centres[1]) <
                     pull_to_end(ordering, group, ordering->centres[0]);
    int middle = group.first, trailing = 0;
    for (int place = group.first; place < group.end; place++)
        if (ordering->is_far[place] == far_leads)
            ordering->order[middle++] = ordering->order[place];
        else
            ordering->spare[trailing++] = ordering->order[place];
    memcpy(ordering->order + middle, ordering->spare, (size_t)trailing * sizeof(int));
    return middle;
}

/* Takes up the half of the indicator from `start` on. */
static bool order_lines(const float *cells, int count, int length, int *order,
                        struct progress *progress, double start)
{
    struct ordering ordering = {cells, count, length, order, .progress = progress};
    ordering.is_far = NEW(bool, count);
    ordering.spare = NEW(int, count);
    ordering.centres[0] = NEW(float, length);
    ordering.centres[1] = NEW(float, length);
    struct group *waiting = NEW(struct group, count + 1);
    int waiting_count = 0;
    waiting[waiting_count++] = (struct group){0, count};
    while (waiting_count > 0 && !ordering.cancelled) {
        struct group group = waiting[--waiting_count];
        ordering.fraction = start + 0.5 * group.first / MAX(count, 1);
        if (group.end - group.first < 2 || !halve(&ordering, group))
            continue;
        int middle = separate(&ordering, group);
        waiting[waiting_count++] = (struct group){middle, group.end};
        waiting[waiting_count++] = (struct group){group.first, middle};
    }
    free(waiting);
    free(ordering.is_far);
    free(ordering.spare);
    free(ordering.centres[0]);
    free(ordering.centres[1]);
    return !ordering.cancelled;
}

bool order_by_likeness(const float *cells, int rows, int columns, int *row_order, int *column_order,
                       struct progress *progress)
{
    for (int row = 0; row < rows; row++)
        row_order[row] = row;
    for (int column = 0; column < columns; column++)
        column_order[column] = column;
    if (!order_lines(cells, rows, columns, row_order, progress, 0))
        return false;

    float *turned = NEW(float, (size_t)rows *(size_t)columns);
    bool ok = true;
    for (ptrdiff_t row = 0; ok && row < rows; row++) {
        for (ptrdiff_t column = 0; column < columns; column++)
            turned[column * rows + row] = cells[row * columns + column];
        ok = progress_report(progress, "ordering by likeness", 0.5);
    }
    ok = ok && order_lines(turned, columns, rows, column_order, progress, 0.5);
    free(turned);
    return ok;
}
