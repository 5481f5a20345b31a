/* Work in a child process, so that a deadline holds even where a library ignores its own. */
#ifndef BINSTEP_BASE_WORKER_H
#define BINSTEP_BASE_WORKER_H

#include <stddef.h>
#include <sys/types.h>

#include "base/error.h"

enum worker_end { WORKER_FINISHED, WORKER_TIMED_OUT, WORKER_DIED, WORKER_STOPPED };

struct worker {
    pid_t process;       /* 0 once it has ended */
    enum worker_end end; /* known once it has */
    int pipe;
    double deadline;
    size_t size, received; /* of one message */
    char *message;
};

/* Runs `work` on a copy of this process's memory. It reports with worker_send(). */
bool worker_start(struct worker *worker, double seconds, size_t message_size,
                  void (*work)(struct worker *worker, void *context), void *context,
                  struct error *error);
void worker_send(struct worker *worker, const void *message);

/* Waits up to `seconds` for the next message, and copies it out. False if none came; the worker
 * has then either ended or is still at work. */
bool worker_receive(struct worker *worker, double seconds, void *message);
/* Ends the work, if it has not ended, and frees all. */
void worker_stop(struct worker *worker);
/* Kills every worker of this process. Safe in a signal handler. */
void worker_kill_all(void);

#endif
