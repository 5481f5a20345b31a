/* The table of model formats, and the choice among them. */
#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "base/path.h"
#include "base/utf8.h"
#include "model/formats/format.h"

extern const struct model_format sbml_format, ginsim_format, maboss_format, bnet_format,
    booleannet_format, aeon_format, sif_format, edge_table_format;

static const struct model_format *const formats[] = {
    &sbml_format,       &ginsim_format, &maboss_format, &bnet_format,
    &booleannet_format, &aeon_format,   &sif_format,    &edge_table_format,
};

struct format_guess {
    const struct model_format *best;  /* NULL if none fits */
    const struct model_format *rival; /* one that fits as well, or NULL */
    int score;
};

const char *model_format_name(int position)
{
    if (position == 0)
        return "auto";
    return position > 0 && position <= COUNT_OF(formats) ? formats[position - 1]->name : NULL;
}

static struct format_guess judge(const struct input *input)
{
    struct format_guess verdict = {0};
    for (int i = 0; i < COUNT_OF(formats) && verdict.score < SCORE_CERTAIN; i++) {
        int score = formats[i]->score(input);
        if (score > verdict.score)
            verdict = (struct format_guess){formats[i], NULL, score};
        else if (score == verdict.score && score > 0)
            verdict.rival = formats[i];
    }
    return verdict;
}

static void refuse_unknown(struct model_builder *builder)
{
    struct text names = {0};
    for (int i = 0; i < COUNT_OF(formats); i++) {
        text_separate(&names, ", ");
        text_add(&names, formats[i]->name);
    }
    error_set(builder->error, builder->model->path, 1,
              "is not a model in a format that binstep reads (%s); the model comes before the "
              "expression table, and --model-format names its format",
              text_string(&names));
    text_free(&names);
}

/* NULL with an error, unless just one format fits best. */
static const struct model_format *choose_format(struct model_builder *builder)
{
    struct format_guess verdict = judge(builder->input);
    if (verdict.score < SCORE_CERTAIN && !refuse_foreign_format(builder))
        return NULL;
    if (!verdict.best) {
        refuse_unknown(builder);
    } else if (verdict.rival) {
        error_set(builder->error, builder->model->path, 0,
                  "could be %s or %s; say which with --model-format", verdict.best->name,
                  verdict.rival->name);
        return NULL;
    }
    return verdict.best;
}

static bool build(struct model_builder *builder, int format_position)
{
    struct model *model = builder->model;
    if (!refuse_session(builder))
        return false;
    bool is_named = format_position > 0 && format_position <= COUNT_OF(formats);
    model->format = is_named ? formats[format_position - 1] : choose_format(builder);
    if (!model->format || !model->format->read(builder) || !builder_finish(builder))
        return false;
    if (input_assumed_windows(builder->input))
        strings_add(&model->warnings, "the model is not UTF-8 and is read as Windows-1252; if "
                                      "names look wrong, save it as UTF-8");
    return true;
}

struct model *model_read_as(const char *path, int format_position, struct progress *progress,
                            struct error *error)
{
    struct model_builder builder = {
        .input = input_open(path, progress, error), .progress = progress, .error = error};
    if (!builder.input)
        return NULL;
    input_limit(builder.input, LIMIT_MODEL_BYTES);
    struct model *model = builder.model = NEW(struct model, 1);
    model->path = xstrdup(path);
    model->title = utf8_make_printable(path_stem(path));
    bool ok = build(&builder, format_position);
    input_close(builder.input);
    free(builder.declared.items);
    if (ok)
        return model;
    model_free(model);
    return NULL;
}

struct model *model_read(const char *path, struct progress *progress, struct error *error)
{
    return model_read_as(path, 0, progress, error);
}

bool model_is_in(const char *path)
{
    struct error error;
    struct input *input = input_open(path, NULL, &error);
    bool is_model = input && !is_session(input) && judge(input).score > 1;
    input_close(input);
    return is_model;
}
