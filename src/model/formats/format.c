#include "model/formats/format.h"

#include <string.h>

#include "base/memory.h"

#define LINES_TO_JUDGE 200

/* Blank lines and comments do not count, since a long preamble of them is common. */
int score_lines(const struct input *input, int (*score)(char *line))
{
    char *head = xstrdup(input_head(input)), *rest = head;
    int total = 0;
    for (int judged = 0; rest && judged < LINES_TO_JUDGE;) {
        char *line = strsep(&rest, "\n");
        char first = line[strspn(line, " \t")];
        judged += first != '#' && first != '\0';
        total += score(line);
    }
    free(head);
    return MIN(total, SCORE_CERTAIN);
}
