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
    if (look.provenance == FROM_FORCE)
        return "#";
    return look.provenance == FROM_PIN ? "*" : look_is_unsure(look) ? "?" : "";
}

struct look_text look_text(struct look look)
{
    struct look_text out;
    bool is_inferred = look.provenance == FROM_NETWORK;
    snprintf(out.text, sizeof out.text, is_inferred ? "(%.2s%s)" : "%.2s%s", value_name(look.value),
             look_mark(look));
    return out;
}

int look_style(struct look look)
{
    return look_is_unsure(look) ? ROLE_NA : look.value;
}
