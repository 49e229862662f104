// Small pieces that the modules of Less share.

import {
  block,
  choice,
  componentValue,
  dimension,
  guard,
  type Guards,
  node,
  number,
  optional,
  precedence,
  punctuation,
  ref,
  repeat,
  report,
  type Rule,
  scan,
  sequence,
} from '../../packages/combinators/index.js';
import { anything } from '../parts.js';

export const some = (rule: Rule, separator?: string): Rule => repeat(rule, { min: 1, separator });

/** One level of precedence. */
export const chain = (type: string, first: Rule, operation: (right: Rule) => Rule): Rule =>
  precedence(first, { type, operation, fields: ['first', 'rest'] });

export const colon = punctuation(':');
export const anyBlock = block('{', anything);
/** The end of the statement or bracket. */
export const end = guard(sequence(), { notFollowedBy: componentValue({ lenient: true }) });
/** The rest of a statement that has a block. */
export const upToBlock = sequence(anything, anyBlock, end);

/** The bound keeps a long list of colours, each of which could be a namespace, from taking quadratic time. */
export const namespaces = repeat(ref('<mixin-namespace>'), { max: 16 });

/** The last statement of a block needs none. */
export const semicolon = { semicolon: optional(punctuation(';')) };
export const important = { important: optional(ref('<important-flag>')) };

export const numeric = choice(number(), dimension());

/** A name that starts like a number, and that the lexer cuts into several tokens. `start` is the text before it. */
export function numericName(start: '' | '.'): Rule {
  const pattern = new RegExp(String.raw`^${start && '\\.'}(-?\d[\w-]*)`);
  const read = (text: string): { length: number; value: string } | undefined => {
    const found = pattern.exec(text);
    return found === null ? undefined : { length: found[0].length, value: found[1] };
  };
  const form = start === '' ? 'numeric-name' : 'dotted-numeric-name';
  return guard(scan('a name', read, { form, write: (name) => start + name }), { when: numeric });
}

/** Text that starts as `guards` say, and that Less refuses. */
export function refused(message: string, guards: Guards): Rule {
  const text = node('RefusedStatement', sequence({ children: some(componentValue({ lenient: true })) }));
  return guard(
    report(text, () => ({ code: 'invalid-syntax', message, syntax: true })),
    guards,
  );
}
