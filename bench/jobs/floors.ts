// What stands between railcss and the goals that it misses: the parts of a job that no tuning of the engine removes.

import * as csstree from 'css-tree';
import { check, parse, walk } from '../../dist/index.js';
import { frameworkCss } from '../../test/support/frameworks.js';
import { geometricMean, INPUTS, printRatio, race } from '../measure.js';

/** As small as a node can be. */
class Bare {
  type = 'Bare';
  start = 0;
  end = 0;
  value = '';
  raw = '';
}

const rows = INPUTS.map((name) => {
  const text = frameworkCss(name);
  const { root } = parse(text);
  let [ours, theirs] = [0, 0];
  walk(root, () => void ours++);
  csstree.walk(csstree.parse(text), () => void theirs++);
  const times = race({
    check: () => check(text),
    walk: () => walk(root, () => {}),
    objects: () => {
      const nodes = new Array<Bare>(ours);
      for (let index = 0; index < ours; index++) nodes[index] = new Bare();
    },
    peer: () => csstree.walk(csstree.parse(text, { positions: true }), () => {}),
  });
  const share = (part: string): number => times[part] / times.peer;
  return { nodes: ours / theirs, check: share('check'), walk: share('walk'), objects: share('objects') };
});

const mean = (figure: (row: (typeof rows)[number]) => number): number => geometricMean(rows.map(figure));
printRatio(
  "nodes in a tree / css-tree's",
  mean(({ nodes }) => nodes),
);
console.log("Beside css-tree's parse with positions and walk:");
printRatio(
  'matching, with no tree',
  mean((row) => row.check),
);
printRatio(
  'walking a finished tree',
  mean((row) => row.walk),
);
printRatio(
  'making one bare object for each node, with no strings, lists or layouts',
  mean((row) => row.objects),
);
printRatio(
  'the three together',
  mean((row) => row.check + row.walk + row.objects),
);
