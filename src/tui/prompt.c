#include "tui/prompt.h"

#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "base/utf8.h"
#include "tui/key.h"

#define LONGEST_ANSWER 20000
#define ENDING_KEYS "Enter  Esc"

void prompt_set_text(struct prompt *prompt, const char *text)
{
    text_truncate(&prompt->text, 0);
    text_add(&prompt->text, text ? text : "");
    prompt->caret = prompt->text.length;
    prompt->fault = 0;
    prompt->untouched = !prompt->question->keeps_text;
}

void prompt_ask(struct prompt *prompt, const struct question *question, const void *context,
                const char *initial, const char *format, ...)
{
    struct text label = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&label, format, arguments);
    va_end(arguments);
    free(prompt->label);
    prompt->label = text_take(&label);
    free(prompt->context);
    prompt->context = context ? xmemdup(context, question->context_size) : NULL;
    prompt->question = question;
    prompt_set_text(prompt, initial);
}

void prompt_free(struct prompt *prompt)
{
    free(prompt->label);
    free(prompt->context);
    text_free(&prompt->text);
}

/* The caret's position one character away. */
static size_t beside_caret(const struct prompt *prompt, int direction)
{
    size_t at = prompt->caret;
    if (at == (direction < 0 ? 0 : prompt->text.length))
        return at;
    do
        at = direction < 0 ? at - 1 : at + 1;
    while (at > 0 && (prompt->text.data[at] & 0xc0) == 0x80);
    return at;
}

static void splice(struct prompt *prompt, size_t from, size_t to, const char *inserted)
{
    char *tail = xstrdup(prompt->text.data + to);
    text_truncate(&prompt->text, from);
    text_add(&prompt->text, inserted);
    prompt->caret = prompt->text.length;
    text_add(&prompt->text, tail);
    prompt->fault = 0;
    free(tail);
}

void prompt_replace(struct prompt *prompt, size_t from, const char *text)
{
    splice(prompt, from, prompt->caret, text);
}

size_t prompt_offset(const char *text, int character)
{
    size_t at = 0;
    for (; text[at] && character > 1; character--)
        do
            at++;
        while ((text[at] & 0xc0) == 0x80);
    return at;
}

/* Adds as much as all the matching names share. */
static void complete_path(struct prompt *prompt)
{
    char *folder = path_folder(prompt->text.data), *shared = NULL;
    const char *start = path_name(prompt->text.data);
    struct strings names = {0};
    path_list(folder, &names);
    for (int i = 0; i < names.count; i++) {
        if (!starts_with(names.items[i], start))
            continue;
        shared = shared ? shared : names.items[i];
        size_t same = 0;
        while (shared[same] && shared[same] == names.items[i][same])
            same++;
        shared[same] = '\0';
    }
    if (shared)
        splice(prompt, prompt->text.length, prompt->text.length, shared + strlen(start));
    if (shared && path_is_folder(prompt->text.data) && !ends_with(prompt->text.data, "/"))
        splice(prompt, prompt->text.length, prompt->text.length, "/");
    strings_free(&names);
    free(folder);
}

/* Returns whether the text changed. */
static bool edit(struct prompt *prompt, struct ui *ui, int key)
{
    size_t length = prompt->text.length;
    bool replaces = prompt->untouched;
    prompt->untouched = false;
    if (key == PRESS_LEFT || key == PRESS_RIGHT || key == PRESS_HOME || key == PRESS_END) {
        prompt->caret = key == PRESS_HOME  ? 0
                        : key == PRESS_END ? length
                                           : beside_caret(prompt, key == PRESS_LEFT ? -1 : 1);
        return false;
    }
    char bytes[5];
    if (key == PRESS_BACKSPACE)
        splice(prompt, beside_caret(prompt, -1), prompt->caret, "");
    else if (key == CONTROL('u'))
        splice(prompt, 0, length, "");
    else if (key == PRESS_DELETE)
        splice(prompt, prompt->caret, beside_caret(prompt, 1), "");
    else if (key == PRESS_TAB && prompt->question->is_path)
        complete_path(prompt);
    else if (key == PRESS_TAB && prompt->question->complete)
        prompt->question->complete(ui);
    else if (key_is_text(key) && length < LONGEST_ANSWER && utf8_encode((uint32_t)key, bytes))
        splice(prompt, replaces ? 0 : prompt->caret, replaces ? length : prompt->caret, bytes);
    else
        return false;
    return true;
}

