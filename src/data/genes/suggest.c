#include "data/genes/suggest.h"

#include <string.h>

#include "base/memory.h"
#include "base/similar.h"

/* A node such as "IL18/IL18R1_complex" names its genes in its parts. */
static void names_of(const char *name, struct strings *names)
{
    strings_add(names, name);
    char *copy = xstrdup(name);
    for (char *rest = strpbrk(name, "_/:, ") ? copy : NULL; rest && names->count < 8;) {
        const char *part = strsep(&rest, "_/:, ");
        if (strlen(part) >= 3)
            strings_add(names, part);
    }
    free(copy);
}

static int key_distance(const char *key, const struct strings *names, const struct strings *aliases)
{
    char symbol[64];
    snprintf(symbol, sizeof symbol, "%.*s", (int)strcspn(key, "| "), key);
    if (aliases && strings_find(aliases, symbol) >= 0)
        return 0;
    int least = NOT_SIMILAR;
    for (int i = 0; i < names->count; i++) {
        int distance = name_distance(names->items[i], symbol);
        least = MIN(least, distance);
    }
    return least;
}

int suggest_keys(const struct expression *expression, const struct model *model, int node,
                 int *keys, int most)
{
    struct strings names = {0};
    names_of(model->nodes[node].name, &names);
    int *distances = NEW(int, most), count = 0;
    for (int key = 0; key < expression->keys.count; key++) {
        int distance = key_distance(expression->keys.items[key], &names,
                                    expression->aliases ? &expression->aliases[node] : NULL);
        if (distance == NOT_SIMILAR || (count == most && distance >= distances[most - 1]))
            continue;
        int at = count < most ? count++ : most - 1;
        for (; at > 0 && distances[at - 1] > distance; at--) {
            distances[at] = distances[at - 1];
            keys[at] = keys[at - 1];
        }
        distances[at] = distance;
        keys[at] = key;
    }
    free(distances);
    strings_free(&names);
    return count;
}
