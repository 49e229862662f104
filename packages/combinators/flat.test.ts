import { expect, it } from 'vitest';
import { parseWith } from '../library/parse.js';
import { print } from '../tree/index.js';
import { flatNode, integer, punctuation, repeat, sequence } from './index.js';

it('puts unlike parts in one array', () => {
  const sum = flatNode('Sum', sequence(integer(), repeat(sequence(punctuation('*'), integer()))));
  const { root } = parseWith(sum, '1 * 2*3');
  expect(root.children.map(({ raw }) => raw)).toEqual(['1', '*', '2', '*', '3']);
  expect(print(root)).toBe('1 * 2*3');
});

it('refuses a part that needs a field or a separator', () => {
  expect(() => flatNode('Sum', sequence({ first: integer() }))).toThrow('Name it, and use ref');
  expect(() => flatNode('Sum', repeat(integer(), { separator: ',' }))).toThrow('no separator');
});
