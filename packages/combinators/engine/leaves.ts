import { Flag, Kind, lowerCase, opensBracket, type Tape } from '../../lexer/index.js';
import type { ComponentValue, Dimension, Leaf, Node } from '../../tree/index.js';
import { Assembly } from './assembly.js';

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
  const raw = tape.source.slice(start, end);
  switch (tape.kinds[index]) {
    case Kind.Dimension:
      return { type, start, end, value: tape.number(index), raw, unit: tape.foldedName(index) } as Dimension;
    case Kind.Number:
    case Kind.Percentage:
      return { type, start, end, value: tape.number(index), raw };
    default:
      if ((tape.flags[index] & Flag.Shorthand) !== 0)
        return { type, start, end, value: tape.name(index), raw, standsFor: tape.name(index) } as Leaf;
      if (type === 'Punctuation')
        return {
          type,
          start,
          end,
          value: start < end ? raw : (IMPLIED[tape.kinds[index] as Kind] ?? ''),
          raw,
        };
      if (type === 'HexColor') return { type, start, end, value: lowerCase(tape.name(index)), raw };
      return { type, start, end, value: fold ? tape.foldedName(index) : tape.value(index), raw };
  }
}

/** A declaration's name as a grammar and a message know it, given as itself or as the index of its token. */
export function nameAt(tape: Tape, name: string | number): string {
  if (typeof name === 'string') return name;
  return tape.nameStartsWith(name, '--') ? tape.name(name) : tape.foldedName(name);
}

export function punctuationAt<Result extends Leaf>(tape: Tape, index: number): Result {
  return leaf(tape, index, 'Punctuation', false) as Result;
}

function addComponents(assembly: Assembly, tape: Tape, from: number, to: number): void {
  assembly.beginList('children');
  for (let index = from; index < to; index = tape.after(index)) assembly.append(component(tape, index));
}

/** The node of a token or bracket that no grammar has read. */
export function component(tape: Tape, index: number): ComponentValue {
  const kind: Kind = tape.kinds[index];
  const first = leaf(tape, index, LEAF_TYPES[kind] ?? 'Punctuation', false);
  if (!opensBracket(kind)) return first as ComponentValue;
  const closer = tape.links[index];
  const isFunction = kind === Kind.Function;
  const assembly = isFunction
    ? new Assembly(tape.source, 'FunctionBlock', 'name ( children[] ) close', first.start)
    : new Assembly(tape.source, 'SimpleBlock', 'open ( children[] ) close', first.start);
  assembly.set(isFunction ? 'name' : 'open', first);
  addComponents(assembly, tape, index + 1, closer);
  if (closer < tape.count) assembly.set('close', punctuationAt(tape, closer));
  return assembly.finish() as ComponentValue;
}

/** Keeps tokens that no rule took. */
export function rawNode(tape: Tape, from: number, to: number): Node {
  const assembly = new Assembly(tape.source, 'Raw', 'children[]', tape.starts[from]);
  addComponents(assembly, tape, from, to);
  return assembly.finish();
}
