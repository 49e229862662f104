import { check } from '../../../packages/api/index.js';
import { readLines, type Suite, verdictMiss } from '../suite.js';

export default [
  {
    name: 'selectors.jsonl',
    floor: 50,
    run: () =>
      readLines<{ selector: string; valid: boolean }>('selectors.jsonl').map(({ selector, valid }) =>
        verdictMiss(selector, valid, check(`${selector}{}`)),
      ),
  },
] satisfies Suite[];
