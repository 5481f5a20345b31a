/* A study's results in the formats that other tools read. */
#ifndef BINSTEP_SESSION_EXPORT_H
#define BINSTEP_SESSION_EXPORT_H

#include "session/solution.h"

enum format { FORMAT_TSV, FORMAT_CSV, FORMAT_SBML, FORMAT_MABOSS, FORMAT_DOT, FORMAT_REPORT };
#define FORMAT_NAMES "tsv|csv|sbml|maboss|dot|report"

struct export_request {
    enum format format;
    int first_sample, sample_count;
    const char *path;    /* NULL for standard output */
    const bool *margins; /* see fit_start() */
};

bool format_holds_one_sample(enum format format);
/* Refuses a path that is one of the session's inputs. */
bool export_check_path(const struct session *session, const char *path, struct error *error);
/* Solves the samples and writes them atomically. `notes` gets what a user should know of them. */
bool export_samples(struct study *study, const struct export_request *request,
                    struct strings *notes, struct error *error);

/* Each node's value, cause and stability, with the decisions and notes. */
void report_heading(const struct study *study, FILE *stream);
void report_sample(const struct study *study, const struct solution *solution, FILE *stream);

#endif
