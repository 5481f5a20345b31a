/* Files that are given as models but that binstep does not read: what each is, and a way on. */
#include <string.h>

#include "base/memory.h"
#include "model/formats/format.h"

#define BY_BIOLQM "convert it with bioLQM: bioLQM FILE model.sbml"
#define BY_AEON "convert it to SBML-qual with AEON.py"
#define BY_CYTOSCAPE "open it in Cytoscape and export a table of source, sign and target"
#define BY_CASQ "import it into CellDesigner or MINERVA, and make a logical model of it with CaSQ"

/* A file is of a kind if it starts with one of the `openers` and holds the marks. */
static const struct foreign_format {
    const char *openers; /* NULL for any */
    const char *mark, *second_mark;
    const char *kind, *remedy;
} foreign_formats[] = {
    {"<", "<graphml", "", "GraphML", BY_CYTOSCAPE},
    {"<", "XGMML", "", "XGMML", BY_CYTOSCAPE},
    {"<", "<gexf", "", "GEXF", "open it in Gephi and export a table of source, target and sign"},
    {"<", "<pathway", "", "a KEGG pathway (KGML)", "convert it to SBML-qual with KEGGtranslator"},
    {"<", "<Pathway", "", "a WikiPathways map (GPML)", BY_CYTOSCAPE},
    {"<", "biopax", "", "BioPAX", "convert it to SIF with Paxtools, and give each edge a sign"},
    {"<", "<sbgn", "", "an SBGN map", BY_CASQ},
    {"<", "cellml", "", "CellML", "give a logical model or a signed graph"},
    {"<", "<COPASI", "", "a COPASI reaction model", "export it as SBML; then " BY_CASQ},
    {"<", "<sedML", "", "SED-ML", "give the model that it names"},
    {"<", "<pnml", "", "a Petri net (PNML)", "give the logical model that it was made from"},
    {"<", "<entrySet", "", "PSI-MI XML", BY_CYTOSCAPE},
    {"<", "<AnalysisInput", "", "a BioModelAnalyzer (BMA) model", BY_AEON},
    {"{", "\"Variables\"", "", "a BioModelAnalyzer (BMA) model", BY_AEON},
    {"{", "\"variables\"", "\"relationships\"", "a BioModelAnalyzer (BMA) model", BY_AEON},
    {"{", "\"elements\"", "", "Cytoscape JSON", BY_CYTOSCAPE},
    {"[", "\"metaData\"", "", "an NDEx network (CX)", BY_CYTOSCAPE},
    {"{", "\"metabolites\"", "", "a metabolic model (COBRA)",
     "give a logical model or a signed graph"},
    {"{", "[[{", "", "a file of PyBoolNet's prime implicants",
     "write it as bnet with PyBoolNet's primes2bnet"},
    {"{[", "\"", ":", "JSON", "export the model as SBML-qual or bnet"},
    {NULL, "digraph", "{", "a Graphviz drawing (DOT)",
     "write its edges as a table of source, sign and target"},
    {"gC", "graph", "node [", "GML", BY_CYTOSCAPE},
    {"*", "*Vertices", "", "a Pajek network", BY_CYTOSCAPE},
    {NULL, "begin reaction rules", "", "a BioNetGen model",
     "give a logical model or a signed graph"},
    {NULL, ".v ", "\n.n ", "a file of truth tables (BNS or CNET)", "write its rules as bnet"},
    {NULL, "\n.names ", "", "a file of truth tables (BLIF)", "write its rules as bnet"},
    {NULL, " <- ", ":", "a list of bioLQM's multi-valued functions (.mnet)", BY_BIOLQM},
    {NULL, ".istate", ";", "a MaBoSS configuration (.cfg)", "give the .bnd file that goes with it"},
    {NULL, "SET DOCUMENT", "", "a BEL script", "export it as SIF with PyBEL"},
    {NULL, "psi-mi:\"MI:", "", "PSI-MITAB", BY_CYTOSCAPE},
    {NULL, "combined_score", "", "an unsigned STRING network",
     "take signed edges from OmniPath or SIGNOR"},
};

