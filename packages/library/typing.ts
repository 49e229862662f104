// How the types of trees follow from a dialect.

import type { Dialect } from '../combinators/index.js';
import type {
  AtRule,
  Block,
  Declaration,
  Node,
  QualifiedRule,
  Stylesheet,
  UnknownValue,
} from '../tree/index.js';
import type { DialectTypes as Standard } from '../types/generated/types.js';

/** The shape of the `DialectTypes` that the generator writes. */
export type GeneratedTypes = Record<keyof Standard, unknown>;

/** A dialect that brings its generated types to `parse`, `parseValue` and `walk`. */
export interface TypedDialect<Types extends GeneratedTypes> extends Dialect<Types['properties']> {
  /** Never set. It carries the types. */
  readonly '~generated': Types;
  /** Composes dialects. Where all have generated types, the result has the nodes of each. */
  with<const Others extends readonly Dialect[]>(...others: Others): Composed<Types, Others>;
}

type Composed<Types extends GeneratedTypes, Others> = Others extends readonly []
  ? TypedDialect<Types>
  : Others extends readonly [{ '~generated': infer Next extends GeneratedTypes }, ...infer Rest]
    ? Composed<ComposedTypes<Types, Next>, Rest>
    : Dialect;

type At<Table, Key> = Key extends keyof Table ? Table[Key] : never;
type Joined<A, B> = { [Key in keyof A | keyof B]: At<A, Key> | At<B, Key> };
type Either<A, B, Key> = Extract<At<A, Key> | At<B, Key>, Node>;

interface Statements<Value extends Node, Prelude extends Node, Extra extends Node> {
  AtRule: AtRule<Value, Prelude, Extra>;
  Block: Block<Value, Prelude, Extra>;
  Declaration: Declaration<Value>;
  QualifiedRule: QualifiedRule<Value, Prelude, Extra>;
  Stylesheet: Stylesheet<Value, Prelude, Extra>;
}

type StatementsOf<A, B> = Statements<
  Either<A, B, 'value'>,
  Either<A, B, 'prelude'>,
  Either<A, B, 'statement'>
>;

/** The generated types of two dialects as one, which `with` gives. */
export interface ComposedTypes<A extends GeneratedTypes, B extends GeneratedTypes> {
  properties: Joined<A['properties'], B['properties']>;
  rules: Joined<A['rules'], B['rules']>;
  nodes: Omit<Joined<A['nodes'], B['nodes']>, keyof StatementsOf<A, B>> & StatementsOf<A, B>;
  root: StatementsOf<A, B>['Stylesheet'];
  value: A['value'] | B['value'];
  prelude: A['prelude'] | B['prelude'];
  statement: A['statement'] | B['statement'];
  customValue: A['customValue'] | B['customValue'];
  otherValue: A['otherValue'] | B['otherValue'];
}

/** A root that tells `walk` which nodes it can hold. */
export interface Walkable<Nodes> {
  /** Never set. It carries the types. */
  readonly '~nodes'?: Nodes;
}

type KeysOf<Tables> = Tables extends unknown ? keyof Tables : never;
type AtEach<Tables, Key> = Tables extends unknown ? At<Tables, Key> : never;
type Pooled<Tables> = { [Key in KeysOf<Tables>]: AtEach<Tables, Key> };

/** The nodes that any of a union of roots can hold. */
export type NodesOf<Root> = Pooled<
  Root extends unknown
    ? '~nodes' extends keyof Root
      ? NonNullable<Root['~nodes']>
      : Standard['nodes']
    : never
>;

/** The root that `parse` gives. With no dialect, `D` is `never`. */
export type RootOf<D> = [D] extends [never]
  ? Standard['root']
  : D extends { '~generated': infer Types extends GeneratedTypes }
    ? Types['root'] & Walkable<Types['nodes']>
    : Stylesheet;

type ValueIn<Types extends GeneratedTypes, Name extends string, Unknown> = string extends Name
  ? Types['value']
  : Name extends `--${string}`
    ? Types['customValue']
    : Lowercase<Name> extends keyof Types['properties']
      ? Types['properties'][Lowercase<Name>] | Types['otherValue']
      : // A pattern such as `margin-${string}` may stand for a known name.
        Record<never, never> extends Record<Name, true>
        ? Types['value']
        : Unknown;

/** The types of a dialect that has only inferred ones: those of its properties, over those of standard CSS. */
interface Inferred<Properties> extends Omit<Standard, 'properties' | 'value'> {
  properties: Omit<Standard['properties'], keyof Properties> & Properties;
  value: Node;
}

/** The root that `parseValue` gives for a property. With no dialect, `D` is `never`. */
export type PropertyValue<Name extends string, D = never> = [D] extends [never]
  ? ValueIn<Standard, Name, UnknownValue>
  : D extends { '~generated': infer Types extends GeneratedTypes }
    ? ValueIn<Types, Name, UnknownValue>
    : D extends { readonly '~properties'?: infer Properties }
      ? ValueIn<Inferred<Properties>, Name, Node>
      : Node;

/** A declaration of a property, with the type of its value. With no dialect, `D` is `never`. */
export type DeclarationOf<Name extends string, D = never> = Declaration<
  Extract<PropertyValue<Name, D>, Node>
> & {
  /** Never set. It keeps the declarations of other properties in the type where `isDeclaration` is false. */
  readonly '~property'?: Name;
};

/** The type of each rule by its name. With no dialect, `D` is `never`. */
type RulesOf<D> = [D] extends [never]
  ? Standard['rules']
  : D extends { '~generated': infer Types extends GeneratedTypes }
    ? Types['rules']
    : Record<string, Node>;

/** The name of a type or a function of a dialect. */
export type RuleName<D> = keyof RulesOf<D> & string;

/** What the rule of a name such as `<color>` gives. With no dialect, `D` is `never`. */
export type RuleValue<Name extends string, D = never> = At<RulesOf<D>, Name>;

/** What a stylesheet or a block of a dialect holds. */
export type StatementOf<D> = RootOf<D> extends { children: (infer Each)[] } ? Each : Node;
