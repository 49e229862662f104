import { compile } from 'tailwindcss';
import { expect, test } from 'vitest';
import { check, parse, print } from '../../packages/api/index.js';
import { tailwind } from '../../packages/api/tailwind.js';
import { expectSpansToNest, nodesOf } from '../../test/support/trees.js';

const lines = (text) => text.trim().split(/\n\s*/);
const codes = (text) => check(text, { dialect: tailwind }).map(({ code }) => code);

const THEME = `@theme { --spacing: 4px; --color-red-500: red; --breakpoint-md: 48rem; --breakpoint-2xl: 96rem;
  --container-md: 28rem; --font-sans: serif }`;

/** Runs Tailwind itself, with every file and plugin empty. */
function build(text) {
  return compile(`${text}\n${THEME}`, {
    loadStylesheet: async (path, base) => ({ path, base, content: '@tailwind utilities;' }),
    loadModule: async (path, base, hint) => ({
      path,
      base,
      module: hint === 'config' ? {} : Object.assign(() => ({ handler() {} }), { __isOptionsFunction: true }),
    }),
  });
}

test.each(
  lines(String.raw`
    @import "tailwindcss"; @import "a" source(none) layer(b) prefix(tw) important;
    @import "a" layer(b) theme(static inline) source("../c") supports(display: grid) print;
    @plugin "a"; @config "./b.js"; @import "c" reference; @reference "d"; @layer e { @import "f"; }
    @plugin "a" { themes: light --default, dark; logs: false; prefix: ; --color-a: oklch(50% 0.1 20); name: "b" }
    @source "../a"; @source not "../b"; @source inline("{hover:,}p-{1..4}"); @source not inline("c");
    @tailwind utilities source(none); @tailwind base;
    @theme { --*: initial; --color-*: initial; --text-a--line-height: 1.5; --spacing-0.5: 2px; --width-1/2: 50% }
    @theme inline static prefix(tw) { --animate-a: a 1s; @keyframes a { to { top: 0 } } }
    @layer theme { @theme default reference { --a: --theme(--font-sans, initial) } }
    @utility a { top: 0; &:hover { @apply flex; } } @utility -b-* { top: --value(integer) } @utility w-1/2 { top: 0 }
    @utility tab-* { tab-size: --value(--tab-size-*, integer, [integer]) }
    @utility px-* { padding-inline: --value(--space-*); }
    @utility a-* { top: calc(--value([*], "b", --default(4)) * 1px); line-height: --modifier(--text-*--line-height, ratio) }
    @utility wide { @variant 2xl { width: 90rem; } }
    a { @variant dark { @variant hover { top: 0 } } @variant data-[a=b] { top: 0 } @variant @md { top: 0 } }
    a { @variant hover:focus, [&>*] { top: 0 } @variant * { top: 0 } }
    @custom-variant dark (&:where(.dark, .dark *)); @custom-variant a (.b &, @media print);
    @custom-variant a (@supports (display: grid)); @custom-variant 3xl (@media (width >= 120rem));
    @custom-variant a { @media (any-hover: hover) { &:hover { @slot; } } } @variant b (&:hover);
    @custom-variant a (@layer base); @custom-variant b (@scope (.c)); @custom-variant @a_b { @slot; }
    a { @apply hover:bg-[#fff]/50 w-1/2 !flex [&>*]:p-2; }
    a { @apply -mt-1.5 2xl:flex! bg-(--a) bg-[url(/a.png)] before:content-['a_b'] *:p-1 @md:flex [top:0] }
    a { color: --alpha(var(--color-red-500) / 50%); margin: --spacing(4) calc(--spacing(1.5) - 1px) }
    a { color: theme(colors.red.500 / 50%); top: theme(spacing[2.5], 1px); left: theme("spacing.4") }
    @media (width >= theme(--breakpoint-md)) and (width < calc(--theme(--breakpoint-2xl) - 1px)) { a { top: 0 } }
    @container (width > --spacing(96)) { a { top: --own(1) } }`),
)('%s is valid, as it is to Tailwind', async (text) => {
  const { root, diagnostics } = parse(text, { dialect: tailwind });
  expect(diagnostics).toEqual([]);
  expect(nodesOf(root, 'Raw')).toEqual([]);
  expect(print(root)).toBe(text);
  expectSpansToNest(root, text);
  await expect(build(text)).resolves.toBeDefined();
});

