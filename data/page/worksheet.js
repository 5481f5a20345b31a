// @ts-check
// The worksheet, which is what the page prints: the questions, and then the answers on a new sheet.

const MOST_TASKS = 20;
const MOST_LINES = 6; // to write on, for one task

/** The graph as it is at the start, without what the screen adds. */
function blankGraph() {
    const graph = /** @type {Element} */ (byId("graph").children[0].cloneNode(true));
    const states = statesAt(0);
    graph.querySelectorAll(".node").forEach((node, number) => {
        const look = node.querySelector(`[data-look="${states[number].look}"]`);
        node.replaceChildren(look ?? "");
    });
    return graph;
}

function listGivens() {
    const roles = {"+": "activated by", "-": "inhibited by", "?": "without a sign:"};
    /** @type {Record<string, string[]>[]} */
    const regulators = run.nodes.map(() => ({"+": [], "-": [], "?": []}));
    for (const [source, target, sign] of run.edges)
        regulators[target][sign].push(nameOf(source));
    fill("givens", run.order.map(node => {
        const parts = Object.entries(roles)
                          .filter(([sign]) => regulators[node][sign].length > 0)
                          .map(([sign, role]) => `${role} ${regulators[node][sign].join(", ")}`);
        const cells = [nameOf(node), givenOf(node), parts.join("; ") || "none", ""];
        return make("tr", ...cells.map(cell => make("td", cell)));
    }));
}

/** @param {Step} step */
function task(step) {
    const count = step.events.length;
    const lines = step.events.slice(0, MOST_LINES).map(() => make("div"));
    const hint = count === 1 ? " (one node)" : ` (${count} nodes)`;
    return make("li", make("strong", titleOf(step)), hint, ...lines);
}

/** @param {Step} step */
function solution(step) {
    const list = make("ul");
    for (const event of step.events)
        list.append(describe(event));
    return make("li", make("strong", titleOf(step)), list);
}

function writeWorksheet() {
    const active = run.steps.filter(step => step.events.length > 0);
    const asked = active.slice(0, MOST_TASKS), finals = statesAt(lastStep);
    byId("blank-graph").append(blankGraph());
    listGivens();
    if (asked.length < active.length)
        byId("cut").textContent = `These are the first ${asked.length} of ${active.length}.`;
    fill("tasks", asked.map(task));
    fill("solutions", asked.map(solution));
    byId("ending").textContent = `The run ends with ${run.steps[lastStep].summary}.`;
    byId("finals").textContent =
        run.order.map(node => `${nameOf(node)}\u00a0=\u00a0${finals[node].value}`).join(", ");
}
