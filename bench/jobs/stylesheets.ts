// Checking and parsing whole stylesheets, beside css-tree, PostCSS and Lightning CSS.

import * as csstree from 'css-tree';
import { transform } from 'lightningcss';
import postcss from 'postcss';
import { check, parse, walk } from '../../dist/index.js';
import { frameworkCss } from '../../test/support/frameworks.js';
import { geometricMean, INPUTS, printRatio, printTimes, race } from '../measure.js';

function validateWithCssTree(text: string): void {
  csstree.walk(csstree.parse(text, { positions: true }), {
    visit: 'Declaration',
    enter(node) {
      if (!node.property.startsWith('--')) csstree.lexer.matchProperty(node.property, node.value);
    },
  });
}

const times: Record<string, Record<string, number>> = {};
for (const name of INPUTS) {
  const text = frameworkCss(name);
  const code = Buffer.from(text);
  times[name] = race({
    check: () => check(text),
    'css-tree validate': () => validateWithCssTree(text),
    'Lightning CSS': () => transform({ filename: 'input.css', code, errorRecovery: true }),
    'parse, walk': () => walk(parse(text).root, () => {}),
    'css-tree parse, walk': () => csstree.walk(csstree.parse(text, { positions: true }), () => {}),
    PostCSS: () => postcss.parse(text).walk(() => {}),
  });
}

const ratio = (ours: string, theirs: string): number =>
  geometricMean(Object.values(times).map((row) => row[ours] / row[theirs]));

console.log('Median milliseconds, then the geometric mean of the ratios:');
printTimes(times);
printRatio("check / css-tree's parse with positions and validation", ratio('check', 'css-tree validate'));
printRatio("check / Lightning CSS's transform", ratio('check', 'Lightning CSS'));
printRatio(
  "parse and walk / css-tree's parse with positions and walk",
  ratio('parse, walk', 'css-tree parse, walk'),
);
printRatio("parse and walk / PostCSS's parse and walk", ratio('parse, walk', 'PostCSS'));
