// The plain-CSS cases of reports.jsonl.

import { check, parse, print } from '../../../packages/api/index.js';
import { readLines, type Suite, verdictMiss } from '../suite.js';

const STYLESHEETS: Record<string, (input: string) => string> = {
  value: (input) => `a{${input}}`,
  selector: (input) => `${input}{}`,
  stylesheet: (input) => input,
  encoding: (input) => input,
};

export default [
  {
    name: 'reports.jsonl (plain CSS)',
    floor: 100,
    run: () =>
      readLines<{ kind: string; input: string; expected: string }>('reports.jsonl')
        .filter(({ kind }) => kind in STYLESHEETS)
        .map(({ kind, input, expected }) => {
          const text = STYLESHEETS[kind](input);
          return print(parse(text).root) === text
            ? verdictMiss(input, expected === 'valid', check(text))
            : `changed ${input}`;
        }),
  },
] satisfies Suite[];
