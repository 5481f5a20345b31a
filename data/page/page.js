// @ts-check
// The screen, its keys and its buttons. The keys are those of binstep's terminal interface.

writeWorksheet(); // before the graph is touched

const view = {
    position: 0,
    /** @type {number | undefined} */
    selected: undefined,
    /** @type {Quiz | undefined} */
    quiz: undefined,
    /** @type {Mistake[] | undefined} in the answer for the step shown */
    mistakes: undefined,
};

const drawnNodes = [...byId("graph").querySelectorAll(".node")];
const drawnEdges = [...byId("graph").querySelectorAll(".edge")];
const rows = run.nodes.map((_, node) => {
    const guess = make("td");
    guess.className = "guess";
    return make("tr", make("td", nameOf(node)), make("td", givenOf(node)), make("td"), guess);
});

/**
 * A guess stands in the graph where the value was.
 * @param {Element} drawn
 * @param {Value | undefined} guess
 */
function drawGuess(drawn, guess) {
    drawn.querySelector(".guess")?.remove();
    drawn.classList.toggle("guessed", guess !== undefined);
    const value = guess && drawn.querySelector(".shown .value");
    if (!value)
        return;
    const label = /** @type {Element} */ (value.cloneNode());
    label.setAttribute("class", "guess");
    label.textContent = `${guess}?`;
    value.after(label);
}

/**
 * @param {NodeState} state
 * @param {boolean} hasChanged
 */
function showNode({node, value, look}, hasChanged) {
    const drawn = drawnNodes[node], row = rows[node], guess = view.quiz?.guesses.get(node);
    for (const choice of drawn.children)
        choice.classList.toggle("shown", choice.getAttribute("data-look") === String(look));
    drawGuess(drawn, guess);
    row.children[2].textContent = value;
    row.children[3].textContent = guess ?? "";
    for (const element of [drawn, row]) {
        element.classList.toggle("changed", hasChanged);
        element.classList.toggle("selected", node === view.selected);
    }
}

/** @param {Step} step */
function showStep(step) {
    const isSummarized = step.events.length === 0 || step.phase === "end";
    byId("heading").textContent = titleOf(step);
    byId("count").textContent = `step ${view.position} of ${lastStep}`;
    byId("rule").textContent = ruleOf(step);
    byId("summary").textContent = isSummarized ? step.summary : "";
    fill("events", step.events.map(describe));
    showVerdict(view.mistakes);
}

function showQuestion() {
    const next = run.steps[view.position + 1];
    byId("question").hidden = !view.quiz;
    byId("hint").hidden = !next || Boolean(view.quiz?.marks.size);
    byId("prompt").textContent = next ? `What changes next? ${titleOf(next)}` : "That was all.";
    byId("next-rule").textContent = next ? ruleOf(next) : "";
    byId("score").textContent = view.quiz?.score() ?? "";
}

function show() {
    const step = run.steps[view.position], states = statesAt(view.position);
    const changed = new Set(step.events.map(event => event.node)), used = new Set(step.used);
    for (const state of states)
        showNode(state, changed.has(state.node));
    drawnEdges.forEach((edge, number) => edge.classList.toggle("used", used.has(number)));
    showStep(step);
    showQuestion();

    // In the quiz, a node's reason could give the next step away.
    const state = view.selected === undefined ? undefined : states[view.selected];
    byId("why").hidden = Boolean(view.quiz);
    byId("why").textContent = state ? `${nameOf(state.node)} is ${state.value}: ${state.why}`
                                    : "Click a node, or press ↑ or ↓, to ask why it has its value.";
    for (const id of ["start", "back"])
        byId(id).toggleAttribute("disabled", view.position === 0);
    for (const id of ["next", "round", "end"])
        byId(id).toggleAttribute("disabled", view.position === lastStep);
}

/** @param {number | undefined} node */
function reveal(node) {
    if (node !== undefined && document.body.classList.contains("zoomed"))
        drawnNodes[node].scrollIntoView({block: "center", inline: "center"});
}

/**
 * @param {number} position
 * @param {Mistake[]} [mistakes]
 */
