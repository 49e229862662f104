import type {
  Container,
  FunctionName,
  Hash,
  Identifier,
  Keyword,
  Node,
  Punctuation,
  Raw,
  Scanned,
  Space,
  StringLiteral,
} from '../../packages/tree/index.js';

/** Selectors parted by commas. */
export interface SelectorList extends Container<'SelectorList'> {
  items: ComplexSelector[];
}

/** The argument of `:is()` or `:where()`. An invalid item stays as `Raw`, and matches nothing. */
export interface ForgivingSelectorList extends Container<'ForgivingSelectorList'> {
  items: (ComplexSelector | Raw)[];
}

/** Compound selectors with a combinator between each two. A relative selector may start with a combinator. */
export interface ComplexSelector extends Container<'ComplexSelector'> {
  children: (CompoundSelector | Combinator)[];
}

/** What relates two compound selectors. The value of `operator` is `' '` for a descendant. */
export interface Combinator extends Container<'Combinator'> {
  operator: Punctuation<'>' | '+' | '~' | '|'> | Space;
  /** Only in the column combinator, `||`. */
  secondBar?: Punctuation<'|'>;
}

/** Simple selectors that touch, such as `a.external:hover`. */
export interface CompoundSelector extends Container<'CompoundSelector'> {
  children: SimpleSelector[];
}

/** One part of a compound selector. */
export type SimpleSelector =
  | TypeSelector
  | UniversalSelector
  | IdSelector
  | ClassSelector
  | AttributeSelector
  | NestingSelector
  | PseudoClass
  | PseudoElement;

/** `svg|`, `*|`, or a bare `|` for no namespace. */
export interface NamespacePrefix extends Container<'NamespacePrefix'> {
  prefix?: Identifier | Punctuation<'*'>;
  bar: Punctuation<'|'>;
}

/** An element's name, with its case kept. */
export interface TypeSelector extends Container<'TypeSelector'> {
  namespace?: NamespacePrefix;
  name: Identifier;
}

/** `*`. */
export interface UniversalSelector extends Container<'UniversalSelector'> {
  namespace?: NamespacePrefix;
  star: Punctuation<'*'>;
}

/** `#name`. */
export interface IdSelector extends Container<'IdSelector'> {
  name: Hash;
}

/** `.name`. */
export interface ClassSelector extends Container<'ClassSelector'> {
  dot: Punctuation<'.'>;
  name: Identifier;
}

/** `&`. */
export interface NestingSelector extends Container<'NestingSelector'> {
  ampersand: Punctuation<'&'>;
}

/** `=`, or with a prefix `~=`, `|=`, `^=`, `$=` or `*=`. */
export interface AttributeMatcher extends Container<'AttributeMatcher'> {
  prefix?: Punctuation<'~' | '|' | '^' | '$' | '*'>;
  equals: Punctuation<'='>;
}

/** `[name]` or `[name=value i]`. It has a `value` exactly when it has a `matcher`. */
export interface AttributeSelector extends Container<'AttributeSelector'> {
  open: Punctuation<'['>;
  namespace?: NamespacePrefix;
  name: Identifier;
  matcher?: AttributeMatcher;
  value?: Identifier | StringLiteral;
  flag?: Keyword<'i' | 's'>;
  close?: Punctuation<']'>;
}

interface Pseudo<Type extends string> extends Container<Type> {
  colon: Punctuation<':'>;
  /** Where the dialect does not list the name, as with some of a vendor's, the value keeps its case. */
  name: Keyword | Identifier | FunctionName;
  /** What the brackets hold. Its type follows from the name. */
  argument?: Node;
  close?: Punctuation<')'>;
}

/** `:name` or `:name(…)`. */
export type PseudoClass = Pseudo<'PseudoClass'>;

/** `::name` or `::name(…)`. */
export interface PseudoElement extends Pseudo<'PseudoElement'> {
  /** Missing in the old spellings `:before`, `:after`, `:first-line` and `:first-letter`. */
  secondColon?: Punctuation<':'>;
}

/** The indices a × n + b, for every n from 0 up. */
export interface AnPlusB {
  a: number;
  b: number;
}

/** The argument of `:nth-child()` and its kin. */
export interface Nth extends Container<'Nth'> {
  formula: Scanned<AnPlusB>;
  of?: Keyword<'of'>;
  selectors?: SelectorList;
}
