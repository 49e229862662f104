import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, parse, parseValue, print } from '../../packages/api/index.js';
import { anyText, cssLikeText } from '../support/arbitraries.js';
import { type Framework, frameworkCss, FRAMEWORKS } from '../support/frameworks.js';
import { expectSpansToNest } from '../support/trees.js';

test('any text prints back, with spans that nest and the diagnostics of check', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const { root, diagnostics } = parse(text);
      expect(print(root)).toBe(text);
      expect(check(text)).toEqual(diagnostics);
      expectSpansToNest(root, text);
      for (const { start, end } of diagnostics)
        expect(start >= 0 && start <= end && end <= text.length).toBe(true);
    }),
    { seed: 11, numRuns: 3000 },
  );
});

test('a tree is plain data, and the same without validation', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const { root } = parse(text);
      expect(print(JSON.parse(JSON.stringify(root)))).toBe(text);
      expect(structuredClone(root)).toEqual(parse(text, { validate: false }).root);
    }),
    { seed: 12, numRuns: 1000 },
  );
});

test('any value prints back', () => {
  const property = fc.constantFrom('margin', 'background', 'font', '--x', 'no-such');
  fc.assert(
    fc.property(
      property,
      cssLikeText,
      (name, text) => void expect(print(parseValue(name, text).root)).toBe(text),
    ),
    { seed: 13, numRuns: 1000 },
  );
});

test.each(Object.keys(FRAMEWORKS) as Framework[])('%s prints back, and check agrees with parse', (name) => {
  const text = frameworkCss(name);
  const { root, diagnostics } = parse(text);
  expect(print(root) === text).toBe(true);
  expect(check(text)).toEqual(diagnostics);
});

test.each(['Pico', 'animate.css', 'UIkit', 'Foundation', 'Font Awesome'] as const)(
  '%s has no error',
  (name) => {
    expect(check(frameworkCss(name)).filter(({ severity }) => severity === 'error')).toEqual([]);
  },
);

test('Bulma has the mistake padding: auto', () => {
  const text = frameworkCss('Bulma');
  const lines = text.split('\n');
  const errors = check(text).filter(({ severity }) => severity === 'error');
  expect(errors.map(({ line }) => lines[line - 1].trim())).toContain('padding: auto !important;');
});
