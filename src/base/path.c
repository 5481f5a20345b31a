#include "base/path.h"

#include <dirent.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/memory.h"

const char *path_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/* Such as "", "." and "..": the name of a folder that does not say what it is called. */
static bool is_nameless(const char *name)
{
    return !*name || strcmp(name, ".") == 0 || strcmp(name, "..") == 0;
}

char *path_title(const char *path)
{
    char *absolute = is_nameless(path_name(path)) ? path_absolute(path) : xstrdup(path);
    char *title = xstrdup(*path_name(absolute) ? path_name(absolute) : absolute);
    free(absolute);
    return title;
}

char *path_stem(const char *path)
{
    char *stem = path_title(path);
    if (*stem)
        stem[1 + strcspn(stem + 1, ".")] = '\0';
    return stem;
}

char *path_folder(const char *path)
{
    size_t length = (size_t)(path_name(path) - path);
    return length ? xstrndup(path, MAX(length - 1, 1)) : xstrdup(".");
}

static char *without_final_slashes(char *path)
{
    for (size_t length = strlen(path); length > 1 && path[length - 1] == '/'; length--)
        path[length - 1] = '\0';
    return path;
}

char *path_absolute(const char *path)
{
    char *bare = without_final_slashes(xstrdup(path));
    const char *name = path_name(bare);
    char *folder = is_nameless(name) ? xstrdup(bare) : path_folder(bare);
    char *real = realpath(folder, NULL);
    char *absolute;
    if (real && !is_nameless(name))
        absolute = string_format("%s/%s", real[1] ? real : "", name);
    else
        absolute = xstrdup(real ? real : bare);
    free(real);
    free(folder);
    free(bare);
    return absolute;
}

char *path_relative(const char *path, const char *from)
{
    /* With a slash, a folder that holds `from` is shared whole. */
    char *absolute = path_absolute(path), *target = string_format("%s/", absolute);
    char *base = path_absolute(from);
    size_t shared = 0;
    for (size_t i = 0; target[i] && target[i] == base[i]; i++)
        if (target[i] == '/')
            shared = i + 1;
    struct text relative = {0};
    for (const char *at = base + shared; shared && *at; at++)
        if (*at == '/')
            text_add(&relative, "../");
    text_add(&relative, target + shared);
    if (relative.length == 0)
        text_add(&relative, ".");
    free(absolute);
    free(target);
    free(base);
    return without_final_slashes(text_take(&relative));
}

char *path_resolve(const char *relative, const char *from)
{
    int folder_length = *relative == '/' ? 0 : (int)(path_name(from) - from);
    return string_format("%.*s%s", folder_length, from, relative);
}

bool path_exists(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0;
}

bool path_same_file(const char *a, const char *b)
{
    struct stat first, second;
    return a && b && stat(a, &first) == 0 && stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

bool path_is_file(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

bool path_is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool path_list(const char *folder, struct strings *names)
{
    struct dirent **entries;
    int count = scandir(folder, &entries, NULL, alphasort);
    for (int i = 0; i < count; i++) {
        if (entries[i]->d_name[0] != '.')
            strings_add(names, entries[i]->d_name);
        free(entries[i]);
    }
    if (count >= 0)
        free(entries);
    return count >= 0;
}

struct walk {
    size_t root_length;
    struct strings *files;
    int entries;
};

/* A folder on the way down. A link back to one is not followed. */
struct ancestor {
    struct stat status;
    const struct ancestor *parent;
};

static bool is_revisit(const struct ancestor *visit)
{
    for (const struct ancestor *above = visit->parent; above; above = above->parent)
        if (above->status.st_dev == visit->status.st_dev &&
            above->status.st_ino == visit->status.st_ino)
            return true;
    return false;
}

// NOLINTNEXTLINE(misc-no-recursion): the longest path that the system takes bounds the depth.
static bool walk_from(struct walk *walk, const char *path, const struct ancestor *parent)
{
    struct ancestor visit = {.parent = parent};
    if (stat(path, &visit.status) != 0)
        return true; /* a link to nothing */
    if (S_ISREG(visit.status.st_mode))
        strings_add(walk->files, path + walk->root_length + 1);
    if (!S_ISDIR(visit.status.st_mode) || is_revisit(&visit))
        return true;

    struct strings names = {0};
    bool ok = path_list(path, &names);
    walk->entries += names.count;
    for (int i = 0; ok && i < names.count; i++) {
        char *inner = string_format("%s/%s", path, names.items[i]);
        ok = walk->entries <= LIMIT_WALKED_ENTRIES && walk_from(walk, inner, &visit);
        free(inner);
    }
    strings_free(&names);
    return ok;
}

bool path_list_files(const char *folder, struct strings *files)
{
    struct walk walk = {strlen(folder), files, 0};
    return path_is_folder(folder) && walk_from(&walk, folder, NULL);
}

char *path_of_command(const char *command)
{
    if (strchr(command, '/'))
        return realpath(command, NULL);
    char *found = NULL;
    for (const char *folder = getenv("PATH"); folder && !found;) {
        int length = (int)strcspn(folder, ":");
        char *candidate = string_format("%.*s%s/%s", length, folder, length ? "" : ".", command);
        if (path_is_file(candidate) && access(candidate, X_OK) == 0)
            found = realpath(candidate, NULL);
        free(candidate);
        folder = folder[length] ? folder + length + 1 : NULL;
    }
    return found;
}

bool path_make_folders(const char *folder)
{
    char *copy = string_format("%s/", folder);
    for (char *slash = strchr(copy + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(copy, 0700);
        *slash = '/';
    }
    free(copy);
    return path_exists(folder);
}
