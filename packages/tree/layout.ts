// A layout is `[template, field, gap, field, gap, …]`, with the fields in the order of their text.
//
// A gap is the text before a field that belongs to no child: whitespace, comments and separators. For a
// field that holds an array it is `[start, gap, start, gap, …]`, one pair for each item as parsed. The
// field '' stands for the end of the node. Because the parent owns the gaps, replacing a child leaves
// them in place.
//
// The template is shared by all nodes of a type, and says how to print children that were not parsed
// there. It lists the fields in the grammar's order, parted by spaces: `name`, `list[]`, or `list[,]` with
// the separator of its items. `,` is a comma of the grammar, `(` and `)` mark the inside of a bracket, and
// `&` stands around each part that may come in any order. A leading `~` says that children may touch.
// `children[;]` holds statements.

import { Feature, Kind, Lexer, lowerCase } from '../lexer/index.js';
import type { Container } from './nodes.js';

export type Slots = readonly (string | number)[];

export class Template {
  private static readonly known = new Map<string, Template>();
  /** Whether a new child is printed without a space around it. */
  readonly tight: boolean;
  private readonly entries: string[];
  private readonly separators = new Map<string, string>();

  private constructor(text: string) {
    this.tight = text.startsWith('~');
    this.entries = text.split(' ').map((entry) => {
      const [, field, separator] = /^([^[]*)(?:\[(.*)\])?$/.exec(entry) as RegExpExecArray;
      if (separator) this.separators.set(field, separator);
      return field;
    });
  }

  static of(text: string): Template {
    let template = Template.known.get(text);
    if (template === undefined) Template.known.set(text, (template = new Template(text)));
    return template;
  }

  /** The field's place in the grammar. A field that the grammar lacks comes last. */
  private rank(field: string): number {
    const index = this.entries.indexOf(field);
    return index < 0 ? this.entries.length : index;
  }

  has(field: string): boolean {
    return this.entries.includes(field);
  }

  /**
   * The index at which a new field goes among `fields`, which are in the order of their text. It follows its
   * neighbour in a sequence. A part of `||` or `&&` follows all earlier parts, lest one take its tokens.
   */
  placeOf(field: string, fields: readonly string[]): number {
    const rank = this.rank(field);
    const ranks = fields.map((other) => (other === '' || this.rank(other) > rank ? -1 : this.rank(other)));
    const nearest = Math.max(-1, ...ranks);
    if (nearest < 0) return 0;
    const inSequence = !this.entries.slice(nearest, rank).includes('&');
    return 1 + (inSequence ? ranks.lastIndexOf(nearest) : ranks.findLastIndex((other) => other >= 0));
  }

  holdsStatements(field: string): boolean {
    return field === 'children' && this.separators.get(field) === ';';
  }

  /** The separator that must stand between a child of one field and the next child, or ''. */
  separator(first: string, second: string): string {
    if (first === second) return this.separators.get(first) ?? '';
    const between = this.entries.slice(this.rank(first) + 1, this.rank(second));
    return between.includes(',') && !between.includes('(') && !between.includes(')') ? ',' : '';
  }
}

/** The text between the first two items of a field, as they were parsed. */
export function firstGap({ layout = [] }: Container, field: string): string {
  return ((layout[layout.indexOf(field, 1) + 1] as Slots | undefined)?.[3] ?? '') as string;
}

/** Leaves exactly one `separator` in a gap, or none for '', and keeps its whitespace and comments. */
export function withSeparator(gap: string, separator: string): string {
  let wanted = separator;
  let text = '';
  for (const token of new Lexer(gap, Feature.SingleLineComments)) {
    if (token.kind === Kind.Whitespace || token.kind === Kind.Comment) text += token.raw;
    else if (lowerCase(token.raw) === wanted) [text, wanted] = [text + token.raw, ''];
  }
  if (wanted === '') return text;
  return `${wanted === ',' || wanted === ';' ? '' : ' '}${wanted}${text === '' ? ' ' : text}`;
}
