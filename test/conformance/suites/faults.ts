// faults.jsonl, for each dialect that there is.

import { check, type Diagnostic } from '../../../packages/api/index.js';
import { BUILT_IN } from '../../../packages/library/index.js';
import { readLines, type Suite } from '../suite.js';

const NAMES = ['css', 'scss', 'scss2', 'less', 'tailwind', 'modules', 'vue'] as const;

const isError = ({ severity }: Diagnostic): boolean => severity === 'error';

const HOLDS: Record<string, (diagnostics: Diagnostic[]) => boolean> = {
  valid: (diagnostics) => !diagnostics.some(isError),
  'no error': (diagnostics) => !diagnostics.some(isError),
  invalid: (diagnostics) => diagnostics.some(isError),
  warning: (diagnostics) => diagnostics.length > 0 && !diagnostics.some(isError),
  'no diagnostic': (diagnostics) => diagnostics.length === 0,
};

export default NAMES.map((name): Suite => ({
  name: `faults.jsonl (${name})`,
  floor: 100,
  run: () =>
    readLines<{ dialect: string; css: string; expected: string }>('faults.jsonl')
      .filter((each) => each.dialect === name)
      .map(({ css: text, expected }) => {
        const diagnostics = check(text, { dialect: BUILT_IN[name] });
        if (HOLDS[expected](diagnostics)) return undefined;
        return `expected "${expected}" for ${JSON.stringify(text)}: ${diagnostics[0]?.message ?? 'no diagnostic'}`;
      }),
}));
