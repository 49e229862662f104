// The sets whose cases are whole stylesheets, each valid or not.

import { check, type Options } from '../../../packages/api/index.js';
import { less } from '../../../packages/api/less.js';
import { readLines, type Suite, verdictMiss } from '../suite.js';

function stylesheets(name: string, floor: number, options: Options = {}): Suite {
  return {
    name,
    floor,
    run: () =>
      readLines<{ css: string; valid: boolean }>(name).map(({ css, valid }) =>
        verdictMiss(css, valid, check(css, options)),
      ),
  };
}

export default [
  stylesheets('at-rules.jsonl', 99.14),
  stylesheets('less.jsonl', 99.53, { dialect: less, validate: false }),
];
