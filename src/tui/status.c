#include "tui/status.h"

#include <string.h>

#include "base/memory.h"
#include "method/profile.h"
#include "tui/widgets.h"

#define SHORTEST_CAPTION 12

/* A tab goes by the key of its first page. */
static int key_of_tab(const struct ui *ui, enum tab tab)
{
    int page = 0;
    while (ui->pages[page].view->tab != tab)
        page++;
    return tab == TAB_SAMPLE ? PRESS_ESCAPE : ui->pages[page].view->opener.keys[0];
}

static int draw_tabs(const struct ui *ui, enum tab shown, struct pane line)
{
    static const char *const names[TAB_COUNT] = {NULL, "Data", "Sample", "Cohort", "Model", "Log"};
    int x = 1;
    for (enum tab tab = TAB_DATA; tab < TAB_COUNT; tab++) {
        if (tab == shown)
            x = draw_textf(line, x, 0, ROLE_PLAIN | STYLE_BOLD | STYLE_REVERSE, "[%s]", names[tab]);
        else
            x = draw_text(line, draw_key(line, x, key_of_tab(ui, tab)), 0, ROLE_PLAIN, names[tab]);
        if (tab == TAB_DATA && ui->bench->notices.count + ui->bench->doubts.count > 0)
            x = draw_text(line, x, 0, ROLE_WARNING | STYLE_BOLD, "!");
        x += 2;
    }
    return x;
}

/* The sample matters most, and then the model. */
void draw_tab_bar(const struct ui *ui, const struct view *view, struct pane line)
{
    const struct study *study = &ui->bench->study;
    int sample = ui->bench->solution.sample, x = view->tab ? draw_tabs(ui, view->tab, line) : 1;
    struct text place = {0};
    if (study_sample_count(study) > 1)
        text_addf(&place, " %d/%d", sample + 1, study_sample_count(study));
    enum mark mark = study_mark(study, sample);
    text_add(&place, mark == MARK_DONE ? " done" : mark == MARK_FLAGGED ? " flagged" : "");
    int end = MAX(line.width - 1 - (int)place.length, x);
    int start = MAX(end - text_width(line.canvas, study_sample_name(study, sample)), x);
    draw_text(line, end, 0, ROLE_ACCENT, text_string(&place));
    draw_fitted(line, start, 0, end - start, ROLE_ACCENT, study_sample_name(study, sample));
    int title = text_width(line.canvas, study->model->title);
    if (start - 2 - title >= x)
        draw_text(line, start - 2 - title, 0, ROLE_PLAIN | STYLE_BOLD, study->model->title);
    text_free(&place);
}

static int draw_phase(const struct cursor *cursor, struct pane line, int x, enum phase phase)
{
    static const char *const capitals[] = {"INIT", "FORWARD", "BACKWARD", "HARMONIZE",
                                           "TEST", "END",     "SWEEP"};
    if (cursor->step > 0 && phase == cursor_step(cursor)->phase)
        return draw_textf(line, x, 0, ROLE_ACTIVE | STYLE_BOLD | STYLE_REVERSE, ">%s<",
                          capitals[phase]);
    return draw_textf(line, x, 0, ROLE_FAINT, " %s ", phase_name(phase));
}

/* From the right, as far as `left`. The step matters most, then the counts, then the round. */
static void draw_position(const struct workbench *bench, struct pane line, int left)
{
    static const value_t values[] = {ON, OFF, NA};
    const struct cursor *cursor = &bench->place.cursor;
    char round[32], step[32], counts[3][24];
    int right = line.width, counts_width = 0;
    int round_width =
        snprintf(round, sizeof round, "%s %d ", cursor->trace->is_of_sweeps ? "sweep" : "round",
                 cursor_step(cursor)->round);
    int step_width =
        snprintf(step, sizeof step, "step %d/%d ", cursor->step, cursor->steps.count - 1);
    for (int i = 0; i < COUNT_OF(values); i++)
        counts_width +=
            1 + snprintf(counts[i], sizeof counts[i], "%s:%d", value_name(values[i]),
                         profile_count(bench->place.profile, node_count(bench), values[i]));
    if (right - counts_width - step_width >= left) {
        right -= counts_width;
        for (int i = 0, x = right; i < COUNT_OF(values); i++)
            x = draw_text(line, x, 0, values[i], counts[i]) + 1;
    }
    right -= step_width;
    draw_text(line, right, 0, ROLE_PLAIN, step);
    if (right - round_width >= left)
        draw_text(line, right - round_width, 0, ROLE_PLAIN, round);
}

