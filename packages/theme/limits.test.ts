import { expect, test } from 'vitest';
import { Element, parseString, parseStringSync, toInk, toReactNative } from '../api/theme.js';

const environment = { 'prefers-color-scheme': 'light', width: 800 };
const times = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join('');
const chain = (count, link) => times(count, (n) => `--v${n}: ${link(`--v${n + 1}`)};`);
const nested = (depth, name) => `${'var(--no, '.repeat(depth)}var(${name})${')'.repeat(depth)}`;
const doubling = times(60, (n) => `--v${n + 1}: var(--v${n}) var(--v${n});`);

// prettier-ignore
test.each([
  ['open blocks', `a { top: 1px } ${'a {'.repeat(100_000)}`, 'nesting-limit'],
  ['open brackets', `a { top: 1px; left: ${'('.repeat(100_000)}`, 'nesting-limit'],
  ['open :not(', `a { top: 1px } ${':not('.repeat(100_000)}`, 'nesting-limit'],
  ['nested rules', `a, b { ${'&, & { '.repeat(255)} top: 1px ${'}'.repeat(256)}`],
  ['nested conditions and layers', `${'@media (width) { @layer l { '.repeat(128)} a { top: 1px } ${'}'.repeat(256)}`],
  ['nested :is(', `${':is('.repeat(256)}a${')'.repeat(256)} { top: 1px }`],
  ['& in brackets in nested rules', `a { top: 1px; ${`${':is('.repeat(140)}&${')'.repeat(140)} {`.repeat(140)} left: 0 ${'}'.repeat(141)}`, 'nesting-limit'],
  ['nested math', `a { top: ${'calc('.repeat(256)}1px${')'.repeat(256)} }`],
  ['nested colours', `a { top: 1px; color: ${'color-mix(in srgb, red, '.repeat(256)}red${')'.repeat(256)} }`],
  ['a long selector', `a, ${'* > '.repeat(20_000)}* { top: 1px }`],
  ['many layers in a value', `a { top: 1px; background: ${'url(a) top, '.repeat(2000)}red }`],
  ['layers that revert', `@layer { a { top: var(--a); --a: 1px } } ${'@layer { a { top: revert-layer; --a: revert-layer } }'.repeat(5000)}`],
  ['a chain of variables', `a { ${chain(10_000, (next) => `var(${next})`)} --v10000: 1px; top: var(--v0) }`],
  ['a chain of fallbacks', `a { ${chain(60, (next) => nested(256, next))} --v60: 1px; top: var(--v0) }`],
  ['a long cycle', `a { ${chain(5000, (next) => `var(${next}, 2px)`)} --v5000: var(--v0, 2px); top: var(--v77, 1px) }`],
  ['a chain of custom media', `${times(5000, (n) => `@custom-media --m${n} (--m${n + 1});`)} @custom-media --m5000 true; @media (--m0) { a { top: 1px } }`],
  ['variables that double', `a { --v0: a; ${doubling} top: var(--v60, 1px) }`, 'expansion-limit'],
  ['many copies of a long variable', `a { --v0: a; ${doubling} ${times(5000, (n) => `--c${n}: var(--v18) a;`)} top: 1px }`],
  ['a long address in a variable', `a { --u: url(${'a'.repeat(500_000)}); background: var(--u) 1px; top: 1px }`],
  ['many mistakes', `a { top: 1px; ${'top: red;'.repeat(50_000)} }`, 'diagnostic-limit'],
])('a theme with %s loads and computes', async (_, css, code) => {
  for (const rules of [parseStringSync(css, { environment }), await parseString(css, { environment })]) {
    const style = rules.compute(Element.named('a'));
    expect(style.top).toBe(1);
    expect(Object.values(style).reduce((sum, value) => sum + String(value).length, 0)).toBeLessThan(2 ** 24);
    const errors = rules.diagnostics.filter(({ severity }) => severity === 'error').map((each) => each.code);
    expect(errors).toEqual(code ? expect.arrayContaining([code]) : []);
  }
});

test('variables are inherited down a tree of any depth', () => {
  const rules = parseStringSync('b { --b: 1; --c: 2 } a { --a: 3 } c { --c: initial }', { environment });
  const widgets = [...'bc', ...'a'.repeat(10_000)];
  const adapter = { name: (n) => widgets[n - 1], parent: (n) => (n > 1 ? n - 1 : undefined) };
  const variablesOf = (n) => ['--a', '--b', '--c'].map((name) => rules.compute(n, adapter)[name]);
  expect(rules.compute(widgets.length, adapter)).toMatchObject({ '--a': '3', '--b': '1' });
  expect([40, 3, 2, 1].map(variablesOf)).toEqual([
    ['3', '1', undefined],
    ['3', '1', undefined],
    [undefined, '1', undefined],
    [undefined, '1', '2'],
  ]);
});

test('a selector matches with any number of compounds', () => {
  const all = Array.from({ length: 10_001 }, () => Element.named('a'));
  Element.named('b').append(...all);
  const rules = parseStringSync(`${'a+a~'.repeat(5000)}a { top: 1px }`, { environment });
  expect([all.at(-1), all.at(-2)].map((each) => rules.compute(each).top)).toEqual([1, 'auto']);
});

test('no option lets the brackets around & outgrow the stack', () => {
  const css = `a { ${`${':is('.repeat(140)}&${')'.repeat(140)} {`.repeat(140)} top: 0 ${'}'.repeat(141)}`;
  const rules = parseStringSync(css, { environment, maxDepth: Infinity });
  expect(rules.diagnostics).toMatchObject([{ code: 'nesting-limit' }]);
  expect(rules.compute(Element.named('a')).top).toBe('auto');
});

test('maxDepth holds for a value with its variables put in', () => {
  const css = `a { ${chain(310, (next) => `calc(var(${next}))`)} --v310: 1px; top: var(--v0) }`;
  const topOf = (maxDepth) => parseStringSync(css, { environment, maxDepth }).compute(Element.named('a')).top;
  expect([topOf(300), topOf(400)]).toEqual(['auto', 1]);
});

test('options raise and lower the limits', async () => {
  const topOf = async (css, options) =>
    (await parseString(css, { environment, ...options })).compute(Element.named('a')).top;
  const deep = `a { top: ${'calc('.repeat(320)}1px${')'.repeat(320)} }`;
  expect([await topOf(deep), await topOf(deep, { maxDepth: 400 })]).toEqual(['auto', 1]);
  const wide = 'a { --a: 1px + 1px; top: calc(var(--a) + var(--a)) }';
  expect([await topOf(wide), await topOf(wide, { maxExpansion: 5 })]).toEqual([4, 'auto']);
  expect(parseStringSync(wide, { maxSize: 9 }).diagnostics).toMatchObject([{ code: 'size-limit' }]);
  expect(parseStringSync('@scope {} '.repeat(9), { maxDiagnostics: 2 }).diagnostics).toHaveLength(3);
  expect(() => parseStringSync('', { maxImports: -1 })).toThrow(RangeError);
});

test.each(['__proto__', 'constructor', 'tostring', 'toString', 'hasOwnProperty'])(
  '%s is a name like any other',
  async (name) => {
    const css = `@layer X; @custom-media --X (width); @media (X), X, (X: X) { a { top: 9px } } @X X;
    @property --X { syntax: "X | <length>"; inherits: true; initial-value: X }
    @layer X { @media (--X) { X#X.X[X=X]:X::X, X:X(X) { top: 9px } X#X.X[X=X]:X::X {
      X: X; top: 1px; left: 1X; color: X; display: X; font: 1px X; animation: X; grid-area: X; list-style: X;
      transition: X; right: X(1); bottom: env(X, 2px); background: color(X 0 0 0); --a: var(--X); flex: var(--X) } } }`.replaceAll(
      'X',
      name,
    );
    const element = Element.named(name)
      .id(name)
      .class(name)
      .attribute(name, name)
      .state(name)
      .pseudoElement(name);
    const options = { environment: { ...environment, [name]: name } };
    for (const rules of [parseStringSync(css, options), await parseString(css, options)]) {
      const style = rules.compute(element);
      expect(style).toMatchObject({
        top: 1,
        bottom: 2,
        '--a': name,
        'font-family': [name],
        'animation-name': name,
      });
      expect(Object.getPrototypeOf(style)).toBe(Object.prototype);
      expect(Object.hasOwn(style, name)).toBe(false);
      expect(rules.compute(Element.named('a')).top).toBe('auto');
      for (const { dropped } of [toInk(style), toReactNative(style)])
        expect(dropped.map(({ property }) => property)).toContain('animation-name');
    }
    const own = name.toLowerCase();
    const properties = { [own]: { syntax: 'name | length | <length>' } };
    const rules = await parseString(`a { ${own}: name }`, { environment, properties });
    expect(Object.getOwnPropertyDescriptor(rules.compute(Element.named('a')), own)?.value).toBe('name');
  },
);
