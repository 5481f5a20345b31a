#include "support.h"

#include <ftw.h>
#include <string.h>
#include <unistd.h>

#include "base/memory.h"

static struct strings kept;
static char *scratch_folder;
static pid_t scratch_owner;

const char *keep(char *string)
{
    PUSH(kept.items, kept.count, kept.capacity, string);
    return string;
}

void fail_test(const char *file, int line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vprint_error(format, arguments);
    va_end(arguments);
    print_error("\n");
    _fail(file, line);
    abort();
}

void check_contains(const char *text, const char *part, bool wanted, const char *file, int line)
{
    if ((strstr(text, part) != NULL) == wanted)
        return;
    fprintf(stderr, "%s\n", text);
    fail_test(file, line, "the text above %s \"%s\"", wanted ? "lacks" : "contains", part);
}

const char *source_path(const char *relative)
{
    const char *root = getenv("BINSTEP_SOURCE");
    return keep(string_format("%s/%s", root ? root : ".", relative));
}

const char *example_path(const char *name)
{
    return source_path(keep(string_format("data/examples/%s", name)));
}

const char *fixture_path(const char *name)
{
    return source_path(keep(string_format("tests/fixtures/%s", name)));
}

const char *corpus_folder(void)
{
    const char *folder = getenv("BINSTEP_CORPUS");
    return folder ? folder : source_path("../shared");
}

const char *corpus_path(const char *relative)
{
    if (access(corpus_folder(), R_OK) != 0)
        skip();
    return keep(string_format("%s/%s", corpus_folder(), relative));
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

static void remove_scratch(void)
{
    if (getpid() == scratch_owner)
        nftw(scratch_folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

const char *scratch_path(const char *name)
{
    if (!scratch_folder) {
        const char *parent = getenv("TMPDIR");
        scratch_folder = string_format("%s/binstep-test.XXXXXX", parent ? parent : "/tmp");
        require(mkdtemp(scratch_folder));
        setenv("XDG_STATE_HOME", scratch_folder, 1);
        scratch_owner = getpid();
        atexit(remove_scratch);
    }
    return keep(string_format("%s/%s", scratch_folder, name));
}

const char *scratch_bytes(const char *name, const void *bytes, size_t length)
{
    const char *path = scratch_path(name);
    FILE *stream = fopen(path, "wb");
    require(stream);
    assert_int_equal(fwrite(bytes, 1, length, stream), length);
    assert_int_equal(fclose(stream), 0);
    return path;
}

const char *scratch_file(const char *name, const char *contents)
{
    return scratch_bytes(name, contents, strlen(contents));
}

const char *file_contents(const char *path)
{
    FILE *stream = fopen(path, "rb");
    if (!stream)
        fail_test(__FILE__, __LINE__, "cannot read %s", path);
    struct text text = {0};
    char block[4096];
    for (size_t length; (length = fread(block, 1, sizeof block, stream)) > 0;)
        text_add_bytes(&text, block, length);
    fclose(stream);
    return keep(text_take(&text));
}

struct model *model_from_file(const char *path)
{
    struct error error;
    struct model *model = model_read(path, NULL, &error);
    require_ok(model, error);
    return model;
}

struct model *model_from_text(const char *text)
{
    return model_from_file(scratch_file("model", text));
}

int node_named(const struct model *model, const char *name)
{
    struct error error;
    int node = model_find(model, name, &error);
    require_ok(node >= 0, error);
    return node;
}

const char *edge_list(const struct model *model)
{
    struct text list = {0};
    for (int i = 0; i < model->node_count; i++)
        FOR_TARGETS (edge, model->graph, model->graph->order[i]) {
            text_separate(&list, " ");
            text_addf(&list, "%s%s%s", model->nodes[edge->source].name, sign_name(edge->sign),
                      model->nodes[edge->target].name);
        }
    return keep(text_take(&list));
}

const char *model_refusal(const char *path)
{
    struct error error;
    require(!model_read(path, NULL, &error));
    return keep(xstrdup(error.message));
}

bool study_try(struct study *study, const char *model, const char *expression, const char *settings,
               struct error *error)
{
    struct session *session = &study->session;
    *study = (struct study){0};
    session_init(session);
    inputs_add(&session->inputs, INPUT_MODEL, model);
    inputs_add(&session->inputs, INPUT_EXPRESSION, expression);
    for (char *rest = (char *)keep(xstrdup(settings)); rest && *rest;) {
        const char *name = strsep(&rest, " "), *value = strsep(&rest, " ");
        int input = choice_find("map|genes|baseline", name);
        if (input >= 0)
            inputs_replace(&session->inputs, (enum input_kind)(INPUT_MAP + input), value);
        else
            require_ok(
                option_set(option_find(setting_specs, name), &session->settings, value, error),
                *error);
    }
    return study_load(study, error);
}

struct study study_from(const char *model, const char *expression, const char *settings)
{
    struct study study;
    struct error error;
    require_ok(study_try(&study, model, expression, settings, &error), error);
    return study;
}

const char *study_profile(struct study *study, int sample)
{
    struct solution solution = {0};
    struct error error;
    solution_propagate(&solution, study, sample);
    require_ok(solution_finish(&solution, study, NULL, &error), error);
    const char *profile = profile_string(solution.answer.profile, study->model->node_count);
    solution_free(&solution);
    return profile;
}

const char *random_bnet(uint64_t *seed, int node_count)
{
    struct text text = {0};
    text_add(&text, "targets, factors\n");
    for (int node = 0; node < node_count; node++) {
        int leaves = 1 + random_below(seed, 4), open = 0;
        text_addf(&text, "n%d, ", node);
        for (int leaf = 0; leaf < leaves; leaf++) {
            if (leaf > 0)
                text_addf(&text, " %c ", "&&&|||^"[random_below(seed, 7)]);
            text_add(&text, random_below(seed, 3) ? "" : "!");
            for (; random_below(seed, 4) == 0; open++)
                text_add(&text, "(");
            text_addf(&text, "n%d", random_below(seed, node_count + 1));
        }
        text_addf(&text, "%.*s\n", open, "))))))))))))))))))))))))))))))");
    }
    return keep(text_take(&text));
}

const char *profile_string(const value_t *profile, int node_count)
{
    char *string = NEW(char, node_count + 1);
    for (int node = 0; node < node_count; node++)
        string[node] = "01."[profile[node]];
    return keep(string);
}

/* SplitMix64, by Steele, Lea and Flood. */
static uint64_t random_bits(uint64_t *seed)
{
    uint64_t bits = *seed += 0x9e3779b97f4a7c15U;
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111ebU;
    return bits ^ bits >> 31;
}

int random_below(uint64_t *seed, int bound)
{
    return (int)(random_bits(seed) % (uint64_t)bound);
}

double random_unit(uint64_t *seed)
{
    return (double)(random_bits(seed) >> 11) * 0x1p-53;
}
