/* Files for MaBoSS: a sample's network and initial states, or a folder for a whole cohort. */
#include <ctype.h>
#include <string.h>

#include "base/memory.h"
#include "base/output.h"
#include "data/genes/node_genes.h"
#include "export/writer.h"
#include "model/formats/maboss_write.h"

#define STEPS 1000 /* of a chance; a finer one would be written with an exponent */

/* MaBoSS tallies every combination of the watched nodes at each time, which soon fills memory. */
#define MOST_ALL_WATCHED 20
#define MOST_CHOSEN 16
#define FINITE_TIME 50 /* in mean times of one change; MaBoSS's own 1,000 is mostly idle */

#define USUAL_BUILD_NODES 64
#define LONGEST_STEM 200 /* bytes; file systems allow 255 */

/* What the .cfg files of one export share. */
struct setup {
    struct export *export;
    const struct model *model;
    struct bits names;
    bool *watched; /* NULL for all */
};

/* Lists the nodes that are flagged, and watches the first few. */
static void watch(struct setup *setup, const bool *flags, struct strings *chosen)
{
    for (int node = 0; node < setup->model->node_count; node++)
        if (flags[node]) {
            setup->watched[node] = chosen->count < MOST_CHOSEN;
            strings_add(chosen, setup->model->nodes[node].name);
        }
}

static void choose_outputs(struct setup *setup)
{
    enum { PHENOTYPES, ENDS, REGULATED, ANY, KINDS };
    static const char *const kinds[] = {"phenotypes", "nodes without targets", "regulated nodes",
                                        "first nodes"};
    const struct model *model = setup->model;
    const struct graph *graph = model->graph;
    struct error unused;
    struct node_genes *genes = node_genes_create(model, NULL, NULL, &unused);
    bool *flags = NEW(bool, model->node_count), *regulates = NEW(bool, model->node_count);
    for (int i = 0; i < graph->edge_count; i++)
        regulates[graph->edges[i].source] |= graph->edges[i].source != graph->edges[i].target;
    struct strings chosen = {0};
    int kind = -1;
    while (chosen.count == 0 && ++kind < KINDS) {
        for (int node = 0; node < model->node_count; node++) {
            bool is_regulated = in_degree(graph, node) > (graph_edge(graph, node, node) != NULL);
            bool is_phenotype = genes && genes->classes[node] == NODE_PHENOTYPE;
            flags[node] =
                kind == ANY ||
                (is_regulated &&
                 (kind == PHENOTYPES ? is_phenotype : kind == REGULATED || !regulates[node]));
        }
        watch(setup, flags, &chosen);
    }
    struct text list = {0};
    strings_join(&chosen, MOST_CHOSEN, &list);
    if (chosen.count > MOST_CHOSEN)
        text_add(&list, " that are left out");
    strings_addf(setup->export->notes,
                 "MaBoSS will watch only the %s (%s), up to time %d; --outputs names others",
                 kinds[MIN(kind, ANY)], text_string(&list), FINITE_TIME);
    text_free(&list);
    strings_free(&chosen);
    node_genes_free(genes);
    free(regulates);
    free(flags);
}

static struct setup setup_create(struct export *export)
{
    const struct model *model = export->study->model;
    const bool *outputs = export->request->outputs;
    struct setup setup = {export, model, maboss_names(model), NULL};
    if (outputs) {
        setup.watched = COPY(bool, outputs, model->node_count);
    } else if (model->node_count > MOST_ALL_WATCHED) {
        setup.watched = NEW(bool, model->node_count);
        choose_outputs(&setup);
    }
    if (outputs && model->node_count > MOST_ALL_WATCHED)
        strings_addf(export->notes, "MaBoSS will run up to time %d, the max_time in the .cfg",
                     FINITE_TIME);
    if (setup.names.names.count > USUAL_BUILD_NODES)
        strings_addf(export->notes,
                     "MaBoSS's usual build takes %d nodes, and this network has %d; use a larger "
                     "one, such as MaBoSS_%dn",
                     USUAL_BUILD_NODES, setup.names.names.count,
                     setup.names.names.count > 128 ? 256 : 128);
    return setup;
}

static void setup_free(struct setup *setup)
{
    bits_free(&setup->names);
    free(setup->watched);
}

static double chance_of(const struct study *study, int sample, int node)
{
    return round(result_chance(results_get(study, sample), node) * STEPS) / STEPS;
}

static void write_settings(const struct setup *setup, int sample, const value_t *forced,
                           FILE *stream)
{
    const struct model *model = setup->model;
    double *chances = NEW(double, model->node_count);
    for (int node = 0; node < model->node_count; node++)
        chances[node] = chance_of(setup->export->study, sample, node);
    maboss_write_start(model, &setup->names, forced, chances, stream);
    if (setup->watched)
        maboss_write_outputs(model, &setup->names, setup->watched, stream);
    if (model->node_count > MOST_ALL_WATCHED)
        fprintf(stream, "max_time = %d;\n", FINITE_TIME);
    free(chances);
}

static void note_network(struct export *export, const value_t *forced)
{
    const struct model *model = export->study->model;
    struct bits names = maboss_names(model);
    if (model_assumes_rules(model, forced))
        strings_add(export->notes, "MaBoSS needs rules, so some are assumed from the signs");
    bits_note(&names, model, "MaBoSS", export->notes);
    bits_free(&names);
}

