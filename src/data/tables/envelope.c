#include "data/tables/envelope.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void read_geo_line(struct envelope *envelope, const char *text)
{
    envelope->geo_table_open |= find_folded(text, "!series_matrix_table_begin") == text;
    envelope->geo_table_closed |= find_folded(text, "!series_matrix_table_end") == text;
    if (starts_with(text, "!Series_supplementary_file") && !*envelope->geo_supplement)
        sscanf(text, "%*[^\"]\"%299[^\"]", envelope->geo_supplement);
}

/* Rows and samples, and in version 1.3 the counts of annotation columns and rows. */
static void read_gct_sizes(struct envelope *envelope, const char *text)
{
    long sizes[3] = {0};
    for (int i = 0; i < 3; i++) {
        char *end;
        sizes[i] = strtol(text + strspn(text, "\t,;\" "), &end, 10);
        text = end;
    }
    envelope->gct_rows = sizes[0];
    envelope->gct_annotations = sizes[2] > 0 && sizes[2] < 1000 ? (int)sizes[2] : 0;
    envelope->expects_gct_sizes = false;
}

enum line_kind envelope_classify(struct envelope *envelope, const struct line *line)
{
    if ((unsigned char)*line->text >= '0' && *line->text != ';' && line->number > 1 &&
        !envelope->expects_gct_sizes)
        return LINE_ROW; /* as nearly all are */
    const char *text = line->text + strspn(line->text, "\" ");
    if (!text[strspn(text, "\t,;\" ")])
        return LINE_FRAME;
    if (envelope->expects_gct_sizes)
        read_gct_sizes(envelope, text);
    else if (*text == '!')
        read_geo_line(envelope, text);
    else if (line->number == 1 && starts_with(text, "sep=") && strchr("\t,;", text[4]))
        envelope->stated_separator = text[4];
    else if (*text != '#' || starts_with(text, "#N/A"))
        return LINE_ROW;
    else if (starts_with(text, "#1.2") || starts_with(text, "#1.3"))
        envelope->expects_gct_sizes = true;
    else
        return LINE_COMMENT;
    return LINE_FRAME;
}
