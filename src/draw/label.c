#include "draw/label.h"

#include "base/memory.h"
#include "draw/look_text.h"

#define SOLID_FRAME 4 /* the columns of "[ 1]" */

struct label_box label_box(int name_width)
{
    int solid = name_width + SOLID_FRAME;
    return (struct label_box){.width = solid + 1, .solid = solid};
}

int draw_label(struct pane pane, struct label_box box, const struct scene *scene, int node)
{
    struct look look = scene->looks[node];
    int style = look_style(look) | (scene->stepped[node] ? STYLE_BOLD | STYLE_UNDERLINE : 0) |
                (node == scene->selected ? STYLE_REVERSE : 0);
    bool is_given = look.provenance != FROM_NOTHING && look.provenance != FROM_NETWORK;
    char mark[] = {scene->marks[node], '\0'};
    const char *before = " ", *after = look_mark(look);
    if (*mark == *after)
        *mark = '\0';
    /* Where the place after the value is taken, the mark takes that of the space. */
    if (*mark && (*after || look.value == NA))
        before = mark;
    else if (*mark)
        after = mark;

    const char *name = scene->model->nodes[node].name;
    int room = box.solid - SOLID_FRAME, padding = MAX(room - text_width(pane.canvas, name), 0);
    int x = draw_textf(pane, box.x, box.y, style, "%c%*s", is_given ? '[' : '(', padding / 2, "");
    x = draw_fitted(pane, x, box.y, room, style, name);
    x = draw_textf(pane, x, box.y, style, "%s%s%s", before, value_name(look.value), after);
    int end = MAX(x + (padding + 1) / 2, box.x + box.solid - 1);
    return draw_textf(pane, x, box.y, style, "%*c", end - x + 1, is_given ? ']' : ')') - box.x;
}
