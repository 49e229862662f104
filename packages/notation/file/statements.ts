// Cuts a `.rail` file into statements. Each starts a line with its head, and runs up to the next head.

import type Parsimmon from 'parsimmon';
import { describeCharacter, Fault } from '../errors.js';
import { parsimmon, parsimmonInput } from '../../combinators/index.js';

/** The newest format that this reader knows. */
export const FORMAT_VERSION = 1;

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

export type FactWord = (typeof FACT_WORDS)[number];

export interface Head {
  kind: 'version' | 'import' | 'rule' | (typeof BUILDER_WORDS)[number];
  /** For a statement about a property, its first word. */
  fact?: FactWord;
  /** A rule's name, a builder's first argument, a path or a version. */
  name: string;
  /** Where an at-rule may stand. */
  places?: string[];
  /** Whether it has `|=`. */
  extends?: boolean;
  /** Whether an `=`, a `|=` or a drawing follows. */
  defines?: boolean;
}

export interface Statement extends Head {
  offset: number;
  /** The text of the doc comment before it. */
  doc?: string;
  /** From the start of the head's last line, with the head and all comments as spaces. */
  body: string;
  bodyOffset: number;
}

let fileParser: Parsimmon.Parser<[Head, number, number][]> | undefined;

/** Gives each head with its start and its end. */
function createParser(): Parsimmon.Parser<[Head, number, number][]> {
  const P = parsimmon();
  const offset = P((_, index) => P.makeSuccess(index, index));
  const gap = P.regexp(/[^\S\n\r]+/);
  const word = String.raw`[\p{L}\p{M}\p{N}_-]+`;
  const pattern = (source: string, group = 0): Parsimmon.Parser<string> =>
    P.regexp(new RegExp(source, 'u'), group);
  const property = pattern(`<'${word}'>`);
  const atName = pattern(`@${word}`);
  const lineEnd = P.lookahead(/[^\S\n\r]*(?:[\n\r]|$)/);
  const operator = P.alt(P.regexp(/\s*\|?=/), P.lookahead(/\s*[\u2500-\u257f]/)).map((text) => ({
    defines: true,
    extends: text.includes('|'),
  }));

  const places = gap
    .then(P.string('in'))
    .then(pattern(String.raw`(?:[^\S\n\r]|,)+(@?${word})`, 1).atLeast(1));
  const ruleName = P.alt<Pick<Head, 'name' | 'places'>>(
    P.seqMap(atName, gap, property, (rule, _, descriptor) => ({
      name: `${rule.toLowerCase()} ${descriptor}`,
    })),
    P.seqMap(atName, places.atMost(1), (name, [places]) => ({ name: name.toLowerCase(), places })),
    P.alt(property, pattern(String.raw`<${word}(?:\(\))?>`)).map((name) => ({ name })),
  );
  const head = P.alt<Head>(
    P.seqMap(ruleName, operator, (name, how) => ({ kind: 'rule', ...name, ...how })),
    P.seqMap(
      P.alt(...BUILDER_WORDS.map((kind) => P.string(kind))).skip(gap),
      pattern(String.raw`:{0,2}(${word})(?:\(\))?`, 1),
      P.alt<object>(operator, lineEnd.result({})),
      (kind, name, how) => ({ kind, name, ...how }),
    ),
    P.seqMap(
      P.alt(...FACT_WORDS.map((fact) => P.string(fact))).skip(gap),
      property.or(pattern(word).map((name) => `<'${name}'>`)).skip(P.regexp(/\s*=/)),
      (fact, name) => ({ kind: 'rule', fact, name, defines: true }),
    ),
    P.regexp(/import[^\S\n\r]+(["'])(.+?)\1/, 2).map((name) => ({ kind: 'import', name })),
  );
  const version = P.regexp(/rail[^\S\n\r]+(\d[\d.]*)/, 1).map((name): Head => ({ kind: 'version', name }));
  const line = P.regexp(/[^\n\r]*\s*/);
  const body = line.then(P.notFollowedBy(P.alt(head, P.eof)).then(line).many());
  const statement = (start: Parsimmon.Parser<Head>): Parsimmon.Parser<[Head, number, number]> =>
    P.seqMap(offset, start, offset, body, (from, found, to) => [found, from, to]);
  return P.seqMap(P.regexp(/\s*/), statement(version).atMost(1), statement(head).many(), (_, first, rest) => [
    ...first,
    ...rest,
  ]);
}

function blanked(text: string): string {
  return text.replace(/[^\t\n\r]/g, ' ');
}

function docText(comment: string): string {
  const lines = comment.slice(3, -2).split(/\r\n|[\n\r]/);
  return lines
    .map((line, index) => (index === 0 ? line : line.replace(/^\s*(?:\*\s?)?/, '')).trimEnd())
    .join('\n')
    .trim();
}

/** The text with its comments as spaces, and its doc comments by the offset of what follows them. */
function withoutComments(text: string): { code: string; docs: Map<number, string> } {
  const found: [end: number, text: string][] = [];
  const pattern = /"[^"\n\r]*"|'[^'\n\r]*'|\/\/[^\n\r]*|\/\*[^]*?(?:\*\/|$)/g;
  const code = text.replace(pattern, (match, offset: number) => {
    if (!match.startsWith('/')) return match;
    if (match.startsWith('/*') && !match.endsWith('*/', Math.max(match.length, 4)))
      throw new Fault('This comment is never closed.', offset);
    if (match.startsWith('/**') && match.length > 4) found.push([offset + match.length, docText(match)]);
    return blanked(match);
  });
  const docs = new Map<number, string>();
  let next = 0;
  for (const [end, doc] of found) {
    for (next = Math.max(next, end); /\s/.test(code[next] ?? '');) next++;
    docs.set(next, doc);
  }
  return { code, docs };
}

/** What to say of a line that should have started a statement. */
export function expectedStatement(line: string): string {
  const builder = BUILDER_WORDS.find((word) => line.startsWith(word));
  if (builder) return `Expected ${builder} NAME, and then "=" or the end of the line.`;
  const fact = FACT_WORDS.find((word) => line.startsWith(`${word} `));
  if (fact) return `Expected ${fact} <'property'> = ${fact === 'inherited' ? 'yes' : '…'}`;
  if (/^@?import\b/.test(line)) return 'An import is written: import "./other.rail", with straight quotes.';
  if (/^rail\s/.test(line)) return `The format is given once, before all rules, as: rail ${FORMAT_VERSION}`;
  return 'Expected a rule: <name> = …, or a <name> with a drawing under it.';
}

/** The statements of a file. Throws a `Fault` where there is none, or the file is of a newer format. */
export function readStatements(text: string): Statement[] {
  const { code, docs } = withoutComments(text);
  const result = (fileParser ??= createParser()).parse(parsimmonInput(code));
  if (!result.status) {
    const start = code.search(/\S/);
    const odd = /^[^\n\r]*?([^\s -~\p{L}])/u.exec(code.slice(start));
    const at = odd && !/[\u2500-\u257f∞]/.test(odd[1]) ? start + odd[0].length - odd[1].length : undefined;
    if (at !== undefined) throw new Fault(`Unexpected ${describeCharacter(code, at)} in the grammar.`, at);
    throw new Fault(expectedStatement(code.slice(start)), start);
  }
  return result.value.map(([head, offset, end], index, all) => {
    if (head.kind === 'version' && head.name !== String(FORMAT_VERSION)) {
      const message = `This file is in format ${head.name}, and this railcss reads format ${FORMAT_VERSION}. Update railcss.`;
      throw new Fault(message, offset);
    }
    let bodyOffset = end;
    while (bodyOffset > 0 && !'\n\r\ufeff'.includes(code[bodyOffset - 1])) bodyOffset--;
    const body = blanked(code.slice(bodyOffset, end)) + code.slice(end, all[index + 1]?.[1]).trimEnd();
    return { ...head, offset, doc: docs.get(offset), body, bodyOffset };
  });
}
