/* What every test program shares. The strings returned here last until the program ends. */
#ifndef BINSTEP_TESTS_SUPPORT_H
#define BINSTEP_TESTS_SUPPORT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "session/solution.h"

/* A file of the source tree, such as "data/examples/toy.sbml". */
const char *source_path(const char *relative);
const char *example_path(const char *name);
const char *fixture_path(const char *name);
const char *corpus_folder(void);
/* A file of the reference corpus. Skips the test where the corpus is absent. */
const char *corpus_path(const char *relative);

/* A name in a folder that is removed at exit. */
const char *scratch_path(const char *name);
/* These write the file, and return its path. */
const char *scratch_file(const char *name, const char *contents);
const char *scratch_bytes(const char *name, const void *bytes, size_t length);
const char *file_contents(const char *path);

/* Takes over an allocated string, and frees it at exit. */
const char *keep(char *string);

/* These fail the test on an error. The caller frees the model. */
struct model *model_from_file(const char *path);
struct model *model_from_text(const char *text);
int node_named(const struct model *model, const char *name);

/* The edges in name order, as "A+B B-C" by display name. */
const char *edge_list(const struct model *model);
/* The message with which a model is refused. */
const char *model_refusal(const char *path);

/* Loads a study. `settings` alternates names and values: "epsilon 0.2 log yes". There `map`,
 * `genes` and `baseline` name files. Returns false with the error; the caller frees the study
 * either way. */
bool study_try(struct study *study, const char *model, const char *expression, const char *settings,
               struct error *error);
struct study study_from(const char *model, const char *expression, const char *settings);
/* A sample's profile by its chosen method. */
const char *study_profile(struct study *study, int sample);

/* A model in bnet with rules for n0, n1 and so on, and perhaps one more node as an input. */
const char *random_bnet(uint64_t *seed, int node_count);

/* A profile as one character for each node: 0, 1, or '.' for NA. */
const char *profile_string(const value_t *profile, int node_count);

/* A seeded generator that is the same on every platform. */
int random_below(uint64_t *seed, int bound);
double random_unit(uint64_t *seed);

/* Ends the test. Unlike cmocka's fail_msg(), the analyzer knows that it does not return. */
_Noreturn void fail_test(const char *file, int line, const char *format, ...) PRINTF_LIKE(3);
#define require(condition) ((condition) ? (void)0 : fail_test(__FILE__, __LINE__, "%s", #condition))
/* For a call that takes a `struct error`: shows its message if the call fails. */
#define require_ok(call, error)                                                                    \
    ((call) ? (void)0 : fail_test(__FILE__, __LINE__, "%s", (error).message))

#define assert_contains(text, part) check_contains(text, part, true, __FILE__, __LINE__)
#define assert_lacks(text, part) check_contains(text, part, false, __FILE__, __LINE__)
void check_contains(const char *text, const char *part, bool wanted, const char *file, int line);

#endif
