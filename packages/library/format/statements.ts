// Puts statements and the comments between them on lines, and sees to their semicolons.

import type { Dialect } from '../../combinators/index.js';
import { Resolver } from '../../compiler/index.js';
import { Flag, isWhitespace, Kind, type Tape } from '../../lexer/index.js';
import type { AtRule, Block, Fields, Leaf, Node, Stylesheet } from '../../tree/index.js';
import { Ending, Output } from './output.js';
import { semicolonChange } from './semicolons.js';
import { Spacings } from './spacing.js';
import { commentEnding, endingOf, type Place, type Style, TokenWriter } from './tokens.js';
import { indentationAt, lineBreaks, shifted, withComments } from './trivia.js';

const BYTE_ORDER_MARK = '\ufeff';
const SWITCH_OFF = /^\/[/*]\s*(?:railcss-format-ignore|prettier-ignore)(?![\w-])/;
/** A comment that tells a linter about its own line, as `railcss-disable-line` does. */
const FOR_ITS_LINE = /^\/[/*]\s*\w+-disable-line/;

export interface Job {
  root: Stylesheet;
  tape: Tape;
  dialect: Dialect;
  style: Style;
  lineEnd: string;
  /** Where errors start, in order. */
  errors: readonly number[];
  /** The statements in which no whitespace may come or go, and no semicolon may go. */
  cautious: ReadonlySet<Node>;
  /** The statements that stay as they are, though they have no error. */
  kept: ReadonlySet<Node>;
}

export interface Written {
  text: string;
  /** Whether a grammar could read the text otherwise than the source. */
  mayDiffer: boolean;
}

export class StatementWriter {
  private readonly output: Output;
  private readonly spacings: Spacings;
  private readonly tokens: TokenWriter;
  private readonly source: string;
  /** Whether the whitespace before a nested selector is part of it. */
  private readonly keepsLeadingSpace: boolean;
  /** The first token that is not written yet. */
  private index = 0;
  /** The first error that does not lie behind. */
  private error = 0;
  private restructured = false;
  /** Whether a semicolon, though an empty statement to the grammar, may end the last one for a compiler or the lexer. */
  private needsSemicolon = false;
  private depth = 0;

  constructor(private readonly job: Job) {
    this.source = job.tape.source;
    this.output = new Output(job.lineEnd);
    const { script, grammars } = job.dialect;
    const interpolated = grammars.some(({ interpolations }) => interpolations !== undefined);
    this.spacings = new Spacings(job.tape, script !== undefined, interpolated);
    this.keepsLeadingSpace = job.dialect.grammars.some(({ roles }) => roles?.spacedSelectors);
    this.tokens = new TokenWriter(job.tape, this.spacings, this.output, job.style);
  }

  write(): Written {
    const { root, tape, style } = this.job;
    const last = root.children.at(-1);
    const open = last !== undefined && this.isUnclosed(last) ? last : undefined;
    this.list(root, '', open);
    if (!style.compact && open === undefined && tape.unclosedComment < 0) this.output.line('');
    const body = this.output.finish();
    // A name that starts with U+FEFF must not become a byte order mark.
    const start =
      this.source[0] === BYTE_ORDER_MARK
        ? BYTE_ORDER_MARK
        : body[0] === BYTE_ORDER_MARK
          ? this.job.lineEnd
          : '';
    const text = start + body;
    return { text, mayDiffer: this.tokens.respaced || this.restructured || style.indented };
  }

  /** Whether the text ends in a bracket, a string or a URL of this statement. */
  private isUnclosed({ start }: Node): boolean {
    const { tape } = this.job;
    for (let index = tape.indexAt(start); index < tape.count; index = tape.after(index))
      if ((tape.flags[index] & Flag.Unclosed) !== 0) return true;
    return false;
  }

  /** Writes what a stylesheet or a block holds. `open` is the statement that the text ends in. */
  private list(container: Stylesheet | Block, indentation: string, open?: Node): void {
    const { source, output, job } = this;
    const { compact, indented } = job.style;
    const isBlock = container.type === 'Block';
    const last = container.children.findLast(({ type }) => type !== 'Comment');
    let end = isBlock ? container.open.end : 0;
    const limit = isBlock ? (container.close?.start ?? container.end) : source.length;
    let previous: Node | undefined;
    let switchedOff = false;
    for (const node of withComments(job.tape, container.children, end, limit)) {
      const breaks = this.between(end, node.start, indentation);
      const isComment = node.type === 'Comment' || source.startsWith('/*', node.start);
      const text = isComment ? source.slice(node.start, node.end) : '';
      const staysInLine = isComment
        ? breaks === 0 && (previous !== undefined || (isBlock && (indented || FOR_ITS_LINE.test(text))))
        : !indented && this.continues(previous, node);
      if (staysInLine && !compact) output.space();
      else if (!staysInLine && (!compact || indented))
        output.line(indentation, breaks > 1 && previous !== undefined && !compact);
      else if (this.isSpacedRule(node) && isWhitespace(source.charCodeAt(node.start - 1))) output.space();

      if (isComment) {
        output.write(this.moved(text, node, indentation), commentEnding(text));
        while (job.tape.starts[this.index] < node.end) this.index++;
      } else if (node === open) output.write(source.slice(node.start));
      else if (switchedOff || node.type === 'Raw' || job.kept.has(node)) this.copy(node, indentation);
      else this.statement(node as Fields, indentation, isBlock && node === last);
      if (node === open) return;
      switchedOff = isComment && (switchedOff || SWITCH_OFF.test(text));
      previous = node;
      end = node.end;
    }
    this.between(end, limit, indentation);
  }

  /**
   * Passes the tokens that are no statements: `<!--`, `-->`, and semicolons, most of which go. Gives the most line breaks
   * that stand together.
   */
  private between(start: number, end: number, indentation: string): number {
    const { tape, style } = this.job;
    let breaks = 0;
    for (; tape.starts[this.index] < end; this.index++) {
      if (tape.starts[this.index] === tape.ends[this.index]) continue;
      breaks = Math.max(breaks, lineBreaks(this.source, start, tape.starts[this.index]));
      start = tape.ends[this.index];
      this.restructured = true;
      if (tape.kinds[this.index] !== Kind.Semicolon) {
        if (!style.compact || style.indented) this.output.line(indentation);
        this.output.write(tape.text(this.index));
        breaks = 0;
      } else if (this.needsSemicolon) {
        this.output.write(';');
        breaks = 0;
      }
      this.needsSemicolon = false;
    }
    return Math.max(breaks, lineBreaks(this.source, start, end));
  }

  private isSpacedRule({ type }: Node): boolean {
    return this.keepsLeadingSpace && this.depth > 0 && type === 'QualifiedRule';
  }

  /** Whether an at-rule goes on from the one before it, as an `else` does. */
  private continues(previous: Node | undefined, node: Node): boolean {
    if (previous?.type !== 'AtRule' || node.type !== 'AtRule' || !(previous as AtRule).block) return false;
    const { dialect } = this.job;
    const name = `@${(node as AtRule).name.value}`;
    const forms = dialect.has(name) ? Resolver.of(dialect).atRules(name) : [];
    return forms.some(({ after }) => after?.includes((previous as AtRule).name.value));
  }

  private statement(node: Fields, indentation: string, isLast: boolean): void {
    const { output, tokens, job } = this;
    const { tape, style } = job;
    const blocks = this.spacings.mark(node, style.compact && this.isSpacedRule(node));
    if (this.hasError(node, blocks)) return this.copy(node, indentation);
    while (tape.starts[this.index] === tape.ends[this.index]) this.index++;
    const { type } = node;
    const cautious = job.cautious.has(node);
    const place: Place = {
      type,
      first: this.index,
      indentation,
      isSelector: type === 'QualifiedRule',
      cautious,
      brackets: [],
    };
    for (const block of blocks) {
      this.index = tokens.write(this.index, block.open.end, place);
      if (block.open.raw !== '') place.brackets.pop();
      this.block(block, place.brackets.length === 0 ? indentation : output.indentation);
    }

    const isFixed = style.indented || (node.semicolon === undefined && blocks.at(-1)?.end === node.end);
    const change = isFixed ? undefined : semicolonChange(node, isLast && !cautious, job);
    this.index = tokens.write(
      this.index,
      change === 'drop' ? (node.semicolon as Node).start : node.end,
      place,
    );
    this.needsSemicolon =
      job.dialect.script !== undefined &&
      node.colon !== undefined &&
      (change ?? node.semicolon) === undefined;
    if (change === undefined) return;
    if (change === 'drop') tokens.gap(this.index++, place);
    else output.write(change);
    this.restructured ||= type !== 'Declaration';
  }

  /** Writes a block from after its opener. */
  private block(block: Block, indentation: string): void {
    const { style } = this.job;
    this.needsSemicolon = false;
    this.depth++;
    this.list(block, indentation + style.indent);
    this.depth--;
    if (!block.close?.raw) return;
    if (!style.compact) this.output.line(indentation);
    this.output.write('}');
    this.index++;
  }

  /** Whether an error lies in the statement, but in none of its blocks. What it lacks is reported at the next token. */
  private hasError(node: Fields, blocks: readonly Block[]): boolean {
    const { errors, tape } = this.job;
    while (errors[this.error] < node.start) this.error++;
    if (this.error === errors.length) return false;
    const isEnded =
      (node.semicolon as Leaf | undefined)?.raw === ';' || blocks.at(-1)?.close?.end === node.end;
    const reach = isEnded ? node.end - 1 : tape.starts[tape.indexAt(node.end)];
    for (let at = this.error; errors[at] <= reach; at++)
      if (!blocks.some(({ start, end }) => errors[at] > start && errors[at] < end)) return true;
    return false;
  }

  /** Writes a statement as it is. */
  private copy(node: Node, indentation: string): void {
    const { tape, style } = this.job;
    let text = '';
    let end = node.start;
    let ending = Ending.Plain;
    for (; tape.starts[this.index] < node.end; this.index++) {
      if (tape.starts[this.index] === tape.ends[this.index]) continue;
      const gap = this.source.slice(end, tape.starts[this.index]);
      text += (style.indented ? this.moved(gap, node, indentation) : gap) + tape.text(this.index);
      end = tape.ends[this.index];
      ending = endingOf(tape, this.index);
    }
    const rest = this.source.slice(end, node.end);
    this.output.write(text + this.moved(rest, node, indentation), rest === '' ? ending : Ending.Plain);
    this.needsSemicolon = !style.indented && tape.kinds[this.index - 1] !== Kind.Semicolon;
  }

  /** Where indentation makes blocks, the lines of text that is kept must move along with its first. */
  private moved(text: string, { start }: Node, indentation: string): string {
    const { indented, indent } = this.job.style;
    const own = indented ? indentationAt(this.source, start) : undefined;
    return own === undefined ? text : shifted(text, own, indentation, indent);
  }
}