static void finish(struct prompt *prompt, struct ui *ui, const char *answer)
{
    const struct question *question = prompt->question;
    char *copy = xstrdup(answer ? answer : ""), *text = trim(copy);
    const char *home = getenv("HOME");
    char *expanded = question->is_path && starts_with(text, "~/") && home
                         ? string_format("%s%s", home, text + 1)
                         : NULL;
    void *context = prompt->context;
    prompt->context = NULL;
    prompt->question = NULL;
    bool is_answered = answer && (*text || !question->is_path);
    if (is_answered && question->answer)
        question->answer(ui, context, expanded ? expanded : text);
    else if (!is_answered && question->cancel)
        question->cancel(ui, context);
    free(context);
    free(expanded);
    free(copy);
}

void prompt_key(struct prompt *prompt, struct ui *ui, int key)
{
    const struct question *question = prompt->question;
    if (key == PRESS_ESCAPE)
        finish(prompt, ui, NULL);
    else if (question->keys && key == PRESS_ENTER)
        finish(prompt, ui, (char[]){question->keys[0], '\0'});
    else if (question->keys && key > 0 && key < 0x80 && strchr(question->keys, key))
        finish(prompt, ui, (char[]){(char)key, '\0'});
    else if (key == PRESS_ENTER)
        finish(prompt, ui, prompt->text.data);
    else if (question->nudge && key >= PRESS_UP && key <= PRESS_RIGHT)
        question->nudge(ui, prompt->context, key == PRESS_UP || key == PRESS_RIGHT ? 1 : -1);
    else if (!question->keys && edit(prompt, ui, key) && question->changed)
        question->changed(ui, prompt->context, prompt->text.data);
}

/* A long label has rows of its own, above the text. */
int prompt_height(const struct prompt *prompt, struct pane pane)
{
    int rows = wrapped_height(pane.canvas, pane.width - 1, prompt->label);
    bool is_long = text_width(pane.canvas, prompt->label) > pane.width / 2;
    return MIN(rows + (is_long && !prompt->question->keys), pane.height / 2);
}

int prompt_draw(const struct prompt *prompt, struct pane pane)
{
    int rows = prompt_height(prompt, pane);
    pane_fill(pane_part(pane, 0, pane.height - rows, pane.width, rows), ROLE_PLAIN, ' ');
    draw_wrapped(pane, 1, pane.height - rows, ROLE_ACCENT | STYLE_BOLD, prompt->label);
    if (prompt->question->keys)
        return -1;

    int left = rows > 1 ? 1 : text_width(pane.canvas, prompt->label) + 2;
    struct pane field =
        pane_part(pane, left, pane.height - 1, pane.width - left - (int)sizeof ENDING_KEYS, 1);
    draw_text(pane, pane.width - (int)strlen(ENDING_KEYS) - 1, pane.height - 1,
              ROLE_ACCENT | STYLE_BOLD, ENDING_KEYS);
    char *before = xstrndup(prompt->text.data, prompt->caret);
    int caret = text_width(pane.canvas, before), scroll = MAX(caret - field.width + 1, 0);
    draw_text(field, -scroll, 0, ROLE_PLAIN | (prompt->untouched ? STYLE_REVERSE : 0),
              prompt->text.data);
    free(before);
    if (prompt->fault) {
        before = xstrndup(prompt->text.data, prompt_offset(prompt->text.data, prompt->fault));
        pane_restyle(pane_part(field, text_width(pane.canvas, before) - scroll, 0, 1, 1),
                     STYLE_REVERSE);
        free(before);
    }
    return left + caret - scroll;
}
