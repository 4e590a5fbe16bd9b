/** Someone who does anything at all to an editor. A failure is shrunk to the fewest steps that show it. */
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { listenForProblems } from '../../dist/diagnostics/problems.js';
import { ACTIONS } from './actions.mjs';
import { checkAtRest, checkGeometry, checkIndex, checkPartsAgainstModel, placesOf, watchCanvas } from './checks.mjs';
import { LAYOUT_NAMES, makeEditor } from './editor.mjs';

const chance = fc.noBias(fc.nat(999));
const step = fc.tuple(fc.noBias(fc.constantFrom(...Object.keys(ACTIONS))), chance, chance, chance, chance);

/** Plays steps of the form `[action, number, number, number, number]`, and checks the diagram after each. */
export function play(layoutName, steps) {
  const diagram = makeEditor(layoutName);
  const { model, undoManager } = diagram;
  const problems = [];
  for (const source of [diagram, model]) listenForProblems(source, (problem) => problems.push(problem));
  const checkCanvas = watchCanvas(diagram);
  const look = () => {
    diagram.maybeUpdate();
    if (problems.length > 0) throw problems[0].cause ?? new Error(problems[0].message);
    checkIndex(diagram);
    checkCanvas();
  };
  const checkAll = () => {
    look();
    for (const check of [checkAtRest, checkPartsAgainstModel, checkGeometry]) check(diagram);
  };
  const saved = () => ({ ...JSON.parse(model.toJson()), places: placesOf(diagram) });
  const first = saved();
  diagram.commandHandler.copyToClipboard(null);
  checkAll();
  for (const [name, one, other, x, y] of steps) {
    ACTIONS[name](diagram, { one, other, x, y, look });
    checkAll();
  }
  const last = saved();
  let undone = 0;
  for (; undoManager.canUndo(); undone++) undoManager.undo();
  // Any layout that an undo has left waiting runs now.
  diagram.requestUpdate();
  checkAll();
  assert.deepEqual(saved(), first, 'Undoing everything does not give the first model');
  for (; undone > 0; undone--) undoManager.redo();
  checkAll();
  assert.deepEqual(saved(), last, 'Redoing everything does not give the last model');
}

/** Plays so many sessions of up to so many steps. The same seed gives the same ones. */
export function playSessions({ seed, sessions, steps }) {
  const session = fc.array(step, { maxLength: steps, size: 'max' });
  return fc.assert(
    // The pause lets the frames that a session has asked for run, and so lets go of its diagram.
    fc.asyncProperty(fc.constantFrom(...LAYOUT_NAMES), fc.noBias(session), async (layoutName, played) => {
      await new Promise((resolve) => setTimeout(resolve));
      play(layoutName, played);
    }),
    { seed, numRuns: sessions },
  );
}
