// @ts-check
// The quiz: the student says what the next step sets, and the trace marks it.

/** @typedef {{node: number, guess: Value | undefined, truth: string}} Mistake */

class Quiz {
    /** @type {Map<number, Value>} by node, for the step to come */
    guesses = new Map();
    /** @type {Map<number, boolean>} by step: was the first answer right? */
    marks = new Map();

    /**
     * Goes through 1, 0, NA and no guess, passing over the value that the node has.
     * @param {NodeState} state
     */
    cycle(state) {
        /** @type {Value[]} */
        const values = ["1", "0", "NA"];
        const choices = [undefined, ...values.filter(value => value !== state.value)];
        this.guess(state.node, choices[choices.indexOf(this.guesses.get(state.node)) + 1]);
    }

    /**
     * @param {number} node
     * @param {Value | undefined} value
     */
    guess(node, value) {
        if (value)
            this.guesses.set(node, value);
        else
            this.guesses.delete(node);
    }

    /**
     * A node without a guess is taken to stay as it is.
     * @param {number} position of the step that was predicted
     */
    mark(position) {
        const before = statesAt(position - 1), after = statesAt(position);
        const events = new Map(run.steps[position].events.map(event => [event.node, event]));
        /** @type {Mistake[]} */
        const mistakes = [];
        for (const node of run.order) {
            const guess = this.guesses.get(node), event = events.get(node);
            if ((guess ?? before[node].value) === after[node].value)
                continue;
            const truth = event ? `it becomes ${event.to}: ${event.reason}`
                                : `it stays ${after[node].value}: ${after[node].why}`;
            mistakes.push({node, guess, truth});
        }
        if (!this.marks.has(position))
            this.marks.set(position, mistakes.length === 0);
        return mistakes;
    }

    score() {
        const right = [...this.marks.values()].filter(Boolean).length;
        return this.marks.size > 0 ? `${right} of ${this.marks.size} right` : "";
    }
}

/** @param {Mistake[] | undefined} mistakes undefined where no answer was given */
function showVerdict(mistakes) {
    const verdict = byId("verdict");
    verdict.replaceChildren();
    verdict.classList.toggle("right", mistakes?.length === 0);
    if (!mistakes)
        return;
    const list = make("ul");
    for (const {node, guess, truth} of mistakes)
        list.append(make("li", make("strong", nameOf(node)),
                         `: you ${guess ? `said ${guess}` : "left it alone"}, but ${truth}`));
    verdict.append(make("p", make("strong", mistakes.length > 0 ? "Not quite." : "Right.")), list);
}
