#include "data/genes/mutation_tally.h"

#include "base/memory.h"
#include "base/utf8.h"

#define MOST_EXAMPLES 3

void mutation_tally_skip(struct mutation_tally *tally, enum skip why, const char *example)
{
    struct strings *examples = &tally->examples[why];
    tally->skipped[why]++;
    if (examples->count == MOST_EXAMPLES || !*example)
        return;
    char *shown = utf8_make_printable(string_format("%.40s", example));
    if (strings_find(examples, shown) < 0)
        strings_add(examples, shown);
    free(shown);
}

static void describe_skips(const struct mutation_tally *tally, struct text *text)
{
    static const char *const reasons[] = {"of samples that the table lacks",
                                          "of genes that the model lacks", "silent or non-coding",
                                          "of no known class"};
    for (int why = 0; why < SKIP_COUNT; why++) {
        const struct strings *examples = &tally->examples[why];
        if (tally->skipped[why] == 0)
            continue;
        text_add(text, text->length ? ", " : "; passed over: ");
        text_addf(text, "%ld %s%s", tally->skipped[why], reasons[why], examples->count ? " (" : "");
        strings_join(examples, MOST_EXAMPLES, text);
        text_add(text, examples->count ? ")" : "");
    }
}

void mutation_tally_report(const struct mutation_tally *tally,
                           const struct mutation_request *request,
                           const struct mutations *mutations, bool names_samples,
                           struct strings *warnings)
{
    int forces = mutations->forces.count, offers = mutations->offers.count;
    struct text skips = {0};
    describe_skips(tally, &skips);
    strings_addf(warnings, "%s: %d force%s and %d offer%s from %ld line%s%s", request->path, forces,
                 plural(forces), offers, plural(offers), tally->lines, plural(tally->lines),
                 text_string(&skips));
    text_free(&skips);

    const struct strings *samples = request->samples;
    int unseen = 0, example = 0;
    for (int sample = samples->count - 1; sample >= 0; sample--)
        if (!tally->seen[sample]) {
            unseen++;
            example = sample;
        }
    if (!names_samples && samples->count > 1)
        strings_addf(warnings, "%s: has no column headed sample, so it holds for all %d samples",
                     request->path, samples->count);
    else if (names_samples && unseen > 0)
        strings_addf(warnings, "%s: has no line for %d of %d samples, such as %.40s", request->path,
                     unseen, samples->count, samples->items[example]);
}

void mutation_tally_free(struct mutation_tally *tally)
{
    for (int why = 0; why < SKIP_COUNT; why++)
        strings_free(&tally->examples[why]);
    free(tally->seen);
}
