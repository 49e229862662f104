// What Tailwind refuses, beyond what its grammar can say.

import type { Problem, Rule } from '../../packages/combinators/index.js';
import { type AtRule, type Node, print, walk } from '../../packages/tree/index.js';

type Check = (rule: AtRule) => Problem | undefined;

/** Refuses the first node of that type in the prelude whose text has a fault. */
function refusing(type: string, fault: RegExp, message: string): Check {
  return ({ prelude }) => {
    let found: Node | undefined;
    if (prelude !== undefined)
      walk(
        prelude,
        (node) => void (found ??= node.type === type && fault.test(print(node)) ? node : undefined),
      );
    return found && { code: 'invalid-prelude', message, start: found.start, end: found.end };
  };
}

const prefix = refusing('PrefixFn', /^[^(]*\((?!\s*[a-z]+\s*\))/, 'A prefix has only the letters a to z.');

const variantName: Check = ({ prelude }) => {
  const { name = prelude as Node } = prelude as { name?: Node };
  if (/^@?[a-z\d][\w-]*(?<![_-])$/.test(print(name))) return undefined;
  const message =
    'The name of a variant starts with a lower-case letter or a digit, and does not end in "-" or "_".';
  return { code: 'invalid-prelude', message, start: name.start, end: name.end };
};

const CHECKS: Readonly<Record<string, readonly Check[]>> = {
  '@apply': [
    refusing(
      'UtilityClass',
      /:$|^@apply$/,
      'This is no class. Is a ";" missing before it, or a space too many after it?',
    ),
  ],
  '@utility': [
    refusing(
      'UtilityName',
      /^(?!-?[a-z][\w/%.-]*(?:(?<!-)|-\*)$)/,
      'The name of a utility starts with a lower-case letter, and ends in "-*" if it takes a value.',
    ),
  ],
  '@custom-variant': [variantName],
  '@theme': [prefix],
  '@import': [refusing('GeneralEnclosedFunction', /^source\(/, 'The path of source() must be in quotes.')],
};

/** Overrides that give each of those at-rules its checks. */
export const checks = Object.fromEntries(
  Object.entries(CHECKS).map(([name, all]) => {
    const check: Check = (node) => all.map((each) => each(node)).find(Boolean);
    return [name, (rule: Rule): Rule => (rule.kind === 'atRule' && !rule.syntax ? { ...rule, check } : rule)];
  }),
);
