#include "base/output.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/index.h"
#include "base/memory.h"
#include "base/path.h"
#include "base/text.h"

/* The temporary files in progress, for a signal handler. No command has more than two. */
static const char *volatile unfinished[2];

static void swap_unfinished(const char *old, const char *new)
{
    for (int i = 0; i < COUNT_OF(unfinished); i++)
        if (unfinished[i] == old) {
            unfinished[i] = new;
            return;
        }
}

void output_abandon_all(void)
{
    for (int i = 0; i < COUNT_OF(unfinished); i++)
        if (unfinished[i])
            unlink(unfinished[i]);
}

/* By name and not by inode, since an editor gives a file a new one at each save. */
static struct strings protected_paths;
static struct index protected_index;

void output_protect(const char *path)
{
    if (!path || strcmp(path, "-") == 0 || index_first(&protected_index, path))
        return;
    index_add(&protected_index, path, 0);
    strings_add(&protected_paths, path);
}

bool output_may_replace(const char *path, struct error *error)
{
    int count = path && path_is_file(path) ? protected_paths.count : 0;
    for (int i = 0; i < count; i++)
        if (path_same_file(path, protected_paths.items[i]))
            return failure_at(error, path, 0, "is one of the inputs; choose another name");
    return true;
}

static bool cannot_write(const char *path, int cause, struct error *error)
{
    const char *remedy = cause == ENOSPC || cause == EDQUOT || cause == EFBIG
                             ? "free some space or write elsewhere"
                             : "choose a place where you may write";
    return failure_at(error, path ? path : "standard output", 0, "cannot write: %s; %s",
                      strerror(cause), remedy);
}

static void release(struct output *output, bool renamed)
{
    if (output->temporary && !renamed)
        unlink(output->temporary);
    swap_unfinished(output->temporary, NULL);
    free(output->temporary);
    free(output->path);
    *output = (struct output){0};
}

static mode_t permitted(mode_t mode)
{
    mode_t mask = umask(0);
    umask(mask);
    return mode & ~mask;
}

/* Some file systems have no modes or groups; the data matter more. Where the old group cannot be
 * kept, the user's own must not gain its rights. */
static void take_permissions(int descriptor, const struct stat *replaced)
{
    mode_t mode = replaced ? replaced->st_mode & 0777 : permitted(0666);
    if (replaced && fchown(descriptor, (uid_t)-1, replaced->st_gid) != 0)
        mode &= ~(mode_t)S_IRWXG | (mode & S_IRWXO) << 3;
    fchmod(descriptor, mode);
}

static FILE *open_beside(struct output *output, const struct stat *replaced)
{
    char *name = string_format("%s.XXXXXX", output->path);
    int descriptor = mkstemp(name);
    if (descriptor < 0) {
        free(name);
        return NULL;
    }
    output->temporary = name;
    swap_unfinished(NULL, name);
    take_permissions(descriptor, replaced);
    FILE *stream = fdopen(descriptor, "w");
    if (!stream)
        close(descriptor);
    return stream;
}

bool output_open(struct output *output, const char *path, struct error *error)
{
    return output_may_replace(path, error) && output_open_in_place(output, path, error);
}

bool output_open_in_place(struct output *output, const char *path, struct error *error)
{
    *output = (struct output){.stream = stdout};
    if (!path || strcmp(path, "-") == 0)
        return true;

    struct stat status;
    bool exists = stat(path, &status) == 0;
    if (exists && access(path, W_OK) != 0)
        return cannot_write(path, errno, error);
    /* Resolving a link replaces the file behind it, not the link. */
    char *resolved = exists && S_ISREG(status.st_mode) ? realpath(path, NULL) : NULL;
    output->path = resolved ? resolved : xstrdup(path);
    if (exists && !S_ISREG(status.st_mode))
        output->stream = fopen(path, "w");
    else
        output->stream = open_beside(output, exists ? &status : NULL);
    if (output->stream)
        return true;
    int cause = errno;
    release(output, false);
    return cannot_write(path, cause, error);
}

