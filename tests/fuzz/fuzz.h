/* What the libFuzzer targets share. Each target is one file that defines the entry point. */
#ifndef BINSTEP_TESTS_FUZZ_H
#define BINSTEP_TESTS_FUZZ_H

#include <stddef.h>
#include <stdint.h>

#include "model/model.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Readers take paths: this puts the bytes in a file, the same one at every call. */
const char *fuzz_file(const uint8_t *data, size_t size);
/* The breast cancer example, read once. Targets run from the top of the source tree. */
const struct model *fuzz_model(void);

#endif
