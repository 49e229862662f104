// The type of what `create` takes, derived from the type of the node that it gives.

import type { Leaf, Node } from '../tree/index.js';

/** What tells where and how a node was written. */
type Written = 'start' | 'end' | 'raw' | 'layout' | 'outerText' | `~${string}`;

type IsUnion<Each, All = Each> = Each extends unknown ? ([All] extends [Each] ? false : true) : never;

/** Whether a field always has the same text. */
type IsFixed<Field> = [Field] extends [
  Leaf<'Punctuation' | 'Keyword' | 'FunctionName' | 'Scanned', infer Text extends string>,
]
  ? string extends Text
    ? false
    : true extends IsUnion<Text>
      ? false
      : true
  : false;

/** The fields that the grammar can supply. A function that has a type of its own needs no name. */
type Supplied<N extends Node> = {
  [Key in keyof N]-?: IsFixed<N[Key]> extends true
    ? Key
    : [Key, N['type']] extends ['name', `${string}Fn`]
      ? Key
      : never;
}[keyof N];

type Word = 'Keyword' | 'Identifier' | 'DeclarationName' | 'FunctionName' | 'Punctuation' | 'Space';
type Text = 'String' | 'Hash' | 'Variable' | 'AtKeyword' | 'TemplateText';

/** The member of an enum may be given as its word. */
type Spelt<Value> = Value extends string ? `${Value}` : Value;

/** The plain values that stand for leaves of a field. Other text does so only where the field takes nothing else. */
type Plain<Field extends Node> =
  | (Field extends Leaf<Word | 'Number', infer Value> ? Spelt<Value> : never)
  | (Field extends Leaf<'Scanned', infer Mark extends string> ? (string extends Mark ? never : Mark) : never)
  | ([Field] extends [Leaf<Text, infer Value>]
      ? true extends IsUnion<Field['type']>
        ? never
        : Value
      : never);

type Child<Field extends Node> = Data<Field> | Plain<Field>;

type FieldData<Field> = [Field] extends [Node | undefined]
  ? Child<Extract<Field, Node>>
  : Field extends readonly (infer Item extends Node)[]
    ? readonly Child<Item>[]
    : Field extends Node
      ? Child<Field>
      : Field;

type Fields<N extends Node> = { type: N['type'] } & {
  [Key in keyof N as Exclude<Key, 'type' | Written | Supplied<N>>]: FieldData<N[Key]>;
} & {
  [Key in keyof N as Extract<Key, Supplied<N>>]?: FieldData<N[Key]>;
};

/**
 * What `create` takes for a node: its type and its fields to any depth, with no offsets, `raw` or `layout`. Brackets
 * and other fixed marks may be left out. A plain string stands for a keyword, a name or a mark, and a plain number for
 * a number. Any part may be a parsed node.
 *
 * @example
 * const width: Data<Dimension> = { type: 'Dimension', value: 2, unit: 'px' };
 */
export type Data<N extends Node = Node> = N extends unknown
  ? string extends N['type']
    ? N | { type: string; [field: string]: unknown }
    : N extends Leaf
      ? N | (Omit<N, Written | 'value'> & { value: Spelt<N['value']> })
      : N | Fields<N>
  : never;
