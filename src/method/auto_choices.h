/* The rule behind --auto. binstep-method(7) says what each choice rests on. */
#ifndef BINSTEP_METHOD_AUTO_CHOICES_H
#define BINSTEP_METHOD_AUTO_CHOICES_H

#include "data/cohort.h"

/* A reason is a short phrase in static memory. It is NULL where the user fixed the value, and
 * where a remedy is simply not called for. */
struct auto_choice {
    int value;
    bool is_fixed;
    const char *reason;
};

struct auto_choices {
    struct auto_choice depth, log, switched, calibrate; /* 0 or 1 */
    struct auto_choice pool;                            /* cells */
    struct auto_choice scale;                           /* an enum scale */
    struct auto_choice method;                          /* an enum method_id */
};

/* Fills each choice that is not fixed, to suit the data and the fixed ones. `baseline` may be NULL.
 * `cpm` says that the values will be counts per million. */
void choose_automatically(const struct expression *expression, const struct expression *baseline,
                          const struct model *model, bool cpm, struct auto_choices *choices);

#endif
