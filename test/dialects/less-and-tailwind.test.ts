import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { globSync } from 'tinyglobby';
import { describe, expect, test } from 'vitest';
import { check, parse, print } from '../../packages/api/index.js';
import { less } from '../../packages/api/less.js';
import { sass, scss } from '../../packages/api/scss.js';
import { tailwind } from '../../packages/api/tailwind.js';
import { anyText } from '../support/arbitraries.js';
import { frameworkCss } from '../support/frameworks.js';
import { expectSpansToNest, nodesOf } from '../support/trees.js';

// prettier-ignore
const SHARED = ['a', 'a{', '{', '}', '}', '(', ')', ')', '[', ']', ';', ';', ':', ',', ' ', ' ', '\n', '/*', '*/', '//', '"', "'", '\\', '&', '*', '/', '-', '+', '1', '1px', 'top:', '--x:', '!important', 'url('];
// prettier-ignore
const DIALECTS = {
  Less: {
    dialect: less,
    files: 'uikit/src/less/**/*.less',
    count: 140,
    pieces: ['@a', '@a:', '@@a', '@{', '@{a}', '${a}', '$a', '.m', '.m(', '.m()', '#n', '>', '=', '~', '`', '%', '...', ' when ', 'not', ' and ', 'if(', 'each(', ':extend(', 'a+_:', '@import ', '@plugin ', '@media '],
  },
  Tailwind: {
    dialect: tailwind,
    files: 'tailwindcss/*.css',
    count: 4,
    pieces: ['@theme{', '@utility ', '@apply ', '@variant ', '@custom-variant a', '@plugin "a"', '@import "a" ', '@source ', '@slot', 'source(', '--a-*', 'initial', '--value(', '--alpha(', 'theme(', '@keyframes a{'],
  },
};

const cwd = fileURLToPath(new URL('../../node_modules', import.meta.url));

describe.each(Object.entries(DIALECTS))('%s', (_, { dialect, files, count, pieces }) => {
  test('any text prints back, with spans that nest and the diagnostics of check', () => {
    const ownText = fc
      .array(fc.constantFrom(...SHARED, ...pieces), { maxLength: 20, size: 'max' })
      .map((parts) => parts.join(''));
    fc.assert(
      fc.property(
        fc.oneof(
          anyText,
          ownText,
          ownText.map((text) => `a{${text}}`),
        ),
        (text) => {
          const { root, diagnostics } = parse(text, { dialect });
          expect(print(root)).toBe(text);
          expect(check(text, { dialect })).toEqual(diagnostics);
          expectSpansToNest(root, text);
          expect(parse(text, { dialect, validate: false }).root).toEqual(root);
        },
      ),
      { seed: 71, numRuns: 1500 },
    );
  });

  test(`${files} print back, with no diagnostic and nothing left unread`, () => {
    const paths = globSync(files, { cwd, absolute: true });
    expect(paths.length).toBeGreaterThanOrEqual(count);
    for (const path of paths) {
      const text = readFileSync(path, 'utf8');
      const { root, diagnostics } = parse(text, { dialect });
      expect({ path, diagnostics, raw: nodesOf(root, 'Raw') }).toEqual({ path, diagnostics: [], raw: [] });
      expect(print(root) === text).toBe(true);
    }
  });

  test.each(['Pico', 'Foundation'] as const)('the CSS of %s has no error', (name) => {
    expect(check(frameworkCss(name), { dialect }).filter(({ severity }) => severity === 'error')).toEqual([]);
  });
});

test.each([
  ['a { top: ', '(', '@a', ')'],
  ['a { top: ', 'if((', '@a', '), 1)'],
  ['a { top: ', 'f(1; ', '@a +', ')'],
  ['.a() when ', '(', '@a >', ')'],
  ['', '.a() { b: c; ', '', '}'],
  ['', 'each(@a, {', '', '}) '],
  ['', '.a(@b: {', 'c', '});'],
  ['@{a}', ':not(@{a}', '$', ')'],
  ['@media @a ', '(b: ', '@c @', ')'],
])('Less nests %s%s deeply', (start, open, middle, close) => {
  for (const depth of [60, 1000]) {
    const text = `${start}${open.repeat(depth)}${middle}${close.repeat(depth)} {}`;
    expect(print(parse(text, { dialect: less }).root)).toBe(text);
  }
});

test('Less and Tailwind compose, in either order', () => {
  const text =
    '@gap: 2px; @theme { --gap: @gap } .a() { @apply md:flex; top: --spacing(@gap) } @utility b-* { .a(); top: --value(--b-*, [length]); color: theme(colors.red.500) }';
  for (const dialect of [less.with(tailwind), tailwind.with(less)])
    expect(check(text, { dialect })).toEqual([]);
});

test('Sass and Tailwind compose, in either order', () => {
  const text = `@use "a"; @import "tailwindcss" source(none); @import "b", "c"; @reference "d"; $gap: 2px;
    @theme { --color-*: initial; --gap: #{$gap}; @each $e in 1, 2 { --e-#{$e}: 1px; } @keyframes f { to { top: 0 } } }
    @mixin g($h) { @apply md:w-1/2 p-#{$h} [&>*]:!p-2 #{!important}; @variant dark { top: $h * 2; } }
    @utility tab-* { tab-size: --value(--tab-size-*, integer, [integer]); top: calc(--value(number) * 1px); @include g(1); }
    @custom-variant dark (&:where(.dark, .dark *)); @plugin "i" { themes: light --default, dark; }
    a { &-b { color: --alpha(var(--c) / 50%); top: theme(spacing.4); left: --spacing(1.5); color: theme(colors.red.500); } }`;
  for (const dialect of [scss.with(tailwind), tailwind.with(scss)]) {
    expect(check(text, { dialect })).toEqual([]);
    expect(check('a { top: --spacing(); colr: red }', { dialect })).toHaveLength(2);
  }
  expect(check('a\n  @apply md:flex p-2\n  top: $b', { dialect: sass.with(tailwind) })).toEqual([]);
});

test('Less and Tailwind together take the @plugin of each', () => {
  const [ofLess, ofTailwind] = ['a { @plugin (b) "c"; top: d() }', '@plugin "a" { b: c }'];
  for (const dialect of [less.with(tailwind), tailwind.with(less)])
    expect(check(ofTailwind + ofLess, { dialect })).toEqual([]);
  expect(check(ofLess, { dialect: tailwind })[0].code).toBe('misplaced-at-rule');
  expect(check(ofTailwind, { dialect: less })[0].code).toBe('invalid-at-rule');
});

test("a descriptor takes Tailwind's functions, and still no var()", () => {
  const codes = (text) => check(text, { dialect: tailwind }).map(({ code }) => code);
  expect(codes('@font-face { font-family: theme(fontFamily.a); src: url(a) }')).toEqual([]);
  expect(codes('@property --a { syntax: "<length>"; inherits: false; initial-value: --spacing(2) }')).toEqual(
    [],
  );
  expect(codes('@font-face { font-family: var(--a); src: url(a) }')).toEqual(['invalid-value']);
  expect(codes('@font-face { font-family: a }')).toEqual(['missing-descriptor']);
});
