/**
 * Someone who does anything at all to an editor. A step is an action's name and four chance numbers, as in "drag 5 0 7 1".
 *
 * A bench has `actions`, the names of its `editors`, and `open(name)`, which gives a `diagram`, the `hands` that work it,
 * its `scene`, its `problems` so far, its `pixels()` as they were patched and as a full repaint gives them, and `close()`.
 */
import fc from 'fast-check';
import * as checks from './checks.mjs';

/** The way from one node to another with the same middle is a matter of rounding. */
function isAimless({ fromNode, toNode }) {
  const [from, to] = [fromNode, toNode].map((node) => node?.actualBounds.center);
  return fromNode !== toNode && from && to && Math.hypot(from.x - to.x, from.y - to.y) < 0.01;
}

/** All that is saved, and the place of all that is shown, as a line for each. */
function stateOf(diagram) {
  const sorted = (data) => JSON.stringify(Object.entries(data).sort());
  const { nodeDataArray, linkDataArray = [] } = JSON.parse(diagram.model.toJson());
  const shown = [...diagram.nodes, ...diagram.links].filter((part) => part.isVisible() && !isAimless(part));
  const places = shown.map((part) => {
    const { x, y, width, height } = part.actualBounds;
    // Where a router puts the labels of links is no part of the history.
    const numbers = part.points?.toArray().flatMap((point) => [point.x, point.y]) ?? [x, y, width, height];
    return `${checks.nameOf(part)} at ${numbers.map((each) => each.toFixed(3))}`;
  });
  return [...nodeDataArray.map(sorted), ...linkDataArray.map(sorted), ...places.sort()];
}

/** Places may differ by a hundredth, since saved locations are rounded. */
function isSameLine(one, other) {
  const [[name, place], [otherName, otherPlace]] = [one, other].map((line) => line.split(' at '));
  const [numbers, others] = [place, otherPlace].map((text) => text?.split(',') ?? []);
  const isNear = (each, index) => each === others[index] || Math.abs(each - others[index]) <= 0.01;
  return name === otherName && numbers.length === others.length && numbers.every(isNear);
}

function checkState(diagram, expected, complaint) {
  const actual = stateOf(diagram);
  const line = [...actual, ''].findIndex((each, index) => !isSameLine(each, expected[index] ?? ''));
  checks.demand(line < 0, `${complaint}: ${actual[line]} should be ${expected[line]}`);
}

/** Plays steps and checks the diagram in the middle of each drag and after each step. Then it undoes and redoes them all. */
export async function play(bench, editorName, steps, onStep) {
  const editor = await bench.open(editorName);
  const { diagram, problems } = editor;
  const look = async () => {
    const pixels = await editor.pixels();
    if (problems.length > 0) throw problems[0].cause ?? new Error(problems[0].message);
    checks.checkIndex(diagram, editor.scene);
    checks.checkPixels(...pixels);
  };
  const checkAll = async () => {
    await look();
    for (const check of [checks.checkAtRest, checks.checkPartsAgainstModel, checks.checkGeometry]) check(diagram);
  };
  try {
    const hands = editor.hands(look);
    const { undoManager, model } = diagram;
    undoManager.maxHistoryLength = Infinity;
    diagram.commandHandler.copyToClipboard(null);
    await checkAll();
    const [first, firstJson] = [stateOf(diagram), model.toJson()];
    for (const step of steps) {
      const [name, ...numbers] = step.split(' ');
      const [one = 0, other = 0, x = 0, y = 0] = numbers.map(Number);
      onStep?.();
      await bench.actions[name](diagram, { one, other, x, y }, hands);
      await checkAll();
    }
    const last = stateOf(diagram);
    let undone = 0;
    for (; undoManager.canUndo(); undone++) undoManager.undo();
    // Any layout that an undo has left waiting runs now.
    diagram.requestUpdate();
    await checkAll();
    checkState(diagram, first, 'Undoing everything does not give the first model');
    checks.demand(model.toJson() === firstJson, 'Undoing everything does not give the first JSON');
    for (; undone > 0; undone--) undoManager.redo();
    await checkAll();
    checkState(diagram, last, 'Redoing everything does not give the last model');
  } finally {
    await editor.close();
  }
}

/** The error of a session, with the steps that led up to it. */
async function failureOf(bench, editorName, steps) {
  let played = 0;
  return play(bench, editorName, steps, () => played++).then(
    () => null,
    (error) => ({ error, steps: steps.slice(0, played) }),
  );
}

const MOST_SHRINKING_STEPS = 600;

/** Leaves out ever shorter runs of steps for as long as a complaint of the same kind remains, within a budget. */
async function shrink(bench, editorName, failure) {
  const kindOf = ({ error }) => error.message.replace(/[^a-z]/gi, '').slice(0, 8);
  let budget = MOST_SHRINKING_STEPS;
  for (let run = failure.steps.length >> 1; run > 0; run >>= 1) {
    for (let end = failure.steps.length; end > 0 && budget > 0; end -= run) {
      const fewer = failure.steps.filter((_, index) => index < end - run || index >= end);
      if (fewer.length === failure.steps.length) continue;
      budget -= fewer.length;
      const next = await failureOf(bench, editorName, fewer);
      if (next && kindOf(next) === kindOf(failure)) failure = next;
    }
  }
  return failure;
}

/**
 * Plays sessions, each editor in turn, and returns a complaint for each that failed. Each session has the next seed,
 * so that it can be played again alone.
 */
export async function playSessions(bench, { seed, sessions, steps, shrinks, say }) {
  const step = fc.tuple(fc.constantFrom(...Object.keys(bench.actions)), ...Array(4).fill(fc.nat(999)));
  const complaints = [];
  for (let own = seed; own < seed + sessions; own++) {
    const editorName = bench.editors[own % bench.editors.length];
    const script = fc.sample(step, { seed: own, numRuns: steps, unbiased: true }).map((words) => words.join(' '));
    let failure = await failureOf(bench, editorName, script);
    if (failure && shrinks) failure = await shrink(bench, editorName, failure);
    const outcome = failure ? `${failure.steps.join(', ')}\n${failure.error.message}\n${failure.error.stack}` : 'well';
    const line = `Seed ${own}, ${editorName}: ${outcome}`;
    if (failure) complaints.push(line);
    await say?.(line);
  }
  return complaints;
}
