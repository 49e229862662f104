import { describe, expect, test } from 'vitest';
import { syntax } from '../api/grammar.js';
import { css, expand, propertyInfo } from '../api/index.js';
import { fromPortable, toPortable } from '../compiler/index.js';
import { fileSheet, readRailFile, sheetText } from '../notation/index.js';
import { less, loadDialect, scss } from './index.js';

describe('expand', () => {
  test.each([
    ['GAP', ' 1px /* a */ 2EM ', { 'row-gap': '1px', 'column-gap': '2EM' }],
    ['gap', ' unset ', { 'row-gap': 'unset', 'column-gap': 'unset' }],
    ['gap', 'var(--a)', undefined],
    ['gap', 'red', undefined],
    ['gap', '', undefined],
    ['gap', '1px !important', undefined],
    ['gap', 'calc(1px + 1s)', undefined],
    ['gapp', '1px', undefined],
    ['constructor', 'inherit', undefined],
    ['top', 'var(--a)', { top: 'var(--a)' }],
    ['top', 'red', undefined],
    ['--A', ' b  c ', { '--A': 'b  c' }],
    ['word-wrap', 'normal', { 'overflow-wrap': 'normal' }],
    ['-webkit-perspective', '5', { '-webkit-perspective': '5' }],
    ['background-position', 'block-start', undefined],
  ])('%s: %s', (property, text, expected) => expect(expand(property, text)).toEqual(expected));

  test('gives all longhands but two for `all`', () => {
    const all = expand('all', 'revert');
    expect([all.top, all.inset, all['word-wrap'], all.direction]).toEqual([
      'revert',
      undefined,
      undefined,
      undefined,
    ]);
  });

  test.each([
    [scss, '$a'],
    [less, '@a'],
  ])('takes script as it takes var()', (dialect, variable) => {
    expect(expand('gap', '1px', { dialect })).toEqual(expand('gap', '1px'));
    expect(expand('gap', `${variable} 0`, { dialect })).toBeUndefined();
    expect(expand('top', variable, { dialect })).toEqual({ top: variable });
    expect(expand('top', 'red', { dialect })).toBeUndefined();
  });

  test('refuses wrong arguments', () => {
    expect(() => expand(1 as never, '')).toThrow('The property must be a string');
    expect(() => expand('top', null)).toThrow('The value must be a string');
    expect(() => expand('top', '0', { dialect: 'scss' as never })).toThrow('must be a Dialect');
    expect(() => propertyInfo('top', { direction: 'up' as never })).toThrow('ltr, rtl');
  });

  test('never reads a mapping against other nodes than it was written for', () => {
    const extended = { dialect: loadDialect("<'gap'> |= wide\n<color> |= sea") };
    expect([expand('gap', 'wide', extended), expand('gap', '0', extended)['row-gap']]).toEqual([
      undefined,
      '0',
    ]);
    expect(expand('border', 'sea', extended)['border-top-color']).toBe('sea');
    expect(expand('gap', 'wide', { dialect: loadDialect("<'gap'> = wide") })).toEqual({ gap: 'wide' });
  });
});

test('propertyInfo', () => {
  expect(propertyInfo('Border-Left-Color')).toEqual({
    name: 'border-left-color',
    inherited: false,
    initial: 'currentcolor',
    longhands: [],
    shorthands: ['border-left', 'border-color', 'border'],
    logical: 'border-inline-start-color',
    types: ['<color>', '<image-1D>', '<stripes()>'],
    spec: 'https://drafts.csswg.org/css-borders-4/#propdef-border-left-color',
  });
  expect(propertyInfo('font')).toMatchObject({ inherited: true, shorthands: [] });
  expect(propertyInfo('-webkit-margin-end')).toMatchObject({
    name: 'margin-inline-end',
    physical: 'margin-right',
  });
  expect(['--a', 'nothing', '__proto__'].map((name) => propertyInfo(name))).toEqual(Array(3).fill(undefined));
});

const GLOW = `
/** @see https://example.com/glow */
<'glow'> = none | <glow>#
<glow> = <'glow-size'> [ / blur:<length> ]? && color:<color>?
<'glow-size'> = <length>#
<'glow-blur'> = <length>#
<'glow-color'> = <color>#
<'glow-mode'> = on | off

longhands <'glow'> =
  glow-size,                      // by its grammar
  glow-blur: [ blur | glowSize ]#,
  glow-color: color#,
  glow-mode: "off" if & is none,
initial <'glow-size'> = 0
initial <'glow-blur'> = 0
initial glow-color = rgb(0 0
  0)
inherited <'glow-color'> = yes
`;

