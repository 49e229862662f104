import { expect, test } from 'vitest';
import { gui } from '../api/gui.js';
import { check } from '../api/index.js';
import { loadDialect } from '../library/rail.js';
import { Element, parseString, parseStringSync, toInk, toReactNative } from '../api/theme.js';
import { syntax } from '../notation/index.js';
import { initialValue } from './values/compute.js';
import { ALWAYS_PRESENT, blankStyle } from './values/tables.js';

const environment = { 'prefers-color-scheme': 'light' };
const load = (css, options = {}) => parseStringSync(css, { environment, ...options });
const styleOf = (declarations) => load(`a { ${declarations} }`).compute(Element.named('a'));
const RED = { r: 255, g: 0, b: 0, a: 1 };

test('the tables fit the generated data', () => {
  expect(ALWAYS_PRESENT.filter((name) => initialValue(name) === undefined)).toEqual([]);
  for (const [name, value] of Object.entries(blankStyle()))
    if (value !== null) expect(value, name).toBe(initialValue(name));
});

test.each([
  ['margin: 0 calc(1em + 5px) 10%', { 'margin-left': 21, 'margin-bottom': '10%' }],
  ['width: calc(50% - 1em); height: 50vh', { width: 'calc(50% - 16px)', height: '50vh' }],
  ['font: 10px/2 Fira Code, serif', { 'font-family': ['Fira Code', 'serif'], 'line-height': 20 }],
  ['color: red; box-shadow: 0 1em', { 'box-shadow': [{ offsetY: 16, color: RED, inset: false }] }],
  ['color: oklch(62.796% 0.25768 29.234)', { color: RED }],
  ['transform: translate(1em, 5%) rotate(1turn)', { transform: 'translate(16px, 5%) rotate(360deg)' }],
  ['background: url(a.png), red', { 'background-image': ['url(a.png)', 'none'], 'background-color': RED }],
  [
    'transition: color 50ms, top 1s',
    { 'transition-duration': [0.05, 1], 'transition-property': ['color', 'top'] },
  ],
  ['display: inline flex; grid-row: a', { display: 'inline-flex', 'grid-row-end': 'a' }],
  ['float: left; display: inline-flex; aspect-ratio: 2', { display: 'flex', 'aspect-ratio': 2 }],
  ['top: 1px; color: red; all: unset', { top: 'auto', color: { r: 0 } }],
  ['--n: 1; top: var(--n)px; left: env(x, 2px)', { top: 'auto', left: 2, '--n': '1' }],
  ['--a: var(--b); --b: var(--a); top: var(--a, 3px)', { top: 3 }],
  ['grid-gap: 1px 2px; inline-size: 3px', { 'column-gap': 2, width: 3 }],
])('%s', (declarations, expected) => {
  const style = styleOf(declarations);
  expect(style).toMatchObject(expected);
  expect(JSON.parse(JSON.stringify(style))).toStrictEqual(style);
});

test('what a browser drops is skipped and listed', () => {
  const rules =
    load(`a { top: 1px; top: red; colr: red } a, > > b { top: 2px } @container (width) { a { top: 3px } }
    @import "late.css"; @property --a { syntax: "*"; inherits: false; initial-value: var(--b) }
    a { left: var(--a, 4px) } @layer a, b { a { top: 5px !important } }`);
  expect(rules.compute(Element.named('a'))).toMatchObject({ top: 1, left: 4 });
  expect(rules.diagnostics.map(({ code }) => code).join(' ')).toBe(
    'invalid-value unknown-property invalid-selector not-in-themes late-at-rule invalid-initial-value invalid-prelude',
  );
});

const registering = (rest) => `@property --w { syntax: "<length>"; inherits: false; ${rest}`;

test.each([
  registering('initial-value: 2em }'),
  registering('initial-value: 2em; colr: red }'),
  registering('initial-value: calc(2em /* railcss-disable-line */) }'),
  registering('initial-value: calc(2em'),
  'c { @layer y; } @layer x { a { width: 5px !important } } @layer y { a { width: 2px !important } }',
  'c { @media all { @layer y; } } @layer x { a { width: 5px !important } } @layer y { a { width: 2px !important } }',
])('%s is dropped whether or not that is reported', (rule) => {
  const css = `b { foo: 1; bar: 2; baz: 3 } a { width: var(--w, 5px) } ${rule}`;
  for (const rules of [load(css), load(`/* railcss-disable */ ${css}`), load(css, { maxDiagnostics: 1 })])
    expect(rules.compute(Element.named('a')).width).toBe(5);
});

