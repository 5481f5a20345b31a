/* Adding a file to the open study, which the user picks. */
#ifndef BINSTEP_TUI_LOADING_H
#define BINSTEP_TUI_LOADING_H

#include "tui/ui.h"

/* After those that a session names come the files that are read once. */
enum { FILE_MUTATIONS = INPUT_KINDS, FILE_PINS, FILE_REFERENCE, FILE_KINDS };

/* What such a file holds, in a few words. */
const char *file_purpose(int kind);
void pick_file(struct ui *ui, int kind);

#endif
