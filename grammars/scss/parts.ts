// Small rules that several of Sass's modules use.

import {
  atKeyword,
  choice,
  componentValue,
  guard,
  identifier,
  node,
  optional,
  punctuation,
  ref,
  repeat,
  report,
  type Rule,
  sequence,
  string,
  templateText,
} from '../../packages/combinators/index.js';
import { commaList, touching } from '../parts.js';
import { syntaxError } from './problems.js';

/** The rule, where nothing follows it in its bracket or prelude. */
export const whole = (rule: Rule): Rule => guard(rule, { notFollowedBy: componentValue({ lenient: true }) });

export const colon = punctuation(':');
export const dot = touching(punctuation('.'));
export const trailingComma = optional(sequence({ comma: punctuation(',') }));

export const expression = ref('<sass-expression>');
/** An expression with no comma outside brackets. */
export const spaceList = ref('<sass-space-list>');
export const interpolated = ref('<interpolated-name>');
export const name = choice(identifier(), interpolated);
/** The start of a custom property's name. */
export const customStart = choice(identifier({ prefix: '--' }), templateText({ pattern: /^--/ }));
export const quoted = choice(string(), ref('<interpolated-string>'));
/** The inside of a bracket that Sass copies as it is, but for interpolation. */
export const verbatim = { children: repeat(ref('<verbatim-part>')) };
/** `module.` before a member. */
export const namespace = sequence({ namespace: identifier(), dot: guard(dot, { spaceAfter: false }) });

/** The inside of round brackets whose `(` is one token with the keyword before it. */
export const parenthesized = optional(
  choice(
    sequence({ value: expression }),
    sequence({ entries: commaList(ref('<sass-map-entry>')) }, trailingComma),
  ),
);

/** A statement that begins with `start`, and that Sass refuses here. */
export const refused = (start: Rule, message: string): Rule =>
  report(guard(ref('<verbatim-argument>'), { when: start }), (found) => syntaxError(message, found));

/** For contents that take only some of Sass's own at-rules. */
export const noInterpolatedAtRule = refused(
  sequence(choice(atKeyword(), punctuation('@')), touching(choice(templateText(), ref('<interpolation>')))),
  'An at-rule of CSS is not allowed here.',
);

/** `!word`. */
export const flag = (keyword: Rule): Rule => node('SassFlag', sequence({ bang: punctuation('!'), keyword }));
