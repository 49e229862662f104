// media.jsonl, and the media cases of reports.jsonl.

import { check, parse, print } from '../../../packages/api/index.js';
import { matchesMedia } from '../../../packages/api/media.js';
import { readLines, type Suite } from '../suite.js';

const ENVIRONMENT = {
  type: 'screen',
  width: '1024px',
  height: '768px',
  resolution: '2dppx',
  color: 8,
  monochrome: 0,
  grid: 0,
  hover: 'hover',
  pointer: 'fine',
  'prefers-color-scheme': 'dark',
  'prefers-reduced-motion': 'no-preference',
};

export default [
  {
    name: 'media.jsonl',
    floor: 100,
    run: () =>
      readLines<{ query: string; matches: boolean }>('media.jsonl').map(({ query, matches }) =>
        matchesMedia(query, ENVIRONMENT) === matches ? undefined : `should be ${matches}: ${query}`,
      ),
  },
  {
    name: 'reports.jsonl (media)',
    floor: 100,
    run: () =>
      readLines<{ kind: string; input: string; expected: string }>('reports.jsonl')
        .filter(({ kind }) => kind === 'media')
        .map(({ input, expected }) => {
          const text = `@media ${input} {}`;
          if (print(parse(text).root) !== text) return `changed ${input}`;
          return (check(text).length === 0) === (expected === 'valid')
            ? undefined
            : `should be ${expected}: ${input}`;
        }),
  },
] satisfies Suite[];
