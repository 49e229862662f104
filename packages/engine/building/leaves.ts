import { Flag, Kind, lowerCase, opensBracket, type Tape } from '../../lexer/index.js';
import type { Leaf, Node } from '../../tree/index.js';
import type { Assembler } from './assembler.js';
import { Form, type Slot, slotOf } from './forms.js';
import { PlainDimension, PlainLeaf } from './plain.js';

export const NAME: Slot = slotOf('name');
export const OPEN: Slot = slotOf('open');
export const CLOSE: Slot = slotOf('close');
export const PRELUDE: Slot = slotOf('prelude');
export const BLOCK: Slot = slotOf('block');
export const SEMICOLON: Slot = slotOf('semicolon');
export const CHILDREN: Slot = slotOf('children', true);

const FUNCTION_BLOCK = new Form('FunctionBlock', 'name ( children[] ) close');
const SIMPLE_BLOCK = new Form('SimpleBlock', 'open ( children[] ) close');
const RAW = new Form('Raw', 'children[]');

const LEAF_TYPES: Partial<Record<Kind, string>> = {
  [Kind.Ident]: 'Identifier',
  [Kind.Function]: 'FunctionName',
  [Kind.AtKeyword]: 'AtKeyword',
  [Kind.Hash]: 'Hash',
  [Kind.String]: 'String',
  [Kind.Url]: 'Url',
  [Kind.Number]: 'Number',
  [Kind.Percentage]: 'Percentage',
  [Kind.Dimension]: 'Dimension',
  [Kind.BadString]: 'BadToken',
  [Kind.BadUrl]: 'BadToken',
  [Kind.TooDeep]: 'BadToken',
};

/** The tokens that indentation can imply. */
const IMPLIED: Partial<Record<Kind, string>> = {
  [Kind.LeftCurly]: '{',
  [Kind.RightCurly]: '}',
  [Kind.Semicolon]: ';',
};

/** The node of one token. With `fold`, its name is in lower case. */
export function leaf(tape: Tape, index: number, type: string, fold: boolean): Leaf {
  const start = tape.starts[index];
  const end = tape.ends[index];
  const kind: Kind = tape.kinds[index];
  if (kind === Kind.Ident && (tape.flags[index] & Flag.Escaped) === 0) {
    const word = fold ? tape.word(index) : 0;
    const raw =
      (tape.flags[index] & Flag.LowerWord) !== 0 ? tape.words.text(tape.word(index)) : tape.cut(start, end);
    return new PlainLeaf(
      type,
      start,
      end,
      word !== 0 ? tape.words.text(word) : fold ? lowerCase(raw) : raw,
      raw,
    );
  }
  return type === 'Punctuation' && end === start + 1
    ? punctuationAt(tape, index)
    : otherLeaf(tape, index, type, fold);
}

function otherLeaf(tape: Tape, index: number, type: string, fold: boolean): Leaf {
  const start = tape.starts[index];
  const end = tape.ends[index];
  const kind: Kind = tape.kinds[index];
  if (kind === Kind.Function && (tape.flags[index] & Flag.LowerWord) !== 0) {
    const value = tape.words.text(tape.word(index));
    return new PlainLeaf(type, start, end, value, tape.words.opener(tape.word(index)));
  }
  const raw = tape.cut(start, end);
  switch (kind) {
    case Kind.Dimension:
      return new PlainDimension(type, start, end, tape.number(index), raw, tape.foldedName(index));
    case Kind.Number:
    case Kind.Percentage:
      return new PlainLeaf(type, start, end, tape.number(index), raw);
    default:
      if ((tape.flags[index] & Flag.Shorthand) !== 0)
        return { type, start, end, value: tape.name(index), raw, standsFor: tape.name(index) } as Leaf;
      if (type === 'Punctuation') return punctuationAt(tape, index);
      if (type === 'HexColor') return new PlainLeaf(type, start, end, lowerCase(tape.name(index)), raw);
      if (fold) return new PlainLeaf(type, start, end, tape.foldedName(index), raw);
      return new PlainLeaf(type, start, end, kind === Kind.Text ? raw : tape.value(index), raw);
  }
}

/** A declaration's name as a grammar and a message know it, given as itself or as the index of its token. */
export function nameAt(tape: Tape, name: string | number): string {
  if (typeof name === 'string') return name;
  return tape.isDashed(name) ? tape.name(name) : tape.foldedName(name);
}

export function punctuationAt<Result extends Leaf>(tape: Tape, index: number): Result {
  const start = tape.starts[index];
  const end = tape.ends[index];
  const raw = tape.cut(start, end);
  const value = start < end ? raw : (IMPLIED[tape.kinds[index] as Kind] ?? '');
  return new PlainLeaf('Punctuation', start, end, value, raw) as Result;
}

/** Adds the node of the token at `index` to the open node. */
export function addLeaf(assembler: Assembler, tape: Tape, slot: Slot, node: Node, index: number): void {
  assembler.add(slot, node, tape.starts[index], tape.ends[index]);
}

function addComponents(assembler: Assembler, tape: Tape, from: number, to: number): void {
  assembler.beginList(CHILDREN);
  for (let index = from; index < to; index = tape.after(index))
    addComponent(assembler, tape, CHILDREN, index);
}

/** Adds the node of a token or bracket that no grammar has read. */
export function addComponent(assembler: Assembler, tape: Tape, slot: Slot, index: number): void {
  const kind: Kind = tape.kinds[index];
  const first = leaf(tape, index, LEAF_TYPES[kind] ?? 'Punctuation', false);
  if (!opensBracket(kind)) return addLeaf(assembler, tape, slot, first, index);
  const closer = tape.links[index];
  const isFunction = kind === Kind.Function;
  assembler.open(0);
  addLeaf(assembler, tape, isFunction ? NAME : OPEN, first, index);
  addComponents(assembler, tape, index + 1, closer);
  if (closer < tape.count) addLeaf(assembler, tape, CLOSE, punctuationAt(tape, closer), closer);
  assembler.close(isFunction ? FUNCTION_BLOCK : SIMPLE_BLOCK, slot);
}

/** Keeps tokens that no rule took. */
export function rawNode(assembler: Assembler, tape: Tape, from: number, to: number): Node {
  assembler.open(tape.starts[from]);
  addComponents(assembler, tape, from, to);
  return assembler.finish(RAW);
}
