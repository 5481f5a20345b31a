/* The question on the bottom line: a line of text to edit, or a choice of keys. */
#ifndef BINSTEP_TUI_PROMPT_H
#define BINSTEP_TUI_PROMPT_H

#include "draw/canvas.h"

struct ui;

/* Any of the functions may be NULL. `answer` and `cancel` run after the prompt has closed, so they
 * may ask the next question. */
struct question {
    const char *keys; /* for a choice: one of these is the answer, and Enter is the first */
    size_t context_size;
    bool is_path;    /* Tab completes it */
    bool keeps_text; /* typing adds to the initial text, rather than replacing it */
    void (*answer)(struct ui *ui, void *context, const char *text);
    void (*cancel)(struct ui *ui, void *context);
    void (*changed)(struct ui *ui, void *context, const char *text);
    void (*nudge)(struct ui *ui, void *context, int direction); /* by an arrow key */
    void (*complete)(struct ui *ui);                            /* by Tab */
};

struct prompt {
    const struct question *question; /* NULL while nothing is asked */
    char *label;
    struct text text;
    size_t caret;
    int fault; /* the character to mark as wrong, from 1, until the text changes; or 0 */
    bool untouched;
    void *context;
};

/* Copies the context, which each of the question's functions is handed. */
void prompt_ask(struct prompt *prompt, const struct question *question, const void *context,
                const char *initial, const char *format, ...) PRINTF_LIKE(5);
void prompt_set_text(struct prompt *prompt, const char *text);
/* Replaces the text from an offset up to the caret. */
void prompt_replace(struct prompt *prompt, size_t from, const char *text);
/* The offset of a character, counted from 1; the length if there are fewer. */
size_t prompt_offset(const char *text, int character);
void prompt_key(struct prompt *prompt, struct ui *ui, int key);
int prompt_height(const struct prompt *prompt, struct pane pane);
/* Draws on the pane's last rows. Returns the caret's column, or -1. */
int prompt_draw(const struct prompt *prompt, struct pane pane);
void prompt_free(struct prompt *prompt);

#endif
