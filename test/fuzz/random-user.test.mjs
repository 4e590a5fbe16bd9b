import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engineBench } from './engine-bench.mjs';
import { play, playSessions } from './sessions.mjs';

test('a random user breaks nothing', async () => {
  assert.deepEqual(await playSessions(engineBench, { seed: 1, sessions: 6, steps: 70 }), []);
});

// Sessions that once failed, shrunk.
for (const [title, editorName, steps] of [
  [
    'an undo brings back the link that a tree node had then',
    'tree tree',
    'dragAnywhere 429 12 978 737, cut, removeData 960, link 602 331 336 746',
  ],
  [
    'a rollback keeps a reshaped route',
    'graph none',
    'drag 181 476 634 56, dragHandle 829 973 497 944, doubleClick 0 0 306 803, rollBack 433 102 62 323',
  ],
  [
    'a redone expansion runs no layout',
    'graph layered',
    'doubleClick 0 0 433 500, zoomToFit, group, foldGroup 621, scroll 0 0 689 815, foldGroup 312, doubleClick 0 0 312 455',
  ],
  [
    'a new template folds nothing',
    'graph grid',
    'link 950 45 848 725, scroll 876 967 287 585, recategorize 809, delete, removeData 650, ' +
      'doubleClick 0 0 26 548, dragCopy 807 994 639 749, selectAll, group, ungroup 42, group, foldTree 694, ' +
      'link 83 379 341 971, removeData 406, recategorize 128',
  ],
  ['a tree keeps its links when a new key is undone', 'tree tree', 'rekey 624 995 241'],
  ['links that are cut leave the index', 'graph layered', 'selectAll, cut'],
  ['a redone copy has its last routes', 'graph tree', 'ungroup 940, dragCopy 840 618 736 957'],
  ['a rollback leaves no layout waiting', 'graph grid', 'rollBack 85 29 808 211, dragHandle 497 916 938 273'],
  ['nor does undoing an ungrouping', 'graph grid', 'ungroup 50, undo, dragHandle 497 916 938 273'],
  ['nor does undoing a collapse', 'graph tree', 'foldGroup 859'],
  ['even after a layout that changed nothing', 'graph tree', 'foldTree 203, foldGroup 978, layOut'],
  [
    'a new link in a tree owes nothing to an old route in its data',
    'tree none',
    'zoom 0 0 220, doubleClick 0 0 663 820, doubleClick 0 0 782 10, dragCopy 705 625 247 196, ' +
      'dragCopy 779 936 485 412, dragCopy 895 753 967 982, recategorize 940, undo, link 722 718 229 247',
  ],
  [
    'a reshaped link stays on the collapsed group of its node',
    'graph none',
    'dragCopy 595 266 910 3, ungroup 418, ungroup 649, doubleClick 0 0 435 373, foldGroup 613, ' +
      'doubleClick 0 0 641 337, dragHandle 794 855 215 506',
  ],
  [
    'a copied link does not end at a collapsed group that was not copied',
    'graph none',
    'removeData 466, dragCopy 287 146 816 927, dragAnywhere 72 297 227 1, foldGroup 133, ungroup 219, undo, ' +
      'dragCopy 212 649 72 908',
  ],
  [
    'nor where the data of its hidden original says',
    'graph none',
    'dragHandle 223 619 121 37, copy, selectAll, removeData 890, foldTree 344, group, paste, rollBack 672 269 421 489, ' +
      'foldGroup 105, dragCopy 308 792 154 80, cut 0 0 320, paste, ungroup 369',
  ],
  [
    'a link may be routed anew while it is being reshaped',
    'graph grid',
    'rollBack 998 567 401 281, reconnect 187 535, dragHandle 160 27 899 769, removeData 475, removeData 844, ' +
      'dragHandle 213 321 454 968',
  ],
  [
    'a rollback does not revive the old route of a hidden link',
    'graph none',
    'foldTree 783, foldGroup 710, dragCopy 75 975 474 901, foldTree 514, rollBack 906 378 308 188, removeData 423, foldTree 200',
  ],
]) {
  test(title, () => play(engineBench, editorName, steps.split(', ')));
}
