import { randomBytes } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EXAMPLES } from './examples.js';
import { fromFragment, LinkError, toFragment } from './link.js';
import { BASES } from './state.js';

const holding = (json) => `v1.${deflateSync(json).toString('base64url')}`;
const { base, grammar, stylesheet } = EXAMPLES[0];

test('a link gives back any text, and needs no escaping', async () => {
  const text = fc.array(fc.integer({ min: 0, max: 0xffff })).map((units) => String.fromCharCode(...units));
  const states = fc.record({ base: fc.constantFrom(...Object.keys(BASES)), grammar: text, stylesheet: text });
  const property = fc.asyncProperty(states, async (state) => {
    const fragment = await toFragment(state);
    expect(fragment).toMatch(/^v1\.[\w-]+$/);
    expect(await fromFragment(fragment)).toEqual(state);
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

test('a link of the first format still opens', async () => {
  const fragment = 'v1.eJyrVkpKLE5VslIqTi4uVtJRSi9KzM1NLFKyUrJJtFOwVUhS0lEqLqnMSS3OSE0tUbJSSqyuVaoFANJfETI';
  expect(await fromFragment(fragment)).toEqual({ base: 'scss', grammar: '<a> = b', stylesheet: 'a{}' });
});

test('a link that is cut or changed anywhere never gives other text', async () => {
  const whole = await toFragment({ base, grammar, stylesheet });
  for (let index = 3; index < whole.length - 1; index += 3) {
    await expect(fromFragment(whole.slice(0, index))).rejects.toThrow('This link is damaged.');
    const changed = whole.slice(0, index) + (whole[index] === 'A' ? 'B' : 'A') + whole.slice(index + 1);
    await expect(fromFragment(changed)).rejects.toThrow('This link is damaged.');
  }
});

test.each([
  ['hello', 'damaged'],
  ['v1.%%%', 'damaged'],
  [holding('null'), 'damaged'],
  [holding('{"base":"css","grammar":1,"stylesheet":""}'), 'damaged'],
  [holding('{"base":"constructor","grammar":"","stylesheet":""}'), 'needs a base dialect'],
  [holding(' '.repeat(2 ** 24 + 1)), 'more text than the playground can open'],
  ['v2.abc', 'newer version'],
])('a bad link says what is wrong with it (%#)', async (fragment, words) => {
  const error = await fromFragment(fragment).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(LinkError);
  expect(error.message).toContain(words);
});

test('no link is made that could not be opened', async () => {
  for (const large of [randomBytes(800_000).toString('base64'), ' '.repeat(2 ** 24)])
    await expect(toFragment({ base, grammar, stylesheet: large })).rejects.toThrow('too large for a link');
});
