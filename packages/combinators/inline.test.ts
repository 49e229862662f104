import { expect, test } from 'vitest';
import { outline } from '../../test/support/trees.js';
import { block, fn, inline, integer, parseWith, punctuation, sequence } from '../api/grammar.js';

const dot = punctuation('.');

test('the fields of a function join the node around it', () => {
  const rule = sequence({ dot }, inline(fn('*', { count: integer() })));
  expect(outline(parseWith(rule, '.a( 1 )').root)).toEqual({ dot: '.', name: 'a(', count: '1', close: ')' });
});

test('a clash of fields, and a rule without brackets, are refused', () => {
  expect(() => parseWith(sequence({ open: dot }, inline(block('('))), '.()')).toThrow('"open" is taken');
  expect(() => inline(dot)).toThrow('inline takes a function or a block.');
});
