// The type model: plain data between a grammar and its TypeScript. It holds no rules and prints nothing.

/** A node that the engine makes, by its type. `words` narrows its value, the unit of a dimension, or a scanned form. */
export interface Builtin {
  kind: 'builtin';
  type: string;
  words?: string[];
}

/** A declared node type, or a keyword node whose value is in a declared enum. */
export interface Named {
  kind: 'declared' | 'keyword';
  name: string;
}

export type Member = Builtin | Named;

export interface Field<Each = Member> {
  name: string;
  optional: boolean;
  /** What the field holds as one node, and as an array. Only branches that disagree fill both. */
  one: Each[];
  many: Each[];
}

/** What generated code says of a type. */
export interface Doc {
  text?: string;
  /** In value definition syntax. */
  syntax: string;
  diagram?: string;
  href?: string;
}

interface Declared {
  name: string;
  /** The name of the rule that it comes from. */
  rule: string;
  /** Drawing takes time, and most types of a dialect's model are never emitted. */
  doc: () => Doc;
}

export interface EnumType extends Declared {
  kind: 'enum';
  members: { name: string; word: string }[];
  /** The enum that it is another name for, where its rule only refers to that one's. No member names an alias. */
  aliasOf?: string;
}

export interface NodeType extends Declared {
  kind: 'node';
  type: string;
  fields: Field[];
}

export interface UnionType extends Declared {
  kind: 'union';
  members: Member[];
}

export interface AtRuleType extends Declared {
  kind: 'atRule';
  keyword: string;
  prelude: Member[];
}

export type DeclaredType = EnumType | NodeType | UnionType | AtRuleType;

/** The places in a stylesheet whose nodes depend on the whole dialect. */
export type Place = 'value' | 'prelude' | 'statement';

export interface Model {
  /** Sorted by name. */
  types: DeclaredType[];
  /** What each property and each other rule gives, and which types each node `type` has. All are sorted. */
  properties: [string, Member[]][];
  rules: [string, Member[]][];
  nodes: [string, Member[]][];
  /** The node types that can stand in each place. */
  places: Record<Place, string[]>;
  /** What the value of a custom property can be, and what any other can be beside its own grammar. */
  custom: Member[];
  other: Member[];
  /** Set where the model holds only what differs from a built-in dialect. */
  partial?: Inheritance;
}

/** The types of a built-in dialect, and the module that exports them. */
export interface Base {
  model: Model;
  module: string;
}

/** How the types of a partial model stand to those of its base. */
export interface Inheritance {
  base: Base;
  /** The names of the author's types. The others differ from the base's only because of these. */
  own: ReadonlySet<string>;
  /** The keys of the base's tables that the dialect has taken away. */
  removed: Record<'properties' | 'rules' | 'nodes', string[]>;
  /** All types of the dialect, if it restricts its base. Otherwise it passes on every name of the base. */
  kept?: readonly DeclaredType[];
}

/** The types that a type mentions. */
export function membersOf(type: DeclaredType): Member[] {
  switch (type.kind) {
    case 'enum':
      return type.aliasOf === undefined ? [] : [{ kind: 'keyword', name: type.aliasOf }];
    case 'node':
      return type.fields.flatMap(({ one, many }) => [...one, ...many]);
    case 'union':
      return type.members;
    case 'atRule':
      return [...type.prelude, { kind: 'builtin', type: 'AtRule' }];
  }
}

/** The engine's node types that hold statements or values, and so differ by dialect. */
export const STATEMENT_TYPES = ['AtRule', 'Block', 'Declaration', 'QualifiedRule', 'Stylesheet'];

/** The node types behind the builtin `ComponentValue`. */
// prettier-ignore
export const COMPONENT_TYPES = [
  'AtKeyword', 'BadToken', 'Dimension', 'FunctionBlock', 'Hash', 'Identifier', 'Number', 'Percentage',
  'Punctuation', 'SimpleBlock', 'String', 'Url',
];

/** Orders by UTF-16 units, which no locale changes. */
export function sortedBy<Item>(items: Iterable<Item>, key: (item: Item) => string): Item[] {
  return [...items].sort((a, b) => (key(a) < key(b) ? -1 : Number(key(a) > key(b))));
}

/** Each member once, with the words of builtins of one type pooled. */
export function unite<Each extends { kind: string }>(
  members: readonly (Each | Builtin)[],
): (Each | Builtin)[] {
  const united = new Map<string, Each | Builtin>();
  for (const member of members) {
    if (member.kind !== 'builtin') {
      united.set(JSON.stringify(member), member);
      continue;
    }
    const { type, words } = member as Builtin;
    const earlier = united.has(type) ? (united.get(type) as Builtin).words : [];
    united.set(type, {
      kind: 'builtin',
      type,
      words: earlier && words && [...new Set([...earlier, ...words])],
    });
  }
  return [...united.values()];
}
