import { check } from '../../../packages/api/index.js';
import { readLines, type Suite, verdictMiss } from '../suite.js';

export default Object.entries({ 'declarations.jsonl': 99.85, 'recent.jsonl': 99.91 }).map(
  ([name, floor]): Suite => ({
    name,
    floor,
    run: () =>
      readLines<{ property: string; value: string; valid: boolean }>(name).map(({ property, value, valid }) =>
        verdictMiss(`${property}: ${value}`, valid, check(`a{${property}:${value}}`)),
      ),
  }),
);
