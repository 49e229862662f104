// Reads a file and those that it imports into one list of entries.

import { GrammarError, HOOKS, type PropertyFacts, type Rule } from '../../combinators/index.js';
import {
  describeCharacter,
  errorAt,
  Fault,
  locating,
  origins,
  type Place,
  positionOf,
  type Source,
} from '../errors.js';
import { readExpression } from '../syntax.js';
import { spellDrawing } from '../tracks/spell.js';
import type { Fact } from './facts.js';
import { pastLimit, type RailLimits } from './limits.js';
import { type Directive, readDirective } from './directives.js';
import { BUILDER_WORDS, type Head } from './heads.js';
import {
  expectedStatement,
  isNewerStatement,
  readStatements,
  type Statement,
  USE_FORMAT_2,
} from './statements.js';

/** Finds the file that `path` names in the file `importer`. One file must always get one name. */
export type ImportReader = (path: string, importer: string | undefined) => { file: string; text: string };

/** A statement that declares something. */
export interface Entry extends Head {
  place: Place;
  /** The offset at which it ends. */
  end: number;
  /** That of its file. */
  format: number;
  doc?: string;
  body?: Rule;
  /** For the first entry of a property, what the file's other statements say of it. */
  facts?: PropertyFacts;
}

/** A rule as the syntax that it was read from, with its comments as spaces. */
export interface Spelling {
  text: string;
  isDrawn: boolean;
  /** Where an offset of the text lies in the file. */
  placeOf(offset: number): Place;
}

/** A text that a file says is valid, is invalid, or gets only a warning. */
export interface Example {
  verdict: 'valid' | 'invalid' | 'warned';
  text: string;
  place: Place;
  /** The type, property or descriptor whose value it is. Without one it is a stylesheet. */
  rule?: string;
}

export function isAtRule(name: string): boolean {
  return name.startsWith('@') && !name.endsWith('>');
}

/** Whether its rule is a whole statement, with a block of statements or a semicolon. */
export function isStatement({ role, name, format }: Pick<Entry, 'role' | 'name' | 'format'>): boolean {
  return role === 'statement' || (format > 1 && HOOKS.includes(name));
}

/** Refuses what the syntax would take as part of a written rule, though it is hardly meant as one. */
function checkWritten(statement: Statement, text: string): void {
  const { body, bodyOffset, name, offset, format } = statement;
  if (body.endsWith(';') && !isAtRule(name) && !isStatement(statement))
    throw new Fault(
      HOOKS.includes(name)
        ? `A statement that ends with ";" needs format 2. ${USE_FORMAT_2}`
        : `A rule does not end with ";". For a semicolon in the input, write ';'.`,
      body.length - 1,
    );
  const drawn = /^[^\S\n\r]*[\u2500-\u257f]/m.exec(body);
  if (drawn)
    throw new Fault('This drawing needs a <name> on the line above it.', drawn.index + drawn[0].length - 1);

  const indent = /[^\S\n\r]*$/.exec(text.slice(Math.max(offset - 200, 0), offset))?.[0].length ?? 0;
  for (const { 0: lead, 1: spaces, 2: word, index } of body.matchAll(
    /[\n\r]([^\S\n\r]*)(?=([<@]|\p{L}[\p{L}-]*))/gu,
  )) {
    const before = body.slice(0, index).trimEnd();
    const reserved = word === 'import' || (BUILDER_WORDS as readonly string[]).includes(word);
    const gap = text.slice(bodyOffset + before.length, bodyOffset + index + 1).replaceAll('\r\n', '\n');
    const standsAlone = spaces.length <= indent && !'|&[({,'.includes(before.at(-1) ?? '');
    const apart = standsAlone && /[\n\r][^\S\n\r]*[\n\r]/.test(gap);
    // From format 2 on, a line that goes on with a rule is indented, unless the line before asks for more.
    const flush = standsAlone && format > 1;
    if (reserved || apart || flush || word === '@')
      throw new Fault(expectedStatement(body.slice(index + lead.length), format), index + lead.length);
  }
}

export class EntryReader {
  readonly entries: Entry[] = [];
  readonly facts: Fact[] = [];
  readonly directives: Directive[] = [];
  readonly examples: Example[] = [];
  /** Where each part of each body was written. */
  readonly places = new Map<Rule, Place>();
  readonly spellings = new Map<Rule, Spelling>();
  private readonly done = new Set<string | undefined>();
  private readonly reading: (string | undefined)[] = [];
  private readonly statements = new Map<Source, Statement[]>();
  private size = 0;
  private imports = 0;

  constructor(
    private readonly readImport: ImportReader | undefined,
    private readonly limits: RailLimits,
  ) {}

