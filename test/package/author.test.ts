// The commands for the author of a grammar, and the warnings that every command shows.

import { expect, test } from 'vitest';
import { folderWith, railcss } from '../support/package.js';

const files = {
  'pasted.rail': "<'glow'> = none | <color>\nshine: auto",
  'wrong.rail': 'rail 2\nextends scss\n<\'glow\'> = <color> | red\n  valid "$a", "1px"',
  'a.css': '',
  'b.scss': '',
};
const run = (...args) => railcss(args, { cwd: folderWith(files) });

test.each([
  ['check a.css b.scss --threads 2 --grammar pasted.rail'],
  ['diff pasted.rail pasted.rail'],
  ['generate pasted.rail --out out'],
  ['test pasted.rail'],
])('%s warns once, on standard error', (line) => {
  const { stdout, stderr, status } = run(...line.split(' '));
  expect(stderr).toMatch(/^pasted\.rail:2:1: warning: .*\[joined-line\]\n$/);
  expect([stdout.includes('joined-line'), status]).toEqual([false, 0]);
});

test('test exits with 1 for an example that fails', () => {
  const { stdout, status } = run('test', 'wrong.rail');
  expect(stdout).toMatch(/^wrong\.rail:3:22: warning: .*\nwrong\.rail:4:15: error: `1px` should be valid/);
  expect([stdout.split('\n').at(-2), status]).toEqual([
    'Tested wrong.rail: 2 examples, 1 failure, 1 warning.',
    1,
  ]);
});

test('explain takes a value that starts with a hyphen, and exits with 1 for an invalid one', () => {
  expect(['margin', 'padding', 'paddin'].map((name) => run('explain', name, '-1px').status)).toEqual([
    0, 1, 2,
  ]);
});
