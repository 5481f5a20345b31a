#include "base/similar.h"

#include <string.h>

#include "base/memory.h"
#include "base/text.h"

#define LONGEST 40

static int letters_and_digits(const char *name, char out[LONGEST + 1])
{
    int length = 0;
    for (; *name && length < LONGEST; name++)
        if (!strchr(" _-./:()", *name))
            out[length++] = (char)ascii_lower((unsigned char)*name);
    out[length] = '\0';
    return length;
}

static int edit_distance(const char *a, const char *b, int b_length)
{
    int row[LONGEST + 1];
    for (int j = 0; j <= LONGEST; j++)
        row[j] = j;
    for (; *a; a++) {
        int diagonal = row[0]++;
        for (int j = 1; j <= b_length; j++) {
            int replaced = diagonal + (*a != b[j - 1]);
            diagonal = row[j];
            row[j] = MIN(replaced, MIN(row[j], row[j - 1]) + 1);
        }
    }
    return row[b_length];
}

int name_distance(const char *a, const char *b)
{
    char first[LONGEST + 1], second[LONGEST + 1];
    int first_length = letters_and_digits(a, first), second_length = letters_and_digits(b, second);
    int shorter = MIN(first_length, second_length), gap = abs(first_length - second_length);
    /* AKT for AKT1, or p53 for TP53, is likelier than a changed letter. */
    if (shorter >= 2 && (strstr(first, second) || strstr(second, first)) &&
        (shorter >= 3 || gap <= 2))
        return 2 * gap - (gap > 0 && strncmp(first, second, (size_t)shorter) == 0);
    int edits = gap > 2 ? gap : edit_distance(first, second, second_length);
    return edits <= MIN(2, shorter / 3) ? 3 * edits : NOT_SIMILAR;
}
