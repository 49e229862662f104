// What Tailwind refuses, beyond what its grammar can say.

import type { Problem, Rule } from '../../packages/combinators/index.js';
import { type AtRule, type Node, print } from '../../packages/tree/index.js';
import { findNode } from '../parts.js';
import { decodeName } from '../../packages/lexer/index.js';

type Check = (rule: AtRule) => Problem | undefined;

function refusal(message: string, { start, end }: Node): Problem {
  return { code: 'invalid-prelude', message, start, end };
}

/** Refuses the first node of that type in the prelude whose text has a fault. */
function refusing(type: string, fault: RegExp, message: string): Check {
  return ({ prelude }) => {
    const found = prelude && findNode(prelude, (node) => node.type === type && fault.test(print(node)));
    return found && refusal(message, found);
  };
}

const variantName: Check = ({ prelude }) => {
  const { name = prelude as Node } = prelude as { name?: Node };
  if (/^@?[a-z\d][\w-]*(?<![_-])$/.test(print(name))) return undefined;
  const message =
    'The name of a variant starts with a lower-case letter or a digit, and does not end in "-" or "_".';
  return refusal(message, name);
};

/** A dot stands between digits, a percent sign ends a number and the name, and there is at most one slash. */
const STATIC_UTILITY =
  /^(?!.*\/.*\/)-?[a-z](?:[\w-]*(?<!-)|(?=.*[/.%])(?:[\w-]|\/(?!$)|(?<=\d)(?:\.(?=\d)|%$))*)$/;
const FUNCTIONAL_UTILITY = /^-?[a-z][\w-]*-\*$/;

const utilityName: Check = ({ prelude }) => {
  const name = decodeName(print(prelude as Node));
  if (STATIC_UTILITY.test(name) || FUNCTIONAL_UTILITY.test(name)) return undefined;
  const message =
    'The name of a utility starts with a lower-case letter, has letters, digits and dashes, and ends in "-*" if it takes a value.';
  return refusal(message, prelude as Node);
};

const filled: Check = ({ name, block }) => {
  // Tailwind keeps only the comments that start with "!".
  const isEmpty = block?.children.every((child) => child.type === 'Comment' && !child.value.startsWith('!'));
  return isEmpty ? { code: 'invalid-at-rule', message: `"@${name.value}" cannot be empty.` } : undefined;
};

const first =
  (...checks: Check[]): Check =>
  (rule) =>
    checks.map((check) => check(rule)).find((problem) => problem !== undefined);

const CHECKS: Readonly<Record<string, Check>> = {
  '@apply': first(
    refusing(
      'UtilityClass',
      /:$|^@apply$/,
      'This is no class. Is a ";" missing before it, or a space too many after it?',
    ),
    refusing('UtilityClass', /!important$/, '"@apply" takes no !important. End each class in "!" instead.'),
  ),
  '@utility': first(utilityName, filled),
  '@custom-variant': first(variantName, filled),
  '@theme': refusing('PrefixFn', /^[^(]*\((?!\s*[a-z]+\s*\))/, 'A prefix has only the letters a to z.'),
  '@import': refusing('GeneralEnclosedFunction', /^source\(/, 'The path of source() must be in quotes.'),
};

/** Overrides that give each of those at-rules its check. */
export const checks = Object.fromEntries(
  Object.entries(CHECKS).map(([name, check]) => [
    name,
    (rule: Rule): Rule => (rule.kind === 'atRule' && !rule.syntax ? { ...rule, check } : rule),
  ]),
);