describe('a .rail file', () => {
  const dialect = loadDialect(GLOW);
  const redrawn = sheetText(fileSheet('', readRailFile(GLOW, { base: css })));

  test.each([
    ['as it is', dialect],
    ['drawn', loadDialect(redrawn)],
    ['compiled', fromPortable(toPortable(dialect, css, ''), css, '')],
    ['with SCSS', scss.with(dialect)],
  ])('keeps its facts %s', (_, dialect) => {
    expect(expand('glow', 'red 1px, 2px / 3px', { dialect })).toEqual({
      'glow-size': '1px, 2px',
      'glow-blur': '1px, 3px',
      'glow-color': 'red, rgb(0 0 0)',
      'glow-mode': 'initial',
    });
    expect(expand('glow', 'none', { dialect })).toMatchObject({ 'glow-size': '0', 'glow-mode': 'off' });
    expect(propertyInfo('glow-color', { dialect })).toMatchObject({ inherited: true, shorthands: ['glow'] });
    expect(propertyInfo('glow', { dialect })).toMatchObject({
      inherited: false,
      spec: 'https://example.com/glow',
    });
  });

  test('reads the same words without "=" as keywords of the rule above', () => {
    const dialect = loadDialect("<'a'> = b\ninitial <'top'>\ninherited\n<'c'> = d");
    expect(expand('a', 'b initial 0 inherited', { dialect })).toBeDefined();
  });

  test.each([
    ["initial <'top'> = 0", "5:1: This file does not define or extend <'top'>."],
    ["initial <'b'> = red", '5:17: Invalid value'],
    ["initial <'b'> = inherit", 'cannot be a CSS-wide keyword'],
    ["initial <'b'> = 0\ninitial b = 0", "6:1: initial <'b'> is given twice, first at 5:1."],
    ["<'d'> = <url>\ninitial <'d'> = url(http://a)", '6:17: This value is never closed.'],
    ["<'D'> = d\ninitial <'D'> = d", 'must be named in lower case'],
    ["initial <'b'> =", 'has no definition'],
    ["inherited <'b'> = true", '5:19: After "inherited … =" comes yes or no.'],
    ["\ninherited <'b'>", "6:1: Expected inherited <'property'> = yes"],
    ["longhands <'a'> = b: size\ninherited <'a'> = yes", '6:19: a is a shorthand'],
    ["longhands <'a'> = colr: size", '5:19: There is no property "colr". Did you mean "color"?'],
    ["longhands <'a'> = b: sise", `5:22: <'a'> has no field "sise" here. Did you mean "size"?`],
    ["longhands <'a'> = b: auto", 'It has size. Text stands in quotes.'],
    ["longhands <'a'> = b", `No part of <'a'> is <'b'>.`],
    ["longhands <'a'> = b: size, b: size", '5:28: The longhand "b" is listed twice.'],
    ["longhands <'a'> = b: size\n top: size", '6:2: Expected a comma between two longhands'],
    ["longhands <'a'> = b: [ size", 'Expected "]", but found the end.'],
    ["longhands <'a'> = b: size#", 'has no list with commas'],
    ["longhands <'a'> = b: size if size is <lenght>", 'There is no rule <lenght>.'],
    ["longhands <'a'> = b: split()", 'has the callback split'],
    [`longhands <'a'> = b: size | "red"`, '5:29: "red" is no value of b.'],
    [`longhands <'a'> = b: ${'['.repeat(99)}`, 'nests more than 32 deep'],
    ["longhands <'a'> = b: &\nlonghands <'b'> = a: &", '"a" is a longhand of itself: a → b → a.'],
    ["longhands <'c'> = b: size", 'Each layer has one, which "size#" reads.'],
    ["longhands <'c'> = b: size#", "so <'b'> must take a list"],
    ["longhands <'c'> = d: size#\n<'d'> = <length>#", 'A layer that leaves out d needs its initial value.'],
  ])('refuses %j', (text, message) => {
    const rules = "<'a'> = size:<length>\n<'b'> = <length>\n<'c'> = <'a'>#\n// facts\n";
    expect(() => loadDialect(rules + text)).toThrow(message);
  });
});

describe('a dialect in code', () => {
  const rules = { "<'span'>": syntax('from:<integer> to:<integer>'), "<'span-size'>": syntax('<integer>') };

  test('may compute a longhand', () => {
    const dialect = css.extend({
      name: 'span',
      rules,
      properties: {
        span: { longhands: 'order: from, span-size: distance()' },
        'span-size': { inherited: true },
      },
      callbacks: { distance: ({ from, to }) => String(to.value - from.value) },
    });
    expect(expand('span', '2 5', { dialect })).toEqual({ order: '2', 'span-size': '3' });
    expect(propertyInfo('span-size', { dialect }).inherited).toBe(true);
  });

  test('is told of its mistakes', () => {
    expect(() => css.extend({ name: 'span', rules, properties: { spam: {} } })).toThrow(
      `Did you mean "<'span'>"?`,
    );
    const dialect = css.extend({ name: 'span', rules, properties: { span: { longhands: 'order: form' } } });
    expect(() => expand('span', '2 5', { dialect })).toThrow(
      `In the longhands of span: <'span'> has no field "form"`,
    );
  });
});
