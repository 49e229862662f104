// Every example of the manual and of a doc comment compiles and runs against the installed package, and gives
// what its comments say.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { blocksOf, PAGES } from '../manual/blocks.js';
import { commentBlocks } from '../manual/comments.js';
import { faultsOf, isRun, nameOf, RUNNABLE } from '../manual/examples.js';
import { projectWithRailcss, railcss, ROOT } from '../support/package.js';

/** Its steps install a package and call the compiler, so dialects.test.ts follows them one by one. */
const GUIDE = 'docs/dialects.md';
const blocks = [...PAGES.filter((page) => page !== GUIDE).flatMap(blocksOf), ...commentBlocks()];
const named = (list) => list.map((block) => [nameOf(block), block]);

const WRONG = [
  ['ts', '1 + 1; // 3', '2 !== 3'],
  ['js', "console.log('a');\n// b", "'a' !== 'b'"],
  ['js', "JSON.parse('1'); // throws 'JSON'", 'Missing expected exception'],
  ['js', "import { check } from 'railcss';\ncheck('').lenght;", "Property 'lenght' does not exist"],
  ['sh', 'railcss --version\n# none\n', 'does not print "none"'],
  ['css', 'a { colr: red }', 'unknown-property'],
  ['rail', '<a> = <colr>', 'There is no rule <colr>'],
].map(([language, text, fault], line) => ({ page: 'wrong', line, language, notes: [], text, fault }));

let faults;
beforeAll(() => {
  faults = faultsOf(projectWithRailcss(), [...blocks, ...WRONG]);
});

test.each(named(blocks.filter(isRun)))('%s', (name) => {
  expect(faults[name]).toEqual([]);
});

test.each(named(WRONG))('a wrong example is found: %s', (name, { fault }) => {
  expect(faults[name].join()).toContain(fault);
});

test('every block says what its language is', () => {
  const known = [...RUNNABLE, 'sh', 'text', 'yaml'];
  expect(blocks.filter(({ language }) => !known.includes(language)).map(nameOf)).toEqual([]);
});

test('the commands, flags and scripts that the manual shows exist', () => {
  const text = blocks.map((block) => (block.language === 'sh' ? block.text : '')).join('');
  const uses = [...text.matchAll(/^(?:npx )?railcss (\w+)([^#|\n]*)/gm)];
  for (const command of new Set(uses.map(([, name]) => name))) {
    const { stdout } = railcss([command, '--help']);
    const flags = uses.flatMap(
      ([, name, rest]) => (name === command && rest.match(/(?<= )--[a-z-]+/g)) || [],
    );
    expect([`railcss ${command}`, ...flags].filter((word) => !stdout.includes(word))).toEqual([]);
  }
  const { scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  for (const [, script] of text.matchAll(/npm run (\S+)/g)) expect(scripts).toHaveProperty([script]);
});
