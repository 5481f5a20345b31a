#include "base/path.h"

#include <dirent.h>
#include <string.h>
#include <sys/stat.h>

#include "base/memory.h"

const char *path_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

char *path_stem(const char *path)
{
    const char *name = path_name(path);
    return xstrndup(name, *name ? 1 + strcspn(name + 1, ".") : 0);
}

char *path_folder(const char *path)
{
    size_t length = (size_t)(path_name(path) - path);
    return length ? xstrndup(path, MAX(length - 1, 1)) : xstrdup(".");
}

char *path_absolute(const char *path)
{
    char *folder = path_folder(path), *real = realpath(folder, NULL);
    char *absolute =
        !real ? xstrdup(path) : string_format("%s/%s", real[1] ? real : "", path_name(path));
    free(real);
    free(folder);
    return absolute;
}

char *path_relative(const char *path, const char *from)
{
    char *target = path_absolute(path), *base = path_absolute(from);
    size_t shared = 0;
    for (size_t i = 0; target[i] && target[i] == base[i]; i++)
        if (target[i] == '/')
            shared = i + 1;
    struct text relative = {0};
    for (const char *at = base + shared; shared && *at; at++)
        if (*at == '/')
            text_add(&relative, "../");
    text_add(&relative, target + shared);
    free(target);
    free(base);
    return text_take(&relative);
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
