/* A model format is one file that defines a `struct model_format`, and one row in table.c. */
#ifndef BINSTEP_MODEL_FORMATS_FORMAT_H
#define BINSTEP_MODEL_FORMATS_FORMAT_H

#include "model/formats/builder.h"

/* The score of a file that bears the format's own mark. */
#define SCORE_CERTAIN 100000000
/* That of a line which no other format could have. It outweighs the rest, which score 1. */
#define SCORE_TELLING 100000

struct model_format {
    const char *name; /* for --model-format */
    /* How well the start of the file fits: mostly a count of lines. The highest above 0 wins. */
    int (*score)(const struct input *input);
    bool (*read)(struct model_builder *builder);
};

/* The sum of `score` over the lines of input_head(). It may change the line that it is given. */
int score_lines(const struct input *input, int (*score)(char *line));

/* Hands each line to `take`, until that fails. */
bool read_lines(struct model_builder *builder, bool (*take)(void *context, struct line *line),
                void *context);
/* Cuts a line at '#' and trims it, in place. No-break spaces become spaces. */
char *strip_comment(char *line);
bool is_xml_with(const struct input *input, const char *mark);

bool is_session(const struct input *input);
/* Each fails, with the name of what the file is and a way on, if it is of that kind. */
bool refuse_session(struct model_builder *builder);
bool refuse_foreign_format(struct model_builder *builder);

#endif
