#include "session/recovery.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/path.h"
#include "session/file.h"

#define SUFFIX ".recovery"

static const char *variable(const char *name)
{
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

char *state_folder(void)
{
    const char *state = variable("XDG_STATE_HOME"), *home = variable("HOME");
    return state  ? string_format("%s/binstep", state)
           : home ? string_format("%s/.local/state/binstep", home)
                  : NULL;
}

static struct strings folders(void)
{
    struct strings list = {0};
    const char *temporary = variable("TMPDIR");
    char *own = state_folder();
    if (own)
        strings_add(&list, own);
    free(own);
    strings_add(&list, temporary ? temporary : "/tmp");
    strings_add(&list, ".");
    return list;
}

static uint64_t hash_path(const char *path)
{
    char *absolute = path_absolute(path);
    uint64_t hash = hash_string(absolute);
    free(absolute);
    return hash;
}

void recovery_init(struct recovery *recovery, const struct session *session, const char *saved_as)
{
    struct text prefix = {0};
    text_addf(&prefix, "binstep-%016" PRIx64 "-",
              hash_path(inputs_path(&session->inputs, INPUT_MODEL)) * 31 +
                  hash_path(inputs_path(&session->inputs, INPUT_EXPRESSION)));
    if (saved_as)
        text_addf(&prefix, "%016" PRIx64 "-", hash_path(saved_as));
    *recovery = (struct recovery){text_take(&prefix), NULL, -1};
}

static void unlock(struct recovery *recovery)
{
    if (recovery->prefix && recovery->lock >= 0)
        close(recovery->lock);
    recovery->lock = -1;
}

/* Returns a descriptor that holds the lock, or -1 if the file is another's. NFS locks only a file
 * that is open for writing, and some file systems lock nothing: that shows no other instance. */
static int lock(const char *path, struct stat *status)
{
    int descriptor = open(path, O_RDWR | O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK);
    if (descriptor < 0 || (fstat(descriptor, status) == 0 && S_ISREG(status->st_mode) &&
                           status->st_uid == geteuid() &&
                           (flock(descriptor, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK)))
        return descriptor;
    close(descriptor);
    return -1;
}

static void consider(struct recovery *recovery, const char *path, time_t *newest)
{
    struct stat status;
    int descriptor = lock(path, &status);
    if (descriptor < 0)
        return;
    if (recovery->path && status.st_mtime < *newest) {
        close(descriptor);
        return;
    }
    unlock(recovery);
    recovery->lock = descriptor;
    replace_string(&recovery->path, path);
    *newest = status.st_mtime;
}

bool recovery_adopt(struct recovery *recovery)
{
    struct strings places = folders();
    time_t newest = 0;
    for (int i = 0; i < places.count; i++) {
        struct strings names = {0};
        path_list(places.items[i], &names);
        for (int j = 0; j < names.count; j++) {
            char *path = string_format("%s/%s", places.items[i], names.items[j]);
            if (starts_with(names.items[j], recovery->prefix) && ends_with(path, SUFFIX))
                consider(recovery, path, &newest);
            free(path);
        }
        strings_free(&names);
    }
    strings_free(&places);
    return recovery->path != NULL;
}

/* Patients' data are private even in a shared folder. */
static bool write_copy(struct recovery *recovery, const struct session *session, const char *path,
                       struct error *error)
{
    mode_t mask = umask(077);
    bool ok = session_write(session, path, true, error);
    umask(mask);
    if (!ok)
        return false;
    struct stat status;
    unlock(recovery);
    recovery->lock = lock(path, &status);
    if (recovery->path && strcmp(path, recovery->path) != 0)
        unlink(recovery->path);
    replace_string(&recovery->path, path);
    return true;
}

bool recovery_write(struct recovery *recovery, const struct session *session, struct error *error)
{
    if (recovery->path && write_copy(recovery, session, recovery->path, error))
        return true;
    struct strings places = folders();
    bool ok = false;
    for (int i = 0; i < places.count && !ok; i++) {
        char *path = string_format("%s/%s%lld-%ld" SUFFIX, places.items[i], recovery->prefix,
                                   (long long)time(NULL), (long)getpid());
        path_make_folders(places.items[i]);
        ok = !path_exists(path) ? write_copy(recovery, session, path, error)
                                : failure_at(error, path, 0, "is in the way; remove it");
        free(path);
    }
    strings_free(&places);
    return ok;
}

void recovery_discard(struct recovery *recovery)
{
    if (recovery->path)
        unlink(recovery->path);
    replace_string(&recovery->path, NULL);
    unlock(recovery);
}

void recovery_free(struct recovery *recovery)
{
    unlock(recovery);
    free(recovery->prefix);
    free(recovery->path);
    *recovery = (struct recovery){0};
}