test.each([
  ['@theme { color: red }', 'misplaced-property'],
  ['@theme { a { top: 0 } }', 'misplaced-rule'],
  ['@theme { --color-*: red }', 'invalid-declaration'],
  ['@utility { top: 0 }', 'invalid-prelude'],
  ['@utility a b { top: 0 }', 'invalid-prelude'],
  ['@utility a-*-b { top: 0 }', 'invalid-prelude'],
  ['a { @utility b { top: 0 } }', 'misplaced-at-rule'],
  ['@custom-variant a;', 'invalid-prelude'],
  ['@custom-variant a ();', 'invalid-prelude'],
  ['a { @apply flex, block; }', 'invalid-prelude'],
  ['a { @apply flex\n color: red; }', 'invalid-prelude'],
  ['a { @apply flex\n @apply block; }', 'invalid-prelude'],
  ['a { @apply hover: flex; }', 'invalid-prelude'],
  ['@utility tab* { top: 0 }', 'invalid-prelude'],
  ['@utility Tab { top: 0 }', 'invalid-prelude'],
  ['@utility a- { top: 0 }', 'invalid-prelude'],
  ['@custom-variant A (&:hover);', 'invalid-prelude'],
  ['@custom-variant a- { @slot; }', 'invalid-prelude'],
  ['@theme prefix(A-b) { --a: 1 }', 'invalid-prelude'],
  ['@keyframes a { to { @apply flex; } }', 'misplaced-at-rule'],
  ['@source ../a;', 'invalid-prelude'],
  ['a { top: --spacing() }', 'invalid-value'],
  ['a { top: --spacing(1, 2) }', 'invalid-value'],
  ['a { color: --alpha(red) }', 'invalid-value'],
  ['a { top: --theme(spacing.4) }', 'invalid-value'],
])('%s is an error, as it is to Tailwind', async (text, code) => {
  expect(codes(text)).toEqual([code]);
  await expect(build(text)).rejects.toThrow();
});

test.each([
  ['@utility a { colr: red }', 'unknown-property'],
  ['a { @variant dark { margin: red } }', 'invalid-value'],
  ['@utility a-* { top: --value(intger) }', 'invalid-value'],
  ['@custom-variant a (&:hovr);', 'unknown-pseudo'],
  ['@theme inlin {}', 'invalid-prelude'],
  ['a { @aply flex; }', 'unknown-at-rule'],
])('%s is a mistake that Tailwind passes on', (text, code) => {
  expect(codes(text)).toEqual([code]);
});

test('the path of source() needs its quotes', async () => {
  expect(codes('@import "a" source(../b);')).toContain('invalid-prelude');
  await expect(build('@import "a" source(../b);')).rejects.toThrow('quoted');
});

test('a class runs up to the next space', () => {
  const { root } = parse('a { @apply md:w-1/2 !flex [&>*]:p-2 -m-1.5 }', { dialect: tailwind });
  expect(nodesOf(root, 'UtilityClass').map(print)).toEqual(['md:w-1/2', '!flex', '[&>*]:p-2', '-m-1.5']);
});

test('CSS stays as it is', () => {
  expect(check('a { @apply flex; top: --spacing() }').map(({ code }) => code)).toEqual(['unknown-at-rule']);
});

test('@apply may give descriptors', () => {
  expect(codes('@font-face { font-family: a; src: url(a); @apply italic }')).toEqual([]);
});
