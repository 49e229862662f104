// The generated types are true: the compiler accepts the tree of each valid case as its type.

import { parse, parseValue } from '../../../packages/api/index.js';
import { assertion, typeFaults } from '../../support/types.js';
import { readLines, type Suite } from '../suite.js';

function misses(cases: { text: string; line: string }[]): (string | undefined)[] {
  const imports = "import type * as css from 'railcss/types';";
  const faults = typeFaults({ 'cases.ts': [...cases.map(({ line }) => line), imports].join('\n') });
  const broken = faults.find(({ line }) => line >= cases.length);
  return cases.map(({ text }, index) => {
    const fault = broken ?? faults.find(({ line }) => line === index);
    return fault && `${JSON.stringify(text)}: ${fault.message}`;
  });
}

export default [
  {
    name: 'declarations.jsonl (types)',
    floor: 100,
    run: () =>
      misses(
        readLines<{ property: string; value: string; valid: boolean }>('declarations.jsonl')
          .filter(({ valid }) => valid)
          .map(({ property, value }) => ({
            text: `${property}: ${value}`,
            line: assertion(
              parseValue(property, value).root,
              `import('railcss').PropertyValue<${JSON.stringify(property)}>`,
            ),
          })),
      ),
  },
  {
    name: 'selectors.jsonl (types)',
    floor: 100,
    run: () =>
      misses(
        readLines<{ selector: string }>('selectors.jsonl').map(({ selector }) => ({
          text: selector,
          line: assertion(parse(`${selector}{}`).root, 'css.StylesheetNode'),
        })),
      ),
  },
] satisfies Suite[];