test('states and parts are the toolkit’s own, and a tree may change between calls', () => {
  const css =
    'Area { color: red } area:busy::bar { top: 1px } area::bar:dragged { left: 2px } ::bar::knob { top: 3px }';
  expect(check(`@media (os-version: linux) { ${css} }`, { dialect: gui })).toEqual([]);
  const [rules, area] = [load(css), Element.named('area')];
  const bar = area.pseudoElement('bar');
  expect(rules.compute(bar)).toMatchObject({ color: RED, top: 'auto', left: 'auto' });
  area.state('busy');
  expect(rules.compute(bar.state('dragged'))).toMatchObject({ top: 1, left: 2 });
  expect(
    [area, area.pseudoElement('knob'), bar.pseudoElement('knob')].map((each) => rules.compute(each).top),
  ).toEqual(['auto', 'auto', 3]);
});

test('an adapter reads a toolkit’s tree', () => {
  const root = { kind: 'Row', kids: [] };
  root.kids = [1, 2].map(() => ({ kind: 'Cell', up: root, kids: [] }));
  const adapter = { name: (w) => w.kind, parent: (w) => w.up, children: (w) => w.kids };
  const rules = load('row > cell + cell { top: 1px }');
  expect(root.kids.map((each) => rules.compute(each, adapter).top)).toEqual(['auto', 1]);
  expect(() => rules.compute(root)).toThrow(/takes an Element/);
});

test('a toolkit’s properties are typed and inherit, also through the worker', async () => {
  const options = {
    environment,
    grammar: "<'lift'> = <length>",
    properties: { glow: { syntax: 'none | <color>', inherits: true, initial: 'none' } },
  };
  const rules = await parseString('a { glow: red; lift: 2em }', options);
  const [a, b] = [Element.named('a'), Element.named('b')];
  expect(rules.compute(b).glow).toBe('none');
  expect(rules.compute(a.append(b))).toMatchObject({ glow: RED, lift: 32 });
  expect([rules.compute(b).glow, rules.compute(b).lift]).toEqual([RED, undefined]);
  await expect(parseString('', { dialect: loadDialect(options.grammar, gui) })).rejects.toThrow(/worker/);
});

test('a grammar’s shorthands, initial values and inheritance hold, also through the worker', async () => {
  const grammar = `
    <'glow'> = <'glow-size'> || <'glow-color'>
    <'glow-size'> = <length [0,∞]>
    <'glow-color'> = <color>
    longhands <'glow'> = glow-size, glow-color
    initial <'glow-size'> = 1em
    inherited <'glow-size'> = yes`;
  const css = 'a { --g: red calc(-1px); glow: var(--g) } c { glow: 2px } d { glow: red } e { all: initial }';
  for (const rules of [load(css, { grammar }), await parseString(css, { environment, grammar })]) {
    const glowOf = (...names) => {
      const style = rules.compute(names.map(Element.named).reduce((parent, child) => child.parent(parent)));
      return [style['glow-size'], style['glow-color'], style.glow];
    };
    expect(glowOf('b')).toEqual([16, undefined, undefined]);
    expect(glowOf('a')).toEqual([0, RED, undefined]);
    expect(glowOf('a', 'b')).toEqual([0, undefined, undefined]);
    expect(glowOf('c', 'd')).toEqual([16, RED, undefined]);
    expect(glowOf('c', 'e')).toEqual([16, undefined, undefined]);
  }
  const rules = load(css, { grammar, properties: { 'glow-size': { initial: '3px' } } });
  expect(rules.compute(Element.named('b'))['glow-size']).toBe(3);
  expect(rules.compute(Element.named('b').parent(Element.named('c')))['glow-size']).toBe(2);
});

test('the environment changes with no new parse, and a wrong one is refused', () => {
  const rules = load('@media (os-version: macos) and (width > 1px) { a { top: 10vw } }');
  expect(
    rules.withEnvironment({ 'os-version': 'macos', width: '50em' }).compute(Element.named('a')).top,
  ).toBe(80);
  expect(() => rules.withEnvironment({ 'os-version': 'beos' })).toThrow(TypeError);
});

test('selectors that nest stay cheap', () => {
  let leaf = Element.named('a');
  for (let depth = 0; depth < 60; depth++) leaf = Element.named('a').parent(leaf);
  expect(load(`b { ${'a { '.repeat(30)} top: 1px`).compute(leaf).top).toBe('auto');
});

