// Cuts a `.rail` file into statements. Each starts a line with its head, and runs up to the next head.

import type Parsimmon from 'parsimmon';
import { describeCharacter, Fault } from '../errors.js';
import { parsimmon, parsimmonInput } from '../../combinators/index.js';
import { BUILDER_WORDS, DIRECTIVE_WORDS, FACT_WORDS, type Head, headParser, NEWER_WORDS } from './heads.js';

/** The newest format that this reader knows. */
export const FORMAT_VERSION = 2;

export interface Statement extends Head {
  offset: number;
  /** That of its file. */
  format: number;
  /** The text of the doc comment before it. */
  doc?: string;
  /** From the start of the head's last line, with the head and all comments as spaces. */
  body: string;
  bodyOffset: number;
}

type FileParser = Parsimmon.Parser<[Head, number, number][]>;

/** By format. */
const fileParsers: FileParser[] = [];

/** Gives each head with its start and its end. */
function createParser(format: number): FileParser {
  const P = parsimmon();
  const offset = P((_, index) => P.makeSuccess(index, index));
  const head = headParser(format);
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

/** The format that a text gives before all but its comments. */
function formatOf(text: string): number {
  const lead = /\s+|\/\/[^\n\r]*|\/\*[^]*?\*\//y;
  let start = 0;
  while (lead.test(text)) start = lead.lastIndex;
  const [, version = '1'] = /^rail[^\S\n\r]+(\d[\d.]*)/.exec(text.slice(start)) ?? [];
  if (/^[1-9]$/.test(version) && Number(version) <= FORMAT_VERSION) return Number(version);
  const message = `This file is in format ${version}, and this railcss reads up to format ${FORMAT_VERSION}. Update railcss.`;
  throw new Fault(message, start);
}

/**
 * The text with its comments as spaces, and its doc comments by the offset of what follows them. An example in
 * backticks may hold anything, and so becomes one word.
 */
function withoutComments(text: string, format: number): { code: string; docs: Map<number, string> } {
  const found: [end: number, text: string][] = [];
  const usual = /"[^"\n\r]*"|'[^'\n\r]*'|\/\/[^\n\r]*|\/\*[^]*?(?:\*\/|$)/g;
  const pattern = format === 1 ? usual : new RegExp(`${usual.source}|\`[^\`]*\``, 'g');
  const code = text.replace(pattern, (match, offset: number) => {
    if (match.startsWith('`')) return `\`${'x'.repeat(match.length - 2)}\``;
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

export const USE_FORMAT_2 = 'Start the file with the line: rail 2';

let newerHead: Parsimmon.Parser<unknown> | undefined;

/** Whether a line starts a statement in format 2, and none in format 1. */
export function isNewerStatement(line: string): boolean {
  const P = parsimmon();
  newerHead ??= P.notFollowedBy(headParser(1)).then(headParser(2)).then(P.all);
  return newerHead.parse(parsimmonInput(line)).status;
}

/** What to say of a line that should have started a statement. */
export function expectedStatement(line: string, format: number): string {
  const newer = NEWER_WORDS.find((word) => line.startsWith(`${word} `));
  if (format === 1 && (newer || isNewerStatement(line)))
    return `${newer ? `"${newer}"` : 'This statement'} needs format 2. ${USE_FORMAT_2}`;
  if (newer === 'statement' || newer === 'interpolation') return `Expected ${newer} <name> = …`;
  if ((DIRECTIVE_WORDS as readonly string[]).includes(line.trim().split(/\s/)[0]) && format > 1)
    return 'This statement needs a list after its word.';
  if (newer === 'followers') return 'Expected followers ::name = …';
  if (newer === 'combinator') return 'Expected combinator "text", and then the end of the line.';
  const builder = BUILDER_WORDS.find((word) => line.startsWith(word));
  if (builder) return `Expected ${builder} NAME, and then "=" or the end of the line.`;
  const fact = FACT_WORDS.find((word) => line.startsWith(`${word} `));
  if (fact) return `Expected ${fact} <'property'> = ${fact === 'inherited' ? 'yes' : '…'}`;
  if (/^@?import\b/.test(line)) return 'An import is written: import "./other.rail", with straight quotes.';
  if (/^rail\s/.test(line)) return `The format is given once, before all rules, as: rail ${format}`;
  return 'Expected a rule: <name> = …, or a <name> with a drawing under it.';
}

/** The statements of a file. Throws a `Fault` where there is none, or the file is of a newer format. */
export function readStatements(text: string): Statement[] {
  const format = formatOf(text);
  const { code, docs } = withoutComments(text, format);
  const result = (fileParsers[format] ??= createParser(format)).parse(parsimmonInput(code));
  if (!result.status) {
    const start = code.search(/\S/);
    const odd = /^[^\n\r]*?([^\s -~\p{L}])/u.exec(code.slice(start));
    const at = odd && !/[\u2500-\u257f∞]/.test(odd[1]) ? start + odd[0].length - odd[1].length : undefined;
    if (at !== undefined) throw new Fault(`Unexpected ${describeCharacter(code, at)} in the grammar.`, at);
    throw new Fault(expectedStatement(code.slice(start), format), start);
  }
  return result.value.map(([head, offset, end], index, all) => {
    let bodyOffset = end;
    while (bodyOffset > 0 && !'\n\r\ufeff'.includes(code[bodyOffset - 1])) bodyOffset--;
    const body = blanked(code.slice(bodyOffset, end)) + code.slice(end, all[index + 1]?.[1]).trimEnd();
    return { ...head, offset, format, doc: docs.get(offset), body, bodyOffset };
  });
}
