// Reads harbour.css with the package that is generated from tide.rail.

import { readFileSync } from 'node:fs';
import { print } from 'railcss';
import { parse, TidePhase, walk } from 'tide';

const { root, diagnostics } = parse(readFileSync('harbour.css'));
for (const { line, message } of diagnostics) console.log(`line ${line}: ${message}`);

walk(root, {
  TideTableItem({ phase }) {
    console.log(phase.value === TidePhase.SlackWater ? 'still water' : `${phase.value} tide`);
  },
  Swell({ height, breaking }) {
    console.log(`${breaking ? 'breaking' : 'gentle'} waves of ${print(height)}`);
  },
  ColorSea({ depth }) {
    console.log(`the colour of ${print(depth)} of water`);
  },
});
