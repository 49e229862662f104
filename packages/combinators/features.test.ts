import { describe, expect, expectTypeOf, it } from 'vitest';
import { parseWith } from '../library/parse.js';
import { type Keyword, print } from '../tree/index.js';
import { booleanFeature, discreteFeature, rangedFeature } from './features.js';
import { type Infer, integer, keywordSet, number, ref } from './index.js';

const touch = booleanFeature('touch');
const os = discreteFeature('OS-version', keywordSet('macos', 'linux'));
const size = rangedFeature('size', ref('<length>'));

function accepts(rule, text) {
  const { root, diagnostics } = parseWith(rule, text);
  expect(print(root)).toBe(text);
  return diagnostics.length === 0;
}

describe('booleanFeature', () => {
  it.each(['(touch)', '( TOUCH : 0 )', '(touch:none)', '(touch: "a")', '(touch: 1px)', '(touch: #a)'])(
    'takes %s',
    (text) => expect(accepts(touch, text)).toBe(true),
  );
  it.each(['touch', '(touch:)', '(touch: a b)', '(min-touch: 1)', '(touch > 0)'])('rejects %s', (text) =>
    expect(accepts(touch, text)).toBe(false),
  );
  it('keeps every token', () => {
    expect(parseWith(touch, '(touch: 1)').root).toMatchObject({
      type: 'TouchFeature',
      open: { value: '(' },
      name: { value: 'touch' },
      colon: { value: ':' },
      value: { type: 'Number', value: 1 },
      close: { value: ')' },
    });
  });
  it('can be narrowed', () => {
    const bit = booleanFeature('bit', integer({ range: { min: 0, max: 1 } }));
    expect(['(bit: 1)', '(bit: 2)'].map((text) => accepts(bit, text))).toEqual([true, false]);
  });
});

describe('discreteFeature', () => {
  it.each(['(os-version)', '(os-version: LINUX)'])('takes %s', (text) =>
    expect(accepts(os, text)).toBe(true),
  );
  it.each(['(os-version: dos)', '(min-os-version: linux)', '(os-version = linux)'])('rejects %s', (text) =>
    expect(accepts(os, text)).toBe(false),
  );
  it('infers its node', () => {
    expect(parseWith(os, '(os-version)').root.type).toBe('OsVersionFeature');
    expectTypeOf<Infer<typeof os>['type']>().toEqualTypeOf<'OsVersionFeature'>();
    expectTypeOf<Infer<typeof os>['value']>().toEqualTypeOf<Keyword<'macos' | 'linux'> | undefined>();
  });
});

describe('rangedFeature', () => {
  it.each([
    '(size)',
    '(size: 0)',
    '(min-size: 1px)',
    '(max-size: calc(1px + 1em))',
    '(size >= 1px)',
    '(size </**/= 1px)',
    '(size=1px)',
    '(1px = size)',
    '(1px < size)',
    '(1px < size <= 2px)',
    '(2px >= size > 1px)',
  ])('takes %s', (text) => expect(accepts(size, text)).toBe(true));
  it.each([
    '(min-size)',
    '(min-size > 1px)',
    '(size > = 1px)',
    '(size => 1px)',
    '(1px < size > 2px)',
    '(1px = size = 1px)',
    '(1px < size: 2px)',
    '(size: 1)',
  ])('rejects %s', (text) => expect(accepts(size, text)).toBe(false));
  it('names both sides of a range', () => {
    expect(parseWith(size, '(1px < size <= 2px)').root).toMatchObject({
      left: { value: 1 },
      leftOperator: { type: 'LessThan' },
      operator: { type: 'LessThan', equals: { value: '=' } },
      value: { value: 2 },
    });
  });
  it('prints the fields that an edit adds in their places', () => {
    const { colon, value } = parseWith(size, '(size: 1px)').root as Infer<typeof size>;
    const edited = { ...parseWith(size, '(size)').root, value, colon };
    expect(print(edited)).toMatch(/^\(size ?: ?1px\)$/);
  });
  it('bounds a prefixed name as its vendor does', () => {
    expect(rangedFeature('-webkit-a', number()).feature.bounds).toEqual(['-webkit-min-a', '-webkit-max-a']);
    expect(rangedFeature('-moz-a', number()).feature.bounds).toEqual(['min--moz-a', 'max--moz-a']);
  });
});

it('refuses a bad declaration', () => {
  expect(() => booleanFeature('two words')).toThrow('booleanFeature takes a name');
  expect(() => booleanFeature('--mine')).toThrow('custom media query');
  expect(() => discreteFeature('os', 'a | b' as never)).toThrow('keywordSet');
  expect(() => rangedFeature('min-size', number())).toThrow('Name it "size"');
});
