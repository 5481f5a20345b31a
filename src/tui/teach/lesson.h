/* A lesson file: what to open, and pages of text with a task each. See binstep-formats(5). */
#ifndef BINSTEP_TUI_TEACH_LESSON_H
#define BINSTEP_TUI_TEACH_LESSON_H

#include "session/session.h"

enum goal {
    GOAL_NONE,
    GOAL_PHASE,
    GOAL_STEP,
    GOAL_VALUE,
    GOAL_PIN,
    GOAL_SETTING,
    GOAL_DECISION,
    GOAL_SCREEN,
    GOAL_ANSWER
};

#define MOST_CHOICES 4

/* One answer to a page's question. */
struct quiz_answer {
    char *words, *reason;
    bool is_right;
};

struct page {
    struct text text;
    long line;
    char *select; /* a node, or NULL */
    int view;     /* among LESSON_VIEWS, or -1 */
    int step;     /* to go to, or -1 */
    bool predicts;
    struct quiz_answer choices[MOST_CHOICES];
    int choice_count;

    enum goal goal;
    int phase;              /* or the step */
    char *subject, *wanted; /* the node, setting, decision or screen, and a value */
};

#define LESSON_VIEWS "graph|focus|table" /* the first of the interface's pages */

struct lesson {
    char *path, *title;
    struct session session;
    struct page *pages; /* at least one */
    int page_count, page_capacity;
};

/* Call lesson_free() even after a failure. */
bool lesson_read(struct lesson *lesson, const char *path, struct error *error);
void lesson_free(struct lesson *lesson);

#endif
