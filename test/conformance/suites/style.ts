// The types of style objects take every valid case in lower case, and refuse most invalid ones of one token.

import { Lexer } from '../../../packages/api/lexer.js';
import { css } from '../../../packages/library/index.js';
import { styleKeys } from '../../../packages/style/index.js';
import { typeFaults } from '../../support/types.js';
import { readLines, type Suite } from '../suite.js';

interface Case {
  property: string;
  value: string;
  valid: boolean;
}

const isOneToken = (text: string): boolean => [...new Lexer(text)].length === 1;

/** Each case is a line, which has it as a `Style` and as a value of `StyleHyphen`. */
function misses(cases: Case[]): (string | undefined)[] {
  const keys = new Map([...styleKeys(css)].map(([key, property]) => [property, key]));
  const lines = cases.map(({ property, value }) => {
    const object = JSON.stringify({ [keys.get(property) ?? property]: value });
    return `(${object}) satisfies Style; (${JSON.stringify(value)}) satisfies StyleHyphen['${property}'];`;
  });
  // The entry would bring the sources of the whole parser along.
  const imports = "import type { Style, StyleHyphen } from '../packages/types/generated/style.js';";
  const faults = typeFaults({ 'cases.ts': [...lines, imports].join('\n') });
  return cases.map(({ property, value, valid }, index) => {
    const refusals = faults.filter(({ line }) => line === index || line >= cases.length).length;
    if (refusals === (valid ? 0 : 2)) return undefined;
    return `${valid ? 'refused' : 'accepted'} ${JSON.stringify(`${property}: ${value}`)}`;
  });
}

export default Object.entries({ 'declarations.jsonl': 78, 'recent.jsonl': 73 }).flatMap(
  ([file, floor]): Suite[] => [
    {
      name: `${file} (style, valid)`,
      floor: 100,
      run: () =>
        misses(readLines<Case>(file).filter(({ valid, value }) => valid && value === value.toLowerCase())),
    },
    {
      name: `${file} (style, one invalid token)`,
      floor,
      run: () => misses(readLines<Case>(file).filter(({ valid, value }) => !valid && isOneToken(value))),
    },
  ],
);