  read(source: Source): void {
    const at = (offset: number): Place => ({ source, offset });
    const room = this.limits.maxSize - this.size;
    if (source.text.length > room)
      throw errorAt(at(room), pastLimit('From here on, the grammar is longer than', 'maxSize', this.limits));
    this.size += source.text.length;
    this.reading.push(source.file);
    /** The rules whose values the next examples are. */
    let subjects: string[] = [];
    const statements = locating(at, () => readStatements(source.text));
    this.statements.set(source, statements);
    for (const statement of statements) {
      const { offset, body, bodyOffset, ...head } = statement;
      const names = head.names ?? [head.name];
      if (head.kind === 'directive') {
        subjects = this.direct(readDirective(statement, source), subjects);
        continue;
      }
      subjects =
        head.kind === 'rule' && !isAtRule(head.name) && !head.role && !isStatement(head) ? names : [];
      const start = body.search(/\S/);
      if (!head.defines && start >= 0) {
        if (head.format > 1)
          throw errorAt(at(bodyOffset + start), expectedStatement(body.slice(start), head.format));
        const found = describeCharacter(body, start);
        throw errorAt(at(bodyOffset + start), `Expected a rule, such as <name> = …, but found ${found}.`);
      }
      if (head.defines && start < 0)
        throw errorAt(at(offset), `${head.name} has no definition after its "=".`);
      if (head.kind === 'import') this.import(head.name, at(offset));
      else if (head.fact !== undefined)
        this.facts.push({
          kind: head.fact,
          name: head.name.slice(2, -2),
          place: at(offset),
          text: body.slice(start),
          start: at(bodyOffset + start),
        });
      else if (head.kind !== 'version') {
        const rule = head.defines ? this.body(statement, source) : undefined;
        const end = bodyOffset + body.length;
        for (const name of names) this.entries.push({ ...head, name, place: at(offset), end, body: rule });
      }
    }
    this.done.add(this.reading.pop());
  }

  /** The error, with what to do if it lies in a statement of format 1 that runs on into one of format 2. */
  withFormatHint(error: Error): Error {
    const origin = origins.get(error);
    if (origin === undefined || origin.message.includes(USE_FORMAT_2)) return error;
    const { place, message } = origin;
    const statement = this.statements.get(place.source)?.findLast(({ offset }) => offset <= place.offset);
    if (statement?.format !== 1) return error;
    const newer = [...statement.body.matchAll(/[\n\r][^\S\n\r]*(\S.*)/g)].find(([, line]) =>
      isNewerStatement(line),
    );
    if (newer === undefined) return error;
    const { line } = positionOf({ ...place, offset: statement.bodyOffset + newer.index + newer[0].length });
    return errorAt(place, `${message} Line ${line} is a statement only in format 2. ${USE_FORMAT_2}`);
  }

  /** Keeps a directive or its examples, and gives the subjects of the examples after it. */
  private direct(directive: Directive, subjects: string[]): string[] {
    const { word: verdict, items } = directive;
    if (verdict !== 'valid' && verdict !== 'invalid' && verdict !== 'warned') {
      this.directives.push(directive);
      return [];
    }
    for (const { text, isQuoted, place } of items) {
      if (!isQuoted) throw errorAt(place, 'An example stands in quotes, or in backticks.');
      if (subjects.length === 0) this.examples.push({ verdict, text, place });
      for (const rule of subjects) this.examples.push({ verdict, text, place, rule });
    }
    return subjects;
  }

  private body(statement: Statement, source: Source): Rule {
    const inBody = (offset: number): Place => ({ source, offset: statement.bodyOffset + offset });
    const { maxDepth } = this.limits;
    const { text, offsets } = locating(inBody, () => {
      if (/^\s*[\u2500-\u257f]/.test(statement.body)) return spellDrawing(statement.body, maxDepth);
      checkWritten(statement, source.text);
      return { text: statement.body, offsets: undefined };
    });
    const inText = (offset: number): Place => inBody(offsets?.[offset] ?? offset);
    const starts = new Map<Rule, number>();
    const rule = locating(inText, () => readExpression(text, starts, maxDepth, statement.format));
    for (const [part, offset] of starts) this.places.set(part, inText(offset));
    this.spellings.set(rule, { text, isDrawn: offsets !== undefined, placeOf: inText });
    return rule;
  }

  private import(path: string, place: Place): void {
    if (this.readImport === undefined)
      throw errorAt(
        place,
        `Cannot import "${path}" into a text. Pass the option readImport, which reads files.`,
      );
    if (++this.imports > this.limits.maxImports)
      throw errorAt(place, pastLimit('The grammar has more imports than', 'maxImports', this.limits));
    let source: Source;
    try {
      source = this.readImport(path, place.source.file);
    } catch (error) {
      if (error instanceof GrammarError) throw error;
      throw errorAt(
        place,
        `Cannot import "${path}": ${error instanceof Error ? error.message : String(error)}.`,
      );
    }
    if (typeof source?.text !== 'string' || typeof source.file !== 'string')
      throw errorAt(place, `Cannot import "${path}": readImport must return { file, text }.`);
    if (this.reading.includes(source.file)) {
      const cycle = [...this.reading.slice(this.reading.indexOf(source.file)), source.file];
      throw errorAt(place, `The imports form a cycle: ${cycle.join(' → ')}.`);
    }
    if (!this.done.has(source.file)) this.read(source);
  }
}
