import { test } from 'node:test';
import { play, playSessions } from './random-user.mjs';

test('a random user breaks nothing', () => playSessions({ seed: 1, sessions: 10, steps: 80 }));

// Sessions that once failed, shrunk.
for (const [title, layoutName, steps] of [
  ['links that are cut leave the index', 'layered', 'selectAll, cut'],
  ['a redone copy has its last routes', 'tree', 'ungroup 940, dragCopy 840 618 736 957'],
  ['a rollback leaves no layout waiting', 'grid', 'rollBack 85 29 808 211, dragHandle 497 916 938 273'],
  ['nor does undoing an ungrouping', 'grid', 'ungroup 50, undo, dragHandle 497 916 938 273'],
  ['nor does undoing a collapse', 'tree', 'foldGroup 859'],
  ['even after a layout that changed nothing', 'tree', 'foldTree 203, foldGroup 978, layOut'],
  [
    'a reshaped link stays on the collapsed group of its node',
    'none',
    'dragCopy 595 266 910 3, ungroup 418, ungroup 649, doubleClick 0 0 435 373, foldGroup 613, ' +
      'doubleClick 0 0 641 337, dragHandle 794 855 215 506',
  ],
]) {
  const read = ([name, ...numbers]) => [name, ...numbers.map(Number)];
  test(title, () =>
    play(
      layoutName,
      steps.split(', ').map((step) => read(step.split(' '))),
    ),
  );
}
