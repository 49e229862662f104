import { describe, expect, it } from 'vitest';
import { type CalcNode, calcNodeOf, isMath, parseCalc, toCss } from '../../api/calc.js';
import { parse, parseValue, print, walk } from '../../api/index.js';

const leaf = (value: number, unit: string) => ({ type: 'Leaf', leaf: { value, unit } });

describe('parseCalc', () => {
  it('gives the tree as written', () => {
    expect(parseCalc('clamp(none, 1in - 2em / pi, (3px))')).toEqual({
      type: 'Clamp',
      min: 'none',
      center: {
        type: 'Sum',
        terms: [
          leaf(1, 'in'),
          {
            type: 'Negate',
            value: {
              type: 'Product',
              factors: [leaf(2, 'em'), { type: 'Invert', value: { type: 'Constant', name: 'pi' } }],
            },
          },
        ],
      },
      max: leaf(3, 'px'),
    });
  });

  it('takes other keywords', () => {
    expect(toCss(parseCalc('calc(gap * 2)', { keywords: { gap: 'length' } }))).toBe('calc(gap * 2)');
  });
});

describe('calcNodeOf', () => {
  it('leads from the math in a tree to its calculation, and leaves the tree as it is', () => {
    const text = 'a { margin: CALC( 1px + min(2em,3%) ) 0; translate: max(1px,var(--a)) }';
    const root = structuredClone(parse(text).root);
    const found: string[] = [];
    walk(root, (node) => void (isMath(node) && found.push(toCss(calcNodeOf(node) as CalcNode))));
    expect(found).toEqual(['calc(1px + min(2em, 3%))', 'min(2em, 3%)', 'max(1px, var(--a))']);
    expect(print(root)).toBe(text);
  });

  it.each([
    ['2em', 'calc(2em)'],
    ['round(up, 1px, 2px)', 'round(up, 1px, 2px)'],
    ['calc(100% - var(--gap))', 'calc(100% - var(--gap))'],
    ['auto', undefined],
    ['var(--a)', undefined],
    ['calc(1px + 1s)', undefined],
  ])('reads the whole value %s', (text, expected) => {
    const node = calcNodeOf(parseValue('width', text).root);
    expect(node && toCss(node)).toBe(expected);
  });
});
