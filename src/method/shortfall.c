#include "method/solver.h"

const char *solver_shortfall(enum worker_end end, bool is_complete)
{
    switch (end) {
    case WORKER_TIMED_OUT:
        return "time ran out; raise --deadline";
    case WORKER_DIED:
        return "the solver died, perhaps for want of memory";
    case WORKER_STOPPED:
        return "it was stopped";
    default:
        return is_complete ? NULL : "the solver failed";
    }
}
