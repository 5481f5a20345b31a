#include "draw/look_text.h"

#include <stdio.h>

#include "draw/canvas.h"

struct look_text chance_text(double chance)
{
    struct look_text out = {""};
    if (!isnan(chance))
        snprintf(out.text, sizeof out.text, " %.0f%%", 100 * chance);
    return out;
}

const char *look_mark(struct look look)
{
    if (look.ground == GROUND_FORCED)
        return "#";
    return look.ground == GROUND_PINNED ? "*" : look_is_unsure(look) ? "?" : "";
}

struct look_text look_text(struct look look)
{
    struct look_text out;
    bool is_inferred = look.ground == GROUND_INFERRED;
    snprintf(out.text, sizeof out.text, is_inferred ? "(%.2s%s)" : "%.2s%s", value_name(look.value),
             look_mark(look));
    return out;
}

int look_style(struct look look)
{
    return look_is_unsure(look) ? ROLE_NA : look.value;
}
