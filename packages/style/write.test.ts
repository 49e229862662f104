import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { css, loadDialect, parse, scss } from '../library/index.js';
import { styleKeys } from './keys.js';
import { styleToCss } from './write.js';

test('writes keys of both spellings, in order', () => {
  const style = { marginTop: '1em', 'z-index': 1, WebkitLineClamp: 2, msOverflowStyle: 'none', '--myGap': 4 };
  expect(styleToCss(style)).toEqual({
    css: 'margin-top: 1em; z-index: 1; -webkit-line-clamp: 2; -ms-overflow-style: none; --myGap: 4;',
    diagnostics: [],
  });
});

test('every key leads back to its property', () => {
  const dialect = loadDialect("<'tide-2'> = a\n<'tide2'> = a\n<'ms-flex'> = a");
  for (const [key, property] of styleKeys(dialect))
    expect(styleToCss({ [key]: 'inherit' }, { dialect }).css).toBe(`${property}: inherit;`);
  expect(styleKeys(dialect).size).toBe(styleKeys(css).size + 3);
});

test.each([
  [
    { width: 10, top: -1.5, fontSize: 12, border: 1 },
    'width: 10px; top: -1.5px; font-size: 12px; border: 1px;',
  ],
  [{ margin: 0, lineHeight: 2, flex: 1, opacity: 0.5 }, 'margin: 0; line-height: 2; flex: 1; opacity: 0.5;'],
  [
    { tabSize: 4, columns: 2, gridRow: 3, strokeWidth: 2 },
    'tab-size: 4; columns: 2; grid-row: 3; stroke-width: 2;',
  ],
  [{ color: undefined, top: null, left: false, right: '', bottom: ' 0\n' }, 'bottom: 0;'],
])('%j is %s', (style, text) => {
  expect(styleToCss(style)).toEqual({ css: text, diagnostics: [] });
});

test("a dialect's grammar says what its numbers mean", () => {
  const dialect = loadDialect("<'glow'> = <length>\n<'glow-count'> = <integer>\n<color> |= sea", scss);
  const style = { glow: 2, glowCount: 2, width: 2, color: 'sea', top: '$gap' };
  expect(styleToCss(style, { dialect }).css).toBe(
    'glow: 2px; glow-count: 2; width: 2px; color: sea; top: $gap;',
  );
});

test('leaves out and reports what has an error', () => {
  const style = {
    display: 'flx',
    top: 0,
    backgroundColr: 'red',
    padding: -1,
    transitionDelay: 3,
    left: NaN,
    right: {},
  };
  const { css, diagnostics } = styleToCss(style);
  expect(css).toBe('top: 0;');
  expect(diagnostics.map(({ key, severity, message }) => `${key} ${severity}: ${message}`))
    .toMatchInlineSnapshot(`
      [
        "display error: Invalid value for "display": expected block, inline, run-in, flow, flow-root, table, flex or 35 more, but found "flx". Did you mean "flex"?",
        "backgroundColr error: Unknown property "background-colr". Did you mean "background-color"?",
        "padding error: Invalid value for "padding": expected <length-percentage [0,∞]>, but found "-1px".",
        "transitionDelay error: Invalid value for "transition-delay": expected <time>, but found "3". It needs a unit, as in "3s".",
        "left error: Invalid value for "left": NaN is no finite number.",
        "right error: Invalid value for "right": it must be a string or a number, but is object.",
      ]
    `);
});

test('keeps what has only a warning', () => {
  expect(styleToCss({ WebkitTide: 'ebb' })).toMatchObject({
    css: '-webkit-tide: ebb;',
    diagnostics: [{ key: 'WebkitTide', code: 'vendor-prefix', severity: 'warning' }],
  });
});

test.each([null, 'top: 0', [{ top: 0 }], new Map()])('throws at %o', (style) => {
  expect(() => styleToCss(style as object)).toThrow('The style must be a plain object');
});

describe('a value stays inside its declaration', () => {
  const codes = [
    'invalid-value',
    'unknown-property',
    'unclosed-bracket',
    'unclosed-string',
    'unclosed-comment',
  ];
  const lenient = css.extend({
    name: 'lenient',
    severities: Object.fromEntries(codes.map((code) => [code, 'off'])),
  });
  const KEYS = ['color', '--a', 'WebkitTide', '--a;b:c', '-webkit-a{}'];

  test.each([
    'red; top: 0',
    'red;',
    'red } a {',
    'a(',
    '"a',
    'url(a',
    'a /*',
    'a\\',
    '"a\nb"',
    '(]',
    '\uFEFFurl(/*)',
  ])('%j', (value) => {
    for (const dialect of [css, lenient, scss])
      for (const key of KEYS) {
        const { css, diagnostics } = styleToCss({ [key]: value }, { dialect });
        expect([key, css, diagnostics.some(({ severity }) => severity === 'error')]).toEqual([key, '', true]);
      }
  });

  test('a block is only for a custom property, and a line comment must end', () => {
    expect(styleToCss({ '--a': '{ b: c; }', color: 'var(--a) { top: 0 }' }).css).toBe('--a: { b: c; };');
    expect(styleToCss({ color: 'red // a' }, { dialect: scss }).css).toBe('');
  });

  test('and inside a <style>', () => {
    expect(styleToCss({ content: '"</Style>"' }).css).toBe('content: "</\\53 tyle>";');
  });

  test('whatever it is made of', () => {
    const piece = fc.constantFrom(
      ...'; { } ( ) [ ] " \' \\ /* */ url( var(--a) a : ! </style'.split(' '),
      ' ',
      '\n',
    );
    const value = fc.string({ unit: piece, minLength: 1, maxLength: 5 });
    const holds = (key: string, text: string): void => {
      const written = styleToCss({ [key]: text, top: 0 }, { dialect: lenient }).css;
      const { children } = parse(`a { ${written} }`).root;
      const types = children[0].block.children.map(({ type }) => type);
      expect([children.length, ...types]).toEqual([
        1,
        'Declaration',
        ...(written === 'top: 0;' ? [] : ['Declaration']),
      ]);
      expect(written).not.toContain('</style');
    };
    fc.assert(fc.property(fc.constantFrom(...KEYS), value, holds), { seed: 17, numRuns: 500 });
  });
});
