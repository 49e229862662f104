// Gives the statements of an edited list their lines and indentation, after the model of their neighbours.

import { Feature, Kind, Lexer, type Token } from '../lexer/index.js';
import type { Placed } from './arrange.js';
import type { Fields } from './children.js';
import type { Block, Container, Leaf, Node } from './nodes.js';

/** How a file breaks lines, and one level of its indentation. */
export interface LineStyle {
  newline: string;
  step: string;
  /** Whether a block has its statements on lines of their own. */
  multiline: boolean;
}

const LINE_START = /(\r\n|[\n\r\f])([ \t]*)$/;
/** The start of each later line that has text, unless an escaped newline puts it inside a string. */
const LATER_LINES = /(?<!\\\r?)([\n\r\f])([ \t]*)(?=\S)/g;

export const indentOf = (gap: string): string | undefined => LINE_START.exec(gap)?.[2];
const blockOf = (node: Node): Block | undefined => (node as Fields).block as Block | undefined;
const isImplied = (mark: unknown): boolean => (mark as Leaf | undefined)?.raw === '';

/** Whether a gap ends a line. */
export function breaksLine(gap: string): boolean {
  return /[\n\r\f]/.test(gap);
}

/** The style of the outermost indented statement under `root`. */
export function lineStyleOf(root: Node): LineStyle {
  const style = { newline: '\n', step: '  ', multiline: false };
  // A set is visited in the order it grows.
  const lists = new Set([(blockOf(root) ?? root) as Partial<Block>]);
  for (const { layout = [], open, children = [] } of lists) {
    const gap = layout.flat().find((each) => LINE_START.test(`${each}`));
    const [, newline = style.newline, indent] = LINE_START.exec(`${gap}`) ?? [];
    style.newline = newline;
    if (indent && open !== undefined) return { newline, step: indent, multiline: true };
    for (const block of children.map(blockOf)) if (block !== undefined) lists.add(block);
  }
  return style;
}

/** Whether lines end the statements of a container, as in indented Sass. */
export function isIndented(container: Container): boolean {
  const { open, children } = container as Partial<Block>;
  if (open !== undefined) return isImplied(open);
  return (children ?? []).some(endsByLine);
}

/** Whether a statement's end is implied. */
export function endsByLine(node: Node): boolean {
  return isImplied((node as Fields).semicolon ?? blockOf(node)?.open);
}

/** The indentation of the first statement of a block that starts a line. */
function levelOf(block: Container | undefined): number | undefined {
  const slots = block?.layout?.[block.layout.indexOf('children') + 1];
  const gap = typeof slots === 'object' ? slots.find((each) => LINE_START.test(`${each}`)) : undefined;
  return indentOf(`${gap}`)?.length;
}

/** Whether the lines of a statement's block lie no deeper than its place, as those from another text may. */
export function isOutdented(around: Container, { node, gap }: Placed): boolean {
  const inner = levelOf(blockOf(node as Node));
  const own = indentOf(gap)?.length ?? -1;
  return inner !== undefined && inner <= own && around.type === 'Block' && own === levelOf(around);
}

/** Whether a statement was parsed elsewhere, or its block was. */
export function isNewcomer({ node, foreign }: Placed): boolean {
  const block = node && blockOf(node);
  return foreign || (block !== undefined && (block.start < node!.start || block.end > node!.end));
}

/** Drops the places of removed statements. One that opened the list or a line leaves that to the next. */
function withoutRemoved(places: Placed[]): Placed[] {
  const kept: Placed[] = [];
  let vacant: string | undefined;
  for (const place of places) {
    if (place.node === undefined) {
      if (vacant === undefined || (kept.length > 0 && breaksLine(place.gap))) vacant = place.gap;
      continue;
    }
    if (vacant !== undefined) {
      if (kept.length === 0 || (breaksLine(vacant) && !breaksLine(place.gap))) place.gap = vacant;
      place.edited = true;
    }
    vacant = undefined;
    kept.push(place);
  }
  return kept;
}

/**
 * The places of a container, with a gap for each inserted statement and none for a removed one. `outer` is the
 * gap before the line on which the container starts.
 */
