/* The question on the bottom line: a line of text to edit, or a choice of keys. */
#ifndef BINSTEP_TUI_PROMPT_H
#define BINSTEP_TUI_PROMPT_H

#include "draw/canvas.h"

struct app;

/* Any of the functions may be NULL. `answer` and `cancel` run after the prompt has closed, so they
 * may ask the next question. */
struct question {
    const char *keys; /* for a choice: one of these is the answer, and Enter is the first */
    bool is_path;     /* Tab completes it */
    bool keeps_text;  /* typing adds to the initial text, rather than replacing it */
    void (*answer)(struct app *app, const char *text);
    void (*cancel)(struct app *app);
    void (*changed)(struct app *app, const char *text);
    void (*nudge)(struct app *app, int direction); /* by an arrow key */
};

struct prompt {
    const struct question *question; /* NULL while nothing is asked */
    char *label;
    struct text text;
    size_t caret;
    bool untouched;

    /* For the asker, from one question to the next. */
    int number;
    char *subject;
    void (*use_subject)(struct app *app, const char *subject);
};

void prompt_ask(struct prompt *prompt, const struct question *question, const char *initial,
                const char *format, ...) PRINTF_LIKE(4);
void prompt_set_text(struct prompt *prompt, const char *text);
void prompt_key(struct prompt *prompt, struct app *app, int key);
int prompt_height(const struct prompt *prompt, struct pane pane);
/* Draws on the pane's last rows. Returns the caret's column, or -1. */
int prompt_draw(const struct prompt *prompt, struct pane pane);
void prompt_free(struct prompt *prompt);

#endif
