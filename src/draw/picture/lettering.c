#include "draw/picture/lettering.h"

#include <string.h>

#include "base/memory.h"
#include "base/utf8.h"

/* In thousandths of the size. ASCII has the wider of Adobe's widths for Helvetica and its bold.
 * Other scripts come from fonts that we cannot know, so they get ample room. */
static int letter_width(uint32_t code)
{
    static const short ascii[] = {
        278,  333, 474, 556, 556, 889, 722, 238, 333, 333, 389, 584, 278, 333, 278, 278,
        556,  556, 556, 556, 556, 556, 556, 556, 556, 556, 333, 333, 584, 584, 584, 611,
        1015, 722, 722, 722, 722, 667, 611, 778, 722, 278, 556, 722, 611, 833, 722, 778,
        667,  778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 333, 278, 333, 584, 556,
        333,  556, 611, 556, 611, 556, 333, 611, 611, 278, 278, 556, 278, 889, 611, 611,
        611,  611, 389, 556, 333, 611, 556, 778, 556, 556, 500, 389, 280, 389, 584};
    if (code >= ' ' && code <= '~')
        return ascii[code - ' '];
    bool is_latin_or_greek = code < 0x400;
    if (is_latin_or_greek)
        return 850;
    return code < 0x10000 ? 1050 : 1400;
}

double lettering_width(const char *text, double size)
{
    double width = 0;
    while (*text)
        width += letter_width(utf8_next(&text));
    return width * size / 1000;
}

/* Where the first line ends. It has at least one letter. */
static const char *line_end(const char *text, double size, double width)
{
    const char *end = text, *word_end = NULL;
    for (double used = 0; *end;) {
        const char *next = end;
        used += letter_width(utf8_next(&next)) * size / 1000;
        if (used > width && end > text && *end != ' ')
            return word_end ? word_end : end;
        if (strchr(" _-/,:;", *end) && used > width / 5)
            word_end = next;
        end = next;
    }
    return end;
}

void lettering_wrap(const char *text, double size, double width, struct strings *lines)
{
    while (*text) {
        const char *end = line_end(text, size, width);
        char *line = xstrndup(text, (size_t)(end - text));
        strings_add(lines, trim(line));
        free(line);
        text = end;
    }
}