export function layOut(container: Container, places: Placed[], outer: string, style: LineStyle): Placed[] {
  const from = places.findIndex(({ field }) => field === 'children');
  const to = places.findLastIndex(({ field }) => field === 'children') + 1;
  const statements = places.slice(from, to);
  const gaps = statements.filter(({ added }) => !added).map(({ gap }) => gap);
  const closing = places[to]?.gap ?? '';
  const topLevel = container.type === 'Stylesheet';
  const indented = isIndented(container);

  let indent = topLevel && indented ? '' : gaps.map(indentOf).find((each) => each !== undefined);
  if (topLevel) {
    if (breaksLine(closing) || gaps.length === 0 || style.multiline) indent ??= '';
  } else if (indented) {
    indent ??= (indentOf(outer) ?? '') + style.step;
  } else if (gaps.length === 0 && (breaksLine(closing) || style.multiline)) {
    const around = indentOf(closing) ?? indentOf(outer) ?? '';
    indent = around + style.step;
    if (!breaksLine(closing) && to < places.length)
      places[to].gap = closing.trimEnd() + style.newline + around;
  }
  const line = indent === undefined ? undefined : style.newline + indent;
  const between = line ?? /\s*$/.exec(gaps.at(-1) ?? closing)![0];
  // Where an empty line comes before the rules that are there, it comes before a new one too.
  const spacious = statements.some(
    ({ node, gap, added }, index) => index > 0 && !added && node && blockOf(node) && /\n\s*\n/.test(gap),
  );

  const first = statements.find(({ added }) => !added);
  const isDisplaced = (place: Placed): boolean => place === first && statements[0].added;
  for (const place of statements) {
    if (!place.added && !isDisplaced(place)) continue;
    place.gap = spacious && place.node && blockOf(place.node) ? style.newline + between : between;
  }
  if (statements[0].added) statements[0].gap = gaps[0] ?? (topLevel ? '' : between);

  const kept = withoutRemoved(statements);
  for (const [index, place] of indented ? kept.entries() : []) {
    const before = kept[index - 1]?.node;
    const endsInCode = before === undefined || (before.type !== 'Comment' && blockOf(before) === undefined);
    const trails = place.node?.type === 'Comment' && endsInCode && !breaksLine(place.gap);
    if (trails || (topLevel && index === 0)) continue;
    place.gap = breaksLine(place.gap) ? place.gap.replace(/[ \t]*$/, indent ?? '') : between;
  }
  return [...places.slice(0, from), ...kept, ...places.slice(to)];
}

/** The whitespace that breaks a line outside any bracket. Where lines end statements, it can end one. */
export function statementBreaks(text: string): Token[] {
  let depth = 0;
  return [...new Lexer(text, Feature.SingleLineComments)].filter(({ kind, raw }) => {
    if (kind === Kind.Function || raw === '(' || raw === '[') depth++;
    else if (raw === ')' || raw === ']') depth = Math.max(depth - 1, 0);
    return depth === 0 && kind === Kind.Whitespace && breaksLine(raw);
  });
}

/** The text of a statement that was parsed elsewhere, with its later lines moved to follow the gap before it. */
export function reindent(text: string, node: Node, gap: string, style: LineStyle): string {
  const widths = [...text.matchAll(LATER_LINES)].map((match) => match[2].length);
  if (widths.length === 0) return text;
  const indent = indentOf(gap) ?? '';
  const withLines = (lead: (old: string, offset: number) => string): string =>
    text
      .replace(
        LATER_LINES,
        (_, newline: string, old: string, offset: number) => newline + indent + lead(old, offset),
      )
      .replace(/(?<!\\)\r?\n/g, style.newline);

  if (isImplied(blockOf(node)?.open)) {
    const levels: number[] = [];
    const starts = new Set(statementBreaks(text).map(({ end }) => end));
    return withLines(({ length }, offset) => {
      const isContinued = !starts.has(offset + 1 + length);
      if (isContinued && length <= (levels.at(-1) ?? 0)) return style.step.repeat(levels.length + 1);
      while (levels.length > 0 && levels[levels.length - 1] >= length) levels.pop();
      return style.step.repeat(levels.push(length));
    });
  }
  const least = widths.reduce((a, b) => Math.min(a, b));
  // A closing bracket that starts the last line stands under the start of the statement.
  if (/[\n\r\f][ \t]*[)\]}].*$/.test(text)) return withLines((old) => old.slice(least));
  const inset = node.type === 'Comment' ? ' ' : style.step;
  return withLines((old) => (least > indent.length ? old.slice(indent.length) : inset + old.slice(least)));
}
