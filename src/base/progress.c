#include "base/progress.h"

#include <stddef.h>
#include <time.h>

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
    if (progress->cancelled)
        return false;
    double now = clock_seconds();
    if (progress->next_showing == 0)
        progress->next_showing = now + progress->quiet;
    if (now < progress->next_showing)
        return true;
    progress->next_showing = now + progress->pause;
    progress->showing = true;
    progress->cancelled = !progress->show(progress->context, task, fraction < 1 ? fraction : 1);
    return !progress->cancelled;
}

void progress_clear(struct progress *progress)
{
    if (!progress)
        return;
    if (progress->showing)
        progress->show(progress->context, NULL, 1);
    progress->showing = progress->cancelled = false;
    progress->next_showing = 0;
}
