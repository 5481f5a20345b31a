#include "draw/look_text.h"

#include <stdio.h>

#include "base/memory.h"
#include "draw/canvas.h"

struct look_text chance_text(double chance)
{
    struct look_text out = {""};
    if (isnan(chance))
        return out;
    int percent = (int)lround(100 * chance);
    if (percent >= 100)
        return (struct look_text){" 1.0"};
    snprintf(out.text, sizeof out.text, " .%02d", MAX(percent, 0));
    return out;
}

const char *look_mark(struct look look)
{
    if (look.ground == GROUND_FORCED)
        return "#";
    return look.ground == GROUND_PINNED ? "*" : "";
}

struct look_text look_text(struct look look)
{
    struct look_text out;
    bool is_inferred = look.ground == GROUND_INFERRED;
    snprintf(out.text, sizeof out.text, "%s%s%.2s%s%.4s", is_inferred ? "(" : "",
             look_is_unsure(look) ? "≈" : "", value_name(look.value),
             is_inferred ? ")" : look_mark(look), chance_text(look.chance).text);
    return out;
}

int look_style(struct look look)
{
    return look_is_unsure(look) ? ROLE_NA : look.value;
}
