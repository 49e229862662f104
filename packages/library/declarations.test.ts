import { expect, test } from 'vitest';
import { print } from '../tree/index.js';
import { isDeclaration, less, parse, scss, walk } from './index.js';

function found(text, property, options = {}) {
  const values = [];
  walk(parse(text, options).root, (node) => {
    if (isDeclaration(node, property, options)) values.push(print(node.value));
  });
  return values;
}

test('finds the declarations of a property, whatever their value and case', () => {
  const text = 'a { color: red; top: 0; COLOR: inherit !important; color: var(--a); color: 1px; color: }';
  expect(found(text, 'Color')).toEqual(['red', 'inherit', 'var(--a)', '1px', '']);
  expect(found('a { --a: 1; --A: 2 }', '--A')).toEqual(['2']);
});

test("passes over a descriptor whose value is not of the property's type", () =>
  expect(found('@font-face { font-weight: 100 900 } a { font-weight: 700 }', 'font-weight')).toEqual([
    '700',
  ]));

test("takes a dialect's own values", () => {
  expect(found('a { top: $a + 1; top: 0 }', 'top', { dialect: scss })).toEqual(['$a + 1', '0']);
  expect(found('a { top: @a; top: 0 }', 'top', { dialect: less })).toEqual(['@a', '0']);
});

test('is false for what is no node, and throws without a property', () => {
  expect([undefined, null, 'color', {}].some((each) => isDeclaration(each, 'color'))).toBe(false);
  expect(() => isDeclaration({})).toThrow('the name of a property');
});
