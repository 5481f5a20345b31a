#include "tui/editing.h"

#include <string.h>
#include <strings.h>

#include "base/memory.h"
#include "model/rule_text.h"
#include "session/edits.h"
#include "tui/views/edit_preview.h"

#define MOST_OFFERED 8
#define BETWEEN_NAMES " \t!&|()\""

/* The name that is being typed: where it starts, and the nodes that it may become. */
struct completion {
    size_t start, length;
    struct strings names;
};

static struct completion stub_at_caret(const struct ui *ui)
{
    const struct prompt *prompt = &ui->prompt;
    const char *text = text_string(&prompt->text);
    struct completion stub = {.start = prompt->caret};
    while (stub.start > 0 && !strchr(BETWEEN_NAMES, text[stub.start - 1]))
        stub.start--;
    stub.length = prompt->caret - stub.start;
    for (int i = 0; stub.length > 0 && i < node_count(ui->bench); i++) {
        const char *name = node_name(ui->bench, ui->bench->study.graph->order[i]);
        if (strncasecmp(name, text + stub.start, stub.length) == 0)
            strings_add(&stub.names, name);
    }
    return stub;
}

/* Says what Tab could make of the name. False if it is whole, or no node starts so. */
static bool offer_names(struct ui *ui)
{
    struct completion stub = stub_at_caret(ui);
    bool is_open = stub.names.count > 1 ||
                   (stub.names.count == 1 && strlen(stub.names.items[0]) > stub.length);
    struct text list = {0};
    strings_join(&stub.names, MOST_OFFERED, &list);
    if (is_open)
        ui_say(ui, "Tab completes: %s", list.data);
    text_free(&list);
    strings_free(&stub.names);
    return is_open;
}

/* Takes as much as all the names share. One whole name is spelled as a rule needs it. */
static void complete_name(struct ui *ui)
{
    const struct model *model = ui->bench->study.model;
    struct completion stub = stub_at_caret(ui);
    struct text name = {0};
    if (stub.names.count == 1) {
        model_spell_name(model, model_find_exact(model, stub.names.items[0]), &name);
        stub.start -= stub.start > 0 && ui->prompt.text.data[stub.start - 1] == '"';
    } else if (stub.names.count > 1) {
        const char *first = stub.names.items[0];
        size_t shared = strcspn(first, BETWEEN_NAMES);
        for (int i = 1; i < stub.names.count; i++)
            while (strncasecmp(first, stub.names.items[i], shared) != 0)
                shared--;
        while ((first[shared] & 0xc0) == 0x80) /* not half a character */
            shared--;
        text_addf(&name, "%.*s", (int)shared, first);
    }
    if (name.length > 0)
        prompt_replace(&ui->prompt, stub.start, name.data);
    text_free(&name);
    strings_free(&stub.names);
}

/* Marks the character at fault. While the user types, a rule may end too early. */
static bool check_rule(struct ui *ui, int target, const char *text, bool is_final)
{
    struct error error;
    int column = 0;
    struct rule *rule = model_parse_rule(ui->bench->study.model, target, text, &column, &error);
    bool ok = rule != NULL;
    rule_free(rule);
    if (!ok && (is_final || prompt_offset(text, column) < strlen(text))) {
        ui->prompt.fault = column;
        ui_warn(ui, "%s", error.message);
    }
    return ok;
}

static void rule_changed(struct ui *ui, void *context, const char *text)
{
    if (!offer_names(ui))
        check_rule(ui, *(const int *)context, text, false);
}

static void take_rule(struct ui *ui, void *context, const char *text);

static void prompt_rule(struct ui *ui, int target, const char *text)
{
    static const struct question question = {.context_size = sizeof target,
                                             .keeps_text = true,
                                             .answer = take_rule,
                                             .changed = rule_changed,
                                             .complete = complete_name};
    prompt_ask(&ui->prompt, &question, &target, text, "%s =", node_name(ui->bench, target));
}

/* A rule with an error comes back to be mended. */
static void take_rule(struct ui *ui, void *context, const char *text)
{
    int target = *(const int *)context;
    if (check_rule(ui, target, text, true)) {
        preview_edit(ui, (struct model_edit){EDIT_RULE, -1, target, .rule = text}, NULL);
    } else if (*text) {
        int fault = ui->prompt.fault;
        prompt_rule(ui, target, text);
        ui->prompt.fault = fault;
        ui->prompt.caret = prompt_offset(text, fault);
    }
}

void ask_rule(const struct action_call *call)
{
    const struct model *model = call->bench->study.model;
    struct text rule = {0};
    if (model->nodes[call->node].rule)
        model_spell_rule(model, model->nodes[call->node].rule, LONGEST_RULE, &rule);
    prompt_rule(call->ui, call->node, text_string(&rule));
    ui_say(call->ui, "& is AND, | is OR and ! is NOT. Tab completes a name, Ctrl-U clears the "
                     "line, and Enter shows the effect.");
    text_free(&rule);
}

static void regulator_changed(struct ui *ui, void *context, const char *text)
{
    (void)context, (void)text;
    offer_names(ui);
}

static void take_regulator(struct ui *ui, void *context, const char *text)
{
    bool inhibits = *text == '!';
    char *copy = xstrdup(text + inhibits), *name = trim(copy);
    if (*name == '"' && name[1] && ends_with(name, "\"")) {
        name[strlen(name) - 1] = '\0';
        name++;
    }
    struct error error;
    int source = *name ? model_find(ui->bench->study.model, name, &error) : -1;
    if (source >= 0)
        preview_edit(ui,
                     (struct model_edit){EDIT_ADD, source, *(const int *)context,
                                         .sign = inhibits ? SIGN_MINUS : SIGN_PLUS},
                     NULL);
    else if (*name)
        ui_warn(ui, "%s", error.message);
    free(copy);
}

void ask_regulator(const struct action_call *call)
{
    static const struct question question = {.context_size = sizeof(int),
                                             .answer = take_regulator,
                                             .changed = regulator_changed,
                                             .complete = complete_name};
    int target = call->bench->place.selected;
    call->bench->place.selection_held = true;
    prompt_ask(&call->ui->prompt, &question, &target, NULL,
               "New regulator of %s:", node_name(call->bench, target));
    ui_say(call->ui, "NAME activates and !NAME inhibits. Tab completes a name.");
}
