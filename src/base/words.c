#include "base/words.h"

#include <string.h>

#include "base/memory.h"
#include "base/text.h"

#define LONGEST_RUN 3

static bool is_letter_or_digit(char byte)
{
    int c = ascii_lower((unsigned char)byte);
    return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c >= 0x80;
}

void words_split(struct words *words, const char *heading)
{
    int length = 0;
    words->count = 0;
    for (int at = 0; heading[at] && length < MOST_LETTERS; at++) {
        if (!is_letter_or_digit(heading[at]))
            continue;
        if (at == 0 || !is_letter_or_digit(heading[at - 1])) {
            if (words->count == MOST_WORDS)
                break;
            words->starts[words->count] = length;
            words->from[words->count++] = at;
        }
        words->letters[length++] = (char)ascii_lower((unsigned char)heading[at]);
        words->to[words->count - 1] = at + 1;
    }
    words->starts[words->count] = length;
    words->letters[length] = '\0';
}

/* Several times faster than is_one_of(), which tells on a header of 60,000 genes. */
static int place_in(const char *letters, const char *list)
{
    size_t length = strlen(letters);
    for (const char *at = list; length && (at = strstr(at, letters)); at++)
        if ((at == list || at[-1] == '|') && (!at[length] || at[length] == '|'))
            return (int)(at - list);
    return -1;
}

static bool is_listed(const char *letters, const char *list)
{
    return place_in(letters, list) >= 0;
}

int words_place(const struct words *words, const char *list)
{
    return place_in(words->letters, list);
}

bool words_are(const struct words *words, const char *list)
{
    return is_listed(words->letters, list);
}

bool words_end_in(const struct words *words, const char *list)
{
    return words->count > 0 && is_listed(words->letters + words->starts[words->count - 1], list);
}

bool words_hold(const struct words *words, const char *list, struct phrase *found)
{
    char letters[MOST_LETTERS + 1];
    size_t longest = 0;
    for (int first = 0; first < words->count; first++) {
        for (int last = first; last < MIN(words->count, first + LONGEST_RUN); last++) {
            size_t length = (size_t)(words->starts[last + 1] - words->starts[first]);
            memcpy(letters, words->letters + words->starts[first], length);
            letters[length] = '\0';
            if (length <= longest || !is_listed(letters, list))
                continue;
            if (!found)
                return true;
            longest = length;
            memcpy(found->letters, letters, length + 1);
            found->from = words->from[first];
            found->to = words->to[last];
        }
    }
    return longest > 0;
}
