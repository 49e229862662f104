// The parts of a module that come from the statements `statement`, `interpolation` and `followers`.

import {
  block,
  choice,
  componentValue,
  type Grammar,
  guard,
  interpolation,
  keywordSet,
  node,
  optional,
  punctuation,
  ref,
  repeat,
  type Rule,
  sequence,
  template,
  variable,
} from '../../combinators/index.js';
import { Feature } from '../../lexer/index.js';
import { alternatives } from '../parts.js';
import type { Entry } from './entries.js';

const anything = repeat(componentValue({ lenient: true }));

/** The tokens that only some lexer features give, with those features. */
export const FEATURE_TOKENS: Readonly<Record<string, [rule: Rule, features: Feature, word: string]>> = {
  '<variable-token>': [variable(), Feature.Variables, 'variables'],
  '<interpolation-token>': [
    choice(
      node('InterpolationToken', interpolation({ children: anything })),
      node('InterpolationToken', template('string', { children: anything })),
      node('InterpolationToken', template('url', { children: anything })),
    ),
    Feature.HashInterpolation | Feature.AtInterpolation,
    'hash-interpolation',
  ],
};

/** Whether a `followers` statement lets a whole selector go on, so that the pseudo-element is like any simple selector. */
export function isFreeing({ kind, body }: Entry): boolean {
  return kind === 'followers' && body?.kind === 'keywords' && body.words.join() === 'any';
}

/** A declaration whose name has one of these interpolations in it, as in `margin-$(side): 1px`. */
export function interpolatedDeclaration(names: readonly string[]): Rule {
  const hole = alternatives(names.map((name) => ref(name)));
  const piece = componentValue({ except: [':', ';', '{'] });
  const touching = (rule: Rule): Rule => guard(rule, { spaceBefore: false });
  const start = choice(hole, sequence(piece, repeat(touching(piece)), touching(hole)));
  return node(
    'InterpolatedProperty',
    sequence({
      name: guard(
        node('InterpolatedPropertyName', sequence({ first: piece, rest: repeat(touching(piece)) })),
        {
          when: start,
        },
      ),
      colon: punctuation(':'),
      value: guard(ref('<computed-value>'), { unless: sequence(anything, block('{', anything)) }),
      important: optional(
        node('InterpolatedFlag', sequence({ bang: punctuation('!'), keyword: keywordSet('important') })),
      ),
      semicolon: optional(punctuation(';')),
    }),
  );
}

export function rolesOf(entries: readonly Entry[]): Omit<Grammar, 'name'> {
  const statements = entries.filter(({ role }) => role === 'statement');
  const interpolations = entries.filter(({ role }) => role === 'interpolation').map(({ name }) => name);
  const followers = entries.filter((entry) => entry.kind === 'followers' && !isFreeing(entry));
  return {
    ...(statements.length > 0 && {
      statements: Object.fromEntries(statements.map(({ name, places }) => [name, places ? { places } : {}])),
    }),
    ...(interpolations.length > 0 && { interpolations }),
    ...(followers.length > 0 && {
      followers: Object.fromEntries(followers.map(({ name, body }) => [name, body as Rule])),
    }),
  };
}
