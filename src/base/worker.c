#include "base/worker.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/progress.h"

/* The processes at work, for a signal handler. One past these still ends by its own alarm. */
static volatile pid_t running[8];

static void swap_running(pid_t old, pid_t new)
{
    for (int i = 0; i < COUNT_OF(running); i++)
        if (running[i] == old) {
            running[i] = new;
            return;
        }
}

void worker_kill_all(void)
{
    for (int i = 0; i < COUNT_OF(running); i++)
        if (running[i])
            kill(running[i], SIGKILL);
}

/* The child must not touch the terminal, hold the parent's locks, or outlive it for long. */
static void detach(int pipe_end, double seconds)
{
    int nowhere = open("/dev/null", O_RDWR);
    for (int descriptor = 0; descriptor < 256; descriptor++)
        if (descriptor <= STDERR_FILENO && descriptor != pipe_end)
            dup2(nowhere, descriptor);
        else if (descriptor != pipe_end)
            close(descriptor);
    static const int defaults[] = {SIGINT,  SIGTERM, SIGHUP,   SIGQUIT, SIGPIPE,
                                   SIGALRM, SIGTSTP, SIGWINCH, SIGABRT, SIGSEGV};
    for (int i = 0; i < COUNT_OF(defaults); i++)
        signal(defaults[i], SIG_DFL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    alarm((unsigned)MIN(seconds, 1e8) + 2);
}

bool worker_start(struct worker *worker, double seconds, size_t message_size,
                  void (*work)(struct worker *worker, void *context), void *context,
                  struct error *error)
{
    int ends[2];
    *worker = (struct worker){.deadline = clock_seconds() + seconds, .size = message_size};
    if (pipe(ends) != 0)
        return failure(error, "cannot make a pipe: %s; close other programs", strerror(errno));
    pid_t process = fork();
    if (process == 0) {
        worker->pipe = ends[1];
        detach(ends[1], seconds);
        work(worker, context);
        _exit(EXIT_SUCCESS);
    }
    int cause = errno;
    close(ends[1]);
    if (process < 0) {
        close(ends[0]);
        return failure(error, "cannot start a process: %s; close other programs", strerror(cause));
    }
    worker->process = process;
    swap_running(0, process);
    worker->pipe = ends[0];
    worker->message = NEW(char, message_size);
    return true;
}

void worker_send(struct worker *worker, const void *message)
{
    for (size_t sent = 0; sent < worker->size;) {
        ssize_t count = write(worker->pipe, (const char *)message + sent, worker->size - sent);
        if (count < 0 && errno != EINTR)
            _exit(EXIT_FAILURE);
        sent += (size_t)MAX(count, 0);
    }
}

/* Waits for a process that is ending, and notes why it did. */
static void reap(struct worker *worker)
{
    int status = 0;
    swap_running(worker->process, 0);
    while (waitpid(worker->process, &status, 0) < 0 && errno == EINTR)
        continue;
    if (WIFEXITED(status) && WEXITSTATUS(status) == EXIT_SUCCESS)
        worker->end = WORKER_FINISHED;
    else
        worker->end = clock_seconds() >= worker->deadline ? WORKER_TIMED_OUT : WORKER_DIED;
    close(worker->pipe);
    free(worker->message);
    worker->message = NULL;
    worker->process = 0;
}

bool worker_receive(struct worker *worker, double seconds, void *message)
{
    double until = fmin(clock_seconds() + seconds, worker->deadline);
    while (worker->process) {
        double now = clock_seconds();
        if (now >= worker->deadline) /* What it has already sent is still read. */
            kill(worker->process, SIGKILL);
        struct pollfd wanted = {worker->pipe, POLLIN, 0};
        int milliseconds = (int)ceil(CLAMP(until - now, 0, 1) * 1000);
        if (poll(&wanted, 1, now >= worker->deadline ? 100 : milliseconds) <= 0) {
            if (clock_seconds() >= until && until < worker->deadline)
                break;
            continue;
        }
        ssize_t count =
            read(worker->pipe, worker->message + worker->received, worker->size - worker->received);
        if (count < 0 && errno == EINTR)
            continue;
        if (count <= 0) {
            reap(worker);
        } else if ((worker->received += (size_t)count) == worker->size) {
            memcpy(message, worker->message, worker->size);
            worker->received = 0;
            return true;
        }
    }
    return false;
}

void worker_stop(struct worker *worker)
{
    if (!worker->process)
        return;
    kill(worker->process, SIGKILL);
    reap(worker);
    worker->end = WORKER_STOPPED;
}
