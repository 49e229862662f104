import { expect, test } from 'vitest';
import { check, css } from '../../api/index.js';
import { EXAMPLES } from '../examples.js';
import { grammarFigures, ruleFigures } from './figures.js';
import { findingIn, load } from './language.js';

test('the examples load, and have only the mistakes that they mean to', () => {
  const faults = EXAMPLES.map((example) => {
    const { title, stylesheet, caret } = example;
    expect(stylesheet).toContain(caret);
    const diagnostics = check(stylesheet, { dialect: load(example).dialect });
    return [title, diagnostics.map(({ start, end }) => stylesheet.slice(start, end))];
  });
  expect(Object.fromEntries(faults)).toEqual({
    'A new property': ['botom', 'colr'],
    'Drawn rules': ['flood'],
    'At-rules and queries': ['-430px'],
    'Extending <color>': ['12'],
    'Standard CSS': [':hovr', '10rem - 2s', '-1rem'],
    'SCSS with a property': ['9'],
    Tailwind: [],
    Blank: [],
  });
});

test.each([
  ['<a> = b\n\n<c> = /* 😀 */ <colr> d', '<colr>', /^There is no rule <colr>\. Did you mean "<color>"\?$/],
  ['import "other.rail"', 'import', /the playground has no files/],
  ['<a> = b\n<a> = c', '<a>', /defined twice/],
])('the fault in %j is on %j', (grammar, text, words) => {
  const { start, end, message } = findingIn({ base: 'css', grammar });
  expect([start, end]).toEqual([grammar.lastIndexOf(text), grammar.lastIndexOf(text) + text.length]);
  expect(message).toMatch(words);
});

test('a half-typed grammar either draws or has a fault inside its text', () => {
  for (const { grammar: whole } of EXAMPLES.slice(0, 4)) {
    for (let length = 0; length <= whole.length; length += 3) {
      const language = { base: 'css', grammar: whole.slice(0, length) };
      const fault = findingIn(language);
      if (fault) expect(fault.end).toBeLessThanOrEqual(length);
      else expect(grammarFigures(load(language))).toHaveLength(load(language).entries.length);
    }
  }
});

test('every rule of CSS has a diagram', () => {
  const undrawn = css.names().filter((name) => {
    const [{ title, svg }] = ruleFigures(name, css);
    return title !== name || !svg.includes('<path') || /NaN|undefined/.test(svg);
  });
  expect(undrawn).toEqual([]);
});
