/* The profiles as a table, either way round. */
#include "base/output.h"
#include "export/writer.h"

typedef void cell_writer(const struct sample_result *result, int node, FILE *stream);

static void write_value(const struct sample_result *result, int node, FILE *stream)
{
    fputs(value_name(result->profile[node]), stream);
}

static void write_probability(const struct sample_result *result, int node, FILE *stream)
{
    double chance = result_chance(result, node);
    if (result->profile[node] == NA)
        fputs("NA", stream);
    else /* Rounding must not bring a call back to one half. */
        fprintf(stream, "%.4f", chance > 0.5 ? fmax(chance, 0.5001) : fmin(chance, 0.4999));
}

static bool goes_on(const struct export *export, int row, int rows)
{
    return progress_report(export->progress, "writing", (double)row / rows) ||
           failure(export->error, "writing was cancelled");
}

static bool write_row_for_each_node(struct export *export, cell_writer *write)
{
    const struct study *study = export->study;
    const struct export_request *request = export->request;
    FILE *stream = export->stream;
    fputs("node", stream);
    for (int i = 0; i < request->sample_count; i++) {
        fputc('\t', stream);
        write_cell(stream, study_sample_name(study, request->samples[i]), '\t');
    }
    for (int position = 0; position < export_node_count(export); position++) {
        if (!goes_on(export, position, export_node_count(export)))
            return false;
        int node = export_node(export, position);
        fputc('\n', stream);
        write_cell(stream, study->model->nodes[node].name, '\t');
        for (int i = 0; i < request->sample_count; i++) {
            fputc('\t', stream);
            write(results_get(study, request->samples[i]), node, stream);
        }
    }
    fputc('\n', stream);
    return true;
}

static bool write_tsv(struct export *export)
{
    return write_row_for_each_node(export, write_value);
}

static bool write_probabilities(struct export *export)
{
    if (!results_get(export->study, export->request->samples[0])->probabilities)
        strings_add(export->notes,
                    "only belief gives probabilities between 0 and 1; add --method belief");
    return write_row_for_each_node(export, write_probability);
}

static bool write_csv(struct export *export)
{
    const struct study *study = export->study;
    FILE *stream = export->stream;
    fputs("sample", stream);
    for (int position = 0; position < export_node_count(export); position++) {
        int node = export_node(export, position);
        fputc(',', stream);
        write_cell(stream, study->model->nodes[node].name, ',');
    }
    for (int i = 0; i < export->request->sample_count; i++) {
        if (!goes_on(export, i, export->request->sample_count))
            return false;
        int sample = export->request->samples[i];
        fputc('\n', stream);
        write_cell(stream, study_sample_name(study, sample), ',');
        for (int position = 0; position < export_node_count(export); position++) {
            int node = export_node(export, position);
            fputc(',', stream);
            write_value(results_get(study, sample), node, stream);
        }
    }
    fputc('\n', stream);
    return true;
}

const struct writer tsv_writer = {
    .name = "tsv",
    .finish = write_tsv,
    .takes_nodes = true,
    .offers = {{'T', OF_COHORT, "profiles.tsv", "a row for each node, as 'binstep run' prints it"},
               {'t', OF_SAMPLE, "profile.tsv", "a row for each node"}}};

const struct writer csv_writer = {
    .name = "csv",
    .finish = write_csv,
    .takes_nodes = true,
    .offers = {{'C', OF_COHORT, "profiles.csv", "a row for each sample, for PROFILE and BoNesis"}}};

const struct writer probabilities_writer = {
    .name = "probabilities",
    .finish = write_probabilities,
    .takes_nodes = true,
    .offers = {{'P', OF_COHORT, "probabilities.tsv", "each node's chance of being on, by belief"}}};