void draw_phase_bar(const struct workbench *bench, struct pane line)
{
    static const enum phase of_belief[] = {PHASE_INIT, PHASE_SWEEP, PHASE_END};
    const struct cursor *cursor = &bench->place.cursor;
    int x = 0;
    for (int i = 0; cursor->trace->is_of_sweeps && i < COUNT_OF(of_belief); i++)
        x = draw_phase(cursor, line, x, of_belief[i]);
    for (enum phase phase = PHASE_INIT; !cursor->trace->is_of_sweeps && phase <= PHASE_END; phase++)
        x = draw_phase(cursor, line, x, phase);
    draw_position(bench, line, x);
}

static void add_badge(struct text *out, int room, const char *format, ...) PRINTF_LIKE(3);

static void add_badge(struct text *out, int room, const char *format, ...)
{
    size_t before = out->length;
    va_list arguments;
    va_start(arguments, format);
    text_add(out, " ");
    text_addv(out, format, arguments);
    text_add(out, " ");
    va_end(arguments);
    if ((int)out->length > room)
        text_truncate(out, before);
}

static void add_parameters(const struct ui *ui, int room, struct text *out)
{
    const struct parameters *parameters = &ui->bench->study.session.settings.parameters;
    add_badge(out, room, ui->canvas.ascii ? "eps %g" : "ε %g", parameters->epsilon);
    add_badge(out, room, ui->canvas.ascii ? "delta %g" : "δ %g", parameters->delta);
    if (parameters->schedule == SCHEDULE_PHASE)
        add_badge(out, room, "by phase");
    if (parameters->reset)
        add_badge(out, room, "resets the target");
}

/* The most pressing first, for up to `room` columns. The Data tab has the other settings. */
static void describe_badges(const struct ui *ui, const struct view *view, int room,
                            struct text *out)
{
    const struct workbench *bench = ui->bench;
    const struct settings *settings = &bench->study.session.settings;
    const struct task *task = jobs_foremost(&bench->jobs);
    const char *unsaved = bench->saved.is_due ? " unsaved (W) " : "";
    if (task)
        add_badge(out, room, "%s %.0f%%, Esc stops", task_label(task), task_fraction(task) * 100);
    if (bench->place.next_beat > 0)
        add_badge(out, room, "playing, %g s (+ -)", ui->pace);
    bool has_room_for_unsaved = (int)(out->length + strlen(unsaved)) <= room;
    room -= (int)strlen(unsaved);
    if (bench->solution.method != METHOD_PROPAGATE)
        add_badge(out, room, "%s", method_name(bench->solution.method));
    if (view->tab == TAB_SAMPLE && !bench->solution.trace.is_of_sweeps)
        add_parameters(ui, room, out);
    if (bench->solution.method == METHOD_BELIEF && settings->fit.sure > 0.5)
        add_badge(out, room, "NA below %.0f%%", 100 * settings->fit.sure);
    text_add(out, has_room_for_unsaved ? unsaved : "");
}

static int draw_page(const struct view *page, const struct view *shown, struct pane line, int x)
{
    int style = page == shown ? ROLE_PLAIN | STYLE_BOLD : ROLE_PLAIN;
    return draw_textf(line, x, 0, style, page == shown ? "[%s] " : "%s ", page->label);
}

static int draw_pages(const struct ui *ui, const struct view *view, struct pane line)
{
    int pages = 0, x = draw_text(line, 1, 0, ROLE_PLAIN, " ");
    for (int i = 0; i < ui->page_count; i++)
        pages += ui->pages[i].view->tab == view->tab;
    if (pages < 2)
        return draw_textf(line, x, 0, ROLE_PLAIN | STYLE_BOLD, "%s ", view->title);
    x = draw_text(line, draw_key(line, x, PRESS_TAB) - 1, 0, ROLE_PLAIN, " ");
    for (int i = 0; i < ui->page_count; i++)
        if (ui->pages[i].view->tab == view->tab)
            x = draw_page(ui->pages[i].view, view, line, x);
    return ui->overlay_count > 0 ? draw_page(view, view, line, x) : x;
}

void draw_page_bar(const struct ui *ui, const struct screen *screen, struct pane line)
{
    pane_fill(line, ROLE_FAINT, U'─');
    int x = draw_pages(ui, screen->view, line);
    struct text badges = {0};
    if (ui->bench->study.model)
        describe_badges(ui, screen->view, line.width - x - 2, &badges);
    int right = line.width - text_width(line.canvas, text_string(&badges)) - 1;
    draw_text(line, right, 0, ROLE_ACCENT, text_string(&badges));
    text_free(&badges);
    struct pane rest = pane_part(line, x + 1, 0, right - x - 2, 1);
    if (screen->caption.length == 0 || rest.width < SHORTEST_CAPTION)
        return;
    if (draw_textf(rest, 0, 0, ROLE_FAINT, " %s ", screen->caption.data) > rest.width + 1)
        draw_char(rest, rest.width - 1, 0, ROLE_FAINT, U'…');
}
