#include "base/progress.h"

#include <stddef.h>
#include <time.h>

#define QUIET_SECONDS 0.5
#define REDRAW_SECONDS 0.1

double clock_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

bool progress_report(struct progress *progress, const char *task, double fraction)
{
    if (!progress || !progress->show)
        return true;
    double now = clock_seconds();
    if (progress->next_showing == 0)
        progress->next_showing = now + QUIET_SECONDS;
    if (now < progress->next_showing)
        return true;
    progress->next_showing = now + REDRAW_SECONDS;
    progress->showing = true;
    return progress->show(progress->context, task, fraction < 1 ? fraction : 1);
}

void progress_clear(struct progress *progress)
{
    if (!progress)
        return;
    if (progress->showing)
        progress->show(progress->context, NULL, 1);
    progress->showing = false;
    progress->next_showing = 0;
}
