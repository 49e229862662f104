import { expect, test } from 'vitest';
import { css } from '../../api/index.js';
import { labelOf, search } from './search.js';

const names = css.names();
const labels = (query) => search(names, query).map(labelOf);

test('every rule is the first match of its own name', () => {
  const isBeaten = (name) => {
    const word = /[a-z\d]+/i.exec(name)[0];
    const rivals = names.filter((other) => other.includes(word));
    return search(rivals, labelOf(name))[0] !== name;
  };
  expect(names.filter(isBeaten)).toEqual([]);
});

test('no query gives every property, with the prefixed ones last', () => {
  const all = labels(' ');
  expect(all).toHaveLength(names.filter((name) => name.startsWith("<'")).length);
  expect([all[0], all.at(-1)[0]]).toEqual(['accent-color', '-']);
});

test('case, spaces and the punctuation of a declaration do not matter', () => {
  expect(labels('Border Radius:')[0]).toBe('border-radius');
  expect(labels("<'flex'>")[0]).toBe('flex');
  expect(labels('(.*')).toEqual([]);
});
