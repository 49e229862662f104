// What was written in format 2 must keep its meaning. Nothing in test/fixtures/format-2 is ever edited: a change that
// needs that needs a new format.

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { testDialect } from '../../packages/api/author.js';
import { parse, print } from '../../packages/api/index.js';
import { loadLanguage } from '../../packages/cli/language.js';

const pathOf = (name) => fileURLToPath(new URL(`../fixtures/format-2/${name}`, import.meta.url));
const read = (name) => readFileSync(pathOf(name), 'utf8');
const load = (name) => loadLanguage({ names: ['css'], grammars: [pathOf(name)], grammarLimits: {} });

function shape(node) {
  return JSON.stringify(node, (key, value) => {
    if (['start', 'end', 'layout'].includes(key)) return undefined;
    return value?.raw === undefined ? value : `${value.type} ${value.raw}`;
  }).replaceAll('"', '');
}

/** A text, its diagnostics without their wording, and its tree if it has no error. */
function linesOf(text, dialect) {
  const { root, diagnostics } = parse(text, { dialect });
  expect(print(root)).toBe(text);
  const said = diagnostics.map(({ severity, code }) => `  ${severity} ${code}`);
  const hasError = diagnostics.some(({ severity }) => severity === 'error');
  return [
    JSON.stringify(text),
    ...said,
    ...(hasError ? [] : root.children.map((each) => `  ${shape(each)}`)),
  ];
}

test.each(Object.entries(JSON.parse(read('cases.json'))))('%s gives what it gave', async (name, texts) => {
  const dialect = await load(name);
  const lines = texts.flatMap((text) => linesOf(text, dialect));
  expect(`${lines.join('\n')}\n`).toBe(read(name.replace('.rail', '.txt')));
});

test('the examples hold, and the extensions are read', async () => {
  const dialect = await load('every-form.rail');
  expect(testDialect(dialect)).toMatchObject({ passed: 15, failed: [] });
  expect(dialect.grammars.at(-1).extensions).toEqual(['.dock', '.dock.css']);
});
