// Tokenizing, with whitespace and comments, beside css-tree's tokenizer.

import { tokenize as theirs } from 'css-tree/tokenizer';
import { frameworkCss } from '../../test/support/frameworks.js';
import { bundle } from '../bundle.js';
import { geometricMean, INPUTS, printRatio, race } from '../measure.js';

// The tape is internal, so it is bundled here as the build would bundle it.
const code = await bundle("export { tokenize } from './packages/lexer/index.ts';", false);
const { tokenize } = (await import(
  `data:text/javascript,${encodeURIComponent(code)}`
)) as typeof import('../../packages/lexer/index.js');

const ratios = INPUTS.map((name) => {
  const text = frameworkCss(name);
  const times = race({
    ours: () => tokenize(text, { trivia: true }).release(),
    theirs: () => theirs(text, () => {}),
  });
  return times.ours / times.theirs;
});
printRatio("tokenizing / css-tree's tokenizer", geometricMean(ratios), 1);
