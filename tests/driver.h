/* Drives the interface without a terminal: scripted keys in, screen dumps out. */
#ifndef BINSTEP_TESTS_DRIVER_H
#define BINSTEP_TESTS_DRIVER_H

#include "support.h"
#include "tui/app.h"

/* There is one app at a time, at 80x24 until it is resized. Each of these closes the last. */
struct app *drive_start(void);
struct app *drive_files(const char *model, const char *expression, double epsilon);
struct app *drive_session(const char *path);
struct app *drive_patient(void);
void drive_resize(int width, int height);

/* Characters are themselves, and other keys are named as in the help: "e0.1<Enter>".
 * After each, background work is finished and the screen drawn. Returns the last screen. */
const char *press(const char *keys);
const char *press_without_waiting(const char *keys);
/* The first key of such a script, which it steps over. */
int next_key(const char **keys);
/* Lets background work finish. */
const char *settle(void);
const char *screen(void);
/* The screen, and under it a letter for each cell's role; a capital is bold or reversed. */
const char *screen_with_colours(void);
/* The message or question, whole: on screen a long path would wrap it anywhere. */
const char *said(void);
const char *final_profile(void);

#endif
