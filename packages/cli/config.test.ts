import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { folderWith, scratchFolder } from '../../test/support/package.js';
import { latin1, SAVINGS } from '../../test/support/savings.js';
import { configFor } from './config.js';

const scratch = scratchFolder();
afterAll(() => rmSync(scratch, { recursive: true }));

let made = 0;
const read = (content) =>
  configFor(join(folderWith({ 'a.json': content }, join(scratch, String(made++))), 'a.json'));

test.each(Object.entries(SAVINGS))('a config saved with %s', (_, save) =>
  expect(read(save('{\n"dialect": "scss, Tailwind",\n"ignore": ["é"] }'))).toEqual({
    dialect: ['scss', 'tailwind'],
    ignore: ['é'],
  }),
);

test.each([
  ['{\r\n  "ignore": [],\r\n}', `a.json:2:15: This is not JSON. JSON takes no trailing comma.`],
  ['{ "ignore": ["//,]"] // why\n}', `a.json:1:22: This is not JSON. JSON takes no comments.`],
  ['{\r\n  ignore: []\r\n}', `a.json:2:3: This is not JSON.`],
  ['', `a.json: This is not JSON.`],
  ['[]', 'Expected an object'],
  ['{ "grammar": [] }', 'Unknown key "grammar". Did you mean "grammars"?'],
  [
    '{ "__proto__": {} }',
    'Unknown key "__proto__". The keys are dialect, grammars, grammarLimits, ignore, maxSize',
  ],
  ['{ "dialect": ["scss", "less"] }', 'Bad "dialect". A file cannot be in both scss and less.'],
  ['{ "dialect": null }', 'Bad "dialect". It must be a name'],
  ['{ "ignore": "a" }', 'Bad "ignore". It must be an array'],
  ['{ "maxSize": "1" }', 'Bad "maxSize". It must be a positive integer.'],
  ['{ "grammarLimits": { "size": 1 } }', 'The limits of a grammar are maxSize, '],
  ['{ "grammarLimits": { "maxSize": 0 } }', 'must be a positive integer'],
  [latin1('{ "ignore": ["é"] }'), 'Save the file as UTF-8.'],
])('%j is refused', (content, message) => expect(() => read(content)).toThrow(message));
