import { expect, test } from 'vitest';
import { loadDialect } from '../../packages/api/grammar.js';
import { check } from '../../packages/api/index.js';

const dialect = loadDialect(`
  <length-token> |= <depth>
  <depth> = <dimension "fathom" "league">
  <time> |= <dimension "bell">`);
const messages = (declaration, options = { dialect }) =>
  check(`a { ${declaration} }`, options).map(({ message }) => message);

test.each([
  'top: calc(1fathom + 1px)',
  'top: min(2LEAGUE, 50%)',
  'width: calc-size(auto, size + 1fathom)',
  'opacity: calc(1fathom / 1px)',
  'transition-delay: calc(1bell - 2s)',
])('a unit of the dialect works in %s', (declaration) => {
  expect(messages(declaration)).toEqual([]);
  expect(messages(declaration, {})[0]).toContain('Unknown unit');
});

test('it has the type of the rule that takes it', () => {
  expect(messages('top: calc(1fathom + 1bell)')).toEqual(['Cannot add a length and a time.']);
  expect(messages('top: calc(1fathon)')).toEqual(['Unknown unit "fathon". Did you mean "fathom"?']);
});
