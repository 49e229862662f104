import { expect, test } from 'vitest';
import { atRule, type Grammar, lazy, optional, ref, sequence } from '../combinators/index.js';
import { BUILT_IN, check, css, loadDialect } from '../library/index.js';
import { syntax, syntaxes } from '../notation/index.js';
import { explain, sample, testDialect, validateDialect } from './index.js';

const dialect = loadDialect(`rail 2
<'glow'> = none | <halo># | pulse( <time> [ , [ fast | slow ] ]? )
<halo> = radius:<length [0,∞]> && <color>? && <edge>?
<edge> = top | bottom | left | right
<'q-*'> = on | off
@lamp in stylesheet = <custom-ident> { descriptors }
@lamp <'beam'> = spot | flood
statement <setting> in style = set name:<ident> "=" value:<integer> ;`);

test('explain gives the parts that took each token', () => {
  const paths = (property, value) =>
    explain(property, value, { dialect }).tokens.map(({ text, path }) => [text, ...path].join(' '));
  expect(paths('glow', 'top 1px, 0')).toEqual([
    "top <'glow'> items:<halo> edge:<edge> top",
    "1px <'glow'> items:<halo> radius:<length> <length-token>",
    ", <'glow'>",
    expect.stringContaining('radius:<length>'),
  ]);
  expect(paths('Q-Lit', 'on')).toEqual(["on <'q-*'> on"]);
  expect(paths('glow', 'inherit')).toEqual(['inherit']);
  expect(paths('edge', 'top')).toEqual(['top <edge> top']);
});

test.each([
  ['red 2pz', [0, 4, 0]],
  ['red', [0, 3, 0]],
  ['pulse(1s, quick)', [0, 0, 10]],
])('explain says how far each option got in %s', (value, reached) => {
  const { options, tokens } = explain('glow', value, { dialect });
  expect([options.map((option) => option.reached), tokens]).toEqual([reached, []]);
});

test.each([1, 2, 3])('samples of seed %i are valid, and cover the options', (seed) => {
  const texts = sample('glow', { dialect, seed });
  expect(texts.flatMap((text) => check(`a { glow: ${text} }`, { dialect }))).toEqual([]);
  const words = texts.flatMap((text) => text.split(/[ (),]/));
  expect(words).toEqual(expect.arrayContaining('none pulse fast slow top bottom left right'.split(' ')));
  expect(sample('glow', { dialect, seed })).toEqual(texts);
  expect(sample('glow', { dialect, seed: seed + 1 })).not.toEqual(texts);
});

test.each([
  ['@lamp', /spot[^]*flood|flood[^]*spot/],
  ['<setting>', /set \w+ =/],
])('samples of %s are stylesheets', (rule, pattern) => {
  const texts = sample(rule, { dialect, count: 5 });
  expect(texts.flatMap((text) => check(text, { dialect }))).toEqual([]);
  expect(texts.join('\n')).toMatch(pattern);
});

test('a rule with few texts repeats them for a count', () => {
  expect(sample('q-lit', { dialect }).sort()).toEqual(['off', 'on']);
  expect(sample('q-lit', { dialect, count: 5 })).toHaveLength(5);
});

test('bad arguments are refused', () => {
  expect(() => sample('glwo', { dialect })).toThrow('Did you mean "glow"?');
  expect(() => sample('top', { count: 0 })).toThrow(RangeError);
  expect(() => explain('@media', 'all')).toThrow('@media has no value');
  expect(() => validateDialect('css' as never)).toThrow(TypeError);
});

const loop = lazy(() => sequence(optional(ref('<length>')), loop));

test.each<[Grammar['rules'], string]>([
  [
    { "<'a'>": ref('<b>'), '<b>': syntax('x f( <colr> )') },
    'In <b> of own: The dialect own has no rule <colr>.',
  ],
  [{ '<b>': sequence(lazy(() => ref('<colr>'))) }, 'In <b> of own: The dialect own has no rule <colr>.'],
  [syntaxes({ '<b>': 'x [' }), 'In <b> of own: 1:4: Unexpected end'],
  [{ '<b>': syntax('x:a x:b') }, 'In <b> of own: the field name "x" is taken.'],
  [{ '<b>': syntax('x? <c>'), '<c>': syntax('<b> y') }, 'left recursion: <c> → <b> → <c>'],
  [{ '<b>': loop }, 'In <b> of own: There is left recursion'],
  [{ '@b': syntax('x') }, 'In @b of own: @b must be made with atRule()'],
  [{ '@b': atRule({ block: ref('<length>') }) }, 'In @b of own: <length> must be made with contents()'],
])('validateDialect names the rule of fault %#', (rules, words) => {
  expect(() => validateDialect(css.extend({ name: 'own', rules }))).toThrow(words);
});

test('the built-in dialects are sound', () => {
  for (const each of Object.values(BUILT_IN)) expect(() => validateDialect(each)).not.toThrow();
});

test('a pattern with a capital has examples and samples', () => {
  const dialect = loadDialect('rail 2\n<\'-[A-Z]*-*\'> = on\n  valid "on"\n  invalid "off"');
  expect(testDialect(dialect)).toMatchObject({ passed: 2, failed: [] });
  expect(sample("<'-[A-Z]*-*'>", { dialect })).toEqual(['on']);
});
