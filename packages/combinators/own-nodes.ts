// The types of the nodes that a rule's tree can hold, found by following the fields of its inferred type.

import type { Node } from '../tree/index.js';

type NodesAmong<Field> = Extract<Field extends readonly (infer Item)[] ? Item : Field, Node>;

type Children<Parent> = Parent extends { raw: string }
  ? never
  : NodesAmong<Parent[Exclude<keyof Parent, 'layout' | 'mapped'>]>;

/** Without those whose type is derived when the rule is compiled. */
type Named<Each> = Each extends Node ? (string extends Each['type'] ? never : Each) : never;

/** It goes breadth first. `Depth` ends it for a node without a name that holds itself. */
type Reached<Next, Found = never, Depth extends unknown[] = []> = [Next] extends [never]
  ? Found
  : Depth['length'] extends 32
    ? Found
    : Reached<Exclude<Children<Next>, Found | Named<Next>>, Found | Named<Next>, [...Depth, unknown]>;

/** The named nodes in a tree of that type, by their `type`. */
export type OwnNodes<Root> =
  // With `infer`, TypeScript 5.7 does not unfold `Reached` while `Root` is unknown.
  [Reached<NodesAmong<Root>>] extends [infer All]
    ? { [Each in Extract<All, Node> as Each['type']]: Each }
    : never;
