// sass.jsonl, and the SCSS cases of reports.jsonl.

import { check, parse, print, walk } from '../../../packages/api/index.js';
import { sass, scss } from '../../../packages/api/scss.js';
import { readLines, type Suite, verdictMiss } from '../suite.js';

interface Case {
  syntax: 'scss' | 'sass';
  css: string;
  valid: boolean;
}

const DIALECTS = { scss, sass };

/** A valid text must also print back, and have no part that was kept unread. */
function miss({ syntax, css, valid }: Case): string | undefined {
  const { root, diagnostics } = parse(css, { dialect: DIALECTS[syntax], validate: false });
  if (print(root) !== css) return `changed ${JSON.stringify(css)}`;
  let unread: string | undefined;
  walk(root, (node) => {
    if (valid && (node.type === 'Raw' || node.type === 'UnknownValue'))
      unread ??= `unread ${JSON.stringify(print(node))}`;
  });
  return verdictMiss(css, valid, diagnostics) ?? unread;
}

function part(name: string, floor: number, includes: (each: Case) => boolean): Suite {
  return {
    name: `sass.jsonl (${name})`,
    floor,
    run: () => readLines<Case>('sass.jsonl').filter(includes).map(miss),
  };
}

export default [
  part('valid SCSS', 100, ({ valid, syntax }) => valid && syntax === 'scss'),
  part('valid indented Sass', 100, ({ valid, syntax }) => valid && syntax === 'sass'),
  part('syntax errors', 98.75, ({ valid }) => !valid),
  {
    name: 'reports.jsonl (SCSS)',
    floor: 100,
    run: () =>
      readLines<{ kind: string; input: string; expected: string }>('reports.jsonl')
        .filter(({ kind }) => kind === 'scss')
        .map(({ input, expected }) =>
          verdictMiss(input, expected === 'valid', check(input, { dialect: scss })),
        ),
  },
] satisfies Suite[];
