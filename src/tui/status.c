#include "tui/status.h"

#include <string.h>

#include "base/memory.h"
#include "method/profile.h"

#define WIDE_SCREEN 120

void draw_status(const struct workbench *bench, struct pane line)
{
    static const value_t values[] = {ON, OFF, NA};
    const struct study *study = &bench->study;
    int nodes = node_count(bench), samples = study->expression->samples.count;
    char counts[3][24];
    int right = line.width;
    for (int i = 2; i >= 0; i--) {
        right -= 1 + snprintf(counts[i], sizeof counts[i], "%s:%d", value_name(values[i]),
                              profile_count(bench->place.profile, nodes, values[i]));
        draw_text(line, right, 0, values[i], counts[i]);
    }
    struct text place = {0}, size = {0};
    text_addf(&place, "%s %d  step %d/%d", bench->solution.trace.is_of_sweeps ? "sweep" : "round",
              cursor_step(&bench->place.cursor)->round, bench->place.cursor.step,
              bench->place.cursor.steps.count - 1);
    right -= (int)place.length + 2;
    draw_text(line, right, 0, ROLE_PLAIN, place.data);

    /* The sample matters most, then the model, then its size. */
    struct text sample = {0};
    text_add(&sample, study_sample_name(study, bench->solution.sample));
    if (samples > 1)
        text_addf(&sample, " %d/%d", bench->solution.sample + 1, samples);
    enum mark mark = study_mark(study, bench->solution.sample);
    text_add(&sample, mark == MARK_DONE ? " done" : mark == MARK_FLAGGED ? " flagged" : "");
    text_addf(&size, "%d node%s %d edge%s", nodes, plural(nodes), study->graph->edge_count,
              plural(study->graph->edge_count));
    int room = right - 5, for_title = MAX(room - text_width(line.canvas, sample.data), room / 4);
    int x = draw_fitted(line, 1, 0, for_title, ROLE_PLAIN | STYLE_BOLD, study->model->title);
    x = draw_fitted(line, x + 2, 0, right - x - 4, ROLE_ACCENT | STYLE_BOLD, sample.data);
    if (x + (int)size.length + 4 <= right)
        draw_text(line, x + 2, 0, ROLE_FAINT, size.data);
    text_free(&place);
    text_free(&size);
    text_free(&sample);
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

void draw_phase_bar(const struct workbench *bench, struct pane line)
{
    static const enum phase of_belief[] = {PHASE_INIT, PHASE_SWEEP, PHASE_END};
    const struct settings *settings = &bench->study.session.settings;
    const struct cursor *cursor = &bench->place.cursor;
    int x = 0;
    if (cursor->trace->is_of_sweeps) { /* Epsilon and delta have no part in it. */
        for (int i = 0; i < COUNT_OF(of_belief); i++)
            x = draw_phase(cursor, line, x, of_belief[i]);
        return;
    }
    for (enum phase phase = PHASE_INIT; phase <= PHASE_END; phase++)
        x = draw_phase(cursor, line, x, phase);

    struct text text = {0};
    text_addf(&text, "ε %g  δ %g", settings->parameters.epsilon, settings->parameters.delta);
    if (line.width >= WIDE_SCREEN)
        text_addf(&text, "  schedule %s  reset %s",
                  settings->parameters.schedule ? "phase" : "gene",
                  settings->parameters.reset ? "target" : "all");
    if (x + text_width(line.canvas, text.data) + 1 >= line.width) /* Delta gives way. */
        text_truncate(&text, (size_t)(strstr(text.data, "  ") - text.data));
    draw_text(line, line.width - text_width(line.canvas, text.data) - 1, 0, ROLE_PLAIN, text.data);
    text_free(&text);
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

void describe_badges(const struct ui *ui, int room, struct text *out)
{
    const struct workbench *bench = ui->bench;
    const struct settings *settings = &bench->study.session.settings;
    const struct task *task = jobs_foremost(&bench->jobs);
    const char *unsaved = bench->keeper.is_due ? " unsaved (W) " : "";
    if (task)
        add_badge(out, room, "%s %.0f%%, Esc stops", task_label(task), task_fraction(task) * 100);
    bool has_room_for_unsaved = (int)(out->length + strlen(unsaved)) <= room;
    room -= (int)strlen(unsaved);
    if (bench->solution.method != METHOD_PROPAGATE)
        add_badge(out, room, "%s", method_name(bench->solution.method));
    if (settings->parameters.schedule == SCHEDULE_PHASE && ui->canvas.width < WIDE_SCREEN)
        add_badge(out, room, "by phase");
    if (bench->solution.method == METHOD_BELIEF && settings->fit.sure > 0.5)
        add_badge(out, room, "sure %g", settings->fit.sure);
    if (settings->scaling.pool)
        add_badge(out, room, "pooled");
    if (settings->scaling.depth)
        add_badge(out, room, "depth");
    if (settings->scaling.cpm)
        add_badge(out, room, "cpm");
    if (settings->scaling.log)
        add_badge(out, room, "log");
    if (settings->scaling.scale == SCALE_COHORT)
        add_badge(out, room, "cohort scale");
    if (settings->scaling.scale == SCALE_SPLIT)
        add_badge(out, room, "split");
    if (bench->study.measurements.baseline)
        add_badge(out, room, "baseline");
    if (bench->place.next_beat > 0)
        add_badge(out, room, "playing, %g s (+ -)", ui->pace);
    text_add(out, has_room_for_unsaved ? unsaved : "");
}