static const struct foreign_archive {
    const char *member, *kind, *remedy;
} foreign_archives[] = {
    {"manifest.xml", "a COMBINE archive or an OpenDocument file", "unpack or export the model"},
    {".xgmml", "a Cytoscape session", BY_CYTOSCAPE},
};

bool is_session(const struct input *input)
{
    const char *head = input_head(input), *mark = strstr(head, "binstep-session");
    return mark && (mark == head || mark[-1] == '\n');
}

bool refuse_session(struct model_builder *builder)
{
    return !is_session(builder->input) ||
           builder_failure(builder, 0,
                           "is a binstep session, not a model; give the model that it names");
}

static bool is_of_format(const char *head, const struct foreign_format *format)
{
    return (!format->openers || (*head && strchr(format->openers, *head))) &&
           strstr(head, format->mark) && strstr(head, format->second_mark);
}

/* A row of a truth table is a state and its successor, "010 110", or one digit to a cell. */
static int truth_table_row(char *line)
{
    size_t digits = 0;
    for (const char *at = line; *at; at++)
        digits += *at == '0' || *at == '1';
    return digits >= 3 && !line[strspn(line, "01 \t,;|:->")];
}

static bool refuse_other_xml(struct model_builder *builder, const char *head)
{
    const char *root = head;
    while (root && (root[1] == '?' || root[1] == '!'))
        root = strchr(root + 1, '<');
    if (!root || !strchr(root, '>'))
        return builder_failure(builder, 0, "the XML is cut off; download or export it again");
    int length = (int)MIN(strcspn(root + 1, " \t\n/>"), 40);
    return builder_failure(builder, 0, "is XML of the kind <%.*s>; export the model as SBML-qual",
                           length, root + 1);
}

/* BoolSim and SQUAD write "A&^B -> C", which would pass for an edge. */
static int boolsim_row(char *line)
{
    line = strip_comment(line);
    const char *arrow = strstr(line, " -> "), *logic = strpbrk(line, "&^");
    return arrow && logic && logic < arrow && !strchr(line, '\t');
}

/* A comment may speak of any other format. */
static char *head_without_comments(const struct input *input)
{
    struct text kept = {0};
    for (const char *line = input_head(input); *line;) {
        size_t length = strcspn(line, "\n");
        length += line[length] == '\n';
        if (line[strspn(line, " \t")] != '#')
            text_add_bytes(&kept, line, length);
        line += length;
    }
    return text_take(&kept);
}

static bool refuse_kind(struct model_builder *builder, const char *kind, const char *remedy)
{
    return builder_failure(builder, 0, "is %s, which binstep does not read; %s", kind, remedy);
}

static bool refuse_by_head(struct model_builder *builder, const char *head)
{
    for (int i = 0; i < COUNT_OF(foreign_formats); i++)
        if (is_of_format(head, &foreign_formats[i]))
            return refuse_kind(builder, foreign_formats[i].kind, foreign_formats[i].remedy);
    if (*head == '<')
        return refuse_other_xml(builder, head);
    if (score_lines(builder->input, truth_table_row) >= 4)
        return refuse_kind(builder, "a truth table", BY_BIOLQM);
    if (score_lines(builder->input, boolsim_row) > 0)
        return refuse_kind(builder, "a BoolSim or SQUAD network", BY_BIOLQM);
    return true;
}

bool refuse_foreign_format(struct model_builder *builder)
{
    for (int i = 0; i < COUNT_OF(foreign_archives); i++)
        if (input_member(builder->input, foreign_archives[i].member))
            return refuse_kind(builder, foreign_archives[i].kind, foreign_archives[i].remedy);
    struct line line; /* An archive of several files has no head, and says so when it is read. */
    if (!*input_head(builder->input))
        return input_line(builder->input, &line, builder->error) >= 0;
    char *head = head_without_comments(builder->input);
    bool ok = refuse_by_head(builder, head + strspn(head, " \t\n"));
    free(head);
    return ok;
}
