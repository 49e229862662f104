import { expect, test } from 'vitest';
import { check, css, parseValue, print } from '../../packages/api/index.js';
import { Random, Sampler } from '../../packages/sampler/index.js';
import { accepts, reachable, reference } from './support.js';

const properties = css.names().filter((name) => name.startsWith("<'"));

test('every rule of the dialect compiles, and refers only to rules that exist', () => {
  expect([...reachable(css.names())].sort()).toEqual(css.names().sort());
});

test('no property or type matches just anything, but for the arguments of substitutions', () => {
  const junk = ['@a', '1px "a" #b c', 'no-such-function(1)', '1px * {}'];
  const open = [...reachable(properties)].filter((name) => junk.some((text) => accepts(css, name, text)));
  expect(open.sort()).toEqual(['<argument-value>', '<declaration-value>', '<if-condition>', '<if-test>']);
});

test('every property takes values written from its own grammar, and prints them back', () => {
  const sampler = new Sampler(css, new Random(1));
  for (const name of properties) {
    const property = name.slice(2, -2);
    const values = sampler.samples(reference(name), 4);
    expect(values, name).not.toEqual([]);
    for (const value of values) {
      const { root, diagnostics } = parseValue(property, value);
      const faults = [...diagnostics, ...check(`a{${property}:${value}}`)].filter(
        ({ code }) => code !== 'chromium-only',
      );
      expect([property, print(root), faults]).toEqual([property, value, []]);
    }
  }
});