static bool write_bnd(struct export *export, const struct solution *solution)
{
    note_network(export, solution->forced);
    return model_write_bnd(export->study->model, solution->forced, export->stream, export->error);
}

static bool write_cfg(struct export *export, const struct solution *solution)
{
    struct setup setup = setup_create(export);
    write_settings(&setup, solution->sample, solution->forced, export->stream);
    setup_free(&setup);
    return true;
}

static value_t force_of(const struct study *study, int sample, int node)
{
    const struct decision *own = study_decision(study, DECISION_FORCE, sample, node);
    return own ? (value_t)own->value : study->forced[node];
}

/* A sample's name, made safe for a path and a shell, and unlike the others even if case is lost. */
static char *config_name(const char *sample, struct index *taken)
{
    struct text stem = {0};
    for (const char *at = sample; *at && stem.length < LONGEST_STEM; at++) {
        bool is_plain =
            isascii(*at) && (isalnum((unsigned char)*at) || (at > sample && strchr("-.", *at)));
        text_add_bytes(&stem, is_plain ? at : "_", 1);
    }
    for (int copy = 1;; copy++) {
        char *name = copy == 1 && stem.length
                         ? string_format("%s.cfg", stem.data)
                         : string_format("%s_%d.cfg", text_string(&stem), copy);
        char *folded = xstrdup(name);
        for (char *at = folded; *at; at++)
            *at = (char)tolower((unsigned char)*at);
        bool is_free = !index_first(taken, folded);
        if (is_free)
            index_add(taken, folded, 0);
        free(folded);
        if (is_free) {
            text_free(&stem);
            return name;
        }
        free(name);
    }
}

static void write_configs(const struct setup *setup, struct output_folder *folder)
{
    const struct export *export = setup->export;
    struct index taken = {0};
    struct strings renamed = {0};
    value_t *forced = NEW(value_t, setup->model->node_count);
    for (int i = 0; i < export->request->sample_count; i++) {
        int sample = export->request->samples[i];
        const char *own = study_sample_name(export->study, sample);
        char *name = config_name(own, &taken);
        if (!starts_with(name, own) || strcmp(name + strlen(own), ".cfg") != 0)
            strings_addf(&renamed, "%s in %s", own, name);
        FILE *stream = output_folder_add(folder, name);
        free(name);
        if (!stream)
            break;
        for (int node = 0; node < setup->model->node_count; node++)
            forced[node] = force_of(export->study, sample, node);
        maboss_write_rates(setup->model, &setup->names, forced, stream);
        write_settings(setup, sample, forced, stream);
    }
    note_cases(export->notes, &renamed, "some samples' names cannot name a file");
    index_free(&taken);
    free(forced);
}

/* A level above the first starts off, and is forced only where its node is forced off. */
static void write_profile_cell(const struct study *study, int sample, int node, int level,
                               bool of_forces, FILE *stream)
{
    value_t force = force_of(study, sample, node);
    if (of_forces)
        fprintf(stream, ",%s", value_name(level > 1 && force == ON ? NA : force));
    else
        fprintf(stream, ",%g",
                level > 1     ? 0
                : force != NA ? force
                              : chance_of(study, sample, node));
}

static void write_profile_table(const struct setup *setup, bool of_forces, FILE *stream)
{
    const struct export *export = setup->export;
    if (!stream)
        return;
    fputs("Name", stream);
    for (int i = 0; i < setup->names.names.count; i++)
        fprintf(stream, ",%s", setup->names.names.items[i]);
    for (int i = 0; i < export->request->sample_count; i++) {
        int sample = export->request->samples[i];
        fputc('\n', stream);
        write_cell(stream, study_sample_name(export->study, sample), ',');
        for (int node = 0; node < setup->model->node_count; node++)
            for (int level = 1; level <= setup->model->nodes[node].max_level; level++)
                write_profile_cell(export->study, sample, node, level, of_forces, stream);
    }
    fputc('\n', stream);
}

static bool write_cohort(struct export *export)
{
    struct setup setup = setup_create(export);
    struct output_folder folder;
    note_network(export, NULL);
    bool ok = output_folder_open(&folder, export->request->path, export->error);
    if (ok) {
        FILE *network = output_folder_add(&folder, "model.bnd");
        ok = !network || maboss_write_tunable(setup.model, &setup.names, network, export->error);
        write_configs(&setup, &folder);
        write_profile_table(&setup, true, output_folder_add(&folder, "forces.csv"));
        write_profile_table(&setup, false, output_folder_add(&folder, "chances.csv"));
        ok = output_folder_close(&folder, ok, export->error);
    }
    setup_free(&setup);
    return ok;
}

const struct writer maboss_writer = {
    .name = "maboss",
    .holds_one_sample = true,
    .companion = "bnd",
    .write_sample = write_cfg,
    .offers = {{'m', OF_SAMPLE, "profile.cfg", "initial states for MaBoSS, and then its network"}}};

const struct writer bnd_writer = {
    .name = "bnd",
    .holds_one_sample = true,
    .write_sample = write_bnd,
    .offers = {{'n', OF_SAMPLE, "profile.bnd", "MaBoSS's network, with this sample's forces"}}};

const struct writer maboss_cohort_writer = {
    .name = "maboss-cohort",
    .is_folder = true,
    .finish = write_cohort,
    .offers = {{'M', OF_COHORT, "maboss", "a folder for MaBoSS and PROFILE"}}};
