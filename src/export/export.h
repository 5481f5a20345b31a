/* A study's results in the formats that other tools read. */
#ifndef BINSTEP_EXPORT_EXPORT_H
#define BINSTEP_EXPORT_EXPORT_H

#include "export/writers.h"

/* Solves the samples and writes them atomically. `notes` gets what a user should know of them. */
bool export_samples(struct study *study, const struct export_request *request,
                    struct progress *progress, struct strings *notes, struct error *error);

#endif
