#include "model/formats/format.h"

#include <string.h>

#include "base/memory.h"

#define NO_BREAK_SPACE "\u00a0"

int score_lines(const struct input *input, int (*score)(char *line))
{
    char *head = xstrdup(input_head(input)), *rest = head;
    int total = 0;
    while (rest && total < SCORE_CERTAIN / 4)
        total += score(strsep(&rest, "\n"));
    free(head);
    return total;
}

bool read_lines(struct model_builder *builder, bool (*take)(void *context, struct line *line),
                void *context)
{
    struct line line;
    int status;
    while ((status = input_line(builder->input, &line, builder->error)) > 0)
        if (!take(context, &line))
            return false;
    return status == 0;
}

char *strip_comment(char *line)
{
    line[strcspn(line, "#")] = '\0';
    for (char *blank = line; (blank = strstr(blank, NO_BREAK_SPACE));)
        memset(blank, ' ', strlen(NO_BREAK_SPACE));
    return trim(line);
}

bool is_xml_with(const struct input *input, const char *mark)
{
    const char *head = input_head(input);
    return head[strspn(head, " \t\n")] == '<' && strstr(head, mark);
}
