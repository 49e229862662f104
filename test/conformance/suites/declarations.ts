import { check } from '../../../packages/api/index.js';
import { readLines, type Suite, verdictMiss } from '../suite.js';

export default [
  {
    name: 'declarations.jsonl',
    floor: 99.85,
    run: () =>
      readLines<{ property: string; value: string; valid: boolean }>('declarations.jsonl').map(
        ({ property, value, valid }) =>
          verdictMiss(`${property}: ${value}`, valid, check(`a{${property}:${value}}`)),
      ),
  },
] satisfies Suite[];
