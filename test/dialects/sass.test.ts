import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check, parse, print, walk } from '../../packages/api/index.js';
import { sass, scss, scss2 } from '../../packages/api/scss.js';
import { Feature, Kind, Lexer } from '../../packages/lexer/index.js';
import { anyText } from '../support/arbitraries.js';
import { frameworkScss, SCSS_FRAMEWORKS } from '../support/scss.js';
import { expectSpansToNest } from '../support/trees.js';

// prettier-ignore
const PIECES = [
  '#{', '}', '{', '(', ')', '[', ']', '"', "'", 'url(', '/*', '*/', '//', '\n', '\n  ', '\n    ', '\r\n', ' ', ';',
  ':', ': ', ',', '$a', 'a', 'top', '--b', '1', '1px', '-', '+', '/', '>', '=', '&', '%', '.', '\\', '!default', 'f(', '...',
  '@if ', '@else', '@mixin ', '@include ', '@media ', '@use ', '@import ', '@font-face', '@property ', '@', '\ufeff',
];
const sassLike = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 24, size: 'max' })
  .map((pieces) => pieces.join(''));
const texts = fc.oneof({ arbitrary: sassLike, weight: 5 }, anyText);

describe.each([
  ['scss', scss],
  ['sass', sass],
  ['scss2', scss2],
])('%s', (_, dialect) => {
  test('any text prints back, with spans that nest and the diagnostics of check', () => {
    fc.assert(
      fc.property(texts, (text) => {
        const { root, diagnostics } = parse(text, { dialect });
        expect(print(root)).toBe(text);
        expect(check(text, { dialect })).toEqual(diagnostics);
        expect(parse(text, { dialect, validate: false }).root).toEqual(root);
        expectSpansToNest(root, text);
      }),
      { seed: 21, numRuns: 1000 },
    );
  });

  test('tokens tile any text', () => {
    fc.assert(
      fc.property(texts, (text) => {
        const tokens = [...new Lexer(text, dialect.features, dialect.indentation)];
        expect(tokens.map(({ raw }) => raw).join('')).toBe(text.replace(/^\ufeff/, ''));
      }),
      { seed: 22, numRuns: 1000 },
    );
  });

  test.each(['#{', '(', '"#{', 'url(#{', 'f(', '/*#{'])(
    '100,000 of %s hit the limit, and print back',
    (open) => {
      const text = `$a: ${open === '/*#{' ? `1;\n${open}${'#{'.repeat(100_000)}` : open.repeat(100_000)}`;
      const { root, diagnostics } = parse(text, { dialect });
      expect(diagnostics.map(({ code }) => code)).toContain('nesting-limit');
      expect(print(root)).toBe(text);
    },
  );

  test.each([
    ['#{', '}'],
    ['(', ')'],
    ['(a: ', ')'],
    ['f($a: ', ')'],
    ['"#{', '}"'],
    ['if(', ')'],
  ])('%s nests deeply, with and without a mistake inside', (open, close) => {
    const nested = (inside) => `$a: ${open.repeat(100)}${inside}${close.repeat(100)}`;
    expect(check(nested('1'), { dialect })).toEqual([]);
    expect(check(nested('?'), { dialect }).map(({ code }) => code)).toEqual(['invalid-syntax']);
  });
});

test('a string with an interpolation is a bracket of tokens', () => {
  const kinds = [...new Lexer('"a#{$b}"', Feature.HashInterpolation | Feature.Variables)].map(
    ({ kind }) => Kind[kind],
  );
  expect(kinds).toEqual(['Template', 'Text', 'Interpolation', 'Variable', 'RightCurly', 'TemplateEnd']);
});

test.each(Object.keys(SCSS_FRAMEWORKS))('the sources of %s have no error and no unread text', (name) => {
  const files = frameworkScss(name);
  const faults = files.flatMap(({ path, text }) => {
    const { root, diagnostics } = parse(text, { dialect: scss });
    const found = diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message);
    walk(root, ({ type }) => void (/^(?:Raw|UnknownValue|ComputedValue)$/.test(type) && found.push(type)));
    if (print(root) !== text) found.push('changed');
    return found.map((fault) => `${path}: ${fault}`);
  });
  expect(files.length).toBeGreaterThan(50);
  expect(faults).toEqual([]);
});
