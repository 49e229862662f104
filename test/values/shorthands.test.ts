// Every shorthand of the data and of Chromium, beside what Chromium makes of it.

import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { css, expand, propertyInfo } from '../../packages/api/index.js';
import { propertyTable } from '../../packages/library/index.js';
import { differences } from '../oracle/shorthands.js';
import { Random, Sampler } from '../../packages/sampler/index.js';
import { hasOracle } from '../support/chromium.js';
import { reference } from './support.js';

const table = propertyTable(css);
const shorthands = table.names().filter((name) => table.mappingOf(name).length > 0);
const { properties } = createRequire(import.meta.url)('@webref/css/css.json');

/** Drafts split these, and Chromium does not. */
const WHOLE =
  '-webkit-line-clamp animation-delay box-shadow overflow-clip-margin size text-align vertical-align';

test('every shorthand of the data sets the longhands that the data lists', () => {
  const listed = properties.filter(({ longhands, legacyAliasOf }) => longhands && !legacyAliasOf);
  const whole = listed.filter(({ name }) => table.isLonghand(name));
  expect(whole.map(({ name }) => name).join(' ')).toBe(WHOLE);
  for (const { name, longhands, resetLonghands = [] } of listed.filter((each) => !whole.includes(each))) {
    const expected = [...longhands, ...resetLonghands].flatMap((each) => table.longhands(each));
    expect(table.longhands(name), name).toEqual(expect.arrayContaining(expected));
  }
});

test('every initial value is a value, and a longhand of a shorthand has one unless browsers choose it', () => {
  const initials = table.names().map((name) => [name, table.facts(name).initial]);
  expect(initials.filter(([name, text]) => text && table.read(name, text)?.kind !== 'typed')).toEqual([]);
  const longhands = new Set(shorthands.flatMap((name) => table.longhands(name)));
  expect([...longhands].filter((name) => !table.facts(name).initial)).toEqual(['font-family']);
});

describe.skipIf(!hasOracle())('in Chromium', () => {
  const LEFT_OUT = [
    // No longhand can name a system font, or share a random number with another.
    /^font: \S+$|random\(/,
    // Chromium doubles a lone size only in the last layer.
    /^-webkit-background-size: .*,/,
    // Five tactics crash Chromium 156.
    /(?: flip-\w+){5}/,
  ];

  test('each property sets what its longhands do, with a CSS-wide keyword and with seeded values', async () => {
    const sampler = new Sampler(css, new Random(Number(process.env.SEED ?? 0)));
    const samples = Number(process.env.SAMPLES ?? 4);
    const cases = [
      ...table.names().flatMap((property) => (property === 'all' ? [] : { property, value: 'inherit' })),
      ...shorthands.flatMap((property) =>
        sampler.samples(reference(`<'${property}'>`), samples).map((value) => ({ property, value })),
      ),
    ].filter(({ property, value }) => !LEFT_OUT.some((pattern) => pattern.test(`${property}: ${value}`)));
    const faults = await differences(cases);
    expect(faults.filter((fault) => fault === '').length).toBeGreaterThan(1000);
    expect(cases.flatMap((each, index) => (faults[index] ? { ...each, fault: faults[index] } : []))).toEqual(
      [],
    );
  });
});

// prettier-ignore
test.each([
  ['flex: none', { 'flex-grow': '0', 'flex-shrink': '0', 'flex-basis': 'auto' }],
  ['flex: 2', { 'flex-grow': '2', 'flex-shrink': '1', 'flex-basis': '0%' }],
  ['font: menu', { 'font-family': 'system-ui', 'font-size': 'medium' }],
  ['font: small-caps 1px/2 a b, "c"', { 'font-variant-caps': 'small-caps', 'font-family': 'a b, "c"', 'font-kerning': 'auto' }],
  ['border-radius: 1px 2px / 3px', { 'border-bottom-left-radius': '2px 3px' }],
  ['-webkit-border-radius: 1px 2px', { 'border-top-right-radius': '1px 2px' }],
  ['-webkit-background-size: 1px, cover', { 'background-size': '1px 1px, cover' }],
  ['-webkit-mask: url(a) content', { '-webkit-mask-origin': 'content', 'mask-image': 'url(a)' }],
  ['background: url(a) right 1px top, border-area red', { 'background-position-x': 'right 1px, 0%', 'background-origin': 'padding-box, border-box', 'background-color': 'red' }],
  ['mask: top 1px center, left', { 'mask-position': 'left 50% top 1px, left' }],
  ['animation: a 1s auto, b', { 'animation-duration': '1s, auto', 'animation-range-end': 'normal' }],
  ['animation: 1s auto', { 'animation-name': 'auto' }],
  ['animation-range: entry 10%, 5%', { 'animation-range-end': 'entry, normal' }],
  ['column-rule: 1px, repeat(2, red, 2px solid)', { 'column-rule-width': '1px, repeat(2, medium, 2px)' }],
  ['grid: [a] "x" 1fr [b] [c] "y" / 1fr', { 'grid-template-rows': '[a] 1fr [b c] auto', 'grid-template-areas': '"x" "y"', 'grid-auto-flow': 'row' }],
  ['grid-area: a / 2', { 'grid-row-end': 'a', 'grid-column-end': 'auto' }],
  ['place-content: last baseline', { 'justify-content': 'start' }],
  ['white-space: pre-line', { 'white-space-collapse': 'preserve-breaks', 'text-wrap-mode': 'wrap' }],
  ['white-space: discard-before', { 'white-space-trim': 'discard-before' }],
  ['page-break-after: always', { 'break-after': 'page' }],
  // Chromium has none of these.
  ['border-left-radius: 1px 2px / 3px', { 'border-top-left-radius': '1px 3px', 'border-bottom-left-radius': '2px 3px' }],
  ['corner-top: bevel 1px', { 'corner-top-right-shape': 'bevel', 'border-top-right-radius': '1px' }],
  ['line-clamp: 2', { 'max-lines': '2', 'block-ellipsis': 'ellipsis', continue: 'collapse' }],
  ['line-clamp: none', { 'block-ellipsis': 'no-ellipsis', continue: 'normal' }],
  ['text-spacing: none', { 'text-spacing-trim': 'space-all', 'text-autospace': 'no-autospace' }],
  ['pause: 1s', { 'pause-after': '1s' }],
  ['max-size: 1px', { 'max-height': '1px' }],
  ['-moz-transition: top 1s', { 'transition-property': 'top' }],
])('%s', (declaration, longhands) => {
  const [property, value] = declaration.split(': ');
  expect(expand(property, value)).toMatchObject(longhands);
});

test('twins are each other’s, in every flow of text', () => {
  const twin = (name, options) => propertyInfo(name, options).physical;
  expect(twin('margin-inline-start', { direction: 'rtl' })).toBe('margin-right');
  expect(twin('inline-size', { writingMode: 'vertical-rl' })).toBe('height');
  expect(twin('border-start-end-radius', { writingMode: 'vertical-lr' })).toBe('border-bottom-left-radius');
  expect([twin('border-block-end'), twin('margin-inline'), twin('top')]).toEqual([
    'border-bottom',
    undefined,
    undefined,
  ]);
  for (const name of table.names().filter((each) => table.facts(each).logical)) {
    const options = { writingMode: 'sideways-lr', direction: 'rtl' } as const;
    expect(propertyInfo(twin(name, options), options).logical).toBe(name);
  }
});
