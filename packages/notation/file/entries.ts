// Reads a file and those that it imports into one list of entries.

import { GrammarError, type PropertyFacts, type Rule } from '../../combinators/index.js';
import { describeCharacter, errorAt, Fault, locating, type Place, type Source } from '../errors.js';
import { readExpression } from '../syntax.js';
import { spellDrawing } from '../tracks/spell.js';
import type { Fact } from './facts.js';
import { pastLimit, type RailLimits } from './limits.js';
import { BUILDER_WORDS, expectedStatement, type Head, readStatements, type Statement } from './statements.js';

/** Finds the file that `path` names in the file `importer`. One file must always get one name. */
export type ImportReader = (path: string, importer: string | undefined) => { file: string; text: string };

/** A statement that declares something. */
export interface Entry extends Head {
  place: Place;
  doc?: string;
  body?: Rule;
  /** For the first entry of a property, what the file's other statements say of it. */
  facts?: PropertyFacts;
}

export function isAtRule(name: string): boolean {
  return name.startsWith('@') && !name.endsWith('>');
}

/** Refuses what the syntax would take as part of a written rule, though it is hardly meant as one. */
function checkWritten({ body, bodyOffset, name, offset }: Statement, text: string): void {
  if (body.endsWith(';') && !isAtRule(name))
    throw new Fault(
      `A rule does not end with ";". For a semicolon in the input, write ';'.`,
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
    const apart =
      /[\n\r][^\S\n\r]*[\n\r]/.test(gap) &&
      spaces.length <= indent &&
      !'|&[({,'.includes(before.at(-1) ?? '');
    if (reserved || apart || word === '@')
      throw new Fault(expectedStatement(body.slice(index + lead.length)), index + lead.length);
  }
}

export class EntryReader {
  readonly entries: Entry[] = [];
  readonly facts: Fact[] = [];
  /** Where each part of each body was written. */
  readonly places = new Map<Rule, Place>();
  private readonly done = new Set<string | undefined>();
  private readonly reading: (string | undefined)[] = [];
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
    for (const statement of locating(at, () => readStatements(source.text))) {
      const { offset, body, bodyOffset, ...head } = statement;
      const start = body.search(/\S/);
      if (!head.defines && start >= 0) {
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
      else if (head.kind !== 'version')
        this.entries.push({
          ...head,
          place: at(offset),
          body: head.defines ? this.body(statement, source) : undefined,
        });
    }
    this.done.add(this.reading.pop());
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
    const rule = locating(inText, () => readExpression(text, starts, maxDepth));
    for (const [part, offset] of starts) this.places.set(part, inText(offset));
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
