// Tokenizing, with whitespace and comments, beside css-tree's tokenizer.

import { tokenize as theirs } from 'css-tree/tokenizer';
import { Kind, Lexer } from '../../dist/lexer.js';
import { frameworkCss } from '../../test/support/frameworks.js';
import { bundle } from '../bundle.js';
import { geometricMean, INPUTS, printRatio, race } from '../measure.js';

// The tape is internal, so it is bundled here as the build would bundle it.
const code = await bundle("export { tokenize } from './packages/lexer/index.ts';", false);
const { tokenize } = (await import(
  `data:text/javascript,${encodeURIComponent(code)}`
)) as typeof import('../../packages/lexer/index.js');

const times = INPUTS.map((name) => {
  const text = frameworkCss(name);
  return race({
    tape: () => tokenize(text, { trivia: true }).release(),
    objects: () => {
      for (const lexer = new Lexer(text); lexer.advance().kind !== Kind.Eof;);
    },
    theirs: () => theirs(text, () => {}),
  });
});
const ratio = (ours: string): number => geometricMean(times.map((row) => row[ours] / row.theirs));
printRatio("tokenizing / css-tree's tokenizer, which also gives only kinds and offsets", ratio('tape'));
printRatio('a Lexer, which makes an object with text and value of each token / the same', ratio('objects'));
