// How the types of trees follow from a dialect.

import type { ByPattern, Dialect, OwnNodes, PartsOf, Pooled, With } from '../combinators/index.js';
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
export interface TypedDialect<Types extends GeneratedTypes> extends Dialect<Types['properties'], Types> {
  /** Never set. It carries the types. */
  readonly '~generated': Types;
  /** Composes dialects. The result has the types of each, and generated ones if all have those. */
  with<const Others extends readonly (Dialect & Generated)[]>(...others: Others): Composed<Types, Others>;
  with<const Others extends readonly Dialect[]>(
    ...others: Others
  ): With<Dialect<Types['properties'], Types> | Others[number]>;
}

interface Generated<Types extends GeneratedTypes = GeneratedTypes> {
  readonly '~generated': Types;
}

type Composed<Types extends GeneratedTypes, Others extends readonly unknown[]> = Others extends readonly []
  ? TypedDialect<Types>
  : Others extends readonly [Generated<infer Next>, ...infer Rest]
    ? Composed<ComposedTypes<Types, Next>, Rest>
    : With<TypedDialect<Types> | Others[number]>;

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

/** What each part of a dialect has under a key. */
type InParts<D, Key> = PartsOf<D> extends infer Part ? (Part extends unknown ? At<Part, Key> : never) : never;
type Entries<Table> = Table extends unknown ? Table[keyof Table] : never;

/** A leaf of a rule's own is one more of its type. Any other node takes the place of the one with its name. */
type Over<Base, Own> = {
  [Type in keyof Base | keyof Own]: Type extends keyof Own
    ? Own[Type] | (Own[Type] extends { raw: string } ? At<Base, Type> : never)
    : At<Base, Type>;
};

/** The nodes of the generated parts of a dialect, and those of its rules in code. */
type NodesOfParts<D> = Over<
  Pooled<Standard['nodes'] | InParts<D, 'nodes'>>,
  OwnNodes<Entries<InParts<D, 'written' | 'added'>>>
>;

/**
 * The nodes that a tree of this type can hold, by their `type`: those that its fields lead to, and those of CSS.
 *
 * @example
 * const size = node('Size', sequence({ width: number() }));
 * walk<NodesIn<Infer<typeof size>>>(parseWith(size, '4').root, { Size: ({ width }) => console.log(width.value) });
 */
export type NodesIn<Root> = Over<Standard['nodes'], OwnNodes<Root>>;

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
    : [PartsOf<D>] extends [never]
      ? Stylesheet
      : Stylesheet & Walkable<NodesOfParts<D>>;

type ValueIn<Types extends GeneratedTypes, Name extends string, Unknown> = string extends Name
  ? Types['value']
  : Name extends `--${string}`
    ? Types['customValue']
    : Lowercase<Name> extends keyof Types['properties']
      ? Types['properties'][Lowercase<Name>] | Types['otherValue']
      : // A pattern such as `margin-${string}` may stand for a known name.
        Record<never, never> extends Record<Name, true>
        ? Types['value']
        : [ByPattern<Types['properties'], Name>] extends [never]
          ? Unknown
          : ByPattern<Types['properties'], Name> | Types['otherValue'];

/** The types of a dialect that has only inferred ones: those of its properties, over those of standard CSS. */
interface Inferred<Properties, D> extends Omit<
  Standard,
  'properties' | 'value' | 'customValue' | 'otherValue'
> {
  customValue: Standard['customValue'] | InParts<D, 'customValue'>;
  otherValue: Standard['otherValue'] | InParts<D, 'otherValue'>;
  properties: Omit<Standard['properties'], keyof Properties> & Properties;
  value: Node;
}

/** The root that `parseValue` gives for a property. With no dialect, `D` is `never`. */
export type PropertyValue<Name extends string, D = never> = [D] extends [never]
  ? ValueIn<Standard, Name, UnknownValue>
  : D extends { '~generated': infer Types extends GeneratedTypes }
    ? ValueIn<Types, Name, UnknownValue>
    : D extends { readonly '~properties'?: infer Properties }
      ? ValueIn<Inferred<Properties, D>, Name, Node>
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

/** The rules that the parts of a mixed dialect bring. A module of unknown types may have changed those of CSS. */
type OwnRules<D> = [D] extends [Generated]
  ? unknown
  : Omit<
      Pooled<InParts<D, 'rules' | 'written'>>,
      keyof Standard['rules'] | keyof Pooled<InParts<D, 'added'>>
    >;

/** What the rule of a name such as `<color>` gives. With no dialect, `D` is `never`. */
export type RuleValue<Name extends string, D = never> = Name extends keyof OwnRules<D>
  ? OwnRules<D>[Name]
  : At<RulesOf<D>, Name>;

/** What a stylesheet or a block of a dialect holds. */
export type StatementOf<D> = RootOf<D> extends { children: (infer Each)[] } ? Each : Node;
