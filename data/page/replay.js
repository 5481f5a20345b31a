// @ts-check
// The run as binstep recorded it. Nothing on this page works out a value or a reason.
"use strict";

/** @typedef {"0" | "1" | "NA"} Value */
/** @typedef {{node: number, from: Value, to: Value, reason: string}} Assignment */
/** @typedef {{node: number, value: Value, look: number, why: string}} NodeState */

/**
 * @typedef {object} Step
 * @property {number} round
 * @property {"start" | "init" | "forward" | "backward" | "harmonize" | "test" | "end"} phase
 * @property {string} summary
 * @property {Assignment[]} events
 * @property {number[]} used the edges that the events rest on
 * @property {NodeState[]} updates the nodes whose state differs from the step before
 */

/**
 * @typedef {object} Run
 * @property {{name: string, kappa?: string, held?: string}[]} nodes
 * @property {number[]} order the nodes in name order
 * @property {[number, number, "+" | "-" | "?"][]} edges source, target and sign
 * @property {Step[]} steps
 */

/** @param {string} id */
function byId(id) {
    const element = document.getElementById(id);
    if (!element)
        throw new Error(`the page has no #${id}`);
    return element;
}

/**
 * Strings go in as text, never as markup.
 * @param {string} tag
 * @param {...(string | Node)} children
 */
function make(tag, ...children) {
    const element = document.createElement(tag);
    element.append(...children);
    return element;
}

/**
 * Takes a list of any length, which the arguments of replaceChildren() cannot.
 * @param {string} id
 * @param {Node[]} children
 */
function fill(id, children) {
    const fragment = document.createDocumentFragment();
    for (const child of children)
        fragment.append(child);
    byId(id).replaceChildren(fragment);
}

/** @type {Run} */
const run = JSON.parse(byId("run").textContent ?? "");
const lastStep = run.steps.length - 1;

/**
 * Every node's state once a step is done.
 * @param {number} position
 */
function statesAt(position) {
    /** @type {NodeState[]} */
    const states = [];
    for (const step of run.steps.slice(0, position + 1))
        for (const update of step.updates)
            states[update.node] = update;
    return states;
}

/** @param {Step} step */
function titleOf(step) {
    return {
        start: "The start",
        init: "Initialization",
        forward: `Round ${step.round}: forward`,
        backward: `Round ${step.round}: backward`,
        harmonize: `Round ${step.round}: harmonization`,
        test: `Round ${step.round}: inconsistency test`,
        end: "The end",
    }[step.phase];
}

/** @param {Step} step */
function ruleOf(step) {
    if (step.phase === "start")
        return "No node has a value yet. κ is a node's measurement, scaled from 0 to 1.";
    return byId(`rule-${step.phase}`).textContent ?? "";
}

/** @param {number} node */
function nameOf(node) {
    return run.nodes[node].name;
}

/** @param {number} node */
function givenOf(node) {
    const {kappa, held} = run.nodes[node];
    return (kappa ?? "none") + (held ? `, ${held}` : "");
}

/** @param {Assignment} event */
function describe(event) {
    const change = ` ${event.from} → ${event.to}: ${event.reason}`;
    return make("li", make("strong", nameOf(event.node)), change);
}
