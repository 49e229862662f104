import { describe, expect, it } from 'vitest';
import { parseCalc } from '../api/calc.js';
import {
  asLeaf,
  type CalcNode,
  calcOver,
  coerceToValue,
  isProductDistributive,
  map,
  mapLeaves,
  negate,
  resolveMap,
  toCss,
  tryProduct,
  trySum,
  unit,
  visitDepthFirst,
} from './index.js';

const calc = (text: string) => parseCalc(`calc(${text})`);
const css = (node: CalcNode | undefined) => node && toCss(node);

describe('unit', () => {
  it.each([
    ['1px / 1em', { powers: {} }],
    ['10%', { powers: { percentage: 1 } }],
    ['10% + 1deg', { powers: { angle: 1 }, percentHint: 'angle' }],
    ['(10% + 1px) / 1em', { powers: {}, percentHint: 'length' }],
    ['atan2(1px, 1em)', { powers: { angle: 1 } }],
    ['1px + var(--a)', { powers: { length: 1 } }],
    ['2 * var(--a)', undefined],
  ])('of %s', (text, type) => expect(unit(calc(text))).toEqual(type));

  it('names both types of a tree that was built wrongly', () => {
    expect(() => unit({ type: 'Sum', terms: [calc('1px'), calc('1s')] })).toThrow(
      'Cannot add a length and a time.',
    );
  });
});

describe('arithmetic', () => {
  it.each([
    ['1px - 2em', 'calc(-1px + 2em)'],
    ['min(1px, 1em)', 'calc(-1 * min(1px, 1em))'],
    ['1px + var(--a)', 'calc(-1 * (1px + var(--a)))'],
  ])('negates %s', (text, expected) => expect(toCss(negate(calc(text)))).toBe(expected));

  it('adds and multiplies what folds', () => {
    expect(css(trySum(calc('1in'), calc('4px')))).toBe('calc(100px)');
    expect(trySum(calc('1em'), calc('4px'))).toBeUndefined();
    expect(css(tryProduct(calc('2'), calc('1em + 4px')))).toBe('calc(2em + 8px)');
    expect(tryProduct(calc('2'), calc('min(1em, 4px)'))).toBeUndefined();
    expect(coerceToValue(calc('2 * 3em'))).toEqual({ value: 6, unit: 'em' });
    expect(coerceToValue(calc('1px + 3em'))).toBeUndefined();
  });

  it('knows what a number can be multiplied into', () => {
    expect(
      ['1px', '1px - 1em', 'abs(1%)', '1px + var(--a)'].map((text) => isProductDistributive(calc(text))),
    ).toEqual([true, true, false, false]);
  });
});

describe('traversal', () => {
  it('rebuilds every kind of node', () => {
    const node = calc(
      'clamp(none, 1, 2) + clamp(1, e, none) - round(up, 1, 2) / round(3) * mod(1, 2) + hypot(log(2), log(2, 3)) + pow(sin(atan2(1, 2)), 2) + progress(1, 2, 3) + random(1, 2, 3) + calc-mix(1, 2 10%) + (var(--a))',
    );
    expect(map(node, (each) => each)).toEqual(node);
    expect(JSON.parse(JSON.stringify(node))).toEqual(node);
  });

  it('visits children first', () => {
    const types: string[] = [];
    visitDepthFirst(calc('1px - abs(2px)'), ({ type }) => types.push(type));
    expect(types).toEqual(['Leaf', 'Leaf', 'Abs', 'Negate', 'Sum']);
  });

  it('maps and resolves other leaves', () => {
    const columns = mapLeaves(calc('max(2, 3) + 1'), (leaf) => ('value' in leaf ? leaf.value : 0));
    expect(asLeaf(columns)).toBeUndefined();
    expect(resolveMap(columns, (count) => ({ value: count * 80, unit: 'px' }))).toEqual({
      value: 320,
      unit: 'px',
    });
  });
});

describe('calcOver', () => {
  const tuples = calcOver<[number, string]>({
    units: { dp: { type: 'length' }, gu: { type: 'length', size: 8 } },
    read: ([value, unit]) => ({ value, unit }),
    write: (leaf) => ('unit' in leaf ? [leaf.value, leaf.unit] : [NaN, '']),
  });
  const sum = (...leaves: [number, string][]): CalcNode<[number, string]> => ({
    type: 'Sum',
    terms: leaves.map((leaf) => ({ type: 'Leaf', leaf })),
  });

  it('works on a toolkit’s own leaves and units', () => {
    const node = sum([1, 'gu'], [2, 'dp'], [3, 'dp']);
    expect(tuples.simplifyAndSort(node)).toEqual(sum([5, 'dp'], [8, 'px']));
    expect(tuples.toCss(tuples.negate(node))).toBe('calc(-1gu - 2dp - 3dp)');
    expect(tuples.resolve(node, { unitSizes: { dp: 2 } })).toEqual({ value: 18, unit: 'px' });
  });
});
