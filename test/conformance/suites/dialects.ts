// The Less and Tailwind cases of reports.jsonl.

import { check } from '../../../packages/api/index.js';
import { less } from '../../../packages/api/less.js';
import { tailwind } from '../../../packages/api/tailwind.js';
import { readLines, type Suite, verdictMiss } from '../suite.js';

export default Object.entries({ Less: less, Tailwind: tailwind }).map(([name, dialect]): Suite => ({
  name: `reports.jsonl (${name})`,
  floor: 100,
  run: () =>
    readLines<{ kind: string; input: string; expected: string }>('reports.jsonl')
      .filter(({ kind }) => kind === name.toLowerCase())
      .map(({ input, expected }) => verdictMiss(input, expected === 'valid', check(input, { dialect }))),
}));