test('the exporters convert what they can, and say what they dropped', () => {
  const style = styleOf(
    'display: flex; padding-left: 16px; color: black; font-weight: bold; border-top: 1px solid red; cursor: wait',
  );
  const ink = toInk(style, { cellWidth: 8 });
  expect(ink.text).toEqual({ color: '#000000', bold: true });
  expect(ink.box).toMatchObject({
    paddingLeft: 2,
    borderStyle: 'single',
    borderTopColor: '#ff0000',
    borderLeft: false,
  });
  const native = toReactNative(style);
  expect(native.style).toMatchObject({
    flexDirection: 'row',
    paddingLeft: 16,
    fontWeight: '700',
    borderTopWidth: 1,
  });
  for (const { dropped } of [ink, native, toInk(structuredClone(style))])
    expect(dropped.map(({ property }) => property)).toEqual(['cursor']);
});

test.each([
  ['background: right 0 bottom 0', { 'background-position-x': '100%', 'background-position-y': '100%' }],
  [
    'background: right 0px bottom 1px',
    { 'background-position-x': '100%', 'background-position-y': 'calc(100% - 1px)' },
  ],
  ['font-variant: small-caps', { 'font-variant-caps': 'small-caps', 'font-variant': undefined }],
  ['font-variant: none', { 'font-variant-caps': 'normal', 'font-variant-ligatures': 'none' }],
  [
    'font-variant: ordinal sub tabular-nums character-variant(a)',
    {
      'font-variant-numeric': 'tabular-nums ordinal',
      'font-variant-position': 'sub',
      'font-variant-alternates': 'character-variant(a)',
    },
  ],
  [
    'font-variant: unicase ordinal; font: 1px a',
    { 'font-variant-caps': 'normal', 'font-variant-numeric': undefined },
  ],
  ['font: small-caps 1px a', { 'font-variant-caps': 'small-caps' }],
  [
    'grid-auto-rows: 1px; grid-template-rows: 1px; grid: none',
    { 'grid-auto-rows': undefined, 'grid-template-rows': undefined },
  ],
  [
    'grid-auto-rows: 1px; grid-template: 1fr 1em / auto',
    { 'grid-auto-rows': 1, 'grid-template-rows': '1fr 16px', 'grid-template-columns': 'auto' },
  ],
  ['grid: 1fr / auto-flow dense 2px', { 'grid-auto-flow': 'column dense', 'grid-auto-columns': 2 }],
  [
    'grid: [a] "x" 1fr [b] [c] "y" / 1fr',
    { 'grid-template-rows': '[a] 1fr [b c] auto', 'grid-template-areas': '"x" "y"' },
  ],
  ['overflow: overlay', { 'overflow-x': 'auto', 'overflow-y': 'auto' }],
  ['font-stretch: condensed', { 'font-width': '75%' }],
  ['font-size: 3vw; top: 1em; left: 3vw', { 'font-size': 24, top: 24, left: '3vw' }],
  ['font-size: calc(1rem + 1vh); border: 1vmin solid', { 'font-size': 22, 'border-top-width': 6 }],
  [
    'font-size: calc(1px * sibling-index()); box-shadow: 0 calc(1px * sibling-count()); order: sibling-index()',
    { 'font-size': 16, 'box-shadow': 'none', order: 0 },
  ],
  [
    'box-shadow: 0 0 1vw red',
    { 'box-shadow': [{ offsetX: 0, offsetY: 0, blur: 8, spread: 0, color: RED, inset: false }] },
  ],
])('%s gives exactly its longhands', (declarations, expected) => {
  const style = styleOf(declarations);
  expect(Object.fromEntries(Object.keys(expected).map((name) => [name, style[name]]))).toEqual(expected);
});

test('Ink gets a border colour only from the theme', () => {
  expect(toInk(styleOf('border: 1px solid')).box).toEqual({ borderStyle: 'single' });
  expect(toInk(styleOf('border: 1px solid; color: red')).box.borderTopColor).toBe('#ff0000');
});

