/* Telling which finished profiles a changed input has changed. */
#ifndef BINSTEP_SESSION_FINISHED_H
#define BINSTEP_SESSION_FINISHED_H

#include "session/study.h"

/* Before saving: notes in the session the profile of each sample that is marked done. If the work
 * is cancelled, those not yet known are left out. */
void finished_record(struct study *study, struct progress *progress);

/* How many nodes of a known result differ from the recorded profile, which is `position` among the
 * finished. `out`, unless NULL, gets the first few. */
int finished_differences(const struct study *study, int position, struct text *out);

/* After an input has changed: adds a count of the finished profiles that changed, then a line for
 * each. */
void finished_report(struct study *study, struct progress *progress, struct strings *notices);

#endif
