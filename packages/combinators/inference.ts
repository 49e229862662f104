// The types that mirror `shape.ts`: what node a rule gives, and what fields it adds to the node around it.

import type { Container, Node } from '../tree/index.js';
import type { Infer, Rule } from './rule.js';

/** A part of a group: rules under their field names, or one rule that brings its own fields. */
export type Part = Rule | Readonly<Record<string, Rule>>;

export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

type Named<P> = Flat<
  { -readonly [Key in keyof P as undefined extends Infer<P[Key]> ? never : Key]: Infer<P[Key]> } & {
    -readonly [Key in keyof P as undefined extends Infer<P[Key]> ? Key : never]?: NonNullable<Infer<P[Key]>>;
  }
>;

export type OwnFields<R> = R extends { readonly '~types'?: { fields: infer Fields } } ? Fields : unknown;

type PartFields<P> = P extends { kind: string } ? OwnFields<P> : Named<P>;

export type FieldsOf<Parts extends readonly unknown[]> = Parts extends readonly [infer First, ...infer Rest]
  ? PartFields<First> & FieldsOf<Rest>
  : unknown;

export type Maybe<Fields> = unknown extends Fields ? unknown : Partial<Fields>;

/** A node with the given fields. */
export type NodeOf<Type extends string, Fields> = Fields extends unknown
  ? Flat<Container<Type> & Fields>
  : never;

type Body<Value> = Value extends readonly unknown[]
  ? { items: Value }
  : 'layout' extends keyof Value
    ? string extends Value['type' & keyof Value]
      ? Omit<Value, keyof Container>
      : { value: Value }
    : { value: Value };

/** The node that `node(type, rule)` gives. */
export type Wrapped<Type extends string, Value> = NodeOf<
  Type,
  undefined extends Value ? Partial<Body<NonNullable<Value>>> : Body<Value>
>;

/** Where one node is needed, an array or an optional value gets a node around it. */
export type AsNode<Value> = unknown extends Value
  ? Node
  : [Value] extends [Node]
    ? Value
    : Wrapped<string, Value>;

type KeysOf<Tables> = Tables extends unknown ? keyof Tables : never;
type AtEach<Tables, Key> = Tables extends unknown ? (Key extends keyof Tables ? Tables[Key] : never) : never;

/** A union of tables as one, which has under each key what any of them has. */
export type Pooled<Tables> = { [Key in KeysOf<Tables>]: AtEach<Tables, Key> };
