#include "base/input.h"

#include <string.h>

#include "base/bounds.h"
#include "base/decode.h"
#include "base/memory.h"
#include "base/output.h"
#include "base/path.h"
#include "base/source.h"

#define BLOCK_BYTES ((size_t)128 * 1024)

struct input {
    struct source source;
    struct decoder decoder;
    struct progress *progress;
    long long limit;
    struct text text;
    size_t start; /* of what has not been handed out */
    long line_number;
    bool at_end, has_quotes;
};

static bool several_files(const struct input *input, struct error *error)
{
    struct text names = {0};
    strings_join(&input->source.members, 3, &names);
    if (input_member(input, "workbook.xml") || input_member(input, "content.xml"))
        error_set(error, input_path(input), 0, "is a spreadsheet; save it as tab-separated text");
    else
        error_set(error, input_path(input), 0,
                  "holds several files (%s); unpack it and name one, or their folder",
                  text_string(&names));
    text_free(&names);
    return false;
}

static bool refill(struct input *input, struct error *error)
{
    const char *path = input_path(input);
    if (input->source.undecided)
        return several_files(input, error);
    struct text *text = &input->text;
    text_drop(text, input->start);
    input->start = 0;
    size_t kept = text->length;

    char *block = text_reserve(text, BLOCK_BYTES);
    long count = source_read(&input->source, block, BLOCK_BYTES, error);
    if (count < 0)
        return false;
    size_t length = (size_t)count;
    input->at_end = length < BLOCK_BYTES;
    if (decode_is_needless(&input->decoder, block, length)) {
        text->length += length;
    } else {
        char *copy = COPY(char, block, length);
        decode_block(&input->decoder, copy, length, input->at_end, text);
        free(copy);
    }
    text->data[text->length] = '\0';
    input->has_quotes = input->has_quotes || memchr(text->data + kept, '"', text->length - kept);

    if (input->decoder.binary)
        return failure_at(error, path, 0,
                          "is not text (it holds NUL bytes); save it as text, or a sheet as xlsx");
    if (input->source.delivered > input->limit)
        return failure_at(error, path, 0,
                          "is past the limit of %lld MiB for such a file; check that it is "
                          "the right one",
                          input->limit / MEBIBYTE);
    return progress_report(input->progress, path, source_fraction(&input->source)) ||
           failure_at(error, path, 0, "reading was cancelled");
}

static bool check_not_empty(const struct input *input, struct error *error)
{
    const char *head = input_head(input);
    return !input->at_end || head[strspn(head, " \t\n")] ||
           failure_at(error, input_path(input), 0, "is empty; download or save it again");
}

struct input *input_open_member(const char *path, const char *member, struct progress *progress,
                                struct error *error)
{
    struct input *input = NEW(struct input, 1);
    input->progress = progress;
    input->limit = LIMIT_FILE_BYTES;
    if (path_is_file(path))
        output_protect(path);
    if (source_open(&input->source, path, error) && source_unpack(&input->source, member, error) &&
        (input->source.undecided || (refill(input, error) && check_not_empty(input, error))))
        return input;
    input_close(input);
    return NULL;
}

struct input *input_open(const char *path, struct progress *progress, struct error *error)
{
    return input_open_member(path, NULL, progress, error);
}

void input_close(struct input *input)
{
    if (!input)
        return;
    source_close(&input->source);
    decoder_free(&input->decoder);
    text_free(&input->text);
    free(input);
}

const char *input_path(const struct input *input)
{
    return input->source.path;
}

void input_limit(struct input *input, long long bytes)
{
    input->limit = bytes;
}

const char *input_member(const struct input *input, const char *suffix)
{
    const struct strings *members = &input->source.members;
    for (int i = 0; i < members->count; i++)
        if (ends_with(members->items[i], suffix))
            return members->items[i];
    return NULL;
}

const char *input_head(const struct input *input)
{
    return text_string(&input->text);
}

bool input_has_quotes(const struct input *input)
{
    return input->has_quotes;
}

bool input_assumed_windows(const struct input *input)
{
    return input->decoder.assumed_windows;
}

long input_read(struct input *input, char *buffer, size_t size, struct error *error)
{
    while (input->start == input->text.length && !input->at_end)
        if (!refill(input, error))
            return -1;
    size_t count = MIN(size, input->text.length - input->start);
    memcpy(buffer, input->text.data + input->start, count);
    input->start += count;
    return (long)count;
}

int input_line(struct input *input, struct line *line, struct error *error)
{
    size_t searched = 0, available;
    char *end = NULL;
    for (;; searched = available) {
        available = input->text.length - input->start;
        if (available > searched)
            end = memchr(input->text.data + input->start + searched, '\n', available - searched);
        if (end || input->at_end)
            break;
        if (available > LIMIT_LINE_BYTES) {
            error_set(error, input_path(input), input->line_number + 1,
                      "the line is past the limit of %lld MiB; check that the file is a table",
                      LIMIT_LINE_BYTES / MEBIBYTE);
            return -1;
        }
        if (!refill(input, error))
            return -1;
    }
    if (available == 0)
        return 0;

    char *text = input->text.data + input->start;
    size_t length = end ? (size_t)(end - text) : available;
    text[length] = '\0';
    input->start += length + (end != NULL);
    *line = (struct line){text, length, ++input->line_number, end != NULL};
    return 1;
}
