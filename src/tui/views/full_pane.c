/* The side pane at the width of the screen, and to its last line. The state is a canvas of it. */
#include "base/memory.h"
#include "tui/commentary.h"
#include "tui/views/views.h"
#include "tui/widgets.h"

static int write_all(const struct action_call *call, struct pane pane)
{
    struct side_pane side = {pane, .is_whole = true};
    call->screen->view->explain(call->screen, call->bench, &side);
    if (ui_shows_steps(call->ui)) {
        struct text step = {0};
        int style = describe_step(call->bench, call->bench->place.cursor.step, &step);
        side_heading(&side, "This step");
        side_text(&side, style, "%s", step.data);
        text_free(&step);
    }
    return side.y;
}

static void open_full_pane(const struct action_call *call)
{
    if (!call->screen->view->explain)
        return;
    struct canvas canvas = {.ascii = call->ui->canvas.ascii};
    int width = MAX(call->ui->canvas.width - 3, 1);
    int rows = write_all(call, (struct pane){&canvas, .width = width});
    write_all(call, canvas_reset(&canvas, width, MAX(rows, 1)));
    *(struct canvas *)ui_open(call->ui, &full_pane_view, 0)->state = canvas;
}

static void close_full_pane(struct screen *screen)
{
    canvas_free(screen->state);
}

/* The list's rows are the lines that can be at the top. */
static void draw(struct screen *screen, const struct workbench *bench, struct pane pane)
{
    (void)bench;
    const struct canvas *text = screen->state;
    struct list *list = &screen->list;
    list->rows = pane;
    list->count = MAX(text->height - pane.height + 1, 1);
    list->cursor = MIN(list->cursor, list->count - 1);
    pane_copy(pane_part(pane, 1, 0, pane.width - 1, pane.height), text, list->cursor);
    if (list->count > 1)
        text_addf(&screen->caption, "lines %d to %d of %d", list->cursor + 1,
                  list->cursor + pane.height, text->height);
}

const struct view full_pane_view = {.title = "In full",
                                    .state_size = sizeof(struct canvas),
                                    .opener_section = "Getting about",
                                    .opener = {{'|'},
                                               NULL,
                                               "read the whole of the side pane",
                                               open_full_pane,
                                               .needs = NEEDS_NOTHING},
                                    .is_dialog = true,
                                    .close = close_full_pane,
                                    .draw = draw};