function goTo(position, mistakes) {
    view.position = Math.max(0, Math.min(position, lastStep));
    view.mistakes = mistakes;
    view.quiz?.guesses.clear();
    byId("step").scrollTop = 0;
    reveal(run.steps[view.position].events[0]?.node);
}

function goToNext() {
    if (view.position < lastStep)
        goTo(view.position + 1, view.quiz?.mark(view.position + 1));
}

/** To the last step of this round or, from there, of the next. */
function finishRound() {
    let position = Math.min(view.position + 1, lastStep);
    const round = run.steps[position].round;
    while (position + 1 < lastStep && run.steps[position + 1].round === round)
        position++;
    goTo(position);
}

/** @param {number} direction */
function moveSelection(direction) {
    const count = run.order.length;
    const outside = direction > 0 ? -1 : 0;
    const place = view.selected === undefined ? outside : run.order.indexOf(view.selected);
    view.selected = run.order[(place + direction + count) % count];
    rows[view.selected].scrollIntoView({block: "nearest"});
    reveal(view.selected);
}

/** @param {number} node */
function choose(node) {
    view.selected = node;
    view.quiz?.cycle(statesAt(view.position)[node]);
    show();
}

/** @param {Value | undefined} value */
function guess(value) {
    if (view.selected !== undefined)
        view.quiz?.guess(view.selected, value);
}

/**
 * Returns whether the mode is now on.
 * @param {string} button
 * @param {string} mode a class of the body
 */
function toggle(button, mode) {
    const isOn = document.body.classList.toggle(mode);
    byId(button).setAttribute("aria-pressed", String(isOn));
    return isOn;
}

function toggleQuiz() {
    view.quiz = toggle("quiz", "quizzing") ? new Quiz() : undefined;
    view.mistakes = undefined;
}

function toggleZoom() {
    toggle("zoom", "zoomed");
    reveal(view.selected ?? run.steps[view.position].events[0]?.node);
}

/** @type {{button?: string, keys: string[], act: () => unknown}[]} */
const actions = [
    {button: "start", keys: ["g", "Home"], act: () => goTo(0)},
    {button: "back", keys: ["b", "ArrowLeft"], act: () => goTo(view.position - 1)},
    {button: "next", keys: ["n", "ArrowRight", " ", "Enter"], act: goToNext},
    {button: "round", keys: ["N"], act: finishRound},
    {button: "end", keys: ["r", "End"], act: () => goTo(lastStep)},
    {button: "zoom", keys: ["z"], act: toggleZoom},
    {button: "quiz", keys: ["q"], act: toggleQuiz},
    {button: "sheet", keys: ["w"], act: () => toggle("sheet", "worksheet")},
    {button: "print", keys: [], act: () => window.print()},
    {keys: ["j", "ArrowDown"], act: () => moveSelection(1)},
    {keys: ["k", "ArrowUp"], act: () => moveSelection(-1)},
    {keys: ["1"], act: () => guess("1")},
    {keys: ["0"], act: () => guess("0")},
    {keys: ["x"], act: () => guess("NA")},
    {keys: ["Backspace", "Delete"], act: () => guess(undefined)},
];

/**
 * The browser keeps its shortcuts, the keys that press a button, and those that scroll a worksheet.
 * @param {KeyboardEvent} event
 */
function belongsToBrowser(event) {
    return event.ctrlKey || event.metaKey || event.altKey ||
           (event.target instanceof HTMLButtonElement && [" ", "Enter"].includes(event.key)) ||
           (document.body.classList.contains("worksheet") && event.key !== "w");
}

document.addEventListener("keydown", event => {
    const action = actions.find(({keys}) => keys.includes(event.key));
    if (!action || belongsToBrowser(event))
        return;
    event.preventDefault();
    action.act();
    show();
});
for (const {button, act} of actions)
    if (button)
        byId(button).addEventListener("click", event => {
            if (event.detail > 0) // by the mouse, so Space should go on meaning Next
                byId(button).blur();
            act();
            show();
        });
run.nodes.forEach((_, node) => {
    drawnNodes[node].addEventListener("click", () => choose(node));
    rows[node].addEventListener("click", () => choose(node));
});
fill("nodes", run.order.map(node => rows[node]));
show();