/* Closes the stream. Returns 0 if all that was written has arrived, else an errno value. */
static int finish(struct output *output)
{
    int cause = 0;
    if (fflush(output->stream) != 0 || ferror(output->stream) ||
        (output->temporary && !output->hurried && fsync(fileno(output->stream)) != 0))
        cause = errno ? errno : EIO;
    if (output->stream != stdout && fclose(output->stream) != 0 && !cause)
        cause = errno;
    return cause;
}

bool output_close(struct output *output, bool keep, struct error *error)
{
    int cause = finish(output);
    if (keep && !cause && output->temporary && rename(output->temporary, output->path) != 0)
        cause = errno;
    bool kept = keep && (!cause || cannot_write(output->path, cause, error));
    release(output, kept);
    return kept;
}

bool output_folder_is_free(const char *path, struct error *error)
{
    if (!path || strcmp(path, "-") == 0)
        return failure(error, "this format is a folder of files; name one with -o");
    struct strings names = {0};
    bool is_free = !path_exists(path) || (path_list(path, &names) && names.count == 0);
    strings_free(&names);
    return is_free ||
           failure_at(error, path, 0,
                      "exists, and is not an empty folder; remove it or choose another name");
}

bool output_folder_open(struct output_folder *folder, const char *path, struct error *error)
{
    if (!output_folder_is_free(path, error))
        return false;
    char *resolved = realpath(path, NULL);
    *folder = (struct output_folder){.path = resolved ? resolved : path_absolute(path)};
    folder->temporary = string_format("%s.XXXXXX", folder->path);
    sigset_t ending;
    sigemptyset(&ending);
    sigaddset(&ending, SIGINT);
    sigaddset(&ending, SIGTERM);
    sigaddset(&ending, SIGHUP);
    pthread_sigmask(SIG_BLOCK, &ending, &folder->usual_signals);
    if (!mkdtemp(folder->temporary)) {
        folder->cause = errno;
        return output_folder_close(folder, true, error);
    }
    chmod(folder->temporary, permitted(0777));
    return true;
}

static void end_file(struct output_folder *folder)
{
    int cause = folder->stream ? finish(&(struct output){.stream = folder->stream}) : 0;
    folder->cause = folder->cause ? folder->cause : cause;
    folder->stream = NULL;
}

FILE *output_folder_add(struct output_folder *folder, const char *name)
{
    end_file(folder);
    if (folder->cause)
        return NULL;
    strings_addf(&folder->files, "%s/%s", folder->temporary, name);
    folder->stream = fopen(folder->files.items[folder->files.count - 1], "wx");
    folder->cause = folder->stream ? 0 : errno;
    return folder->stream;
}

bool output_folder_close(struct output_folder *folder, bool keep, struct error *error)
{
    end_file(folder);
    if (keep && !folder->cause && rename(folder->temporary, folder->path) != 0)
        folder->cause = errno;
    bool kept = keep && (!folder->cause || cannot_write(folder->path, folder->cause, error));
    for (int i = 0; !kept && i < folder->files.count; i++)
        unlink(folder->files.items[i]);
    if (!kept)
        rmdir(folder->temporary);
    pthread_sigmask(SIG_SETMASK, &folder->usual_signals, NULL);
    strings_free(&folder->files);
    free(folder->temporary);
    free(folder->path);
    return kept;
}

static bool starts_formula(const char *name)
{
    return *name && strchr("=+-@", *name);
}

void write_cell(FILE *stream, const char *name, char separator)
{
    bool quoted = strchr(name, separator) || strchr(name, '"');
    if (quoted)
        fputc('"', stream);
    if (starts_formula(name))
        fputc('\'', stream);
    for (; *name; name++) {
        if (*name == '"')
            fputc('"', stream);
        fputc(*name, stream);
    }
    if (quoted)
        fputc('"', stream);
}

const char *cell_unguarded(const char *cell)
{
    return cell[0] == '\'' && starts_formula(cell + 1) ? cell + 1 : cell;
}
