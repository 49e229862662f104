// How the types of trees follow from a dialect.

import type { Dialect } from '../combinators/index.js';
import type { Node, Stylesheet, UnknownValue } from '../tree/index.js';
import type { DialectTypes as Standard } from './generated/types.js';

/** The shape of the `DialectTypes` that the generator writes. */
export type GeneratedTypes = Record<keyof Standard, unknown>;

/** A dialect that brings its generated types to `parse`, `parseValue` and `walk`. */
export interface TypedDialect<Types extends GeneratedTypes> extends Dialect<Types['properties']> {
  /** Never set. It carries the types. */
  readonly '~generated': Types;
}

/** A root that tells `walk` which nodes it can hold. */
export interface Walkable<Nodes> {
  /** Never set. It carries the types. */
  readonly '~nodes'?: Nodes;
}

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
