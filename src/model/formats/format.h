/* A model format is one file that defines a `struct model_format`, and one row in table.c. */
#ifndef BINSTEP_MODEL_FORMATS_FORMAT_H
#define BINSTEP_MODEL_FORMATS_FORMAT_H

#include "model/formats/builder.h"

/* The score of a file that bears the format's own mark. */
#define SCORE_CERTAIN 1000000

struct model_format {
    const char *name; /* for --model-format */
    /* How well the start of the file fits: mostly a count of lines. The highest above 0 wins. */
    int (*score)(const struct input *input);
    bool (*read)(struct builder *builder);
};

/* The sum of `score` over the first lines of a file. It may change the line that it is given. */
int score_lines(const struct input *input, int (*score)(char *line));

bool is_session(const struct input *input);
/* Each fails, with the name of what the file is and a way on, if it is of that kind. */
bool refuse_session(struct builder *builder);
bool refuse_foreign_format(struct builder *builder);

#endif
