// How each statement of a `.rail` file starts.

import type Parsimmon from 'parsimmon';
import { parsimmon } from '../../combinators/index.js';

/** The words that start a statement which a builder turns into a rule. */
export const BUILDER_WORDS = [
  'boolean-feature',
  'discrete-feature',
  'ranged-feature',
  'pseudo-class',
  'pseudo-element',
] as const;

/** The words that start a statement about a property. Its `=` tells it from the next line of a rule. */
export const FACT_WORDS = ['initial', 'inherited', 'longhands'] as const;

/** The words of format 2 that start a statement which holds no rule. See `directives.ts`. */
export const DIRECTIVE_WORDS = [
  'extends',
  'extensions',
  'lexer',
  'remove',
  'keep',
  'severity',
  'deprecated',
  'valid',
  'invalid',
  'warned',
] as const;

/** The words of format 2 that give a rule a part in the dialect. */
const ROLES = ['statement', 'interpolation'] as const;

/** Each word that starts a statement only in format 2. */
export const NEWER_WORDS: readonly string[] = [...DIRECTIVE_WORDS, ...ROLES, 'combinator', 'followers'];

export type FactWord = (typeof FACT_WORDS)[number];
export type DirectiveWord = (typeof DIRECTIVE_WORDS)[number];

export interface Head {
  kind:
    'version' | 'import' | 'directive' | 'rule' | 'combinator' | 'followers' | (typeof BUILDER_WORDS)[number];
  /** For a statement about a property, its first word. */
  fact?: FactWord;
  role?: (typeof ROLES)[number];
  /** A rule's name, a builder's first argument, a path, a version or a directive's word. */
  name: string;
  /** All names, if it lists several. */
  names?: string[];
  /** Where an at-rule or a statement may stand. */
  places?: string[];
  /** Whether it has `|=`. */
  extends?: boolean;
  /** Whether an `=`, a `|=` or a drawing follows. */
  defines?: boolean;
}

type Named = Pick<Head, 'name' | 'names'>;

const WORD = String.raw`[\p{L}\p{M}\p{N}_-]+`;
const PATTERN = String.raw`(?:[\p{L}\p{M}\p{N}_*-]|\[A-Z\](?=[^']*\*))+`;
/** Each line of a long rule is tried as a head, so this keeps that linear. */
const MOST_NAMES = 1000;

export function headParser(format: number): Parsimmon.Parser<Head> {
  const P = parsimmon();
  const isNewer = format > 1;
  const pattern = (source: string, group = 0): Parsimmon.Parser<string> =>
    P.regexp(new RegExp(source, 'u'), group);
  const gap = P.regexp(/[^\S\n\r]+/);
  const oneOf = <Word extends string>(words: readonly Word[]): Parsimmon.Parser<Word> =>
    P.alt(...words.map((word) => P.string(word))).skip(gap);

  /** One name, or in format 2 several that commas part. A line may end after a comma. */
  const listed = (source: string, read = (text: string): string => text): Parsimmon.Parser<Named> =>
    pattern(isNewer ? String.raw`(?:${source})(?:[^\S\n\r]*,\s*(?:${source})){0,${MOST_NAMES}}` : source).map(
      (text) => {
        const names = (text.match(new RegExp(source, 'gu')) as string[]).map((each) => read(each));
        return { name: names[0], ...(names.length > 1 && { names }) };
      },
    );
  const prefixed = (prefix: string, { name, names }: Named): Named => ({
    name: prefix + name,
    ...(names && { names: names.map((each) => prefix + each) }),
  });

  const property = `<'${isNewer ? PATTERN : WORD}'>`;
  const type = String.raw`<${WORD}(?:\(\))?>`;
  const lower = (text: string): string => text.toLowerCase();
  const operator = P.alt(P.regexp(/\s*\|?=/), P.lookahead(/\s*[\u2500-\u257f]/)).map((text) => ({
    defines: true,
    extends: text.includes('|'),
  }));
  const operatorOrEnd = P.alt<object>(operator, P.lookahead(/[^\S\n\r]*(?:[\n\r]|$)/).result({}));
  const places = gap
    .then(P.string('in'))
    .then(pattern(String.raw`(?:[^\S\n\r]|,)+(@?${WORD}|<${WORD}>)`, 1).atLeast(1))
    .atMost(1)
    .map(([places]) => ({ places }));
  const owner = pattern(`@${WORD}`).map(lower);

  const head = (kind: Head['kind'], ...parts: Parsimmon.Parser<object>[]): Parsimmon.Parser<Head> =>
    P.seq(...parts).map((found) => Object.assign({ kind }, ...found));
  const descriptors = P.seqMap(
    isNewer ? owner.or(pattern(type)) : owner,
    gap,
    listed(property),
    (name, _, named) => prefixed(`${name} `, named),
  );
  const heads = [
    head('rule', descriptors, operator),
    head('rule', listed(`@${WORD}`, lower), places, operator),
    head('rule', listed(`${property}|${type}`), operator),
    oneOf(BUILDER_WORDS).chain((kind) =>
      head(
        kind,
        listed(String.raw`:{0,2}${WORD}(?:\(\))?`, (text) => text.replace(/[:()]/g, '')),
        operatorOrEnd,
      ),
    ),
    P.seqMap(
      oneOf(FACT_WORDS),
      pattern(`<'${WORD}'>`)
        .or(pattern(WORD).map((name) => `<'${name}'>`))
        .skip(P.regexp(/\s*=/)),
      (fact, name): Head => ({ kind: 'rule', fact, name, defines: true }),
    ),
    P.regexp(/import[^\S\n\r]+(["'])(.+?)\1/, 2).map((name): Head => ({ kind: 'import', name })),
  ];
  if (!isNewer) return P.alt(...heads);
  const afterOperator = P((text, index) => {
    let end = index;
    while (end > 0 && /\s/.test(text[end - 1])) end--;
    return end > 0 && '|&[('.includes(text[end - 1])
      ? P.makeSuccess(index, undefined)
      : P.makeFailure(index, 'an operator');
  });
  return P.alt(
    ...heads,
    head(
      'rule',
      oneOf(ROLES).map((role) => ({ role })),
      listed(type),
      places,
      operator,
    ),
    head(
      'combinator',
      oneOf(['combinator']).then(listed(String.raw`"[^"\n\r]+"|'[^'\n\r]+'`, (text) => text.slice(1, -1))),
      operatorOrEnd,
    ),
    head('followers', oneOf(['followers']).then(listed(String.raw`::${PATTERN}(?:\(\))?`, lower)), operator),
    // A keyword that starts a line of a rule has an operator or a bracket before it or after it.
    P.notFollowedBy(afterOperator)
      .then(oneOf(DIRECTIVE_WORDS))
      .skip(P.lookahead(/[^\s|&\]),]/))
      .map((name): Head => ({ kind: 'directive', name })),
  );
}
