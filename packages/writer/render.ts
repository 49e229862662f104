// A draft as text. The grammar's guards say where a space must or must not stand, and the rest is the usual style.

import {
  endsByLine,
  type Leaf,
  missingTerminator,
  type Node,
  type Printed,
  printedLeaf,
  reindent,
  templateText,
  wouldMerge,
} from '../tree/index.js';
import { type Draft, type NodeDraft, type Part, stepOf } from './draft.js';
import { isFlat } from './orders.js';

/** Where the text of a field lies. */
export interface Span {
  path: string;
  start: number;
  end: number;
}

const STYLE = { newline: '\n', step: '  ', multiline: true };

const markOf = (part: Part | undefined): string =>
  part?.draft.kind === 'leaf' && part.draft.type === 'Punctuation' && !part.bracket ? part.draft.text : '';

const isOneOf = (part: Part, ...marks: string[]): boolean => marks.includes(markOf(part));

/** Whether a part is an operator of one mark or several. */
function isOperator(part: Part): boolean {
  return part.draft.kind === 'node' ? part.draft.parts.every(isOperator) : markOf(part) !== '';
}

/** Whether it is usual to write a space before the part at `index`. */
function isApart({ parts, form }: NodeDraft, index: number): boolean {
  const [before, part] = [parts[index - 1], parts[index]];
  if (isOneOf(part, ',', ';', ':') || isOneOf(before, '!', '.')) return false;
  // A sign and a bracket are an interpolation, as in `$(side)`.
  if (isOneOf(before, '$', '@') && part.draft.kind === 'node' && part.draft.type === 'SimpleBlock')
    return false;
  // An ellipsis.
  if (
    part.draft.kind === 'node' &&
    part.draft.parts.length > 1 &&
    part.draft.parts.every((each) => isOneOf(each, '.'))
  )
    return false;
  // In text that no grammar has read, these may be the brackets of a type, as in `type(<length>+)`.
  if (
    part.field === 'children' &&
    !isFlat(form) &&
    [before, part].some((each) => isOneOf(each, '<', '>', '='))
  )
    return false;
  if (isOneOf(before, ',', ';', ':') || !form.template?.startsWith('~')) return true;
  // Where some children must touch, so does an operator between two others.
  return !(index > 1 && isOperator(before)) && !(index < parts.length - 1 && isOperator(part));
}

export class Rendering {
  text = '';
  /** Those of inner fields come first. */
  readonly spans: Span[] = [];
  /** The text of each leaf or parsed node that was not written as its draft has it. */
  readonly texts = new Map<Part, string>();
  private last: Printed | undefined;
  /** What the grammar says of a space before the next token, and what is usual there. */
  private guard: boolean | undefined;
  private usual = true;
  /** Whether a line, a bracket or an item has just begun, and whether a comma waits for something to follow it. */
  private begun: 'line' | 'bracket' | 'item' | undefined = 'line';
  private comma = false;
  private afterOperand = false;
  private indent = '';

  constructor(
    draft: Draft,
    private readonly print: (node: Node) => Printed,
    /** Whether lines end statements. */
    private readonly indented: boolean,
  ) {
    const root = { draft };
    if (draft.type === 'AtRule') this.statement(root, '');
    else this.part(root, '', undefined);
  }

