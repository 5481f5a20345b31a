/* Choosing what to write. */
#include "base/memory.h"
#include "base/path.h"
#include "session/export.h"
#include "tui/saving.h"

static const struct offer {
    enum format format;
    bool all_samples;
    const char *suffix, *description;
} offers[] = {
    {FORMAT_TSV, true, "profiles.tsv", "a row for each node, as 'binstep run' prints it"},
    {FORMAT_TSV, false, "profile.tsv", "a row for each node"},
    {FORMAT_CSV, true, "profiles.csv", "a row for each sample, for PROFILE and BoNesis"},
    {FORMAT_SBML, false, "profile.sbml", "the model, with the profile as its initial levels"},
    {FORMAT_MABOSS, false, "profile.cfg", "initial states for MaBoSS"},
    {FORMAT_DOT, false, "profile.dot", "the coloured graph, for Graphviz"},
    {FORMAT_REPORT, false, "report.txt", "values, causes, stability, settings and notes"},
    {FORMAT_REPORT, true, "report.txt", "the same for every sample"},
};

static void build(struct app *app, struct screen *screen)
{
    (void)app;
    screen->count = COUNT_OF(offers);
}

static void paint(struct app *app, struct screen *screen, struct pane line, int row)
{
    (void)app, (void)screen;
    struct text format = {0};
    choice_format(FORMAT_NAMES, (int)offers[row].format, &format);
    int x = draw_textf(line, 0, 0, ROLE_PLAIN, "%-7s %-12s ", format.data,
                       offers[row].all_samples ? "all samples" : "this sample");
    draw_text(line, x, 0, ROLE_FAINT, offers[row].description);
    text_free(&format);
}

static void draw(struct app *app, struct screen *screen, struct pane pane)
{
    list_draw(app, screen,
              draw_footnote(pane, 2,
                            "These hold the final profiles, wherever you are in the steps. "
                            "To keep your decisions for later, save the session with W."),
              NULL, paint);
}

static void write_offer(struct app *app, const char *path)
{
    const struct offer *offer = &offers[app->prompt.number];
    struct export_request request = {offer->format, offer->all_samples ? 0 : app->solution.sample,
                                     offer->all_samples ? app->study.expression->samples.count : 1,
                                     path, NULL};
    struct strings changed = {0}, notes = {0};
    struct error error;
    if (offer->format >= FORMAT_SBML) /* These read the inputs again. */
        study_check_inputs(&app->study, &changed);
    if (!export_samples(&app->study, &request, &notes, &error)) {
        app_warn(app, "%s", error.message);
    } else if (changed.count) {
        app_warn(app, "wrote %s, but %s", path, changed.items[0]);
    } else {
        app_pop_all(app);
        app_say(app, "wrote %s%s%s", path, notes.count ? "; " : "",
                notes.count ? notes.items[0] : "");
    }
    strings_free(&changed);
    strings_free(&notes);
}

static void choose(struct app *app, struct screen *screen)
{
    const struct offer *offer = &offers[screen->cursor];
    char *stem = offer->all_samples
                     ? path_stem(app->study.session.paths[INPUT_EXPRESSION])
                     : xstrdup(path_name(study_sample_name(&app->study, app->solution.sample)));
    char *suggestion = string_format("%s.%s", stem, offer->suffix);
    app->prompt.number = screen->cursor;
    ask_destination(app, "it", suggestion, write_offer);
    free(suggestion);
    free(stem);
}

const struct view export_view = {"Write",         0, "write", .build = build, .draw = draw,
                                 .choose = choose};