test.each([
  [':lang(de)', { lang: 'DE-Latn-CH' }, true],
  [':lang(fr, "*-CH")', { lang: 'de-Latn-CH' }, true],
  [':lang(de-CH)', { lang: 'de-x-CH' }, false],
  [':lang(de)', { lang: 'den' }, false],
  [':lang(de)', {}, false],
  [':dir(ltr)', {}, true],
  [':dir(rtl)', { dir: 'RTL' }, true],
  [':dir(ltr)', { dir: 'rtl' }, false],
  ['#x.y.z > a', { id: 'x', class: 'y z' }, true],
])('%s under a parent with %o matches: %s', (selector, attributes, matches) => {
  const parent = Element.named('p');
  for (const [name, value] of Object.entries(attributes)) parent.attribute(name, value);
  const rules = load(`${selector} { top: 1px }`);
  expect(rules.compute(Element.named('a').parent(parent)).top === 1).toBe(matches);
  const adapter = {
    name: (widget) => widget.name,
    parent: (widget) => widget.up,
    attribute: (widget, name) => widget[name],
  };
  expect(rules.compute({ name: 'a', up: { name: 'p', ...attributes } }, adapter).top === 1).toBe(matches);
});

test('a part of a shadow tree is reported', () => {
  const { diagnostics } = load('a::part(b) { top: 0 } a::part { top: 0 }');
  expect(diagnostics.map(({ code }) => code)).toEqual(['not-in-themes']);
});

test.each([
  ['<integer>', 'calc(2.6)', 3],
  ['<number>', 'calc(2.6)', 2.6],
  ['none | <length [0,∞]>', 'calc(-5px)', 0],
  ['<time [0s,500ms]>', 'calc(2s)', 0.5],
  ['<integer [1,5]> <length>', 'calc(9) calc(-1.5px)', '5 -1.5px'],
  ['<integer> | <transform-function>', 'scale(calc(1.5))', 'scale(1.5)'],
])('math in a toolkit’s %s fits it', (syntax, value, expected) => {
  const rules = load(`a { glow: ${value} }`, { properties: { glow: { syntax } } });
  expect(rules.compute(Element.named('a')).glow).toBe(expected);
});

test('math in a registered integer is rounded', () => {
  const rules = load(
    '@property --n { syntax: "<integer>"; inherits: false; initial-value: 0 } a { --n: calc(2.6) }',
  );
  expect(rules.compute(Element.named('a'))['--n']).toBe('3');
});

test.each([
  ['#b > c', (b) => b.id('b')],
  ['.on > c', (b) => b.class('on')],
  ['b:not(.off) > c', (b) => b.removeClass('off')],
  ['[on] > c', (b) => b.attribute('on')],
  ['b:hover > c', (b) => b.state('hover')],
  ['b:root > c', (b) => b.parent(null)],
  ['a:has(d) c', (b) => b.append(Element.named('d'))],
  ['b:only-child > c', (_, __, sibling) => sibling.parent(null)],
  ['.on + b > c', (_, __, sibling) => sibling.class('on')],
  ['d > a c', (_, a) => a.parent(Element.named('d'))],
])('a change between two calls is seen by %s, and by what inherits', (selector, change) => {
  const rules = load(`${selector} { color: red }`);
  const [a, sibling, b, c, leaf] = [...'aebcf'].map(Element.named);
  a.append(sibling, b.class('off').append(c.append(leaf)));
  expect(rules.compute(leaf).color).not.toEqual(RED);
  change(b, a, sibling);
  expect(rules.compute(leaf).color).toEqual(RED);
});

test('in a tree that stands still, the order of the calls does not matter', () => {
  const rules = load('a { font-size: 2em } b { font-size: 3em } ::grip { font-size: 50% }');
  const [root, a, b, inA, inB] = [...'aabbb'].map(Element.named);
  root.append(a.append(inA), b.append(inB));
  const order = [inA, inB, b, inB, inB, root, inA.pseudoElement('grip'), inA, a];
  expect(order.map((each) => rules.compute(each)['font-size'])).toEqual([
    192, 288, 96, 288, 288, 32, 96, 192, 64,
  ]);
  expect(rules.compute(a)).not.toBe(rules.compute(a));
});