  private write(printed: Printed, bracket?: Part['bracket']): void {
    const mark = printed.first?.type === 'Punctuation' ? printed.first.text : '';
    if (this.comma) {
      this.comma = false;
      if (this.begun === undefined && bracket !== 'close' && mark !== ',') {
        const { guard } = this;
        [this.guard, this.usual] = [undefined, false];
        this.token('Punctuation', ',');
        this.guard = guard;
      }
    }
    const { last, begun } = this;
    const isSpace = last?.last?.type === 'Space' || printed.first?.type === 'Space';
    if (last?.restOfLine) this.text += `\n${this.indent}`;
    else if (last !== undefined && begun !== 'line' && !isSpace) {
      const isSign =
        last.text === '-' && !this.afterOperand && this.text !== '-' && !/^[#@]\{/.test(printed.text);
      const usual = begun !== 'bracket' && bracket !== 'close' && !isSign && (this.usual || begun === 'item');
      if (this.guard ?? (usual || wouldMerge(last, printed, false))) this.text += ' ';
    }
    this.text += printed.text + printed.closers;
    this.afterOperand = begun === undefined && !/^[:+*/-]$/.test(last?.text ?? '');
    this.begun = bracket === 'open' ? 'bracket' : printed.text === ',' ? 'item' : undefined;
    [this.last, this.guard, this.usual] = [printed, undefined, true];
  }

  private token(type: string, text: string, bracket?: Part['bracket']): void {
    this.write({ ...printedLeaf({ type, value: text } as Leaf, text), closers: '' }, bracket);
  }

  private part(part: Part, path: string, opener: string | undefined): void {
    const { draft } = part;
    const start = this.text.length;
    if (this.guard !== true) this.guard = part.spaceBefore ?? this.guard;
    if (part.omissible) this.comma = true;
    else if (draft.kind === 'parsed') this.parsed(part, draft.node);
    else if (draft.kind === 'node') this.node(draft, path);
    else if (draft.type === 'TemplateText' && !draft.asParsed)
      this.templateText(part, templateText(draft.text, opener));
    else if (part.field !== 'semicolon' || !this.indented) this.token(draft.type, draft.text, part.bracket);
    if (this.guard !== true) this.guard = part.spaceAfter ?? this.guard;
    if (part.field !== undefined) this.spans.push({ path, start, end: this.text.length });
  }

  private templateText(part: Part, text: string): void {
    this.texts.set(part, text);
    this.token('TemplateText', text);
  }

  private parsed(part: Part, node: Node): void {
    const printed = this.print({ ...node, outerText: undefined } as Node);
    const isBlock = node.type === 'Block';
    if (isBlock || (this.begun === 'line' && this.indent !== ''))
      printed.text = reindent(
        printed.text,
        isBlock ? ({ block: node } as never) : node,
        `\n${this.indent}`,
        STYLE,
      );
    this.texts.set(part, printed.text + printed.closers);
    if (printed.text !== '') this.write(printed);
  }

  private node(draft: NodeDraft, path: string): void {
    const { type, parts } = draft;
    if (type === 'Block' || type === 'Stylesheet') return this.statements(draft, path);

    const opener = parts.find(({ bracket }) => bracket)?.draft;
    for (const [index, part] of parts.entries()) {
      // A value or a prelude is read by itself, so no comma stands at its edge.
      const isWhole = (type === 'Declaration' && part.field === 'value') || part.field === 'prelude';
      if (index > 0 && !part.omissible) this.usual = isApart(draft, index);

      if (isWhole) this.begun ??= 'item';
      this.part(part, path + stepOf(part), opener?.kind === 'leaf' ? opener.text : undefined);
      if (isWhole) [this.comma, this.begun] = [false, undefined];
    }
  }

  private newLine(): void {
    this.text += `\n${this.indent}`;
    [this.last, this.begun, this.comma] = [undefined, 'line', false];
  }

  private statement(part: Part, path: string): void {
    const { draft } = part;
    this.part(part, path, undefined);
    const { last } = this;
    if (this.indented || last === undefined) return;
    if (draft.kind === 'parsed') {
      if (!endsByLine(draft.node)) this.end(missingTerminator(draft.node, last, false));
    } else if (!last.terminated && draft.kind === 'node' && draft.type !== 'Raw' && last.text !== '*/') {
      this.end(';');
    }
  }

  private end(terminator: string): void {
    this.usual = false;
    if (terminator !== '') this.token('Punctuation', terminator);
  }

  private statements({ type, parts }: NodeDraft, path: string): void {
    const { indent } = this;
    const children = parts.filter(({ bracket }) => !bracket);
    const braced = type === 'Block' && !this.indented;
    if (braced) this.token('Punctuation', '{');
    if (type === 'Block') this.indent += STYLE.step;
    for (const [index, part] of children.entries()) {
      if (type === 'Block' || index > 0) this.newLine();
      this.statement(part, path + stepOf(part));
    }
    this.indent = indent;
    if (!braced) return;
    if (children.length > 0) this.newLine();
    this.write({ ...printedLeaf({ type: 'Punctuation' } as Leaf, '}'), terminated: true }, 'close');
  }
}
