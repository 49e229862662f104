// The public API is a promise. `npm run api` records a change to it in packages/api/report, for review.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { reportOf } from '../api/report.js';
import { commentsOf, isDocumented, readSurface } from '../api/surface.js';
import { ROOT } from '../support/package.js';

const FOLDER = join(ROOT, 'packages/api/report');
/** The functions that a user of each entry meets first. */
const MAIN =
  `parse check parseValue parseWith parseSelector print walk buildValue buildNode buildStatement replace remove
  insertBefore locator specificity metadata semanticEquals Lexer loadDialect keywordSet sequence choice repeat fn node syntax
  booleanFeature discreteFeature rangedFeature toParsimmon fromParsimmon simplifyCalc resolveCalc matchesMedia
  compileMedia generate scss sass less tailwind gui parseFile parseStringSync Element`.split(/\s+/);

// A generated type is reported beside its guard.
const isForTypes = ({ name }) => Number(name.endsWith('/types'));
const entries = readSurface().sort((a, b) => isForTypes(b) - isForTypes(a));
const exported = entries.flatMap((entry) => entry.exports);
const fileOf = ({ name }) => `${name.replaceAll('/', '-')}.txt`;

test.each(entries)('$name is as its report says', async (entry) => {
  const report = await reportOf(entry, entries.slice(0, entries.indexOf(entry)));
  await expect(report, 'If the change is meant, run `npm run api`').toMatchFileSnapshot(
    join(FOLDER, fileOf(entry)),
  );
});

test('no entry is new, and none is gone', async () => {
  await expect(
    entries
      .map(({ name }) => `${name}\n`)
      .sort()
      .join(''),
  ).toMatchFileSnapshot(join(FOLDER, 'entries.txt'));
  expect(['entries.txt', ...entries.map(fileOf)]).toEqual(expect.arrayContaining(readdirSync(FOLDER)));
});

test('every export has a doc comment, and the main ones an example', () => {
  expect(exported.filter((each) => !isDocumented(each)).map(({ name }) => name)).toEqual([]);
  const shown = exported.filter((each) => commentsOf(each).some((text) => text.includes('@example')));
  expect(MAIN.filter((name) => !shown.some((each) => each.name === name))).toEqual([]);
});

test('a written name means one thing in all entries', () => {
  // A constructor is named after its node, as the combinator that reads that node may be.
  const written = entries
    .flatMap((entry) => (entry.name === 'railcss/build' ? [] : entry.exports))
    .filter(({ isGenerated }) => !isGenerated);
  const symbols = new Map(written.map(({ name, symbol }) => [name, symbol]));
  expect(written.filter(({ name, symbol }) => symbols.get(name) !== symbol).map(({ name }) => name)).toEqual(
    [],
  );
});