test.each([
  ['display: flex; display: -ms-flexbox; display: -MOZ-BOX; display: -\\6d s-grid', { display: 'flex' }],
  ['position: sticky; position: -webkit-sticky', { position: 'sticky' }],
  ['width: 5px; width: -moz-fit-content; width: -moz-calc(1px)', { width: 5 }],
  ['background: red; background: -o-linear-gradient(top, red, blue)', { 'background-color': RED }],
  ['-moz-appearance: none; -ms-flex: var(--a, 1)', { '-moz-appearance': undefined, '-ms-flex': undefined }],
  ['--d: -ms-grid; display: flex; display: var(--d)', { display: 'inline', '--d': '-ms-grid' }],
  ['font: 1px -moz-fixed; animation-name: -o-a', { 'font-family': ['-moz-fixed'], 'animation-name': '-o-a' }],
  ['display: flex; display: -webkit-box', { display: '-webkit-box' }],
  ['display: -webkit-flex; text-align: -webkit-auto', { display: 'flex', 'text-align': 'start' }],
  ['overflow: clip auto', { 'overflow-x': 'clip', 'overflow-y': 'auto' }],
  ['direction: rtl; text-align: match-parent', { 'text-align': 'start' }],
  [
    'column-rule-color: red; column-rule: 1px solid',
    { 'column-rule-color': undefined, 'column-rule-width': 1, 'column-rule': undefined },
  ],
  [
    'column-rule: 1px solid; column-rule-color: red',
    { 'column-rule-color': RED, 'column-rule-style': 'solid' },
  ],
  ['column-rule-color: red !important; column-rule: 1px solid', { 'column-rule-color': RED }],
  [
    'mask-size: 1px; mask-border: none; -webkit-mask: var(--a, none)',
    { 'mask-size': undefined, 'mask-border-source': undefined, 'mask-image': 'none' },
  ],
  ['rule-color: red; column-rule: 1px; rule: 2px', { 'row-rule-color': undefined, 'column-rule-width': 2 }],
  ['-webkit-margin-start: 1px; page-break-after: always', { 'margin-left': 1, 'break-after': 'page' }],
  ['animation: a, b 1s', { 'animation-duration': [0, 1], 'animation-name': ['a', 'b'] }],
  ['background-position: block-start', { 'background-position': 'block-start' }],
  ['animation-range-start: 1px; animation: a', { 'animation-range-start': undefined }],
  ['text-align-last: right; text-align: left', { 'text-align-last': 'right' }],
])('%s leaves what a browser does, also through the worker', async (declarations, expected) => {
  const css = `a { ${declarations} }`;
  for (const rules of [load(css), await parseString(css, { environment })]) {
    const style = rules.compute(Element.named('a'));
    expect(Object.fromEntries(Object.keys(expected).map((name) => [name, style[name]]))).toEqual(expected);
  }
});

test.each([
  ['', 'text-align: match-parent', 'text-align', 'left'],
  ['direction: rtl', 'direction: ltr; text-align: -webkit-match-parent', 'text-align', 'right'],
  ['direction: rtl; text-align: end', 'text-align: match-parent', 'text-align', 'left'],
  ['text-align: center', 'text-align: match-parent', 'text-align', 'center'],
  ['text-align-last: end', 'text-align-last: match-parent', 'text-align-last', 'right'],
  ['font-synthesis-weight: none', 'font-synthesis: weight', 'font-synthesis-weight', 'auto'],
  ['column-rule-color: red', 'column-rule: inherit', 'column-rule-color', RED],
])('under %j, %s gives its %s', (outer, inner, property, expected) => {
  const rules = load(`a { ${outer} } b { ${inner} }`);
  expect(rules.compute(Element.named('b').parent(Element.named('a')))[property]).toEqual(expected);
});

test('a toolkit’s names are its own, whatever they mean in a browser', () => {
  const rules = load(
    'a { -ms-glow: 1px; -o-lift: 2px; mode: -moz-box; display: -ms-ribbon; display: -ms-grid; width: 3px; size: 4px }',
    {
      dialect: gui.extend({ name: 'ribbons', additions: { "<'display'>": syntax('-ms-ribbon') } }),
      grammar: "<'-o-lift'> = <length>",
      properties: {
        '-ms-glow': { syntax: '<length>' },
        mode: { syntax: '-moz-box' },
        size: { syntax: '<length>' },
      },
    },
  );
  expect(rules.compute(Element.named('a'))).toMatchObject({
    '-ms-glow': 1,
    '-o-lift': 2,
    mode: '-moz-box',
    display: '-ms-ribbon',
    width: 3,
    size: 4,
  });
});

test.each(['font-format(woff2)', 'font-tech(color-COLRv1)', 'named-feature(a)', 'env(a)'])(
  '@supports %s is false, with a warning',
  (test) => {
    const rules = load(`@import "a" supports(${test}); @supports ${test} { a { top: 1px } }
      @supports (top: 0) or ${test} { a { left: 1px } }`);
    expect(rules.compute(Element.named('a'))).toMatchObject({ top: 'auto', left: 1 });
    expect(rules.diagnostics.map(({ code }) => code)).toEqual(Array(3).fill('not-in-themes'));
  },
);

test('an adapter may have a version that is no function', () => {
  const adapter = { name: (name) => name, parent: () => undefined, version: '4.0' };
  expect(load('a { top: 1px }').compute('a', adapter).top).toBe(1);
});
